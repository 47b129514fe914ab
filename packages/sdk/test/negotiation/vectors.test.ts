import {
  certificateFingerprint,
  createCapabilityRequest,
  createDelegationAcceptance,
  createDelegationOffer,
  fromA1Json,
  hashIntent,
  issueCertificate,
  memoryCertificateStore,
  resolveA1Did,
  startChain,
  toA1Did,
  toA1Json,
  verifyCapabilityRequest,
  verifyChain,
  verifyDelegationAcceptance,
  verifyDelegationOffer,
} from "@procura/sdk/negotiation";
import { describe, expect, it } from "vitest";
import { hashAcceptance } from "../../src/negotiation/acceptance.js";
import { singleUse } from "../../src/negotiation/authorization.js";
import { hashCertificate } from "../../src/negotiation/certificate.js";
import { checkChainSignatures } from "../../src/negotiation/chain.js";
import { hashExtensions } from "../../src/negotiation/extensions.js";
import { normalizeIntent } from "../../src/negotiation/intent.js";
import { hashOffer } from "../../src/negotiation/offer.js";
import { hashRequest } from "../../src/negotiation/request.js";
import {
  hashSubScope,
  isIncluded,
  isSubScope,
  merkleRoot,
  proveInclusion,
  proveSubScope,
} from "../../src/negotiation/scope.js";
import { encodeProof } from "../../src/negotiation/wire-certificate.js";
import { alice, hex, named, outcome, party, principal, T0, vectors } from "./support.js";

const ACTIONS = vectors.intents.slice(0, 5).map(({ action }) => action);
const actionOf = (hash) => ACTIONS.find((action) => hashIntent(action) === hash);
const toProof = ({ siblings }) =>
  siblings.map(({ hash, is_left }) => ({ hash: hex(Buffer.from(hash).toString("hex")), isLeft: is_left }));

describe("did:a1", () => {
  it.each(Object.keys(vectors.keys))("names the key of %s", (name) => {
    const { signer, did } = party(name);
    expect(toA1Did(hex(Buffer.from(signer.publicKey).toString("hex")))).toBe(did);
  });

  it("resolves to the crate's document", () => {
    expect(JSON.stringify(resolveA1Did(principal.did))).toBe(vectors.did_document.json);
  });
});

describe("hashes", () => {
  it.each(vectors.intents)("intent %#", ({ action, params, hash, normalized_params }) => {
    const intent = { action, params: Object.fromEntries(params) };
    expect(normalizeIntent(intent).params).toEqual(normalized_params);
    expect(hashIntent(intent)).toBe(hex(hash));
  });

  it.each(vectors.trees)("tree %#", (vector) => {
    const leaves = vector.leaves.map(hex);
    const proofs = leaves.map((leaf) => proveInclusion(leaves, leaf));
    expect(merkleRoot(leaves)).toBe(hex(vector.root));
    expect(proofs.map(encodeProof)).toEqual(vector.proofs);
    expect(leaves.every((leaf, index) => isIncluded(leaf, proofs[index], hex(vector.root)))).toBe(true);
  });

  it.each(vectors.sub_scopes)("sub-scope %#", (vector) => {
    const parent = vector.parent_leaves.map(hex);
    const proof = proveSubScope(parent, vector.subset.map(hex));
    expect(proof.proofs.map(encodeProof)).toEqual(vector.proof.proofs);
    expect(hashSubScope(proof)).toBe(hex(vector.commitment));
    expect(isSubScope(proof, hex(vector.derived_root), merkleRoot(parent))).toBe(true);
  });

  it.each(vectors.extensions)("extensions $json", ({ json, commitment }) => {
    const text = vectors.certs[0].json.replace('{"fields":{}}', json);
    const certificate = fromA1Json("certificate", text);
    expect(hashExtensions(certificate.extensions)).toBe(hex(commitment));
    const again = fromA1Json("certificate", toA1Json("certificate", certificate));
    expect(hashExtensions(again.extensions)).toBe(hex(commitment));
  });
});

describe("certificates", () => {
  const SCOPES = {
    single_intent: { scope: ["trade.equity"] },
    root: { scope: ACTIONS },
    narrowed: { parentScope: ACTIONS },
    leaf: { parentScope: ACTIONS.slice(0, 3) },
    u64_max: { scope: ["trade.equity"] },
  };

  it.each(vectors.certs)("$name is issued byte for byte as by the crate", async (vector) => {
    const { nonce, issuedAt, expiresAt, maxDepth, extensions, scopeProof } = fromA1Json("certificate", vector.json);
    const certificate = await issueCertificate({
      signer: party(vector.delegator).signer,
      delegateKey: party(vector.delegate).key,
      scope: scopeProof.subsetIntents.map(actionOf),
      ...SCOPES[vector.name],
      ...{ nonce, issuedAt, expiresAt, maxDepth, extensions },
    });
    expect(toA1Json("certificate", certificate)).toBe(vector.json);
    expect(hashSubScope(certificate.scopeProof)).toBe(hex(vector.subscope_commitment));
    expect(hashExtensions(certificate.extensions)).toBe(hex(vector.extensions_commitment));
    expect(hashCertificate(certificate)).toBe(hex(vector.signed_digest));
    expect(certificate.signature).toBe(hex(vector.signature));
    expect(certificateFingerprint(certificate)).toBe(hex(vector.fingerprint));
  });

  it.each(vectors.cert_parsing)("parsing: $name", async ({ name, json, reference }) => {
    const refusal = name === "duplicate member" ? "JSON_DUPLICATE_KEY" : "INPUT_INVALID";
    const result = await outcome(() => checkChainSignatures(startChain(fromA1Json("certificate", json))));
    expect(result).toBe(reference.signature_valid ? "ok" : refusal);
  });
});

