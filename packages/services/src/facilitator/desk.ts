import { type EscrowActionRequest, PAYMENT_IN_PROGRESS } from "@procura/sdk/internal";
import type { ProcuraError } from "@procura/sdk/internal/light";
import type { Address, Hex } from "viem";
import { admit } from "./admission.js";
import { findDone } from "./chain/proof.js";
import { findFault } from "./chain/verdict.js";
import type { Claim, Payment } from "./job.js";
import { type Entry, hasEnded, paymentRow } from "./journal/rows.js";
import { escrowActionStep, escrowStepId } from "./payments/escrow-steps.js";
import { isRefusal, reasonOf, refusal } from "./refusal.js";
import type { Relay } from "./relay/relay.js";
import type { Service } from "./service.js";

/** How far back to look for the settlement of a payment that we never saw unsettled. */
const LOOK_BACK_BLOCKS = 1_000;

/** What the routes ask for, free of HTTP. A refusal is thrown, with the journal's `entry` in its details if it has one. */
export class Desk {
  readonly #service: Service;
  readonly #relay: Relay;
  readonly #turns = new Map<Hex, Promise<unknown>>();

  constructor(service: Service, relay: Relay) {
    this.#service = service;
    this.#relay = relay;
  }

  /** Returns the payer. A payment verifies once, because a seller delivers each time that it does. */
  verify(claim: Claim): Promise<Address> {
    return this.#inTurn(claim.id, async () => {
      const known = await this.#service.journal.jobs.find(claim.id);
      if (known !== undefined) throw replayed(claim, known);
      const payment = await claim.resolve();
      const first = await admit(this.#service, this.#relay, { claim, payment, purpose: "verify" });
      if (first !== undefined) throw replayed(claim, first);
      return payment.payer;
    });
  }

  /** Returns the payment's entry once it has ended, or at the time-out. Asking again never pays again. */
  async settle(claim: Claim): Promise<Entry> {
    const deadline = this.#deadline();
    const queued = await this.#inTurn(claim.id, () => this.#queue(claim));
    const entry = await this.#result(queued, deadline);
    if (entry.kind === "escrow" && entry.status === "settled") {
      const receipt = await this.#service.journal.jobs.find(escrowStepId(claim.id, "receipt"));
      if (receipt !== undefined) await this.#result(receipt, deadline);
    }
    return entry;
  }

  /** Relays a party's signed action on an escrow, or its payout. */
  async act(paymentId: Hex, request: EscrowActionRequest): Promise<Entry> {
    const { deployment, journal, simulator, account } = this.#service;
    const deadline = this.#deadline();
    const { id, job } = escrowActionStep(deployment, paymentId, request);
    const queued = await this.#inTurn(id, async () => {
      const known = await journal.jobs.find(id);
      if (known !== undefined && known.status !== "failed") return known;
      const call = { from: account.address, to: job.to, data: job.data };
      const { outcome, head } = await simulator.trial({ call, party: paymentId });
      const fault = await findFault(this.#service, job, outcome);
      if (fault !== undefined) throw fault;
      // The relayer pays, so it serves only the escrows that passed its limits.
      if (!(await journal.escrows.has(paymentId))) {
        throw refusal("UNKNOWN_ESCROW", `escrow ${paymentId} was not opened through this facilitator`);
      }
      if (!(await journal.jobs.addStep(id, job, head.number))) {
        const message = `${request.action} has failed on chain too often to be relayed again; send it to the vault yourself`;
        throw refusal("ATTEMPTS_USED_UP", message);
      }
      return (await journal.jobs.find(id)) as Entry;
    });
    return this.#result(queued, deadline);
  }

  async #queue(claim: Claim): Promise<Entry> {
    const { jobs } = this.#service.journal;
    const { id, fingerprint } = claim;
    // A payment that is under way or has ended is not judged again: a contract may since have disowned its signature.
    const known = claim.hasReceipt ? await jobs.find(id) : undefined;
    const isUnordered = known === undefined || known.status === "verified" || known.status === "expired";
    const withReceipt = claim.hasReceipt && isUnordered ? await claim.resolve() : undefined;
    const order = { id, fingerprint, job: withReceipt?.job };
    let entry = await jobs.order(order);
    if (entry === undefined || (entry.status === "expired" && entry.fingerprint === fingerprint)) {
      const payment = withReceipt ?? (await claim.resolve());
      try {
        await admit(this.#service, this.#relay, { claim, payment, purpose: "settle" });
      } catch (error) {
        if (!isRefusal(error)) throw error;
        return this.#settledElsewhere(claim, payment, error, entry);
      }
      entry = await jobs.order(order);
    }
    if (entry === undefined || (entry.status === "expired" && entry.fingerprint === fingerprint)) {
      throw refusal("PAYMENT_EXPIRED", "the payment's reservation lapsed before it could be queued");
    }
    if (entry.fingerprint !== fingerprint) throw replayed(claim, entry);
    return entry;
  }

  /** A payment that cannot be admitted may have been redeemed by someone else, and then the seller has its money. */
  async #settledElsewhere(claim: Claim, payment: Payment, error: ProcuraError, lapsed?: Entry): Promise<Entry> {
    const { node, journal, settings, account } = this.#service;
    if (lapsed === undefined && reasonOf(error.code) !== reasonOf("NONCE_ALREADY_USED")) throw error;
    const toBlock = (await node.head()).number;
    const fromBlock = lapsed?.from_block ?? Math.max(0, toBlock - LOOK_BACK_BLOCKS);
    const receipt = await findDone(node, payment.job, { fromBlock, toBlock, logRange: settings.logRange });
    if (receipt === undefined) throw error;
    await journal.jobs.addFound(paymentRow(claim, payment, account.address, fromBlock), receipt);
    const entry = (await journal.jobs.find(claim.id)) as Entry;
    if (entry.fingerprint !== claim.fingerprint) throw replayed(claim, entry);
    return entry;
  }

  async #result(entry: Entry, deadline: number): Promise<Entry> {
    if (hasEnded(entry)) return entry;
    if (entry.status === "queued") this.#relay.notifyQueued();
    // The job is in the journal, so whatever goes wrong from here on, it is pending and has not failed.
    return (await this.#relay.result(entry.id, deadline).catch(() => undefined)) ?? entry;
  }

  #deadline(): number {
    return performance.now() + this.#service.settings.settleTimeoutSeconds * 1000;
  }

  /** Requests for one id take turns. In one trial, all but the first would look as if they had settled. */
  async #inTurn<T>(id: Hex, work: () => Promise<T>): Promise<T> {
    const turn = this.#turns.get(id)?.then(work, work) ?? work();
    this.#turns.set(id, turn);
    try {
      return await turn;
    } finally {
      if (this.#turns.get(id) === turn) this.#turns.delete(id);
    }
  }
}

function replayed({ id, fingerprint }: Claim, entry: Entry): ProcuraError {
  if (entry.fingerprint !== fingerprint) return refusal("NONCE_ALREADY_USED", `another payment has the id ${id}`);
  const details = { entry };
  if (entry.status === "settled") {
    return refusal(
      "NONCE_ALREADY_USED",
      `payment ${id} has settled, in transaction ${entry.transaction_hash}`,
      details,
    );
  }
  if (entry.status === "failed") return refusal(entry.error_code as string, entry.error_message as string, details);
  if (entry.status === "expired") {
    return refusal("PAYMENT_EXPIRED", `payment ${id} was verified before and never settled; sign a new one`, details);
  }
  return refusal(PAYMENT_IN_PROGRESS.toUpperCase(), `payment ${id} was verified before and is under way`, details);
}
