import type { Database } from "@procura/services/store";
import { Option } from "commander";
import type { Context } from "../context.js";

export type DatabaseOptions = { database?: string };

const DEFAULT_FILE = "procura.db";

export function databaseOption(): Option {
  const description = `a SQLite file, :memory: or a postgres:// URL (default: PROCURA_DATABASE, or ${DEFAULT_FILE})`;
  return new Option("--database <location>", description);
}

/** Opens the database for `work`, and closes it afterwards. */
export async function withDatabase<T>(
  context: Context,
  options: DatabaseOptions,
  work: (database: Database) => Promise<T>,
): Promise<T> {
  const { openDatabase } = await import("@procura/services/store");
  const database = await openDatabase(options.database ?? (context.io.env.PROCURA_DATABASE || DEFAULT_FILE));
  try {
    return await work(database);
  } finally {
    await database.close();
  }
}
