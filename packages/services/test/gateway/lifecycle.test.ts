import { authorizeAtGateway, issueCertificate, startChain, toA1Json } from "@procura/sdk/negotiation";
import { expect, it } from "vitest";
import { createRevocation } from "../../../sdk/src/negotiation/revocation.js";
import { describeDatabases } from "../support/databases.js";
import {
  alice,
  bob,
  carol,
  INTENT,
  lastOf,
  outcome,
  passOn,
  policyOf,
  principal,
  serve,
  stranger,
  T0,
  tally,
} from "./support.js";

const reusable = { policy: policyOf({ reusable: true }) };
/** As A1's own tools issue one: it names no parent. */
const unbound = (from, to, overrides = {}) =>
  issueCertificate({ ...from, delegateKey: to.key, scope: [INTENT], issuedAt: T0, expiresAt: T0 + 3600, ...overrides });
const joined = (chain, ...certificates) => ({ ...chain, certificates: [...chain.certificates, ...certificates] });

describeDatabases("acceptance", (databases) => {
  const start = async (options = {}) => serve(await databases.open(), options);

  it("completes the exchange, for no longer than the policy allows", async () => {
    const result = await (await start()).negotiate({ ttlSeconds: 2n ** 64n - 1n });
    expect(result).toMatchObject({ accepted: true, offererDid: principal.did, requesterDid: alice.did });
    expect(result.certificate.expiresAt).toBe(BigInt(T0 + 3600));
  });

  it("makes a certificate live only when its delegate accepts, and only once", async () => {
    const { offer, accept, use } = await start();
    const offered = await offer();
    expect(await accept(offered, stranger)).toBe("AUTHORIZATION_FAILED");
    expect(await use(offered.chain)).toBe("AUTHORIZATION_FAILED");
    expect([await accept(offered), await accept(offered)]).toEqual([200, "NONCE_REPLAY"]);
    expect(await use(offered.chain)).toBe("ok");
  });

  it("revokes an offer that lapses", async () => {
    const { offer, accept, use, time } = await start();
    const [taken, left] = [await offer(), await offer()];
    time.now += 120;
    expect(await accept(taken)).toBe(200);
    time.now += 1;
    expect([await accept(left), await use(left.chain), await use(taken.chain)]).toEqual([
      "CERT_EXPIRED",
      "CERT_REVOKED",
      "ok",
    ]);
  });

  it("does not know the offers of a gateway with another key in the same database", async () => {
    const database = await databases.open();
    const [ours, theirs] = [await serve(database), await serve(database, stranger)];
    expect(await ours.accept(await theirs.offer())).toBe("AUTHORIZATION_FAILED");
    expect(await ours.use((await theirs.negotiate()).chain)).toBe("AUTHORIZATION_FAILED");
    expect(await ours.gateway.liveCertificates(alice.did)).toEqual([]);
  });
});

describeDatabases("authorization", (databases) => {
  const start = async (options = {}) => serve(await databases.open(), options);

  it("spends a certificate by default", async () => {
    const { negotiate, use } = await start();
    const { chain } = await negotiate();
    expect([await use(chain), await use(chain)]).toEqual(["ok", "NONCE_REPLAY"]);
  });

  it("takes a reusable certificate until it expires, but each key proof once", async () => {
    const { negotiate, use, present, post, time } = await start(reusable);
    const { chain } = await negotiate();
    const body = toA1Json("presentation", await present(chain));
    expect((await post("/v1/authorize", body)).json).toMatchObject({
      authorized: true,
      chain_depth: 1,
      executor_did: alice.did,
    });
    expect(await post("/v1/authorize", body)).toMatchObject({ status: 403, code: "NONCE_REPLAY" });
    time.now += 3615;
    expect(await use(chain)).toBe("ok");
    time.now += 1;
    expect(await use(chain)).toBe("CERT_EXPIRED");
  });

  it("spends no certificate of a chain when one is spent already", async () => {
    const { negotiate, use } = await start();
    const [spent, fresh] = [(await negotiate()).chain, (await negotiate()).chain];
    const child = await unbound(alice, bob);
    await use(spent);
    expect(await use(joined(spent, child), bob)).toBe("NONCE_REPLAY");
    expect(await use(joined(fresh, child), bob)).toBe("ok");
  });

  it("refuses a chain without a proof of the key", async () => {
    const { negotiate, present, post } = await start();
    const { key_proof: _, ...bare } = JSON.parse(toA1Json("presentation", await present((await negotiate()).chain)));
    expect(await post("/v1/authorize", JSON.stringify(bare))).toMatchObject({
      status: 403,
      code: "AUTHORIZATION_FAILED",
    });
  });

  it("checks for a service the audience and the intent that the service names", async () => {
    const { negotiate, present, url } = await start();
    const audience = "https://api.example/?a=1&b";
    const presentation = await present((await negotiate()).chain, { audience });
    const ask = (overrides) => authorizeAtGateway({ url, presentation, intent: INTENT, audience, ...overrides });
    expect(await outcome(() => ask({ audience: undefined }))).toBe("INVALID_SIGNATURE");
    expect(await outcome(() => ask({ intent: "admin.delete" }))).toBe("SCOPE_VIOLATION");
    expect(await ask({})).toMatchObject({ executorDid: alice.did, chainDepth: 1, verifiedAt: T0 });
  });

  it.each([
    ["a stranger", stranger],
    ["its own key outside a negotiation", principal],
  ])("refuses a certificate signed by %s", async (_, issuer) => {
    const terms = { delegateKey: alice.key, scope: [INTENT], issuedAt: T0, expiresAt: T0 + 60 };
    const chain = startChain(await issueCertificate({ ...issuer, ...terms }));
    expect(await (await start()).use(chain)).toBe("AUTHORIZATION_FAILED");
  });

  it("signs the policy's depth into the certificate", async () => {
    const { chain } = await (await start({ policy: policyOf({ maxDepth: 1 }) })).negotiate();
    expect(await outcome(() => passOn(chain, alice, bob))).toBe("MaxDepthExceeded");
  });
});

