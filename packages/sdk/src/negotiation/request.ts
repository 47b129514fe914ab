import type { Hex } from "viem";
import { systemClock } from "../core/clock.js";
import { parseA1Did, toA1Did } from "./did.js";
import { digest, exactHex, le, list, randomNonce, raw, sameHex, str, toU64 } from "./digest.js";
import { a1Error, malformed } from "./errors.js";
import { checkName } from "./intent.js";
import { type A1Signer, checkSignature, keyOf, signDigest } from "./signature.js";
import { checkFresh } from "./time.js";

/** The first message: an agent asks for a certificate. */
export type CapabilityRequest = {
  requesterDid: string;
  requesterKey: Hex;
  capabilities: readonly string[];
  /** The one action that the certificate will allow. */
  intent: string;
  ttlSeconds: bigint;
  nonce: Hex;
  timestamp: bigint;
  signature: Hex;
};

export type CreateRequestParameters = {
  signer: A1Signer;
  intent: string;
  /** Defaults to the intent alone. */
  capabilities?: readonly string[];
  /** Defaults to an hour. */
  ttlSeconds?: bigint | number;
  now?: number;
  /** Defaults to 16 random bytes. */
  nonce?: Hex;
};

const MAX_CAPABILITIES = 64;

export async function createCapabilityRequest(parameters: CreateRequestParameters): Promise<CapabilityRequest> {
  const { signer, intent, capabilities = [intent], ttlSeconds = 3600, now = systemClock() } = parameters;
  const requesterKey = keyOf(signer);
  const unsigned = {
    requesterDid: toA1Did(requesterKey),
    requesterKey,
    capabilities,
    intent,
    ttlSeconds: toU64(ttlSeconds),
    nonce: exactHex(parameters.nonce ?? randomNonce(), 16, "the nonce"),
    timestamp: toU64(now),
  };
  checkTerms(unsigned);
  return { ...unsigned, signature: await signDigest(signer, hashRequest(unsigned)) };
}

/** Throws unless the request is signed by the key that its DID names, and is fresh. Replays are the caller's to stop. */
export function verifyCapabilityRequest(request: CapabilityRequest, options: { now?: number } = {}): void {
  checkSignature("the request", request.requesterKey, hashRequest(request), request.signature);
  if (!sameHex(parseA1Did(request.requesterDid), request.requesterKey)) {
    throw a1Error("DidMismatch", "the request's DID does not name the key that signed it");
  }
  checkFresh("the request", request.timestamp, options.now ?? systemClock());
  checkTerms(request);
}

export function hashRequest(request: Omit<CapabilityRequest, "signature">): Hex {
  return digest("a1::dyolo::negotiate::request::v2.8.0", [
    ...str(request.requesterDid),
    raw(request.nonce, 16),
    le(request.timestamp),
    le(request.ttlSeconds),
    ...str(request.intent),
    ...list(request.capabilities, str),
  ]);
}

function checkTerms({ intent, capabilities, ttlSeconds }: Omit<CapabilityRequest, "signature">): void {
  if (ttlSeconds === 0n) throw malformed("the requested lifetime must be at least 1 s");
  if (capabilities.length > MAX_CAPABILITIES)
    throw malformed(`a request names at most ${MAX_CAPABILITIES} capabilities`);
  checkName(intent, "the intent's name");
  for (const capability of capabilities) checkName(capability, "a capability's name");
}
