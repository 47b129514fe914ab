import { createIdentity } from "@procura/sdk/identity";
import { challengeDigest, handshakeProof } from "@procura/sdk/internal/identity";
import { sql } from "kysely";
import { describe, expect, it } from "vitest";
import { describeDatabases } from "../support/databases.js";
import { identityOf, NOW, network, outcome, party, peer, post, wallet } from "./support.js";

/** Records each body that is posted, and lets `alter` change an answer. */
function tap(net, alter = (answer) => answer) {
  const posted = [];
  net.route = async (request) => {
    if (request.method === "POST") posted.push(await request.clone().json());
    const response = await net.direct(request);
    return Response.json(await alter(await response.json()), response);
  };
  return posted;
}

async function trio(forBob = {}) {
  const net = network();
  const alice = await net.start("alice", { peers: [peer("bob")] });
  return { net, alice, bob: await net.start("bob", { peers: [peer("alice")], ...forBob }) };
}

describeDatabases("a mutual handshake", (databases) => {
  it("is good once, also after a restart, and its nonce is kept for 24 hours", async () => {
    const location = await databases.location();
    const { net, alice } = await trio({ database: await databases.open(location) });
    const posted = tap(net);
    expect(await alice.connect("bob")).toMatchObject({ handshake: "mutual", peer: party("bob"), schema: "2.5" });
    const [syn, auth] = posted;
    expect([syn.type, auth.type]).toEqual(["SYN", "AUTH"]);
    expect(Object.keys(auth)).toEqual(expect.arrayContaining(["signed_nonce", "delegation", "hot_pubkey"]));

    const bob = await net.start("bob", { peers: [peer("alice")], database: await databases.open(location) });
    expect(await post(bob, auth)).toMatchObject({ code: 400, error: "no_pending_challenge" });
    const { rows } = await sql`select expires_at from nonces where scope = 'handshakes'`.execute(bob.database.kysely);
    expect(rows).toEqual([{ expires_at: NOW + 86_400 }]);
  });
});

describe("a mutual handshake", () => {
  it("cannot be relayed: what Alice signs for Mallory does not open Bob", async () => {
    const { net, alice, bob } = await trio();
    const bobsAnswers = [];
    const mallory = await net.start("mallory");
    net.route = async (request) => {
      if (request.method === "GET") return mallory.fetch(request);
      bobsAnswers.push(await post(bob, await request.text()));
      return Response.json({ ...bobsAnswers.at(-1), from: "mallory", cold_address: mallory.coldAddress });
    };
    expect(await outcome(alice.connect(peer("mallory")))).toBe("PEER_REFUSED");
    expect(bobsAnswers).toMatchObject([{ status: "CHALLENGE" }, { code: 401, error: "nonce_signature_invalid" }]);
  });

  it("cannot be had in the one-way form instead, which could be relayed", async () => {
    const { bob } = await trio();
    expect(await post(bob, { type: "SYN", from: "alice" })).toMatchObject({ error: "mutual_handshake_required" });
  });

  it("signs nothing for another agent than the one meant", async () => {
    const { net, alice } = await trio();
    await net.start("bob", { identity: await identityOf("mallory", { agent: "bob" }), strangers: true });
    const posted = tap(net);
    expect(await outcome(alice.connect("bob"))).toBe("PEER_MISMATCH");
    expect(posted).toHaveLength(1);
  });

  it("takes neither the caller's own proof reflected, nor the server's from an earlier handshake", async () => {
    const { net, alice } = await trio();
    let earlier;
    const posted = tap(net, (answer) => {
      if (answer.status !== "CONNECTED") return answer;
      earlier ??= answer;
      return earlier;
    });
    await alice.connect("bob");
    expect(await outcome(alice.connect("bob"))).toBe("NONCE_SIGNATURE_INVALID");
    tap(net, (answer) => (answer.status === "CONNECTED" ? { ...posted[1], status: "CONNECTED" } : answer));
    expect(await outcome(alice.connect("bob"))).toBe("NONCE_SIGNATURE_INVALID");
  });

  it("ends when the challenge is more than 60 s old", async () => {
    const { net, alice } = await trio();
    tap(net, (answer) => {
      if (answer.status === "CHALLENGE") net.clock.now += 61;
      return answer;
    });
    await expect(alice.connect("bob")).rejects.toMatchObject({ details: { code: "no_pending_challenge" } });
  });

  it("works in the Polygon profile, where an agent's name is its address", async () => {
    const { address } = wallet("alice");
    const { net, bob } = await trio({ peers: [{ name: address, coldAddress: address }] });
    const identity = await createIdentity(wallet("alice"), { profile: "polygon", validFrom: NOW });
    const alice = await net.start("alice", { identity });
    await (await alice.connect(peer("bob"))).send("hello");
    expect(bob.inbox).toMatchObject([{ sender: { name: address, coldAddress: address } }]);
  });
});

describe("a one-way handshake", () => {
  async function authenticate(bob, identity, bearer?: string) {
    const { nonce_b64 } = await post(bob, { type: "SYN", from: "alice" }, bearer);
    const { identity: _, ...documented } = handshakeProof(identity, challengeDigest(nonce_b64));
    return post(bob, { type: "auth", ...documented }, bearer);
  }

  it("is taken in the documented form from a peer that is listed for it, under its own wallet", async () => {
    const { alice, bob } = await trio({ peers: [peer("alice", { undated: true })] });
    expect(await authenticate(bob, alice.identity)).toMatchObject({ code: 200, status: "CONNECTED" });
    const namesake = await identityOf("mallory", { agent: "alice" });
    expect(await authenticate(bob, namesake)).toMatchObject({ code: 401, error: "cold_address_mismatch" });
  });

  it("pins a key but never a wallet, since it does not sign the delegation", async () => {
    const { alice, bob } = await trio({ peers: [{ name: "alice", secret: "s", undated: true }] });
    expect(await authenticate(bob, alice.identity, "s")).toMatchObject({ status: "CONNECTED" });
    expect(await authenticate(bob, await identityOf("alice"), "s")).toMatchObject({ error: "hot_key_mismatch" });
  });
});
