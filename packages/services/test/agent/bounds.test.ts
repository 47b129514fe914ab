import { GENESIS_HASH, signMessage } from "@procura/sdk/identity";
import { randomBase64 } from "@procura/sdk/internal/identity";
import { sql } from "kysely";
import { describe, expect, it, vi } from "vitest";
import { describeDatabases } from "../support/databases.js";
import { audit, identityOf, NOW, network, party, peer, post } from "./support.js";

// Stores that a test can fill. The one that holds a nonce for two minutes has room for a little more.
vi.mock("../../src/store/nonces.js", async (original) => {
  const { openNonceStore } = await original();
  const capacityOf = ({ scope }) => (scope === "challenges" ? 4 : 1);
  return { openNonceStore: (db, options) => openNonceStore(db, { ...options, capacity: capacityOf(options) }) };
});

const unsigned = (name) => ({ name, secret: "s", unsigned: true });
const rowsOf = async ({ database }, table) =>
  (await sql`select 1 from ${sql.table(table)}`.execute(database.kysely)).rows.length;

describe("a busy caller", () => {
  it("leaves nothing behind with SYN, and so shuts nobody out", async () => {
    const net = network();
    const [alice, bob] = [await net.start("alice"), await net.start("bob", { peers: [peer("alice")] })];
    const syn = { type: "SYN", from: "alice", cold_address: alice.coldAddress };
    for (let sent = 0; sent < 5; sent++) {
      expect(await post(bob, { ...syn, syn_nonce_b64: randomBase64(32) })).toMatchObject({ status: "CHALLENGE" });
    }
    expect([await rowsOf(bob, "nonces"), await rowsOf(bob, "agent_challenges")]).toEqual([0, 0]);
    expect(await alice.connect(peer("bob"))).toMatchObject({ handshake: "mutual" });
  });

  it("shuts nobody out with handshakes and messages, and opens no replay", async () => {
    const net = network();
    const bob = await net.start("bob", { strangers: true });
    const fromCarol = await (await net.start("carol")).connect(peer("bob"));
    for (const content of [1, 2]) await fromCarol.send(content);

    const posted = [];
    net.route = async (request) => {
      posted.push(await request.clone().text());
      return net.direct(request);
    };
    await (await (await net.start("alice")).connect(peer("bob"))).send(3);
    expect(bob.heard()).toEqual([1, 2, 3]);
    const [, , auth, message] = posted;
    net.clock.now += 60;
    expect(await post(bob, auth)).toMatchObject({ error: "no_pending_challenge" });
    expect(await post(bob, message)).toMatchObject({ error: "message_replayed" });
  });
});

describeDatabases("two processes of one agent", (databases) => {
  async function twins(peers) {
    const [net, location] = [network(), await databases.location()];
    const start = async () => net.start("bob", { peers, database: await databases.open(location) });
    return { net, both: [await start(), await start()] };
  }

  it("each take the other's challenge, and none that was altered or issued elsewhere", async () => {
    const { net, both } = await twins([peer("alice")]);
    const alice = await net.start("alice");
    const connect = (challenger, alter = (nonce) => nonce) => {
      net.route = async (request) => {
        const text = await request.clone().text();
        if (!text.includes('"type":"SYN"')) return both[1].fetch(request);
        const challenge = await post(challenger, text);
        const nonce_b64 = alter(Buffer.from(challenge.nonce_b64, "base64")).toString("base64");
        return Response.json({ ...challenge, nonce_b64 });
      };
      return alice.connect(peer("bob")).then(
        ({ handshake }) => handshake,
        ({ details }) => details.code,
      );
    };
    expect(await connect(both[0])).toBe("mutual");
    expect(await connect(both[0], (nonce) => nonce.fill(1, 0, 1))).toBe("no_pending_challenge");
    expect(await connect(await net.start("bob"))).toBe("no_pending_challenge");
  });

  it("deliver once what comes to both under one idempotency key, and forget the key after a day", async () => {
    const { net, both } = await twins([unsigned("alice")]);
    const message = { sender: "alice", message: "pay", idempotency_key: "k" };
    const answers = await Promise.all([...both, ...both].map((bob) => post(bob, message, "s")));
    expect(answers.map(({ code }) => code)).toEqual([200, 200, 200, 200]);
    expect(both.flatMap((bob) => bob.heard())).toEqual(["pay"]);
    expect(await audit(both[0])).toMatchObject({ received: 1 });

    net.clock.now += 2 * 86_400;
    const identity = await identityOf("bob", { validFrom: net.clock.now });
    const later = await net.start("bob", { peers: [unsigned("alice")], database: both[0].database, identity });
    await post(later, { ...message, idempotency_key: "other" }, "s");
    expect(await rowsOf(later, "agent_marks")).toBe(1);
    await post(later, message, "s");
    expect(later.heard()).toEqual(["pay", "pay"]);
  });

  it("take a message that was not logged the first time that it came", async () => {
    const { both } = await twins([peer("alice")]);
    const alice = await identityOf("alice");
    const say = (content, previousHash) => signMessage(alice, { to: party("bob"), content, previousHash, at: NOW });
    const first = say(1, GENESIS_HASH);
    const second = say(2, JSON.parse(first).merkle_hash);
    expect(await post(both[0], second)).toMatchObject({ error: "chain_broken" });
    for (const text of [first, second]) expect(await post(both[1], text)).toMatchObject({ code: 200 });
    expect(both[1].heard()).toEqual([1, 2]);
  });
});
