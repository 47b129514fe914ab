import {
  certificateFingerprint,
  createPresentation,
  extendChain,
  fromA1Json,
  hashIntent,
  issueCertificate,
  memoryCertificateStore,
  proveIntent,
  scopeRoot,
  startChain,
  toA1Json,
  verifyChain,
  verifyPresentation,
} from "@procura/sdk/negotiation";
import fc from "fast-check";
import { beforeEach, describe, expect, it } from "vitest";
import { hashCertificate } from "../../src/negotiation/certificate.js";
import { isIncluded } from "../../src/negotiation/scope.js";
import { signDigest } from "../../src/negotiation/signature.js";
import { alice, bob, carol, outcome, principal, SMALL_ORDER_KEY, stranger, T0 } from "./support.js";

const SCOPE = ["search.web", "mail.send", { action: "trade", params: { symbol: "ABC" } }];
const trusted = { key: principal.key, scopeRoot: scopeRoot(SCOPE) };
const audience = "https://api.example";

let now;
let store;
beforeEach(() => {
  now = T0;
  store = memoryCertificateStore(() => now);
});

const issue = (overrides = {}) =>
  issueCertificate({
    ...principal,
    delegateKey: alice.key,
    scope: SCOPE,
    issuedAt: T0,
    expiresAt: T0 + 3600,
    ...overrides,
  });
const root = async (overrides = {}) => startChain(await issue(overrides));
const toBob = (chain, overrides = {}) =>
  extendChain(chain, {
    ...alice,
    delegateKey: bob.key,
    parentScope: SCOPE,
    scope: ["search.web"],
    issuedAt: T0,
    ...overrides,
  });
const present = (chain, overrides = {}) =>
  createPresentation({ ...alice, chain, intent: "search.web", scope: SCOPE, audience, now, ...overrides });
const presentAsBob = (chain) => present(chain, { ...bob, scope: undefined });
const check = (presentation, overrides = {}) =>
  outcome(() =>
    verifyPresentation(presentation, { principal: trusted, intent: "search.web", audience, store, now, ...overrides }),
  );
/** A certificate that `issueCertificate` would refuse to make. */
async function resigned(changes) {
  const certificate = { ...(await issue({ scope: ["search.web"] })), ...changes };
  return startChain({ ...certificate, signature: await signDigest(principal.signer, hashCertificate(certificate)) });
}

describe("single use and reuse", () => {
  it("spends a certificate on its first use, even with a new key proof", async () => {
    const chain = await root();
    expect(await check(await present(chain))).toBe("ok");
    expect(await check(await present(chain))).toBe("NonceReplay");
  });

  it("lets one of many simultaneous uses through", async () => {
    const chain = await root();
    const results = await Promise.all(Array.from({ length: 8 }, async () => check(await present(chain))));
    expect(results.filter((result) => result === "ok")).toHaveLength(1);
  });

  it("remembers the spend for as long as the certificate lives", async () => {
    const chain = await root();
    await check(await present(chain));
    now = T0 + 3600 + 300;
    expect(await check(await present(chain), { driftSeconds: 300 })).toBe("NonceReplay");
  });

  it("takes a reusable certificate until it expires, but each key proof once", async () => {
    const chain = await root({ reusable: true });
    const first = await present(chain);
    expect([await check(first), await check(first), await check(await present(chain))]).toEqual([
      "ok",
      "NonceReplay",
      "ok",
    ]);
    now = T0 + 3616;
    expect(await check(await present(chain))).toBe("Expired");
  });

  it("does not let a holder mark a certificate reusable", async () => {
    const chain = startChain({ ...(await issue()), extensions: { "procura.reusable": 1n } });
    expect(await check(await present(chain))).toBe("InvalidSignature");
  });

  it("does not let a reusable child stretch a single-use parent", async () => {
    const chain = await toBob(await root(), { reusable: true });
    expect([await check(await presentAsBob(chain)), await check(await presentAsBob(chain))]).toEqual([
      "ok",
      "NonceReplay",
    ]);
  });

  it("does not let a child move from its spent parent to its issuer's next certificate", async () => {
    const chain = await toBob(await root(), { reusable: true });
    await check(await presentAsBob(chain));
    const moved = { ...chain, certificates: [await issue({ reusable: true }), chain.certificates[1]] };
    expect(await check(await presentAsBob(moved))).toBe("BrokenLinkage");
  });

  it("keeps a reusable parent alive after its single-use child is spent", async () => {
    const parent = await root({ reusable: true });
    const chain = await toBob(parent);
    expect([await check(await presentAsBob(chain)), await check(await presentAsBob(chain))]).toEqual([
      "ok",
      "NonceReplay",
    ]);
    expect(await check(await present(parent))).toBe("ok");
  });

  it("does not let one holder spend another's certificate by copying its nonce", async () => {
    const victim = await root({ delegateKey: carol.key });
    const copy = await toBob(await root(), { nonce: victim.certificates[0].nonce });
    expect(await check(await presentAsBob(copy))).toBe("ok");
    expect(await check(await present(victim, carol))).toBe("ok");
  });

  it("spends nothing on a refusal", async () => {
    const presentation = await present(await root());
    expect(await check(presentation, { audience: "https://other.example" })).toBe("InvalidSignature");
    expect(await check(presentation)).toBe("ok");
  });
});

