import { walletDelegateAbi } from "@procura/sdk/abis";
import { ROOT_AUTHORITY } from "@procura/sdk/delegation";
import { type BlockRange, getOwnerLogs, type LogPage, type OwnerLog, pageLogs } from "@procura/sdk/internal";
import { type Address, BlockNotFoundError, type GetContractEventsReturnType, type Hex } from "viem";
import { getBlock, getContractEvents } from "viem/actions";
import type { Logger } from "../http/index.js";
import type { Block, Finding } from "./alert.js";
import type { WatchConfig } from "./config.js";
import { planPruning } from "./retention.js";
import { type AccountSource, judgeAccount, readAccount } from "./rules/account-code.js";
import { type Judge, judgeOtherCall, judgePayment } from "./rules/payments.js";
import { PresentRules } from "./rules/present.js";
import { type Activity, type ActivitySource, chainMoved, readActivity, type Use } from "./spending/activity.js";
import type { Checkpoint, Ledger, Start } from "./store/ledger.js";
import type { Raise, Store } from "./store/store.js";

export type FollowerOptions = {
  source: ActivitySource;
  judge: Judge;
  store: Store;
  config: WatchConfig;
  /** The delegations that revocations name. */
  guarded: readonly Hex[];
  logger: Logger;
  signal: AbortSignal;
  /** Called after each write that may have raised an alert. */
  onWrite(): void;
};

type SetUpLog = GetContractEventsReturnType<typeof walletDelegateAbi, "DelegationSetUp", true>[number];

/** Read again with each new block: one node behind a load balancer can answer for blocks that it does not have yet. */
const OVERLAP_BLOCKS = 6;
/** A long catch-up leaves a checkpoint this far from the head, so that a reorg right after it does not repeat it. */
const SETTLED_BLOCKS = 64;

/** Follows one owner along the chain. */
export class Follower {
  readonly owner: Address;
  readonly #options: FollowerOptions;
  readonly #account: AccountSource;
  readonly #present: PresentRules;
  #start: Start;
  #lookedAt: Hex | undefined;

  /** Fixes, on the first start, where the owner's alerts begin. */
  static async open(options: FollowerOptions, owner: Address, head: Block): Promise<Follower> {
    const { source, store, config, logger } = options;
    const account = { client: source.client, deployment: source.deployment, owner, logger };
    const state = await readAccount(account, Number(head.number));
    const start = await store.write(owner, async (ledger) => {
      const stored = await ledger.getStart();
      if (stored !== undefined) return stored;
      const { fromBlock = Number(source.deployment.fromBlock), alertFromBlock = state.block + 1 } = config;
      const firstBlock = Math.min(fromBlock, alertFromBlock, state.block);
      const first = { firstBlock, alertBlock: alertFromBlock, alertTime: Number(head.timestamp) };
      await ledger.begin(first, state);
      return first;
    });
    return new Follower(options, account, start);
  }

  private constructor(options: FollowerOptions, account: AccountSource, start: Start) {
    this.owner = account.owner;
    this.#options = options;
    this.#account = account;
    this.#present = new PresentRules(options.source, options.judge, this.owner, options.guarded);
    this.#start = start;
  }

