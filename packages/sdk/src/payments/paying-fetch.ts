import { x402Client } from "@x402/core/client";
import { encodePaymentSignatureHeader } from "@x402/core/http";
import { inputError, ProcuraError } from "../core/errors.js";
import type { SigningClient } from "../core/transaction.js";
import { type Buyer, type BuyerParameters, openBuyer } from "./buyer.js";
import { type Answer, deliver, readPaymentRequired } from "./delivery.js";
import { isRecord } from "./fields.js";
import { acceptOffer, bestOffer } from "./offers.js";
import {
  discard,
  type Fetch,
  type Outgoing,
  PAYMENT_HEADER,
  payableUrl,
  redirectOf,
  send,
  toOutgoing,
} from "./outgoing.js";
import { doubtFailure, explainSetback, type Payment, readAnswer } from "./payment.js";
import { type Sendable, Undecided } from "./undecided.js";

export type PayingFetchParameters = BuyerParameters & {
  fetch?: Fetch;
  /** Milliseconds to wait before each resending of a payment whose outcome is unknown. */
  resendDelays?: readonly number[];
};

const RESEND_DELAYS = [500, 1000, 2000, 4000, 8000];

const payments = new WeakMap<Response, Payment>();

/** The payment that a paying fetch made for this response, if it made one. */
export function getPayment(response: Response): Payment | undefined {
  return payments.get(response);
}

/** A `fetch` that answers HTTP 402 with a payment from the budget or grant of the client's account. */
export function createPayingFetch(client: SigningClient, parameters: PayingFetchParameters): Fetch {
  const { fetch = globalThis.fetch, resendDelays = RESEND_DELAYS, requireReceipt = false } = parameters;
  // Later, this would fail with a payment under way.
  if (!Array.isArray(resendDelays) || !resendDelays.every(Number.isFinite)) {
    throw inputError("INPUT_INVALID", "resendDelays must be a list of milliseconds");
  }
  let opening: Promise<Buyer> | undefined;
  const getBuyer = (): Promise<Buyer> => {
    opening ??= openBuyer(client, parameters).catch((error) => {
      opening = undefined;
      throw error;
    });
    return opening;
  };
  const undecided = new Undecided(client);

  async function buy(request: Outgoing, asked: Response): Promise<Response> {
    const url = payableUrl(request, asked);
    const sendable = (await undecided.take(request)) ?? { ...(await pay(await getBuyer(), asked)), url };
    const { purchase } = sendable;
    // A payment that never left is not pending.
    if (sendable.earlier === undefined) request.signal?.throwIfAborted();
    const sent = await deliver(fetch, { ...request, url: sendable.url }, sendable, resendDelays);
    const outcome = sent.type === "answered" ? await doubtFailure(client, purchase, sent) : sent;
    if (outcome.type === "answered") return finish(request, sendable, outcome);

    const error = await explainSetback(client, purchase, outcome);
    // A seller that gave no verdict may still deliver for a payment that has settled.
    const mayDeliver = error.code === "PAYMENT_UNDELIVERED" && outcome.type === "unknown" && !outcome.wasRefused;
    if (error.code === "PAYMENT_PENDING" || mayDeliver) undecided.put(request, { ...sendable, earlier: outcome });
    throw error;
  }

  async function finish(request: Outgoing, sendable: Sendable, answer: Answer): Promise<Response> {
    const payment = await readAnswer(client, parameters, sendable.purchase, answer).catch((error: ProcuraError) => {
      // That error invites another try, which must not be another payment.
      const earlier = { type: "unknown", reason: "unchecked receipt" } as const;
      if (error.code === "RECEIPT_UNCHECKED") undecided.put(request, { ...sendable, earlier });
      throw error;
    });
    const response = await followWithoutPayment(fetch, answer, payment, requireReceipt);
    payments.set(response, payment);
    return response;
  }

  return async (input, init) => {
    const request = await toOutgoing(input, init);
    const response = await send(fetch, request);
    const asksForPayment = response.status === 402 && response.headers.has("payment-required");
    if (!asksForPayment || request.headers.has(PAYMENT_HEADER)) return response;
    discard(response);
    return buy(request, response);
  };
}

async function pay({ scheme, demands, purchaseOf }: Buyer, asked: Response): Promise<Omit<Sendable, "url">> {
  const required = readPaymentRequired(asked);
  const isReadable = required?.x402Version === 2 && Array.isArray(required.accepts);
  const best = isReadable ? bestOffer(required.accepts.filter(isRecord), demands) : undefined;
  if (!required || !best) {
    throw new ProcuraError("OFFER_INVALID", "the PAYMENT-REQUIRED header holds no x402 version 2 offer");
  }
  // x402Client would refuse another network or scheme in words of its own. Its spend controls give way to ours.
  acceptOffer(best, demands);
  const x402 = new x402Client().register(scheme.network, scheme).setSpendControls(false);
  const payload = await x402.createPaymentPayload({ ...required, accepts: [best] });
  return { purchase: purchaseOf(payload.payload), header: encodePaymentSignatureHeader(payload) };
}

/** A paid route may point to the goods elsewhere. */
async function followWithoutPayment(
  fetch: Fetch,
  { request, response }: Answer,
  payment: Payment,
  requireReceipt: boolean,
): Promise<Response> {
  const next = redirectOf(request, response);
  const isHidden = response.type === "opaqueredirect" && request.redirect !== "manual";
  if (next === undefined && !isHidden) return response;
  discard(response);
  const fail = (problem: string, cause?: unknown): never => {
    const message = `the seller answered payment ${payment.paymentId} with a redirect that ${problem}`;
    throw new ProcuraError("PAYMENT_REDIRECTED", message, { details: { ...payment, url: next?.url }, cause });
  };
  if (next && requireReceipt) fail("leads to a response which no receipt covers");
  return next ? send(fetch, next).catch((cause) => fail("gave no reply", cause)) : fail("the browser hides");
}