describe("the proof of the key", () => {
  it("survives the wire, with parameters", async () => {
    const sent = await present(await root(), { intent: SCOPE[2] });
    const received = fromA1Json("presentation", toA1Json("presentation", sent));
    const parameters = { principal: trusted, intent: SCOPE[2], audience, store, now };
    expect(await verifyPresentation(received, parameters)).toMatchObject({ executorDid: alice.did, chainDepth: 1 });
  });

  it("is refused from someone who only copied the chain", async () => {
    const thief = { publicKey: alice.signer.publicKey, sign: stranger.signer.sign };
    expect(await check(await present(await root(), { signer: thief }))).toBe("InvalidSignature");
  });

  it("is tied to the intent and to the chain", async () => {
    const presentation = await present(await root());
    const otherIntent = { ...presentation, intentProof: proveIntent(SCOPE, "mail.send") };
    expect(await check(otherIntent, { intent: "mail.send" })).toBe("InvalidSignature");
    expect(await check({ ...presentation, chain: await root() })).toBe("InvalidSignature");
  });

  it("is judged by the verifier's intent, not the caller's", async () => {
    expect(await check(await present(await root()), { intent: "admin.delete" })).toBe("ScopeViolation");
  });

  it.each([
    [-301, "Expired"],
    [-300, "ok"],
    [300, "ok"],
    [301, "NotYetValid"],
  ])("dated %i s from now: %s", async (offset, expected) => {
    expect(await check(await present(await root(), { now: T0 + offset }))).toBe(expected);
  });

  it("is refused on the wire when it is missing, or when two parameters fold into one", async () => {
    const body = JSON.parse(toA1Json("presentation", await present(await root())));
    const read = (changes) => outcome(() => fromA1Json("presentation", JSON.stringify({ ...body, ...changes })));
    expect(await read({ key_proof: undefined })).toBe("UnauthorizedLeaf");
    expect(await read({ intent_params: { Symbol: "xyz", symbol: "abc" } })).toBe("WireFormatError");
  });
});

describe("trust", () => {
  it("refuses a sound chain from another principal, or for another scope", async () => {
    expect(await check(await present(await root(stranger)))).toBe("RootMismatch");
    const scope = [...SCOPE, "admin.delete"];
    expect(await check(await present(await root({ scope }), { scope }))).toBe("RootMismatch");
  });

  it("refuses all that lies below a revoked certificate", async () => {
    const chain = await toBob(await root());
    store.revoke(certificateFingerprint(chain.certificates[0]).slice(2).toUpperCase());
    expect(await check(await presentAsBob(chain))).toBe("Revoked");
  });

  it.each([
    ["that ends when it starts", { expiresAt: BigInt(T0) }, "TemporalViolation"],
    ["for a key of small order", { delegateKey: SMALL_ORDER_KEY }, "UnauthorizedLeaf"],
  ])("refuses a signed certificate %s", async (_, changes, expected) => {
    const chain = await resigned(changes);
    const executorKey = chain.certificates[0].delegateKey;
    const parameters = { principal: chain.principal, executorKey, intent: "search.web", store, now };
    expect(await outcome(() => verifyChain(chain, parameters))).toBe(expected);
  });

  it("refuses more than 255 certificates", async () => {
    const presentation = await present(await root());
    const certificates = Array(256).fill(presentation.chain.certificates[0]);
    expect(await check({ ...presentation, chain: { principal: trusted, certificates } })).toBe("MaxDepthExceeded");
  });

  it.each([{ now: Number.NaN }, { driftSeconds: Number.NaN }, { driftSeconds: 301 }, { audience: "" }])(
    "refuses to verify with %o",
    async (setting) => expect(await check(await present(await root()), setting)).toBe("WireFormatError"),
  );
});

