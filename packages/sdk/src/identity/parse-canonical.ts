// Procura sends its objects in canonical form. Such a text need not be written out again to learn what was signed.
import { canonicalJson, type ExactObject, type Member } from "./canonical.js";

const NOT_PRINTABLE_ASCII = /[^ -~]/;
/** The first two characters of a short escape, or of a `\u` for a character that has no shorter spelling. */
const CANONICAL_ESCAPE = /\\(?:["\\bfnrt]|u(?=[0-9a-f]{4})(?!00(?:0[89acd]|[2-6]|7[^f])))/g;
const MASK = "\0\0";
const NUMBER = /[-+.\deE]+/y;

/**
 * Reads an object that is in canonical form already, and gives `undefined` for any other text. Such a text has no
 * repeated key and no number that `JSON.parse` alters, so the strict parser would have nothing to add. Rare spellings,
 * such as `1.0` or an escape in a key, are left to that parser too.
 */
export function parseCanonical(text: string, maxDepth: number): { object: ExactObject; members: Member[] } | undefined {
  if (text[0] !== "{" || NOT_PRINTABLE_ASCII.test(text)) return undefined;
  // With its escapes masked, each string of the text ends at the next quote.
  const masked = text.includes("\\") ? text.replace(CANONICAL_ESCAPE, MASK) : text;
  if (masked.includes("\\")) return undefined;
  try {
    const object = JSON.parse(text);
    const members = sliceMembers(text, masked, maxDepth);
    return members && { object, members };
  } catch {
    return undefined;
  }
}

/** The members of a valid JSON object, if it has no whitespace, only rising keys and only canonical numbers. */
function sliceMembers(text: string, masked: string, maxDepth: number): Member[] | undefined {
  const members: Member[] = [];
  const outerKeys: (string | undefined)[] = [];
  let lastKey: string | undefined;
  let memberStart = 1;
  for (let at = 0; at < masked.length; at++) {
    const character = masked.charAt(at);
    if (character === '"') {
      const start = at + 1;
      at = masked.indexOf('"', start);
      if (masked[at + 1] !== ":") continue;
      const key = masked.slice(start, at);
      if (key.includes(MASK) || (lastKey !== undefined && lastKey >= key)) return undefined;
      lastKey = key;
    } else if (character === "{" || character === "[") {
      if (outerKeys.push(lastKey) > maxDepth) return undefined;
      lastKey = undefined;
    } else if (character === "," || character === "}" || character === "]") {
      if (outerKeys.length === 1 && lastKey !== undefined) {
        members.push([lastKey, text.slice(memberStart, at)]);
        memberStart = at + 1;
      }
      if (character !== ",") lastKey = outerKeys.pop();
    } else if (character === " ") {
      return undefined;
    } else if (character === "-" || (character >= "0" && character <= "9")) {
      NUMBER.lastIndex = at;
      const digits = NUMBER.exec(masked)?.[0];
      if (digits !== canonicalJson(Number(digits))) return undefined;
      at += digits.length - 1;
    }
  }
  return members;
}
