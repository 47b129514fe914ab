import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import {
  createDelegationOffer,
  fromA1Json,
  hashIntent,
  issueCertificate,
  memoryCertificateStore,
  negotiateDelegation,
  revokeCertificate,
  toA1Json,
  verifyCapabilityRequest,
  verifyChain,
} from "@procura/sdk/negotiation";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { resultOf } from "../../src/negotiation/offer.js";
import { alice, bob, named, outcome, principal, stranger, T0, vectors } from "./support.js";

const WELL_KNOWN = "/.well-known/a1-configuration";
const configuration = {
  gateway_did: principal.did,
  gateway_signing_pk_hex: principal.key.slice(2),
  negotiate_endpoint: "http://unreachable.invalid/v1/negotiate",
};

async function grant(body, terms = {}) {
  const request = fromA1Json("request", body);
  verifyCapabilityRequest(request, { now: T0 });
  const certificate = await issueCertificate({
    ...principal,
    delegateKey: request.requesterKey,
    scope: [request.intent],
    issuedAt: T0,
    expiresAt: T0 + Math.min(Number(request.ttlSeconds), 86_400),
    ...terms,
  });
  return toA1Json("result", resultOf(await createDelegationOffer({ ...principal, request, certificate, now: T0 })));
}

/** A gateway with the routes of A1's own: none takes an acceptance. */
async function startReference(overrides = {}) {
  const routes = {
    [WELL_KNOWN]: () => [200, JSON.stringify(configuration)],
    "/v1/negotiate": async (body) => [200, await grant(body)],
    ...overrides,
  };
  const paths = [];
  const server = createServer(async (request, response) => {
    paths.push(request.url);
    const [status, body, headers] = (await routes[request.url]?.(await text(request))) ?? [404, ""];
    response.writeHead(status, headers).end(body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, paths };
}

const negotiate = (url, overrides = {}) =>
  negotiateDelegation({ ...alice, url, intent: "search.web", clock: () => T0, ...overrides });

describe("negotiateDelegation with a gateway that has no acceptance route", () => {
  it("returns a chain that works at once", async () => {
    const { url } = await startReference();
    const result = await negotiate(`${url}/`);
    expect(result).toMatchObject({
      accepted: false,
      attachments: {},
      offererDid: principal.did,
      requesterDid: alice.did,
    });
    const authorization = await verifyChain(result.chain, {
      principal: { key: principal.key, scopeRoot: hashIntent("search.web") },
      executorKey: alice.key,
      intent: "search.web",
      store: memoryCertificateStore(),
      now: T0,
    });
    expect(authorization.executorDid).toBe(alice.did);
  });

  it("needs no well-known document once it is told the gateway's DID", async () => {
    const { url } = await startReference({ [WELL_KNOWN]: undefined });
    expect(await outcome(() => negotiate(url))).toBe("GATEWAY_REFUSED");
    expect(await outcome(() => negotiate(url, { gatewayDid: principal.did }))).toBe("ok");
    expect(await outcome(() => negotiate(url, { gatewayDid: stranger.did }))).toBe("OfferMismatch");
  });

  it("sends nothing to a gateway other than the expected one", async () => {
    const { url, paths } = await startReference();
    expect(await outcome(() => negotiate(url, { gatewayDid: stranger.did }))).toBe("DidMismatch");
    expect(paths).toEqual([WELL_KNOWN]);
  });

  it("never sends a lifetime of 0, which would stop A1's gateway", async () => {
    const { url, paths } = await startReference();
    expect(await outcome(() => negotiate(url, { ttlSeconds: 0 }))).toBe("WireFormatError");
    expect(paths).toEqual([]);
  });

  it("does not believe the reply's unsigned members", async () => {
    const lies = {
      cert: JSON.parse(vectors.certs[0].json),
      fingerprint_hex: "00",
      offerer_did: bob.did,
      requester_did: bob.did,
    };
    const { url } = await startReference({
      "/v1/negotiate": async (body) => [200, JSON.stringify({ ...JSON.parse(await grant(body)), ...lies })],
    });
    const result = await negotiate(url);
    expect(result).toMatchObject({ offererDid: principal.did, requesterDid: alice.did });
    expect(result.certificate.scopeRoot).toBe(hashIntent("search.web"));
    expect(result.fingerprint).toHaveLength(66);
  });

  it("does not accept an offer that fails its checks", async () => {
    const { url, paths } = await startReference({
      "/v1/negotiate": async (body) => [200, await grant(body, { delegateKey: bob.key })],
    });
    expect(await outcome(() => negotiate(url))).toBe("OfferMismatch");
    expect(paths).not.toContain("/v1/negotiate/accept");
  });

  it("fails when an advertised acceptance route is missing", async () => {
    const { url } = await startReference({
      [WELL_KNOWN]: () => [200, JSON.stringify({ ...configuration, accept_endpoint: "/v1/negotiate/accept" })],
    });
    expect(await outcome(() => negotiate(url))).toBe("GATEWAY_REFUSED");
  });
});

describe("negotiateDelegation's errors", () => {
  const recorded = (name) => [named(vectors.gateway, name).status, named(vectors.gateway, name).response];

  it.each([
    ["a refusal by policy", recorded("capability not listed"), "POLICY_VIOLATION", "refused"],
    ["a stale request", recorded("stale"), "CERT_EXPIRED", "refused"],
    ["a plain-text refusal", recorded("member missing"), "GATEWAY_REFUSED", "refused"],
    ["a rate limit", [429, "slow down"], "GATEWAY_UNAVAILABLE", "unavailable"],
    ["a page that is not JSON", [200, "<html>"], "GATEWAY_REPLY_INVALID", "refused"],
    ["too large a reply", [200, " ".repeat(300_000)], "GATEWAY_UNAVAILABLE", "unavailable"],
    ["a redirect", [307, "", { location: "/elsewhere" }], "GATEWAY_UNAVAILABLE", "unavailable"],
  ])("%s", async (_, reply, code, kind) => {
    const { url, paths } = await startReference({ "/v1/negotiate": () => reply });
    await expect(negotiate(url)).rejects.toMatchObject({ code, kind });
    expect(paths).toEqual([WELL_KNOWN, "/v1/negotiate"]);
  });

  it("gives up on a gateway that never answers", async () => {
    const { url } = await startReference({ [WELL_KNOWN]: () => new Promise(() => {}) });
    expect(await outcome(() => negotiate(url, { timeoutSeconds: 0.05 }))).toBe("GATEWAY_UNAVAILABLE");
  });

  it("keeps a gateway's control characters out of the message", async () => {
    const { url } = await startReference({ "/v1/negotiate": () => [403, "\u001b[2Jgone"] });
    await expect(negotiate(url)).rejects.toThrow('"\\u001b[2Jgone"');
  });

  it.each(["http://gateway.invalid", "http://127.0.0.1.invalid", "https://a:b@gateway.invalid", "gateway.invalid"])(
    "refuses the URL %s before it sends anything",
    async (url) => {
      const fetch = () => expect.unreachable();
      expect(await outcome(() => negotiate(url, { fetch }))).toBe("GATEWAY_URL_INVALID");
    },
  );
});

it("allows minutes for the answers that wait for a chain, unless told otherwise", async () => {
  const { url } = await startReference({ "/v1/cert/revoke": () => [200, '{"revoked":true}'] });
  const timeout = vi.spyOn(AbortSignal, "timeout");
  onTestFinished(() => timeout.mockRestore());
  const { fingerprint } = await negotiate(url);
  await revokeCertificate({ ...alice, url, fingerprint });
  await negotiate(url, { timeoutSeconds: 20 });
  expect(timeout.mock.calls.map(([ms]) => ms / 1000)).toEqual([30, 30, 180, 30, 180, 20, 20, 20]);
});
