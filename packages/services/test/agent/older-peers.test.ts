import { GENESIS_HASH, signMessage, verifyMessageSignature } from "@procura/sdk/identity";
import { challengeDigest, checkHandshakeProof, keyFromBase64 } from "@procura/sdk/internal/identity";
import { listen } from "@procura/services/http";
import { sql } from "kysely";
import { describe, expect, it, onTestFinished } from "vitest";
import { describeDatabases } from "../support/databases.js";
import { audit, identityOf, NOW, network, outcome, party, peer, post, vectors } from "./support.js";

const { bearer_secret: secret, hot_pub_b64: hotPubKey } = vectors.keys;
const capture = (server, name) => vectors.http.find((each) => each.server === server && each.name === name);
const replay = (agent, { body, bearer }) => post(agent, body, bearer ? secret : undefined);
const unsigned = (name) => ({ name, secret, unsigned: true });

describe("requests captured at the reference servers", () => {
  /** The policy under which this agent stands in for each server. */
  const policies = {
    v04: [unsigned("alice"), unsigned("unknown")],
    "reference-seeded": [unsigned("alice")],
    "reference-required": [{ name: "alice", secret, undated: true }],
    strict: [{ name: "alice", hotPubKey, undated: true }],
  };
  /** Where it answers otherwise, on purpose. */
  const hardened = {
    "v04 SYN": { code: 200, status: "CHALLENGE" },
    "reference-seeded documented lower-case auth": { code: 401, error: "mutual_handshake_required" },
    "strict other sender, same key": { code: 401, error: "delegation_required" },
    "strict extra members, junk delegation": { code: 400, error: "identity_malformed" },
    "strict same again": { code: 409, error: "message_replayed" },
    "strict SYN": { code: 200, status: "CHALLENGE" },
    "strict signed SYN": { code: 200, status: "CHALLENGE" },
    "strict unsigned fetch_ref": { code: 401, error: "signature_required" },
    "strict unsigned JSON string": { code: 401, error: "signature_required" },
    "strict unsigned, known idempotency key": { code: 401, error: "signature_required" },
  };
  /** What the reference server had been sent before. */
  const earlier = {
    "idempotent repeat, other body": "idempotent first",
    "same again": "signed",
    "unsigned, known idempotency key": "idempotent first",
    "AUTH again": "AUTH",
  };
  const posts = vectors.http.filter(({ method, path, status }) => method === "POST" && path === "/" && status !== null);

  async function issueCapturedChallenge(bob) {
    const syn = capture("reference-seeded", "SYN");
    await replay(bob, syn);
    await sql`update agent_challenges set nonce = ${syn.response.nonce_b64}`.execute(bob.database.kysely);
  }

  it.each(posts)("$server: $name", async (vector) => {
    const { server, name, status, response } = vector;
    const bob = await network().start("bob", { peers: policies[server] });
    if (/^AUTH(?! before)/.test(name)) await issueCapturedChallenge(bob);
    if (earlier[name]) expect(await replay(bob, capture(server, earlier[name]))).toMatchObject({ code: 200 });

    // The strict server has this agent's schema range, so its answers must be equal in that too.
    const ranged = server === "strict" ? ["schema_warning", "server_schema", "schema_version", "trace_id"] : [];
    const members = ["status", "error", "details", "from", "mode", "expires_in", "client_version", ...ranged];
    const expected = Object.entries(response).filter(([key]) => members.includes(key));
    const answer = await replay(bob, vector);
    expect(answer).toMatchObject(hardened[`${server} ${name}`] ?? { code: status, ...Object.fromEntries(expected) });
  });

  it("lists itself and reports its health as they do", async () => {
    const bob = await network().start("bob");
    const get = async (path) => (await bob.fetch(new Request(`http://bob.test${path}`))).json();
    expect(await get("/health")).toEqual({ ...capture("strict", "health").response, ts: NOW });
    const { name, version, schema } = capture("strict", "card").response;
    expect(await get("/")).toMatchObject({
      name,
      version,
      schema,
      features: expect.arrayContaining(["identity-v0.7.0"]),
    });
  });

  it.each(vectors.client_requests)(
    "takes the $client client's request over HTTP",
    async ({ client, headers, body }) => {
      const bob = await network().start("bob", { peers: policies[client] });
      const listener = await listen(bob);
      onTestFinished(() => listener.close());
      expect((await fetch(listener.url, { method: "POST", headers, body })).status).toBe(200);
      expect(bob.inbox).toMatchObject([{ sender: { name: "alice", coldAddress: undefined }, content: "héllo" }]);
      expect(await audit(bob)).toMatchObject({ received: 1, unproven: 1 });
    },
  );
});

describeDatabases("a peer that has signed", (databases) => {
  it("is not heard unsigned again, nor by its key once a wallet has vouched, even after a restart", async () => {
    const location = await databases.location();
    const peers = [unsigned("alice")].map((alice) => ({ ...alice, coldAddress: party("alice").coldAddress }));
    const restart = async () => network().start("bob", { peers, database: await databases.open(location) });
    const [plain, signed] = ["unsigned", "signed"].map((name) => capture("reference-seeded", name));
    const to = party("bob");
    const vouched = signMessage(await identityOf("alice"), { to, content: 1, previousHash: GENESIS_HASH, at: NOW });

    expect(await replay(await restart(), plain)).toMatchObject({ code: 200 });
    expect(await replay(await restart(), signed)).toMatchObject({ code: 200 });
    expect(await replay(await restart(), plain)).toMatchObject({ code: 401, error: "downgrade_refused" });
    expect(await post(await restart(), vouched)).toMatchObject({ code: 200 });
    expect(await replay(await restart(), signed)).toMatchObject({ code: 401, error: "downgrade_refused" });
  });
});

