import { blake3 } from "@noble/hashes/blake3.js";
import { bytesToHex, type Hex, hexToBytes } from "viem";
import { ProcuraError } from "../core/errors.js";
import { parseHex } from "../core/hex.js";
import { malformed } from "./errors.js";

export const U64_MAX = 2n ** 64n - 1n;

const encoder = new TextEncoder();

/** A1's one hash: BLAKE3 in derive-key mode, over the parts joined end to end. */
export function digest(context: string, parts: readonly Uint8Array[]): Hex {
  const hash = blake3.create({ context: utf8(context) });
  for (const part of parts) hash.update(part);
  return bytesToHex(hash.digest());
}

export function utf8(text: string): Uint8Array {
  // The encoder would write U+FFFD in its place, which gives two different strings one hash.
  if (/\p{Surrogate}/u.test(text)) throw malformed("text holds half of a surrogate pair, which UTF-8 cannot encode");
  return encoder.encode(text);
}

/** Text behind its length in bytes. */
export function str(text: string): Uint8Array[] {
  const bytes = utf8(text);
  return [le(bytes.length), bytes];
}

/** Items behind their count. */
export function list<Item>(items: readonly Item[], encode: (item: Item) => Uint8Array[]): Uint8Array[] {
  return [le(items.length), ...items.flatMap((item) => encode(item))];
}

export function u8(value: number): Uint8Array {
  if (!Number.isInteger(value) || value < 0 || value > 255) throw malformed(`${value} is not an integer from 0 to 255`);
  return Uint8Array.of(value);
}

export function le(value: bigint | number): Uint8Array {
  return be(value).reverse();
}

export function be(value: bigint | number): Uint8Array {
  const bytes = new Uint8Array(8);
  new DataView(bytes.buffer).setBigUint64(0, toU64(value));
  return bytes;
}

/** Refuses what would be rounded or would wrap. */
export function toU64(value: bigint | number): bigint {
  if (typeof value === "number" && !Number.isSafeInteger(value)) {
    throw malformed(`${value} is not an exact integer; pass a bigint for values above 2^53`);
  }
  if (value < 0 || value > U64_MAX) throw malformed(`${value} does not fit in an unsigned 64-bit integer`);
  return BigInt(value);
}

/** Lower-case hex of exactly `size` bytes, so that equal bytes compare equal as strings. */
export function exactHex(value: string, size: number, name: string): Hex {
  try {
    return parseHex(value, name, size);
  } catch (error) {
    throw error instanceof ProcuraError ? malformed(error.message) : error;
  }
}

/** Fixed-size values carry no length, so a wrong size must never reach the hash. */
export function raw(value: Hex, size: number): Uint8Array {
  return hexToBytes(exactHex(value, size, "a key, hash, nonce or signature"));
}

export function sameHex(left: Hex, right: Hex): boolean {
  return left.toLowerCase() === right.toLowerCase();
}

export function randomNonce(): Hex {
  return bytesToHex(crypto.getRandomValues(new Uint8Array(16)));
}

/** Orders entries by the UTF-8 bytes of their keys, as Rust does. JavaScript's own order is by UTF-16 units. */
export function sortByKey<Value>(entries: Iterable<readonly [string, Value]>): [string, Value][] {
  return [...entries]
    .map(([key, value]) => ({ order: bytesToHex(utf8(key)), key, value }))
    .sort((a, b) => (a.order < b.order ? -1 : 1))
    .map(({ key, value }) => [key, value]);
}
