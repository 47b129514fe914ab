import type { Address } from "viem";
import { type Clock, systemClock } from "../core/clock.js";
import { ProcuraError } from "../core/errors.js";
import { quote } from "../core/text.js";
import { currentIdentity, type IdentitySource } from "./identity.js";
import { signRequest, signResponse } from "./request-signature.js";
import type { IdentityVerifier } from "./verifier.js";
import { checkColdAddress, type VerifiedAgent } from "./verify-delegation.js";

export type SigningFetchOptions = {
  identity: IdentitySource;
  /** Demands that every response is signed by an agent of this wallet, and of this name if one is given. */
  server?: { verifier: IdentityVerifier; coldAddress: Address; name?: string; maxBodyBytes?: number };
  fetch?: typeof fetch;
  clock?: Clock;
};

export type IdentityMiddlewareOptions = {
  verifier: IdentityVerifier;
  /** This server as its callers address it, such as `https://api.example`; a function if it is known only later. */
  origin: string | (() => string);
  /** Signs the answers to verified requests, so that callers can tell who gave them. */
  identity?: IdentitySource;
  /** Defaults to 1 MiB. */
  maxBodyBytes?: number;
  clock?: Clock;
};

/** Answers a refusal itself, and otherwise calls `next`, which can still read the request's body. */
export type IdentityMiddleware = (
  request: Request,
  next: (agent: VerifiedAgent) => Response | Promise<Response>,
) => Promise<Response>;

/**
 * A `fetch` that signs each request anew, so a wrapper that retries, such as the paying `fetch`, goes around it.
 * It follows no redirect.
 */
export function signingFetch(options: SigningFetchOptions): typeof fetch {
  const { identity, server, fetch: send = (request: Request) => fetch(request), clock = systemClock } = options;
  return async (input, init) => {
    const request = await signRequest(currentIdentity(identity), new Request(input, init), clock());
    const response = await send(request);
    if (server !== undefined) await checkServer(server, response, request);
    return response;
  };
}

/** Lets through only the requests that an agent signed with `signingFetch`, and says which agent. */
export function identityMiddleware(options: IdentityMiddlewareOptions): IdentityMiddleware {
  const { verifier, origin, identity, maxBodyBytes, clock = systemClock } = options;
  return async (request, next) => {
    let agent: VerifiedAgent;
    try {
      const ours = typeof origin === "function" ? origin() : origin;
      agent = await verifier.verifyRequest(request, { origin: ours, maxBodyBytes });
    } catch (error) {
      if (error instanceof ProcuraError) return refusal(error);
      throw error;
    }
    const response = await next(agent);
    return identity === undefined ? response : signResponse(currentIdentity(identity), response, request, clock());
  };
}

function refusal({ code, kind, message }: ProcuraError): Response {
  const statuses: Record<string, number> = { INPUT_TOO_LARGE: 413, AGENT_NOT_ALLOWED: 403 };
  const status = statuses[code] ?? { input: 400, refused: 401, unavailable: 503 }[kind];
  const headers = new Headers({ "procura-error": code });
  if (status === 401) headers.set("www-authenticate", "Procura");
  return Response.json({ error: { code, message } }, { status, headers });
}

async function checkServer(
  server: NonNullable<SigningFetchOptions["server"]>,
  response: Response,
  request: Request,
): Promise<void> {
  try {
    // Refusals are unsigned: a server owes a stranger no signature. So this may come from anyone on the path.
    const code = response.headers.get("procura-error");
    if (code !== null) {
      const message = `the server, unverified, refused this agent with ${response.status} ${quote(code)}`;
      throw new ProcuraError("PEER_REFUSED", message, { details: { status: response.status, code } });
    }
    const agent = await server.verifier.verifyResponse(response, request, server);
    checkColdAddress(agent, server.coldAddress);
    if (server.name !== undefined && server.name !== agent.name) {
      throw new ProcuraError("SENDER_MISMATCH", `the server is ${quote(agent.name)}, not ${quote(server.name)}`);
    }
  } catch (error) {
    response.body?.cancel().catch(() => {});
    throw error;
  }
}
