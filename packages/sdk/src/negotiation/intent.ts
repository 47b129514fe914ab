import type { Hex } from "viem";
import { digest, list, sortByKey, str, u8, utf8 } from "./digest.js";
import { malformed } from "./errors.js";

/**
 * Something an agent may do: an action's name, alone or with parameters. A1 trims and lower-cases the parameters'
 * keys and values, so pass a case-sensitive value as hex or as a hash.
 */
export type Intent = string | { action: string; params?: Readonly<Record<string, string>> };

const MAX_NAME_BYTES = 256;
const MAX_PARAMS = 64;
const MAX_KEY_BYTES = 128;
const MAX_VALUE_BYTES = 4096;

// Rust's idea of white space, which is not that of `trim`. The look-behind keeps the search linear.
const OUTER_SPACE = /^\p{White_Space}+|(?<!\p{White_Space})\p{White_Space}+$/gu;

export function hashIntent(intent: Intent): Hex {
  const { action, params } = normalizeIntent(intent);
  return digest("a1::64796f6c6f::intent::leaf::v2.8.0", [
    u8(1),
    utf8("a1::dyolo::intent::v2.8.0"),
    ...str(action),
    ...list(params, ([key, value]) => [...str(key), ...str(value)]),
  ]);
}

/** The intent as it is hashed. Of two keys that become equal, the later wins. */
export function normalizeIntent(intent: Intent): { action: string; params: [string, string][] } {
  const { action, params = {} } = typeof intent === "string" ? { action: intent } : intent;
  checkName(action, "an intent's action");
  const entries = Object.entries(params);
  if (entries.length > MAX_PARAMS) throw malformed(`an intent has at most ${MAX_PARAMS} parameters`);
  const folded = entries.map(
    ([key, value]) => [fold(key, MAX_KEY_BYTES, "key"), fold(value, MAX_VALUE_BYTES, "value")] as const,
  );
  return { action, params: sortByKey(new Map(folded)) };
}

/** The rule for an action's or a capability's name. */
export function checkName(name: string, what: string): void {
  const size = utf8(name).length;
  if (size === 0 || size > MAX_NAME_BYTES) throw malformed(`${what} must be 1 to ${MAX_NAME_BYTES} bytes, not ${size}`);
}

function fold(text: string, maxBytes: number, what: string): string {
  const folded = text.replace(OUTER_SPACE, "").toLowerCase();
  if (utf8(folded).length > maxBytes) throw malformed(`an intent parameter's ${what} is over ${maxBytes} bytes`);
  return folded;
}
