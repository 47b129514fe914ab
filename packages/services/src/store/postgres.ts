import { type Dialect, PostgresDialect } from "kysely";
import pg from "pg";
import { narrowInteger } from "./integers.js";

const CONNECT_TIMEOUT_MS = 10_000;

export function postgresDialect(url: string): Dialect {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, (text) => narrowInteger(BigInt(text)));
  const pool = new pg.Pool({
    connectionString: url,
    types,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
  });
  // A lost connection fails its query and is replaced; without these listeners it would also end the process.
  pool.on("error", () => {});
  pool.on("connect", (client) => client.on("error", () => {}));
  return new PostgresDialect({ pool });
}
