import { type Hex, hexToBytes } from "viem";
import { type Ed25519Verifier, ed25519Verifier } from "../core/ed25519.js";
import type { SessionDelegation } from "./delegation.js";

/** Who something says that it is from. The delegation is still to be verified. */
export type Claim = Readonly<{ hotPubKey: Hex; delegation?: SessionDelegation; verifies: Ed25519Verifier }>;

/** Gives the claim that `text` stands for, and calls `read` only if it has not been seen lately. */
export type ClaimCache = (text: string, read: () => Claim) => Claim;

const CAPACITY = 1024;
const MAX_TEXT_LENGTH = 16_384;

export function claimOf(hotPubKey: Hex, delegation?: SessionDelegation): Claim {
  return { hotPubKey, delegation, verifies: ed25519Verifier(hexToBytes(hotPubKey)) };
}

/** Reading a block and importing its key cost more than checking a signature, and a peer repeats them all day. */
export function createClaimCache(): ClaimCache {
  const claims = new Map<string, Claim>();
  return (text, read) => {
    const known = claims.get(text);
    if (known !== undefined) return known;
    const claim = read();
    // A copy, because a slice of a message would keep all of that message alive.
    if (text.length <= MAX_TEXT_LENGTH) claims.set(structuredClone(text), claim);
    // A Map keeps its keys in order of insertion, so the first is the oldest.
    if (claims.size > CAPACITY) claims.delete(claims.keys().next().value as string);
    return claim;
  };
}
