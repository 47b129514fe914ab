// One payment buys one delivery, and a payment whose outcome was lost still buys it. The stock middleware sees to
// neither: it runs the handler for every copy of a header, and reports a lost /settle reply as a failure.

import type { HTTPTransportContext, SettleContext, VerifyContext } from "@x402/core/server";
import type { SchemeServerHooks, SettleResponse } from "@x402/core/types";
import { type Address, type Hex, keccak256, stringToBytes } from "viem";
import { findEscrowMismatch } from "../payments/escrow-terms.js";
import { isRecord } from "../payments/fields.js";
import { isJsonType } from "../payments/receipt.js";
import { decodeTicket, isTicketContext } from "../payments/ticket.js";
import {
  identifyPayment,
  PAYMENT_IN_PROGRESS,
  parseDelegatedPayload,
  parseOffer,
  SETTLEMENT_PENDING,
} from "../payments/wire.js";
import type { Sale, Sales } from "./sales.js";

type Context = Pick<VerifyContext, "paymentPayload" | "requirements" | "transportContext">;
type Abort = { abort: true; reason: string; message: string };

const ALREADY_USED = "payment_already_used";
const EIP3009_MEMBERS = ["authorization", "signature"];
const ERC7710_MEMBERS = ["delegationManager", "permissionContext", "delegator", "escrow"];
/** Not 500, which x402 gives to every refusal that came with HTTP 200. */
const TURNED_AWAY: readonly (number | undefined)[] = [401, 408, 429, 502, 503, 504];
const MAX_ATTEMPTS = 20;
const MAX_KEPT_BYTES = 1024 * 1024;

const abort = (reason: string, message: string): Abort => ({ abort: true, reason, message });

export function paymentIdOf({ paymentPayload, requirements }: Context): Hex {
  return identifyPayment(paymentPayload.payload, requirements.asset as Address);
}

/** The sale that this very request is serving. */
export function heldSale(sales: Sales, context: Context): Sale | undefined {
  const sale = sales.get(paymentIdOf(context));
  return sale?.holder === context.paymentPayload ? sale : undefined;
}

export function guardHooks(sales: Sales, vault: Address): SchemeServerHooks {
  return {
    async onBeforeVerify(context) {
      const problem = findProblem(vault, context);
      if (problem !== undefined) return abort("invalid_payload", problem);
      const sale = sales.get(paymentIdOf(context));
      if (sale === undefined) return undefined;
      const refusal = refuseCopy(sale, context);
      if (refusal !== undefined) return refusal;
      Object.assign(sale, { holder: context.paymentPayload, attempts: sale.attempts + 1 });
      // The facilitator would now call it a duplicate.
      return { skip: true, result: { isValid: true, payer: sale.payer } };
    },

    // A sale starts only here, so that forged payments take up neither memory nor ids.
    async onAfterVerify(context) {
      if (!context.result.isValid) return undefined;
      const { paymentPayload: holder, result } = context;
      const paymentId = paymentIdOf(context);
      const sale = sales.get(paymentId);
      if (sale === undefined) {
        return sales.add(paymentId, { fingerprint: fingerprintOf(context), payer: result.payer, holder, attempts: 1 });
      }
      if (sale.holder !== holder) return abort(PAYMENT_IN_PROGRESS, "another request came first with this payment");
      if (sale.response === undefined) return undefined;
      return { skipHandler: true, response: { body: JSON.parse(sale.response) } };
    },

    async onVerifiedPaymentCanceled(context) {
      const sale = heldSale(sales, context);
      if (sale !== undefined) sale.holder = undefined;
    },

    async onBeforeSettle(context) {
      const settlement = heldSale(sales, context)?.settlement;
      return settlement && { skip: true, result: { ...settlement } };
    },

    async onAfterSettle(context) {
      const sale = heldSale(sales, context);
      if (sale === undefined) return;
      sale.holder = undefined;
      sale.settlement ??= structuredClone(context.result) as SettleResponse;
      sales.keep(sale, isRepeatable(context) ? (sale.response ?? repeatableBody(context)) : undefined);
    },

    async onSettleFailure(context) {
      const sale = heldSale(sales, context);
      if (sale === undefined) return undefined;
      sale.holder = undefined;
      // An outage, a rate limit or a wrong API key does not say what became of the payment.
      const { errorReason, statusCode } = context.error as { errorReason?: string; statusCode?: number };
      const isAnswer =
        errorReason !== undefined && errorReason !== "unexpected_settle_error" && !TURNED_AWAY.includes(statusCode);
      const isRefusal = isAnswer && errorReason !== SETTLEMENT_PENDING;
      if (isRefusal && sale.attempts === 1) return sales.delete(paymentIdOf(context));
      if (isRefusal) {
        // Copies skip verification, so each would run the handler for a payment that will never come.
        sale.refusal = errorReason;
        return sales.keep(sale, undefined);
      }
      // x402 does not show a repeated response to the signer, so one whose receipt failed is made afresh.
      const lacksReceipt = context.requirements.extra.receipt === true && sale.receipt === undefined;
      if (!lacksReceipt) sales.keep(sale, sale.response ?? repeatableBody(context));
      if (isAnswer) return undefined;
      console.warn(`[procura] payment ${paymentIdOf(context)} has no outcome yet: ${context.error.message}`);
      const { network } = context.requirements;
      return { recovered: true, result: { success: false, errorReason: SETTLEMENT_PENDING, transaction: "", network } };
    },
  };
}

