import { grantBudget } from "@procura/sdk/delegation";
import { identifyPayment } from "@procura/sdk/internal";
import { encodeTicket, signTicket } from "@procura/sdk/payments";
import type { Devnet, DevnetWallet } from "@procura/services/devnet";
import { USDC_DOMAIN } from "@procura/services/internal/devnet";
import type { PaymentRequirements } from "@x402/core/types";
import { ExactEvmScheme } from "@x402/evm/exact/client";
import { type Address, type Hex, keccak256, toHex, zeroAddress } from "viem";

/** `owner` and `agent` pay by ticket. `holder` is a plain account, which pays by EIP-3009. */
export type Payer = {
  owner: DevnetWallet;
  agent: DevnetWallet;
  holder: DevnetWallet;
  delegationHash: Hex;
  nextNonce: bigint;
};

/** `body` is what a seller posts to `/verify` and `/settle`. */
export type Purchase = { id: Hex; amount: bigint; body: string };

export const PLENTY = 10n ** 12n;
const LIFETIME_SECONDS = 7_200;

/** One payer for each cap, with the budget that the SDK grants by default. Needs a chain that mines at once. */
export async function createPayers(devnet: Devnet, dailyCaps: readonly bigint[]): Promise<Payer[]> {
  const { deployment, administrator: sponsor } = devnet;
  const payers: Payer[] = [];
  for (const dailyCap of dailyCaps) {
    const [owner, holder] = [await devnet.createWallet({ usdc: PLENTY }), await devnet.createWallet({ usdc: PLENTY })];
    const agent = await devnet.createWallet();
    const expiresAt = Math.floor(Date.now() / 1000) + 30 * 86_400;
    const budget = { agent: agent.address, token: devnet.usdc.address, dailyCap, expiresAt };
    const { delegationHash } = await grantBudget(owner, { deployment, sponsor, ...budget });
    payers.push({ owner, agent, holder, delegationHash, nextNonce: 0n });
  }
  return payers;
}

export async function payByTicket(devnet: Devnet, payer: Payer, payee: Address, amount: bigint): Promise<Purchase> {
  const { deployment, usdc } = devnet;
  const { agent, owner, delegationHash } = payer;
  const nonce = payer.nextNonce++;
  const deadline = BigInt(Math.floor(Date.now() / 1000) + LIFETIME_SECONDS);
  const order = {
    token: usdc.address,
    payee,
    amount,
    deadline,
    resource: keccak256(toHex(nonce)),
    redeemer: zeroAddress,
  };
  const permissionContext = encodeTicket(await signTicket(agent, { deployment, delegationHash, nonce, ...order }));
  const payload = {
    delegationManager: deployment.contracts.WalletDelegate,
    permissionContext,
    delegator: owner.address,
  };
  return purchase(requirementsOf(devnet, payee, amount, { assetTransferMethod: "erc7710" }), payload);
}

export async function payByAuthorization(
  devnet: Devnet,
  payer: Payer,
  payee: Address,
  amount: bigint,
): Promise<Purchase> {
  const requirements = requirementsOf(devnet, payee, amount, USDC_DOMAIN);
  const { payload } = await new ExactEvmScheme(payer.holder.account).createPaymentPayload(2, requirements);
  return purchase(requirements, payload);
}

function requirementsOf(
  devnet: Devnet,
  payTo: Address,
  amount: bigint,
  extra: Record<string, unknown>,
): PaymentRequirements {
  const price = { asset: devnet.usdc.address, amount: String(amount), payTo };
  return { scheme: "exact", network: `eip155:${devnet.chainId}`, ...price, maxTimeoutSeconds: LIFETIME_SECONDS, extra };
}

function purchase(paymentRequirements: PaymentRequirements, payload: unknown): Purchase {
  const paymentPayload = { x402Version: 2, accepted: paymentRequirements, payload };
  return {
    id: identifyPayment(payload, paymentRequirements.asset as Address),
    amount: BigInt(paymentRequirements.amount),
    body: JSON.stringify({ x402Version: 2, paymentPayload, paymentRequirements }),
  };
}
