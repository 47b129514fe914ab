import type { Address } from "viem";
import { ProcuraError } from "../core/errors.js";

/** What a verifier must remember. `openIdentityStore` in `@procura/services/agent` keeps it across restarts. */
export type IdentityStore = {
  /** Raises the highest nonce seen for an agent to at least `nonce`, atomically, and returns the highest. */
  raiseNonce(coldAddress: Address, agent: string, nonce: bigint): Promise<bigint>;
  /** True for one caller only, until `expiresAt`. A store that is full throws, and never forgets early. */
  useOnce(id: string, expiresAt: number, now: number): Promise<boolean>;
};

/** A store that lasts as long as the process. `capacity` bounds the agents and, apart from them, the used ids. */
export function memoryIdentityStore({ capacity = 1_000_000 }: { capacity?: number } = {}): IdentityStore {
  const nonces = new Map<string, bigint>();
  const used = new Map<string, number>();
  let sweptAt = Number.NEGATIVE_INFINITY;

  const sweep = (now: number): void => {
    sweptAt = now;
    for (const [id, expiresAt] of used) if (expiresAt <= now) used.delete(id);
  };
  const checkRoom = ({ size }: Map<string, unknown>): void => {
    if (size < capacity) return;
    const message = `the identity store is at its capacity of ${capacity}; try again later`;
    throw new ProcuraError("STORE_FULL", message, { kind: "unavailable" });
  };

  return {
    async raiseNonce(coldAddress, agent, nonce) {
      const key = coldAddress + agent;
      const highest = nonces.get(key);
      if (highest !== undefined && highest >= nonce) return highest;
      if (highest === undefined) checkRoom(nonces);
      nonces.set(key, nonce);
      return nonce;
    },
    async useOnce(id, expiresAt, now) {
      if ((used.get(id) ?? now) > now) return false;
      if (now >= sweptAt + (used.size < capacity ? 60 : 1)) sweep(now);
      checkRoom(used);
      used.set(id, expiresAt);
      return true;
    },
  };
}
