import {
  a1Error,
  checkChainSignatures,
  checkLinks,
  ProcuraError,
  type Revocation,
  verifyRevocation,
} from "@procura/sdk/internal";
import {
  type CertificateChain,
  certificateFingerprint,
  type DelegationCert,
  parseA1Did,
} from "@procura/sdk/negotiation";
import type { Hex } from "viem";
import { principalFor } from "./authorize.js";
import type { GatewayContext } from "./context.js";
import type { IssuedCertificate } from "./ledger.js";
import { requireBudgetSettings } from "./policy.js";

/** Carries out a signed revocation. Its holder may end a certificate, and so may anyone above it or a named revoker. */
export async function handleRevocation(context: GatewayContext, revocation: Revocation): Promise<void> {
  const { fingerprint } = revocation;
  const revokerKey = verifyRevocation(revocation, context.did, context.clock());
  const chain = await chainFor(context, revocation);
  const { certificates } = chain;
  const hop = certificates.findIndex((certificate) => certificateFingerprint(certificate) === fingerprint);
  if (hop < 0) throw unknownCertificate();

  const holders = certificates.slice(0, hop + 1).map(({ delegateKey }) => delegateKey);
  const isOperator = [context.key, ...(context.policy.revokers ?? []).map(parseA1Did)].includes(revokerKey);
  if (!isOperator && !holders.includes(revokerKey)) {
    throw a1Error("UnauthorizedRevoker", "this key may not revoke that certificate");
  }
  context.logger?.info({ fingerprint, revokerDid: revocation.revokerDid }, "revocation received");
  if (hop === 0) await revokeIssued(context, fingerprint);
  else await context.chains.revoke(chain, hop, isOperator ? context.key : revokerKey);
}

/** Revokes first and tells the policy afterwards, so that a failure there never leaves the certificate working. */
export async function revokeIssued(context: GatewayContext, fingerprint: Hex): Promise<void> {
  const { ledger, clock } = context;
  if (!(await ledger.find("fingerprint", fingerprint))) throw unknownCertificate();
  await ledger.markRevoked(fingerprint, clock());
  for (const issued of await ledger.unreleased(fingerprint)) await release(context, issued);
}

/** Revokes lapsed offers, takes up revocations that the policy has not finished, and forgets what has expired. */
export async function sweep(context: GatewayContext): Promise<void> {
  const { ledger, chains, policy, clock, logger } = context;
  await ledger.revokeLapsed(clock());
  for (const issued of policy.onRevoke ? await ledger.unreleased() : []) {
    await release(context, issued).catch((err) => logger?.error({ err, fingerprint: issued.fingerprint }, err.message));
  }
  await ledger.forgetExpired(clock());
  await chains.forgetExpired(clock());
}

/** A repeated revocation joins the attempt that is running, or it would queue transactions ahead of everyone else's. */
function release(context: GatewayContext, issued: IssuedCertificate): Promise<void> {
  const { releasing } = context;
  const { fingerprint } = issued;
  const attempt =
    releasing.get(fingerprint) ?? tryRelease(context, issued).finally(() => releasing.delete(fingerprint));
  releasing.set(fingerprint, attempt);
  return attempt;
}

async function tryRelease({ ledger, policy, clock }: GatewayContext, issued: IssuedCertificate): Promise<void> {
  try {
    // Another instance, with settings that this one lacks, may have granted a budget since this one started.
    if (issued.attemptedAt !== undefined) requireBudgetSettings(policy, issued);
    if (!policy.onRevoke) return;
    await policy.onRevoke(issued);
  } catch (cause) {
    const message = "the certificate is revoked, but what came with it is not ended yet; the gateway keeps trying";
    throw new ProcuraError("REVOCATION_INCOMPLETE", message, { kind: "unavailable", cause });
  }
  await ledger.markReleased(issued.fingerprint, clock());
}

async function chainFor(context: GatewayContext, { chain, fingerprint }: Revocation): Promise<CertificateChain> {
  if (!chain) {
    const issued = await context.ledger.find("fingerprint", fingerprint);
    if (!issued) throw unknownCertificate();
    return issued.chain;
  }
  // No check of the time: a certificate that starts tomorrow can be revoked today.
  checkLinks(chain, principalFor(context, chain));
  checkChainSignatures(chain);
  // A chain that the gateway has forgotten, or never issued, is not worth a row.
  const root = certificateFingerprint(chain.certificates[0] as DelegationCert);
  if (!(await context.ledger.find("fingerprint", root))) throw unknownCertificate();
  return chain;
}

function unknownCertificate(): ProcuraError {
  const message =
    "this gateway knows no unexpired certificate with that fingerprint; if a holder issued it, send its chain";
  return new ProcuraError("CERT_UNKNOWN", message);
}
