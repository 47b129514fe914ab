import {
  createCapabilityRequest,
  createDelegationAcceptance,
  createDelegationOffer,
  fromA1Json,
  issueCertificate,
  parseA1Did,
  toA1Json,
  verifyCapabilityRequest,
  verifyDelegationAcceptance,
  verifyDelegationOffer,
} from "@procura/sdk/negotiation";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { alice, outcome, principal, stranger, T0, vectors } from "./support.js";

const request = await createCapabilityRequest({ ...alice, intent: "search.web", ttlSeconds: 600, now: T0 });

async function makeOffer({ offerer = principal, now = T0, ...terms } = {}) {
  const defaults = { delegateKey: alice.key, scope: ["search.web"], issuedAt: T0, expiresAt: T0 + 600 };
  const certificate = await issueCertificate({ ...offerer, ...defaults, ...terms });
  return createDelegationOffer({ ...offerer, request, certificate, now });
}
const check = (offer, now = T0) =>
  outcome(() => verifyDelegationOffer(offer, { request, offererDid: principal.did, now }));

describe("requests", () => {
  it.each([
    { ttlSeconds: 0 },
    { ttlSeconds: 1.5 },
    { ttlSeconds: 2 ** 53 },
    { intent: "" },
    { capabilities: [""] },
    { capabilities: Array(65).fill("a") },
  ])("refuses to sign unusable terms %#", async (terms) => {
    expect(await outcome(() => createCapabilityRequest({ ...alice, intent: "a", ...terms }))).toBe("WireFormatError");
  });

  it("takes a signer that answers later", async () => {
    const signer = { publicKey: alice.signer.publicKey, sign: async (message) => alice.signer.sign(message) };
    expect(await createCapabilityRequest({ ...request, signer, now: T0 })).toEqual(request);
  });
});

describe("offers", () => {
  it("stands for 120 s, or less if it says so", async () => {
    const offer = await makeOffer();
    expect([await check(offer, T0 + 120), await check(offer, T0 + 121)]).toEqual(["ok", "Expired"]);
    expect(await check({ ...offer, ttlSeconds: 10n }, T0 + 11)).toBe("Expired");
  });

  it.each([
    ["from another gateway", { offerer: stranger }, "OfferMismatch"],
    ["for longer than was asked", { expiresAt: T0 + 601 }, "OfferMismatch"],
    ["dated ahead", { now: T0 + 301 }, "NotYetValid"],
    ["with a certificate that starts much later", { issuedAt: T0 + 301 }, "NotYetValid"],
    ["with an expired certificate", { issuedAt: T0 - 600, expiresAt: T0 - 16 }, "Expired"],
    ["from a gateway whose clock is two minutes ahead", { now: T0 + 120, issuedAt: T0 + 120 }, "ok"],
  ])("%s", async (_, terms, expected) => expect(await check(await makeOffer(terms))).toBe(expected));

  it("is not accepted with the acceptance of another", async () => {
    const acceptance = await createDelegationAcceptance({ ...alice, offer: await makeOffer(), now: T0 });
    const offer = await makeOffer();
    expect(await outcome(() => verifyDelegationAcceptance(acceptance, { offer, now: T0 }))).toBe("OfferMismatch");
  });
});

describe("the wire", () => {
  const text = toA1Json("request", request);

  it("keeps every 64-bit value exact", () => {
    const property = fc.property(fc.bigInt(0n, 2n ** 64n - 1n), (ttlSeconds) => {
      return fromA1Json("request", toA1Json("request", { ...request, ttlSeconds })).ttlSeconds === ttlSeconds;
    });
    fc.assert(property, { seed: 9 });
  });

  it.each(["18446744073709551616", "-1", "-0", "6e2", "600.0", '"600"', '{"isLosslessNumber":true,"value":"600"}'])(
    "refuses %s as an integer",
    (value) =>
      expect(() => fromA1Json("request", text.replace(":600,", `:${value},`))).toThrow(/ttl_secs: expected an integer/),
  );

  it.each([
    ["too large", `{"a":"${"x".repeat(256 * 1024)}"}`, "INPUT_TOO_LARGE"],
    ["too deep", "[".repeat(17) + "]".repeat(17), "JSON_TOO_DEEP"],
  ])("refuses a message that is %s", async (_, json, code) => {
    expect(await outcome(() => fromA1Json("request", json))).toBe(code);
  });

  it("refuses a long list before it reads the items", () => {
    const json = text.replace('["search.web"]', JSON.stringify(Array(100_000).fill(1)));
    expect(() => fromA1Json("request", json)).toThrow(/requested_capabilities: .*1024/);
  });

  it("refuses to judge freshness at a time that is not whole seconds", async () => {
    expect(await outcome(() => verifyCapabilityRequest(request, { now: T0 + 0.5 }))).toBe("WireFormatError");
  });

  it("answers any value in any member with a message or its own error", async () => {
    const offer = JSON.parse(vectors.negotiation.offer.json);
    const property = fc.asyncProperty(
      fc.constantFrom(...Object.keys(offer.cert)),
      fc.jsonValue(),
      async (key, value) => {
        const json = JSON.stringify({ ...offer, cert: { ...offer.cert, [key]: value } });
        // `outcome` throws what is not a ProcuraError.
        await outcome(() => fromA1Json("offer", json));
      },
    );
    await fc.assert(property, { seed: 9 });
  });

  it("reads a DID in either case, and nothing else", async () => {
    expect(parseA1Did(`did:a1:${alice.key.slice(2).toUpperCase()}`)).toBe(alice.key);
    for (const did of [
      `${alice.did}\n`,
      `did:a1:${alice.key}`,
      `did:key:${alice.key.slice(2)}`,
      alice.did.slice(0, -2),
    ]) {
      expect(await outcome(() => parseA1Did(did))).toBe("WireFormatError");
    }
  });
});
