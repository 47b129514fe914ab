import {
  authorizeAtGateway,
  certificateFingerprint,
  createCapabilityRequest,
  createDelegationAcceptance,
  createPresentation,
  extendChain,
  fromA1Json,
  negotiateDelegation,
  revokeCertificate,
  toA1Json,
} from "@procura/sdk/negotiation";
import { createGateway, parsePolicy } from "@procura/services/gateway";
import { listen } from "@procura/services/http";
import { onTestFinished } from "vitest";
import { alice, outcome, principal, T0 } from "../../../sdk/test/negotiation/support.js";

export * from "../../../sdk/test/negotiation/support.js";

export const INTENT = "search.web";

export const policyOf = (rule = {}, rest = {}) =>
  parsePolicy({
    version: 1,
    rules: [{ requesters: [alice.did], capabilities: [INTENT], maxTtlSeconds: 3600, ...rule }],
    ...rest,
  });

export const passOn = (chain, from, to, overrides = {}) =>
  extendChain(chain, { ...from, delegateKey: to.key, scope: [INTENT], issuedAt: T0, reusable: true, ...overrides });

export const lastOf = (chain) => certificateFingerprint(chain.certificates.at(-1));

/** A gateway on loopback with a clock that the test moves, and a client's calls to it, made as Alice by default. */
export async function serve(database, { time = { now: T0 }, ...options } = {}) {
  const clock = () => time.now;
  const gateway = await createGateway({
    signer: principal.signer,
    database,
    policy: policyOf(),
    rateLimit: { perSecond: 10_000 },
    clock,
    ...options,
  });
  const { url, close } = await listen(gateway);
  const stop = () => Promise.all([close(), gateway.close()]);
  onTestFinished(stop);

  async function post(path, body, type = "application/json") {
    const response = await fetch(url + path, { method: "POST", headers: { "content-type": type }, body });
    const text = await response.text();
    const json = response.headers.get("content-type").includes("json") ? JSON.parse(text) : undefined;
    return {
      status: response.status,
      headers: response.headers,
      text,
      json,
      code: json?.error_code ?? response.status,
    };
  }
  const request = async (overrides = {}) =>
    toA1Json("request", await createCapabilityRequest({ ...alice, intent: INTENT, now: clock(), ...overrides }));
  const present = (chain, overrides = {}) =>
    createPresentation({ ...alice, chain, intent: INTENT, audience: gateway.did, now: clock(), ...overrides });

  return {
    ...{ gateway, url, time, stop, post, request, present },
    negotiate: (overrides = {}) => negotiateDelegation({ ...alice, url, intent: INTENT, clock, ...overrides }),
    /** The first half of the exchange only. */
    offer: async () => fromA1Json("result", (await post("/v1/negotiate", await request())).text),
    async accept({ offer }, who = alice) {
      const acceptance = await createDelegationAcceptance({ ...who, offer, now: clock() });
      return (await post("/v1/negotiate/accept", toA1Json("acceptance", acceptance))).code;
    },
    async use(chain, who = alice) {
      const presentation = await present(chain, who);
      return outcome(() => authorizeAtGateway({ url, presentation, intent: INTENT }));
    },
    revoke: (who, fingerprint, chain = undefined) =>
      outcome(() => revokeCertificate({ ...who, url, fingerprint, chain, clock })),
  };
}

/** How often each result came, of calls made all at once. */
export async function tally(count, call) {
  const counts = {};
  for (const result of await Promise.all(Array.from({ length: count }, (_, index) => call(index)))) {
    counts[result] = (counts[result] ?? 0) + 1;
  }
  return counts;
}
