import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { sql } from "kysely";
import { describe, onTestFinished } from "vitest";
import { type Database, openDatabase } from "../../src/store/index.js";
import { scratchFolder } from "./scratch.js";

/** Call these inside a test or `beforeEach`: what they make is closed and removed when that test ends. */
export type TestDatabases = {
  dialect: Database["dialect"];
  /** The location of a new, empty database. */
  location(): Promise<string>;
  /** Opens a new, empty database; or `location`, as a second instance or after a restart. */
  open(location?: string): Promise<Database>;
};

export const postgresUrl = process.env.PROCURA_TEST_POSTGRES_URL;

/** Runs a suite on SQLite, and on PostgreSQL too under `.ci/with-postgres`. */
export function describeDatabases(title: string, suite: (databases: TestDatabases) => void): void {
  const sqliteFile = async () => join(scratchFolder(), "test.db");
  describe(`${title} on SQLite`, () => suite(testDatabases("sqlite", sqliteFile)));
  describe.skipIf(!postgresUrl)(`${title} on PostgreSQL`, () => suite(testDatabases("postgres", postgresSchema)));
}

function testDatabases(dialect: Database["dialect"], location: () => Promise<string>): TestDatabases {
  const open = async (existing?: string) => {
    const database = await openDatabase(existing ?? (await location()));
    onTestFinished(() => database.close());
    return database;
  };
  return { dialect, location, open };
}

async function postgresSchema(): Promise<string> {
  const url = new URL(postgresUrl ?? "");
  const admin = await openDatabase(url.href);
  const schema = `test_${randomBytes(8).toString("hex")}`;
  await admin.kysely.schema.createSchema(schema).execute();
  onTestFinished(async () => {
    await sql`drop schema ${sql.id(schema)} cascade`.execute(admin.kysely).finally(() => admin.close());
  });
  url.searchParams.set("options", `-csearch_path=${schema}`);
  return url.href;
}
