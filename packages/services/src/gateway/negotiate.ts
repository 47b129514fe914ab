import { a1Error, type Json, resultOf, singleUse } from "@procura/sdk/internal";
import {
  type CapabilityRequest,
  createDelegationOffer,
  type DelegationAcceptance,
  issueCertificate,
  type NegotiationResult,
  verifyCapabilityRequest,
  verifyDelegationAcceptance,
} from "@procura/sdk/negotiation";
import type { Hex } from "viem";
import type { GatewayContext } from "./context.js";
import { type PolicyDecision, requireBudgetSettings } from "./policy.js";
import { ROWS_PER_REQUESTER } from "./tables.js";

const HOUR_SECONDS = 3600;

/** Answers a request with an offer. Its certificate does not work at this gateway until the offer is accepted. */
export async function negotiate(context: GatewayContext, request: CapabilityRequest): Promise<NegotiationResult> {
  verifyCapabilityRequest(request, { now: context.clock() });
  // The policy comes before the nonce, so that those whom it refuses cannot fill the store.
  const grant = await context.policy.decide(request);
  await requireRoom(context, request.requesterKey);
  const { key, expiresAt } = singleUse("request", request.requesterKey, request.nonce, request.timestamp);
  if (!(await context.requestNonces.use(key, expiresAt))) {
    throw a1Error("NonceReplay", "this request was answered before; sign a new one");
  }
  if (grant.quota) await useQuota(context, grant.quota);
  return issue(context, request, grant);
}

async function requireRoom({ ledger }: GatewayContext, requesterKey: Hex): Promise<void> {
  if ((await ledger.count(requesterKey)) < ROWS_PER_REQUESTER) return;
  const problem = `the gateway remembers ${ROWS_PER_REQUESTER} certificates for this key, and no more`;
  throw a1Error("PolicyViolation", `${problem}; wait for some to expire, and ask for shorter lifetimes`);
}

/** Each place in the hour is a nonce, so the count holds across instances and restarts. */
async function useQuota(
  context: GatewayContext,
  { holder, perHour }: NonNullable<PolicyDecision["quota"]>,
): Promise<void> {
  const now = context.clock();
  const nextHour = (Math.floor(now / HOUR_SECONDS) + 1) * HOUR_SECONDS;
  for (let place = 0; place < perHour; place++) {
    if (await context.requestNonces.use(`quota:${context.did}:${nextHour}:${place}:${holder}`, nextHour)) return;
  }
  const message = `this agent has had its ${perHour} offers of that kind for this hour; ask again in ${nextHour - now} s`;
  throw a1Error("PolicyViolation", message);
}

async function issue(
  context: GatewayContext,
  request: CapabilityRequest,
  grant: PolicyDecision,
): Promise<NegotiationResult> {
  const { signer, ledger, clock, logger } = context;
  const issuedAt = clock();
  const expiresAt = issuedAt + Math.min(Number(request.ttlSeconds), grant.maxTtlSeconds);
  const { extensions, data } = (await grant.prepare?.({ issuedAt, expiresAt })) ?? {};
  const certificate = await issueCertificate({
    signer,
    delegateKey: request.requesterKey,
    scope: [request.intent],
    issuedAt,
    expiresAt,
    maxDepth: grant.maxDepth,
    reusable: grant.reusable,
    extensions,
  });
  const result = resultOf(await createDelegationOffer({ signer, request, certificate, now: clock() }));
  await ledger.add(result, data);
  const { fingerprint, requesterDid } = result;
  logger?.info({ fingerprint, requesterDid, intent: request.intent, expiresAt }, "certificate offered");
  return result;
}

/** Makes an offer's certificate live, once, and returns what the policy hands over with it. */
export async function accept(
  { ledger, policy, clock, logger }: GatewayContext,
  acceptance: DelegationAcceptance,
): Promise<{ fingerprint: Hex; attachments: Readonly<Record<string, Json>> }> {
  const issued = await ledger.find("offer_nonce", acceptance.offerNonce);
  if (!issued) throw a1Error("OfferMismatch", "this gateway has no offer with that nonce");
  const { fingerprint, offer } = issued;
  verifyDelegationAcceptance(acceptance, { offer, now: clock() });
  if (issued.revokedAt !== undefined) throw a1Error("Revoked", "the offered certificate is revoked");
  requireBudgetSettings(policy, issued);
  if (!(await ledger.claim(fingerprint, clock()))) {
    throw a1Error("NonceReplay", "this offer was accepted or revoked before");
  }

  let attachments: Readonly<Record<string, Json>>;
  try {
    attachments = (await policy.onAccept?.(issued)) ?? {};
  } catch (error) {
    await ledger.unclaim(fingerprint);
    throw error;
  }
  // A revocation may have come while the policy worked. The attachments then never leave.
  if (!(await ledger.markAccepted(fingerprint, clock())))
    throw a1Error("Revoked", "the offered certificate is revoked");
  logger?.info({ fingerprint }, "certificate accepted");
  return { fingerprint, attachments };
}
