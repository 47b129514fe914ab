import { decodePaymentRequiredHeader, decodePaymentResponseHeader } from "@x402/core/http";
import type { PaymentRequired, SettleResponse } from "@x402/core/types";
import { isRecord } from "./fields.js";
import { discard, type Fetch, type Outgoing, SETTLEMENT_HEADER, sendPaid } from "./outgoing.js";
import { PAYMENT_IN_PROGRESS, SETTLEMENT_PENDING } from "./wire.js";

export type Answer = { type: "answered"; request: Outgoing; response: Response; settlement?: SettleResponse };

/** `unknown`: the seller may have taken the payment, or may yet. */
export type Setback = {
  type: "refused" | "unknown";
  reason: string;
  /** The seller refused a copy, so sending more is of no use. */
  wasRefused?: boolean;
  transaction?: string;
  cause?: unknown;
};

const UNDECIDED = [SETTLEMENT_PENDING, PAYMENT_IN_PROGRESS, "unexpected_settle_error", "unexpected_verify_error"];

/**
 * Sends one payment until the seller answers or refuses, once more for each of `delays`. It never makes another.
 * `earlier` is what came of sending it before, if that was done.
 */
export async function deliver(
  fetch: Fetch,
  request: Outgoing,
  { header, earlier }: { header: string; earlier?: Setback },
  delays: readonly number[],
): Promise<Answer | Setback> {
  let outcome = inLightOf(earlier, await attempt(fetch, request, header));
  for (const delay of delays) {
    if (outcome.type !== "unknown" || outcome.wasRefused) break;
    await pause(delay, request.signal);
    if (request.signal?.aborted) return { ...outcome, cause: request.signal.reason };
    outcome = inLightOf(outcome, await attempt(fetch, request, header));
  }
  return outcome;
}

/** That a copy was turned down says nothing about the original, which may still settle. */
function inLightOf(earlier: Setback | undefined, outcome: Answer | Setback): Answer | Setback {
  if (earlier === undefined) return outcome;
  const { transaction } = earlier;
  if (outcome.type !== "answered") {
    const wasRefused = outcome.type === "refused";
    return { ...outcome, type: "unknown", wasRefused, transaction: outcome.transaction ?? transaction };
  }
  if (outcome.response.status < 400 || outcome.settlement?.success === true) return outcome;
  discard(outcome.response);
  return { type: "unknown", reason: `HTTP ${outcome.response.status}`, transaction };
}

export function readPaymentRequired(response: Response): PaymentRequired | undefined {
  return readHeader(response, "payment-required", decodePaymentRequiredHeader);
}

async function attempt(fetch: Fetch, first: Outgoing, header: string): Promise<Answer | Setback> {
  try {
    const { request, response } = await sendPaid(fetch, first, header);
    const settlement = readHeader(response, SETTLEMENT_HEADER, decodePaymentResponseHeader);
    const isSetback = settlement?.success !== true && (response.status === 402 || isGatewayFailure(response.status));
    if (!isSetback) return { type: "answered", request, response, settlement };
    discard(response);
    return toSetback(response, settlement);
  } catch (cause) {
    return { type: "unknown", reason: "no reply", cause };
  }
}

/** The seller behind it may still be at work. CDNs have time-outs of their own, such as 524. */
function isGatewayFailure(status: number): boolean {
  return status === 408 || status >= 502;
}

function toSetback(response: Response, settlement?: SettleResponse): Setback {
  const reason = String(settlement?.errorReason ?? readPaymentRequired(response)?.error ?? `HTTP ${response.status}`);
  // Where its facilitator gave no answer, the stock middleware puts the text of an exception in place of a code.
  const isCode = /^\w+$/.test(reason);
  const wasVerdict = settlement ? isCode : response.headers.has("payment-required");
  const type = wasVerdict && !UNDECIDED.includes(reason) ? "refused" : "unknown";
  return { type, reason, transaction: settlement?.transaction || undefined };
}

function readHeader<T>(response: Response, name: string, decode: (header: string) => T): T | undefined {
  try {
    const value = decode(response.headers.get(name) ?? "");
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Ends early when `signal` aborts. */
function pause(milliseconds: number, signal?: AbortSignal | null): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", end);
      resolve();
    };
    const timer = setTimeout(end, signal?.aborted ? 0 : milliseconds);
    signal?.addEventListener("abort", end);
  });
}
