import type { SettleResponse } from "@x402/core/types";
import type { Address, Client, Hex } from "viem";
import { getBlock } from "viem/actions";
import { readBody } from "../core/body.js";
import { ProcuraError } from "../core/errors.js";
import { quote } from "../core/text.js";
import { formatTime } from "../core/time.js";
import type { BuyerParameters, Purchase } from "./buyer.js";
import type { Answer, Setback } from "./delivery.js";
import { discard, type Outgoing } from "./outgoing.js";
import { isJsonType, parseReceipt, type Receipt } from "./receipt.js";
import { invalidReceipt, requireExchange, requireSignature } from "./verify-receipt.js";
import type { EscrowTerms } from "./wire.js";

/** A payment that the paying fetch handed to a seller. */
export type Payment = {
  paymentId: Hex;
  /** The owner's account. */
  payer: Address;
  payee: Address;
  token: Address;
  amount: bigint;
  /** The last second in which it can settle. */
  deadline: number;
  escrow?: EscrowTerms;
  /** The seller's report that it settled. A seller does not settle when its handler fails. */
  settlement?: SettleResponse;
  /** Checked against the request and the response. */
  receipt?: Receipt;
};

type ReceiptDemands = Pick<BuyerParameters, "deployment" | "requireReceipt">;

const MAX_RECEIPTED_BODY = 64 * 1024 * 1024;

export function toPayment({ paymentId, deadline, payload, offer }: Purchase): Payment {
  const { payee, token, amount } = offer;
  return { paymentId, payer: payload.delegator, payee, token, amount, deadline, escrow: payload.escrow };
}

/** The payment with what the seller reports of it. A receipt that was promised or given must be right. */
export async function readAnswer(
  client: Client,
  buyer: ReceiptDemands,
  purchase: Purchase,
  answer: Answer,
): Promise<Payment> {
  const { response } = answer;
  const settlement = answer.settlement?.success === true ? answer.settlement : undefined;
  const payment = { ...toPayment(purchase), settlement };
  // A redirect is owed one too, or whatever it leads to would pass for the signed response.
  const isDelivery = response.status < 400 && response.type !== "opaqueredirect";
  const isOwed = purchase.offer.receipt && (settlement !== undefined || isDelivery);
  if (!isOwed) return payment;
  try {
    return { ...payment, receipt: await checkReceipt(client, buyer, payment, answer) };
  } catch (cause) {
    const isVerdict = cause instanceof ProcuraError && ["RECEIPT_INVALID", "PAYMENT_MALFORMED"].includes(cause.code);
    const problem = isVerdict ? cause.message : "the receipt could not be checked";
    throw new ProcuraError(
      isVerdict ? "RECEIPT_INVALID" : "RECEIPT_UNCHECKED",
      `payment ${payment.paymentId} was sent, but ${problem}`,
      {
        kind: isVerdict ? "refused" : "unavailable",
        details: { ...payment, response },
        cause,
      },
    );
  }
}

async function checkReceipt(
  client: Client,
  { deployment, requireReceipt }: ReceiptDemands,
  { paymentId, payee, token, amount, settlement }: Payment,
  { request, response }: Answer,
): Promise<Receipt> {
  const receipt = parseReceipt(settlement?.extra?.receipt, "the receipt");
  const expected = { paymentId, seller: payee, token, amount: amount.toString() };
  for (const [field, value] of Object.entries(expected)) {
    if (receipt[field as keyof Receipt] !== value) throw invalidReceipt(`names another ${field}`, field);
  }
  const responseBody = await readBody(response.clone(), { name: "the response", maxBytes: MAX_RECEIPTED_BODY });
  const coversBody = requireExchange({ deployment, receipt, request, responseBody });
  // A seller hashes only what is labelled JSON, so a changed label would hide a changed body.
  if (requireReceipt && !coversBody && hasJsonBody(request)) {
    throw invalidReceipt("does not cover the request's body", "requestHash");
  }
  await requireSignature(client, deployment, receipt);
  return receipt;
}

function hasJsonBody({ headers, body }: Outgoing): boolean {
  try {
    return isJsonType(headers.get("content-type")) && JSON.parse(new TextDecoder().decode(body)) !== undefined;
  } catch {
    return false;
  }
}

/** Asks the chain what became of a payment that bought nothing. It never says "failed" while money can still move. */
export async function explainSetback(client: Client, purchase: Purchase, setback: Setback): Promise<ProcuraError> {
  const { type, reason, transaction, cause } = setback;
  const { paymentId, deadline } = purchase;
  const details = { ...toPayment(purchase), reason, transaction };
  const fail = (code: string, problem: string, kind?: "unavailable"): ProcuraError =>
    new ProcuraError(code, `payment ${paymentId} ${problem} (${quote(reason)})`, { kind, details, cause });

  const { state } = await readState(client, purchase);
  if (state === "expired") return fail("PAYMENT_EXPIRED", "expired without settling; nothing was paid", "unavailable");
  if (state === "settled") return fail("PAYMENT_UNDELIVERED", "has settled, but no response came");
  if (type === "unknown") {
    const advice = `can settle until ${formatTime(deadline)}; repeat the request to send the same payment again`;
    return fail("PAYMENT_PENDING", advice, "unavailable");
  }
  const refusal: unknown = await purchase.simulate().catch((error) => error);
  if (!(refusal instanceof ProcuraError)) return fail("PAYMENT_REFUSED", "was refused by the seller");
  return new ProcuraError(refusal.code, refusal.message, {
    details: { ...details, ...refusal.details },
    cause: refusal,
  });
}

/** An error that reports no settlement means that nothing was taken, unless the chain says otherwise. */
export async function doubtFailure(client: Client, purchase: Purchase, answer: Answer): Promise<Answer | Setback> {
  const { response, settlement } = answer;
  if (response.status < 400 || settlement?.success === true) return answer;
  if ((await readState(client, purchase)).state !== "settled") return answer;
  discard(response);
  return { type: "unknown", reason: `HTTP ${response.status}` };
}

/** What the chain knows of a payment, and how many seconds ago its deadline passed. In an outage, it is open. */
export async function readState(
  client: Client,
  purchase: Purchase,
): Promise<{ state: "open" | "settled" | "expired"; overdue: number }> {
  try {
    // Past the deadline "not settled" is final, but only in that very block: one URL may hide nodes that lag.
    const { number, timestamp } = await getBlock(client);
    const overdue = Number(timestamp) - purchase.deadline;
    if (await purchase.hasSettled(number)) return { state: "settled", overdue };
    return { state: overdue > 0 ? "expired" : "open", overdue };
  } catch {
    return { state: "open", overdue: 0 };
  }
}
