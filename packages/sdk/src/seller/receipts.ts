import type { HTTPTransportContext, SettleContext } from "@x402/core/server";
import type { Hex, TypedDataDefinition } from "viem";
import type { Deployment } from "../core/deployment.js";
import { inputError } from "../core/errors.js";
import { hashRequest, hashResponse, isJsonType, type Receipt, receiptTypedData } from "../payments/receipt.js";
import { identifyPayment, parseOffer } from "../payments/wire.js";

export type ReceiptSettings = {
  /** The payee's viem account; for a payee that is a contract, whatever signs as its ERC-1271 expects. */
  signer: { signTypedData(typedData: TypedDataDefinition): Promise<Hex> };
  /** The address that buyers asked for, where a proxy changes the path or the query on the way. */
  publicUrl?: (url: string) => string;
};

/** Signs for the response that the middleware holds back until the payment has settled. */
export async function issueReceipt(
  deployment: Deployment,
  { signer, publicUrl = (url) => url }: ReceiptSettings,
  { paymentPayload, requirements, transportContext }: SettleContext,
): Promise<Receipt> {
  const { request, responseBody } = (transportContext ?? {}) as Partial<HTTPTransportContext>;
  if (request === undefined || responseBody === undefined) {
    throw inputError(
      "RECEIPT_UNSUPPORTED",
      "this middleware does not show x402 the response body, which a receipt needs",
    );
  }
  const { adapter } = request;
  const { token, payee: seller, amount } = parseOffer(requirements, "requirements");
  const json = isJsonType(adapter.getHeader("content-type")) ? await adapter.getBody?.() : undefined;
  const statement = {
    paymentId: identifyPayment(paymentPayload.payload, token),
    token,
    amount: amount.toString(),
    requestHash: hashRequest({ method: adapter.getMethod(), url: publicUrl(adapter.getUrl()), json }),
    // The reply to HEAD loses its body on the way out.
    responseHash: hashResponse(adapter.getMethod() === "HEAD" ? "" : responseBody),
  };
  const signature = await signer.signTypedData(receiptTypedData(deployment, statement) as TypedDataDefinition);
  return { ...statement, seller, signature };
}
