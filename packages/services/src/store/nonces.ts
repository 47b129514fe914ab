import { createHash } from "node:crypto";
import { type Clock, ProcuraError, systemClock } from "@procura/sdk/internal/light";
import type { Kysely } from "kysely";
import type { Database } from "./database.js";
import { type Migration, migrate } from "./migrations.js";

export type NonceStore = {
  /**
   * Uses a nonce up until `expiresAt` (Unix seconds, inclusive). Of all callers in all instances, one gets `true`. A
   * time in the past gets `false`. When full, the store throws `NONCE_STORE_FULL`: to forget would allow a replay.
   */
  use(nonce: string, expiresAt: number): Promise<boolean>;
  /** Whether the nonce is used and has not expired. */
  has(nonce: string): Promise<boolean>;
};

export type NonceStoreOptions = {
  /** Keeps one purpose's nonces and capacity apart from another's. */
  scope: string;
  /** The most unexpired nonces, a million by default. Each further instance can add a sixteenth. */
  capacity?: number;
  clock?: Clock;
};

type Tables = { nonces: { scope: string; digest: Buffer; expires_at: number } };

const PRUNE_INTERVAL = 60;
/** An expired nonce is kept this long, because an instance whose clock is behind still takes it for unexpired. */
const CLOCK_SKEW = 60;

const MIGRATIONS: readonly Migration[] = [
  async (db) => {
    await db.schema
      .createTable("nonces")
      .addColumn("scope", "text", (column) => column.notNull())
      .addColumn("digest", "bytea", (column) => column.notNull())
      .addColumn("expires_at", "bigint", (column) => column.notNull())
      .addPrimaryKeyConstraint("nonces_key", ["scope", "digest"])
      .execute();
    await db.schema.createIndex("nonces_by_expiry").on("nonces").columns(["scope", "expires_at"]).execute();
  },
];

/** A bounded record of what may be used only once. It prunes itself as it is used, and needs no closing. */
export async function openNonceStore(database: Database, options: NonceStoreOptions): Promise<NonceStore> {
  const { scope, capacity = 1_000_000, clock = systemClock } = options;
  return new SqlNonceStore(await migrate<Tables>(database, "nonces", MIGRATIONS), { scope, capacity, clock });
}

class SqlNonceStore implements NonceStore {
  readonly #db: Kysely<Tables>;
  readonly #options: Required<NonceStoreOptions>;
  /** How many nonces this instance may add before it counts again. Counting at every use would take linear time. */
  #allowance = 0;
  #inserting = 0;
  #full = false;
  #prunedAt = Number.NEGATIVE_INFINITY;
  #pruning: Promise<void> | undefined;

  constructor(db: Kysely<Tables>, options: Required<NonceStoreOptions>) {
    this.#db = db;
    this.#options = options;
  }

  async use(nonce: string, expiresAt: number): Promise<boolean> {
    const now = Math.floor(this.#options.clock());
    if (!(expiresAt >= now)) return false;
    while (this.#allowance <= 0 || now >= this.#prunedAt + PRUNE_INTERVAL) {
      if (this.#full && now <= this.#prunedAt) return this.#refuseAsFull(nonce);
      this.#pruning ??= this.#prune(now).finally(() => {
        this.#pruning = undefined;
      });
      await this.#pruning;
    }
    this.#allowance--;
    this.#inserting++;
    try {
      const fresh = await this.#insert(nonce, Math.min(Math.ceil(expiresAt), Number.MAX_SAFE_INTEGER), now);
      if (!fresh) this.#allowance++;
      return fresh;
    } finally {
      this.#inserting--;
    }
  }

  async has(nonce: string): Promise<boolean> {
    const row = await this.#db
      .selectFrom("nonces")
      .select("expires_at")
      .where("scope", "=", this.#options.scope)
      .where("digest", "=", digestOf(nonce))
      .executeTakeFirst();
    return row !== undefined && row.expires_at >= Math.floor(this.#options.clock());
  }

  async #insert(nonce: string, expiresAt: number, now: number): Promise<boolean> {
    const { numInsertedOrUpdatedRows } = await this.#db
      .insertInto("nonces")
      .values({ scope: this.#options.scope, digest: digestOf(nonce), expires_at: expiresAt })
      .onConflict((conflict) =>
        conflict
          .columns(["scope", "digest"])
          .doUpdateSet({ expires_at: expiresAt })
          .where("nonces.expires_at", "<", now),
      )
      .executeTakeFirstOrThrow();
    return numInsertedOrUpdatedRows === 1n;
  }

  async #prune(now: number): Promise<void> {
    const { scope, capacity } = this.#options;
    this.#allowance = 0;
    await this.#db
      .deleteFrom("nonces")
      .where("scope", "=", scope)
      .where("expires_at", "<", now - CLOCK_SKEW)
      .execute();
    const uncounted = this.#inserting;
    const { live } = await this.#db
      .selectFrom("nonces")
      .select((row) => row.fn.countAll<number>().as("live"))
      .where("scope", "=", scope)
      .where("expires_at", ">=", now)
      .executeTakeFirstOrThrow();
    this.#allowance = Math.min(capacity - live - uncounted, Math.ceil(capacity / 16));
    this.#full = live >= capacity;
    this.#prunedAt = now;
  }

  async #refuseAsFull(nonce: string): Promise<false> {
    if (await this.has(nonce)) return false;
    const message = `the store holds its limit of ${this.#options.capacity} nonces; try again when some have expired`;
    throw new ProcuraError("NONCE_STORE_FULL", message, { kind: "unavailable" });
  }
}

/** A digest gives every row the same size, whatever a stranger sends. */
function digestOf(nonce: string): Buffer {
  return createHash("sha256").update(nonce).digest();
}
