// What Procura adds to x402 v2's `exact` scheme. Buyer, seller and facilitator all read it here.
//
//   /supported kind.extra   facilitatorAddresses, delegationManagers   the seller copies both into its offers
//   requirements.extra      receipt: true                              the seller promises a receipt
//                           escrow: EscrowOffer | false                only a ticket with matching terms pays it
//   payload                 escrow: EscrowTerms                        from the buyer, beside the ERC-7710 members
//                           receipt: ReceiptProof                      added by the seller, for /settle only
//   settle reply extra      paymentId, receipt                         added by the seller, for the buyer
//
// /settle posts `receipt` in the transaction that settles a ticket or an EIP-3009 payment. For an escrow it calls
// `open` and then, if there is a receipt, `postEscrowReceipt`. A chain of delegations has no receipt on chain.
//
//   POST /escrows/:paymentId/actions   EscrowActionRequest → 200 { transaction }, once it is mined

import { type Address, encodeAbiParameters, type Hex, keccak256 } from "viem";
import { SECONDS_PER_DAY } from "../core/time.js";
import { decodeContext, hashDelegation } from "../delegation/delegation.js";
import {
  address,
  bytes,
  bytes32,
  integer,
  isRecord,
  list,
  malformed,
  oneOf,
  optional,
  type Reader,
  record,
  uint,
} from "./fields.js";
import { decodeTicket, getPaymentId, isTicketContext } from "./ticket.js";

/** The escrow that a seller offers. Its `vault` says which deployment is meant. */
export type EscrowOffer = {
  vault: Address;
  /** How long the seller has for its receipt, counted from the ticket's deadline. */
  deliverySeconds: number;
  /** For how many seconds after the receipt the buyer can challenge it. */
  challengeWindow: number;
  /** Who decides a challenge; zero for nobody. */
  arbiter: Address;
};

/** IEscrowVault's `EscrowTerms`. The ticket's `resource` is their hash. */
export type EscrowTerms = { resource: Hex; deadline: number; challengeWindow: number; arbiter: Address };

/** IIntentReceiptHub's `Receipt`. The payment supplies the rest of what was signed. */
export type ReceiptProof = { requestHash: Hex; responseHash: Hex; signature: Hex };

/** One entry of `accepts`, as far as Procura reads it. */
export type Offer = {
  token: Address;
  payee: Address;
  amount: bigint;
  facilitatorAddresses?: Address[];
  delegationManagers?: Address[];
  receipt: boolean;
  escrow?: EscrowOffer;
};

export type DelegatedPayload = {
  delegationManager: Address;
  permissionContext: Hex;
  /** The buyer's claim. The chain says who pays. */
  delegator: Address;
  escrow?: EscrowTerms;
};

/** In the order of IEscrowVault's enum. */
export const ESCROW_ACTIONS = ["confirm", "challenge", "refund", "awardSeller", "awardBuyer"] as const;

export type EscrowAction = (typeof ESCROW_ACTIONS)[number];

export type EscrowActionRequest = { action: EscrowAction; actor: Address; signature: Hex } | { action: "finalize" };

/** The vault's limit on a challenge window, and on how far ahead a deadline lies. */
export const MAX_ESCROW_TERM = 90 * SECONDS_PER_DAY;

/** The seller is still serving this very payment. The buyer sends it again. */
export const PAYMENT_IN_PROGRESS = "payment_in_progress";
export const SETTLEMENT_PENDING = "settlement_pending";

const MAX_ADDRESSES = 64;
const MAX_CONTEXT_SIZE = 32_768;

export const signatureBytes: Reader<Hex> = bytes(2048);

export const parseEscrowOffer: Reader<EscrowOffer> = record<EscrowOffer>({
  vault: address,
  // A day short of the vault's limit, which also has to cover the ticket's lifetime.
  deliverySeconds: integer(1, MAX_ESCROW_TERM - SECONDS_PER_DAY),
  challengeWindow: integer(0, MAX_ESCROW_TERM),
  arbiter: address,
});

export const parseEscrowTerms: Reader<EscrowTerms> = record<EscrowTerms>({
  resource: bytes32,
  deadline: integer(0, Number.MAX_SAFE_INTEGER),
  challengeWindow: integer(0, MAX_ESCROW_TERM),
  arbiter: address,
});

export const parseReceiptProof: Reader<ReceiptProof> = record<ReceiptProof>({
  requestHash: bytes32,
  responseHash: bytes32,
  signature: signatureBytes,
});

export const parseDelegatedPayload: Reader<DelegatedPayload> = record<DelegatedPayload>({
  delegationManager: address,
  permissionContext: bytes(MAX_CONTEXT_SIZE),
  delegator: address,
  escrow: optional(parseEscrowTerms),
});

const readExtra = record<Omit<Offer, "token" | "payee" | "amount">>({
  facilitatorAddresses: optional(list(address, MAX_ADDRESSES)),
  delegationManagers: optional(list(address, MAX_ADDRESSES)),
  receipt: (value) => value === true,
  escrow: (value, field) => (value === false ? undefined : optional(parseEscrowOffer)(value, field)),
});

/** Reads x402 payment requirements. */
export const parseOffer: Reader<Offer> = (value, field) => {
  const { asset, payTo, amount, extra } = record({
    asset: address,
    payTo: address,
    amount: uint,
    extra: (member, path) => readExtra(member ?? {}, path),
  })(value, field);
  return { token: asset, payee: payTo, amount, ...extra };
};

export const parseEscrowActionRequest: Reader<EscrowActionRequest> = (value, field) => {
  const { action } = record({ action: oneOf([...ESCROW_ACTIONS, "finalize"]) })(value, field);
  if (action === "finalize") return { action };
  return { action, ...record({ actor: address, signature: signatureBytes })(value, field) };
};

/** The id that X402Facilitator gives a direct payment. */
export function getDirectPaymentId({ payer, token, nonce }: { payer: Address; token: Address; nonce: Hex }): Hex {
  const scope = keccak256(encodeAbiParameters([{ type: "address" }, { type: "address" }], [payer, token]));
  return getPaymentId({ delegationHash: scope, nonce: BigInt(nonce) });
}

/**
 * The id of the payment in an x402 payload: a ticket's, an EIP-3009 authorization's, or the hash of a chain's leaf.
 * It goes by the payload's shape, because the stock client answers an ERC-7710 offer with EIP-3009.
 */
export function identifyPayment(payload: unknown, token: Address): Hex {
  if (isRecord(payload) && "authorization" in payload) {
    const { from, nonce } = record({ from: address, nonce: bytes32 })(payload.authorization, "payload.authorization");
    return getDirectPaymentId({ payer: from, token, nonce });
  }
  const context = parseDelegatedPayload(payload, "payload").permissionContext;
  if (isTicketContext(context)) return getPaymentId(decodeTicket(context));
  const [leaf] = decodeContext(context);
  if (leaf === undefined) throw malformed(context, "payload.permissionContext", "a ticket or a chain of delegations");
  return hashDelegation(leaf);
}
