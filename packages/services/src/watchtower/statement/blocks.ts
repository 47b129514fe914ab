import type { BlockRange } from "@procura/sdk/internal";
import type { Client } from "viem";
import { getBlock } from "viem/actions";

/** The part of `range` whose blocks were made from `from` until before `until`. It is empty if it ends before it starts. */
export async function narrowToPeriod(
  client: Client,
  range: BlockRange,
  { from, until }: { from?: number; until?: number },
): Promise<BlockRange> {
  const fromBlock = from === undefined ? range.fromBlock : await firstBlockAt(client, range, from);
  const toBlock = until === undefined ? range.toBlock : (await firstBlockAt(client, range, until)) - 1n;
  return { fromBlock, toBlock };
}

/** One past the range if no block is that late. */
async function firstBlockAt(client: Client, { fromBlock, toBlock }: BlockRange, time: number): Promise<bigint> {
  let [low, high] = [fromBlock, toBlock + 1n];
  while (low < high) {
    const blockNumber = (low + high) / 2n;
    if ((await getBlock(client, { blockNumber })).timestamp >= time) high = blockNumber;
    else low = blockNumber + 1n;
  }
  return low;
}
