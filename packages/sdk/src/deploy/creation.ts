import { type Address, type Client, type Hex, isAddressEqual } from "viem";
import { getBlock, getBlockNumber, getCode, getTransaction, getTransactionReceipt } from "viem/actions";
import type { DeploymentStep } from "./plan.js";

export type Creation = { transaction: Hex; block: number };

/**
 * Finds the transaction that created a contract which is there already. `hint` is the one that an earlier run sent.
 * Without it the node must have old state; the answer is undefined if it has not.
 */
export async function findCreation(client: Client, step: DeploymentStep, hint?: Hex): Promise<Creation | undefined> {
  const hinted = hint && (await confirmHint(client, step, hint).catch(() => undefined));
  return hinted ?? search(client, step).catch(() => undefined);
}

async function confirmHint(client: Client, step: DeploymentStep, hash: Hex): Promise<Creation | undefined> {
  const { to, input } = await getTransaction(client, { hash });
  return to && isAddressEqual(to, step.to) && input === step.data ? ifSucceeded(client, hash) : undefined;
}

async function search(client: Client, { address, data }: DeploymentStep): Promise<Creation | undefined> {
  const blockNumber = await firstBlockWithCode(client, address);
  // A node that reports pruned state as empty would mislead the search, so the block must show the creation.
  const { transactions } = await getBlock(client, { blockNumber, includeTransactions: true });
  for (const { hash, input } of transactions) {
    const creation = input.includes(data.slice(2)) && (await ifSucceeded(client, hash));
    if (creation) return creation;
  }
  return undefined;
}

/** Steps back from the head in doubling strides, so that a recent creation needs only recent state; then bisects. */
async function firstBlockWithCode(client: Client, address: Address): Promise<bigint> {
  const hasCode = async (blockNumber: bigint): Promise<boolean> =>
    blockNumber >= 0n && (await getCode(client, { address, blockNumber })) !== undefined;
  let present = await getBlockNumber(client, { cacheTime: 0 });
  let absent = present - 1n;
  for (let stride = 2n; await hasCode(absent); stride *= 2n) [present, absent] = [absent, absent - stride];
  while (present - absent > 1n) {
    const middle = absent + (present - absent) / 2n;
    if (await hasCode(middle)) present = middle;
    else absent = middle;
  }
  return present;
}

async function ifSucceeded(client: Client, hash: Hex): Promise<Creation | undefined> {
  const { status, blockNumber } = await getTransactionReceipt(client, { hash });
  return status === "success" ? { transaction: hash, block: Number(blockNumber) } : undefined;
}
