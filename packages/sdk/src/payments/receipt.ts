import {
  type Address,
  encodeAbiParameters,
  type Hex,
  hashStruct,
  keccak256,
  parseAbiParameters,
  stringToBytes,
  type TypedDataDefinition,
} from "viem";
import type { Deployment } from "../core/deployment.js";
import { inputError } from "../core/errors.js";
import { address, bytes32, isRecord, type Reader, record, uint } from "./fields.js";
import { type ReceiptProof, signatureBytes } from "./wire.js";

/** A seller's signed statement of what it delivered for a payment. It is plain JSON, to be kept or passed on. */
export type Receipt = ReceiptProof & {
  paymentId: Hex;
  seller: Address;
  token: Address;
  /** In the token's smallest unit, as decimal text. */
  amount: string;
};

/** What was asked of a seller. `method` defaults to GET, and only a JSON `body` can be under a receipt. */
export type ReceiptRequest = { url: string; method?: string; body?: Uint8Array | string };

type Statement = Omit<Receipt, "seller" | "signature" | "amount"> & { amount: string | bigint };

const types = {
  Receipt: [
    { name: "paymentId", type: "bytes32" },
    { name: "token", type: "address" },
    { name: "amount", type: "uint256" },
    { name: "requestHash", type: "bytes32" },
    { name: "responseHash", type: "bytes32" },
  ],
} as const;

const requestParameters = parseAbiParameters("string method, string target, string json");

export const parseReceipt: Reader<Receipt> = record<Receipt>({
  paymentId: bytes32,
  seller: address,
  token: address,
  amount: (value, field) => uint(value, field).toString(),
  requestHash: bytes32,
  responseHash: bytes32,
  signature: signatureBytes,
});

export function receiptTypedData(
  { chainId, contracts }: Deployment,
  statement: Statement,
): TypedDataDefinition<typeof types, "Receipt"> {
  const domain = { name: "IntentReceiptHub", version: "1", chainId, verifyingContract: contracts.IntentReceiptHub };
  return { domain, types, primaryType: "Receipt", message: toMessage(statement) };
}

/** What the hub stores. */
export function hashReceipt(statement: Statement): Hex {
  return hashStruct({ types, primaryType: "Receipt", data: toMessage(statement) });
}

/**
 * Hashes what x402's middleware lets a seller see of a request: the method, the path with its query, and a JSON body
 * as a value. The origin is left out, since proxies change it and the seller's signature says whose it is.
 */
export function hashRequest({ method, url, json }: { method: string; url: string; json?: unknown }): Hex {
  const { pathname, search } = new URL(url);
  const body = json === undefined ? "" : JSON.stringify(json, withSortedKeys);
  return keccak256(encodeAbiParameters(requestParameters, [method.toUpperCase(), pathname + search, body]));
}

/** Undefined unless the body is JSON. */
export function hashJsonRequest(method: string, url: string, body: Uint8Array | string = ""): Hex | undefined {
  const text = typeof body === "string" ? body : new TextDecoder().decode(body);
  try {
    // Express reads an empty JSON body as an empty object.
    return hashRequest({ method, url, json: JSON.parse(text || "{}") });
  } catch {
    return undefined;
  }
}

export function requireBytes(body: unknown, name: string): void {
  if (body === undefined || typeof body === "string" || ArrayBuffer.isView(body)) return;
  throw inputError("INPUT_INVALID", `${name} must be the text or the Uint8Array that was sent`);
}

export function hashResponse(body: Uint8Array | string): Hex {
  return keccak256(typeof body === "string" ? stringToBytes(body) : body);
}

export function isJsonType(contentType: string | null | undefined): boolean {
  return /^application\/([^;]*\+)?json\s*(;|$)/i.test(contentType ?? "");
}

function withSortedKeys(_key: string, value: unknown): unknown {
  return isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
}

function toMessage({ paymentId, token, amount, requestHash, responseHash }: Statement): Statement & { amount: bigint } {
  return { paymentId, token, amount: BigInt(amount), requestHash, responseHash };
}
