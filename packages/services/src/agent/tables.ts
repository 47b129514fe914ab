import { canonicalJson, sha256 } from "@procura/sdk/internal/identity";
import type { ColumnDefinitionBuilder, Kysely } from "kysely";
import type { Database } from "../store/index.js";
import { type Migration, migrate } from "../store/internal.js";

/** Others' text is stored only as a digest or as ASCII JSON: PostgreSQL takes no NUL, and no key can grow large. */
export type Tables = {
  /** The highest nonce seen for a wallet's agent, in 78 digits so that text order is numeric order. */
  agent_nonces: { id: string; nonce: string };
  /** The strongest proof that a listed peer has given. */
  agent_pins: { id: string; cold_address: string | null; hot_key: string | null };
  /** The one challenge that an older peer has yet to answer. */
  agent_challenges: { id: string; nonce: string; expires_at: number };
  /** What an agent tags its mutual challenges with. */
  agent_challenge_keys: { id: string; secret: string };
  /** The digests and idempotency keys of the messages that a conversation has lately received. */
  agent_marks: { conversation: string; id: string; expires_at: number };
  agent_conversations: { id: string; parties: string; head: string };
  agent_log: { conversation: string; n: number; line: string };
  /** Messages that were sent, and that the peer is not yet known to have. */
  agent_drafts: { conversation: string; merkle_hash: string; message: string };
};

const key = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.primaryKey();
const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();

const MIGRATIONS: readonly Migration[] = [
  async ({ schema }) => {
    const tables = [
      schema.createTable("agent_nonces").addColumn("id", "text", key).addColumn("nonce", "text", required),
      schema
        .createTable("agent_pins")
        .addColumn("id", "text", key)
        .addColumn("cold_address", "text")
        .addColumn("hot_key", "text"),
      schema
        .createTable("agent_challenges")
        .addColumn("id", "text", key)
        .addColumn("nonce", "text", required)
        .addColumn("expires_at", "bigint", required),
      schema.createTable("agent_challenge_keys").addColumn("id", "text", key).addColumn("secret", "text", required),
      schema
        .createTable("agent_marks")
        .addColumn("conversation", "text", required)
        .addColumn("id", "text", required)
        .addColumn("expires_at", "bigint", required)
        .addPrimaryKeyConstraint("agent_marks_key", ["conversation", "id"]),
      schema
        .createTable("agent_conversations")
        .addColumn("id", "text", key)
        .addColumn("parties", "text", required)
        .addColumn("head", "text", required),
      schema
        .createTable("agent_log")
        .addColumn("conversation", "text", required)
        .addColumn("n", "bigint", required)
        .addColumn("line", "text", required)
        .addPrimaryKeyConstraint("agent_log_key", ["conversation", "n"]),
      schema
        .createTable("agent_drafts")
        .addColumn("conversation", "text", required)
        .addColumn("merkle_hash", "text", required)
        .addColumn("message", "text", required)
        .addPrimaryKeyConstraint("agent_drafts_key", ["conversation", "merkle_hash"]),
    ];
    for (const table of tables) await table.execute();
    await schema
      .createIndex("agent_marks_by_expiry")
      .on("agent_marks")
      .columns(["conversation", "expires_at"])
      .execute();
  },
];

export function openTables(database: Database): Promise<Kysely<Tables>> {
  return migrate<Tables>(database, "agent", MIGRATIONS);
}

/** The id of whatever these values name together. */
export function idOf(...values: unknown[]): string {
  return Buffer.from(sha256(canonicalJson(values))).toString("hex");
}
