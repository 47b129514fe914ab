import { fields, parseEscrowActionRequest } from "@procura/sdk/internal";
import { ProcuraError } from "@procura/sdk/internal/light";
import type { SupportedResponse } from "@x402/core/types";
import { type Context, Hono, type MiddlewareHandler } from "hono";
import { getAddress } from "viem";
import { rateLimit } from "../http/index.js";
import { errorHandler, jsonBody, requireApiKey } from "../http/internal.js";
import { Desk } from "./desk.js";
import { type Entry, identifierKey } from "./journal/rows.js";
import { claimReader } from "./payments/claims.js";
import { isIdentifier, networkOf, PAYMENT_IDENTIFIER } from "./payments/request.js";
import { refusal } from "./refusal.js";
import type { Relay } from "./relay/relay.js";
import {
  describeEntry,
  type Operation,
  refusedSettlement,
  refusedVerification,
  settlement,
  toProblem,
} from "./replies.js";
import type { Service } from "./service.js";

/** Room for the largest context, in hex, beside the requirements. */
const BODY_LIMITS = { maxBytes: 96 * 1024, maxDepth: 32 };
const MAX_OPEN_REQUESTS = 10_000;

export function createRoutes(service: Service, relay: Relay): Hono {
  const { settings, logger } = service;
  const { apiKeys, rateLimit: perSecond, trustedProxies } = settings;
  const desk = new Desk(service, relay);
  const app = new Hono();
  const notFound = (context: Context, message: string): Response =>
    context.json({ error: { code: "NOT_FOUND", message } }, 404);
  app.onError((error, context) => {
    const { path } = context.req;
    if (path !== "/verify" && path !== "/settle") return errorHandler(logger)(error, context);
    return refuse(service, context, path === "/verify" ? "verify" : "settle", error);
  });
  app.notFound((context) => notFound(context, "there is no such route"));

  app.get("/health", (context) => context.json({ status: "ok" }));
  app.use(limitOpenRequests());
  if (perSecond !== undefined) app.use(rateLimit({ perSecond, trustedProxies }));
  app.get("/ready", async (context) => {
    const checks = await readiness(service, relay);
    const ready = Object.values(checks).every((check) => check === "ok");
    return context.json({ ready, checks }, ready ? 200 : 503);
  });
  app.get("/supported", async (context) => context.json(await supported(service)));
  // Buyers have no API key. These two routes show only what the chain will, and relay only what a party signed.
  app.get("/payments/:id", async (context) => {
    const entry = await lookUp(service, context);
    if (entry === undefined || entry.kind === "escrow-step") return notFound(context, "no such payment is journalled");
    return context.json(describeEntry(entry));
  });
  app.post("/escrows/:id/actions", (context) => actOnEscrow(desk, context));

  if (apiKeys !== undefined)
    for (const path of ["/verify", "/settle", "/metrics"]) app.use(path, requireApiKey(apiKeys));
  addPaymentRoutes(app, service, desk);
  app.get("/metrics", (context) => scrape(service, context));
  return app;
}

function addPaymentRoutes(app: Hono, service: Service, desk: Desk): void {
  const { metrics } = service;
  const readClaim = claimReader(service);
  app.post("/verify", async (context) => {
    const stopTimer = metrics.duration.startTimer({ route: "verify" });
    const claim = readClaim(await jsonBody(context, BODY_LIMITS));
    const payer = await desk.verify(claim).finally(stopTimer);
    metrics.requests.inc({ route: "verify", result: "valid" });
    return context.json({ isValid: true, payer, extra: { paymentId: claim.id } });
  });
  app.post("/settle", async (context) => {
    const stopTimer = metrics.duration.startTimer({ route: "settle" });
    const entry = await desk.settle(readClaim(await jsonBody(context, BODY_LIMITS))).finally(stopTimer);
    const result = entry.status === "settled" || entry.status === "failed" ? entry.status : "pending";
    metrics.requests.inc({ route: "settle", result });
    return context.json(settlement(entry, networkOf(service)));
  });
}

function refuse(service: Service, context: Context, route: Operation, err: unknown): Response {
  const problem = toProblem(err, route);
  const { status, extra, message } = problem;
  service.metrics.requests.inc({ route, result: status >= 500 ? "error" : "refused" });
  if (status >= 500) service.logger.error({ route, err }, "request failed");
  else service.logger.debug({ route, code: extra.code, reason: message }, "request refused");
  const reply = route === "verify" ? refusedVerification(problem) : refusedSettlement(problem, networkOf(service));
  return context.json(reply, status);
}

async function supported(service: Service): Promise<SupportedResponse> {
  const { journal, deployment, settings } = service;
  const network = networkOf(service);
  const facilitatorAddresses = await journal.relayers.live();
  const managers = [deployment.contracts.WalletDelegate, ...settings.managers].map((manager) => getAddress(manager));
  const extra = { facilitatorAddresses, delegationManagers: [...new Set(managers)] };
  return {
    kinds: [{ x402Version: 2, scheme: "exact", network, extra }],
    extensions: [PAYMENT_IDENTIFIER],
    signers: { [network]: facilitatorAddresses },
  };
}

/** By payment id; or by payment identifier, if the query names the payer and the payee. */
function lookUp({ journal }: Service, context: Context): Promise<Entry | undefined> {
  const id = context.req.param("id") ?? "";
  const { payer, payTo } = context.req.query();
  if (payer === undefined && payTo === undefined) return journal.jobs.find(fields.bytes32(id, "id"));
  if (!isIdentifier(id)) throw fields.malformed(id, "id", "a payment identifier");
  return journal.jobs.findByIdentifier(
    identifierKey(id, fields.address(payer, "payer"), fields.address(payTo, "payTo")),
  );
}

async function actOnEscrow(desk: Desk, context: Context): Promise<Response> {
  const paymentId = fields.bytes32(context.req.param("id"), "id");
  const entry = await desk.act(paymentId, parseEscrowActionRequest(await jsonBody(context), "body"));
  const transaction = entry.transaction_hash ?? undefined;
  if (entry.status === "settled") return context.json({ transaction });
  if (entry.status === "failed") throw refusal(entry.error_code as string, entry.error_message as string);
  const error = { code: "SETTLEMENT_PENDING", message: "the action is journalled and not confirmed yet; ask again" };
  return context.json({ error, transaction }, 504);
}

async function readiness({ journal }: Service, relay: Relay): Promise<Record<string, string>> {
  const [database, balance] = await Promise.allSettled([journal.relayers.live(), relay.isLowOnEth()]);
  return {
    database: database.status === "fulfilled" ? "ok" : "unreachable",
    node: balance.status === "fulfilled" ? "ok" : "unreachable",
    balance: balance.status === "rejected" ? "unknown" : balance.value ? "low" : "ok",
  };
}

async function scrape({ metrics, journal }: Service, context: Context): Promise<Response> {
  for (const status of ["verified", "queued", "sent"] as const) {
    metrics.openJobs.set({ status }, await journal.jobs.count(status).catch(() => Number.NaN));
  }
  return context.text(await metrics.registry.metrics(), 200, { "content-type": metrics.registry.contentType });
}

/** Bounds the memory of waiting requests, above all during an outage of the node. */
function limitOpenRequests(): MiddlewareHandler {
  let open = 0;
  return async (_context, next) => {
    if (open >= MAX_OPEN_REQUESTS) {
      throw new ProcuraError("OVERLOADED", `${MAX_OPEN_REQUESTS} requests are open`, { kind: "unavailable" });
    }
    open++;
    await next().finally(() => open--);
  };
}
