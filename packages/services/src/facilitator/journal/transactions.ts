import type { Address, Hex } from "viem";
import type { Job } from "../job.js";
import type { Jobs, Proof } from "./jobs.js";
import { padded } from "./rows.js";
import { type Db, NEVER, type Store, type TransactionRow } from "./tables.js";

/** A relayer's nonce, which a transaction and its replacements share. */
export type Slot = { relayer: Address; nonce: number };
export type Attempt = Omit<TransactionRow, "raw" | "block_number">;
export type Signed = Slot & { attempt: number; hash: Hex; raw: Hex };
export type SentJob = { id: Hex; job: Job };

/** What became of a slot. `attemptsUsed` is added to each job that was not done. */
export type Conclusion = { blockNumber: number; proof?: Proof; done: readonly SentJob[]; attemptsUsed: number };

const ATTEMPT_COLUMNS = ["relayer", "nonce", "attempt", "hash", "sent_at_ms"] as const;

/** Every transaction is here before any node sees it, so after a crash nothing is under way that we do not know of. */
export class Transactions {
  readonly #store: Store;
  readonly #jobs: Jobs;

  constructor(store: Store, jobs: Jobs) {
    this.#store = store;
    this.#jobs = jobs;
  }

  /** The highest nonce of each relayer that has a transaction in the journal. */
  async lastNonces(): Promise<Slot[]> {
    return this.#store.db
      .selectFrom("facilitator_transactions")
      .select((row) => ["relayer" as const, row.fn.max("nonce").as("nonce")])
      .groupBy("relayer")
      .execute();
  }

  /** All attempts at nonces that are not concluded, in order. */
  async open(): Promise<Attempt[]> {
    return this.#store.db
      .selectFrom("facilitator_transactions")
      .select(ATTEMPT_COLUMNS)
      .where("block_number", "is", null)
      .orderBy("nonce")
      .orderBy("attempt")
      .execute();
  }

  async raw({ relayer, nonce, attempt }: Attempt): Promise<Hex | undefined> {
    const row = await this.#store.db
      .selectFrom("facilitator_transactions")
      .select("raw")
      .where((row) => row.and({ relayer, nonce, attempt }))
      .executeTakeFirst();
    return row?.raw;
  }

  /** Whether an open transaction, by any relayer, carries this job. A job's data ends in a signature or its id. */
  async carries({ data }: Job): Promise<boolean> {
    const row = await this.#store.db
      .selectFrom("facilitator_transactions")
      .select("hash")
      .where("block_number", "is", null)
      .where("raw", "like", `0x%${data.slice(10).slice(-128)}%`)
      .executeTakeFirst();
    return row !== undefined;
  }

  async jobsOf(slot: Slot): Promise<SentJob[]> {
    const jobs = this.#store.db.selectFrom("facilitator_jobs").select(["id", "job"]);
    const rows = await jobs.where((row) => row.and(sentIn(slot))).execute();
    return rows.map(({ id, job }) => ({ id, job: JSON.parse(job) as Job }));
  }

