// The wallet keeps no store. A grant's salt says which site it is for, so the chain alone can answer for it:
// 15 bytes of the site's tag, 1 byte that is 1 if adjustment was allowed, and 16 random bytes.
import { keccak256, stringToBytes } from "viem";
import { randomSalt } from "../delegation/grant.js";

const FLAG_BIT = 128n;
const TAG_BIT = 136n;

export function createSalt(origin: string, adjustable: boolean): bigint {
  return (tagOf(origin) << TAG_BIT) | (BigInt(adjustable) << FLAG_BIT) | randomSalt();
}

export function isSaltOf(origin: string, salt: bigint): boolean {
  return salt >> TAG_BIT === tagOf(origin);
}

export function wasAdjustable(salt: bigint): boolean {
  return ((salt >> FLAG_BIT) & 1n) === 1n;
}

function tagOf(origin: string): bigint {
  return BigInt(keccak256(stringToBytes(`procura.erc7715.v1 ${origin}`))) >> TAG_BIT;
}
