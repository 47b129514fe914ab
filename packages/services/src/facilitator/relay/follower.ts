import { type Address, type Hex, parseTransaction, type TransactionSerializedEIP1559 } from "viem";
import { groupBy } from "../../shared/batcher.js";
import type { Head, Receipt } from "../chain/node.js";
import { isDone } from "../chain/proof.js";
import { MAX_ATTEMPTS } from "../journal/tables.js";
import type { Attempt, Conclusion, Signed, Slot } from "../journal/transactions.js";
import type { Service } from "../service.js";
import { broadcast, sign, type Unsigned } from "./broadcast.js";
import { marketFees, replacementFees } from "./fees.js";

/** What this process remembers of an open transaction. Losing it costs a request or two and nothing else. */
type Note = {
  checkedAtMs: number;
  /** How often in a row the node has rejected it, or the transactions that it replaces. */
  rejections?: number;
  minedIn?: number;
  headSeen?: Hex;
  usedSince?: { atMs: number; block: number };
};

const CHECK_POOL_MS = 1_000;
const REJECTIONS_TO_CANCEL = 3;
/** More than a plain transfer's 21,000, for chains that charge for data in gas. */
const CANCELLATION_GAS = 100_000n;

/**
 * Reconciles the journal with the chain. It is the same after a crash as at any other time. Every instance follows
 * every relayer's transactions, but can replace only its own.
 */
export class Follower {
  readonly #service: Service;
  readonly #onConcluded: (hasQueued: boolean) => void;
  #notes = new Map<Hex, Note>();

  constructor(service: Service, onConcluded: (hasQueued: boolean) => void) {
    this.#service = service;
    this.#onConcluded = onConcluded;
  }

  /** Returns whether any transaction was open. */
  async step(): Promise<boolean> {
    const { journal, node } = this.#service;
    const lastNonces = await journal.transactions.lastNonces();
    if (lastNonces.length === 0) return false;
    const head = await node.head();
    const used = new Map<Address, number>();
    for (const { relayer, nonce } of lastNonces) {
      const next = await node.nonce(relayer, head.number);
      used.set(relayer, next);
      if (next <= nonce) await this.#reopen({ relayer, nonce: next }, head);
    }
    const open = (await journal.transactions.open()).filter(({ relayer }) => used.has(relayer));
    this.#notes = new Map(
      open.map(({ hash, sent_at_ms }) => [hash, this.#notes.get(hash) ?? { checkedAtMs: sent_at_ms }]),
    );
    for (const attempts of groupBy(open, ({ relayer, nonce }) => `${relayer} ${nonce}`).values()) {
      const last = attempts.at(-1) as Attempt;
      const note = this.#notes.get(last.hash) as Note;
      if (last.nonce < (used.get(last.relayer) as number)) await this.#followUsed(attempts, note, head);
      else await this.#followPending(last, note, head);
    }
    return open.length > 0;
  }

  async #reopen(slot: Slot, head: Head): Promise<void> {
    const { journal, metrics, logger } = this.#service;
    const jobs = await journal.transactions.reopen(slot, head.number);
    if (jobs === 0) return;
    metrics.transactions.inc({ event: "reorged" });
    logger.error(
      { ...slot, jobs },
      "confirmed transactions have left the chain and are sent again; raise confirmations",
    );
  }

  async #followUsed(attempts: Attempt[], note: Note, head: Head): Promise<void> {
    const { journal, settings, logger } = this.#service;
    const slot = attempts[0] as Slot;
    const isConfirmed = (block: number): boolean => head.number - block + 1 >= settings.confirmations;
    if (note.minedIn !== undefined && note.headSeen === head.hash) return;
    const receipt = await this.#findReceipt(attempts);
    if (receipt === undefined) {
      // The node may only be slow with the receipt.
      note.usedSince ??= { atMs: Date.now(), block: head.number };
      if (!isConfirmed(note.usedSince.block) || !this.#isOverdue(note.usedSince.atMs)) return;
      logger.error({ relayer: slot.relayer, nonce: slot.nonce }, "something else is sending with a relayer's key");
      await this.#conclude(slot, { blockNumber: head.number, done: [], attemptsUsed: 0 });
    } else if (isConfirmed(receipt.blockNumber)) {
      await this.#concludeMined(slot, receipt);
    } else {
      if (note.minedIn !== receipt.blockNumber) await journal.transactions.noteMined(slot, receipt.blockNumber);
      Object.assign(note, { minedIn: receipt.blockNumber, headSeen: head.hash });
    }
  }

