import { createPublicKey, verify } from "node:crypto";
import { identityMiddleware, signingFetch } from "@procura/sdk/identity";
import { httpbis } from "http-message-signatures";
import { describe, expect, it } from "vitest";
import { identityOf, NOW, outcome, party, testClock, verifierAt } from "./support.js";

const ORIGIN = "https://bob.example";
const [alice, bob, mallory] = await Promise.all(["alice", "bob", "mallory"].map((name) => identityOf(name)));
const clock = testClock();
const post = { method: "POST", body: '{"q":1}', headers: { "payment-signature": "ticket" } };

const echo = async (request, agent) => Response.json({ agent: agent.name, body: await request.text() });

function server(options = {}, handler = echo) {
  const authenticate = identityMiddleware({ verifier: verifierAt(), origin: ORIGIN, identity: bob, clock, ...options });
  return (request) => authenticate(request, (agent) => handler(request, agent));
}

async function signed(url = `${ORIGIN}/search?q=1`, init = post, at = NOW) {
  let captured;
  const capture = async (request) => {
    captured = request;
    return new Response();
  };
  await signingFetch({ identity: alice, fetch: capture, clock: () => at })(url, init);
  return captured;
}

async function verdict(response) {
  const { status, headers } = await response;
  return `${status} ${headers.get("procura-error") ?? ""}`.trim();
}

describe("signed requests", () => {
  it("name their agent, and leave the body to the handler", async () => {
    const fetch = signingFetch({ identity: alice, fetch: server(), clock });
    const request = new Request(`${ORIGIN}/search?q=é#top`, post);
    expect(await (await fetch(request)).json()).toEqual({ agent: "alice", body: '{"q":1}' });
    expect(await (await fetch(`${ORIGIN}/`)).json()).toEqual({ agent: "alice", body: "" });
  });

  it("are signed anew when a wrapper sends the same request twice", async () => {
    const fetch = signingFetch({ identity: alice, fetch: server(), clock });
    const request = new Request(ORIGIN, post);
    expect([await verdict(fetch(request.clone())), await verdict(fetch(request))]).toEqual(["200", "200"]);
  });

  it("are accepted once, even when five copies arrive together", async () => {
    const [handle, request] = [server(), await signed()];
    const verdicts = await Promise.all(Array.from({ length: 5 }, () => verdict(handle(request.clone()))));
    expect(verdicts.sort()).toEqual(["200", ...Array(4).fill("401 REQUEST_REPLAYED")]);
  });

  const header = (name, value) => (parts) => (value ? parts.headers.set(name, value) : parts.headers.delete(name));
  const part = (change) => (parts) => Object.assign(parts, change);

  it.each([
    ["method", part({ method: "PUT" }), "401 HTTP_SIGNATURE_INVALID"],
    ["path", part({ url: `${ORIGIN}/admin?q=1` }), "401 HTTP_SIGNATURE_INVALID"],
    ["query", part({ url: `${ORIGIN}/search?q=2` }), "401 HTTP_SIGNATURE_INVALID"],
    ["body", part({ body: '{"q":2}' }), "401 CONTENT_DIGEST_MISMATCH"],
    ["payment", header("payment-signature", "another"), "401 HTTP_SIGNATURE_INVALID"],
    ["payment, removed", header("payment-signature"), "401 HTTP_SIGNATURE_INVALID"],
    ["authorization, added", header("authorization", "Bearer x"), "401 HTTP_SIGNATURE_INVALID"],
    ["signature, removed", header("signature"), "401 SIGNATURE_REQUIRED"],
    ["identity, garbled", header("procura-identity", "!"), "400 IDENTITY_MALFORMED"],
    ["header of a proxy's", header("x-forwarded-for", "192.0.2.1"), "200"],
    ["host, behind a proxy", part({ url: "http://127.0.0.1:8080/search?q=1" }), "200"],
  ])("with a changed %s", async (_, change, expected) => {
    const { url, headers } = await signed();
    const parts = { ...post, url, headers: new Headers(headers) };
    change(parts);
    expect(await verdict(server()(new Request(parts.url, parts)))).toBe(expected);
  });

  it("cannot be passed on to another server, whatever its Host header says", async () => {
    expect(await verdict(server()(await signed("https://mallory.example/search")))).toBe("401 HTTP_SIGNATURE_INVALID");
  });

  it("are refused when stale, too large or from an agent that is not allowed", async () => {
    expect(await verdict(server()(await signed(ORIGIN, post, NOW - 301)))).toBe("401 REQUEST_STALE");
    expect(await verdict(server({ maxBodyBytes: 6 })(await signed()))).toBe("413 INPUT_TOO_LARGE");
    const verifier = verifierAt(clock, { allow: () => false });
    expect(await verdict(server({ verifier })(await signed()))).toBe("403 AGENT_NOT_ALLOWED");
  });

  it("follow no redirect", async () => {
    expect((await signed()).redirect).toBe("manual");
  });
});

describe("signed responses", () => {
  const client = (fetch, expected = party("bob")) =>
    signingFetch({ identity: alice, fetch, clock, server: { verifier: verifierAt(), ...expected } });

  it("prove the server, with a body, without one and as an event stream", async () => {
    expect(await (await client(server())(ORIGIN, post)).json()).toMatchObject({ agent: "alice" });
    expect((await client(server({}, () => new Response(null, { status: 204 })))(ORIGIN)).status).toBe(204);
    const endless = () => new Response(new ReadableStream(), { headers: { "content-type": "text/event-stream" } });
    expect((await client(server({}, endless))(ORIGIN)).status).toBe(200);
  });

  it("are refused from another wallet, another agent, or nobody", async () => {
    expect(await outcome(client(server({ identity: mallory }))(ORIGIN))).toBe("COLD_ADDRESS_MISMATCH");
    expect(await outcome(client(server(), { ...party("bob"), name: "billing" })(ORIGIN))).toBe("SENDER_MISMATCH");
    expect(await outcome(client(server({ identity: undefined }))(ORIGIN))).toBe("SIGNATURE_REQUIRED");
    expect(await outcome(client(server({ origin: "https://other.example" }))(ORIGIN))).toBe("PEER_REFUSED");
  });

  it("are refused when altered, or when they answer another request", async () => {
    const altering = async (request) => new Response("{}", await server()(request));
    expect(await outcome(client(altering)(ORIGIN))).toBe("CONTENT_DIGEST_MISMATCH");
    const earlier = await server()(await signed());
    expect(await outcome(client(async () => earlier)(ORIGIN))).toBe("HTTP_SIGNATURE_INVALID");
  });
});

describe("an independent implementation of RFC 9421", () => {
  const keyOf = ({ delegation }) => {
    const x = Buffer.from(delegation.hotPubKey.slice(2), "hex").toString("base64url");
    const key = createPublicKey({ key: { kty: "OKP", crv: "Ed25519", x }, format: "jwk" });
    const keyLookup = async () => ({ verify: async (data, signature) => verify(null, data, key, signature) });
    return { keyLookup, notAfter: NOW + 1 };
  };
  const plain = ({ method, url, status, headers }) => ({ method, url, status, headers: Object.fromEntries(headers) });

  it("verifies our requests and responses", async () => {
    const request = await signed();
    const response = await server()(request.clone());
    const { status: _, ...sent } = plain(request);
    const { status, headers } = plain(response);
    expect(await httpbis.verifyMessage(keyOf(alice), sent)).toBe(true);
    expect(await httpbis.verifyMessage(keyOf(bob), { status, headers }, sent)).toBe(true);
    expect(await httpbis.verifyMessage(keyOf(bob), sent)).toBe(false);
  });
});
