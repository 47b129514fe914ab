import {
  type Address,
  encodeAbiParameters,
  encodeFunctionData,
  encodePacked,
  erc20Abi,
  getAddress,
  type Hex,
  isHex,
  keccak256,
  parseSignature,
  serializeCompactSignature,
  signatureToCompactSignature,
  size,
  slice,
  type TypedDataDefinition,
  toHex,
} from "viem";
import { signTypedData } from "viem/actions";
import type { Deployment } from "../core/deployment.js";
import { inputError } from "../core/errors.js";
import type { SigningClient } from "../core/transaction.js";
import { managerDomain } from "../delegation/delegation.js";
import type { Call } from "../delegation/execution.js";
import { requireBigInts, requireSeconds } from "../delegation/input.js";
import { managerOf } from "../delegation/manager.js";

/** An agent's signed order to make one payment from a set-up delegation. Its holder can take that amount, once. */
export type Ticket = {
  delegationHash: Hex;
  token: Address;
  payee: Address;
  amount: bigint;
  /** The last second in which it can settle. */
  deadline: bigint;
  /** A hash of what is bought. */
  resource: Hex;
  /** The only address that may submit it, or zero for anyone. */
  redeemer: Address;
  nonce: bigint;
  signature: Hex;
};

export type UnsignedTicket = Omit<Ticket, "signature">;

const types = {
  Ticket: [
    { name: "delegationHash", type: "bytes32" },
    { name: "token", type: "address" },
    { name: "payee", type: "address" },
    { name: "amount", type: "uint256" },
    { name: "deadline", type: "uint256" },
    { name: "resource", type: "bytes32" },
    { name: "redeemer", type: "address" },
    { name: "nonce", type: "uint256" },
  ],
} as const;

const CONTEXT_PREFIX = "0x01";
const SIGNATURE_OFFSET = 197;

export function ticketTypedData(
  deployment: Deployment,
  ticket: UnsignedTicket,
): TypedDataDefinition<typeof types, "Ticket"> {
  return { domain: managerDomain(managerOf(deployment)), types, primaryType: "Ticket", message: ticket };
}

/** Signs a ticket with the delegate's key. Nothing is sent. */
export async function signTicket(
  client: SigningClient,
  { deployment, ...ticket }: UnsignedTicket & { deployment: Deployment },
): Promise<Ticket> {
  const { amount, deadline, nonce } = ticket;
  requireBigInts({ amount, deadline, nonce }, "INPUT_INVALID");
  requireSeconds(deadline, "deadline", "INPUT_INVALID");
  const signature = await signTypedData(client, ticketTypedData(deployment, ticket));
  // The 64-byte form saves a word of calldata. A contract's signature is its own business, so only a key's is shortened.
  if (client.account.type !== "local" || size(signature) !== 65) return { ...ticket, signature };
  return { ...ticket, signature: serializeCompactSignature(signatureToCompactSignature(parseSignature(signature))) };
}

/**
 * The id of a payment, as in `settledPayments`, events and receipts. It names a nonce, not an amount or a payee: an
 * agent can sign two tickets with one nonce, and only the `TicketSettled` event says who was paid what.
 */
export function getPaymentId({ delegationHash, nonce }: Pick<Ticket, "delegationHash" | "nonce">): Hex {
  const word = keccak256(
    encodeAbiParameters([{ type: "bytes32" }, { type: "uint256" }], [delegationHash, nonce >> 8n]),
  );
  return toHex((BigInt(word) & ~0xffn) | (nonce & 0xffn), { size: 32 });
}

/** The transfer that a ticket orders; `redeemDelegations` takes exactly this beside the ticket's context. */
export function transferCall({ token, payee, amount }: Pick<Ticket, "token" | "payee" | "amount">): Call {
  return { to: token, data: encodeFunctionData({ abi: erc20Abi, functionName: "transfer", args: [payee, amount] }) };
}

/** A ticket as an ERC-7710 permission context, in the layout of TicketContext.sol. */
export function encodeTicket(ticket: Ticket): Hex {
  const { delegationHash, token, payee, amount, deadline, resource, redeemer, nonce, signature } = ticket;
  return encodePacked(
    ["bytes1", "bytes32", "address", "address", "uint256", "uint64", "bytes32", "address", "uint256", "bytes"],
    [CONTEXT_PREFIX, delegationHash, token, payee, amount, deadline, resource, redeemer, nonce, signature],
  );
}

export function isTicketContext(context: string): context is Hex {
  const isBytes = isHex(context) && context.length % 2 === 0;
  return isBytes && context.startsWith(CONTEXT_PREFIX) && size(context) > SIGNATURE_OFFSET;
}

export function decodeTicket(context: Hex): Ticket {
  if (!isTicketContext(context)) throw inputError("MALFORMED_CONTEXT", "the permission context is not a ticket");
  const field = (start: number, end?: number): Hex => slice(context, start, end).toLowerCase() as Hex;
  return {
    delegationHash: field(1, 33),
    token: getAddress(field(33, 53)),
    payee: getAddress(field(53, 73)),
    amount: BigInt(field(73, 105)),
    deadline: BigInt(field(105, 113)),
    resource: field(113, 145),
    redeemer: getAddress(field(145, 165)),
    nonce: BigInt(field(165, SIGNATURE_OFFSET)),
    signature: field(SIGNATURE_OFFSET),
  };
}
