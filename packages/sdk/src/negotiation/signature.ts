import { bytesToHex, type Hex } from "viem";
import { isEd25519PublicKey, verifyEd25519 } from "../core/ed25519.js";
import { raw } from "./digest.js";
import { a1Error } from "./errors.js";

/** An Ed25519 key. It may live elsewhere and answer later. */
export type A1Signer = { publicKey: Uint8Array; sign(message: Uint8Array): Uint8Array | Promise<Uint8Array> };

export function keyOf(signer: A1Signer): Hex {
  return bytesToHex(signer.publicKey);
}

export async function signDigest(signer: A1Signer, digest: Hex): Promise<Hex> {
  return bytesToHex(await signer.sign(raw(digest, 32)));
}

/** Strict: a key of small order, for which anyone can sign, never verifies. */
export function checkSignature(what: string, key: Hex, digest: Hex, signature: Hex): void {
  if (!verifyEd25519(raw(key, 32), raw(digest, 32), raw(signature, 64))) {
    throw a1Error("InvalidSignature", `the signature on ${what} is not valid`);
  }
}

export function isUsableKey(key: Hex): boolean {
  return isEd25519PublicKey(raw(key, 32));
}
