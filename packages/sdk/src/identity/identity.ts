import { randomBytes } from "@noble/hashes/utils.js";
import { bytesToHex } from "viem";
import { type Ed25519Signer, ed25519Signer } from "../core/ed25519.js";
import { inputError } from "../core/errors.js";
import {
  type ColdSigner,
  type SessionDelegation,
  type SessionParameters,
  signSessionDelegation,
} from "./delegation.js";
import { normalize } from "./verify-delegation.js";

/** A hot key with the delegation that vouches for it. The secret key cannot be read from it. */
export type Identity = Readonly<Ed25519Signer & { delegation: SessionDelegation }>;

/** An identity, or a function that gives the current one when keys rotate. */
export type IdentitySource = Identity | (() => Identity);

/** Makes a hot key that lives only in memory, and has the cold wallet vouch for it. */
export async function createIdentity(
  signer: ColdSigner,
  parameters: Omit<SessionParameters, "hotPubKey">,
): Promise<Identity> {
  const { publicKey, sign } = ed25519Signer(randomBytes(32));
  const delegation = await signSessionDelegation(signer, { ...parameters, hotPubKey: bytesToHex(publicKey) });
  return { delegation: normalize(delegation), publicKey, sign };
}

/** Joins a 32-byte Ed25519 seed with the delegation for its public key. */
export function identityFromSeed(seed: Uint8Array, unchecked: SessionDelegation): Identity {
  const delegation = normalize(unchecked);
  const { publicKey, sign } = ed25519Signer(seed);
  if (bytesToHex(publicKey) !== delegation.hotPubKey) {
    throw inputError("HOT_KEY_MISMATCH", `the delegation is for ${delegation.hotPubKey}, which is not this key`);
  }
  return { delegation, publicKey, sign };
}

export function currentIdentity(source: IdentitySource): Identity {
  return typeof source === "function" ? source() : source;
}
