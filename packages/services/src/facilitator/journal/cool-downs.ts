import type { Job } from "../job.js";
import { padded } from "./rows.js";
import type { Db, JobRow } from "./tables.js";

type Parties = Pick<JobRow, "payer" | "payee">;

/**
 * A payment that passes its trial and fails on chain costs the relayer gas and its payer nothing, so that payer has to
 * wait. If the payee's code had a say, only the two together wait: a seller cannot shut its buyers out of other shops.
 */
export async function startCoolDown(db: Db, row: Parties & Pick<JobRow, "job">, endsAt: number): Promise<void> {
  const party = (JSON.parse(row.job) as Job).callsPayee ? pairOf(row) : row.payer;
  await db
    .insertInto("facilitator_cool_downs")
    .values({ party, ends_at: endsAt })
    .onConflict((conflict) => conflict.column("party").doUpdateSet({ ends_at: endsAt }))
    .execute();
}

/** Gives the function that tells how many seconds the payer of one of `rows` has yet to wait. */
export async function readCoolDowns(db: Db, rows: readonly Parties[], now: number): Promise<(row: Parties) => number> {
  const found = await db
    .selectFrom("facilitator_cool_downs")
    .selectAll()
    .where("party", "in", padded([...new Set(rows.flatMap((row) => [row.payer, pairOf(row)]))]))
    .execute();
  const waits = new Map(found.map(({ party, ends_at }) => [party, ends_at - now]));
  return (row) => Math.max(0, waits.get(row.payer) ?? 0, waits.get(pairOf(row)) ?? 0);
}

export async function pruneCoolDowns(db: Db, now: number): Promise<void> {
  await db.deleteFrom("facilitator_cool_downs").where("ends_at", "<=", now).execute();
}

function pairOf({ payer, payee }: Parties): string {
  return `${payer} ${payee}`;
}
