import type { CreateTableBuilder, Kysely } from "kysely";
import type { Address, Hex } from "viem";
import type { Migration } from "../../store/internal.js";

/** `tower` is a watchtower's name, chain and manager; `scope` is that and one owner. */
export type Tables = {
  /** Where an owner's alerts begin. Pruning moves it on. */
  watch_owners: { scope: string; first_block: number; alert_block: number; alert_time: number };
  /** Blocks up to which everything was read. The newest is the cursor; the oldest, the floor, has no hash and always holds. */
  watch_checkpoints: { scope: string; block: number; time: number; hash: Hex | null; account: string };
  /** `ended_at` is when pruning first found it expired or revoked. */
  watch_delegations: { scope: string; block: number; hash: Hex; ended_at: number | null };
  watch_payments: { scope: string; block: number; key: string; root: string; time: number };
  /** With the block of the first payment. */
  watch_payees: { scope: string; block: number; payee: Address };
  /** What a delegation had spent of a token in a day, as of each block. */
  watch_totals: { scope: string; block: number; time: number; counter: string; spent: string };
  /** Never rewound: an alert is raised once, whatever becomes of its block. */
  watch_alerts: { tower: string; id: string; scope: string; sequence: number; repeats_until: number; body: string };
  /** What has not been delivered yet. */
  watch_outbox: { tower: string; channel: string; id: string; sequence: number; attempts: number; due_at: number };
  /** Revocations that an alert has called for. */
  watch_triggers: { tower: string; revocation: string; alert_id: string };
};

/** The tables that mirror the chain, and lose their newest rows in a reorg. */
export const CHAIN_TABLES = [
  "watch_checkpoints",
  "watch_delegations",
  "watch_payments",
  "watch_payees",
  "watch_totals",
] as const;

type Columns = Record<string, "text" | "bigint">;

function table(db: Kysely<unknown>, name: string, key: Columns, others: Columns): CreateTableBuilder<string, string> {
  let builder: CreateTableBuilder<string, string> = db.schema.createTable(name);
  for (const [column, type] of Object.entries({ ...key, ...others })) {
    builder = builder.addColumn(column, type, (definition) => definition.notNull());
  }
  return builder.addPrimaryKeyConstraint(`${name}_key`, Object.keys(key));
}

export const MIGRATIONS: readonly Migration[] = [
  async (db) => {
    const [text, bigint] = ["text", "bigint"] as const;
    const tables = [
      table(db, "watch_owners", { scope: text }, { first_block: bigint, alert_block: bigint, alert_time: bigint }),
      table(db, "watch_checkpoints", { scope: text, block: bigint }, { time: bigint, account: text }).addColumn(
        "hash",
        text,
      ),
      table(db, "watch_delegations", { scope: text, hash: text }, { block: bigint }).addColumn("ended_at", bigint),
      table(db, "watch_payments", { scope: text, key: text }, { block: bigint, root: text, time: bigint }),
      table(db, "watch_payees", { scope: text, payee: text }, { block: bigint }),
      table(db, "watch_totals", { scope: text, counter: text, block: bigint }, { time: bigint, spent: text }),
      table(
        db,
        "watch_alerts",
        { tower: text, id: text },
        { scope: text, sequence: bigint, repeats_until: bigint, body: text },
      ),
      table(
        db,
        "watch_outbox",
        { tower: text, channel: text, id: text },
        { sequence: bigint, attempts: bigint, due_at: bigint },
      ),
      table(db, "watch_triggers", { tower: text, revocation: text }, { alert_id: text }),
    ];
    for (const builder of tables) await builder.execute();

    const index = (on: string, columns: string[]): Promise<void> =>
      db.schema.createIndex(`${on}_by_${columns[1]}`).on(on).columns(columns).execute();
    await index("watch_payments", ["scope", "root", "time"]);
    await index("watch_alerts", ["tower", "sequence"]);
  },
];
