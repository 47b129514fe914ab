import { type ReceiptProof, receiptTypedData } from "@procura/sdk/internal";
import { type Hex, hashTypedData } from "viem";
import { checkSignature } from "../chain/signatures.js";
import { refusal } from "../refusal.js";
import type { Service } from "../service.js";
import type { PaymentRequest } from "./request.js";

export type CheckedReceipt = ReceiptProof & { isByContract: boolean };

/** The request's receipt, checked before it is queued: on chain, a bad one would take its payment down with it. */
export async function checkedReceipt(
  { deployment, simulator }: Service,
  paymentId: Hex,
  { offer, receipt }: PaymentRequest,
): Promise<CheckedReceipt | undefined> {
  if (receipt === undefined) return undefined;
  const { token, payee, amount } = offer;
  const digest = hashTypedData(receiptTypedData(deployment, { ...receipt, paymentId, token, amount }));
  const signedBy = await checkSignature(simulator, { signer: payee, digest, signature: receipt.signature });
  if (signedBy !== undefined) return { ...receipt, isByContract: signedBy === "contract" };
  throw refusal("INVALID_RECEIPT_SIGNATURE", `the receipt is not signed by ${payee} for this payment`);
}
