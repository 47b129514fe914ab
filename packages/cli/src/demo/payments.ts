import { formatAmount, parseAmount } from "@procura/sdk";
import { x402FacilitatorAbi } from "@procura/sdk/abis";
import {
  getAccountCode,
  getDelegationStatus,
  grantBudget,
  redeemDelegation,
  revokeDelegations,
} from "@procura/sdk/delegation";
import { SECONDS_PER_DAY, transferCall } from "@procura/sdk/internal";
import { createPayingFetch, decodeTicket, getPayment } from "@procura/sdk/payments";
import type { DevnetWallet } from "@procura/services/devnet";
import type { Sandbox } from "@procura/services/sandbox";
import { decodePaymentSignatureHeader } from "@x402/core/http";
import { type Hex, parseEther, zeroHash } from "viem";
import { checkBalances } from "./ledger.js";
import type { Narrator } from "./narrator.js";

type Scene = { narrator: Narrator; sandbox: Sandbox; owner: DevnetWallet; agent: DevnetWallet; delegationHash: Hex };

const PAYMENT_HEADER = "PAYMENT-SIGNATURE";

/** The main job: an owner grants a budget, an agent spends it over HTTP, and the limits hold. */
export async function tellPayments(narrator: Narrator, sandbox: Sandbox): Promise<void> {
  const scene = await grant(narrator, sandbox);
  const { deployment, apiUrl } = sandbox;
  const sentHeaders: string[] = [];
  const pay = createPayingFetch(scene.agent, {
    deployment,
    delegationHash: scene.delegationHash,
    fetch: (input, init) => {
      const request = new Request(input, init);
      const header = request.headers.get(PAYMENT_HEADER);
      if (header !== null) sentHeaders.push(header);
      return fetch(request);
    },
  });

  await buy(scene, pay);
  narrator.step("Purchases over the limits are refused");
  await narrator.checkRefused("/archive", "PRICE_ABOVE_CEILING", pay(`${apiUrl}/archive`));
  await narrator.checkRefused("a third /forecast", "DAILY_CAP_EXCEEDED", pay(`${apiUrl}/forecast`));
  await replay(scene, sentHeaders[0] ?? "");

  narrator.step("The owner revokes the budget");
  await revokeDelegations(scene.owner, { deployment, delegations: [scene.delegationHash] });
  const { state } = await getDelegationStatus(sandbox.client, { deployment, delegationHash: scene.delegationHash });
  narrator.check("the chain reports it as revoked", state, "revoked");
  await narrator.checkRefused("the next purchase", "REVOKED_DELEGATION", pay(`${apiUrl}/weather`));
  await checkBalances(narrator, sandbox, { "the owner still": [scene.owner, "99.47"] });
}

async function grant(narrator: Narrator, sandbox: Sandbox): Promise<Scene> {
  const { client, deployment, usdc } = sandbox;
  narrator.step("The owner grants an agent 0.60 USDC a day, at most 0.25 a payment, for 30 days");
  const owner = await sandbox.createWallet({ eth: parseEther("1"), usdc: parseAmount("100", usdc) });
  const agent = await sandbox.createWallet();
  const before = await client.getBlock();
  const { delegationHash, transactionHash } = await grantBudget(owner, {
    deployment,
    agent: agent.address,
    token: usdc.address,
    dailyCap: parseAmount("0.60", usdc),
    perPaymentCap: parseAmount("0.25", usdc),
    expiresAt: Number(before.timestamp) + 30 * SECONDS_PER_DAY,
  });

  const { type, blockNumber } = await client.getTransactionReceipt({ hash: transactionHash });
  narrator.check("it took one EIP-7702 transaction", [type, blockNumber - before.number], ["eip7702", 1n]);
  const code = await getAccountCode(client, owner);
  narrator.check("the owner's wallet points to WalletDelegate", code, deployment.contracts.WalletDelegate);
  await checkBalances(narrator, sandbox, { "the owner": [owner, "100"], "the agent": [agent, "0"] });
  narrator.check("the agent holds no ETH", await client.getBalance(agent), 0n);
  return { narrator, sandbox, owner, agent, delegationHash };
}

async function buy({ narrator, sandbox, owner, agent, delegationHash }: Scene, pay: typeof fetch): Promise<void> {
  const { client, deployment, usdc } = sandbox;
  narrator.step("The agent buys five calls over HTTP");
  for (const route of ["/weather", "/weather", "/weather", "/forecast", "/forecast"]) {
    const response = await pay(sandbox.apiUrl + route);
    const { paymentId = zeroHash, amount = 0n } = getPayment(response) ?? {};
    const settled = await client.readContract({
      address: deployment.contracts.X402Facilitator,
      abi: x402FacilitatorAbi,
      functionName: "settledPayments",
      args: [paymentId],
    });
    const claim = `${route} gave ${await response.text()} for ${formatAmount(amount, usdc)}, settled on chain`;
    narrator.check(claim, [response.status, settled], [200, true]);
  }

  narrator.step("The money went from the owner's wallet to the seller's");
  await checkBalances(narrator, sandbox, {
    "the owner": [owner, "99.47"],
    "the seller": [sandbox.seller, "0.53"],
    "the agent": [agent, "0"],
  });
  narrator.check("the agent sent no transaction", await client.getTransactionCount(agent), 0);
  const { remainingToday } = await getDelegationStatus(client, { deployment, delegationHash });
  narrator.check("0.07 USDC of today's budget is left", remainingToday, parseAmount("0.07", usdc));
}

async function replay({ narrator, sandbox, owner }: Scene, header: string): Promise<void> {
  narrator.step("A payment cannot be used twice");
  const response = await fetch(`${sandbox.apiUrl}/weather?again`, { headers: { [PAYMENT_HEADER]: header } });
  narrator.check("the API answers a replayed payment with 402", response.status, 402);

  const context = decodePaymentSignatureHeader(header).payload.permissionContext as Hex;
  const stranger = await sandbox.createWallet({ eth: parseEther("1") });
  const manager = sandbox.deployment.contracts.WalletDelegate;
  const attempt = redeemDelegation(stranger, { manager, context, calls: [transferCall(decodeTicket(context))] });
  await narrator.checkRefused("redeeming it on chain", "TICKET_ALREADY_SETTLED", attempt);
  await checkBalances(narrator, sandbox, { "the owner still": [owner, "99.47"] });
}