describe("issuing", () => {
  it.each([
    ["an intent that the parent lacks", { scope: ["admin.delete"] }, "ScopeViolation"],
    ["a made-up parent scope", { scope: ["admin.delete"], parentScope: ["admin.delete"] }, "ScopeEscalation"],
    ["a later expiry", { expiresAt: T0 + 3601 }, "TemporalViolation"],
    ["a signer that is not the delegate", stranger, "BrokenLinkage"],
  ])("does not extend a chain with %s", async (_, overrides, expected) => {
    expect(await outcome(async () => toBob(await root(), overrides))).toBe(expected);
  });

  it("does not extend a chain past its depth", async () => {
    expect(await outcome(async () => toBob(await root({ maxDepth: 1 })))).toBe("MaxDepthExceeded");
  });

  const many = Array.from({ length: 257 }, (_, index) => `action.${index}`);
  it.each([
    ["no lifetime", { expiresAt: T0 }],
    ["a rounded expiry", { expiresAt: 2 ** 53 }],
    ["an expiry over 64 bits", { expiresAt: 2n ** 64n }],
    ["a depth over 255", { maxDepth: 256 }],
    ["a key of small order", { delegateKey: SMALL_ORDER_KEY }],
    ["an empty scope", { scope: [] }],
    ["too large a subset", { scope: many, parentScope: many }],
    ["an empty extension key", { extensions: { "": "a" } }],
    ["a number as an extension", { extensions: { a: 1 } }],
    ["too many extension bytes", { extensions: { a: "x".repeat(16_384) } }],
    ["too many extension items", { extensions: { a: Array(1024).fill("") } }],
    ["too long an action", { scope: ["é".repeat(129)] }],
    ["too long a parameter", { scope: [{ action: "a", params: { key: "x".repeat(4097) } }] }],
    ["too many parameters", { scope: [{ action: "a", params: { ...Array(65).fill("x") } }] }],
    ["half a surrogate pair", { scope: ["\ud800"] }],
  ])("refuses %s", async (_, overrides) => expect(await outcome(() => issue(overrides))).toBe("WireFormatError"));
});

describe("properties", () => {
  it("a scope proves its members and nothing else", () => {
    const names = fc.uniqueArray(fc.string({ minLength: 1, unit: "grapheme", maxLength: 8 }), {
      minLength: 2,
      maxLength: 20,
    });
    const property = fc.property(names, ([outsider, ...scope]) => {
      const root = scopeRoot(scope.toReversed());
      return scope.every((intent) => {
        const proof = proveIntent(scope, intent);
        return isIncluded(hashIntent(intent), proof, root) && !isIncluded(hashIntent(outsider), proof, root);
      });
    });
    fc.assert(property, { seed: 9, numRuns: 20 });
  });

  it("no change to one number in a chain's JSON is accepted", async () => {
    const chain = await toBob(await root({ reusable: true }), { reusable: true });
    const text = toA1Json("chain", chain);
    const verify = (json) =>
      outcome(() =>
        verifyChain(fromA1Json("chain", json), {
          principal: trusted,
          executorKey: bob.key,
          intent: "search.web",
          store,
          now,
        }),
      );
    expect(await verify(text)).toBe("ok");
    const numbers = [...text.matchAll(/(?<=[:[,])\d+/g)];
    const property = fc.asyncProperty(fc.constantFrom(...numbers), async ({ 0: digits, index }) => {
      const changed = text.slice(0, index) + (Number(digits) ^ 1) + text.slice(index + digits.length);
      return (await verify(changed)) !== "ok";
    });
    await fc.assert(property, { seed: 9, numRuns: 150 });
  });
});
