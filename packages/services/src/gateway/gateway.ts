import { type Clock, parseHex, systemClock } from "@procura/sdk/internal";
import { type A1Signer, parseA1Did, toA1Did } from "@procura/sdk/negotiation";
import type { Hono } from "hono";
import { bytesToHex, type Hex } from "viem";
import type { Logger, RateLimitOptions } from "../http/index.js";
import { batched } from "../shared/batcher.js";
import type { Database } from "../store/index.js";
import { migrate, openNonceStore } from "../store/internal.js";
import { ChainRecords } from "./chain-records.js";
import type { GatewayContext } from "./context.js";
import { type IssuedCertificate, Ledger } from "./ledger.js";
import { type GatewayPolicy, requireBudgetSettings } from "./policy.js";
import { revokeIssued, sweep } from "./revoke.js";
import { createRoutes } from "./routes.js";
import { parsePolicy } from "./rules.js";
import { MIGRATIONS, type Tables } from "./tables.js";

export type GatewayOptions = {
  signer: A1Signer;
  database: Database;
  /** Without one, nobody gets anything. */
  policy?: GatewayPolicy;
  /** The base URL that the well-known document gives. Defaults to the one that the request came to. */
  publicUrl?: string;
  /** For each client, over all routes. Defaults to 50 requests a second. */
  rateLimit?: Partial<RateLimitOptions>;
  logger?: Logger;
  clock?: Clock;
};

export type Gateway = {
  did: string;
  /** Answers an HTTP request. Pass the gateway to `listen`. */
  fetch: Hono["fetch"];
  /** A requester's certificates that are neither revoked nor expired, with its open offers. */
  liveCertificates(requesterDid: string): Promise<IssuedCertificate[]>;
  /** Revokes a certificate that this gateway issued, on the operator's own authority. */
  revoke(fingerprint: Hex): Promise<void>;
  /** Revokes lapsed offers, retries the policy's `onRevoke` and forgets what has expired. Runs at the start and every 30 s. */
  sweep(): Promise<void>;
  /** Stops sweeping. The database is the caller's to close. */
  close(): Promise<void>;
};

const SWEEP_INTERVAL_MS = 30_000;
const DEFAULT_REQUESTS_PER_SECOND = 50;

export async function createGateway(options: GatewayOptions): Promise<Gateway> {
  const context = await openContext(options);
  const limits = { ...options.rateLimit, perSecond: options.rateLimit?.perSecond ?? DEFAULT_REQUESTS_PER_SECOND };
  // One at a time, and each caller waits for one that began after its call.
  const sweepInTurn = batched<void, void>(() => sweep(context).then(() => []), { size: Number.MAX_SAFE_INTEGER });
  let sweeping: Promise<void> | undefined;
  const sweepOnce = (): Promise<void> => (sweeping = sweepInTurn());
  const report = (err: unknown): void => options.logger?.error({ err }, "sweep failed");
  const timer = setInterval(() => sweepOnce().catch(report), SWEEP_INTERVAL_MS).unref();
  // A budget can be spent for as long as a revocation that a crash cut short is left waiting.
  sweepOnce().catch(report);

  return {
    did: context.did,
    fetch: createRoutes(context, limits, options.publicUrl).fetch,
    liveCertificates: async (requesterDid) => context.ledger.live(parseA1Did(requesterDid), context.clock()),
    revoke: async (fingerprint) => revokeIssued(context, parseHex(fingerprint, "the fingerprint", 32)),
    sweep: sweepOnce,
    async close() {
      clearInterval(timer);
      // Whoever started it hears of its failure.
      await sweeping?.catch(() => {});
    },
  };
}

async function openContext(options: GatewayOptions): Promise<GatewayContext> {
  const { signer, database, logger, policy = parsePolicy({ version: 1, rules: [] }), clock = systemClock } = options;
  const key = bytesToHex(signer.publicKey);
  const did = toA1Did(key);
  const db = await migrate<Tables>(database, "gateway", MIGRATIONS);
  const ledger = new Ledger(db, did);
  const chains = new ChainRecords(db, did, key);
  for (const issued of await ledger.outstanding(clock())) requireBudgetSettings(policy, issued);
  const requestNonces = await openNonceStore(database, { scope: "gateway-requests", clock });
  const proofNonces = await openNonceStore(database, { scope: "gateway-proofs", clock });
  return { signer, key, did, policy, ledger, chains, requestNonces, proofNonces, releasing: new Map(), clock, logger };
}
