import { type Client, hashTypedData, isAddressEqual } from "viem";
import { readContract } from "viem/actions";
import { requireChain } from "../core/chain.js";
import type { Deployment } from "../core/deployment.js";
import { ProcuraError } from "../core/errors.js";
import { isSignedBy } from "../core/signature.js";
import { intentReceiptHubAbi } from "../generated/abis/IntentReceiptHub.js";
import {
  hashJsonRequest,
  hashReceipt,
  hashRequest,
  hashResponse,
  parseReceipt,
  type Receipt,
  type ReceiptRequest,
  receiptTypedData,
  requireBytes,
} from "./receipt.js";

export type VerifyReceiptParameters = {
  deployment: Deployment;
  receipt: Receipt;
  /** If given, the receipt must be for this request. */
  request?: ReceiptRequest;
  /** If given, the receipt must be for these bytes. */
  responseBody?: Uint8Array | string;
};

export type ReceiptVerdict = {
  /** When the hub recorded it, which proves the payment too. Without it, only the seller's word is proved. */
  postedAt?: number;
  /** Whether `request.body` is under the signature. Only a JSON body can be. */
  coversRequestBody: boolean;
};

/** Checks a receipt against the hub, its seller's signature and whatever of the exchange is given. Anyone can. */
export async function verifyReceipt(client: Client, parameters: VerifyReceiptParameters): Promise<ReceiptVerdict> {
  const { deployment } = parameters;
  const receipt = parseReceipt(parameters.receipt, "receipt");
  requireBytes(parameters.responseBody, "responseBody");
  requireBytes(parameters.request?.body ?? undefined, "request.body");
  const coversRequestBody = requireExchange({ ...parameters, receipt });
  await requireChain(client, deployment);
  const [seller, postedAt, receiptHash] = await readContract(client, {
    address: deployment.contracts.IntentReceiptHub,
    abi: intentReceiptHubAbi,
    functionName: "receipts",
    args: [receipt.paymentId],
  });
  // The hub checked the signature then, and a contract's signers may have changed since.
  if (isAddressEqual(seller, receipt.seller) && receiptHash === hashReceipt(receipt) && postedAt !== 0n) {
    return { postedAt: Number(postedAt), coversRequestBody };
  }
  await requireSignature(client, deployment, receipt);
  if (postedAt === 0n) return { coversRequestBody };
  const message = `the hub holds another receipt for payment ${receipt.paymentId}, from ${seller}`;
  throw new ProcuraError("RECEIPT_CONFLICT", message, { details: { paymentId: receipt.paymentId, seller } });
}

export function invalidReceipt(problem: string, field: string): ProcuraError {
  return new ProcuraError("RECEIPT_INVALID", `the receipt ${problem}`, { details: { field } });
}

/** Returns whether the request's body is covered. */
export function requireExchange({ receipt, request, responseBody }: VerifyReceiptParameters): boolean {
  if (responseBody !== undefined && hashResponse(responseBody) !== receipt.responseHash) {
    throw invalidReceipt("is for another response body", "responseHash");
  }
  if (request === undefined) return false;
  const { url, method = "GET", body } = request;
  if (receipt.requestHash === hashRequest({ method, url })) return false;
  if (receipt.requestHash === hashJsonRequest(method, url, body)) return true;
  throw invalidReceipt("is for another request", "requestHash");
}

export async function requireSignature(client: Client, deployment: Deployment, receipt: Receipt): Promise<void> {
  const { seller, signature } = receipt;
  const hash = hashTypedData(receiptTypedData(deployment, receipt));
  if (await isSignedBy(client, seller, hash, signature)) return;
  throw invalidReceipt(`is not signed by ${seller}`, "signature");
}
