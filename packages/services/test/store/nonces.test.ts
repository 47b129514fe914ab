import { expect, it } from "vitest";
import { openNonceStore } from "../../src/store/internal.js";
import { describeDatabases } from "../support/databases.js";

describeDatabases("the nonce store", ({ open, location }) => {
  it("takes a nonce once until it expires, across a restart", async () => {
    let now = 100;
    const at = await location();
    const start = async (scope) => openNonceStore(await open(at), { scope, clock: () => now });
    expect(await (await start("a")).use("n\0", 110)).toBe(true);
    const store = await start("a");
    now = 110;
    expect([await store.has("n\0"), await store.use("n\0", 200)]).toEqual([true, false]);
    expect(await (await start("b")).use("n\0", 200)).toBe(true);
    now = 111;
    expect([await store.has("n\0"), await store.use("n\0", 110)]).toEqual([false, false]);
    expect(await store.use("n\0", 2 ** 64)).toBe(true);
  });

  it("gives each nonce to one of many callers in two instances", async () => {
    const at = await location();
    const start = async () => openNonceStore(await open(at), { scope: "a", clock: () => 0 });
    const stores = await Promise.all([start(), start()]);
    const winners = async (nonce) => {
      const verdicts = await Promise.all([...stores, ...stores].map((store) => store.use(nonce, 10)));
      return verdicts.filter(Boolean).length;
    };
    expect(await Promise.all([..."0123456789"].map(winners))).toEqual(Array(10).fill(1));
  });

  it("refuses when full, forgets nothing early, and prunes what has expired", async () => {
    let now = 0;
    const database = await open();
    const store = await openNonceStore(database, { scope: "a", capacity: 20, clock: () => now });
    const uses = Array.from({ length: 30 }, (_, nonce) => store.use(`${nonce}`, 10).catch(({ code }) => code));
    expect((await Promise.all(uses)).sort()).toEqual([...Array(10).fill("NONCE_STORE_FULL"), ...Array(20).fill(true)]);
    expect(await store.use("0", 10)).toBe(false);
    now = 11;
    expect(await store.use("room again", 20)).toBe(true);
    now = 100;
    await store.use("last", 200);
    expect(await database.kysely.selectFrom("nonces").select("expires_at").execute()).toEqual([{ expires_at: 200 }]);
  });
});
