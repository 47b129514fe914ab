import { inputError } from "@procura/sdk/internal/light";
import type { Kysely } from "kysely";
import type { Database } from "./database.js";

/** One change to a feature's tables. Once released, it is never edited, moved or removed. */
export type Migration = (db: Kysely<unknown>, dialect: Database["dialect"]) => Promise<unknown>;

type Versions = { procura_versions: { feature: string; version: number } };

/**
 * Brings one feature's tables up to date, all or nothing, and returns the database typed with them. A feature's
 * version is the number of its migrations that have run. Instances that start together take turns.
 */
export async function migrate<Tables>(
  database: Database,
  feature: string,
  migrations: readonly Migration[],
): Promise<Kysely<Tables>> {
  await (database.kysely as Kysely<Versions>).transaction().execute(async (transaction) => {
    await database.lock(transaction, "migrations");
    const version = await storedVersion(transaction, feature);
    if (version > migrations.length) {
      const found = `${database.name} has version ${version} of the ${feature} tables`;
      throw inputError("DATABASE_TOO_NEW", `${found}, and this release knows ${migrations.length}; upgrade Procura`);
    }
    if (version === migrations.length) return;
    for (const migration of migrations.slice(version)) {
      await migration(transaction as unknown as Kysely<unknown>, database.dialect);
    }
    await transaction
      .insertInto("procura_versions")
      .values({ feature, version: migrations.length })
      .onConflict((conflict) => conflict.column("feature").doUpdateSet({ version: migrations.length }))
      .execute();
  });
  return database.kysely as Kysely<Tables>;
}

async function storedVersion(db: Kysely<Versions>, feature: string): Promise<number> {
  await db.schema
    .createTable("procura_versions")
    .ifNotExists()
    .addColumn("feature", "text", (column) => column.primaryKey())
    .addColumn("version", "integer", (column) => column.notNull())
    .execute();
  const row = await db
    .selectFrom("procura_versions")
    .select("version")
    .where("feature", "=", feature)
    .executeTakeFirst();
  return row?.version ?? 0;
}
