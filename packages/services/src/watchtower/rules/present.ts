import { mapFewAtOnce, type OwnerLog, startOfDay } from "@procura/sdk/internal";
import type { Address, Hex } from "viem";
import { type Block, type Finding, seenAt } from "../alert.js";
import type { ActivitySource } from "../spending/activity.js";
import { type Chain, dailyLimitsOf, ifSetUp, rootOf } from "../spending/chains.js";
import type { Ledger, Start } from "../store/ledger.js";
import { expiryFinding, expiryOf, isRevoked, ownExpiry, readCounters } from "./delegations.js";
import { counterOf, type Judge, judgeBudget } from "./payments.js";

/** `onStored` is for when the findings are safe; until then, the next look finds them again. */
export type Look = { findings: Finding[]; onStored(): void };

/** The rules about how one owner's delegations stand now. What it remembers only saves requests. */
export class PresentRules {
  readonly #source: ActivitySource;
  readonly #judge: Judge;
  readonly #owner: Address;
  readonly #guarded: readonly Hex[];
  readonly #expirySeen = new Set<Hex>();
  /** Delegations whose counters held no more than the ledger's totals, so that tickets need no look at them. */
  readonly #inStep = new Set<Hex>();
  #countersAreDue = true;

  /** `guarded` are those that a revocation names: one may spend without its hash ever being in an event. */
  constructor(source: ActivitySource, judge: Judge, owner: Address, guarded: readonly Hex[]) {
    this.#source = source;
    this.#judge = judge;
    this.#owner = owner;
    this.#guarded = guarded;
  }

  notice(logs: readonly OwnerLog[]): void {
    if (logs.some(({ eventName }) => eventName !== "EscrowClosed")) this.#countersAreDue = true;
    // An execution can charge a budget with something that no event attributes to it.
    if (logs.some(({ eventName }) => eventName === "DelegationExecuted")) this.#inStep.clear();
  }

  forget(): void {
    this.#expirySeen.clear();
    this.#inStep.clear();
    this.#countersAreDue = true;
  }

  async look(ledger: Ledger, start: Start, head: Block): Promise<Look> {
    const hashes = [...new Set([...(await ledger.listDelegations()), ...this.#guarded])];
    // A reorg can take back the set-up of a delegation that is still in use as a signed context.
    const chains = (await mapFewAtOnce(hashes, (hash) => this.#source.chains.find(hash)))
      .filter((chain) => chain !== undefined)
      .filter((chain) => rootOf(chain).delegator === this.#owner);
    const looks = [await this.#expiries(chains, start, head), await this.#counters(chains, ledger, head)];
    return {
      findings: looks.flatMap(({ findings }) => findings),
      onStored() {
        for (const look of looks) look.onStored();
      },
    };
  }

  /** Includes those that ran out while the watchtower was stopped. */
  async #expiries(chains: readonly Chain[], { alertTime }: Start, head: Block): Promise<Look> {
    const within = this.#judge.rules.expiry?.withinSeconds;
    const seen: Hex[] = [];
    const findings = await mapFewAtOnce(chains, async (chain) => {
      const [{ delegationHash }] = chain;
      if (within === undefined || this.#expirySeen.has(delegationHash)) return [];
      const expiresAt = ownExpiry(chain);
      if (expiresAt === undefined || expiresAt < alertTime || expiresAt - within > head.timestamp) return [];
      const revoked = await ifSetUp(isRevoked(this.#source, delegationHash));
      if (revoked !== undefined) seen.push(delegationHash);
      return revoked === false ? [expiryFinding(chain, expiresAt, head)] : [];
    });
    return { findings: findings.flat(), onStored: () => addAll(this.#expirySeen, seen) };
  }

  async #counters(chains: readonly Chain[], ledger: Ledger, head: Block): Promise<Look> {
    if (!this.#judge.rules.budgetNearlySpent || !this.#countersAreDue) return { findings: [], onStored() {} };
    const place = seenAt(head);
    const today = startOfDay(place.timestamp);
    const due = chains
      .filter((chain) => (expiryOf(chain) ?? today) >= today && dailyLimitsOf(chain[0]).length > 0)
      .map(([{ delegationHash }]) => delegationHash)
      .filter((hash) => !this.#inStep.has(hash));
    const counters = (await mapFewAtOnce(due, (hash) => readCounters(this.#source, hash, head))).flat();
    const inStep = new Set(due);
    for (const counter of counters) {
      const total = await ledger.getTotal(counterOf(counter, place.timestamp));
      if (counter.spent > total) inStep.delete(counter.delegationHash);
    }
    return {
      findings: counters.flatMap((counter) => judgeBudget(this.#judge, counter, place)),
      onStored: () => {
        addAll(this.#inStep, inStep);
        this.#countersAreDue = false;
      },
    };
  }
}

function addAll(set: Set<Hex>, hashes: Iterable<Hex>): void {
  for (const hash of hashes) set.add(hash);
}
