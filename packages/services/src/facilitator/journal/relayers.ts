import type { Address } from "viem";
import type { Settings } from "../settings.js";
import { NEVER, type Store } from "./tables.js";

/** Which instances share the journal, known by their relayers' addresses. */
export class Relayers {
  readonly #store: Store;
  readonly #self: Address;
  readonly #takeoverMs: number;

  constructor(store: Store, self: Address, { takeoverSeconds }: Settings) {
    this.#store = store;
    this.#self = self;
    this.#takeoverMs = Math.ceil(takeoverSeconds * 1000);
  }

  async heartbeat(): Promise<void> {
    const seen = { seen_at_ms: Date.now() };
    await this.#store.write((db) =>
      db
        .insertInto("facilitator_relayers")
        .values({ address: this.#self, ...seen })
        .onConflict((conflict) => conflict.column("address").doUpdateSet(seen))
        .execute(),
    );
  }

  /** This instance's relayer, then the others that were heard from lately. */
  async live(): Promise<Address[]> {
    const others = await this.#store.db
      .selectFrom("facilitator_relayers")
      .select("address")
      .where("seen_at_ms", ">", Date.now() - this.#takeoverMs)
      .where("address", "!=", this.#self)
      .orderBy("address")
      .execute();
    return [this.#self, ...others.map(({ address }) => address)];
  }

  /**
   * Takes over the unfinished jobs of instances that have gone silent, and returns how many. A job that only one
   * relayer can send stays where it is; that covers every chain of delegations, which could be redeemed twice.
   */
  async takeOver(): Promise<number> {
    const silentSince = Date.now() - this.#takeoverMs;
    return this.#store.write(async (db) => {
      const silent = await db
        .selectFrom("facilitator_relayers")
        .select("address")
        .where("seen_at_ms", "<=", silentSince)
        .where("address", "!=", this.#self)
        .execute();
      if (silent.length === 0) return 0;
      const { numUpdatedRows } = await db
        .updateTable("facilitator_jobs")
        .set({ status: "queued", relayer: this.#self, nonce: null, held_before: NEVER })
        .where("status", "in", ["queued", "sent"])
        .where(
          "relayer",
          "in",
          silent.map(({ address }) => address),
        )
        .where("pinned", "=", 0)
        .executeTakeFirstOrThrow();
      return Number(numUpdatedRows);
    });
  }
}
