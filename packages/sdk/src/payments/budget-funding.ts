import { type Address, encodeFunctionData, type Hex, zeroAddress } from "viem";
import { readContract } from "viem/actions";
import { minBigInt } from "../core/amount.js";
import { getChainTime } from "../core/chain.js";
import type { Deployment } from "../core/deployment.js";
import { inputError } from "../core/errors.js";
import { parseAddress } from "../core/hex.js";
import { getToken, NATIVE_TOKEN } from "../core/token.js";
import type { SigningClient } from "../core/transaction.js";
import type { Rule } from "../delegation/caveats.js";
import { encodeRedemption } from "../delegation/execution.js";
import { getStoredChain, rulesOf } from "../delegation/stored-chain.js";
import { escrowVaultAbi } from "../generated/abis/EscrowVault.js";
import { walletDelegateAbi } from "../generated/abis/WalletDelegate.js";
import { hashEscrowTerms, toVaultTerms } from "./escrow-terms.js";
import { type Funding, type Order, requireDelegate, simulateSettlement } from "./funding.js";
import { createNonceSource } from "./nonces.js";
import { encodeTicket, getPaymentId, signTicket, type Ticket, transferCall } from "./ticket.js";
import type { EscrowTerms } from "./wire.js";

type Parameters = { deployment: Deployment; delegationHash: Hex; token?: Address };

/** Pays with tickets, from a delegation that is set up. */
export async function openBudget(client: SigningClient, parameters: Parameters): Promise<Funding> {
  const { deployment, delegationHash } = parameters;
  const chain = await getStoredChain(client, { deployment, delegationHash });
  requireDelegate(client.account.address, chain[0].delegate);
  const manager = deployment.contracts.WalletDelegate;
  const owner = (chain.at(-1) ?? chain[0]).delegator;
  const { token, perPaymentCap } = await readLimit(client, chain.flatMap(rulesOf), parameters.token);
  const nextNonce = createNonceSource();

  const sign: Funding["sign"] = async (order) => {
    const deadline = (await getChainTime(client)) + order.lifetime;
    const escrow = escrowTerms(order, deadline);
    const ticket = await signTicket(client, {
      deployment,
      delegationHash,
      token: order.token,
      payee: order.payee,
      amount: order.amount,
      deadline: BigInt(deadline),
      resource: escrow ? hashEscrowTerms(escrow) : order.resource,
      redeemer: escrow ? deployment.contracts.EscrowVault : zeroAddress,
      nonce: nextNonce(),
    });
    const paymentId = getPaymentId(ticket);
    const settlement = settlementCall(deployment, ticket, escrow);
    return {
      paymentId,
      deadline,
      payload: { delegationManager: manager, permissionContext: encodeTicket(ticket), delegator: owner, escrow },
      simulate: () => simulateSettlement(client, { owner, token, amount: order.amount }, settlement),
      hasSettled: (blockNumber) =>
        readContract(client, {
          address: manager,
          abi: walletDelegateAbi,
          functionName: "isTicketSettled",
          args: [paymentId],
          blockNumber,
        }),
    };
  };
  return { manager, owner, token, perPaymentCap, canEscrow: true, sign };
}

/** The token to pay in, which is `chosen` or that of the nearest spend limit, and the tightest cap on it. */
export async function readLimit(
  client: SigningClient,
  rules: Rule[],
  chosen?: Address,
): Promise<Pick<Funding, "token" | "perPaymentCap">> {
  const limits = rules.filter((rule) => rule.type === "spendLimit").filter(({ token }) => token !== NATIVE_TOKEN);
  const address = chosen === undefined || chosen === null ? limits[0]?.token : parseAddress(chosen, "the token");
  if (address === undefined || address === NATIVE_TOKEN) {
    throw inputError("TOKEN_REQUIRED", "x402 pays in an ERC-20, and the delegation's limits name none; pass token");
  }
  const token = await getToken(client, { address });
  const caps = limits.filter((limit) => limit.token === token.address).map(({ perTxCap }) => perTxCap);
  return { token, perPaymentCap: caps.length > 0 ? minBigInt(caps) : undefined };
}

function escrowTerms({ escrow, resource }: Order, ticketDeadline: number): EscrowTerms | undefined {
  if (escrow === undefined) return undefined;
  const { deliverySeconds, challengeWindow, arbiter } = escrow;
  return { resource, deadline: ticketDeadline + deliverySeconds, challengeWindow, arbiter };
}

function settlementCall({ contracts }: Deployment, ticket: Ticket, escrow?: EscrowTerms): { to: Address; data: Hex } {
  if (escrow === undefined) {
    return { to: contracts.WalletDelegate, data: encodeRedemption(encodeTicket(ticket), [transferCall(ticket)]) };
  }
  const args = [ticket.delegationHash, ticket, toVaultTerms(escrow)] as const;
  return { to: contracts.EscrowVault, data: encodeFunctionData({ abi: escrowVaultAbi, functionName: "open", args }) };
}
