import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { GENESIS_HASH, signMessage, signSessionRevocation } from "@procura/sdk/identity";
import { openIdentityStore, sendSessionRevocation } from "@procura/services/agent";
import { listen } from "@procura/services/http";
import { openDatabase } from "@procura/services/store";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { describeDatabases } from "../support/databases.js";
import { scratchFolder } from "../support/scratch.js";
import { audit, identityOf, logOf, NOW, network, outcome, party, peer, post, wallet } from "./support.js";

const coldAddresses = [wallet("alice").address, wallet("bob").address];

async function pair(forAlice = {}, forBob = {}) {
  const net = network();
  const alice = await net.start("alice", { peers: [peer("bob")], ...forAlice });
  const bob = await net.start("bob", { peers: [peer("alice")], ...forBob });
  return { net, alice, bob, toBob: await alice.connect("bob") };
}

const loseAnswers = (net) => async (request) => {
  await net.direct(request);
  throw new Error("connection reset");
};

describeDatabases("a conversation", (databases) => {
  it("runs both ways at once, and both logs verify against either party's checkpoint", async () => {
    const { alice, bob, toBob } = await pair(
      { database: await databases.open() },
      { database: await databases.open() },
    );
    const toAlice = await bob.connect("alice");
    const numbers = [1, 2, 3, 4, 5];
    await Promise.all(numbers.flatMap((n) => [toBob.send(n), toAlice.send(`\0é${n}`)]));
    const { checkpoint } = await toBob.send({ big: 2n ** 64n });

    expect(bob.heard()).toEqual([...numbers, { big: 2n ** 64n }]);
    expect(alice.inbox[0]).toMatchObject({ sender: party("bob"), content: "\0é1" });
    expect(await audit(alice, { coldAddresses, checkpoint })).toMatchObject({ entries: 11, sent: 6, received: 5 });
    expect(await audit(bob, { coldAddresses, checkpoint })).toMatchObject({ entries: 11, sent: 5, received: 6 });
  });

  it("is shared by two processes of one agent without forking its chain", async () => {
    const location = await databases.location();
    const { net, alice, bob, toBob } = await pair({ database: await databases.open(location) });
    const twin = await net.start("alice", { peers: [peer("bob")], database: await databases.open(location) });
    const fromTwin = await twin.connect("bob");
    await Promise.all([1, 2, 3].flatMap((n) => [toBob.send(n), fromTwin.send(-n)]));

    expect(bob.heard().toSorted((a, b) => a - b)).toEqual([-3, -2, -1, 1, 2, 3]);
    expect(await audit(alice, { checkpoint: await bob.checkpoint(party("alice")) })).toMatchObject({ sent: 6 });
  });

  it("goes on after a restart, which forgets neither a message nor a revocation", async () => {
    const location = await databases.location();
    const restart = async () => net.start("bob", { peers: [peer("alice")], database: await databases.open(location) });
    const { net, alice, toBob } = await pair({}, { database: await databases.open(location) });
    await toBob.send("before");
    const [line] = await logOf(alice);

    const bob = await restart();
    expect(await post(bob, JSON.parse(line).message)).toMatchObject({ code: 409, error: "message_replayed" });
    await toBob.send("after");
    expect(bob.heard()).toEqual(["after"]);
    expect(await audit(bob)).toMatchObject({ received: 2 });

    const revocation = await signSessionRevocation(wallet("alice"), { agent: "alice", nonce: 2 });
    await sendSessionRevocation("http://bob.test", revocation, { fetch: net.fetch });
    await restart();
    await expect(toBob.send("revoked")).rejects.toMatchObject({ details: { code: "session_revoked" } });
  });

  it("keeps the highest of nonces that are raised together, as numbers", async () => {
    const store = await openIdentityStore(await databases.open());
    const raise = (nonce) => store.raiseNonce(coldAddresses[0], "\0", nonce);
    await Promise.all([9n, 2n ** 255n, 10n, 2n ** 254n].map(raise));
    expect(await raise(1n)).toBe(2n ** 255n);
  });
});

