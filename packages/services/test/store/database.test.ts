import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import { sql } from "kysely";
import { describe, expect, it } from "vitest";
import { openDatabase } from "../../src/store/index.js";
import { migrate } from "../../src/store/internal.js";
import { describeDatabases, postgresUrl } from "../support/databases.js";
import { scratchFolder } from "../support/scratch.js";

const createItems = (db) =>
  db.schema
    .createTable("items")
    .addColumn("id", "text", (column) => column.primaryKey())
    .addColumn("size", "bigint")
    .addColumn("data", "bytea")
    .execute();
const addRow = (id) => (db) => db.insertInto("items").values({ id, size: 0 }).execute();
const ids = async (db) => (await db.selectFrom("items").select("id").orderBy("id").execute()).map(({ id }) => id);

describeDatabases("a database", ({ open, location }) => {
  it("returns text, integers and bytes unchanged", async () => {
    const db = await migrate(await open(), "items", [createItems]);
    const rows = [
      { id: "'; drop table items; --", size: 2n ** 63n - 1n, data: Buffer.of(0, 255) },
      { id: "é", size: 1_800_000_000, data: Buffer.of() },
      { id: "ü", size: null, data: null },
    ];
    await db.insertInto("items").values(rows).execute();
    expect(await db.selectFrom("items").selectAll().orderBy("id").limit(5).execute()).toEqual(rows);
  });

  it("carries on after a failed write", async () => {
    const db = await migrate(await open(), "items", [createItems, addRow("a")]);
    const insert = (id) => db.insertInto("items").values({ id }).returning("id").execute();
    await expect(insert("a")).rejects.toThrow(/unique/i);
    await expect(addRow("a")(db)).rejects.toThrow(/unique/i);
    await expect(
      db
        .insertInto("items")
        .values({ id: "c", size: 2n ** 63n })
        .execute(),
    ).rejects.toThrow();
    expect(await insert("b")).toEqual([{ id: "b" }]);
    await addRow("c")(db);
    expect(await ids(db)).toEqual(["a", "b", "c"]);
  });

  it("refuses queries once it is closed", async () => {
    const database = await open();
    await database.close();
    await expect(sql`select 1`.execute(database.kysely)).rejects.toThrow();
  });

  it("loses no update between instances that hold a lock", async () => {
    const at = await location();
    const instances = [await open(at), await open(at)];
    const db = await migrate(instances[0], "items", [createItems, addRow("a")]);
    const increment = (database) =>
      database.kysely.transaction().execute(async (transaction) => {
        await database.lock(transaction, "a");
        const { size } = await transaction.selectFrom("items").select("size").executeTakeFirst();
        await sleep(1);
        await transaction
          .updateTable("items")
          .set({ size: size + 1 })
          .execute();
      });
    await Promise.all(Array.from({ length: 20 }, (_, turn) => increment(instances[turn % 2])));
    expect(await db.selectFrom("items").select("size").execute()).toEqual([{ size: 20 }]);
  });

  it("runs each migration once, also when instances start together", async () => {
    const at = await location();
    const start = async (migrations) => migrate(await open(at), "items", migrations);
    await Promise.all([1, 2, 3, 4].map(() => start([createItems, addRow("a")])));
    expect(await ids(await start([createItems, addRow("a"), addRow("b")]))).toEqual(["a", "b"]);
  });

  it("undoes an upgrade that fails", async () => {
    const database = await open();
    await migrate(database, "items", [createItems]);
    await expect(migrate(database, "items", [createItems, addRow("a"), addRow("a")])).rejects.toThrow(/unique/i);
    expect(await ids(await migrate(database, "items", [createItems]))).toEqual([]);
  });

  it("refuses a feature's tables from a newer release, and only those", async () => {
    const database = await open();
    await migrate(database, "items", [createItems, addRow("a")]);
    await expect(migrate(database, "items", [createItems])).rejects.toMatchObject({ code: "DATABASE_TOO_NEW" });
    expect(await ids(await migrate(database, "other", [addRow("b")]))).toEqual(["a", "b"]);
  });
});

describe("openDatabase", () => {
  it("makes a private, durable SQLite file", async () => {
    const path = join(scratchFolder(), "new", "state.db");
    const database = await openDatabase(path);
    await migrate(database, "items", [createItems]);
    const { rows } = await sql`select * from pragma_journal_mode, pragma_synchronous`.execute(database.kysely);
    expect(rows).toEqual([{ journal_mode: "wal", synchronous: 2 }]);
    expect([path, `${path}-wal`].map((file) => statSync(file).mode & 0o777)).toEqual([0o600, 0o600]);
    await database.close();
  });

  it("keeps databases in memory apart", async () => {
    for (const id of ["a", "b"]) {
      const database = await openDatabase(":memory:");
      expect(await ids(await migrate(database, "items", [createItems, addRow(id)]))).toEqual([id]);
      await database.close();
    }
  });

  it("names a path that is not a database", async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, "notes.txt"), "not a database, but long enough to be read as one".repeat(10));
    for (const path of [folder, join(folder, "notes.txt")]) {
      const error = { code: "DATABASE_UNAVAILABLE", kind: "input", message: expect.stringContaining(path) };
      await expect(openDatabase(path)).rejects.toMatchObject(error);
    }
  });

  it.each([
    "postgres://me:hunter2/x@127.0.0.1/db",
    "postgres://me:1/hunter2@127.0.0.1/db",
    "postgres:me:hunter2@127.0.0.1/db",
    "mysql://me:hunter2@127.0.0.1/db",
    "host=127.0.0.1 password=hunter2",
    "",
  ])("refuses %j without showing a password", async (location) => {
    const error = await openDatabase(location).catch((thrown) => thrown);
    expect(error.code).toBe("DATABASE_LOCATION_INVALID");
    expect(inspect(error)).not.toContain("hunter2");
  });

  it("shows no password when PostgreSQL is not there", async () => {
    const error = await openDatabase(`postgres://me:hunter2@localhost/db?host=${scratchFolder()}`).catch(
      (thrown) => thrown,
    );
    expect(error).toMatchObject({ code: "DATABASE_UNAVAILABLE", kind: "unavailable" });
    expect(inspect(error)).not.toContain("hunter2");
  });

  it.skipIf(!postgresUrl)("survives the loss of a PostgreSQL connection", async () => {
    const { kysely, close } = await openDatabase(postgresUrl);
    const cutOff = (transaction) => sql`select pg_terminate_backend(pg_backend_pid())`.execute(transaction);
    await expect(kysely.transaction().execute(cutOff)).rejects.toThrow();
    expect((await sql`select 1 as one`.execute(kysely)).rows).toEqual([{ one: 1 }]);
    await close();
  });
});