describe("chains", () => {
  const HARDENED = {
    "empty subset with a stray proof": "ScopeEscalation",
    "small-order key in the chain": "InvalidSignature",
  };

  it.each(vectors.chains)("$name", async (vector) => {
    const { reference, now } = vector;
    const chain = fromA1Json("chain", vector.json);
    expect(toA1Json("chain", chain)).toBe(vector.json);

    const store = memoryCertificateStore(() => now);
    for (const fingerprint of vector.revoked) store.revoke(hex(fingerprint));
    await store.spend(vector.consumed_nonces.map((nonce) => singleUse("cert", principal.key, hex(nonce), BigInt(now))));
    const verify = () =>
      verifyChain(chain, {
        principal: chain.principal,
        executorKey: party(vector.executor).key,
        intent: actionOf(hex(vector.intent)),
        intentProof: toProof(vector.proof),
        driftSeconds: vector.drift,
        store,
        now,
      });

    if (vector.hardened) {
      expect(await outcome(verify)).toBe(HARDENED[vector.name]);
    } else if (reference.ok) {
      const expected = { chainDepth: reference.chain_depth, chainFingerprint: hex(reference.chain_fingerprint) };
      expect(await verify()).toMatchObject(expected);
      expect(chain.certificates.at(-1).scopeRoot).toBe(hex(reference.verified_scope_root));
      expect(await outcome(verify)).toBe(reference.second_call);
    } else {
      const details = { reason: reference.variant, status: reference.http_status };
      await expect(verify()).rejects.toMatchObject({ code: reference.error_code, details });
    }
  });
});

describe("messages", () => {
  const { negotiation } = vectors;
  const request = fromA1Json("request", negotiation.request.json);
  const offer = fromA1Json("offer", negotiation.offer.json);

  it.each([negotiation.request, ...negotiation.more_requests])("request %# equals the crate's", async (vector) => {
    const { intent, capabilities, ttlSeconds, nonce } = fromA1Json("request", vector.json);
    const ours = await createCapabilityRequest({ ...alice, intent, capabilities, ttlSeconds, nonce, now: T0 });
    expect(toA1Json("request", ours)).toBe(vector.json);
    expect(hashRequest(ours)).toBe(hex(vector.signed_digest));
  });

  it("the offer equals the crate's", async () => {
    const { certificate, nonce } = offer;
    const ours = await createDelegationOffer({ ...principal, request, certificate, nonce, now: T0 });
    expect(toA1Json("offer", ours)).toBe(negotiation.offer.json);
    expect(hashOffer(ours)).toBe(hex(negotiation.offer.signed_digest));
  });

  it("the acceptance equals the crate's", async () => {
    const ours = await createDelegationAcceptance({ ...alice, offer, now: T0 + 1 });
    expect(toA1Json("acceptance", ours)).toBe(negotiation.acceptance.json);
    expect(hashAcceptance(ours)).toBe(hex(negotiation.acceptance.signed_digest));
  });

  const VERIFIERS = {
    request: (message, now) => verifyCapabilityRequest(message, { now }),
    offer: (message, now) => verifyDelegationOffer(message, { request, offererDid: principal.did, now }),
    acceptance: (message, now) => verifyDelegationAcceptance(message, { offer, now }),
  };
  // Why Procura refuses what the crate lets through.
  const HARDENED = {
    "dated a year ahead": "NotYetValid",
    "another agent's DID": "DidMismatch",
    "small-order key": "InvalidSignature",
    "offer_ttl_secs raised": "Expired",
    "cert body altered, cert signature kept": "InvalidSignature",
    "cert for someone else": "OfferMismatch",
    "cert for another intent": "OfferMismatch",
    "offerer is not the delegator": "OfferMismatch",
    "answers another request": "OfferMismatch",
    "signed by a stranger": "UnauthorizedLeaf",
    "after the offer lapsed": "Expired",
  };

  it.each(vectors.negotiation_checks)("$kind: $name", async ({ kind, name, json, now, reference, hardened }) => {
    const expected = hardened.startsWith("accept") ? "ok" : (reference.variant ?? HARDENED[name]);
    expect(await outcome(() => VERIFIERS[kind](fromA1Json(kind, json), now))).toBe(expected);
  });

  it("reads an upper-case nonce as the same nonce", () => {
    const { json } = named(vectors.negotiation_checks, "upper-case nonce (same bytes)");
    expect(fromA1Json("request", json)).toEqual(request);
  });

  it.each(vectors.gateway.filter(({ status, name }) => status === 200 && name !== "future"))(
    "verifies the reference gateway's reply: $name",
    ({ request, response, now }) => {
      const parameters = { request: fromA1Json("request", request), offererDid: principal.did, now };
      const result = verifyDelegationOffer(fromA1Json("result", response).offer, parameters);
      expect(toA1Json("result", result)).toBe(response);
    },
  );
});
