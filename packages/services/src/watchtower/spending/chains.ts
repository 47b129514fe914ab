import { type Deployment, ProcuraError } from "@procura/sdk";
import { getStoredChain, rulesOf, type StoredLink } from "@procura/sdk/internal";
import { LRUCache } from "lru-cache";
import type { Address, Client, Hex } from "viem";

/** A set-up delegation and all above it, leaf first. */
export type Chain = readonly [StoredLink, ...StoredLink[]];

export type DailyLimit = { delegationHash: Hex; token: Address; dailyCap: bigint };

const CACHED_CHAINS = 10_000;

/** Reads set-up delegations, each once: a hash stands for the same terms for ever, also across a reorg. */
export class Chains {
  readonly #cache: LRUCache<Hex, Chain>;

  constructor(client: Client, deployment: Deployment) {
    this.#cache = new LRUCache<Hex, Chain>({
      max: CACHED_CHAINS,
      fetchMethod: (delegationHash) => getStoredChain(client, { deployment, delegationHash }),
    });
  }

  get(delegationHash: Hex): Promise<Chain> {
    return this.#cache.forceFetch(delegationHash);
  }

  /** Undefined for a delegation that was only ever signed, and never set up. */
  find(delegationHash: Hex): Promise<Chain | undefined> {
    return ifSetUp(this.get(delegationHash));
  }
}

/** The result of a read, or undefined if the manager does not know the delegation. */
export function ifSetUp<T>(read: Promise<T>): Promise<T | undefined> {
  return read.catch((error) => {
    if (error instanceof ProcuraError && error.code === "UNKNOWN_DELEGATION") return undefined;
    throw error;
  });
}

/** The owner's own grant. */
export function rootOf(chain: Chain): StoredLink {
  return chain.at(-1) ?? chain[0];
}

/** A link's tightest daily cap for each token that it limits. */
export function dailyLimitsOf(link: StoredLink): DailyLimit[] {
  const caps = new Map<Address, bigint>();
  for (const rule of rulesOf(link)) {
    if (rule.type !== "spendLimit") continue;
    if (rule.dailyCap <= (caps.get(rule.token) ?? rule.dailyCap)) caps.set(rule.token, rule.dailyCap);
  }
  return [...caps].map(([token, dailyCap]) => ({ delegationHash: link.delegationHash, token, dailyCap }));
}
