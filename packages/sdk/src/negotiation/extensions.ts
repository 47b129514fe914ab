import type { Hex } from "viem";
import { digest, le, list, sortByKey, str, u8, utf8 } from "./digest.js";
import { malformed } from "./errors.js";

export type ExtensionValue = string | bigint | readonly string[];

/** Further facts that a certificate's signature covers. */
export type Extensions = Readonly<Record<string, ExtensionValue>>;

const MAX_EXTENSION_BYTES = 16_384;
const MAX_EXTENSION_ITEMS = 1024;

export function hashExtensions(extensions: Extensions): Hex {
  const fields = sortByKey(Object.entries(extensions));
  checkLimits(fields);
  return digest("a1::64796f6c6f::cert::ext::v2.8.0", [
    u8(1),
    utf8("a1::dyolo::cert::ext::v2.8.0"),
    ...list(fields, ([key, value]) => [...str(key), ...encodeValue(value)]),
  ]);
}

function encodeValue(value: ExtensionValue): Uint8Array[] {
  if (typeof value === "string") return [u8(0), ...str(value)];
  if (typeof value === "bigint") return [u8(1), le(value)];
  if (Array.isArray(value)) return [u8(2), ...list(value, str)];
  throw malformed("an extension's value must be a string, a bigint or a list of strings");
}

function checkLimits(fields: readonly [string, ExtensionValue][]): void {
  if (fields.some(([key]) => key === "")) throw malformed("an extension's key cannot be empty");
  // Empty strings weigh nothing, so the count needs a limit of its own.
  const items = fields.flat(2);
  if (items.length > MAX_EXTENSION_ITEMS) {
    throw malformed(`extensions hold at most ${MAX_EXTENSION_ITEMS} keys and values`);
  }
  const size = items.reduce((sum: number, item) => sum + (typeof item === "string" ? utf8(item).length : 8), 0);
  if (size > MAX_EXTENSION_BYTES) throw malformed(`extensions hold at most ${MAX_EXTENSION_BYTES} bytes, not ${size}`);
}
