import { fromA1Json, toA1Json, verifyDelegationOffer } from "@procura/sdk/negotiation";
import { parsePolicy } from "@procura/services/gateway";
import { createLogger } from "@procura/services/http";
import { describe, expect, it } from "vitest";
import { describeDatabases } from "../support/databases.js";
import { alice, bob, INTENT, named, outcome, policyOf, principal, serve, T0, vectors } from "./support.js";

function policyFor({ A1_NEGOTIATE_ALLOW_ALL: all, A1_NEGOTIATE_CAPABILITIES: listed }) {
  const capabilities = all ? "any" : listed?.split(",");
  return capabilities && policyOf({ requesters: "anyone", capabilities, maxTtlSeconds: 86_400 });
}

/** Where the reference grants what it should not, or dies. */
const HARDENED = {
  "same request again": [401, "NONCE_REPLAY"],
  "intent not listed, no capabilities": [403, "POLICY_VIOLATION"],
  future: [401, "AUTHORIZATION_FAILED"],
  "ttl 0": [400, "AUTHORIZATION_FAILED"],
};

/** Nonces are random, and so is all that is made from them. */
const withoutRandomness = (text) => text.replace(/"(\w*nonce|signature|fingerprint_hex)":("\w+"|\[[\d,]+\])/g, "$1");

describeDatabases("the reference gateway's recorded exchanges", (databases) => {
  it.each(vectors.gateway)("$name", async ({ name, env, now, request, content_type, status, response }) => {
    const { post } = await serve(await databases.open(), { policy: policyFor(env), time: { now } });
    if (name === "same request again") await post("/v1/negotiate", request);
    const reply = await post("/v1/negotiate", request, content_type);
    expect(reply.headers.get("x-a1-protocol")).toBe("dyolo_v2.8.0");

    if (HARDENED[name]) {
      expect([reply.status, reply.code]).toEqual(HARDENED[name]);
    } else if (status === 200) {
      expect(withoutRandomness(reply.text)).toBe(withoutRandomness(response));
      const parameters = { request: fromA1Json("request", request), offererDid: principal.did, now };
      const result = verifyDelegationOffer(fromA1Json("result", reply.text).offer, parameters);
      expect(toA1Json("result", result)).toBe(reply.text);
    } else {
      const body = response.startsWith("{") ? { ...JSON.parse(response), error: expect.any(String) } : undefined;
      expect([reply.status, reply.json]).toEqual([status, body]);
    }
  });
});

