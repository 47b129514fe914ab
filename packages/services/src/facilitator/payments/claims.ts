import { hashDelegation } from "@procura/sdk/delegation";
import { findEscrowMismatch, isTicketContext, parseDelegatedPayload, signatureBytes } from "@procura/sdk/internal";
import { decodeTicket, getPaymentId } from "@procura/sdk/payments";
import { isAddressEqual } from "viem";
import type { Claim } from "../job.js";
import { refusal } from "../refusal.js";
import type { Service } from "../service.js";
import { claimAuthorization } from "./authorizations.js";
import { readChain, resolveContext } from "./contexts.js";
import { fingerprintOf, isListed, PAYLOAD, type PaymentRequest, readRequest, requireOffered } from "./request.js";
import { Tickets } from "./tickets.js";

type Signed = Pick<Claim, "id" | "fingerprint" | "resolve">;

/** Makes the reader of `/verify` and `/settle` bodies. It touches neither the chain nor the journal. */
export function claimReader(service: Service): (body: unknown) => Claim {
  const tickets = new Tickets(service);
  return (body) => {
    const request = readRequest(service, body);
    const { offer, identifier, receipt } = request;
    // By the payload's shape, because the stock client answers an ERC-7710 offer with EIP-3009.
    const isAuthorization = "authorization" in request.payload;
    if (isAuthorization) requireEscrowAsOffered(service, { offer: offer.escrow });
    const signed = isAuthorization ? claimAuthorization(service, request) : claimDelegated(service, tickets, request);
    const { token, payee, amount } = offer;
    return { ...signed, token, payee, amount, identifier, hasReceipt: receipt !== undefined };
  };
}

function claimDelegated(service: Service, tickets: Tickets, request: PaymentRequest): Signed {
  const { offer } = request;
  const payload = parseDelegatedPayload(request.payload, PAYLOAD);
  const { delegationManager: manager, permissionContext: context, escrow: terms } = payload;
  const isOurs = isAddressEqual(manager, service.deployment.contracts.WalletDelegate);
  if (!isOurs && !isListed(service.settings.managers, manager)) {
    throw refusal("MANAGER_NOT_ALLOWED", `this facilitator does not redeem through ${manager}`);
  }
  const fingerprint = fingerprintOf(manager, context, offer.token, offer.payee, offer.amount);
  const ticket = isOurs && isTicketContext(context) ? decodeTicket(context) : undefined;
  requireEscrowAsOffered(service, { offer: offer.escrow, terms, ticket });
  if (ticket !== undefined) {
    signatureBytes(ticket.signature, `the signature in ${PAYLOAD}.permissionContext`);
    requireOffered(offer, ticket);
    return { id: getPaymentId(ticket), fingerprint, resolve: () => tickets.resolve(request, ticket, terms) };
  }
  const chain = readChain(context);
  return { id: hashDelegation(chain[0]), fingerprint, resolve: () => resolveContext(service, offer, payload, chain) };
}

function requireEscrowAsOffered({ deployment }: Service, payment: Parameters<typeof findEscrowMismatch>[1]): void {
  const mismatch = findEscrowMismatch(deployment.contracts.EscrowVault, payment);
  if (mismatch !== undefined) throw refusal("ESCROW_MISMATCH", mismatch);
}
