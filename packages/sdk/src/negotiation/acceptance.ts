import type { Hex } from "viem";
import { systemClock } from "../core/clock.js";
import { parseA1Did, toA1Did } from "./did.js";
import { digest, le, raw, sameHex, str, toU64 } from "./digest.js";
import { a1Error } from "./errors.js";
import { checkOfferStands, type DelegationOffer } from "./offer.js";
import { type A1Signer, checkSignature, keyOf, signDigest } from "./signature.js";
import { checkFresh } from "./time.js";

/** The third message: the requester takes the offer. */
export type DelegationAcceptance = { acceptorDid: string; offerNonce: Hex; timestamp: bigint; signature: Hex };

export async function createDelegationAcceptance(parameters: {
  signer: A1Signer;
  offer: DelegationOffer;
  now?: number;
}): Promise<DelegationAcceptance> {
  const { signer, offer, now = systemClock() } = parameters;
  const unsigned = { acceptorDid: toA1Did(keyOf(signer)), offerNonce: offer.nonce, timestamp: toU64(now) };
  return { ...unsigned, signature: await signDigest(signer, hashAcceptance(unsigned)) };
}

/** Throws unless the certificate's delegate accepts this offer in time. Single use is the caller's to enforce. */
export function verifyDelegationAcceptance(
  acceptance: DelegationAcceptance,
  { offer, now = systemClock() }: { offer: DelegationOffer; now?: number },
): void {
  const acceptorKey = parseA1Did(acceptance.acceptorDid);
  checkSignature("the acceptance", acceptorKey, hashAcceptance(acceptance), acceptance.signature);
  if (!sameHex(acceptance.offerNonce, offer.nonce))
    throw a1Error("OfferMismatch", "the acceptance is for another offer");
  if (!sameHex(acceptorKey, offer.certificate.delegateKey)) {
    throw a1Error("UnauthorizedLeaf", "only the certificate's delegate can accept the offer");
  }
  checkOfferStands(offer, now);
  checkFresh("the acceptance", acceptance.timestamp, now);
}

export function hashAcceptance(acceptance: Omit<DelegationAcceptance, "signature">): Hex {
  return digest("a1::dyolo::negotiate::accept::v2.8.0", [
    ...str(acceptance.acceptorDid),
    raw(acceptance.offerNonce, 16),
    le(acceptance.timestamp),
  ]);
}
