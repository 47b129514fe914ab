import type { Hex } from "viem";
import {
  CERTIFICATE_VERSION,
  certificateFingerprint,
  type DelegationCert,
  hashCertificate,
  type IssueCertificateParameters,
  issueCertificate,
} from "./certificate.js";
import { digest, raw, sameHex, str, utf8 } from "./digest.js";
import { a1Error } from "./errors.js";
import { isSubScope } from "./scope.js";
import { checkSignature } from "./signature.js";

/** The key at the top of a chain, and the scope root of all that it may hand down. */
export type Principal = { key: Hex; scopeRoot: Hex };

/** Certificates from the principal down to the agent that acts, root first. */
export type CertificateChain = { principal: Principal; certificates: readonly DelegationCert[] };

/** The verifier's time, and the clock error that it allows. */
export type Moment = { now: number; driftSeconds: number };

const MAX_CHAIN_LENGTH = 255;

/** A1 links certificates by key alone, so one could be moved from a spent or revoked parent to its issuer's next. */
const PARENT = "procura.parent";

/** Starts a chain with a certificate for the whole of its delegator's scope. */
export function startChain(root: DelegationCert): CertificateChain {
  return { principal: { key: root.delegatorKey, scopeRoot: root.scopeRoot }, certificates: [root] };
}

/**
 * Passes on what the signer holds, or a part of it, until the chain's own expiry or sooner.
 * The new certificate works in no other chain. Refuses to return a chain that a verifier would refuse for its shape.
 */
export async function extendChain(
  chain: CertificateChain,
  parameters: Omit<IssueCertificateParameters, "expiresAt"> & { expiresAt?: bigint | number },
): Promise<CertificateChain> {
  const parent = leafOf(chain);
  const { expiresAt = parent.expiresAt } = parameters;
  const extensions = { ...parameters.extensions, [PARENT]: certificateFingerprint(parent) };
  const certificate = await issueCertificate({ ...parameters, expiresAt, extensions });
  const extended = { ...chain, certificates: [...chain.certificates, certificate] };
  checkLinks(extended, chain.principal);
  return extended;
}

export function leafOf({ certificates }: CertificateChain): DelegationCert {
  const leaf = certificates.at(-1);
  if (!leaf) throw a1Error("EmptyChain", "the chain holds no certificate");
  return leaf;
}

export function chainFingerprint({ principal, certificates }: CertificateChain): Hex {
  return digest("a1::64796f6c6f::chain::fp::v2.8.0", [
    utf8("a1::dyolo::chain::v2.8.0"),
    raw(principal.key, 32),
    raw(principal.scopeRoot, 32),
    // The namespace, which a chain on the wire never has.
    ...str(""),
    ...certificates.map((certificate) => raw(certificateFingerprint(certificate), 32)),
  ]);
}

/**
 * Checks that the chain starts at the trusted principal and only ever narrows; with a moment, also that it is in
 * force then. The order of the checks is A1's, so that a bad chain earns the same error here and there.
 */
export function checkLinks(chain: CertificateChain, trusted: Principal, moment?: Moment): void {
  checkRoot(chain, trusted);
  chain.certificates.forEach((certificate, hop) => {
    const ancestors = chain.certificates.slice(0, hop);
    const parent = ancestors.at(-1);
    if (parent && !sameHex(certificate.delegatorKey, parent.delegateKey)) {
      throw a1Error("BrokenLinkage", `certificate ${hop} is not from the delegate of the one before it`);
    }
    const namedParent = certificate.extensions[PARENT];
    if (namedParent !== undefined && namedParent !== (parent && certificateFingerprint(parent))) {
      throw a1Error("BrokenLinkage", `certificate ${hop} was issued below another certificate than the one before it`);
    }
    if (certificate.version !== CERTIFICATE_VERSION) {
      throw a1Error("UnsupportedVersion", `certificate ${hop} has version ${certificate.version}, and only 1 is known`);
    }
    if (moment) checkInForce(certificate, hop, moment);
    checkWithinAncestors(certificate, ancestors);
    if (!isSubScope(certificate.scopeProof, certificate.scopeRoot, parent?.scopeRoot ?? trusted.scopeRoot)) {
      throw a1Error("ScopeEscalation", `certificate ${hop} does not prove its scope to lie within its delegator's`);
    }
  });
}

export function checkChainSignatures({ certificates }: CertificateChain): void {
  certificates.forEach((certificate, hop) => {
    checkSignature(`certificate ${hop}`, certificate.delegatorKey, hashCertificate(certificate), certificate.signature);
  });
}

function checkRoot({ principal, certificates }: CertificateChain, trusted: Principal): void {
  const [root] = certificates;
  if (!root) throw a1Error("EmptyChain", "the chain holds no certificate");
  if (!sameHex(root.delegatorKey, principal.key) || !sameHex(principal.key, trusted.key)) {
    throw a1Error("RootMismatch", "the chain does not start at the trusted principal");
  }
  if (!sameHex(principal.scopeRoot, trusted.scopeRoot)) {
    throw a1Error("RootMismatch", "the chain claims another scope for its principal than the trusted one");
  }
  if (certificates.length > MAX_CHAIN_LENGTH) {
    throw a1Error("MaxDepthExceeded", `a chain holds at most ${MAX_CHAIN_LENGTH} certificates`);
  }
}

function checkInForce({ issuedAt, expiresAt }: DelegationCert, hop: number, { now, driftSeconds }: Moment): void {
  if (issuedAt > now + driftSeconds) {
    throw a1Error("NotYetValid", `certificate ${hop} starts at ${issuedAt}, and it is now ${now}`);
  }
  if (expiresAt < now - driftSeconds) {
    throw a1Error("Expired", `certificate ${hop} expired at ${expiresAt}, and it is now ${now}`);
  }
}

function checkWithinAncestors(certificate: DelegationCert, ancestors: readonly DelegationCert[]): void {
  const hop = ancestors.length;
  if (certificate.expiresAt <= certificate.issuedAt) {
    throw a1Error("TemporalViolation", `certificate ${hop} does not expire after it is issued`);
  }
  if (ancestors.some(({ expiresAt }) => certificate.expiresAt > expiresAt)) {
    throw a1Error("TemporalViolation", `certificate ${hop} outlives the one before it`);
  }
  const limiting = ancestors.find(({ maxDepth }) => hop + 1 > maxDepth);
  if (limiting) {
    throw a1Error("MaxDepthExceeded", `certificate ${hop} takes the chain past its depth limit, ${limiting.maxDepth}`);
  }
  if (ancestors.some(({ nonce }) => sameHex(nonce, certificate.nonce))) {
    throw a1Error("NonceReplay", `certificate ${hop} repeats the nonce of an earlier one`);
  }
}