describe("a conversation", () => {
  it("delivers once when an answer is lost and the same bytes are sent again", async () => {
    const { net, alice, bob, toBob } = await pair();
    net.route = vi.fn(net.direct).mockImplementationOnce(loseAnswers(net));
    await toBob.send("once");
    expect([net.route.mock.calls.length, bob.heard()]).toEqual([2, ["once"]]);
    expect(await audit(alice)).toMatchObject({ sent: 1 });
  });

  it("catches up after a send that failed, whether the message had arrived or not", async () => {
    const { net, alice, bob, toBob } = await pair();
    net.route = loseAnswers(net);
    expect(await outcome(toBob.send("arrived"))).toBe("PEER_UNAVAILABLE");
    net.route = async () => Response.json({ error: "rate_limited" }, { status: 429 });
    expect(await outcome(toBob.send("never arrived"))).toBe("PEER_REFUSED");
    net.route = net.direct;
    const { checkpoint } = await toBob.send("next");

    expect(bob.heard()).toEqual(["arrived", "next"]);
    expect(await audit(alice, { checkpoint })).toMatchObject({ sent: 2 });
  });

  it("logs a question before its answer, even if the answer overtakes the receipt", async () => {
    const { net, alice, bob, toBob } = await pair();
    const toAlice = await bob.connect("alice");
    net.route = async (request) => {
      const receipt = await net.direct(request);
      if (request.url.includes("bob")) await toAlice.send("answer");
      return receipt;
    };
    await toBob.send("question");
    expect((await logOf(alice)).map((line) => JSON.parse(line).message.content)).toEqual(["question", "answer"]);
  });

  it("says so when a peer has lost its log", async () => {
    const { net, toBob } = await pair();
    await toBob.send("first");
    await net.start("bob", { peers: [peer("alice")] });
    expect(await outcome(toBob.send("second"))).toBe("CHAIN_BROKEN");
  });

  it("believes no receipt but the peer's own", async () => {
    const { net, alice, toBob } = await pair();
    const mallory = await net.start("mallory");
    const checkpoint = JSON.parse(await mallory.checkpoint(party("alice")));
    net.route = async () => Response.json({ status: "OK", checkpoint });
    expect(await outcome(toBob.send("hello"))).toBe("COLD_ADDRESS_MISMATCH");
    net.route = async () => Response.json({ status: "OK" });
    expect(await outcome(toBob.send("hello"))).toBe("PEER_REFUSED");
    expect(JSON.parse(await alice.checkpoint(party("bob"))).sent.count).toBe(0);
  });

  it("stops signing once the agent's own key has expired or been revoked", async () => {
    const { net, bob, toBob } = await pair();
    await sendSessionRevocation(
      "http://alice.test",
      await signSessionRevocation(wallet("alice"), { agent: "alice", nonce: 2 }),
      net,
    );
    expect(await outcome(toBob.send("revoked"))).toBe("NO_VALID_KEY");
    net.clock.now += 86_401;
    expect((await bob.fetch(new Request("http://bob.test/health"))).status).toBe(503);
  });

  it("survives a handler that throws", async () => {
    const { bob, toBob } = await pair({}, { onMessage: () => Promise.reject(new Error("bug")) });
    await toBob.send("hello");
    expect(await audit(bob)).toMatchObject({ received: 1 });
  });

  it("leaves a whole log when its process is killed in mid-write", async () => {
    const location = join(scratchFolder(), "alice.db");
    const net = network();
    const bob = await net.start("bob", { peers: [peer("alice")] });
    const listener = await listen(bob);
    onTestFinished(() => listener.close());
    const script = fileURLToPath(new URL("crashing-agent.ts", import.meta.url));
    const child = spawn(process.execPath, ["--import", "tsx", script, location, listener.url], { stdio: "inherit" });
    expect((await once(child, "exit"))[1]).toBe("SIGKILL");

    const database = await openDatabase(location);
    onTestFinished(() => database.close());
    expect(bob.heard()).toEqual([1, 2, 3]);
    expect(await audit({ database })).toMatchObject({ entries: 2 });
    const alice = await net.start("alice", { peers: [peer("bob")], database });
    const { checkpoint } = await (await alice.connect("bob")).send(4);
    expect(await audit(alice, { checkpoint })).toMatchObject({ entries: 4 });
  });
});

describe("who is heard", () => {
  const say = (identity) =>
    signMessage(identity, { to: party("bob"), content: 1, previousHash: GENESIS_HASH, at: NOW });

  it("is nobody by default, and with strangers anyone but a listed peer's namesake", async () => {
    const closed = await network().start("bob");
    const open = await network().start("bob", { strangers: true, peers: [peer("alice")] });
    const [carol, namesake] = [await identityOf("carol"), await identityOf("mallory", { agent: "alice" })];
    expect(await post(closed, say(carol))).toMatchObject({ code: 403, error: "agent_not_allowed" });
    expect(await post(open, say(carol))).toMatchObject({ code: 200 });
    expect(await post(open, say(namesake))).toMatchObject({ code: 401, error: "cold_address_mismatch" });
    const revocation = await signSessionRevocation(wallet("carol"), { agent: "carol", nonce: 2 });
    const fetch = (url, init) => closed.fetch(new Request(url, init));
    expect(await outcome(sendSessionRevocation("http://bob.test", revocation, { fetch }))).toBe("PEER_REFUSED");
  });

  it.each([
    [[{ name: "alice" }], /needs a coldAddress/],
    [[peer("alice", { coldAdress: "0x" })], /coldAdress/],
    [[peer("alice", { url: "file:///peer" })], /url/],
    [[peer("alice"), peer("alice")], /listed twice/],
  ])("is never guessed from a faulty list: %#", async (peers, message) => {
    await expect(network().start("bob", { peers })).rejects.toThrow(message);
  });

  it("is limited in size, nesting and rate", async () => {
    const bob = await network().start("bob", { rateLimit: { perSecond: 1, burst: 3, clock: () => 0 } });
    expect(await post(bob, "x".repeat(256 * 1024 + 1))).toMatchObject({ code: 413, error: "input_too_large" });
    expect(await post(bob, '{"a":'.repeat(33))).toMatchObject({ code: 400, error: "json_too_deep" });
    expect(await post(bob, '{"a":1,"a":1}')).toMatchObject({ code: 400, error: "json_duplicate_key" });
    expect(await post(bob, {})).toMatchObject({ code: 429, error: "rate_limited" });
  });
});