  async #findReceipt(attempts: Attempt[]): Promise<Receipt | undefined> {
    for (const { hash } of attempts.toReversed()) {
      const receipt = await this.#service.node.receipt(hash);
      if (receipt !== undefined) return receipt;
    }
    return undefined;
  }

  async #concludeMined(slot: Slot, receipt: Receipt): Promise<void> {
    const { journal, metrics, logger } = this.#service;
    const jobs = await journal.transactions.jobsOf(slot);
    const done = jobs.filter(({ job }) => isDone(job, receipt.logs));
    const isCancellation = receipt.to?.toLowerCase() === slot.relayer.toLowerCase();
    // A call that succeeded without the right logs may have moved money all the same, so it is never repeated.
    const mayHavePaid = receipt.succeeded && !isCancellation && jobs.some(({ job }) => job.event === undefined);
    const attemptsUsed = mayHavePaid ? MAX_ATTEMPTS : 1;
    if (!(await this.#conclude(slot, { blockNumber: receipt.blockNumber, proof: receipt, done, attemptsUsed }))) return;
    metrics.transactions.inc({ event: receipt.succeeded ? "mined" : "reverted" });
    metrics.gasUsed.inc(receipt.gasUsed);
    for (const { job } of done) metrics.jobs.inc({ kind: job.kind, result: "settled" });
    const { hash: transaction, blockNumber, gasUsed } = receipt;
    logger.info({ transaction, blockNumber, gasUsed, jobs: jobs.length, done: done.length }, "transaction confirmed");
  }

  async #conclude(slot: Slot, conclusion: Conclusion): Promise<boolean> {
    const queued = await this.#service.journal.transactions.conclude(slot, conclusion);
    this.#onConcluded(Boolean(queued) || conclusion.done.some(({ job }) => job.next !== undefined));
    return queued !== undefined;
  }

  async #followPending(last: Attempt, note: Note, head: Head): Promise<void> {
    const { journal, node, account, metrics } = this.#service;
    if (note.minedIn !== undefined) await journal.transactions.noteMined(last, undefined);
    Object.assign(note, { minedIn: undefined, usedSince: undefined });
    if (Date.now() - note.checkedAtMs < CHECK_POOL_MS) return;
    note.checkedAtMs = Date.now();
    const mayReplace = last.relayer === account.address && this.#isOverdue(last.sent_at_ms);
    if (mayReplace && (await this.#replace(last, note, head))) return;
    if ((await node.request("eth_getTransactionByHash", last.hash)) !== null) {
      note.rejections = 0;
      return;
    }
    const raw = await journal.transactions.raw(last);
    if (raw === undefined) return;
    metrics.transactions.inc({ event: "resent" });
    await this.#broadcast({ hash: last.hash, raw }, note);
  }

  /**
   * Raises a transaction's fees; false if the ceiling does not allow that. One that the node keeps rejecting would hold
   * up every later nonce, so a transfer of nothing to the relayer itself takes its place.
   */
  async #replace(last: Attempt, { rejections = 0 }: Note, head: Head): Promise<boolean> {
    const service = this.#service;
    const raw = await service.journal.transactions.raw(last);
    if (raw === undefined) return false;
    const previous = parseTransaction(raw as TransactionSerializedEIP1559);
    const { to, data, gas, maxFeePerGas = 0n, maxPriorityFeePerGas = 0n } = previous as Partial<Unsigned>;
    const cancels = rejections >= REJECTIONS_TO_CANCEL && to?.toLowerCase() !== last.relayer.toLowerCase();
    const market = await marketFees(service, head);
    const raised = replacementFees({ maxFeePerGas, maxPriorityFeePerGas }, market, service.settings.maxFeePerGas);
    if (raised === undefined && !cancels) return false;
    // A rejected transaction is in no pool, so it need not be outbid.
    const fees = raised ?? market;
    const call = cancels ? { to: last.relayer, data: "0x", gas: CANCELLATION_GAS } : { to, data, gas };
    const signed = await sign(service, { ...fees, ...call, nonce: last.nonce } as Unsigned, last.attempt + 1);
    if (!(await service.journal.transactions.recordReplacement(signed))) return true;
    const event = cancels ? "cancelled" : "replaced";
    service.metrics.transactions.inc({ event });
    service.logger.warn({ transaction: signed.hash, replaces: last.hash, ...fees }, `transaction ${event}`);
    const note = { checkedAtMs: Date.now(), rejections };
    this.#notes.set(signed.hash, note);
    await this.#broadcast(signed, note);
    return true;
  }

  async #broadcast(signed: Pick<Signed, "hash" | "raw">, note: Note): Promise<void> {
    const isRejected = (await broadcast(this.#service, signed)) === "rejected";
    note.rejections = isRejected ? (note.rejections ?? 0) + 1 : 0;
  }

  #isOverdue(sinceMs: number): boolean {
    return Date.now() - sinceMs >= this.#service.settings.replaceAfterSeconds * 1000;
  }
}
