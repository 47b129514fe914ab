import type { Kysely } from "kysely";
import type { Tables } from "./tables.js";

export type Letter = { id: string; body: string; attempts: number };

const PAGE = 100;

/** The alerts that one channel has yet to take. */
export class Outbox {
  readonly #db: Kysely<Tables>;
  readonly #key: { tower: string; channel: string };

  constructor(db: Kysely<Tables>, tower: string, channel: string) {
    this.#db = db;
    this.#key = { tower, channel };
  }

  /** Those tried least come first, so that an alert which the receiver keeps refusing holds up no other. */
  listDue(now: number): Promise<Letter[]> {
    return this.#db
      .selectFrom("watch_outbox as outbox")
      .innerJoin("watch_alerts as alerts", (join) =>
        join.onRef("alerts.tower", "=", "outbox.tower").onRef("alerts.id", "=", "outbox.id"),
      )
      .select(["outbox.id", "body", "attempts"])
      .where("outbox.tower", "=", this.#key.tower)
      .where("channel", "=", this.#key.channel)
      .where("due_at", "<=", now)
      .orderBy("attempts")
      .orderBy("outbox.sequence")
      .limit(PAGE)
      .execute();
  }

  /** Counts an attempt and sets the time of the next. False if another instance was first. */
  async claim({ id, attempts }: Letter, dueAt: number): Promise<boolean> {
    const { numUpdatedRows } = await this.#db
      .updateTable("watch_outbox")
      .set({ attempts: attempts + 1, due_at: dueAt })
      .where((row) => row.and({ ...this.#key, id, attempts }))
      .executeTakeFirstOrThrow();
    return numUpdatedRows > 0n;
  }

  async remove({ id }: Letter): Promise<void> {
    await this.#db
      .deleteFrom("watch_outbox")
      .where((row) => row.and({ ...this.#key, id }))
      .execute();
  }

  async count(): Promise<number> {
    const { count } = await this.#db
      .selectFrom("watch_outbox")
      .select((row) => row.fn.countAll<number>().as("count"))
      .where((row) => row.and(this.#key))
      .executeTakeFirstOrThrow();
    return count;
  }
}
