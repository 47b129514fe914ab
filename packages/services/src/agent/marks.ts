// What a conversation takes only once. A mark is written with its log entry, so a message that failed can be sent
// again, and no peer can use up room that another needs.
import { FRESHNESS } from "@procura/sdk/internal/identity";
import type { Kysely } from "kysely";
import type { Tables } from "./tables.js";

/** A message's digest or idempotency key, and the first second at which it may be taken again. */
export type Mark = Readonly<{ id: string; expiresAt: number }>;

type Scope = { conversation: string; now: number };

export async function isMarked(db: Kysely<Tables>, { conversation, now }: Scope, { id }: Mark): Promise<boolean> {
  const row = await db
    .selectFrom("agent_marks")
    .select("expires_at")
    .where("conversation", "=", conversation)
    .where("id", "=", id)
    .executeTakeFirst();
  return row !== undefined && row.expires_at > now;
}

export async function addMark(db: Kysely<Tables>, { conversation, now }: Scope, mark: Mark): Promise<void> {
  const expiry = { expires_at: Math.ceil(mark.expiresAt) };
  await db
    .deleteFrom("agent_marks")
    .where("conversation", "=", conversation)
    // Late, for a process whose clock is behind or that has waited for the log.
    .where("expires_at", "<", Math.floor(now) - FRESHNESS)
    .execute();
  await db
    .insertInto("agent_marks")
    .values({ conversation, id: mark.id, ...expiry })
    .onConflict((row) => row.columns(["conversation", "id"]).doUpdateSet(expiry))
    .execute();
}
