import type { Hex } from "viem";
import { systemClock } from "../core/clock.js";
import { be, digest, exactHex, randomNonce, raw, toU64, u8, utf8 } from "./digest.js";
import { malformed } from "./errors.js";
import { type Extensions, hashExtensions } from "./extensions.js";
import { hashIntent, type Intent } from "./intent.js";
import { hashSubScope, INHERITED_SCOPE, merkleRoot, proveSubScope, type SubScopeProof } from "./scope.js";
import { type A1Signer, isUsableKey, keyOf, signDigest } from "./signature.js";

/** One key's signed permission for another to act within a scope, for a time. */
export type DelegationCert = {
  version: number;
  delegatorKey: Hex;
  delegateKey: Hex;
  scopeRoot: Hex;
  scopeProof: SubScopeProof;
  nonce: Hex;
  issuedAt: bigint;
  expiresAt: bigint;
  /** The greatest length of the whole chain, not the number of hops left. */
  maxDepth: number;
  extensions: Extensions;
  signature: Hex;
};

export type IssueCertificateParameters = {
  signer: A1Signer;
  delegateKey: Hex;
  scope: readonly Intent[];
  /** All that the signer holds, when `scope` is only a part of it. */
  parentScope?: readonly Intent[];
  /** Defaults to now. */
  issuedAt?: bigint | number;
  expiresAt: bigint | number;
  /** Defaults to 16. With 1 the delegate cannot pass anything on. */
  maxDepth?: number;
  /** Lets the certificate be used again until it expires. By default its first use spends it. */
  reusable?: boolean;
  extensions?: Extensions;
  /** Defaults to 16 random bytes. */
  nonce?: Hex;
};

export const CERTIFICATE_VERSION = 1;
const DEFAULT_MAX_DEPTH = 16;

const REUSABLE = "procura.reusable";

export async function issueCertificate(parameters: IssueCertificateParameters): Promise<DelegationCert> {
  const { signer, scope, parentScope, reusable, extensions } = parameters;
  const leaves = scope.map(hashIntent);
  const unsigned = {
    version: CERTIFICATE_VERSION,
    delegatorKey: keyOf(signer),
    delegateKey: exactHex(parameters.delegateKey, 32, "the delegate's key"),
    scopeRoot: merkleRoot(leaves),
    scopeProof: parentScope ? proveSubScope(parentScope.map(hashIntent), leaves) : INHERITED_SCOPE,
    nonce: exactHex(parameters.nonce ?? randomNonce(), 16, "the nonce"),
    issuedAt: toU64(parameters.issuedAt ?? systemClock()),
    expiresAt: toU64(parameters.expiresAt),
    maxDepth: parameters.maxDepth ?? DEFAULT_MAX_DEPTH,
    extensions: { ...extensions, ...(reusable && { [REUSABLE]: 1n }) },
  };
  if (unsigned.expiresAt <= unsigned.issuedAt) throw malformed("a certificate must expire after it is issued");
  if (!isUsableKey(unsigned.delegateKey)) throw malformed("the delegate's key is not a safe Ed25519 public key");
  return { ...unsigned, signature: await signDigest(signer, hashCertificate(unsigned)) };
}

/** What the delegator signs. The two times are the protocol's only big-endian numbers. */
export function hashCertificate(certificate: Omit<DelegationCert, "signature">): Hex {
  return digest("a1::64796f6c6f::cert::sig::v2.8.0", [
    u8(certificate.version),
    utf8("a1::dyolo::cert::sig::v2.8.0"),
    raw(certificate.delegatorKey, 32),
    raw(certificate.delegateKey, 32),
    raw(certificate.scopeRoot, 32),
    raw(hashSubScope(certificate.scopeProof), 32),
    raw(certificate.nonce, 16),
    be(certificate.issuedAt),
    be(certificate.expiresAt),
    u8(certificate.maxDepth),
    raw(hashExtensions(certificate.extensions), 32),
  ]);
}

/** The name under which a certificate is revoked. It hashes the signature, so trust it only once that is verified. */
export function certificateFingerprint({ version, signature }: DelegationCert): Hex {
  return digest("a1::64796f6c6f::cert::fp::v2.8.0", [
    u8(version),
    utf8("a1::dyolo::cert::fp::v2.8.0"),
    raw(signature, 64),
  ]);
}

export function isReusable(certificate: DelegationCert): boolean {
  return certificate.extensions[REUSABLE] === 1n;
}
