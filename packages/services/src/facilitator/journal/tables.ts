import type { Kysely } from "kysely";
import type { Address, Hex } from "viem";
import type { Migration } from "../../store/internal.js";
import type { Job } from "../job.js";

/**
 * verified → queued → sent → settled or failed. A verified payment that nobody settles becomes expired. A sent job
 * that was not done is queued again, to find out why; a reorg takes a settled one back to sent.
 */
export type Status = "verified" | "expired" | "queued" | "sent" | "settled" | "failed";

/** A payment, or a step of an escrow. For a step, the columns that describe a payment are empty. */
export type JobRow = {
  id: Hex;
  kind: Job["kind"];
  status: Status;
  fingerprint: string;
  /** A digest of the payment identifier, the payer and the payee. */
  identifier: string | null;
  payer: Address | "";
  token: Address | "";
  payee: Address | "";
  amount: string;
  /** The balance and the daily caps that the amount counts against, separated by spaces. */
  budgets: string;
  /** The amount counts against budgets that were read before this block: `NEVER` until it is mined, 0 once released. */
  held_before: number;
  opaque: 0 | 1;
  /** A `Job` as JSON. */
  job: string;
  /** Who is to send it, and whether nobody else can. */
  relayer: Address;
  pinned: 0 | 1;
  nonce: number | null;
  /** How often it was mined without being done. */
  attempts: number;
  /** The transaction that did it, or else the last one that tried. */
  transaction_hash: Hex | null;
  block_number: number | null;
  error_code: string | null;
  error_message: string | null;
  /** Where to start looking for a transaction by someone else. */
  from_block: number;
  /** When a verified job lapses, a queued one is next tried, and any other is pruned. */
  due_at: number;
  /** The last second in which it can be done; `NEVER` if unknown. */
  deadline: number;
};

/** A signed transaction. A replacement is a further row with the same relayer and nonce. */
export type TransactionRow = {
  relayer: Address;
  nonce: number;
  attempt: number;
  hash: Hex;
  raw: Hex;
  sent_at_ms: number;
  /** Set once the nonce is used in a confirmed block. The row stays for a while, to be sent again after a reorg. */
  block_number: number | null;
};

export type Tables = {
  facilitator_jobs: JobRow;
  facilitator_transactions: TransactionRow;
  facilitator_relayers: { address: Address; seen_at_ms: number };
  facilitator_escrows: { id: Hex; check_at: number };
  facilitator_cool_downs: { party: string; ends_at: number };
  facilitator_scope: { name: string };
};

export type Db = Kysely<Tables>;

/** Reads go straight to `db`. Every change goes through `write`, so all instances' changes happen one at a time. */
export type Store = { db: Db; write<T>(change: (db: Db) => Promise<T>): Promise<T>; now(): number };

export const NEVER = Number.MAX_SAFE_INTEGER;

/** How often a job may be mined without being done. Each time costs the relayer gas. */
export const MAX_ATTEMPTS = 2;

export const MIGRATIONS: readonly Migration[] = [createTables];

async function createTables(db: Kysely<unknown>): Promise<void> {
  await createTable(db, "facilitator_jobs", ["id"], {
    text: "id kind status fingerprint identifier? payer token payee amount budgets job relayer transaction_hash? error_code? error_message?",
    bigint: "held_before opaque pinned nonce? attempts block_number? from_block due_at deadline",
  });
  await createTable(db, "facilitator_transactions", ["relayer", "nonce", "attempt"], {
    text: "relayer hash raw",
    bigint: "nonce attempt sent_at_ms block_number?",
  });
  await createTable(db, "facilitator_relayers", ["address"], { text: "address", bigint: "seen_at_ms" });
  await createTable(db, "facilitator_escrows", ["id"], { text: "id", bigint: "check_at" });
  await createTable(db, "facilitator_cool_downs", ["party"], { text: "party", bigint: "ends_at" });
  await createTable(db, "facilitator_scope", ["name"], { text: "name" });

  const index = (name: string, table: string, columns: string[]) =>
    db.schema.createIndex(`facilitator_${name}`).on(`facilitator_${table}`).columns(columns);
  await index("jobs_by_identifier", "jobs", ["identifier"]).unique().where("identifier", "is not", null).execute();
  await index("jobs_by_payer", "jobs", ["payer", "held_before", "budgets", "amount"]).execute();
  await index("jobs_by_status", "jobs", ["status", "due_at"]).execute();
  await index("jobs_by_nonce", "jobs", ["nonce", "relayer"]).where("nonce", "is not", null).execute();
  await index("transactions_by_block", "transactions", ["block_number"]).execute();
  await index("escrows_by_time", "escrows", ["check_at"]).execute();
}

/** A column's name ends in `?` if it may be null. */
async function createTable(
  db: Kysely<unknown>,
  name: string,
  key: string[],
  columns: { text: string; bigint?: string },
): Promise<void> {
  let table = db.schema.createTable(name).addPrimaryKeyConstraint(`${name}_key`, key as never);
  for (const type of ["bigint", "text"] as const) {
    for (const column of columns[type]?.split(" ") ?? []) {
      table = table.addColumn(column.replace("?", ""), type, (c) => (column.endsWith("?") ? c : c.notNull()));
    }
  }
  await table.execute();
}
