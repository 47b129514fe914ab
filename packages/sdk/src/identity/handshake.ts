// The proofs of SYN → CHALLENGE → AUTH → CONNECTED. Who sends what, and what is remembered, is up to the caller.
import type { Address, Hex } from "viem";
import { ProcuraError } from "../core/errors.js";
import { identityBlock, parseIdentityBlock } from "./block.js";
import { canonicalJson, isObject, type JsonObject } from "./canonical.js";
import { claimOf } from "./claim.js";
import type { SessionDelegation } from "./delegation.js";
import { fromBase64, sha256, toBase64 } from "./encoding.js";
import { keyFromBase64, keyToBase64 } from "./envelope.js";
import type { Identity } from "./identity.js";

/** One side of a mutual handshake: who it says it is, and the 32 random bytes that it chose. */
export type HandshakeSide = Readonly<{ name: string; coldAddress: Address; nonce: string }>;
export type Transcript = Readonly<{ initiator: HandshakeSide; responder: HandshakeSide }>;

/** A signature from a handshake, with the key that is said to have made it. */
export type HandshakeProof = Readonly<{ hotPubKey: Hex; delegation?: SessionDelegation; signedNonce: unknown }>;

/**
 * The reference signs a challenge as it signs a message, so a longer "challenge" could be a message of the
 * challenger's choice. Nothing else that a hot key signs is the hash of just 32 bytes.
 */
export function challengeDigest(nonce: unknown): Uint8Array {
  const bytes = fromBase64(nonce);
  if (bytes?.length === 32) return sha256(bytes);
  throw new ProcuraError("CHALLENGE_INVALID", "a handshake nonce must be exactly 32 bytes in base64", {
    kind: "input",
  });
}

/** What `role` signs in a mutual handshake. It names both agents, so it is of no use before a third. */
export function transcriptDigest(transcript: Transcript, role: keyof Transcript): Uint8Array {
  const side = ({ name, coldAddress, nonce }: HandshakeSide): string[] => [name, coldAddress.toLowerCase(), nonce];
  return sha256(canonicalJson(["procura-handshake-v1", role, side(transcript.initiator), side(transcript.responder)]));
}

/** The members that prove an identity, in the documented form and, for the reference server, in its own. */
export function handshakeProof(identity: Identity, digest: Uint8Array): Record<string, unknown> {
  const { agent, profile, coldAddress, hotPubKey } = identity.delegation;
  const { validFrom, validUntil, ...signed } = identityBlock(identity.delegation).delegation;
  const [key, signature] = [keyToBase64(hotPubKey), toBase64(identity.sign(digest))];
  const delegation = {
    type: "session_delegation",
    cold_address: coldAddress,
    hot_pubkey: key,
    valid_from: validFrom,
    valid_until: validUntil,
    ...signed,
    ...(profile === "base" && { agent }),
  };
  const identityForm = { hot_pub_b64: key, nonce_sig_b64: signature };
  return { signed_nonce: signature, hot_pubkey: key, delegation, identity: identityForm };
}

/** Reads a proof in either form. Nothing is verified yet. */
export function readHandshakeProof(body: JsonObject): HandshakeProof {
  const reference: Record<string, unknown> = isObject(body.identity) ? body.identity : {};
  const key = body.hot_pubkey ?? reference.hot_pub_b64;
  const signedNonce = body.signed_nonce ?? reference.nonce_sig_b64;
  if (!key || !signedNonce) {
    const message = "the handshake step needs hot_pubkey and signed_nonce, or their equals under identity";
    throw new ProcuraError("MISSING_IDENTITY_FIELDS", message, { kind: "input" });
  }
  const hotPubKey = keyFromBase64(key);
  if (!isObject(body.delegation)) return { hotPubKey, signedNonce };
  const { cold_address, agent, valid_from, valid_until, ...rest } = body.delegation as JsonObject;
  const delegation = { validFrom: valid_from, validUntil: valid_until, ...rest };
  const block = { hot_pub_key: hotPubKey, cold_address, delegation };
  return { hotPubKey, signedNonce, delegation: parseIdentityBlock(block, agent ?? body.from) };
}

export function checkHandshakeProof({ hotPubKey, signedNonce }: HandshakeProof, digest: Uint8Array): void {
  const signature = fromBase64(signedNonce);
  if (signature !== undefined && claimOf(hotPubKey).verifies(digest, signature)) return;
  const message = "the handshake signature is not for this challenge and these two agents";
  throw new ProcuraError("NONCE_SIGNATURE_INVALID", message);
}
