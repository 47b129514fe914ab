import { sql } from "kysely";
import type { Address, Hex } from "viem";
import { batched, chunks, groupBy } from "../../shared/batcher.js";
import type { Job } from "../job.js";
import type { Settings } from "../settings.js";
import { pruneCoolDowns, startCoolDown } from "./cool-downs.js";
import { type Entry, padded, selectEntries, stepRow } from "./rows.js";
import { type Db, type JobRow, MAX_ATTEMPTS, NEVER, type Status, type Store } from "./tables.js";

/** `job` replaces the one that was verified, to carry the seller's receipt. */
export type Order = { id: Hex; fingerprint: string; job?: Job };

export type Proof = { hash: Hex; blockNumber: number };

const WORK_COLUMNS = ["id", "token", "job", "attempts", "transaction_hash", "from_block", "deadline"] as const;

export type Work = Omit<Pick<JobRow, (typeof WORK_COLUMNS)[number]>, "job"> & { job: Job };

const BATCH_SIZE = 500;

export class Jobs {
  readonly find: (id: Hex) => Promise<Entry | undefined>;
  /** Queues a payment if it is verified with this fingerprint, and returns whatever is known by its id. */
  readonly order: (order: Order) => Promise<Entry | undefined>;
  readonly #store: Store;
  readonly #relayer: Address;
  readonly #settings: Settings;

