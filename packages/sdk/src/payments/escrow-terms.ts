import { type Address, type Hex, hashStruct, isAddressEqual, type TypedDataDefinition } from "viem";
import type { Deployment } from "../core/deployment.js";
import type { Ticket } from "./ticket.js";
import { ESCROW_ACTIONS, type EscrowAction, type EscrowOffer, type EscrowTerms } from "./wire.js";

const termsTypes = {
  EscrowTerms: [
    { name: "resource", type: "bytes32" },
    { name: "deadline", type: "uint64" },
    { name: "challengeWindow", type: "uint32" },
    { name: "arbiter", type: "address" },
  ],
} as const;

const actionTypes = {
  EscrowAction: [
    { name: "paymentId", type: "bytes32" },
    { name: "action", type: "uint8" },
  ],
} as const;

/** The terms as `EscrowVault.open` takes them. */
export function toVaultTerms(terms: EscrowTerms): Omit<EscrowTerms, "deadline"> & { deadline: bigint } {
  return { ...terms, deadline: BigInt(terms.deadline) };
}

export function hashEscrowTerms(terms: EscrowTerms): Hex {
  return hashStruct({ types: termsTypes, primaryType: "EscrowTerms", data: toVaultTerms(terms) });
}

export function escrowActionTypedData(
  { chainId, contracts }: Deployment,
  paymentId: Hex,
  action: EscrowAction,
): TypedDataDefinition<typeof actionTypes, "EscrowAction"> {
  const domain = { name: "EscrowVault", version: "1", chainId, verifyingContract: contracts.EscrowVault };
  const message = { paymentId, action: ESCROW_ACTIONS.indexOf(action) };
  return { domain, types: actionTypes, primaryType: "EscrowAction", message };
}

/**
 * Says why a payment is not the escrow that was offered, or is an escrow when none was; undefined if all is well.
 * `ticket` is undefined for any other kind of payment.
 */
export function findEscrowMismatch(
  vault: Address,
  { offer, terms, ticket }: { offer?: EscrowOffer; terms?: EscrowTerms; ticket?: Ticket },
): string | undefined {
  const isForVault = ticket !== undefined && isAddressEqual(ticket.redeemer, vault);
  if (offer === undefined) return terms !== undefined || isForVault ? "the seller offered no escrow" : undefined;
  if (!isAddressEqual(offer.vault, vault)) return "extra.escrow.vault is not this deployment's vault";
  if (terms === undefined || !isForVault) return "an escrow is paid with a ticket for the vault, and payload.escrow";
  if (ticket.resource !== hashEscrowTerms(terms)) return "payload.escrow is not what the ticket was signed for";
  if (terms.challengeWindow !== offer.challengeWindow) return "payload.escrow.challengeWindow is not the offer's";
  if (!isAddressEqual(terms.arbiter, offer.arbiter)) return "payload.escrow.arbiter is not the offer's";
  // Or a buyer could make the receipt come too late, and keep both the goods and the money.
  if (terms.deadline < ticket.deadline + BigInt(offer.deliverySeconds)) {
    return "payload.escrow.deadline leaves the seller less than deliverySeconds after the ticket's deadline";
  }
  return undefined;
}