/** What a facilitator that knows nothing of receipts and escrow would let through. */
function findProblem(vault: Address, context: Context): string | undefined {
  const { payload } = context.paymentPayload;
  try {
    paymentIdOf(context);
    // With other members, a facilitator might read it as another payment than the one that is guarded here.
    const members = "authorization" in payload ? EIP3009_MEMBERS : ERC7710_MEMBERS;
    if (Object.keys(payload).some((key) => !members.includes(key)))
      return `payload may hold only ${members.join(", ")}`;
    const offer = parseOffer(context.requirements, "requirements").escrow;
    if ("authorization" in payload) return findEscrowMismatch(vault, { offer });
    const { permissionContext, escrow: terms } = parseDelegatedPayload(payload, "payload");
    const ticket = isTicketContext(permissionContext) ? decodeTicket(permissionContext) : undefined;
    return findEscrowMismatch(vault, { offer, terms, ticket });
  } catch (error) {
    return (error as Error).message;
  }
}

function refuseCopy(sale: Sale, context: Context): Abort | undefined {
  if (sale.refusal !== undefined) return abort(sale.refusal, "the facilitator has refused to settle this payment");
  const isSpent = sale.settlement !== undefined && sale.response === undefined;
  if (isSpent || sale.attempts >= MAX_ATTEMPTS || sale.fingerprint !== fingerprintOf(context)) {
    return abort(ALREADY_USED, "this payment was used for another request");
  }
  return sale.holder && abort(PAYMENT_IN_PROGRESS, "another request with this payment is being served");
}

function fingerprintOf({ paymentPayload, requirements, transportContext }: Context): Hex {
  const adapter = (transportContext as Partial<HTTPTransportContext> | undefined)?.request?.adapter;
  const parts = [paymentPayload, requirements, adapter?.getMethod(), adapter?.getUrl()];
  return keccak256(stringToBytes(JSON.stringify(parts)));
}

/**
 * That extension is the seller's promise to answer a repeat as it answered the original. It holds only for a header
 * with an id, since anyone can rebuild the rest from the settling transaction.
 */
function isRepeatable({ declaredExtensions, paymentPayload }: SettleContext): boolean {
  const sent = paymentPayload.extensions?.["payment-identifier"];
  const hasId = isRecord(sent) && isRecord(sent.info) && typeof sent.info.id === "string";
  return hasId && declaredExtensions["payment-identifier"] !== undefined;
}

/** x402 repeats a response only from a JSON value, so one is kept only if writing it again gives the same bytes. */
function repeatableBody({ transportContext }: SettleContext): string | undefined {
  const { responseBody, responseHeaders = {} } = (transportContext ?? {}) as Partial<HTTPTransportContext>;
  const type = Object.entries(responseHeaders).find(([name]) => name.toLowerCase() === "content-type")?.[1];
  if (responseBody === undefined || responseBody.length > MAX_KEPT_BYTES || !isJsonType(type)) return undefined;
  try {
    const text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(responseBody);
    const value: unknown = JSON.parse(text);
    return (isRecord(value) || Array.isArray(value)) && JSON.stringify(value) === text ? text : undefined;
  } catch {
    return undefined;
  }
}
