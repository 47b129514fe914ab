import { setTimeout as sleep } from "node:timers/promises";
import { ProcuraError } from "@procura/sdk";
import { type Clock, minBigInt, type SigningClient } from "@procura/sdk/internal";
import type { Address, Hex } from "viem";
import { estimateFeesPerGas, getBalance, getBlock, getTransactionCount, sendTransaction } from "viem/actions";
import type { Logger } from "../http/index.js";
import { type Finding, seenAt } from "./alert.js";
import { type ArmedRevocation, FIRST_FEE_FACTOR, gasFor, hasTakenEffect, requireSendable } from "./revocations.js";
import type { ActivitySource } from "./spending/activity.js";
import { dayOf } from "./spending/days.js";
import type { Store } from "./store/store.js";

export type RevokerOptions = {
  source: ActivitySource;
  store: Store;
  relayer: SigningClient;
  revocations: readonly ArmedRevocation[];
  clock: Clock;
  logger: Logger;
  signal: AbortSignal;
};

const WAIT_SECONDS = 30;
const CHECK_SECONDS = 3_600;
const LAST_FEE_FACTOR = 16n;

/** Sends the revocations that alerts have called for, and keeps the others ready. */
export class Revoker {
  readonly #options: RevokerOptions;
  /** Those that were in effect when last seen. */
  readonly #reported = new Set<ArmedRevocation>();
  readonly #lastFailure = new Map<ArmedRevocation, string>();
  #feeFactor = FIRST_FEE_FACTOR;
  #checkedAt = 0;

  constructor(options: RevokerOptions) {
    this.#options = options;
  }

  /** Throws unless every revocation that may still be needed could be sent. */
  async check(): Promise<void> {
    for (const revocation of this.#options.revocations) await this.#check(revocation);
    this.#checkedAt = this.#options.clock();
  }

  /**
   * Returns how many revocations are called for and not in effect. The contract is asked each time and no "done" is
   * stored, so one that a crash, a dropped transaction or a reorg has undone is sent again.
   */
  async step(): Promise<number> {
    const { store, revocations, clock, logger, signal } = this.#options;
    const triggers = await store.listTriggers();
    const isCheckDue = clock() >= this.#checkedAt + CHECK_SECONDS;
    let outstanding = 0;
    for (const revocation of revocations) {
      if (signal.aborted) break;
      const trigger = triggers.get(revocation.id);
      try {
        if (trigger !== undefined) await this.#enforce(revocation, trigger);
        else if (isCheckDue) await this.#check(revocation);
      } catch (error) {
        if (this.#reported.has(revocation)) {
          logger.debug({ file: revocation.file, err: error }, "could not see that a revocation still holds");
          continue;
        }
        if (trigger !== undefined) outstanding++;
        if (!signal.aborted) await this.#reportFailure(revocation, error);
      }
    }
    if (isCheckDue) this.#checkedAt = clock();
    return outstanding;
  }

  async #check(revocation: ArmedRevocation): Promise<void> {
    const { source, relayer } = this.#options;
    if (!(await hasTakenEffect(source, revocation))) await requireSendable(source, relayer, revocation);
  }

  async #enforce(revocation: ArmedRevocation, trigger: string): Promise<void> {
    const isDone = await hasTakenEffect(this.#options.source, revocation);
    if (!isDone) this.#reported.delete(revocation);
    const transactionHash = isDone ? undefined : await this.#send(revocation);
    if (this.#reported.has(revocation)) return;
    const { id: subject, delegationHashes } = revocation;
    const message = `revoked ${delegationHashes.join(", ")} because of alert ${trigger}`;
    await this.#raise(revocation, {
      type: "revoked",
      subject,
      message,
      transactionHash,
      // Every start finds it again.
      repeatsUntil: Number.MAX_SAFE_INTEGER,
      details: { delegationHashes, trigger },
    });
    this.#reported.add(revocation);
  }

  /** It takes the first nonce that is not mined, so a try replaces a stuck one and does not queue behind it. */
  async #send(revocation: ArmedRevocation): Promise<Hex> {
    const { source, relayer, logger } = this.#options;
    const { client } = source;
    const { address } = relayer.account;
    const gas = await gasFor(source, revocation);
    const going = await estimateFeesPerGas(client, { chain: client.chain });
    const nonce = await getTransactionCount(client, { address, blockTag: "latest" });
    // A rollup charges for data on top of gas, and refuses a transaction whose gas alone can take the whole balance.
    const affordable = ((await getBalance(client, { address })) * 9n) / 10n / gas;
    if (affordable < going.maxFeePerGas) await requireSendable(source, relayer, revocation);

    const factor = this.#feeFactor;
    this.#feeFactor = minBigInt([factor * 2n, LAST_FEE_FACTOR]);
    const maxFeePerGas = minBigInt([going.maxFeePerGas * factor, affordable]);
    const maxPriorityFeePerGas = minBigInt([going.maxPriorityFeePerGas * factor, maxFeePerGas]);
    const fields = { gas, nonce, maxFeePerGas, maxPriorityFeePerGas, chain: relayer.chain ?? null };
    const hash = await sendTransaction(relayer, { ...revocation.transaction, ...fields });
    logger.warn({ file: revocation.file, hash }, "sent a revocation");
    await this.#awaitEffect(revocation, hash);
    this.#feeFactor = FIRST_FEE_FACTOR;
    return hash;
  }

  async #awaitEffect(revocation: ArmedRevocation, hash: Hex): Promise<void> {
    const { source, clock, signal } = this.#options;
    const deadline = clock() + WAIT_SECONDS;
    while (!(await hasTakenEffect(source, revocation))) {
      if (clock() >= deadline) {
        throw new ProcuraError(
          "REVOCATION_PENDING",
          `transaction ${hash} has had no effect for ${WAIT_SECONDS} seconds`,
        );
      }
      await sleep(Math.min(source.client.pollingInterval, 1_000), undefined, { signal });
    }
  }

  /** One alert and one log line a day for each cause. */
  async #reportFailure(revocation: ArmedRevocation, err: unknown): Promise<void> {
    const { clock, logger } = this.#options;
    const { id, file, delegationHashes } = revocation;
    // A node's own error can hold its URL.
    const { code, message: reason } =
      err instanceof ProcuraError
        ? err
        : { code: "RPC_UNAVAILABLE", message: "the node failed or refused it; see the log" };
    const message = `the revocation of ${delegationHashes.join(", ")} cannot be sent: ${reason}`;
    const subject = `${id}:${code}:${dayOf(clock())}`;
    if (this.#lastFailure.get(revocation) !== subject) logger.error({ file, err }, "a revocation cannot be sent");
    this.#lastFailure.set(revocation, subject);
    await this.#raise(revocation, { type: "revocationFailed", subject, message, details: { delegationHashes, code } });
  }

  async #raise({ owners }: ArmedRevocation, finding: Omit<Finding, "blockNumber" | "timestamp">): Promise<void> {
    for (const owner of owners) {
      const place = await this.#placeFor(owner);
      await this.#options.store.write(owner, (_, raise) => raise({ ...finding, ...place }));
    }
  }

  /** The node's being down may be the very thing to report. */
  async #placeFor(owner: Address): Promise<Pick<Finding, "blockNumber" | "timestamp">> {
    const { source, store, clock } = this.#options;
    return getBlock(source.client).then(seenAt, async () => {
      return { blockNumber: (await store.ledger(owner).getCheckpoint()).block, timestamp: clock() };
    });
  }
}
