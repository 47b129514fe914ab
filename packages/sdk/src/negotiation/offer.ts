import type { Hex } from "viem";
import { systemClock } from "../core/clock.js";
import { certificateFingerprint, type DelegationCert } from "./certificate.js";
import { type CertificateChain, checkChainSignatures, checkLinks, startChain } from "./chain.js";
import { parseA1Did, toA1Did } from "./did.js";
import { digest, exactHex, le, randomNonce, raw, sameHex, str, toU64 } from "./digest.js";
import { a1Error } from "./errors.js";
import { hashIntent } from "./intent.js";
import type { CapabilityRequest } from "./request.js";
import { type A1Signer, checkSignature, keyOf, signDigest } from "./signature.js";
import { checkFresh, DRIFT_SECONDS, FRESHNESS_SECONDS } from "./time.js";

/** The second message: a certificate, tied to the request that it answers. */
export type DelegationOffer = {
  offererDid: string;
  requestNonce: Hex;
  certificate: DelegationCert;
  nonce: Hex;
  timestamp: bigint;
  /** Not signed, so it can only shorten the 120 s for which an offer stands. */
  ttlSeconds: bigint;
  signature: Hex;
};

/** What a negotiation yields. Each member follows from the signed offer. */
export type NegotiationResult = {
  certificate: DelegationCert;
  offer: DelegationOffer;
  fingerprint: Hex;
  offererDid: string;
  requesterDid: string;
  /** The certificate as a chain, ready to present or to extend. */
  chain: CertificateChain;
};

export type CreateOfferParameters = {
  signer: A1Signer;
  request: CapabilityRequest;
  certificate: DelegationCert;
  now?: number;
  /** Defaults to 16 random bytes. */
  nonce?: Hex;
};

export type VerifyOfferParameters = {
  /** The request that the verifier sent. */
  request: CapabilityRequest;
  /** Whom it was sent to. */
  offererDid: string;
  now?: number;
};

const OFFER_SECONDS = 120n;

export async function createDelegationOffer(parameters: CreateOfferParameters): Promise<DelegationOffer> {
  const { signer, request, certificate, now = systemClock() } = parameters;
  const unsigned = {
    offererDid: toA1Did(keyOf(signer)),
    requestNonce: request.nonce,
    certificate,
    nonce: exactHex(parameters.nonce ?? randomNonce(), 16, "the nonce"),
    timestamp: toU64(now),
    ttlSeconds: OFFER_SECONDS,
  };
  return { ...unsigned, signature: await signDigest(signer, hashOffer(unsigned)) };
}

/** Throws unless the offer still stands and holds a sound certificate for just what the request asked. */
export function verifyDelegationOffer(offer: DelegationOffer, parameters: VerifyOfferParameters): NegotiationResult {
  const { request, offererDid, now = systemClock() } = parameters;
  const offererKey = parseA1Did(offer.offererDid);
  const result = resultOf(offer);
  checkSignature("the offer", offererKey, hashOffer(offer), offer.signature);
  // The offer's signature covers the certificate's signature and none of its fields.
  checkChainSignatures(result.chain);
  checkAnswers(offer, request, parseA1Did(offererDid));
  checkOfferStands(offer, now);
  checkFresh("the offer", offer.timestamp, now);
  checkLinks(result.chain, result.chain.principal);
  checkCertificateTimes(offer.certificate, now);
  return result;
}

export function resultOf(offer: DelegationOffer): NegotiationResult {
  const { certificate } = offer;
  return {
    certificate,
    offer,
    fingerprint: certificateFingerprint(certificate),
    offererDid: toA1Did(parseA1Did(offer.offererDid)),
    requesterDid: toA1Did(certificate.delegateKey),
    chain: startChain(certificate),
  };
}

/** The last second in which the offer can be accepted. */
export function offerDeadline({ timestamp, ttlSeconds }: DelegationOffer): bigint {
  return timestamp + (ttlSeconds < OFFER_SECONDS ? ttlSeconds : OFFER_SECONDS);
}

export function checkOfferStands(offer: DelegationOffer, now: number): void {
  const deadline = offerDeadline(offer);
  if (toU64(now) > deadline) throw a1Error("Expired", `the offer lapsed at ${deadline}, and it is now ${now}`);
}

export function hashOffer(offer: Omit<DelegationOffer, "signature">): Hex {
  return digest("a1::dyolo::negotiate::offer::v2.8.0", [
    ...str(offer.offererDid),
    raw(offer.requestNonce, 16),
    raw(offer.nonce, 16),
    le(offer.timestamp),
    raw(certificateFingerprint(offer.certificate), 32),
  ]);
}

function checkAnswers(offer: DelegationOffer, request: CapabilityRequest, expectedKey: Hex): void {
  const { delegatorKey, delegateKey, scopeRoot, issuedAt, expiresAt } = offer.certificate;
  const requirements: [holds: boolean, otherwise: string][] = [
    [sameHex(offer.requestNonce, request.nonce), "answers another request"],
    [sameHex(parseA1Did(offer.offererDid), expectedKey), "is not from the expected offerer"],
    [sameHex(delegatorKey, expectedKey), "holds a certificate that the offerer did not issue"],
    [sameHex(delegateKey, request.requesterKey), "holds a certificate for another key"],
    [sameHex(scopeRoot, hashIntent(request.intent)), "holds a certificate for another intent"],
    [expiresAt - issuedAt <= request.ttlSeconds, "holds a certificate that lasts longer than was asked"],
  ];
  const broken = requirements.find(([holds]) => !holds);
  if (broken) throw a1Error("OfferMismatch", `the offer ${broken[1]}`);
}

/** The start gets the messages' wide allowance: a requester whose slow clock the offerer accepted must not refuse. */
function checkCertificateTimes({ issuedAt, expiresAt }: DelegationCert, now: number): void {
  if (issuedAt > now + FRESHNESS_SECONDS) throw a1Error("NotYetValid", `the certificate only starts at ${issuedAt}`);
  if (expiresAt < now - DRIFT_SECONDS) throw a1Error("Expired", `the certificate expired at ${expiresAt}`);
}
