import type { Hex } from "viem";
import { Loop } from "../../shared/loop.js";
import type { Entry } from "../journal/rows.js";
import type { Service } from "../service.js";
import { finalizeDueEscrows } from "./finalizer.js";
import { Follower } from "./follower.js";
import { sendDueJobs } from "./sender.js";

/** How long a concluded transaction is kept beyond its confirmations, in case a deeper reorg drops it. */
const REORG_BLOCKS = 64;
const IDLE_MS = 1_000;

/** The work in the background: sending, following, upkeep, and waking the requests that wait for a result. */
export class Relay {
  readonly #service: Service;
  readonly #loops: Record<"sender" | "follower" | "results" | "journal" | "chain", Loop>;
  readonly #waiting = new Map<Hex, Set<(entry?: Entry) => void>>();
  #queuedSinceStep = 0;
  #isDraining = false;
  #isLow = false;
  #prunedAtBlock = 0;

  constructor(service: Service) {
    const { logger, settings } = service;
    this.#service = service;
    const follower = new Follower(service, (hasQueued) => {
      this.#wake("results");
      if (hasQueued) this.#wake("sender");
    });
    const follow = async (): Promise<number> => ((await follower.step()) ? settings.pollIntervalMs : 5 * IDLE_MS);
    const heartbeatMs = Math.min(5 * IDLE_MS, (settings.takeoverSeconds * 1000) / 4);
    this.#loops = {
      sender: new Loop("sender", logger, Math.max(IDLE_MS / 2, settings.batchDelayMs), () => this.#send()),
      follower: new Loop("follower", logger, settings.pollIntervalMs, follow),
      results: new Loop("results", logger, IDLE_MS, () => this.#deliverResults()),
      journal: new Loop("journal", logger, heartbeatMs, () => this.#tendJournal()),
      chain: new Loop("chain", logger, 10 * settings.pollIntervalMs, () => this.#tendChain()),
    };
  }

  start(): void {
    for (const loop of Object.values(this.#loops)) loop.wake();
  }

  /** Says that a job was queued. It is sent when a batch is full, or after the batch delay. */
  notifyQueued(): void {
    const { batchSize, batchDelayMs } = this.#service.settings;
    this.#loops.sender.wake(++this.#queuedSinceStep >= batchSize ? 0 : batchDelayMs);
  }

  /** Resolves once the journal knows of all that the chain had mined. */
  catchUp(): Promise<void> {
    return this.#loops.follower.runNow();
  }

  /** The job's entry once it has settled or failed, or as it stands at `deadlineMs` on the performance clock. */
  async result(id: Hex, deadlineMs: number): Promise<Entry | undefined> {
    if (this.#isDraining) return this.#service.journal.jobs.find(id);
    const entry = await new Promise<Entry | undefined>((resolve) => {
      const waiters = this.#waiting.get(id) ?? new Set();
      const finish = (ended?: Entry): void => {
        clearTimeout(timer);
        waiters.delete(finish);
        if (waiters.size === 0) this.#waiting.delete(id);
        resolve(ended);
      };
      const timer = setTimeout(finish, Math.max(0, deadlineMs - performance.now()));
      this.#waiting.set(id, waiters.add(finish));
    });
    return entry ?? this.#service.journal.jobs.find(id);
  }

  /** Lets every waiting request answer with what is known now. */
  drain(): void {
    this.#isDraining = true;
    for (const waiters of this.#waiting.values()) for (const finish of waiters) finish();
  }

  async stop(): Promise<void> {
    await Promise.all(Object.values(this.#loops).map((loop) => loop.stop()));
  }

  /** Reads the relayer's balance, and reports when it falls below `lowBalance` or recovers. */
  async isLowOnEth(): Promise<boolean> {
    const { node, account, settings, metrics, logger } = this.#service;
    const balance = BigInt(await node.request<Hex>("eth_getBalance", account.address, "latest"));
    const isLow = balance < settings.lowBalance;
    metrics.balance.set(Number(balance));
    metrics.balanceLow.set(isLow ? 1 : 0);
    if (isLow && !this.#isLow) logger.warn({ relayer: account.address, balance }, "the relayer is low on ETH");
    if (!isLow && this.#isLow) logger.info({ relayer: account.address, balance }, "the relayer has enough ETH again");
    this.#isLow = isLow;
    return isLow;
  }

  #wake(...names: ("sender" | "follower" | "results")[]): void {
    for (const name of names) this.#loops[name].wake();
  }

  async #send(): Promise<void> {
    this.#queuedSinceStep = 0;
    if (!(await sendDueJobs(this.#service))) return;
    this.#wake("follower", "results");
    this.#loops.sender.wake(this.#service.settings.batchDelayMs);
  }

  async #deliverResults(): Promise<void> {
    for (const entry of await this.#service.journal.jobs.ended([...this.#waiting.keys()])) {
      for (const finish of this.#waiting.get(entry.id) ?? []) finish(entry);
    }
  }

  async #tendJournal(): Promise<void> {
    const { journal, logger } = this.#service;
    await journal.relayers.heartbeat();
    const jobs = await journal.relayers.takeOver();
    if (jobs > 0) logger.warn({ jobs }, "took over the jobs of an instance that has gone silent");
    await journal.reservations.lapse();
    if (await journal.jobs.prune()) this.#loops.journal.wake(100);
  }

  async #tendChain(): Promise<void> {
    const { node, journal, settings } = this.#service;
    const head = await node.head();
    await this.isLowOnEth();
    if (await finalizeDueEscrows(this.#service, head)) this.#wake("sender");
    if (head.number === this.#prunedAtBlock) return;
    await journal.transactions.pruneBefore(head.number - settings.confirmations - REORG_BLOCKS);
    this.#prunedAtBlock = head.number;
  }
}