describeDatabases("revocation", (databases) => {
  const start = async () =>
    serve(await databases.open(), {
      policy: policyOf({ requesters: "anyone", reusable: true }, { revokers: [carol.did] }),
    });

  it.each([
    ["its holder", alice],
    ["the gateway's key", principal],
    ["a named revoker", carol],
  ])("by %s ends the certificate and all below it", async (_, revoker) => {
    const { negotiate, revoke, use } = await start();
    const { chain, fingerprint } = await negotiate();
    expect([await revoke(revoker, fingerprint), await revoke(revoker, fingerprint)]).toEqual(["ok", "ok"]);
    expect([await use(chain), await use(await passOn(chain, alice, bob), bob)]).toEqual([
      "CERT_REVOKED",
      "CERT_REVOKED",
    ]);
  });

  it("is refused to a stranger, and to a holder further down", async () => {
    const { negotiate, revoke, use } = await start();
    const { chain, fingerprint } = await negotiate();
    expect(await revoke(stranger, fingerprint)).toBe("AUTHORIZATION_FAILED");
    expect(await revoke(bob, fingerprint, await passOn(chain, alice, bob))).toBe("AUTHORIZATION_FAILED");
    expect(await use(chain)).toBe("ok");
  });

  it("is refused when it is forged, stale, or made for another gateway", async () => {
    const { negotiate, post, use } = await start();
    const { chain, fingerprint } = await negotiate();
    const send = async (overrides) => {
      const revocation = await createRevocation({
        ...alice,
        gatewayDid: principal.did,
        fingerprint,
        now: T0,
        ...overrides,
      });
      return (await post("/v1/cert/revoke", toA1Json("revocation", revocation))).code;
    };
    expect(await send({ signer: { ...alice.signer, sign: stranger.signer.sign } })).toBe("INVALID_SIGNATURE");
    expect(await send({ gatewayDid: stranger.did })).toBe("INVALID_SIGNATURE");
    expect(await send({ now: T0 - 301 })).toBe("CERT_EXPIRED");
    expect(await use(chain)).toBe("ok");
  });

  it("is refused with a chain that was altered to name the revoker", async () => {
    const { negotiate, revoke } = await start();
    const { certificate, fingerprint } = await negotiate();
    const altered = startChain({ ...certificate, delegateKey: stranger.key });
    expect(await revoke(stranger, fingerprint, altered)).toBe("INVALID_SIGNATURE");
  });

  it("ends a certificate that a holder issued, even before it starts, and spares its parent", async () => {
    const { gateway, negotiate, revoke, use, time } = await start();
    const { chain } = await negotiate();
    const below = await passOn(chain, alice, bob, { issuedAt: T0 + 1000 });
    expect(await revoke(alice, lastOf(below))).toBe("CERT_UNKNOWN");
    expect([await revoke(alice, lastOf(below), below), await revoke(bob, lastOf(below), below)]).toEqual(["ok", "ok"]);
    time.now += 3615;
    await gateway.sweep();
    expect([await use(below, bob), await use(chain)]).toEqual(["CERT_REVOKED", "ok"]);
  });

  it("by a requester that put another's certificate below its own leaves that certificate working", async () => {
    const { negotiate, revoke, use } = await start();
    const child = await unbound(alice, bob, { reusable: true });
    const genuine = joined((await negotiate()).chain, child);
    const grafted = joined((await negotiate(stranger)).chain, await unbound(stranger, alice), child);
    await revoke(stranger, lastOf(grafted), grafted);
    expect([await use(genuine, bob), await use(grafted, bob)]).toEqual(["ok", "CERT_REVOKED"]);
  });

  it.each([
    ["its issuer", alice],
    ["its holder", bob],
    ["a named revoker", carol],
  ])("by %s ends a certificate below every parent", async (_, revoker) => {
    const { negotiate, revoke, use } = await start();
    const child = await unbound(alice, bob);
    const [first, second] = [joined((await negotiate()).chain, child), joined((await negotiate()).chain, child)];
    expect([await revoke(revoker, lastOf(first), first), await use(second, bob)]).toEqual(["ok", "CERT_REVOKED"]);
  });

  it("is refused for a chain whose first certificate the gateway has no record of", async () => {
    const root = startChain(await unbound(principal, alice, { expiresAt: 2n ** 64n - 1n }));
    const below = await passOn(root, alice, bob);
    expect(await (await start()).revoke(alice, lastOf(below), below)).toBe("CERT_UNKNOWN");
  });

  it("ends an offer that is still open", async () => {
    const { gateway, offer, accept } = await start();
    const offered = await offer();
    await gateway.revoke(offered.fingerprint);
    expect(await accept(offered)).toBe("CERT_REVOKED");
  });
});

