import type { Hex } from "viem";
import { z } from "zod";
import { type Clock, systemClock } from "../core/clock.js";
import { type Json, parseJson } from "../core/json.js";
import { validate } from "../core/validate.js";
import { createDelegationAcceptance } from "./acceptance.js";
import type { Authorization, Presentation } from "./authorization.js";
import { type CertificateChain, chainFingerprint } from "./chain.js";
import { parseA1Did, toA1Did } from "./did.js";
import { a1Error } from "./errors.js";
import type { Intent } from "./intent.js";
import { type NegotiationResult, verifyDelegationOffer } from "./offer.js";
import { type CreateRequestParameters, createCapabilityRequest } from "./request.js";
import { createRevocation } from "./revocation.js";
import { GATEWAY_ROUTES } from "./routes.js";
import type { A1Signer } from "./signature.js";
import { type GatewayConnection, isMissingRoute, readReply, send } from "./transport.js";
import { fromA1Json, toA1Json } from "./wire.js";
import { dictionary } from "./wire-values.js";

type SignedCall = GatewayConnection & {
  signer: A1Signer;
  /** Whom you expect at this URL. Without it, the gateway's well-known document is taken at its word. */
  gatewayDid?: string;
  clock?: Clock;
};

export type NegotiateDelegationParameters = SignedCall &
  Pick<CreateRequestParameters, "intent" | "capabilities" | "ttlSeconds">;

export type NegotiatedDelegation = NegotiationResult & {
  /** False when the gateway has no acceptance route. Its certificates work without one. */
  accepted: boolean;
  /** What the gateway handed over on acceptance. Unsigned: check it against the certificate's extensions. */
  attachments: Readonly<Record<string, Json>>;
};

const configurationSchema = z.object({
  gateway_did: z.string().transform((did) => toA1Did(parseA1Did(did))),
  accept_endpoint: z.string().optional(),
});
const acceptedSchema = z.object({ accepted: z.literal(true), attachments: dictionary(z.custom<Json>()).default({}) });
const authorizedSchema = z.object({ authorized: z.literal(true), verified_at_unix: z.int() });
const revokedSchema = z.object({ revoked: z.literal(true) });

/** The whole exchange: sends a request, verifies the offer against it, and accepts. */
export async function negotiateDelegation(parameters: NegotiateDelegationParameters): Promise<NegotiatedDelegation> {
  const { signer, intent, capabilities, ttlSeconds, clock = systemClock } = parameters;
  const request = await createCapabilityRequest({ signer, intent, capabilities, ttlSeconds, now: clock() });
  const gateway = await discover(parameters);

  const offered = await send(parameters, GATEWAY_ROUTES.negotiate, toA1Json("request", request));
  const { offer } = readReply(offered, (text) => fromA1Json("result", text));
  const result = verifyDelegationOffer(offer, { request, offererDid: gateway.did, now: clock() });

  const acceptance = await createDelegationAcceptance({ signer, offer, now: clock() });
  const reply = await send(parameters, GATEWAY_ROUTES.accept, toA1Json("acceptance", acceptance));
  if (isMissingRoute(reply) && !gateway.needsAcceptance) return { ...result, accepted: false, attachments: {} };
  return { ...result, ...readReply(reply, jsonOf(acceptedSchema)) };
}

/** For a service that leaves verifying to the gateway: has it check, and spend, what a caller presented. */
export async function authorizeAtGateway(
  parameters: GatewayConnection & {
    presentation: Presentation;
    /** What the service is about to do, never what the caller says. */
    intent: Intent;
    /** The service's own name. Defaults to the gateway's DID. */
    audience?: string;
  },
): Promise<Authorization> {
  const { presentation, intent, audience } = parameters;
  const query = audience === undefined ? "" : `?${new URLSearchParams({ audience })}`;
  const body = toA1Json("presentation", { ...presentation, intent });
  const reply = readReply(await send(parameters, GATEWAY_ROUTES.authorize + query, body), jsonOf(authorizedSchema));
  return {
    executorDid: toA1Did(presentation.executorKey),
    chainDepth: presentation.chain.certificates.length,
    chainFingerprint: chainFingerprint(presentation.chain),
    verifiedAt: reply.verified_at_unix,
  };
}

/** Ends a certificate, and all below it, at the gateway. Safe to repeat. */
export async function revokeCertificate(
  parameters: SignedCall & {
    fingerprint: Hex;
    /** A chain that holds the certificate, if the gateway did not issue it. */
    chain?: CertificateChain;
  },
): Promise<void> {
  const { signer, fingerprint, chain, clock = systemClock } = parameters;
  const gateway = await discover(parameters);
  const revocation = await createRevocation({ signer, gatewayDid: gateway.did, fingerprint, chain, now: clock() });
  readReply(await send(parameters, GATEWAY_ROUTES.revoke, toA1Json("revocation", revocation)), jsonOf(revokedSchema));
}

/** The URLs in the document are never followed: they could point a signed message anywhere. */
async function discover(call: SignedCall): Promise<{ did: string; needsAcceptance: boolean }> {
  const expected = call.gatewayDid === undefined ? undefined : toA1Did(parseA1Did(call.gatewayDid));
  const reply = await send(call, GATEWAY_ROUTES.configuration);
  if (expected && isMissingRoute(reply)) return { did: expected, needsAcceptance: false };
  const { gateway_did: did, accept_endpoint } = readReply(reply, jsonOf(configurationSchema));
  if (expected && did !== expected) throw a1Error("DidMismatch", `the gateway is ${did}, not ${expected}`);
  return { did, needsAcceptance: accept_endpoint !== undefined };
}

function jsonOf<Schema extends z.ZodType>(schema: Schema): (text: string) => z.output<Schema> {
  return (text) => validate(schema, parseJson(text, { name: "the body" }), "the body");
}
