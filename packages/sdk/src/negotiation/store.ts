import type { Hex } from "viem";
import { type Clock, systemClock } from "../core/clock.js";
import { exactHex } from "./digest.js";

/** A value that works once. It may be forgotten after `expiresAt`. */
export type SingleUse = { key: string; expiresAt: number };

/** What a verifier remembers between calls. */
export type CertificateStore = {
  /** The fingerprints of a verified chain, root first. */
  isAnyRevoked(fingerprints: readonly Hex[]): Promise<boolean>;
  /**
   * Spends all of them and answers true; or, if one is spent already, none and answers false. Of simultaneous calls
   * that share a key, at most one may answer true.
   */
  spend(uses: readonly SingleUse[]): Promise<boolean>;
};

/** A store for one process. A restart forgets it, and spent or revoked certificates then work again. */
export function memoryCertificateStore(
  clock: Clock = systemClock,
): CertificateStore & { revoke(fingerprint: Hex): void } {
  const revoked = new Set<string>();
  const spent = new Map<string, number>();
  let nextSweep = 0;

  function forgetExpired(now: number): void {
    if (now < nextSweep) return;
    nextSweep = now + 60;
    for (const [key, expiresAt] of spent) if (expiresAt < now) spent.delete(key);
  }

  return {
    revoke: (fingerprint) => void revoked.add(exactHex(fingerprint, 32, "a fingerprint")),
    isAnyRevoked: async (fingerprints) => fingerprints.some((fingerprint) => revoked.has(fingerprint)),
    async spend(uses) {
      forgetExpired(clock());
      if (uses.some(({ key }) => spent.has(key))) return false;
      for (const { key, expiresAt } of uses) spent.set(key, expiresAt);
      return true;
    },
  };
}
