import { toU64 } from "./digest.js";
import { a1Error } from "./errors.js";

/** How far a signed message's timestamp may lie from the verifier's clock, either way. */
export const FRESHNESS_SECONDS = 300;

/** A1's allowance for clock error at both ends of a certificate's life. */
export const DRIFT_SECONDS = 15;

export function checkFresh(what: string, timestamp: bigint, now: number): void {
  const age = toU64(now) - timestamp;
  const limit = `the limit is ${FRESHNESS_SECONDS} s`;
  if (age > FRESHNESS_SECONDS) throw a1Error("Expired", `${what} is ${age} s old, and ${limit}; sign a new one`);
  if (-age > FRESHNESS_SECONDS) {
    throw a1Error("NotYetValid", `${what} is dated ${-age} s ahead, and ${limit}; check the clocks`);
  }
}

/**
 * Until when to remember a nonce whose message or certificate bears this time. The margin beyond the longest
 * allowance covers a slow request, and verifiers that share a store but not a clock.
 */
export function rememberUntil(time: bigint): number {
  return Math.min(Number(time) + 2 * FRESHNESS_SECONDS, Number.MAX_SAFE_INTEGER);
}
