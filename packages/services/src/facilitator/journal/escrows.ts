import type { Hex } from "viem";
import type { Store, Tables } from "./tables.js";

export type WatchedEscrow = Tables["facilitator_escrows"];

/** The escrows that were opened here and are not known to have closed. */
export class Escrows {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  async has(id: Hex): Promise<boolean> {
    const escrows = this.#store.db.selectFrom("facilitator_escrows").select("id");
    return (await escrows.where("id", "=", id).executeTakeFirst()) !== undefined;
  }

  toCheck(now: number, limit: number): Promise<WatchedEscrow[]> {
    const escrows = this.#store.db.selectFrom("facilitator_escrows").selectAll();
    return escrows.where("check_at", "<=", now).orderBy("check_at").limit(limit).execute();
  }

  /** Does nothing if a check was asked for since `toCheck` gave this row. */
  async checkAt({ id, check_at }: WatchedEscrow, time: number): Promise<void> {
    await this.#store.write((db) =>
      db
        .updateTable("facilitator_escrows")
        .set({ check_at: time })
        .where("id", "=", id)
        .where("check_at", "=", check_at)
        .execute(),
    );
  }

  async forget(id: Hex): Promise<void> {
    await this.#store.write((db) => db.deleteFrom("facilitator_escrows").where("id", "=", id).execute());
  }
}
