// Joins the two things that a paid request proves: which agent sent it, and whose money it brings.
import { AsyncLocalStorage } from "node:async_hooks";
import { type Deployment, ProcuraError } from "@procura/sdk";
import { type IdentityMiddlewareOptions, identityMiddleware, type VerifiedAgent } from "@procura/sdk/identity";
import { findAgentsCalled, identifyPayment, parseOffer, quote } from "@procura/sdk/internal";
import type { RouteConfig, VerifyContext, x402ResourceServer } from "@x402/core/server";
import { paymentMiddleware } from "@x402/hono";
import type { MiddlewareHandler } from "hono";
import { type Address, BaseError, type Client, type Hex } from "viem";
import { payerOf } from "./payer.js";

export type Caller = {
  /** `capabilities` are its owner's word in the registry. */
  agent: VerifiedAgent & { did: string; capabilities: string[] };
  /** Verified. It settles after the handler, and only if that answers with a status below 400. */
  payment: { paymentId: Hex; payer: Address; payee: Address; token: Address; amount: bigint };
};

export type CallerMiddlewareOptions = IdentityMiddlewareOptions & {
  client: Client;
  deployment: Deployment;
  server: x402ResourceServer;
  /** What every request that passes through must pay. */
  route: RouteConfig;
  /** Refuses a payment from any wallet but the one that vouches for the agent. */
  sameOwner?: boolean;
};

/** What is known so far of the request that is being served. */
type Visit = Pick<Caller, "agent"> & { claimed?: Caller["payment"]; verified?: Caller["payment"] };
type Abort = { abort: true; reason: string; message: string };

/** Any wallet can present itself, so the reads that it can cause are bounded. */
const MAX_AGENTS_BY_NAME = 50;

/** Hono middleware that lets through a registered agent's signed and paid request, and sets `caller` for the handler. */
export function callerMiddleware(
  options: CallerMiddlewareOptions,
): MiddlewareHandler<{ Variables: { caller: Caller } }> {
  const visits = watchPayments(options);
  const charge = paymentMiddleware(options.route, options.server);
  const verifyRequest: typeof options.verifier.verifyRequest = async (request, expected) =>
    registered(options, await options.verifier.verifyRequest(request, expected));
  const identify = identityMiddleware({ ...options, verifier: { ...options.verifier, verifyRequest } });

  return async (context, next) => {
    context.res = await identify(context.req.raw, async (agent) => {
      const visit: Visit = { agent: agent as Caller["agent"] };
      const serve = (): Promise<void> => {
        // x402 goes on when a hook fails, so the handler must not rely on the hooks having refused.
        if (visit.verified === undefined) throw new Error("x402 let a request through without a verified payment");
        context.set("caller", { agent: visit.agent, payment: visit.verified });
        return next();
      };
      return (await visits.run(visit, () => charge(context, serve))) ?? context.res;
    });
  };
}

/** The server's hooks run for all its routes, and act only inside this middleware's own visits. */
function watchPayments(options: CallerMiddlewareOptions): AsyncLocalStorage<Visit> {
  const visits = new AsyncLocalStorage<Visit>();
  // Before the facilitator is asked, because its verdict reserves the money.
  options.server.onBeforeVerify(async (context) => {
    const visit = visits.getStore();
    return visit && checkPayer(options, visit, context);
  });
  options.server.onAfterVerify(async ({ result }) => {
    const visit = visits.getStore();
    if (visit === undefined || !result.isValid) return undefined;
    if (result.payer && result.payer.toLowerCase() !== visit.claimed?.payer.toLowerCase()) {
      return abort("invalid_payload", "the facilitator names another payer than the payment's own");
    }
    visit.verified = visit.claimed;
    return undefined;
  });
  return visits;
}

async function checkPayer(
  { client, deployment, sameOwner }: CallerMiddlewareOptions,
  visit: Visit,
  { paymentPayload: { payload }, requirements }: VerifyContext,
): Promise<Abort | undefined> {
  try {
    const { token, payee, amount, delegationManagers } = parseOffer(requirements, "requirements");
    const payer = await payerOf(client, deployment, payload, delegationManagers);
    const { coldAddress } = visit.agent;
    if (sameOwner && payer !== coldAddress) {
      return abort("payer_not_owner", `the payment is from ${payer}, but the agent's owner is ${coldAddress}`);
    }
    const paymentId = identifyPayment(payload, token);
    visit.claimed = { paymentId, payer, payee, token, amount };
    return undefined;
  } catch (error) {
    if (error instanceof BaseError) return abort("unexpected_verify_error", "the seller cannot read the chain");
    if (error instanceof ProcuraError && error.code === "MANAGER_NOT_ACCEPTED")
      return abort("invalid_payload", error.message);
    return abort("invalid_payload", "the payment does not say whose it is");
  }
}

/** The registry entry of the wallet that vouched, under the DID or the name that it vouched for. */
async function registered(
  { client, deployment }: CallerMiddlewareOptions,
  agent: VerifiedAgent,
): Promise<Caller["agent"]> {
  const { name, coldAddress: owner } = agent;
  const query = { registry: deployment.contracts.SageRegistry, owner, name, limit: MAX_AGENTS_BY_NAME };
  const entries = await findAgentsCalled(client, query).catch((cause) => {
    throw new ProcuraError("CHAIN_UNAVAILABLE", "the seller cannot read the registry", { kind: "unavailable", cause });
  });
  const [entry, ...others] = entries.filter(({ active }) => active);
  const who = `agent ${quote(name)} of ${owner}`;
  if (entries.length === 0) throw new ProcuraError("AGENT_NOT_FOUND", `the registry has no ${who}`);
  if (entry === undefined) throw new ProcuraError("AGENT_INACTIVE", `the ${who} is not active in the registry`);
  if (others.length > 0) throw new ProcuraError("AGENT_AMBIGUOUS", `there is more than one ${who}; vouch for its DID`);
  return { ...agent, did: entry.did, capabilities: entry.capabilities };
}

function abort(reason: string, message: string): Abort {
  return { abort: true, reason, message };
}
