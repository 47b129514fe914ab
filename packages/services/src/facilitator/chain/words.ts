// ABI encoding for the few fixed layouts that every payment needs. viem's general encoder was most of the profile.
import { keccak_256 } from "@noble/hashes/sha3.js";
import type { Hex } from "viem";

/** A number, or hex of at most 32 bytes. */
type Word = Hex | bigint | number;

export function word(value: Word): Hex {
  return `0x${(typeof value === "string" ? value.slice(2).toLowerCase() : value.toString(16)).padStart(64, "0")}`;
}

export function words(...values: Word[]): Hex {
  return join(...values.map(word));
}

/** The length and the padded content of a `bytes` value. */
export function dynamicBytes(value: Hex): Hex {
  const size = (value.length - 2) / 2;
  return `${word(size)}${value.slice(2).padEnd(Math.ceil(size / 32) * 64, "0")}`;
}

export function join(...parts: Hex[]): Hex {
  return `0x${parts.map((part) => part.slice(2)).join("")}`;
}

export function wordAt(data: Hex, index: number): bigint {
  return BigInt(`0x${data.slice(2 + 64 * index, 66 + 64 * index)}`);
}

export function toBuffer(data: Hex): Buffer {
  return Buffer.from(data.slice(2), "hex");
}

export function keccak(data: Hex | Uint8Array): Hex {
  return `0x${Buffer.from(keccak_256(typeof data === "string" ? toBuffer(data) : data)).toString("hex")}`;
}
