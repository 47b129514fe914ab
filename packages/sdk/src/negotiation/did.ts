import type { Hex } from "viem";
import { exactHex } from "./digest.js";
import { malformed } from "./errors.js";

const PREFIX = "did:a1:";

/** The `did:a1` of an Ed25519 public key. */
export function toA1Did(publicKey: Hex): string {
  return PREFIX + exactHex(publicKey, 32, "a public key").slice(2);
}

/** The Ed25519 public key that a `did:a1` names. */
export function parseA1Did(did: string): Hex {
  if (!/^did:a1:[0-9a-fA-F]{64}$/.test(did)) throw malformed(`a DID must be "${PREFIX}" followed by 64 hex digits`);
  return `0x${did.slice(PREFIX.length).toLowerCase()}`;
}

/** The DID document. It follows from the key, so nothing is fetched. */
export function resolveA1Did(did: string) {
  const publicKey = parseA1Did(did);
  const id = toA1Did(publicKey);
  const keyId = `${id}#key-0`;
  return {
    "@context": [
      "https://www.w3.org/ns/did/v1",
      "https://w3id.org/security/suites/ed25519-2020/v1",
      "https://a1.dev/contexts/v1",
    ],
    id,
    verificationMethod: [
      { id: keyId, type: "Ed25519VerificationKey2020", controller: id, publicKeyHex: publicKey.slice(2) },
    ],
    authentication: [keyId],
    assertionMethod: [keyId],
    capabilityDelegation: [keyId],
    a1Version: "2.8.0",
  };
}