  /** Reads up to `head`. Each page is stored with its alerts, so it can be stopped or fail at any point. */
  async advance(head: Block): Promise<void> {
    if (this.#lookedAt === head.hash) return;
    let cursor = await this.#leaveOrphanedBlocks(head);
    // Pruning moves it, here or in another instance.
    this.#start = (await this.#options.store.ledger(this.owner).getStart()) ?? this.#start;
    for (const range of this.#rangesAfter(cursor, head)) {
      for await (const page of pageLogs(range, (part) => this.#getLogs(part))) {
        if (this.#options.signal.aborted) return;
        cursor = await this.#readPage(page, cursor, head);
      }
    }
    // A head that is behind what was seen for good shows the past, which would be taken for a change.
    if (head.number >= Math.max(cursor.block, cursor.account.block)) {
      await this.#readState(cursor, head);
      await this.#prune(cursor, head);
    }
    this.#lookedAt = head.hash;
  }

  async #leaveOrphanedBlocks(head: Block): Promise<Checkpoint> {
    const ledger = this.#options.store.ledger(this.owner);
    const cursor = await ledger.getCheckpoint();
    let kept = cursor;
    while (kept.hash !== null && (kept.block > head.number || kept.hash !== (await this.#getBlock(kept.block)).hash)) {
      kept = await ledger.getCheckpoint(kept.block);
    }
    if (kept === cursor) return cursor;
    this.#options.logger.warn(
      { owner: this.owner, from: cursor.block, to: kept.block },
      "the chain changed; going back",
    );
    await this.#commit(cursor, head, (writable) => writable.rewind(kept.block));
    this.#present.forget();
    return kept;
  }

  #rangesAfter(cursor: Checkpoint, { number: toBlock }: Block): BlockRange[] {
    if (cursor.block >= toBlock) return [];
    const fromBlock = BigInt(Math.max(this.#start.firstBlock, cursor.block + 1 - OVERLAP_BLOCKS));
    const settled = toBlock - BigInt(SETTLED_BLOCKS);
    if (settled <= cursor.block) return [{ fromBlock, toBlock }];
    return [
      { fromBlock, toBlock: settled },
      { fromBlock: settled + 1n, toBlock },
    ];
  }

  async #getLogs(range: BlockRange): Promise<(OwnerLog | SetUpLog)[]> {
    const { client, deployment } = this.#options.source;
    const spending = await getOwnerLogs(client, deployment, this.owner, range);
    const manager = { address: deployment.contracts.WalletDelegate, abi: walletDelegateAbi };
    const filter = { eventName: "DelegationSetUp", args: { delegator: this.owner }, strict: true } as const;
    return [...spending, ...(await getContractEvents(client, { ...manager, ...filter, ...range }))];
  }

  async #readPage(
    { logs, toBlock }: LogPage<OwnerLog | SetUpLog>,
    cursor: Checkpoint,
    head: Block,
  ): Promise<Checkpoint> {
    const spending = logs.filter((log) => log.eventName !== "DelegationSetUp");
    const activity = await readActivity(this.#options.source, this.owner, spending);
    // What the owner hands on as someone else's agent is not paid from its account.
    const grants = logs
      .filter((log) => log.eventName === "DelegationSetUp")
      .filter(({ args }) => args.delegation.authority === ROOT_AUTHORITY);
    const block = Number(toBlock);
    const { hash, timestamp } = toBlock === head.number ? head : await this.#getBlock(block);
    const next = block > cursor.block ? { ...cursor, block, time: Number(timestamp), hash } : cursor;

    this.#present.notice(spending);
    await this.#commit(cursor, head, async (ledger, raise) => {
      for (const { args, blockNumber } of grants) await ledger.addDelegation(args.delegationHash, blockNumber);
      await this.#judge(activity, ledger, raise);
      await ledger.saveCheckpoint(next);
    });
    this.#options.logger.debug({ owner: this.owner, block, head: Number(head.number) }, "read a page of logs");
    return next;
  }

  async #judge({ payments, otherCalls }: Activity, ledger: Ledger, raise: Raise): Promise<void> {
    const { judge } = this.#options;
    const report = async ({ blockNumber, timestamp }: Use, findings: Finding[]): Promise<void> => {
      // The time counts too, because a reorg can put a new payment into a block with an old number.
      if (blockNumber < this.#start.alertBlock && timestamp <= this.#start.alertTime) return;
      for (const finding of findings) await raise(finding);
    };
    for (const payment of payments) {
      for (const { delegationHash } of payment.links) await ledger.addDelegation(delegationHash, payment.blockNumber);
      await report(payment, await judgePayment(judge, ledger, payment));
    }
    for (const call of otherCalls) await report(call, judgeOtherCall(judge, call));
  }

  /** The rules that no event sets off. */
  async #readState(cursor: Checkpoint, head: Block): Promise<void> {
    const { judge, store } = this.#options;
    const account = await readAccount(this.#account, Number(head.number));
    const changes = judge.rules.codeChanged ? await judgeAccount(this.#account, cursor.account, account, head) : [];
    const present = await this.#present.look(store.ledger(this.owner), this.#start, head);
    await this.#commit(cursor, head, async (ledger, raise) => {
      for (const finding of [...changes, ...present.findings]) await raise(finding);
      await ledger.saveCheckpoint({ ...cursor, account });
    });
    present.onStored();
  }

  /** Only after a whole look, so that nothing is dropped before it was judged. */
  async #prune(cursor: Checkpoint, head: Block): Promise<void> {
    const { source, judge, store } = this.#options;
    const pruning = await planPruning(source, judge.rules, store.ledger(this.owner), head);
    if (pruning === undefined) return;
    await this.#commit(cursor, head, (ledger) => ledger.prune(pruning));
    this.#present.forget();
  }

  /** Writes only if what was read is still of one chain, and no other instance has moved the cursor. */
  async #commit(cursor: Checkpoint, head: Block, work: (ledger: Ledger, raise: Raise) => Promise<void>): Promise<void> {
    if ((await this.#getBlock(Number(head.number))).hash !== head.hash) throw chainMoved();
    await this.#options.store.write(this.owner, async (ledger, raise) => {
      const { block, hash } = await ledger.getCheckpoint();
      if (block !== cursor.block || hash !== cursor.hash) throw chainMoved();
      await work(ledger, raise);
    });
    this.#options.onWrite();
  }

  async #getBlock(block: number): Promise<Block> {
    try {
      return await getBlock(this.#options.source.client, { blockNumber: BigInt(block) });
    } catch (error) {
      throw error instanceof BlockNotFoundError ? chainMoved() : error;
    }
  }
}