describeDatabases("the gateway's HTTP", (databases) => {
  const start = async (options = {}) => serve(await databases.open(), options);

  it("describes itself in the well-known document", async () => {
    const read = async ({ url }) => (await fetch(`${url}/.well-known/a1-configuration`)).json();
    const direct = await start();
    expect(await read(direct)).toMatchObject({
      gateway_did: principal.did,
      gateway_signing_pk_hex: principal.key.slice(2),
      negotiate_endpoint: `${direct.url}/v1/negotiate`,
    });
    const proxied = await read(await start({ publicUrl: "https://gateway.example/a1/" }));
    expect(proxied.accept_endpoint).toBe("https://gateway.example/a1/v1/negotiate/accept");
  });

  it("takes a nonce in another case for the same nonce, and another key's as another", async () => {
    const { post, request } = await start({ policy: policyOf({ requesters: "anyone", capabilities: "any" }) });
    const send = async (body) => (await post("/v1/negotiate", body)).code;
    const { json } = vectors.negotiation.request;
    expect(await send(await request({ ...bob, nonce: fromA1Json("request", json).nonce }))).toBe(200);
    expect(await send(json)).toBe(200);
    expect(await send(named(vectors.negotiation_checks, "upper-case nonce (same bytes)").json)).toBe("NONCE_REPLAY");
  });

  it("refuses another agent's DID and a key of small order", async () => {
    const { post } = await start({ policy: policyOf({ requesters: "anyone", capabilities: "any" }) });
    const send = async (name) => (await post("/v1/negotiate", named(vectors.negotiation_checks, name).json)).code;
    expect([await send("another agent's DID"), await send("small-order key")]).toEqual([
      "AUTHORIZATION_FAILED",
      "INVALID_SIGNATURE",
    ]);
  });

  it("refuses bodies that are too large, too deep or not UTF-8, and goes on serving", async () => {
    const { post, request } = await start();
    expect((await post("/v1/negotiate", " ".repeat(32 * 1024 + 1))).status).toBe(413);
    expect((await post("/v1/authorize", " ".repeat(256 * 1024 + 1))).status).toBe(413);
    expect((await post("/v1/authorize", "[".repeat(100_000))).status).toBe(400);
    expect((await post("/v1/cert/revoke", Uint8Array.of(0x22, 0xff, 0x22))).status).toBe(400);
    expect((await post("/v1/negotiate", await request(), "Application/JSON; charset=utf-8")).status).toBe(200);
  });

  it("limits each client's rate", async () => {
    const time = { now: T0 };
    const { post } = await start({ time, rateLimit: { perSecond: 2, clock: () => time.now } });
    const send = () => post("/v1/negotiate", "{}");
    const replies = [await send(), await send(), await send()];
    expect(replies.map(({ code }) => code)).toEqual([422, 422, "RATE_LIMITED"]);
    expect([replies[2].status, replies[2].headers.get("retry-after")]).toEqual([429, "1"]);
    time.now++;
    expect((await send()).status).toBe(422);
  });

  it("logs a fault of its own and does not describe it to the caller", async () => {
    const lines = [];
    const logger = createLogger({ destination: { write: (line) => lines.push(line) } });
    const decide = () => Promise.reject(new Error("inner detail"));
    const { post, request } = await start({ policy: { decide }, logger });
    const reply = await post("/v1/negotiate", await request());
    expect([reply.status, reply.code]).toEqual([500, "INTERNAL_ERROR"]);
    expect(reply.text).not.toContain("inner detail");
    expect(lines.join()).toContain("inner detail");
  });
});

describe("a policy file", () => {
  const rule = { requesters: [alice.did], capabilities: [INTENT], maxTtlSeconds: 60 };
  const policy = parsePolicy({
    version: 1,
    rules: [
      { ...rule, requesters: [alice.did.toUpperCase()], maxTtlSeconds: 600, reusable: true, maxDepth: 1 },
      { ...rule, requesters: "anyone", capabilities: [INTENT, "status.read"] },
      { ...rule, requesters: [bob.did], capabilities: ["mail.send"] },
    ],
  });
  const decide = ({ did }, intent, capabilities = []) => policy.decide({ requesterDid: did, intent, capabilities });

  it("takes the terms from the first rule that gives the requester the intent", async () => {
    expect(await decide(alice, INTENT, ["status.read"])).toEqual({ maxTtlSeconds: 600, reusable: true, maxDepth: 1 });
    expect(await decide(bob, INTENT)).toEqual({ maxTtlSeconds: 60 });
  });

  it.each([
    ["another's intent", "mail.send", []],
    ["another's capability", INTENT, ["mail.send"]],
    ["a name in another case", "Search.Web", []],
    ["a part of a name", "search", []],
  ])("refuses %s", async (_, intent, capabilities) => {
    expect(await outcome(() => decide(alice, intent, capabilities))).toBe("PolicyViolation");
  });

  it.each([
    [{ maxTtl: 5 }, /rules\[0\].*maxTtl/],
    [{ maxTtlSeconds: undefined }, /maxTtlSeconds is missing/],
    [{ maxTtlSeconds: 0 }, /maxTtlSeconds/],
    [{ requesters: undefined }, /requesters is missing/],
    [{ requesters: null }, /requesters: expected a list or "anyone"/],
    [{ requesters: alice.did }, /requesters: expected a list or "anyone"/],
    [{ requesters: [alice.did, "did:a1:00"] }, /requesters\[1\]: expected "did:a1:"/],
    [{ capabilities: ["search.*"] }, /capabilities\[0\]: a name is matched exactly/],
  ])("names the fault in %o", (change, message) => {
    expect(() => parsePolicy({ version: 1, rules: [{ ...rule, ...change }] })).toThrow(message);
  });

  it("refuses a version that it does not know", () => {
    expect(() => parsePolicy({ version: 2, rules: [] })).toThrow(/version/);
  });
});
