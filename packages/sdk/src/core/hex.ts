import { keccak_256 } from "@noble/hashes/sha3.js";
import { bytesToHex, hexToBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import { inputError } from "./errors.js";

/**
 * Reads hex in either case, with or without `0x`, and returns it in lower case with `0x`. `size` is the exact number
 * of bytes, if there is one. An error never repeats the text, which may be a key.
 */
export function parseHex(text: string, name: string, size?: number): `0x${string}` {
  if (typeof text !== "string") throw inputError("HEX_INVALID", `${name} is missing, or is not text`);
  const digits = text.trim().replace(/^0x/i, "");
  if (/[^0-9a-f]/i.test(digits)) {
    throw inputError("HEX_INVALID", `${name} must be hex, but has a character other than 0-9 and a-f`);
  }
  if (size === undefined ? digits.length % 2 !== 0 : digits.length !== size * 2) {
    const expected = size === undefined ? "an even number of hex digits" : `${size * 2} hex digits (${size} bytes)`;
    throw inputError("HEX_INVALID", `${name} must have ${expected}, but has ${digits.length}`);
  }
  return `0x${digits.toLowerCase()}`;
}

/** `parseHex`, as bytes. */
export function parseHexBytes(text: string, name: string, size?: number): Uint8Array {
  return hexToBytes(parseHex(text, name, size).slice(2));
}

/** Reads an address as `parseHex` does and returns its EIP-55 form. Mixed case is a checksum, and must be right. */
export function parseAddress(text: string, name: string): `0x${string}` {
  const lower = parseHex(text, name, 20).slice(2);
  const hash = bytesToHex(keccak_256(utf8ToBytes(lower)));
  const checksummed = lower.replace(/[a-f]/g, (digit, at) => (hash.charAt(at) >= "8" ? digit.toUpperCase() : digit));
  if (![checksummed, lower, lower.toUpperCase()].includes(text.trim().slice(-40))) {
    throw inputError("ADDRESS_INVALID", `${name} fails its EIP-55 checksum, so it may be mistyped; copy it again`);
  }
  return `0x${checksummed}`;
}
