import { bytesToBigInt } from "viem";

const NONCES_PER_WORD = 256n;

/**
 * Returns a source of ticket nonces that needs no storage and no coordination. It draws a random 96-bit word and
 * counts through its 256 nonces, so processes that share a key never collide, and only one payment in 256 pays for a
 * fresh storage slot.
 */
export function createNonceSource(): () => bigint {
  let next = 0n;
  return () => {
    if (next % NONCES_PER_WORD === 0n)
      next = bytesToBigInt(crypto.getRandomValues(new Uint8Array(12))) * NONCES_PER_WORD;
    return next++;
  };
}
