import { type Client, concat, type Hex, hashTypedData, isAddressEqual, size, slice, toHex } from "viem";
import { readContract } from "viem/actions";
import { requireChain } from "../core/chain.js";
import type { Deployment } from "../core/deployment.js";
import { inputError, ProcuraError } from "../core/errors.js";
import { contractAccepts, recoverStrictly } from "../core/signature.js";
import { intentReceiptHubAbi } from "../generated/abis/IntentReceiptHub.js";
import { hashReceipt, hashRequest, hashResponse, parseReceipt, type Receipt, receiptTypedData } from "./receipt.js";

export type VerifyReceiptParameters = {
  deployment: Deployment;
  receipt: Receipt;
  /** If given, the receipt must be for this request. `method` defaults to GET. */
  request?: { url: string; method?: string; body?: Uint8Array | string };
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

/** As Signatures.sol decides it: the key first, then ERC-1271. */
export async function requireSignature(client: Client, deployment: Deployment, receipt: Receipt): Promise<void> {
  const { seller, signature } = receipt;
  const hash = hashTypedData(receiptTypedData(deployment, receipt));
  if ((await recoverStrictly(hash, expand(signature))) === seller) return;
  if (await contractAccepts(client, seller, hash, signature)) return;
  throw invalidReceipt(`is not signed by ${seller}`, "signature");
}

function requireBytes(body: unknown, name: string): void {
  if (body === undefined || typeof body === "string" || ArrayBuffer.isView(body)) return;
  throw inputError("INPUT_INVALID", `${name} must be the text or the Uint8Array that was sent`);
}

function hashJsonRequest(method: string, url: string, body: Uint8Array | string = ""): Hex | undefined {
  const text = typeof body === "string" ? body : new TextDecoder().decode(body);
  try {
    // Express reads an empty JSON body as an empty object.
    return hashRequest({ method, url, json: JSON.parse(text || "{}") });
  } catch {
    return undefined;
  }
}

/** Spells out an ERC-2098 signature, which the hub takes too. */
function expand(signature: Hex): Hex {
  if (size(signature) !== 64) return signature;
  const parityAndS = BigInt(slice(signature, 32));
  const s = toHex(BigInt.asUintN(255, parityAndS), { size: 32 });
  return concat([slice(signature, 0, 32), s, toHex(27n + (parityAndS >> 255n))]);
}
