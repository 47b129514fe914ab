import { setTimeout as sleep } from "node:timers/promises";
import { formatAmount, ProcuraError } from "@procura/sdk";
import type { DeploymentEstimate } from "@procura/sdk/deploy";
import { inputError, supportsEip7702 } from "@procura/sdk/internal";
import type { Address } from "viem";
import type { Context } from "../../context.js";
import { describeChain, NETWORKS, type NodeClient } from "../../options/index.js";

const TEST_NETWORKS = [NETWORKS.localhost, NETWORKS.sepolia, NETWORKS.baseSepolia];
const PENDING_PATIENCE_MS = 180_000;

export function requireNetwork({ chain }: NodeClient, network: number): void {
  if (chain.id === network) return;
  const message = `the node is on ${describeChain(chain.id)}, not on ${describeChain(network)}`;
  throw inputError("CHAIN_MISMATCH", `${message}; change --network or the RPC URL`);
}

export async function requireEip7702(client: NodeClient): Promise<void> {
  if (await supportsEip7702(client)) return;
  const message = `${describeChain(client.chain.id)} does not take EIP-7702 transactions, which every grant needs`;
  throw new ProcuraError("EIP7702_UNSUPPORTED", message);
}

/** A chain that is not known to be for tests is taken to cost real money. */
export function isMainnet(chainId: number): boolean {
  return !TEST_NETWORKS.includes(chainId);
}

/** Whether anvil or Hardhat stands in for a public chain. */
export async function isSimulated(client: NodeClient): Promise<boolean> {
  if (client.chain.id === NETWORKS.localhost) return false;
  return /^(anvil|hardhat)/i.test(await client.request({ method: "web3_clientVersion" }).catch(() => ""));
}

/** An interrupted run leaves a transaction behind. Sent again, it would collide with itself and burn its gas. */
export async function waitForPending(context: Context, client: NodeClient, address: Address): Promise<void> {
  const sent = await client.getTransactionCount({ address, blockTag: "pending" });
  const isMined = async (): Promise<boolean> => (await client.getTransactionCount({ address })) >= sent;
  if (await isMined()) return;
  context.progress(`Waiting for the pending transactions of ${address}`);
  for (let waited = 0; waited < PENDING_PATIENCE_MS; waited += client.pollingInterval) {
    await sleep(client.pollingInterval, undefined, { signal: context.io.signal });
    if (await isMined()) return;
  }
  const message = `${address} has a transaction that is not being mined; raise its fee or wait, then run again`;
  throw new ProcuraError("TRANSACTION_PENDING", message, { kind: "unavailable" });
}

export function requireFunds(address: Address, balance: bigint, { maxCost }: DeploymentEstimate): void {
  if (balance >= maxCost) return;
  const message = `${address} has ${formatEther(balance)}, and the deployment may cost ${formatEther(maxCost)}`;
  throw new ProcuraError("NO_GAS", `${message}; nothing was sent`, { details: { balance, maxCost } });
}

export function formatEther(wei: bigint): string {
  return formatAmount(wei, { symbol: "ETH", decimals: 18 });
}