  constructor(store: Store, relayer: Address, settings: Settings) {
    this.#store = store;
    this.#relayer = relayer;
    this.#settings = settings;
    const findAll = async (ids: Hex[]): Promise<(Entry | undefined)[]> => {
      const entries = await selectEntries(store.db, ids);
      return ids.map((id) => entries.get(id));
    };
    this.find = batched(findAll, { size: BATCH_SIZE });
    this.order = batched((orders) => store.write((db) => this.#orderAll(db, orders)), { size: BATCH_SIZE });
  }

  async findByIdentifier(key: string): Promise<Entry | undefined> {
    const jobs = this.#store.db.selectFrom("facilitator_jobs");
    const row = await jobs.select("id").where("identifier", "=", key).executeTakeFirst();
    return row && this.find(row.id);
  }

  /** Those of `ids` that have settled or failed. */
  async ended(ids: readonly Hex[]): Promise<Entry[]> {
    const ended: Entry[] = [];
    for (const some of chunks(ids, BATCH_SIZE))
      ended.push(...(await selectEntries(this.#store.db, some, true)).values());
    return ended;
  }

  /** Queues a step of an escrow, unless it is under way or done. False if it has failed and has no attempt left. */
  addStep(id: Hex, job: Job, fromBlock: number): Promise<boolean> {
    return this.#store.write(async (db) => {
      const jobs = db.selectFrom("facilitator_jobs").select(["status", "attempts"]);
      const known = await jobs.where("id", "=", id).executeTakeFirst();
      if (known !== undefined && known.status !== "failed") return true;
      const attempts = known?.attempts ?? 0;
      if (attempts >= MAX_ATTEMPTS) return false;
      await db.deleteFrom("facilitator_jobs").where("id", "=", id).execute();
      await insertNew(db, { ...stepRow(id, job, this.#relayer, fromBlock), attempts });
      return true;
    });
  }

  /** Queues a payment that someone else has redeemed. The sender settles it once that transaction is confirmed. */
  async addFound(row: JobRow, { hash, blockNumber }: Proof): Promise<void> {
    const { id, fingerprint } = row;
    await this.#store.write(async (db) => {
      await db
        .deleteFrom("facilitator_jobs")
        .where((job) => job.and({ id, fingerprint, status: "expired" }))
        .execute();
      const found = {
        status: "queued",
        transaction_hash: hash,
        held_before: blockNumber,
        attempts: MAX_ATTEMPTS,
      } as const;
      await insertNew(db, { ...row, ...found, identifier: null, relayer: this.#relayer });
    });
  }

  /** This relayer's jobs that are ready to be sent, oldest first. */
  async due(limit: number): Promise<Work[]> {
    const rows = await this.#store.db
      .selectFrom("facilitator_jobs")
      .select(WORK_COLUMNS)
      .where("status", "=", "queued")
      .where("due_at", "<=", this.#store.now())
      .where("relayer", "=", this.#relayer)
      .orderBy("due_at")
      .limit(limit)
      .execute();
    return rows.map((row) => ({ ...row, job: JSON.parse(row.job) as Job }));
  }

  async postpone(id: Hex, seconds: number): Promise<void> {
    await this.#store.write((db) => this.#changeQueued(db, id, { due_at: this.#store.now() + seconds }));
  }

  async fail(id: Hex, { code, message }: { code: string; message: string }): Promise<void> {
    const failure = { status: "failed", held_before: 0, error_code: code, error_message: message } as const;
    await this.#store.write(async (db) => {
      const row = await this.#changeQueued(db, id, { ...failure, due_at: this.#pruneAt() });
      if (row === undefined || row.kind === "escrow-step" || row.attempts === 0) return;
      await startCoolDown(db, row, this.#store.now() + Math.ceil(this.#settings.coolDownSeconds));
    });
  }

  async settle(work: Work, proof: Proof): Promise<void> {
    await this.#store.write((db) => this.markSettled(db, [work], proof));
  }

  /** Also queues what follows from these jobs, in the same transaction. */
  async markSettled(db: Db, done: readonly Pick<Work, "id" | "job">[], { hash, blockNumber }: Proof): Promise<void> {
    if (done.length === 0) return;
    const place = { transaction_hash: hash, block_number: blockNumber, held_before: blockNumber };
    await db
      .updateTable("facilitator_jobs")
      .set({ status: "settled", ...place, error_code: null, error_message: null, due_at: this.#pruneAt() })
      .where("id", "in", padded(done.map(({ id }) => id)))
      .execute();
    for (const { id, job } of done) {
      if (job.next) await insertNew(db, stepRow(job.next.id, job.next.job, this.#relayer, blockNumber));
      if (job.kind === "escrow") await checkEscrowSoon(db, id);
      // A step's event names its escrow, whose due time it may have changed.
      if (job.kind === "escrow-step") await checkEscrowSoon(db, job.event?.topics[1] as Hex);
    }
  }

  async count(status: Status): Promise<number> {
    const { count } = await this.#store.db
      .selectFrom("facilitator_jobs")
      .select((row) => row.fn.countAll<number>().as("count"))
      .where("status", "=", status)
      .executeTakeFirstOrThrow();
    return count;
  }

  /** Deletes or shortens some of what has ended and was kept long enough, and returns whether there is more. */
  async prune(): Promise<boolean> {
    const now = this.#store.now();
    return this.#store.write(async (db) => {
      await pruneCoolDowns(db, now);
      const old = await db
        .selectFrom("facilitator_jobs")
        .select(["id", "kind", "status", "attempts", "deadline"])
        .where("status", "in", ["expired", "settled", "failed"])
        .where("due_at", "<", now)
        .limit(BATCH_SIZE)
        .execute();
      for (const [fate, rows] of groupBy(old, (row) => fateOf(row, now))) {
        const ids = padded(rows.map(({ id }) => id));
        const shorten = db.updateTable("facilitator_jobs").set((row) => ({
          ...{ job: "", budgets: "", nonce: null },
          due_at: fate === "keep" ? NEVER : row.ref("deadline"),
        }));
        if (fate === "drop") await db.deleteFrom("facilitator_jobs").where("id", "in", ids).execute();
        else await shorten.where("id", "in", ids).execute();
      }
      return old.length === BATCH_SIZE;
    });
  }

  async #orderAll(db: Db, orders: Order[]): Promise<(Entry | undefined)[]> {
    const entries = await selectEntries(
      db,
      orders.map(({ id }) => id),
    );
    const queued: Hex[] = [];
    for (const { id, fingerprint, job } of orders) {
      const entry = entries.get(id);
      if (entry?.status !== "verified" || entry.fingerprint !== fingerprint) continue;
      entry.status = "queued";
      queued.push(id);
      if (job)
        await db
          .updateTable("facilitator_jobs")
          .set({ job: JSON.stringify(job) })
          .where("id", "=", id)
          .execute();
    }
    if (queued.length > 0) {
      await db
        .updateTable("facilitator_jobs")
        .set((row) => ({
          status: "queued",
          held_before: NEVER,
          due_at: this.#store.now(),
          relayer: row.case().when("pinned", "=", 1).then(row.ref("relayer")).else(this.#relayer).end(),
        }))
        .where("id", "in", padded(queued))
        .execute();
    }
    return orders.map(({ id }) => entries.get(id));
  }

  #changeQueued(db: Db, id: Hex, change: Partial<JobRow>): Promise<JobRow | undefined> {
    return db
      .updateTable("facilitator_jobs")
      .set(change)
      .where("id", "=", id)
      .where("status", "=", "queued")
      .where("relayer", "=", this.#relayer)
      .returningAll()
      .executeTakeFirst();
  }

  #pruneAt(): number {
    return this.#store.now() + Math.ceil(this.#settings.retentionSeconds);
  }
}

/** A short row stays only where forgetting it would let the job be sent again at someone's cost. */
function fateOf(
  { kind, status, attempts, deadline }: Pick<JobRow, "kind" | "status" | "attempts" | "deadline">,
  now: number,
): "drop" | "keep" | "keep-until-deadline" {
  if (status === "settled") return deadline < now ? "drop" : "keep-until-deadline";
  if (status !== "failed") return "drop";
  // A step would get its attempts back, and a chain of delegations may have moved money without proof.
  return (kind === "escrow-step" && attempts > 0) || (kind === "context" && attempts >= MAX_ATTEMPTS) ? "keep" : "drop";
}

async function insertNew(db: Db, row: JobRow): Promise<void> {
  await db
    .insertInto("facilitator_jobs")
    .values(row)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** The time always changes, going below zero if it must, so that a check which is under way cannot put this one off. */
async function checkEscrowSoon(db: Db, id: Hex): Promise<void> {
  const before = sql.ref("facilitator_escrows.check_at");
  const soon = sql<number>`case when ${before} > 0 then 0 else ${before} - 1 end`;
  await db
    .insertInto("facilitator_escrows")
    .values({ id, check_at: 0 })
    .onConflict((conflict) => conflict.column("id").doUpdateSet({ check_at: soon }))
    .execute();
}
