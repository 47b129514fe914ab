import { startOfDay } from "@procura/sdk/internal";
import type { Kysely } from "kysely";
import type { Hex } from "viem";
import type { Tables } from "./tables.js";

export type Pruning = {
  /** The checkpoint that becomes the oldest. Nothing up to it is ever read again, so it can raise no alert again. */
  floor: { block: number; time: number };
  /** The time of the head, and whether each delegation had expired or was revoked by then. */
  now: number;
  delegations: readonly { hash: Hex; hasEnded: boolean }[];
  /** How far back `paymentRate` looks. */
  periodSeconds: number;
};

/** Drops one owner's rows that no rule, reorg or delivery can need once the floor stands. */
export async function prune(db: Kysely<Tables>, scope: string, pruning: Pruning): Promise<void> {
  const { block, time } = pruning.floor;
  await raiseFloor(db, scope, pruning);
  await dropDelegations(db, scope, pruning);
  await db
    .deleteFrom("watch_payments")
    .where("scope", "=", scope)
    .where("block", "<=", block)
    .where("time", "<=", time - pruning.periodSeconds)
    .execute();
  await db.deleteFrom("watch_totals").where("scope", "=", scope).where("time", "<", startOfDay(time)).execute();
  await db
    .deleteFrom("watch_alerts")
    .where("scope", "=", scope)
    .where("repeats_until", "<", time)
    .where("id", "not in", db.selectFrom("watch_outbox").select("id"))
    .execute();
}

async function raiseFloor(db: Kysely<Tables>, scope: string, { floor: { block, time } }: Pruning): Promise<void> {
  const owner = db.updateTable("watch_owners").where("scope", "=", scope);
  await owner.set({ first_block: block + 1 }).execute();
  await owner.set({ alert_time: time }).where("alert_time", "<", time).execute();
  await db.deleteFrom("watch_checkpoints").where("scope", "=", scope).where("block", "<", block).execute();
  await db
    .updateTable("watch_checkpoints")
    .set({ hash: null })
    .where((row) => row.and({ scope, block }))
    .execute();
}

/** A reorg can take a revocation back, so a delegation goes only if it had ended before the floor and still has. */
async function dropDelegations(db: Kysely<Tables>, scope: string, { floor, now, delegations }: Pruning): Promise<void> {
  for (const { hash, hasEnded } of delegations) {
    await db
      .updateTable("watch_delegations")
      .set({ ended_at: hasEnded ? now : null })
      .where((row) => row.and({ scope, hash }))
      .where("ended_at", hasEnded ? "is" : "is not", null)
      .execute();
  }
  await db.deleteFrom("watch_delegations").where("scope", "=", scope).where("ended_at", "<=", floor.time).execute();
}
