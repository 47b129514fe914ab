import { closeSync, mkdirSync, openSync } from "node:fs";
import { dirname } from "node:path";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { ProcuraError } from "@procura/sdk/internal/light";
import {
  type CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  type QueryResult,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from "kysely";
import Sqlite from "libsql";
import { narrowInteger } from "./integers.js";

const BUSY_TIMEOUT_MS = 30_000;
const CACHED_STATEMENTS = 256;
const QUERIES_PER_TURN = 256;
const WRITES = new Set(["InsertQueryNode", "UpdateQueryNode", "DeleteQueryNode"]);

type Prepared = { statement: Sqlite.Statement; returnsRows: boolean };

/**
 * Kysely's own SQLite driver does not fit: it defers the write lock, so that two processes can deadlock; it waits for
 * a lock by blocking the event loop; and it prepares every statement anew.
 */
export function sqliteDialect(path: string): Dialect {
  return {
    createDriver: () => new SqliteDriver(path),
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
}

/** One connection, lent to one query or transaction at a time, in order of arrival. */
class SqliteDriver implements Driver, DatabaseConnection {
  readonly #db: Sqlite.Database;
  readonly #statements = new Map<string, Prepared>();
  #queue: Promise<void> = Promise.resolve();
  #release = (): void => {};
  #queries = 0;

  constructor(path: string) {
    if (path !== ":memory:") createPrivately(path);
    this.#db = new Sqlite(path);
  }

  async init(): Promise<void> {
    // FULL syncs the log at each commit, so that a payment journalled before a power cut is there after it.
    const settings = "pragma journal_mode = wal; pragma synchronous = full; pragma foreign_keys = on";
    await whenNotBusy(() => this.#db.exec(settings));
  }

  async acquireConnection(): Promise<DatabaseConnection> {
    const turn = this.#queue;
    let release = (): void => {};
    this.#queue = new Promise((resolve) => {
      release = resolve;
    });
    await turn;
    this.#release = release;
    return this;
  }

  async releaseConnection(): Promise<void> {
    this.#release();
  }

  async beginTransaction(): Promise<void> {
    await whenNotBusy(() => this.#db.exec("begin immediate"));
  }

  async commitTransaction(): Promise<void> {
    this.#db.exec("commit");
  }

  async rollbackTransaction(): Promise<void> {
    // Some failures, such as a full disk, have rolled back already.
    if (this.#db.inTransaction) this.#db.exec("rollback");
  }

  async destroy(): Promise<void> {
    await this.acquireConnection();
    this.#statements.clear();
    this.#db.close();
    this.#release();
  }

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    // A long run of queries would starve the event loop, which is also what frees libsql's results.
    if (++this.#queries % QUERIES_PER_TURN === 0) await nextTurn();
    // libsql aborts the process when a closed database is used.
    if (!this.#db.open)
      throw new ProcuraError("DATABASE_UNAVAILABLE", "the database is closed", { kind: "unavailable" });
    if (this.#db.inTransaction) return this.#run(query);
    if (!WRITES.has(query.query.kind)) return whenNotBusy(() => this.#run(query));
    // A prepared write that meets a lock stays in progress and blocks later commits, so the lock is taken first.
    await this.beginTransaction();
    try {
      const result = this.#run<Row>(query);
      await this.commitTransaction();
      return result;
    } finally {
      await this.rollbackTransaction();
    }
  }

  /** The rows are read at once; page with `limit` where there are many. */
  async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    yield await this.executeQuery(query);
  }

  #run<Row>({ sql, parameters }: CompiledQuery): QueryResult<Row> {
    const { statement, returnsRows } = this.#prepare(sql);
    const values = parameters.map(toSqlite);
    if (returnsRows) return { rows: (statement.all(values) as Record<string, unknown>[]).map(fromSqlite) as Row[] };
    return { rows: [], numAffectedRows: BigInt(statement.run(values).changes) };
  }

  #prepare(sql: string): Prepared {
    let prepared = this.#statements.get(sql);
    if (prepared === undefined) {
      const statement = this.#db.prepare(sql).safeIntegers(true);
      prepared = { statement, returnsRows: statement.reader };
      if (this.#statements.size >= CACHED_STATEMENTS) this.#statements.clear();
      this.#statements.set(sql, prepared);
    }
    return prepared;
  }
}

/** SQLite gives its log files the database's mode. */
function createPrivately(path: string): void {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  try {
    // Only a new file is opened here: closing any descriptor drops this process's POSIX locks on the file.
    closeSync(openSync(path, "wx", 0o600));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
}

async function whenNotBusy<T>(attempt: () => T): Promise<T> {
  const deadline = performance.now() + BUSY_TIMEOUT_MS;
  for (let pause = 1; ; pause = Math.min(pause * 2, 20)) {
    try {
      return attempt();
    } catch (cause) {
      if (!String((cause as { code?: unknown }).code).startsWith("SQLITE_BUSY")) throw cause;
      if (performance.now() > deadline) {
        const message = `another process has kept the database locked for ${BUSY_TIMEOUT_MS / 1000} seconds`;
        throw new ProcuraError("DATABASE_UNAVAILABLE", message, { kind: "unavailable", cause });
      }
    }
    await sleep(pause);
  }
}

/** libsql binds every number as a float, and aborts the process on a type that it does not know. */
function toSqlite(value: unknown): unknown {
  if (value === null || typeof value === "string") return value;
  if (typeof value === "number") return Number.isSafeInteger(value) ? BigInt(value) : value;
  if (typeof value === "boolean") return BigInt(value);
  if (typeof value === "bigint" && BigInt.asIntN(64, value) === value) return value;
  if (value instanceof Uint8Array) return Buffer.from(value);
  throw new TypeError(`SQLite cannot store this ${typeof value}; use text, bytes or a number within 64 bits`);
}

function fromSqlite(row: Record<string, unknown>): Record<string, unknown> {
  for (const [column, value] of Object.entries(row)) {
    if (typeof value === "bigint") row[column] = narrowInteger(value);
    else if (value instanceof ArrayBuffer) row[column] = Buffer.from(value);
  }
  return row;
}