describe("an older client", () => {
  it("is heard unsigned or undated only by explicit policy", async () => {
    const bob = await network().start("bob", { strangers: true, peers: [{ name: "alice", secret }] });
    expect(await replay(bob, capture("v04", "no schema"))).toMatchObject({ error: "signature_required" });
    expect(await replay(bob, capture("v04", "not JSON"))).toMatchObject({ error: "signature_required" });
    expect(await replay(bob, capture("v04", "signed message"))).toMatchObject({ error: "message_undated" });
    expect(bob.inbox).toEqual([]);
  });

  it("has signed once even if that message was a repeat", async () => {
    const bob = await network().start("bob", { peers: [unsigned("alice")] });
    const signed = JSON.parse(capture("strict", "idempotent first").body);
    const plain = { sender: "alice", message: "hi", idempotency_key: signed.idempotency_key };
    for (const body of [plain, signed]) expect(await post(bob, body, secret)).toMatchObject({ code: 200 });
    expect(bob.inbox).toHaveLength(1);
    expect(await post(bob, { sender: "alice", message: "hi" }, secret)).toMatchObject({ error: "downgrade_refused" });
  });

  it("has idempotency keys of its own, which are opaque", async () => {
    const bob = await network().start("bob", { peers: [unsigned("alice"), unsigned("carol")] });
    for (const [sender, message] of [
      ["alice", 1],
      ["alice", 2],
      ["carol", 3],
    ]) {
      expect(await post(bob, { sender, message, idempotency_key: "../\0" }, secret)).toMatchObject({ status: "OK" });
    }
    expect(bob.heard()).toEqual([1, 3]);
  });
});

describe("an older server", () => {
  /** Answers as the captured server did, and keeps what it is sent. */
  async function meet(server, policy = unsigned("bob"), challenge = {}) {
    const net = network();
    const posted = [];
    const answers = { SYN: "SYN", AUTH: "AUTH", undefined: server === "v04" ? "signed message" : "signed" };
    const fetch = async (request) => {
      if (request.method === "GET") return Response.json(capture(server, "card").response);
      const text = await request.text();
      posted.push({ text, body: JSON.parse(text), authorization: request.headers.get("authorization") });
      return Response.json({ ...capture(server, answers[JSON.parse(text).type]).response, ...challenge });
    };
    net.hosts.set("bob", { fetch });
    return { net, posted, alice: await net.start("alice", { peers: [{ ...policy, url: "http://bob.test/" }] }) };
  }

  it.each([
    ["v04", "2.3", "none"],
    ["reference-seeded", "2.4", "one-way"],
    ["strict", "2.5", "none"],
  ])("%s is spoken to in schema %s, with handshake %s", async (server, schema, handshake) => {
    const { alice, posted } = await meet(server);
    const connection = await alice.connect("bob");
    expect(connection).toMatchObject({ schema, handshake, peer: { name: "bob" } });
    await connection.send("héllo");

    const { text, body, authorization } = posted.at(-1);
    expect(body).toMatchObject({ schema_version: schema, sender: "alice", message: "héllo", sig: expect.any(String) });
    expect([authorization, posted.length]).toEqual([`Bearer ${secret}`, handshake === "none" ? 1 : 3]);
    expect(verifyMessageSignature(text).hotPubKey).toBe(alice.identity.delegation.hotPubKey);
    expect(await audit(alice)).toMatchObject({ sent: 1, peer: { coldAddress: undefined } });
  });

  it("gets AUTH in the reference's own form", async () => {
    const { alice, posted } = await meet("reference-seeded");
    await alice.connect("bob");
    const { hot_pub_b64, nonce_sig_b64 } = posted[1].body.identity;
    const digest = challengeDigest(capture("reference-seeded", "SYN").response.nonce_b64);
    const proof = { hotPubKey: keyFromBase64(hot_pub_b64), signedNonce: nonce_sig_b64 };
    expect(await outcome(() => checkHandshakeProof(proof, digest))).toBe("ok");
  });

  it("gets no signature on a message that it passes off as a challenge", async () => {
    const { nonce_b64 } = vectors.challenge_confusion;
    const { alice, posted } = await meet("reference-seeded", unsigned("bob"), { nonce_b64 });
    expect([await outcome(alice.connect("bob")), posted.length]).toEqual(["CHALLENGE_INVALID", 1]);
  });

  it("is spoken to only by explicit policy, and never once it has proved a wallet", async () => {
    expect(await outcome((await meet("v04", peer("bob"))).alice.connect("bob"))).toBe("PEER_UNPROVEN");
    const { net, alice } = await meet("v04", peer("bob", { secret, unsigned: true }));
    const older = net.hosts.get("bob");
    await net.start("bob", { peers: [peer("alice")] });
    expect(await alice.connect("bob")).toMatchObject({ handshake: "mutual" });
    net.hosts.set("bob", older);
    expect(await outcome(alice.connect("bob"))).toBe("DOWNGRADE_REFUSED");
  });
});
