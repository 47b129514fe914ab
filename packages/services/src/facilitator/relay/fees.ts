import { minBigInt } from "@procura/sdk/internal/light";
import type { Hex } from "viem";
import type { Head } from "../chain/node.js";
import type { Service } from "../service.js";

export type Fees = { maxFeePerGas: bigint; maxPriorityFeePerGas: bigint };

/** Leaves room for the base fee to double, within the ceiling. */
export async function marketFees({ node, settings }: Service, head: Head): Promise<Fees> {
  const tip = BigInt(await node.request<Hex>("eth_maxPriorityFeePerGas"));
  const maxFeePerGas = minBigInt([2n * head.baseFee + tip, settings.maxFeePerGas]);
  return { maxFeePerGas, maxPriorityFeePerGas: minBigInt([tip, maxFeePerGas]) };
}

/** Nodes take a replacement only if both its fees are a tenth higher. Undefined if the ceiling does not allow that. */
export function replacementFees(last: Fees, market: Fees, ceiling: bigint): Fees | undefined {
  const raise = (fee: keyof Fees): bigint => {
    const raised = last[fee] + last[fee] / 4n + 1n;
    return minBigInt([raised > market[fee] ? raised : market[fee], ceiling]);
  };
  const maxFeePerGas = raise("maxFeePerGas");
  const fees = { maxFeePerGas, maxPriorityFeePerGas: minBigInt([raise("maxPriorityFeePerGas"), maxFeePerGas]) };
  const isEnough = (fee: keyof Fees): boolean => 10n * fees[fee] >= 11n * last[fee];
  return isEnough("maxFeePerGas") && isEnough("maxPriorityFeePerGas") ? fees : undefined;
}
