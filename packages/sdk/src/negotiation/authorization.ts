import type { Hex } from "viem";
import { systemClock } from "../core/clock.js";
import { certificateFingerprint, type DelegationCert, isReusable } from "./certificate.js";
import {
  type CertificateChain,
  chainFingerprint,
  checkChainSignatures,
  checkLinks,
  leafOf,
  type Principal,
} from "./chain.js";
import { toA1Did } from "./did.js";
import { digest, le, randomNonce, raw, sameHex, str, toU64 } from "./digest.js";
import { a1Error, malformed } from "./errors.js";
import { hashIntent, type Intent } from "./intent.js";
import { type InclusionProof, isIncluded, proveIntent } from "./scope.js";
import { type A1Signer, checkSignature, isUsableKey, keyOf, signDigest } from "./signature.js";
import type { CertificateStore, SingleUse } from "./store.js";
import { checkFresh, DRIFT_SECONDS, FRESHNESS_SECONDS, rememberUntil } from "./time.js";

/** A chain, shown for one intent to one verifier, with a fresh signature by the key at its end. */
export type Presentation = {
  chain: CertificateChain;
  intent: Intent;
  intentProof: InclusionProof;
  executorKey: Hex;
  keyProof: { nonce: Hex; timestamp: bigint; signature: Hex };
};

/** What a verifier has established. */
export type Authorization = { executorDid: string; chainDepth: number; chainFingerprint: Hex; verifiedAt: number };

type VerifierParameters = {
  /** From the verifier's own settings, never from the chain. */
  principal: Principal;
  /** What the verifier is about to do, never what the caller says. */
  intent: Intent;
  store: CertificateStore;
  now?: number;
  /** Defaults to 15; at most 300. */
  driftSeconds?: number;
};

export type VerifyChainParameters = VerifierParameters & {
  /** A key that the caller has already proved to hold. A chain is public, and proves nothing of who sends it. */
  executorKey: Hex;
  /** Not needed when the last certificate's scope is this intent alone. */
  intentProof?: InclusionProof;
};

export type VerifyPresentationParameters = VerifierParameters & {
  /** The verifier's own name, such as its DID or its origin. */
  audience: string;
};

export type CreatePresentationParameters = {
  signer: A1Signer;
  chain: CertificateChain;
  intent: Intent;
  /** The last certificate's scope, when it holds more than this intent. */
  scope?: readonly Intent[];
  /** The verifier's name. No other verifier will take the presentation. */
  audience: string;
  now?: number;
};

export async function createPresentation(parameters: CreatePresentationParameters): Promise<Presentation> {
  const { signer, chain, intent, scope = [intent], audience, now = systemClock() } = parameters;
  const intentProof = proveIntent(scope, intent);
  const executorKey = keyOf(signer);
  checkExecutor(chain, executorKey);
  checkIntent(chain, intent, intentProof);
  const unsigned = { nonce: randomNonce(), timestamp: toU64(now) };
  const signature = await signDigest(signer, hashKeyProof(unsigned, chain, intent, audience));
  return { chain, intent, intentProof, executorKey, keyProof: { ...unsigned, signature } };
}

/** Authorizes one call: checks the chain and the proof of the key, then spends the proof and single-use certificates. */
export async function verifyPresentation(
  presentation: Presentation,
  parameters: VerifyPresentationParameters,
): Promise<Authorization> {
  const { chain, intentProof, executorKey, keyProof } = presentation;
  const { intent, audience, store, now = systemClock() } = parameters;
  const authorization = checkChain(chain, { ...parameters, executorKey, intentProof, now });
  const signed = hashKeyProof(keyProof, chain, intent, audience);
  checkSignature("the key proof for this audience and intent", executorKey, signed, keyProof.signature);
  checkFresh("the key proof", keyProof.timestamp, now);
  await consume(chain, store, [singleUse("proof", executorKey, keyProof.nonce, keyProof.timestamp)]);
  return authorization;
}

/** A1's own check, for an executor that was authenticated in another way. Spends the single-use certificates. */
export async function verifyChain(chain: CertificateChain, parameters: VerifyChainParameters): Promise<Authorization> {
  const authorization = checkChain(chain, parameters);
  await consume(chain, parameters.store, []);
  return authorization;
}

/** A nonce counts per signer, or anyone who saw one could spend it first in a message of their own. */
export function singleUse(kind: "request" | "cert" | "proof", signerKey: Hex, nonce: Hex, time: bigint): SingleUse {
  return { key: `${kind}:${signerKey}:${nonce}`.toLowerCase(), expiresAt: rememberUntil(time) };
}

function checkChain(chain: CertificateChain, parameters: VerifyChainParameters): Authorization {
  const { principal, executorKey, intent, intentProof = [] } = parameters;
  const { now = systemClock(), driftSeconds = DRIFT_SECONDS } = parameters;
  // A NaN would pass every comparison of times.
  toU64(now);
  if (toU64(driftSeconds) > FRESHNESS_SECONDS) throw malformed(`the drift is at most ${FRESHNESS_SECONDS} s`);
  checkLinks(chain, principal, { now, driftSeconds });
  checkExecutor(chain, executorKey);
  checkChainSignatures(chain);
  checkIntent(chain, intent, intentProof);
  return {
    executorDid: toA1Did(executorKey),
    chainDepth: chain.certificates.length,
    chainFingerprint: chainFingerprint(chain),
    verifiedAt: now,
  };
}

function checkExecutor(chain: CertificateChain, executorKey: Hex): void {
  if (!sameHex(leafOf(chain).delegateKey, executorKey)) {
    throw a1Error("UnauthorizedLeaf", "the chain ends at another key than the executor's");
  }
  if (!isUsableKey(executorKey)) throw a1Error("UnauthorizedLeaf", "the chain ends at a key that anyone can sign for");
}

function checkIntent(chain: CertificateChain, intent: Intent, proof: InclusionProof): void {
  if (!isIncluded(hashIntent(intent), proof, leafOf(chain).scopeRoot)) {
    throw a1Error("ScopeViolation", "the intent is not proved to lie within the last certificate's scope");
  }
}

async function consume({ certificates }: CertificateChain, store: CertificateStore, also: SingleUse[]): Promise<void> {
  if (await store.isAnyRevoked(certificates.map(certificateFingerprint))) {
    throw a1Error("Revoked", "a certificate in the chain is revoked");
  }
  const uses = [...certificates.filter((certificate) => !isReusable(certificate)).map(certificateUse), ...also];
  if (!(await store.spend(uses))) {
    throw a1Error("NonceReplay", "a single-use certificate in the chain, or the key proof, was used before");
  }
}

function certificateUse({ delegatorKey, nonce, expiresAt }: DelegationCert): SingleUse {
  return singleUse("cert", delegatorKey, nonce, expiresAt);
}

function hashKeyProof(
  { nonce, timestamp }: { nonce: Hex; timestamp: bigint },
  chain: CertificateChain,
  intent: Intent,
  audience: string,
): Hex {
  if (!audience) throw malformed("the audience cannot be empty");
  return digest("procura::a1::key-proof::v1", [
    ...str(audience),
    raw(chainFingerprint(chain), 32),
    raw(hashIntent(intent), 32),
    raw(nonce, 16),
    le(timestamp),
  ]);
}
