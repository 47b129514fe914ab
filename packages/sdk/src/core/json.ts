import { isLosslessNumber, LosslessNumber, parse, stringify } from "lossless-json";
import { inputError, type ProcuraError } from "./errors.js";
import { quote, terminalSafe } from "./text.js";

/** A number as it was written: `value` is its text, so `1` and `1.0` differ. */
export { isLosslessNumber as isJsonNumber, LosslessNumber as JsonNumber };

export type Json = null | boolean | string | number | bigint | Json[] | { [key: string]: Json };
export type ExactJson = null | boolean | string | LosslessNumber | ExactJson[] | { [key: string]: ExactJson };

export type JsonOptions = {
  /** What the text is, for errors: "the request body", a file's name. */
  name?: string;
  /** In UTF-8. Defaults to 1 MiB. */
  maxBytes?: number;
  /** Levels of arrays and objects. Defaults to 64. */
  maxDepth?: number;
};

export const DEFAULT_MAX_BYTES = 1024 * 1024;
const DEFAULT_MAX_DEPTH = 64;
// Conversion between decimal text and bigint takes more than linear time.
const MAX_NUMBER_LENGTH = 1000;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

/** Parses untrusted JSON. An integer beyond 2^53 becomes a `bigint`, and any other number a `number`. */
export function parseJson(text: string, options: JsonOptions = {}): Json {
  return parseStrictly(text, options, toNumber) as Json;
}

/** Parses untrusted JSON and keeps every number as a `JsonNumber`, for formats that sign a number's spelling. */
export function parseExactJson(text: string, options: JsonOptions = {}): ExactJson {
  return parseStrictly(text, options, (digits) => new LosslessNumber(digits)) as ExactJson;
}

/**
 * Like `JSON.stringify`, but writes a `bigint` or a `JsonNumber` as a number with all its digits. `bigints: "strings"`
 * is for readers that would round such a number.
 */
export function stringifyJson(value: unknown, indent?: number, options: { bigints?: "strings" } = {}): string {
  const quoteBigint = (_: string, item: unknown): unknown => (typeof item === "bigint" ? item.toString() : item);
  return stringify(value, options.bigints && quoteBigint, indent) ?? "null";
}

export function tooLarge(name: string, maxBytes: number): ProcuraError {
  return inputError("INPUT_TOO_LARGE", `${name} is larger than the limit of ${maxBytes} bytes`);
}

function toNumber(digits: string): number | bigint | undefined {
  const value = Number(digits);
  if (Number.isSafeInteger(value)) return value;
  if (/^-?\d+$/.test(digits)) return BigInt(digits);
  return Number.isFinite(value) ? value : undefined;
}

/**
 * The platform's parser builds the value, from a text in which each number was swapped for its place in a list, so
 * that none is rounded. lossless-json builds strings a character at a time, many times slower, and only explains faults.
 */
function parseStrictly(text: string, options: JsonOptions, convert: (digits: string) => unknown): unknown {
  const { name = "the input", maxBytes = DEFAULT_MAX_BYTES, maxDepth = DEFAULT_MAX_DEPTH } = options;
  if (exceedsBytes(text, maxBytes)) throw tooLarge(name, maxBytes);
  const numbers: unknown[] = [];
  let indexed = "";
  let copied = 0;
  scan(text, name, maxDepth, (digits, offset) => {
    const number = digits.length > MAX_NUMBER_LENGTH ? undefined : convert(digits);
    if (number === undefined)
      throw invalid(name, `the number ${at(text, offset)} is out of range or over ${MAX_NUMBER_LENGTH} digits`);
    // The spaces keep a fault such as 01 or --1 from becoming a valid number.
    indexed += `${text.slice(copied, offset)} ${numbers.push(number) - 1} `;
    copied = offset + digits.length;
  });
  try {
    return restoreNumbers(JSON.parse(indexed + text.slice(copied)), numbers);
  } catch {
    throw syntaxError(text, name);
  }
}

function restoreNumbers(value: unknown, numbers: readonly unknown[]): unknown {
  if (typeof value === "number") return numbers[value];
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => restoreNumbers(item, numbers));
  const object = value as Record<string, unknown>;
  // JSON.parse made any `__proto__` an own property, so this assignment cannot reach the prototype.
  for (const key of Object.keys(object)) object[key] = restoreNumbers(object[key], numbers);
  return object;
}

function syntaxError(text: string, name: string): ProcuraError {
  let reason = "its syntax is wrong";
  try {
    parse(text);
  } catch (error) {
    if (error instanceof SyntaxError) reason = error.message;
  }
  return invalid(
    name,
    reason.replace(/at position (\d+)$/, (_, offset) => at(text, Number(offset))),
  );
}

function invalid(name: string, reason: string): ProcuraError {
  return inputError("JSON_INVALID", `${name} is not valid JSON: ${terminalSafe(reason)}`);
}

function exceedsBytes(text: string, maxBytes: number): boolean {
  // A UTF-16 unit takes one to three bytes, so most texts need no encoding to tell.
  if (text.length * 3 <= maxBytes) return false;
  return text.length > maxBytes || new TextEncoder().encode(text).length > maxBytes;
}

/** Refuses deep nesting and repeated keys, and reports each number. Syntax is left to the parser. */
function scan(text: string, name: string, maxDepth: number, onNumber: (digits: string, offset: number) => void): void {
  const open: (Set<string> | undefined)[] = [];
  let stringStart = 0;
  let stringEnd = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const character = text.charAt(offset);
    if (character === '"') {
      stringStart = offset;
      stringEnd = offset = closingQuote(text, offset);
    } else if (character === "{" || character === "[") {
      if (open.push(character === "{" ? new Set() : undefined) <= maxDepth) continue;
      throw inputError("JSON_TOO_DEEP", `${name} is nested more than ${maxDepth} levels deep ${at(text, offset)}`);
    } else if (character === "}" || character === "]") {
      open.pop();
    } else if (character === ":") {
      const key = stringEnd > stringStart ? decodeKey(text.slice(stringStart, stringEnd + 1)) : undefined;
      const keys = open.at(-1);
      if (key === undefined || keys === undefined) throw syntaxError(text, name);
      if (keys.has(key)) {
        throw inputError("JSON_DUPLICATE_KEY", `${name} repeats the key ${quote(key)} ${at(text, stringStart)}`);
      }
      keys.add(key);
      stringStart = stringEnd;
    } else if (character === "-" || (character >= "0" && character <= "9")) {
      NUMBER.lastIndex = offset;
      const digits = NUMBER.exec(text)?.[0];
      if (digits === undefined) throw syntaxError(text, name);
      onNumber(digits, offset);
      offset += digits.length - 1;
    }
  }
}

function closingQuote(text: string, opening: number): number {
  for (let offset = text.indexOf('"', opening + 1); offset !== -1; offset = text.indexOf('"', offset + 1)) {
    let backslashes = 0;
    while (text[offset - backslashes - 1] === "\\") backslashes++;
    if (backslashes % 2 === 0) return offset;
  }
  return text.length;
}

function decodeKey(literal: string): string | undefined {
  if (!literal.includes("\\")) return literal.slice(1, -1);
  try {
    return JSON.parse(literal);
  } catch {
    return undefined;
  }
}

function at(text: string, offset: number): string {
  const lines = text.slice(0, offset).split("\n");
  return `at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}
