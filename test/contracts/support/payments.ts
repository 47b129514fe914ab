// Every route by which a payment can leave an account. The signed types are spelled out here, apart from the SDK's.
import { transferCall } from "@procura/sdk/internal";
import { encodeTicket, getPaymentId } from "@procura/sdk/payments";
import { USDC_DOMAIN } from "@procura/services/internal/devnet";
import { hashStruct, keccak256, toHex } from "viem";
import { as, chain } from "./chain";
import { execute, redeem, redemptions, transfer } from "./grants";
import { batchItem, ticketOf } from "./procura";
import {
  arbiter,
  DAY,
  deployment,
  eventsOf,
  facilitator,
  hub,
  manager,
  now,
  relayer,
  seller,
  usdc,
  vault,
} from "./stage";

export const ACTIONS = ["Confirm", "Challenge", "Refund", "AwardSeller", "AwardBuyer"];
export const STATES = ["None", "Held", "Challenged", "Released", "Refunded"];

/** The EIP-712 types for a signature such as `Name(uint8 first,address second)`. */
function typesOf(signature: string) {
  const [primaryType, fields] = signature.slice(0, -1).split("(");
  const members = fields.split(",").map((field) => ({ type: field.split(" ")[0], name: field.split(" ")[1] }));
  return { primaryType, types: { [primaryType]: members } };
}

function typedData(domain, { address }, signature: string, message) {
  const fullDomain = { version: "1", ...domain, chainId: chain.chain.id, verifyingContract: address };
  return { domain: fullDomain, ...typesOf(signature), message };
}

export function signForUsdc(signer, signature: string, message) {
  return signer.signTypedData(typedData(USDC_DOMAIN, usdc, signature, message));
}

/** A direct payment's EIP-3009 signature. */
export function authorize(signer, payment) {
  const type =
    "TransferWithAuthorization(address from,address to,uint256 value,uint256 validAfter,uint256 validBefore,bytes32 nonce)";
  return signForUsdc(signer, type, { ...payment, from: payment.payer, to: payment.payee, value: payment.amount });
}

let lastNonce = 0n;

/** A ticket of the delegation's holder, for USDC to the seller unless `fields` say otherwise. It carries its `id`. */
export async function ticket(delegation, amount, fields = {}, signer = delegation.holder) {
  const defaults = { delegationHash: delegation.hash, token: usdc.address, payee: seller.address, nonce: ++lastNonce };
  const signed = await ticketOf(deployment, signer, { ...defaults, amount, ...fields });
  return { ...signed, id: getPaymentId(signed) };
}

export const DELIVERY = { requestHash: keccak256(toHex("request")), responseHash: keccak256(toHex("response")) };

export function receiptTypedData({ id, token, amount }) {
  const type = "Receipt(bytes32 paymentId,address token,uint256 amount,bytes32 requestHash,bytes32 responseHash)";
  return typedData({ name: "IntentReceiptHub" }, hub, type, { paymentId: id, token, amount, ...DELIVERY });
}

export async function receiptFor(payment, signer = seller) {
  return { ...DELIVERY, signature: await signer.signTypedData(receiptTypedData(payment)) };
}

/** An escrow ticket that carries its `terms`. */
export async function escrowTicket(delegation, amount, changes = {}, fields = {}, signer = delegation.holder) {
  const deadline = BigInt((await now()) + DAY);
  const terms = {
    resource: DELIVERY.requestHash,
    deadline,
    challengeWindow: 600,
    arbiter: arbiter.address,
    ...changes,
  };
  const type = "EscrowTerms(bytes32 resource,uint64 deadline,uint32 challengeWindow,address arbiter)";
  const resource = hashStruct({ ...typesOf(type), data: terms });
  return { ...(await ticket(delegation, amount, { redeemer: vault.address, resource, ...fields }, signer)), terms };
}

export function open(escrow) {
  return vault.write.open([escrow.delegationHash, escrow, escrow.terms]);
}

export function act(sender, { id }, action: string) {
  return as(sender, vault).write.act([id, ACTIONS.indexOf(action)]);
}

export function signAction(signer, { id }, action: string) {
  const message = { paymentId: id, action: ACTIONS.indexOf(action) };
  const type = "EscrowAction(bytes32 paymentId,uint8 action)";
  return signer.signTypedData(typedData({ name: "EscrowVault" }, vault, type, message));
}

/** Each settles a signed ticket, or rejects with the revert data. */
export const TICKET_ROUTES = {
  redeemTicket: (one, sender = relayer) =>
    as(sender, manager).write.redeemTicket([one.delegationHash, one, sender.address]),
  "a ticket context": (one, sender = relayer) =>
    as(sender, manager).write.redeemDelegations(redemptions([encodeTicket(one), transferCall(one)])),
  settleDelegated: (one, sender = relayer) => as(sender, facilitator).write.settleDelegated([one.delegationHash, one]),
  settleDelegatedWithReceipt: async (one, sender = relayer) =>
    as(sender, facilitator).write.settleDelegatedWithReceipt([one.delegationHash, one, await receiptFor(one)]),
  batchSettle: async (one, sender = relayer) => {
    const sent = await as(sender, facilitator).write.batchSettle([[batchItem(one)]]);
    const [failure] = await eventsOf(sent, facilitator, "PaymentFailed");
    if (failure) throw Object.assign(new Error(`the item failed: ${failure.reason}`), { data: failure.reason });
    return sent;
  },
};

export const settle = TICKET_ROUTES.settleDelegated;

/** Each makes the delegation's holder, or `by`, pay `amount`. An escrow's funds stay in the vault. */
export const ROUTES = {
  executeDelegated: (delegation, amount, { payee = seller, token = usdc, by = delegation.holder } = {}) =>
    execute(delegation, transfer(amount, payee, token), by),
  "a signed context": (delegation, amount, { payee = seller, token = usdc, by = delegation.holder } = {}) =>
    redeem(delegation, transfer(amount, payee, token), by),
  ...Object.fromEntries(
    Object.entries(TICKET_ROUTES).map(([name, send]) => [
      name,
      async (delegation, amount, { payee = seller, token = usdc, by = delegation.holder } = {}) =>
        send(await ticket(delegation, amount, { payee: payee.address, token: token.address }, by)),
    ]),
  ),
  "an escrow": async (delegation, amount, { payee = seller, token = usdc, by = delegation.holder } = {}) =>
    open(await escrowTicket(delegation, amount, {}, { payee: payee.address, token: token.address }, by)),
};
