import type { Deployment } from "@procura/sdk";
import { x402FacilitatorAbi } from "@procura/sdk/abis";
import { managerDomain, managerOf } from "@procura/sdk/internal";
import type { Ticket } from "@procura/sdk/payments";
import { type Address, domainSeparator, getAbiItem, type Hex, stringToHex, toFunctionSelector } from "viem";
import { logPattern, TICKET_SETTLED } from "../chain/proof.js";
import { dynamicBytes, join, keccak, words } from "../chain/words.js";
import type { Job, LogPattern } from "../job.js";

const TICKET_TYPEHASH = keccak(
  stringToHex(
    "Ticket(bytes32 delegationHash,address token,address payee,uint256 amount,uint256 deadline,bytes32 resource," +
      "address redeemer,uint256 nonce)",
  ),
);
const SETTLE_DELEGATED = toFunctionSelector(getAbiItem({ abi: x402FacilitatorAbi, name: "settleDelegated" }));
const BATCH_SETTLE = toFunctionSelector(getAbiItem({ abi: x402FacilitatorAbi, name: "batchSettle" }));

/** Makes the function that gives a ticket's EIP-712 digest. */
export function ticketHasher(deployment: Deployment): (ticket: Ticket) => Hex {
  const prefix = join("0x1901", domainSeparator({ domain: managerDomain(managerOf(deployment)) }));
  return (ticket) =>
    keccak(join(prefix, keccak(join(words(TICKET_TYPEHASH, ticket.delegationHash), fieldsOf(ticket)))));
}

export function encodeSettleDelegated(ticket: Ticket): Hex {
  const [ticketOffset, signatureOffset] = [2 * 32, 8 * 32];
  const head = words(ticket.delegationHash, ticketOffset);
  return join(SETTLE_DELEGATED, head, fieldsOf(ticket), words(signatureOffset), dynamicBytes(ticket.signature));
}

export function isBatchable(job: Job): boolean {
  return job.kind === "ticket" && job.data.startsWith(SETTLE_DELEGATED);
}

/** The arguments of `settleDelegated` are encoded exactly as an item of `batchSettle` is. */
export function encodeBatchSettle(calls: readonly Hex[]): Hex {
  const items = calls.map((call): Hex => `0x${call.slice(SETTLE_DELEGATED.length)}`);
  let end = 32 * items.length;
  const offsets = items.map((item) => {
    const start = end;
    end += (item.length - 2) / 2;
    return start;
  });
  return join(BATCH_SETTLE, words(32, items.length, ...offsets), ...items);
}

export function ticketSettledPattern({ contracts }: Deployment, id: Hex, payer: Address, ticket: Ticket): LogPattern {
  const { delegationHash, token, payee, amount, resource, redeemer } = ticket;
  const escrowed = redeemer.toLowerCase() === contracts.EscrowVault.toLowerCase();
  const data = words(delegationHash, token, amount, resource, Number(escrowed));
  return logPattern(contracts.WalletDelegate, [TICKET_SETTLED, id, payer, payee], data);
}

function fieldsOf({ token, payee, amount, deadline, resource, redeemer, nonce }: Ticket): Hex {
  return words(token, payee, amount, deadline, resource, redeemer, nonce);
}
