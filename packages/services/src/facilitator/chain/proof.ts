import { type Address, type Hex, toEventSelector, toHex } from "viem";
import type { Job, LogPattern } from "../job.js";
import type { ChainNode, Log, Receipt } from "./node.js";
import { word } from "./words.js";

const TRANSFER = toEventSelector("Transfer(address,address,uint256)");

export function logPattern(address: Address, topics: Hex[], data?: Hex): LogPattern {
  return { address: address.toLowerCase() as Address, topics: topics.map(word), data };
}

export function transferPattern(token: Address, from: Address, to: Address, amount: bigint): LogPattern {
  return logPattern(token, [TRANSFER, from, to], word(amount));
}

/**
 * Whether the logs of one transaction show that a job was done. A call that succeeds proves nothing, and neither does
 * a used nonce: the payer may have signed another payment with it.
 */
export function isDone({ kind, event, transfer }: Job, logs: readonly Log[]): boolean {
  if (event === undefined) return logs.some((log) => transfer !== undefined && matches(transfer, log));
  const at = logs.findIndex((log) => matches(event, log));
  if (at < 0 || transfer === undefined) return at >= 0;
  // A transfer belongs to one payment: a token logs it after the authorization, the manager before the ticket.
  const nearby = kind === "authorization" ? logs.slice(at + 1) : logs.slice(0, at).reverse();
  const isOtherPayment = (log: Log): boolean =>
    matches({ ...event, topics: event.topics.slice(0, 1), data: undefined }, log);
  const nearest = nearby.find((log) => matches(transfer, log) || isOtherPayment(log));
  return nearest !== undefined && matches(transfer, nearest);
}

export type Search = { fromBlock: number; toBlock: number; logRange: number };

/** Finds a transaction, by anyone, that did a job. */
export async function findDone(node: ChainNode, job: Job, search: Search): Promise<Receipt | undefined> {
  const { address, topics } = (job.event ?? job.transfer) as LogPattern;
  for (let last = search.toBlock; last >= search.fromBlock; last -= search.logRange) {
    const first = Math.max(search.fromBlock, last - search.logRange + 1);
    const filter = { address, topics, fromBlock: toHex(first), toBlock: toHex(last) };
    const logs = await node.request<{ transactionHash: Hex }[]>("eth_getLogs", filter);
    for (const hash of new Set(logs.map((log) => log.transactionHash))) {
      // No event names a chain's redemption, and a transfer alone may be another purchase. So the call must be ours.
      if (job.event === undefined && !(await isSameCall(node, hash, job))) continue;
      const receipt = await node.receipt(hash);
      if (receipt === undefined) throw new Error(`the node has logs of ${hash} but no receipt`);
      if (isDone(job, receipt.logs)) return receipt;
    }
  }
  return undefined;
}

async function isSameCall(node: ChainNode, hash: Hex, job: Job): Promise<boolean> {
  const { to, input } = await node.request<{ to: Address | null; input: Hex }>("eth_getTransactionByHash", hash);
  return to?.toLowerCase() === job.to.toLowerCase() && input === job.data;
}

function matches({ address, topics, data }: LogPattern, log: Log): boolean {
  return (
    topics.every((topic, at) => log.topics[at] === topic) &&
    (data === undefined || log.data === data) &&
    log.address.toLowerCase() === address
  );
}
