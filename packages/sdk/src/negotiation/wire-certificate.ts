import { type Hex, hexToBytes } from "viem";
import { z } from "zod";
import type { DelegationCert } from "./certificate.js";
import type { CertificateChain } from "./chain.js";
import { sortByKey } from "./digest.js";
import { a1Error } from "./errors.js";
import { type InclusionProof, MAX_PROOF_LENGTH, MAX_SUBSET_INTENTS } from "./scope.js";
import { bareHex, boundedList, byte, byteList, dictionary, hexText, u64 } from "./wire-values.js";

const CHAIN_VERSION = 1;

const numbers = (value: Hex): number[] => [...hexToBytes(value)];

export const proofSchema = z
  .object({ siblings: boundedList(z.object({ hash: byteList(32), is_left: z.boolean() }), MAX_PROOF_LENGTH) })
  .transform(({ siblings }): InclusionProof => siblings.map(({ hash, is_left }) => ({ hash, isLeft: is_left })));

export function encodeProof(proof: InclusionProof): object {
  return { siblings: proof.map(({ hash, isLeft }) => ({ hash: numbers(hash), is_left: isLeft })) };
}

const extensionValue = z.union(
  [z.string(), u64, boundedList(z.string())],
  "expected a string, an unsigned 64-bit integer or a list of strings",
);

export const certificateSchema = z
  .object({
    version: byte,
    delegator_pk: byteList(32),
    delegate_pk: byteList(32),
    scope_root: byteList(32),
    scope_proof: z.object({
      subset_intents: boundedList(byteList(32), MAX_SUBSET_INTENTS),
      proofs: boundedList(proofSchema, MAX_SUBSET_INTENTS),
    }),
    nonce: byteList(16),
    issued_at: u64,
    expiration_unix: u64,
    max_depth: byte,
    extensions: z.object({ fields: dictionary(extensionValue) }).optional(),
    signature: byteList(64),
  })
  .transform(
    (wire): DelegationCert => ({
      version: wire.version,
      delegatorKey: wire.delegator_pk,
      delegateKey: wire.delegate_pk,
      scopeRoot: wire.scope_root,
      scopeProof: { subsetIntents: wire.scope_proof.subset_intents, proofs: wire.scope_proof.proofs },
      nonce: wire.nonce,
      issuedAt: wire.issued_at,
      expiresAt: wire.expiration_unix,
      maxDepth: wire.max_depth,
      extensions: wire.extensions?.fields ?? {},
      signature: wire.signature,
    }),
  );

export function encodeCertificate(certificate: DelegationCert): object {
  const { subsetIntents, proofs } = certificate.scopeProof;
  return {
    version: certificate.version,
    delegator_pk: numbers(certificate.delegatorKey),
    delegate_pk: numbers(certificate.delegateKey),
    scope_root: numbers(certificate.scopeRoot),
    scope_proof: { subset_intents: subsetIntents.map(numbers), proofs: proofs.map(encodeProof) },
    nonce: numbers(certificate.nonce),
    issued_at: certificate.issuedAt,
    expiration_unix: certificate.expiresAt,
    max_depth: certificate.maxDepth,
    extensions: { fields: Object.fromEntries(sortByKey(Object.entries(certificate.extensions))) },
    signature: numbers(certificate.signature),
  };
}

export const chainSchema = z
  .object({
    version: byte,
    principal_pk: hexText(32, "principal_pk"),
    principal_scope: hexText(32, "principal_scope"),
    certs: boundedList(certificateSchema),
  })
  .transform((wire): CertificateChain => {
    if (wire.version !== CHAIN_VERSION) {
      throw a1Error("UnsupportedVersion", `the chain has version ${wire.version}, and only 1 is known`);
    }
    return { principal: { key: wire.principal_pk, scopeRoot: wire.principal_scope }, certificates: wire.certs };
  });

export function encodeChain({ principal, certificates }: CertificateChain): object {
  return {
    version: CHAIN_VERSION,
    principal_pk: bareHex(principal.key),
    principal_scope: bareHex(principal.scopeRoot),
    certs: certificates.map(encodeCertificate),
  };
}
