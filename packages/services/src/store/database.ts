import { createHash } from "node:crypto";
import { resolve } from "node:path";
import { inputError, ProcuraError, terminalSafe } from "@procura/sdk/internal/light";
import { type Dialect, Kysely, sql, type Transaction } from "kysely";

/**
 * An open database. Columns of type `text`, `integer`, `bigint` and `bytea` read the same on both dialects; an integer
 * is a `number` unless it is beyond 2^53.
 */
export type Database = {
  readonly dialect: "sqlite" | "postgres";
  /** Where it is, without a password: safe for logs. */
  readonly name: string;
  /** Untyped; `migrate` returns it typed with a feature's tables. */
  readonly kysely: Kysely<unknown>;
  /** Waits until no other transaction, in any instance, holds the lock `key`, and holds it until this one ends. */
  lock<Tables>(transaction: Transaction<Tables>, key: string): Promise<void>;
  close(): Promise<void>;
};

type Target = Pick<Database, "dialect" | "name"> & { connect(): Promise<Dialect> };

/** Opens a SQLite file (made if it is missing), `:memory:`, or a `postgres://` URL. */
export async function openDatabase(location: string): Promise<Database> {
  const { dialect, name, connect } = locate(location.trim());
  let kysely: Kysely<unknown> | undefined;
  try {
    kysely = new Kysely({ dialect: await connect() });
    await sql`select 1`.execute(kysely);
  } catch (error) {
    await kysely?.destroy().catch(() => {});
    // No `cause`: a driver's error can hold the connection string.
    const { message, code } = error as NodeJS.ErrnoException;
    const kind = dialect === "postgres" || error instanceof ProcuraError ? "unavailable" : "input";
    throw new ProcuraError("DATABASE_UNAVAILABLE", terminalSafe(`cannot open ${name}: ${message || code}`), { kind });
  }
  const open = kysely;
  // A SQLite transaction already excludes every other writer.
  const lock = dialect === "postgres" ? advisoryLock : async (): Promise<void> => {};
  return { dialect, name, kysely, lock, close: () => open.destroy() };
}

// Each driver is loaded only when it is used.
function locate(location: string): Target {
  if (/^postgres(ql)?:\/\//i.test(location)) {
    const connect = async (): Promise<Dialect> => (await import("./postgres.js")).postgresDialect(location);
    return { dialect: "postgres", name: describePostgres(location), connect };
  }
  if (location === "" || /:\/\/|^(file|postgres(ql)?):|\bpassword=/i.test(location)) {
    throw inputError("DATABASE_LOCATION_INVALID", "the database must be a file's path, :memory: or a postgres:// URL");
  }
  const path = location === ":memory:" ? location : resolve(location);
  return { dialect: "sqlite", name: path, connect: async () => (await import("./sqlite.js")).sqliteDialect(path) };
}

function describePostgres(location: string): string {
  const url = URL.canParse(location) ? new URL(location) : undefined;
  // A bare / ? or # in a password ends the authority early, and the password would be taken for the host or the path.
  if (
    url === undefined ||
    (url.username === "" && location.includes("@")) ||
    `${url.pathname}${url.hash}`.includes("@")
  ) {
    throw inputError("DATABASE_LOCATION_INVALID", "the postgres:// URL is malformed; percent-encode its password");
  }
  return `postgres://${url.host}${url.pathname}`;
}

async function advisoryLock<Tables>(transaction: Transaction<Tables>, key: string): Promise<void> {
  const id = createHash("sha256").update(`procura:${key}`).digest().readBigInt64BE();
  await sql`select pg_advisory_xact_lock(${id})`.execute(transaction);
}