  /** False, and nothing may be sent, if another process has taken the nonce or one of the jobs. */
  async record(signed: Signed, ids: readonly Hex[]): Promise<boolean> {
    const { relayer, nonce, hash } = signed;
    return this.#store.write(async (db) => {
      const jobs = await db
        .selectFrom("facilitator_jobs")
        .select(["status", "relayer"])
        .where("id", "in", padded(ids))
        .execute();
      const ours = jobs.filter((job) => job.status === "queued" && job.relayer === relayer);
      if (ours.length !== ids.length || !(await insert(db, signed))) return false;
      const sent = { status: "sent", nonce, transaction_hash: hash } as const;
      await db.updateTable("facilitator_jobs").set(sent).where("id", "in", padded(ids)).execute();
      return true;
    });
  }

  async recordReplacement(signed: Signed): Promise<boolean> {
    return this.#store.write(async (db) => {
      if (!(await isOpen(db, signed)) || !(await insert(db, signed))) return false;
      const jobs = db.updateTable("facilitator_jobs").set({ transaction_hash: signed.hash });
      await jobs.where((row) => row.and(sentIn(signed))).execute();
      return true;
    });
  }

  /** Notes the block that holds a slot's transaction, until it is confirmed; or that none does any more. */
  async noteMined(slot: Slot, blockNumber: number | undefined): Promise<void> {
    await this.#store.write((db) =>
      db
        .updateTable("facilitator_jobs")
        .set({ held_before: blockNumber ?? NEVER })
        .where((row) => row.and(sentIn(slot)))
        .execute(),
    );
  }

  /** Settles the jobs that were done and queues the rest again. Returns how many, unless another instance was first. */
  async conclude(slot: Slot, { blockNumber, proof, done, attemptsUsed }: Conclusion): Promise<number | undefined> {
    const { relayer, nonce } = slot;
    return this.#store.write(async (db) => {
      if (!(await isOpen(db, slot))) return undefined;
      const transactions = db.updateTable("facilitator_transactions").set({ block_number: blockNumber });
      await transactions.where((row) => row.and({ relayer, nonce })).execute();
      if (proof !== undefined) await this.#jobs.markSettled(db, done, proof);
      const { numUpdatedRows } = await db
        .updateTable("facilitator_jobs")
        .set((row) => ({ status: "queued", held_before: NEVER, attempts: row("attempts", "+", attemptsUsed) }))
        .where((row) => row.and(sentIn(slot)))
        .executeTakeFirstOrThrow();
      return Number(numUpdatedRows);
    });
  }

  /**
   * Takes back the conclusions from `nonce` on, which block `unusedAt` shows unused. Returns how many jobs are under
   * way again. A conclusion from a later block stands: the node is merely behind another instance's.
   */
  async reopen({ relayer, nonce }: Slot, unusedAt: number): Promise<number> {
    const undone = await this.#store.db
      .selectFrom("facilitator_transactions")
      .select("nonce")
      .where("relayer", "=", relayer)
      .where("nonce", ">=", nonce)
      .where("block_number", "<=", unusedAt)
      .executeTakeFirst();
    if (undone === undefined) return 0;
    return this.#store.write(async (db) => {
      const transactions = db.updateTable("facilitator_transactions").set({ block_number: null });
      await transactions.where("relayer", "=", relayer).where("nonce", ">=", nonce).execute();
      const { numUpdatedRows } = await db
        .updateTable("facilitator_jobs")
        .set({ status: "sent", held_before: NEVER, block_number: null, error_code: null, error_message: null })
        .where("relayer", "=", relayer)
        .where("nonce", ">=", nonce)
        .where("status", "!=", "sent")
        .executeTakeFirstOrThrow();
      return Number(numUpdatedRows);
    });
  }

  async pruneBefore(blockNumber: number): Promise<void> {
    await this.#store.write((db) =>
      db.deleteFrom("facilitator_transactions").where("block_number", "<", blockNumber).execute(),
    );
  }
}

function sentIn({ relayer, nonce }: Slot): Slot & { status: "sent" } {
  return { relayer, nonce, status: "sent" };
}

async function isOpen(db: Db, { relayer, nonce }: Slot): Promise<boolean> {
  const slot = db.selectFrom("facilitator_transactions").select("block_number");
  return (await slot.where((row) => row.and({ relayer, nonce })).executeTakeFirst())?.block_number === null;
}

async function insert(db: Db, { relayer, nonce, attempt, hash, raw }: Signed): Promise<boolean> {
  const { numInsertedOrUpdatedRows } = await db
    .insertInto("facilitator_transactions")
    .values({ relayer, nonce, attempt, hash, raw, sent_at_ms: Date.now(), block_number: null })
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirstOrThrow();
  return numInsertedOrUpdatedRows === 1n;
}
