import { walletDelegateAbi } from "@procura/sdk/abis";
import { ROOT_AUTHORITY } from "@procura/sdk/delegation";
import {
  type BlockRange,
  getOwnerLogs,
  type LogPage,
  mapFewAtOnce,
  type OwnerLog,
  pageLogs,
  rulesOf,
  SECONDS_PER_DAY,
  tightestWindow,
} from "@procura/sdk/internal";
import { type Address, BlockNotFoundError, type GetContractEventsReturnType, type Hex } from "viem";
import { getBlock, getContractEvents } from "viem/actions";
import type { Logger } from "../http/index.js";
import type { Block, Finding } from "./alert.js";
import type { WatchConfig } from "./config.js";
import { type AccountSource, judgeAccount, readAccount } from "./rules/account-code.js";
import { expiryFinding, isRevoked, judgeCounters, ownExpiry } from "./rules/delegations.js";
import { type Judge, judgeOtherCall, judgePayment } from "./rules/payments.js";
import { type Activity, type ActivitySource, chainMoved, readActivity, type Use } from "./spending/activity.js";
import { type Chain, ifSetUp } from "./spending/chains.js";
import type { Checkpoint, Ledger, Start } from "./store/ledger.js";
import type { Raise, Store } from "./store/store.js";

export type FollowerOptions = {
  source: ActivitySource;
  judge: Judge;
  store: Store;
  config: WatchConfig;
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
  readonly #start: Start;
  readonly #account: AccountSource;
  /** Delegations whose expiry needs no further look, to save requests. */
  readonly #expirySeen = new Set<Hex>();
  /** Whether a budget can have been charged with something that no event attributes to it. */
  #countersAreDue = true;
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
    this.#start = start;
  }

  /** Reads up to `head`. Each page is stored with its alerts, so it can be stopped or fail at any point. */
  async advance(head: Block): Promise<void> {
    if (this.#lookedAt === head.hash) return;
    let cursor = await this.#leaveOrphanedBlocks(head);
    for (const range of this.#rangesAfter(cursor, head)) {
      for await (const page of pageLogs(range, (part) => this.#getLogs(part))) {
        if (this.#options.signal.aborted) return;
        cursor = await this.#readPage(page, cursor, head);
      }
    }
    await this.#readState(cursor, head);
    this.#lookedAt = head.hash;
  }

  async #leaveOrphanedBlocks(head: Block): Promise<Checkpoint> {
    const ledger = this.#options.store.ledger(this.owner);
    const cursor = await ledger.getCheckpoint();
    let kept = cursor;
    while (kept.hash !== null && (kept.block > head.number || kept.hash !== (await this.#hashOf(kept.block)))) {
      kept = await ledger.getCheckpoint(kept.block);
    }
    if (kept === cursor) return cursor;
    this.#options.logger.warn(
      { owner: this.owner, from: cursor.block, to: kept.block },
      "the chain changed; going back",
    );
    await this.#commit(cursor, head, (writable) => writable.rewind(kept.block));
    this.#expirySeen.clear();
    this.#countersAreDue = true;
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
    const hash = toBlock === head.number ? head.hash : await this.#hashOf(block);
    const next = block > cursor.block ? { ...cursor, block, hash } : cursor;

    if (spending.some(({ eventName }) => eventName === "DelegationExecuted")) this.#countersAreDue = true;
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
      for (const { delegationHash } of payment.chain ?? [])
        await ledger.addDelegation(delegationHash, payment.blockNumber);
      await report(payment, await judgePayment(judge, ledger, payment));
    }
    for (const call of otherCalls) await report(call, judgeOtherCall(judge, call));
  }

  /** The rules that no event sets off. */
  async #readState(cursor: Checkpoint, head: Block): Promise<void> {
    const { source, judge, store } = this.#options;
    const hashes = await store.ledger(this.owner).listDelegations();
    // A reorg can take back the set-up of a delegation that is still in use as a signed context.
    const chains = (await mapFewAtOnce(hashes, (hash) => source.chains.find(hash))).filter(
      (chain) => chain !== undefined,
    );
    const account = await readAccount(this.#account, Number(head.number));
    const expiring = this.#expiring(chains, head);

    const findings = judge.rules.codeChanged ? await judgeAccount(this.#account, cursor.account, account, head) : [];
    for (const { chain, expiresAt } of expiring) {
      const revoked = await ifSetUp(isRevoked(source, chain[0].delegationHash));
      if (revoked === false) findings.push(expiryFinding(chain, expiresAt, head));
    }
    if (judge.rules.budgetNearlySpent && this.#countersAreDue) {
      const current = chains.filter((chain) => ranToday(chain, head));
      findings.push(...(await judgeCounters(source, judge, current, head)));
    }

    await this.#commit(cursor, head, async (ledger, raise) => {
      for (const finding of findings) await raise(finding);
      await ledger.saveCheckpoint({ ...cursor, account });
    });
    for (const { chain } of expiring) this.#expirySeen.add(chain[0].delegationHash);
    this.#countersAreDue = false;
  }

  /** Includes those that ran out while the watchtower was stopped. */
  #expiring(chains: readonly Chain[], head: Block): { chain: Chain; expiresAt: number }[] {
    const within = this.#options.judge.rules.expiry?.withinSeconds;
    if (within === undefined) return [];
    return chains.flatMap((chain) => {
      const expiresAt = this.#expirySeen.has(chain[0].delegationHash) ? undefined : ownExpiry(chain);
      if (expiresAt === undefined || expiresAt < this.#start.alertTime) return [];
      return expiresAt - within <= head.timestamp ? [{ chain, expiresAt }] : [];
    });
  }

  /** Writes only if what was read is still of one chain, and no other instance has moved the cursor. */
  async #commit(cursor: Checkpoint, head: Block, work: (ledger: Ledger, raise: Raise) => Promise<void>): Promise<void> {
    if ((await this.#hashOf(Number(head.number))) !== head.hash) throw chainMoved();
    await this.#options.store.write(this.owner, async (ledger, raise) => {
      const { block, hash } = await ledger.getCheckpoint();
      if (block !== cursor.block || hash !== cursor.hash) throw chainMoved();
      await work(ledger, raise);
    });
    this.#options.onWrite();
  }

  async #hashOf(block: number): Promise<Hex> {
    try {
      return (await getBlock(this.#options.source.client, { blockNumber: BigInt(block) })).hash;
    } catch (error) {
      throw error instanceof BlockNotFoundError ? chainMoved() : error;
    }
  }
}

function ranToday(chain: Chain, { timestamp }: Block): boolean {
  const { expiresAt = Number.POSITIVE_INFINITY } = tightestWindow(chain.flatMap(rulesOf));
  return expiresAt >= Number(timestamp) - (Number(timestamp) % SECONDS_PER_DAY);
}
