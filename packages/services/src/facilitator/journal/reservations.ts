import type { Address } from "viem";
import { batched, chunks } from "../../shared/batcher.js";
import type { Settings } from "../settings.js";
import { readCoolDowns } from "./cool-downs.js";
import { type Entry, padded, selectEntries } from "./rows.js";
import type { Db, JobRow, Store } from "./tables.js";

/** `room` is what each of the row's budgets had left in block `readAt`, in the order of `row.budgets`. */
export type Reservation = { row: JobRow; room: readonly bigint[]; readAt: number; mayRenew: boolean };

export type Held = Pick<JobRow, "payer" | "relayer" | "job">;

export type Reserved =
  /** For an opaque payment, `ahead` are the payer's other opaque payments that the chain has not seen. */
  | { result: "reserved"; ahead: Held[] }
  | { result: "known"; entry: Entry }
  | { result: "identifier-taken" }
  | { result: "cooling-down"; seconds: number }
  | { result: "too-many-opaque" }
  | { result: "no-room"; budget: number; held: bigint };

type Hold = Pick<JobRow, "payer" | "held_before" | "budgets" | "amount"> & { count: number };

export const MAX_OPAQUE_PER_PAYER = 40;
/** Few, for the reason that `padded` gives. */
const ROWS_PER_INSERT = 16;

/**
 * What is held is added up from the payments themselves, so there is no total that could drift. A mined payment goes
 * on counting for whoever read the chain before its block.
 */
export class Reservations {
  /** Journals a payment as verified, unless its id is known or its budgets are taken. */
  readonly reserve: (reservation: Reservation) => Promise<Reserved>;
  readonly #store: Store;
  readonly #settings: Settings;

  constructor(store: Store, settings: Settings) {
    this.#store = store;
    this.#settings = settings;
    this.reserve = batched((batch) => store.write((db) => this.#reserveAll(db, batch)), { size: 200 });
  }

  /** Undoes a reservation whose payment was refused after all. */
  async cancel({ id }: JobRow): Promise<void> {
    await this.#store.write((db) =>
      db.deleteFrom("facilitator_jobs").where("id", "=", id).where("status", "=", "verified").execute(),
    );
  }

  /** Frees the budgets of payments that were verified and never settled. */
  async lapse(): Promise<void> {
    await this.#store.write((db) => this.#lapse(db));
  }

  async #lapse(db: Db): Promise<void> {
    const now = this.#store.now();
    await db
      .updateTable("facilitator_jobs")
      .set({ status: "expired", held_before: 0, due_at: now + Math.ceil(this.#settings.retentionSeconds) })
      .where("status", "=", "verified")
      .where("due_at", "<", now)
      .execute();
  }

  async #reserveAll(db: Db, batch: Reservation[]): Promise<Reserved[]> {
    await this.#lapse(db);
    const book = await readBook(db, batch, this.#store.now());
    const results = batch.map((reservation) => book.reserve(reservation));
    const lapsesAt = this.#store.now() + Math.ceil(this.#settings.reservationSeconds);
    const rows = batch.flatMap(({ row }, at) =>
      results[at]?.result === "reserved" ? { ...row, due_at: Math.min(lapsesAt, row.deadline) } : [],
    );
    const renewed = rows.flatMap(({ id }) => (book.renewed.has(id) ? id : []));
    if (renewed.length > 0) await db.deleteFrom("facilitator_jobs").where("id", "in", renewed).execute();
    for (const some of chunks(rows, ROWS_PER_INSERT)) await db.insertInto("facilitator_jobs").values(some).execute();
    return results;
  }
}

async function readBook(db: Db, batch: Reservation[], now: number): Promise<Book> {
  const rows = batch.map(({ row }) => row);
  const payersOf = (some: JobRow[]): (Address | "")[] => padded([...new Set(some.map(({ payer }) => payer))]);
  const jobs = db.selectFrom("facilitator_jobs");
  const unseen = jobs.where("held_before", ">", Math.min(...batch.map(({ readAt }) => readAt)));

  const entries = await selectEntries(
    db,
    rows.map(({ id }) => id),
  );
  const holdColumns = ["payer", "held_before", "budgets", "amount"] as const;
  const holds = await unseen
    .select(holdColumns)
    .select((row) => row.fn.countAll<number>().as("count"))
    .where("payer", "in", payersOf(rows))
    .groupBy(holdColumns)
    .execute();
  const opaquePayers = payersOf(rows.filter(({ opaque }) => opaque));
  const opaque = opaquePayers.length
    ? await unseen
        .select(["payer", "relayer", "job", "held_before"])
        .where("payer", "in", opaquePayers)
        .where("opaque", "=", 1)
        .execute()
    : [];
  const keys = rows.flatMap(({ identifier }) => identifier ?? []);
  const named = keys.length
    ? await jobs.select(["identifier", "id"]).where("identifier", "in", padded(keys)).execute()
    : [];
  const identifiers = new Map(named.map(({ identifier, id }) => [identifier, id]));
  return new Book(entries, holds, opaque, identifiers, await readCoolDowns(db, rows, now));
}

/** What the journal says about one batch, kept up to date as the batch is decided. */
class Book {
  readonly renewed = new Set<string>();

  constructor(
    private readonly entries: Map<string, Entry>,
    private readonly holds: Hold[],
    private readonly opaque: (Held & Pick<JobRow, "held_before">)[],
    private readonly identifiers: Map<string | null, string>,
    private readonly secondsToWait: (row: JobRow) => number,
  ) {}

  reserve({ row, room, readAt, mayRenew }: Reservation): Reserved {
    const entry = this.entries.get(row.id);
    const isRenewal = mayRenew && entry?.status === "expired" && entry.fingerprint === row.fingerprint;
    if (entry !== undefined && !isRenewal) return { result: "known", entry };
    if ((this.identifiers.get(row.identifier) ?? row.id) !== row.id) return { result: "identifier-taken" };
    const seconds = this.secondsToWait(row);
    if (seconds > 0) return { result: "cooling-down", seconds };

    const counts = (other: Pick<JobRow, "payer" | "held_before">): boolean =>
      other.payer === row.payer && other.held_before > readAt;
    const holds = this.holds.filter(counts);
    for (const [budget, name] of row.budgets.split(" ").entries()) {
      const held = holds
        .filter(({ budgets }) => budgets.includes(name))
        .reduce((sum, { amount, count }) => sum + BigInt(amount) * BigInt(count), 0n);
      if (held + BigInt(row.amount) > (room[budget] ?? 0n)) return { result: "no-room", budget, held };
    }
    const ahead = row.opaque ? this.opaque.filter(counts) : [];
    if (ahead.length >= MAX_OPAQUE_PER_PAYER) return { result: "too-many-opaque" };

    if (isRenewal) this.renewed.add(row.id);
    this.entries.set(row.id, row);
    this.holds.push({ ...row, count: 1 });
    if (row.opaque) this.opaque.push(row);
    if (row.identifier !== null) this.identifiers.set(row.identifier, row.id);
    return { result: "reserved", ahead };
  }
}
