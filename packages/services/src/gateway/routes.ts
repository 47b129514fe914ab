import { GATEWAY_ROUTES, inputError, MAX_A1_MESSAGE_BYTES, ProcuraError, stringifyJson } from "@procura/sdk/internal";
import { fromA1Json, toA1Json } from "@procura/sdk/negotiation";
import { type Context, Hono } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { type Logger, type RateLimitOptions, rateLimit } from "../http/index.js";
import { statusOf, textBody } from "../http/internal.js";
import { authorize } from "./authorize.js";
import type { GatewayContext } from "./context.js";
import { accept, negotiate } from "./negotiate.js";
import { handleRevocation } from "./revoke.js";

/** For the messages that hold no chain. */
const SMALL_BODY_BYTES = 32 * 1024;

const JSON_TYPE = { "content-type": "application/json" };

/** A1 answers a body that it cannot read in plain text, with these statuses. */
const PLAIN_TEXT_STATUS: Readonly<Record<string, ContentfulStatusCode>> = {
  ENCODING_INVALID: 400,
  JSON_INVALID: 400,
  JSON_TOO_DEEP: 400,
  CONTENT_TYPE_UNSUPPORTED: 415,
  JSON_DUPLICATE_KEY: 422,
  INPUT_INVALID: 422,
};

export function createRoutes(gateway: GatewayContext, limits: RateLimitOptions, publicUrl?: string): Hono {
  const app = new Hono();
  app.onError((error, http) => errorReply(error, http, gateway.logger));
  app.use(async (http, next) => {
    http.header("X-A1-Protocol", "dyolo_v2.8.0");
    await next();
  });
  app.use(rateLimit(limits));

  app.get(GATEWAY_ROUTES.configuration, (http) =>
    http.json(configuration(gateway, publicUrl?.replace(/\/$/, "") ?? new URL(http.req.url).origin)),
  );

  app.post(GATEWAY_ROUTES.negotiate, async (http) => {
    const request = fromA1Json("request", await jsonText(http, SMALL_BODY_BYTES));
    return http.body(toA1Json("result", await negotiate(gateway, request)), 200, JSON_TYPE);
  });

  app.post(GATEWAY_ROUTES.accept, async (http) => {
    const acceptance = fromA1Json("acceptance", await jsonText(http, SMALL_BODY_BYTES));
    const { fingerprint, attachments } = await accept(gateway, acceptance);
    const reply = { accepted: true, fingerprint_hex: fingerprint.slice(2), attachments };
    return http.body(stringifyJson(reply), 200, JSON_TYPE);
  });

  app.post(GATEWAY_ROUTES.authorize, async (http) => {
    const presentation = fromA1Json("presentation", await jsonText(http, MAX_A1_MESSAGE_BYTES));
    const result = await authorize(gateway, presentation, http.req.query("audience") ?? gateway.did);
    return http.json({
      authorized: true,
      chain_depth: result.chainDepth,
      chain_fingerprint: result.chainFingerprint.slice(2),
      verified_at_unix: result.verifiedAt,
      executor_did: result.executorDid,
    });
  });

  app.post(GATEWAY_ROUTES.revoke, async (http) => {
    const revocation = fromA1Json("revocation", await jsonText(http, MAX_A1_MESSAGE_BYTES));
    await handleRevocation(gateway, revocation);
    return http.json({ revoked: true, fingerprint_hex: revocation.fingerprint.slice(2) });
  });
  return app;
}

function configuration({ did, key }: GatewayContext, base: string): object {
  return {
    issuer: base,
    gateway_did: did,
    gateway_signing_pk_hex: key.slice(2),
    negotiate_endpoint: base + GATEWAY_ROUTES.negotiate,
    accept_endpoint: base + GATEWAY_ROUTES.accept,
    authorization_endpoint: base + GATEWAY_ROUTES.authorize,
    cert_revoke_endpoint: base + GATEWAY_ROUTES.revoke,
    a1_version: "2.8.0",
    supported_algorithms: ["Ed25519"],
  };
}

function jsonText(http: Context, maxBytes: number): Promise<string> {
  if (!/^application\/([\w.-]+\+)?json\s*(;|$)/i.test(http.req.header("content-type") ?? "")) {
    throw inputError("CONTENT_TYPE_UNSUPPORTED", "send the body with Content-Type: application/json");
  }
  return textBody(http, { maxBytes });
}

function errorReply(error: Error, http: Context, logger?: Logger): Response {
  if (!(error instanceof ProcuraError) || error.kind === "unavailable") {
    logger?.error({ err: error, path: http.req.path }, "request failed");
    const code = error instanceof ProcuraError ? error.code : "INTERNAL_ERROR";
    // The message of a failed dependency could name hosts or hold a secret.
    const text = code === "REVOCATION_INCOMPLETE" ? error.message : "the gateway could not answer; try again later";
    return http.json({ error: text, error_code: code }, statusOf(error));
  }
  const plainStatus = PLAIN_TEXT_STATUS[error.code];
  if (plainStatus) return http.text(error.message, plainStatus);
  return http.json({ error: error.message, error_code: error.code }, refusalStatus(error, http.req.path));
}

function refusalStatus(error: ProcuraError, path: string): ContentfulStatusCode {
  const { reason, status } = error.details;
  if (error.code === "CERT_UNKNOWN") return 404;
  if (reason === undefined || typeof status !== "number") return statusOf(error);
  // A1's authorization route gives all its refusals one status.
  return path === GATEWAY_ROUTES.authorize ? 403 : (status as ContentfulStatusCode);
}