describeDatabases("durability", (databases) => {
  it("remembers nonces, offers, spends and revocations across a restart", async () => {
    const location = await databases.location();
    const database = await databases.open(location);
    const before = await serve(database);
    const request = await before.request({ now: T0 + 300 });
    await before.post("/v1/negotiate", request);
    const [open, spent, revoked, unused] = [
      await before.offer(),
      await before.negotiate(),
      await before.negotiate(),
      await before.negotiate(),
    ];
    await before.use(spent.chain);
    await before.revoke(alice, revoked.fingerprint);
    await before.stop();
    await database.close();

    const { post, accept, use, time } = await serve(await databases.open(location));
    expect([await accept(open), await accept(spent)]).toEqual([200, "NONCE_REPLAY"]);
    // The last second in which the request is fresh.
    time.now += 600;
    expect((await post("/v1/negotiate", request)).code).toBe("NONCE_REPLAY");
    expect([await use(spent.chain), await use(revoked.chain), await use(unused.chain)]).toEqual([
      "NONCE_REPLAY",
      "CERT_REVOKED",
      "ok",
    ]);
  });

  it("lets one of many simultaneous replays through, across two instances", async () => {
    const location = await databases.location();
    const instances = [await serve(await databases.open(location)), await serve(await databases.open(location))];
    const race = (call) => tally(12, (index) => call(instances[index % 2], index));
    const request = await instances[0].request();
    expect(await race(async ({ post }) => (await post("/v1/negotiate", request)).code)).toEqual({
      200: 1,
      NONCE_REPLAY: 11,
    });

    const [offered, ...others] = await instances[0].gateway.liveCertificates(alice.did);
    expect(others).toEqual([]);
    expect(await race(({ accept }) => accept(offered))).toEqual({ 200: 1, NONCE_REPLAY: 11 });
    const sibling = () => passOn(offered.chain, alice, bob, { reusable: false });
    expect(await race(async ({ use }) => use(await sibling(), bob))).toEqual({ ok: 1, NONCE_REPLAY: 11 });
  });

  it("lists a key's live certificates, and forgets expired ones", async () => {
    const { gateway, negotiate, offer, time } = await serve(await databases.open(), {
      policy: policyOf({ requesters: "anyone" }),
    });
    const live = async () => (await gateway.liveCertificates(alice.did)).map(({ fingerprint }) => fingerprint);
    const [short, long, open] = [
      await negotiate({ ttlSeconds: 60 }),
      await negotiate({ ttlSeconds: 900 }),
      await offer(),
    ];
    await gateway.revoke((await negotiate()).fingerprint);
    await negotiate(bob);
    expect(await live()).toEqual([short.fingerprint, long.fingerprint, open.fingerprint]);
    time.now += 700;
    await gateway.sweep();
    expect(await live()).toEqual([long.fingerprint]);
    expect(await outcome(() => gateway.revoke(short.fingerprint))).toBe("CERT_UNKNOWN");
  });
});
