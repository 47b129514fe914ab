import { sql } from "kysely";
import { expect, it } from "vitest";
import { describeDatabases } from "../support/databases.js";
import { alice, bob, carol, lastOf, outcome, passOn, policyOf, principal, serve, stranger } from "./support.js";

const LIMIT = 10_000;

describeDatabases("what one requester can make the gateway remember", (databases) => {
  async function start() {
    const database = await databases.open();
    const served = await serve(database, { policy: policyOf({ requesters: "anyone", reusable: true }) });
    /** Copies a table's one row until there are `LIMIT`, with the `unique` columns changed. */
    async function fill(table, unique) {
      const { rows } = await sql`select * from ${sql.table(table)}`.execute(database.kysely);
      const columns = Object.keys(rows[0]);
      const values = columns.map((name) => (unique.includes(name) ? sql`'copy' || n` : sql.ref(name)));
      await sql`
        with recursive copies(n) as (select 2 union all select n + 1 from copies where n < ${sql.lit(LIMIT)})
        insert into ${sql.table(table)} (${sql.join(columns.map((name) => sql.ref(name)))})
        select ${sql.join(values)} from ${sql.table(table)}, copies`.execute(database.kysely);
    }
    const count = async (table) => (await sql`select 1 from ${sql.table(table)}`.execute(database.kysely)).rows.length;
    return { ...served, fill, count };
  }

  it("is so many certificates, until they expire", async () => {
    const { gateway, negotiate, fill, time } = await start();
    await negotiate();
    await fill("gateway_certificates", ["fingerprint", "offer_nonce"]);
    await expect(negotiate()).rejects.toThrow(/10000 certificates for this key/);
    expect(await outcome(() => negotiate(bob))).toBe("ok");
    time.now += 4201;
    await gateway.sweep();
    expect(await outcome(() => negotiate())).toBe("ok");
  });

  it("is so many spent certificates, which stops neither its own nor another's", async () => {
    const { gateway, negotiate, use, fill, count, time } = await start();
    const [ours, theirs] = [(await negotiate()).chain, (await negotiate(stranger)).chain];
    const useOnce = async (chain, holder) => use(await passOn(chain, holder, bob, { reusable: false }), bob);
    expect(await useOnce(ours, alice)).toBe("ok");
    await fill("gateway_spends", ["nonce"]);
    expect([await useOnce(ours, alice), await useOnce(theirs, stranger)]).toEqual(["POLICY_VIOLATION", "ok"]);
    expect([await use(ours), await use(await passOn(ours, alice, bob), bob)]).toEqual(["ok", "ok"]);
    time.now += 4801;
    await gateway.sweep();
    expect(await count("gateway_spends")).toBe(0);
  });

  it("is so many revocations at each depth, so that whoever fills one can still be revoked", async () => {
    const { negotiate, revoke, use, fill } = await start();
    const bobs = await passOn((await negotiate()).chain, alice, bob);
    const [first, second] = [await passOn(bobs, bob, carol), await passOn(bobs, bob, carol)];
    const end = (who, chain) => revoke(who, lastOf(chain), chain);
    await end(bob, first);
    await fill("gateway_revocations", ["fingerprint"]);
    expect([await end(bob, second), await end(bob, first)]).toEqual(["POLICY_VIOLATION", "ok"]);
    expect([await end(principal, second), await end(alice, bobs)]).toEqual(["ok", "ok"]);
    expect(await use(bobs, bob)).toBe("CERT_REVOKED");
  });
});
