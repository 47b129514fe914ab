import { createHash } from "node:crypto";
import { fields, type Offer, parseOffer, parseReceiptProof, type ReceiptProof } from "@procura/sdk/internal";
import { ProcuraError } from "@procura/sdk/internal/light";
import type { Address } from "viem";
import { refusal } from "../refusal.js";
import type { Service } from "../service.js";
import type { Settings } from "../settings.js";

export const PAYMENT_IDENTIFIER = "payment-identifier";
export const PAYLOAD = "paymentPayload.payload";

/** The body of `/verify` or `/settle`. Only the seller's own requirements count, never the buyer's copy of them. */
export type PaymentRequest = {
  offer: Offer;
  /** The token's EIP-712 name and version, if the requirements give them. */
  extra: Record<string, unknown>;
  payload: Record<string, unknown>;
  receipt?: ReceiptProof;
  identifier?: string;
};

export function networkOf({ deployment }: Service): `eip155:${number}` {
  return `eip155:${deployment.chainId}`;
}

export function readRequest(service: Service, body: unknown): PaymentRequest {
  const { x402Version, paymentPayload, paymentRequirements } = object(body, "the request body");
  const payment = object(paymentPayload, "paymentPayload");
  if ((x402Version ?? 2) !== 2 || payment.x402Version !== 2) {
    throw refusal("INVALID_X402_VERSION", "x402Version must be 2");
  }
  const requirements = object(paymentRequirements, "paymentRequirements");
  const accepted = object(payment.accepted, "paymentPayload.accepted");
  const network = networkOf(service);
  if (requirements.scheme !== "exact") throw refusal("UNSUPPORTED_SCHEME", "paymentRequirements.scheme must be exact");
  if (accepted.scheme !== "exact") throw refusal("INVALID_SCHEME", "paymentPayload.accepted.scheme must be exact");
  if (requirements.network !== network || accepted.network !== network) {
    throw refusal("INVALID_NETWORK", `this facilitator settles on ${network} only`);
  }
  const offer = readOffer(requirements);
  requireAllowed(service.settings, offer);
  const payload = object(payment.payload, PAYLOAD);
  return {
    offer,
    extra: object(requirements.extra ?? {}, "paymentRequirements.extra"),
    payload,
    receipt: fields.optional(parseReceiptProof)(payload.receipt, `${PAYLOAD}.receipt`),
    identifier: readIdentifier(payment.extensions),
  };
}

/** Refuses a signed payment that is not what the seller asked for. */
export function requireOffered(offer: Offer, signed: Pick<Offer, "token" | "payee" | "amount">): void {
  if (signed.token !== offer.token) throw refusal("TOKEN_MISMATCH", "the payment is not in the required asset");
  if (signed.payee !== offer.payee) throw refusal("PAYEE_MISMATCH", "the payment does not go to payTo");
  if (signed.amount !== offer.amount) {
    throw refusal("AMOUNT_MISMATCH", `the payment is for ${signed.amount}, but ${offer.amount} is required`);
  }
}

export function fingerprintOf(...parts: readonly (string | bigint)[]): string {
  return createHash("sha256").update(parts.join("|")).digest("base64url");
}

export function isListed(list: readonly Address[], address: Address): boolean {
  return list.includes(address.toLowerCase() as Address);
}

function object(value: unknown, field: string): Record<string, unknown> {
  if (!fields.isRecord(value)) throw fields.malformed(value, field, "an object");
  return value;
}

function readOffer(requirements: unknown): Offer {
  try {
    return parseOffer(requirements, "paymentRequirements");
  } catch (error) {
    const { message, kind, details } = error as ProcuraError;
    throw new ProcuraError("INVALID_PAYMENT_REQUIREMENTS", message, { kind, details });
  }
}

function requireAllowed({ tokens, payees, minAmount }: Settings, { token, payee, amount }: Offer): void {
  if (tokens && !isListed(tokens, token))
    throw refusal("TOKEN_NOT_ALLOWED", `this facilitator does not settle ${token}`);
  if (payees && !isListed(payees, payee)) throw refusal("PAYEE_NOT_ALLOWED", `this facilitator does not pay ${payee}`);
  if (amount === 0n || amount < minAmount) {
    throw refusal("AMOUNT_TOO_SMALL", `the amount must be at least ${minAmount || 1n} of the token's smallest unit`);
  }
}

/** The library's own validator is not used: it would compile the JSON schema that the buyer sends. */
function readIdentifier(extensions: unknown): string | undefined {
  const field = `paymentPayload.extensions.${PAYMENT_IDENTIFIER}`;
  const extension = object(extensions ?? {}, "paymentPayload.extensions")[PAYMENT_IDENTIFIER];
  if (extension === undefined) return undefined;
  const { id, required } = object(object(extension, field).info, `${field}.info`);
  if (id === undefined && required !== true) return undefined;
  if (typeof id === "string" && isIdentifier(id)) return id;
  throw fields.malformed(id, `${field}.info.id`, "16 to 128 letters, digits, hyphens and underscores");
}

export function isIdentifier(text: string): boolean {
  return /^[\w-]{16,128}$/.test(text);
}
