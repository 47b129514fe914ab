import type { Deployment } from "@procura/sdk";
import type { Kysely } from "kysely";
import type { Address } from "viem";
import type { Database } from "../../store/index.js";
import { migrate } from "../../store/internal.js";
import { type Alert, type Finding, toAlert } from "../alert.js";
import { Ledger } from "./ledger.js";
import { Outbox } from "./outbox.js";
import { MIGRATIONS, type Tables } from "./tables.js";

export type StoreOptions = {
  name: string;
  deployment: Deployment;
  /** The outboxes into which each new alert goes. */
  channels: readonly string[];
  /** The ids of the revocations that a finding calls for. */
  revocationsFor(owner: Address, finding: Finding): string[];
};

/** Records a finding, unless it has been before. */
export type Raise = (finding: Finding) => Promise<void>;

/** One watchtower's tables. */
export class Store {
  readonly #database: Database;
  readonly #db: Kysely<Tables>;
  readonly #options: StoreOptions;
  readonly #tower: string;

  static async open(database: Database, options: StoreOptions): Promise<Store> {
    return new Store(database, await migrate<Tables>(database, "watchtower", MIGRATIONS), options);
  }

  private constructor(database: Database, db: Kysely<Tables>, options: StoreOptions) {
    this.#database = database;
    this.#db = db;
    this.#options = options;
    const { chainId, contracts } = options.deployment;
    this.#tower = `${options.name}:${chainId}:${contracts.WalletDelegate.toLowerCase()}`;
  }

  /** For reading, outside `write`. */
  ledger(owner: Address): Ledger {
    return new Ledger(this.#db, this.#scopeOf(owner));
  }

  outbox(channel: string): Outbox {
    return new Outbox(this.#db, this.#tower, channel);
  }

  /** The cursor, the alerts and all that must follow from them change together or not at all. */
  write<T>(owner: Address, work: (ledger: Ledger, raise: Raise) => Promise<T>): Promise<T> {
    return this.#db.transaction().execute(async (db) => {
      await this.#database.lock(db, `watchtower:${this.#tower}`);
      return work(new Ledger(db, this.#scopeOf(owner)), (finding) => this.#raise(db, owner, finding));
    });
  }

  /** The id of the alert that called for each revocation that is due. */
  async listTriggers(): Promise<Map<string, Alert["id"]>> {
    const rows = await this.#db.selectFrom("watch_triggers").selectAll().where("tower", "=", this.#tower).execute();
    return new Map(rows.map((row) => [row.revocation, row.alert_id]));
  }

  #scopeOf(owner: Address): string {
    return `${this.#tower}:${owner}`;
  }

  async #raise(db: Kysely<Tables>, owner: Address, finding: Finding): Promise<void> {
    const tower = this.#tower;
    const alert = toAlert(this.#options.deployment, owner, finding);
    const { id } = alert;
    const { last } = await db
      .selectFrom("watch_alerts")
      .select((row) => row.fn.max<number | null>("sequence").as("last"))
      .where("tower", "=", tower)
      .executeTakeFirstOrThrow();
    const sequence = (last ?? 0) + 1;
    const retention = {
      scope: this.#scopeOf(owner),
      repeats_until: Math.max(alert.timestamp, finding.repeatsUntil ?? 0),
    };
    const added = await db
      .insertInto("watch_alerts")
      .values({ tower, id, sequence, ...retention, body: JSON.stringify(alert) })
      .onConflict((conflict) => conflict.doNothing())
      .returning("id")
      .executeTakeFirst();
    for (const channel of added === undefined ? [] : this.#options.channels) {
      await db.insertInto("watch_outbox").values({ tower, channel, id, sequence, attempts: 0, due_at: 0 }).execute();
    }
    // Also for a finding that is known: after a reorg, another agent can be the one that pays a new payee.
    for (const revocation of this.#options.revocationsFor(owner, finding)) {
      await db
        .insertInto("watch_triggers")
        .values({ tower, revocation, alert_id: id })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    }
  }
}
