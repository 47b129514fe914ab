import { ProcuraError } from "@procura/sdk";
import { type Identity, identityBlock } from "@procura/sdk/identity";
import { stringifyJson } from "@procura/sdk/internal";
import {
  agentOf,
  cardDelegation,
  type Envelope,
  fieldsOf,
  notAllowed,
  parseEnvelope,
  SCHEMA,
  toEnvelope,
} from "@procura/sdk/internal/identity";
import { createA2ACard, createAgentCard, signA2ACard } from "@procura/sdk/registry";
import { type Context, Hono } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { type Logger, type RateLimitOptions, rateLimit } from "../http/index.js";
import { jsonBody, statusOf, textBody } from "../http/internal.js";
import { CONFLICTS, type ReceivedMessage, receive } from "./inbox.js";
import { answerAuth, answerSyn, IDENTITY_VERSION } from "./responder.js";
import type { AgentState } from "./state.js";

export type RouteOptions = {
  /** Called once for each new message, after it is in the log. The sender does not wait for it. */
  onMessage?: (message: ReceivedMessage) => unknown;
  /** Where peers reach this agent; a function if that is known only later. The cards need it. */
  url?: string | (() => string);
  /** Makes the A2A card for the current identity. The default is one that the hot key signs. */
  card?: (identity: Identity) => unknown;
  /** Defaults to 256 KiB. At most 1 MiB is ever taken. */
  maxMessageBytes?: number;
  /** Defaults to 50 requests a second from one address. */
  rateLimit?: Partial<RateLimitOptions>;
  logger?: Logger;
};

export const MUTUAL_FEATURE = "procura-mutual-v1";
export const ONE_WAY_FEATURE = `identity-v${IDENTITY_VERSION}`;
export const MAX_MESSAGE_DEPTH = 32;

const FEATURES = ["idempotency", "schema-versioning", "trace-id", ONE_WAY_FEATURE, MUTUAL_FEATURE];
const MAX_MESSAGE_BYTES = 256 * 1024;
const REQUESTS_PER_SECOND = 50;
const MAX_TRACE_ID_LENGTH = 256;
/** The reference answers these with 400 in a handshake, and with 401 in a message. */
const MALFORMED_KEY = ["BAD_HOT_PUB_B64", "HOT_PUBKEY_WRONG_LENGTH"];

type Env = { Variables: { traceId?: string; handshake?: boolean } };

export function createRoutes(state: AgentState, options: RouteOptions): Hono<Env> {
  const { self, clock } = state;
  const url = (): string | undefined => (typeof options.url === "function" ? options.url() : options.url);
  const { card = (identity: Identity) => defaultCard(identity, url()) } = options;
  const versions = { version: SCHEMA.current, schema_version: SCHEMA.current, identity_version: IDENTITY_VERSION };
  const startedAt = clock();

  return new Hono<Env>()
    .onError((error, context) => refuse(error, context, options.logger))
    .use(rateLimit({ ...options.rateLimit, perSecond: options.rateLimit?.perSecond ?? REQUESTS_PER_SECOND }))
    .get("/", async (context) => {
      const identity = identityBlock((await state.signer()).delegation);
      const listing = { name: self.name, version: SCHEMA.current, skills: [], features: FEATURES, schema: SCHEMA };
      return context.json({ ...listing, agent: self.name, a2a_endpoint: url(), identity });
    })
    .get("/.well-known/agent-card.json", async (context) => {
      const body = card(await state.signer());
      return body === undefined ? context.notFound() : Response.json(body);
    })
    .get("/health", async (context) => {
      await state.signer();
      return context.json({
        status: "OK",
        from: self.name,
        ...versions,
        ts: clock(),
        uptime_seconds: clock() - startedAt,
      });
    })
    .post("/", (context) => post(state, options, context))
    .post("/revocations", async (context) => {
      const revocation = cardDelegation(await jsonBody(context, { maxDepth: MAX_MESSAGE_DEPTH }));
      if (!(await state.peers.knows(agentOf(revocation)))) throw notAllowed(agentOf(revocation));
      return context.json({ status: "OK", nonce: String(await state.gate.record(revocation)) });
    });
}

async function post(state: AgentState, options: RouteOptions, context: Context<Env>): Promise<Response> {
  const { onMessage, logger, maxMessageBytes: maxBytes = MAX_MESSAGE_BYTES } = options;
  const envelope = readMessage(await textBody(context, { maxBytes }));
  const fields = fieldsOf(envelope);
  const bearer = /^Bearer +(\S+)$/i.exec(context.req.header("authorization") ?? "")?.[1];
  if (fields.type === "SYN" || fields.type === "AUTH" || fields.type === "auth") {
    context.set("handshake", true);
    return context.json(await (fields.type === "SYN" ? answerSyn : answerAuth)(state, fields, bearer));
  }
  if (typeof fields.trace_id === "string") context.set("traceId", fields.trace_id.slice(0, MAX_TRACE_ID_LENGTH));
  const { reply, message } = await receive(state, envelope, fields, bearer);
  if (message !== undefined) {
    // Not awaited: a handler that answers by sending would otherwise wait for a peer that is waiting for it.
    (async () => onMessage?.(message))().catch((err: unknown) => logger?.error({ err }, "onMessage failed"));
  }
  return context.json({ ...reply, trace_id: context.get("traceId") });
}

/** As in v0.4, a body that is not a JSON object is the text of a message from nobody in particular. */
function readMessage(text: string): Envelope {
  if (/^\s*\{/.test(text)) return parseEnvelope(text, { maxDepth: MAX_MESSAGE_DEPTH });
  return toEnvelope({ message: text }, "the message");
}

/** Older peers read `error`, in the reference's spelling. */
function refuse(error: Error, context: Context<Env>, logger: Logger | undefined): Response {
  const trace_id = context.get("traceId");
  if (!(error instanceof ProcuraError) || error.kind === "unavailable") {
    logger?.error({ err: error }, "request failed");
    const code = error instanceof ProcuraError ? error.code.toLowerCase() : "internal_error";
    return context.json({ error: code, message: "the agent cannot answer now; try again later" }, statusOf(error));
  }
  const { code, message, details } = error;
  const extra = CONFLICTS.includes(code) || code === "SCHEMA_VERSION_INCOMPATIBLE" ? details : {};
  const body = { error: code === "UNAUTHORIZED" ? "Unauthorized" : code.toLowerCase(), message, trace_id, ...extra };
  const status = refusalStatus(error, context.get("handshake"));
  return context.body(stringifyJson(body), status, { "content-type": "application/json" });
}

function refusalStatus(error: ProcuraError, handshake = false): ContentfulStatusCode {
  if (CONFLICTS.includes(error.code)) return 409;
  if (handshake && MALFORMED_KEY.includes(error.code)) return 400;
  const status = statusOf(error);
  return status === 403 && error.code !== "AGENT_NOT_ALLOWED" ? 401 : status;
}

function defaultCard(identity: Identity, url: string | undefined): unknown {
  if (url === undefined) return undefined;
  const { name, coldAddress, hotPubKey, delegation } = agentOf(identity.delegation);
  const did = `did:pkh:eip155:${delegation.profile === "base" ? 8453 : 137}:${coldAddress}`;
  const subject = { did, name, endpoint: url, keys: [{ type: "ed25519", publicKey: hotPubKey }] } as const;
  const plain = createAgentCard(subject, { identity: identityBlock(delegation) });
  const supportedInterfaces = [{ url, protocolBinding: "a2a-secure", protocolVersion: "1.0" }];
  return signA2ACard(createA2ACard(plain, { supportedInterfaces }), identity);
}
