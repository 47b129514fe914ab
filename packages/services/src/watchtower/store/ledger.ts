import type { Kysely } from "kysely";
import type { Address, Hex } from "viem";
import type { Payment } from "../spending/activity.js";
import { type Pruning, prune } from "./prune.js";
import { CHAIN_TABLES, type Tables } from "./tables.js";

/** An account as it was last looked at. `code` is the contract that it points to by EIP-7702. */
export type AccountState = { block: number; nonce: number; code: Address | null };

export type Checkpoint = { block: number; time: number; hash: Hex | null; account: AccountState };

/** Nothing before `firstBlock` is read. What is older than both other bounds is history: it is read, and raises nothing. */
export type Start = { firstBlock: number; alertBlock: number; alertTime: number };

/** All checkpoints in this many last blocks are kept, and about one in as many before them. */
const RECENT_BLOCKS = 1_024;

/** What the watchtower remembers of one owner's part of the chain. */
export class Ledger {
  readonly #db: Kysely<Tables>;
  readonly #scope: string;

  constructor(db: Kysely<Tables>, scope: string) {
    this.#db = db;
    this.#scope = scope;
  }

  getStart(): Promise<Start | undefined> {
    return this.#db
      .selectFrom("watch_owners")
      .select(["first_block as firstBlock", "alert_block as alertBlock", "alert_time as alertTime"])
      .where("scope", "=", this.#scope)
      .executeTakeFirst();
  }

  async begin({ firstBlock, alertBlock, alertTime }: Start, account: AccountState): Promise<void> {
    const row = { scope: this.#scope, first_block: firstBlock, alert_block: alertBlock, alert_time: alertTime };
    await this.#db.insertInto("watch_owners").values(row).execute();
    await this.saveCheckpoint({ block: firstBlock - 1, time: 0, hash: null, account });
  }

  /** The newest checkpoint before `block`; by default, the cursor. */
  async getCheckpoint(block = Number.MAX_SAFE_INTEGER): Promise<Checkpoint> {
    const row = await this.#db
      .selectFrom("watch_checkpoints")
      .select(["block", "time", "hash", "account"])
      .where("scope", "=", this.#scope)
      .where("block", "<", block)
      .orderBy("block", "desc")
      .limit(1)
      .executeTakeFirstOrThrow();
    return { ...row, account: JSON.parse(row.account) };
  }

  /** The newest checkpoint that is no later than both. */
  findCheckpoint(block: number, time: number): Promise<Pruning["floor"] | undefined> {
    return this.#db
      .selectFrom("watch_checkpoints")
      .select(["block", "time"])
      .where("scope", "=", this.#scope)
      .where("block", "<=", block)
      .where("time", "<=", time)
      .orderBy("block", "desc")
      .limit(1)
      .executeTakeFirst();
  }

  /** The time of the oldest checkpoint; zero if nothing was pruned yet. */
  async getFloorTime(): Promise<number> {
    const query = this.#db.selectFrom("watch_checkpoints").select("time").where("scope", "=", this.#scope);
    return (await query.orderBy("block").limit(1).executeTakeFirstOrThrow()).time;
  }

  async saveCheckpoint({ block, time, hash, account }: Checkpoint): Promise<void> {
    const state = { time, hash, account: JSON.stringify(account) };
    await this.#db
      .insertInto("watch_checkpoints")
      .values({ scope: this.#scope, block, ...state })
      .onConflict((conflict) => conflict.columns(["scope", "block"]).doUpdateSet(state))
      .execute();
    await this.#thinCheckpoints(block - RECENT_BLOCKS);
  }

  /** Forgets what came after a block. */
  async rewind(block: number): Promise<void> {
    for (const table of CHAIN_TABLES) {
      await this.#db.deleteFrom(table).where("scope", "=", this.#scope).where("block", ">", block).execute();
    }
  }

  prune(pruning: Pruning): Promise<void> {
    return prune(this.#db, this.#scope, pruning);
  }

  async addDelegation(hash: Hex, block: bigint): Promise<void> {
    await this.#db
      .insertInto("watch_delegations")
      .values({ scope: this.#scope, hash, block: Number(block) })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }

  async listDelegations(): Promise<Hex[]> {
    const query = this.#db.selectFrom("watch_delegations").select("hash").where("scope", "=", this.#scope);
    return (await query.orderBy("block").orderBy("hash").execute()).map(({ hash }) => hash);
  }

  /** False if it was known already. */
  async addPayment(payment: Payment): Promise<boolean> {
    const { key, timestamp: time, blockNumber } = payment;
    const added = await this.#db
      .insertInto("watch_payments")
      .values({ scope: this.#scope, block: Number(blockNumber), key, root: payment.rootHash, time })
      .onConflict((conflict) => conflict.doNothing())
      .returning("key")
      .executeTakeFirst();
    return added !== undefined;
  }

  /** False if it was paid before. */
  async addPayee({ payee, blockNumber }: Payment): Promise<boolean> {
    const added = await this.#db
      .insertInto("watch_payees")
      .values({ scope: this.#scope, payee, block: Number(blockNumber) })
      .onConflict((conflict) => conflict.doNothing())
      .returning("payee")
      .executeTakeFirst();
    return added !== undefined;
  }

  /** Whether the payment's budget has made more than `count` in the `seconds` that end with it. */
  async hasMorePayments(payment: Payment, count: number, seconds: number): Promise<boolean> {
    const excess = await this.#db
      .selectFrom("watch_payments")
      .select("time")
      .where("scope", "=", this.#scope)
      .where("root", "=", payment.rootHash)
      .where("time", ">", payment.timestamp - seconds)
      .where("time", "<=", payment.timestamp)
      .limit(1)
      .offset(count)
      .executeTakeFirst();
    return excess !== undefined;
  }

  async getTotal(counter: string): Promise<bigint> {
    return BigInt((await this.#lastTotal(counter))?.spent ?? 0);
  }

  /** Adds a payment to a running total, and returns the total. */
  async addToTotal(counter: string, { amount, blockNumber, timestamp: time }: Payment): Promise<bigint> {
    const last = await this.#lastTotal(counter);
    const spent = String(BigInt(last?.spent ?? 0) + amount);
    await this.#db
      .insertInto("watch_totals")
      .values({ scope: this.#scope, counter, block: Math.max(Number(blockNumber), last?.block ?? 0), time, spent })
      .onConflict((conflict) => conflict.columns(["scope", "counter", "block"]).doUpdateSet({ spent }))
      .execute();
    return BigInt(spent);
  }

  #lastTotal(counter: string): Promise<{ block: number; spent: string } | undefined> {
    return this.#db
      .selectFrom("watch_totals")
      .select(["block", "spent"])
      .where("scope", "=", this.#scope)
      .where("counter", "=", counter)
      .orderBy("block", "desc")
      .limit(1)
      .executeTakeFirst();
  }

  /** Of the last whole stretch before `block`, keeps only the oldest checkpoint. */
  async #thinCheckpoints(block: number): Promise<void> {
    const end = block - (block % RECENT_BLOCKS);
    if (end <= 0) return;
    const stretch = this.#db
      .selectFrom("watch_checkpoints")
      .select((row) => row.fn.min("block").as("oldest"))
      .where("scope", "=", this.#scope)
      .where("block", ">=", end - RECENT_BLOCKS);
    await this.#db
      .deleteFrom("watch_checkpoints")
      .where("scope", "=", this.#scope)
      .where("block", ">", stretch)
      .where("block", "<", end)
      .execute();
  }
}
