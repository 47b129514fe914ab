import { z } from "zod";
import type { DelegationAcceptance } from "./acceptance.js";
import type { Presentation } from "./authorization.js";
import { a1Error, malformed } from "./errors.js";
import { normalizeIntent } from "./intent.js";
import { type DelegationOffer, type NegotiationResult, resultOf } from "./offer.js";
import type { CapabilityRequest } from "./request.js";
import type { Revocation } from "./revocation.js";
import {
  certificateSchema,
  chainSchema,
  encodeCertificate,
  encodeChain,
  encodeProof,
  proofSchema,
} from "./wire-certificate.js";
import { bareHex, boundedList, dictionary, hexText, u64 } from "./wire-values.js";

const signature = hexText(64, "signature");

export const requestSchema = z
  .object({
    requester_did: z.string(),
    requester_pk_hex: hexText(32, "requester_pk_hex"),
    requested_capabilities: boundedList(z.string()),
    intent_name: z.string(),
    ttl_secs: u64,
    nonce: hexText(16, "nonce"),
    timestamp_unix: u64,
    signature,
  })
  .transform(
    (wire): CapabilityRequest => ({
      requesterDid: wire.requester_did,
      requesterKey: wire.requester_pk_hex,
      capabilities: wire.requested_capabilities,
      intent: wire.intent_name,
      ttlSeconds: wire.ttl_secs,
      nonce: wire.nonce,
      timestamp: wire.timestamp_unix,
      signature: wire.signature,
    }),
  );

export function encodeRequest(request: CapabilityRequest): object {
  return {
    requester_did: request.requesterDid,
    requester_pk_hex: bareHex(request.requesterKey),
    requested_capabilities: request.capabilities,
    intent_name: request.intent,
    ttl_secs: request.ttlSeconds,
    nonce: bareHex(request.nonce),
    timestamp_unix: request.timestamp,
    signature: bareHex(request.signature),
  };
}

export const offerSchema = z
  .object({
    offerer_did: z.string(),
    request_nonce: hexText(16, "request_nonce"),
    cert: certificateSchema,
    offer_nonce: hexText(16, "offer_nonce"),
    timestamp_unix: u64,
    offer_ttl_secs: u64,
    signature,
  })
  .transform(
    (wire): DelegationOffer => ({
      offererDid: wire.offerer_did,
      requestNonce: wire.request_nonce,
      certificate: wire.cert,
      nonce: wire.offer_nonce,
      timestamp: wire.timestamp_unix,
      ttlSeconds: wire.offer_ttl_secs,
      signature: wire.signature,
    }),
  );

export function encodeOffer(offer: DelegationOffer): object {
  return {
    offerer_did: offer.offererDid,
    request_nonce: bareHex(offer.requestNonce),
    cert: encodeCertificate(offer.certificate),
    offer_nonce: bareHex(offer.nonce),
    timestamp_unix: offer.timestamp,
    offer_ttl_secs: offer.ttlSeconds,
    signature: bareHex(offer.signature),
  };
}

export const acceptanceSchema = z
  .object({ acceptor_did: z.string(), offer_nonce: hexText(16, "offer_nonce"), timestamp_unix: u64, signature })
  .transform(
    (wire): DelegationAcceptance => ({
      acceptorDid: wire.acceptor_did,
      offerNonce: wire.offer_nonce,
      timestamp: wire.timestamp_unix,
      signature: wire.signature,
    }),
  );

export function encodeAcceptance(acceptance: DelegationAcceptance): object {
  return {
    acceptor_did: acceptance.acceptorDid,
    offer_nonce: bareHex(acceptance.offerNonce),
    timestamp_unix: acceptance.timestamp,
    signature: bareHex(acceptance.signature),
  };
}

/** Nothing but the offer is signed, so the other members are worked out again and never read. */
export const resultSchema = z.object({ offer: offerSchema }).transform(({ offer }) => resultOf(offer));

export function encodeResult(result: NegotiationResult): object {
  return {
    cert: encodeCertificate(result.certificate),
    offer: encodeOffer(result.offer),
    fingerprint_hex: bareHex(result.fingerprint),
    offerer_did: result.offererDid,
    requester_did: result.requesterDid,
  };
}

export const presentationSchema = z
  .object({
    chain: chainSchema,
    intent_name: z.string(),
    intent_params: dictionary(z.string()).optional(),
    intent_proof: proofSchema.optional(),
    executor_pk_hex: hexText(32, "executor_pk_hex"),
    key_proof: z.object({ nonce: hexText(16, "nonce"), timestamp_unix: u64, signature }).optional(),
  })
  .transform((wire): Presentation => {
    // A1's own clients send this body without a proof. They get a refusal that says so, not a wrong shape.
    if (!wire.key_proof) throw a1Error("UnauthorizedLeaf", "key_proof is missing: the executor must prove its key");
    const intent = { action: wire.intent_name, params: wire.intent_params ?? {} };
    // The hash would cover only one of the two values, and the reader might act on the other.
    if (normalizeIntent(intent).params.length < Object.keys(intent.params).length) {
      throw malformed("two keys of intent_params differ only in case or white space");
    }
    const { nonce, timestamp_unix, signature } = wire.key_proof;
    return {
      chain: wire.chain,
      intent,
      intentProof: wire.intent_proof ?? [],
      executorKey: wire.executor_pk_hex,
      keyProof: { nonce, timestamp: timestamp_unix, signature },
    };
  });

export function encodePresentation({ chain, intent, intentProof, executorKey, keyProof }: Presentation): object {
  const { action, params } = normalizeIntent(intent);
  return {
    chain: encodeChain(chain),
    intent_name: action,
    intent_params: Object.fromEntries(params),
    intent_proof: encodeProof(intentProof),
    executor_pk_hex: bareHex(executorKey),
    key_proof: {
      nonce: bareHex(keyProof.nonce),
      timestamp_unix: keyProof.timestamp,
      signature: bareHex(keyProof.signature),
    },
  };
}

export const revocationSchema = z
  .object({
    revoker_did: z.string(),
    fingerprint_hex: hexText(32, "fingerprint_hex"),
    timestamp_unix: u64,
    signature,
    chain: chainSchema.optional(),
  })
  .transform(
    (wire): Revocation => ({
      revokerDid: wire.revoker_did,
      fingerprint: wire.fingerprint_hex,
      timestamp: wire.timestamp_unix,
      signature: wire.signature,
      chain: wire.chain,
    }),
  );

export function encodeRevocation(revocation: Revocation): object {
  return {
    revoker_did: revocation.revokerDid,
    fingerprint_hex: bareHex(revocation.fingerprint),
    timestamp_unix: revocation.timestamp,
    signature: bareHex(revocation.signature),
    chain: revocation.chain && encodeChain(revocation.chain),
  };
}
