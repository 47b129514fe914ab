import { SETTLEMENT_PENDING } from "@procura/sdk/internal";
import { ProcuraError } from "@procura/sdk/internal/light";
import type { SettleResponse, VerifyResponse } from "@x402/core/types";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { statusOf } from "../http/internal.js";
import type { Entry } from "./journal/rows.js";
import { reasonOf } from "./refusal.js";

export type Operation = "verify" | "settle";

/** An error in x402's terms. `extra` has Procura's own code, which is finer than `reason`. */
export type Problem = {
  status: ContentfulStatusCode;
  reason: string;
  message: string;
  entry?: Entry;
  extra: Record<string, unknown>;
};

/** x402 answers a payment that it understood with 200, valid or not. */
const STATUS_BY_CODE: Readonly<Record<string, ContentfulStatusCode>> = {
  PAYMENT_IDENTIFIER_CONFLICT: 409,
  UNAUTHORIZED: 401,
  RATE_LIMITED: 429,
};

/** What `GET /payments/:id` answers. */
export function describeEntry(entry: Entry): Record<string, unknown> {
  const { id, kind, status, payer, payee, token, amount, error_code: code, error_message: message } = entry;
  return {
    paymentId: id,
    kind,
    status: status === "queued" || status === "sent" ? "pending" : status,
    payer,
    payee,
    token,
    amount,
    transaction: entry.transaction_hash ?? undefined,
    blockNumber: entry.block_number ?? undefined,
    error: code === null ? undefined : { code, reason: reasonOf(code), message },
  };
}

export function toProblem(error: unknown, operation: Operation): Problem {
  if (!(error instanceof ProcuraError) || error.kind === "unavailable") {
    const code = error instanceof ProcuraError ? error.code : "INTERNAL_ERROR";
    const message = "the facilitator could not answer; send the same payment again";
    return { status: statusOf(error), reason: `unexpected_${operation}_error`, message, extra: { code } };
  }
  const { code, kind, message, details } = error;
  const entry = details.entry as Entry | undefined;
  const isUnreadable = kind === "input" && code !== "INVALID_PAYMENT_REQUIREMENTS";
  return {
    status: STATUS_BY_CODE[code] ?? (kind === "refused" ? 200 : statusOf(error)),
    reason: isUnreadable ? "invalid_payload" : reasonOf(code),
    message,
    entry,
    extra: { code, field: details.field, ...(entry && { payment: describeEntry(entry) }) },
  };
}

export function refusedVerification({ reason, message, entry, extra }: Problem): VerifyResponse {
  return { isValid: false, invalidReason: reason, invalidMessage: message, payer: entry?.payer, extra };
}

export function refusedSettlement(
  { reason, message, extra }: Problem,
  network: SettleResponse["network"],
): SettleResponse {
  return { success: false, errorReason: reason, errorMessage: message, transaction: "", network, extra };
}

export function settlement(entry: Entry, network: SettleResponse["network"]): SettleResponse {
  const { id: paymentId, status, payer, amount, error_code: code, error_message: message } = entry;
  const common = { payer, transaction: entry.transaction_hash ?? "", network };
  if (status === "settled") return { success: true, ...common, amount, extra: { paymentId } };
  if (status === "failed" && code !== null) {
    const failure = { errorReason: reasonOf(code), errorMessage: message ?? undefined };
    return { success: false, ...failure, ...common, extra: { paymentId, code } };
  }
  const errorMessage = "the payment is journalled and not confirmed yet; ask again";
  return { success: false, errorReason: SETTLEMENT_PENDING, errorMessage, ...common, extra: { paymentId } };
}
