import { createHash } from "node:crypto";
import type { Address, Hex } from "viem";
import type { Claim, Job, Payment } from "../job.js";
import { type Db, type JobRow, NEVER } from "./tables.js";

const ENTRY_COLUMNS = [
  ...["id", "kind", "status", "fingerprint", "payer", "token", "payee", "amount"],
  ...["transaction_hash", "block_number", "error_code", "error_message", "from_block"],
] as const;

/** What a reply needs of a row. */
export type Entry = Pick<JobRow, (typeof ENTRY_COLUMNS)[number]>;

export async function selectEntries(db: Db, ids: readonly Hex[], onlyEnded = false): Promise<Map<Hex, Entry>> {
  const rows = await db.selectFrom("facilitator_jobs").select(ENTRY_COLUMNS).where("id", "in", padded(ids)).execute();
  return new Map(rows.filter((row) => !onlyEnded || hasEnded(row)).map((row) => [row.id, row]));
}

/**
 * Lengthens the list of an `in` to a power of two. Each length is a statement of its own, and SQLite's prepared
 * statements take memory that the garbage collector does not see.
 */
export function padded<T>(values: readonly T[]): T[] {
  return Array.from({ length: 2 ** Math.ceil(Math.log2(values.length)) }, (_, at) => values[at % values.length] as T);
}

export function hasEnded({ status }: Pick<JobRow, "status">): boolean {
  return status === "settled" || status === "failed";
}

/** Scoped, so that nobody can use up an identifier that another buyer will choose. */
export function identifierKey(identifier: string, payer: Address, payee: Address): string {
  return createHash("sha256").update(`${payer}${payee}`.toLowerCase()).update(identifier).digest("base64url");
}

/** A payer's balance is known by the token, and a daily cap by its delegation. */
export function budgetsOf({ token }: Claim, { limits }: Payment): string[] {
  return [token, ...limits.map(({ delegationHash }) => delegationHash)];
}

export function stepRow(id: Hex, job: Job, relayer: Address, fromBlock: number): JobRow {
  return {
    id,
    kind: job.kind,
    status: "queued",
    fingerprint: "",
    identifier: null,
    payer: "",
    token: "",
    payee: "",
    amount: "0",
    budgets: "",
    held_before: 0,
    opaque: job.opaque ? 1 : 0,
    job: JSON.stringify(job),
    relayer,
    pinned: 0,
    nonce: null,
    attempts: 0,
    transaction_hash: null,
    block_number: null,
    error_code: null,
    error_message: null,
    from_block: fromBlock,
    due_at: 0,
    deadline: 0,
  };
}

export function paymentRow(claim: Claim, payment: Payment, relayer: Address, fromBlock: number): JobRow {
  const { id, fingerprint, identifier, token, payee, amount } = claim;
  const { payer, deadline, redeemer, job } = payment;
  return {
    ...stepRow(id, job, redeemer ?? relayer, fromBlock),
    status: "verified",
    fingerprint,
    identifier: identifier === undefined ? null : identifierKey(identifier, payer, payee),
    payer,
    token,
    payee,
    amount: amount.toString(),
    budgets: budgetsOf(claim, payment).join(" "),
    held_before: NEVER,
    pinned: redeemer === undefined ? 0 : 1,
    deadline: deadline === undefined || deadline > NEVER ? NEVER : Number(deadline),
  };
}
