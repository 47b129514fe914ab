import { walletDelegateAbi } from "@procura/sdk/abis";
import { type Address, getAbiItem, type Hex, toEventSelector, toHex } from "viem";
import type { Job, LogPattern } from "../job.js";
import type { ChainNode, Log, Receipt } from "./node.js";
import { word } from "./words.js";

const TRANSFER = toEventSelector("Transfer(address,address,uint256)");
export const AUTHORIZATION_USED = toEventSelector("AuthorizationUsed(address,bytes32)");
export const TICKET_SETTLED = toEventSelector(getAbiItem({ abi: walletDelegateAbi, name: "TicketSettled" }));
export const DELEGATION_EXECUTED = toEventSelector(getAbiItem({ abi: walletDelegateAbi, name: "DelegationExecuted" }));
/** Of MetaMask's DelegationManager. */
export const REDEEMED_DELEGATION = toEventSelector(
  "RedeemedDelegation(address,address,(address,address,bytes32,(address,bytes,bytes)[],uint256,bytes))",
);

/** What managers log after the transfer that they ordered. */
const REDEMPTIONS: readonly (Hex | undefined)[] = [TICKET_SETTLED, DELEGATION_EXECUTED, REDEEMED_DELEGATION];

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
export function isDone({ to, event, redemption, transfer }: Job, logs: readonly Log[]): boolean {
  if (transfer === undefined) return logs.some((log) => event !== undefined && matches(event, log));
  const name = event ?? redemption;
  const isOurs = (cause?: Log): boolean => {
    if (name !== undefined) return cause !== undefined && matches(name, cause);
    // Another manager need not log anything.
    return cause === undefined || cause.address.toLowerCase() === to.toLowerCase();
  };
  return logs.some((log, at) => matches(transfer, log) && isOurs(causeOf(logs, at)));
}

/**
 * The one event that the transfer at `at` belongs to, so that it never proves two payments. A payer's account runs code
 * of the payer's choice, which can make another payment in place of the transfer that it was told to make.
 */
function causeOf(logs: readonly Log[], at: number): Log | undefined {
  const { address, topics } = logs[at] as Log;
  const byToken = (...first: Hex[]): LogPattern => logPattern(address, first);
  const [authorization, anyTransfer] = [byToken(AUTHORIZATION_USED), byToken(TRANSFER)];
  const before = logs.findLast(
    (log, index) => index < at && (matches(authorization, log) || matches(anyTransfer, log)),
  );
  if (before !== undefined && matches(authorization, before)) return before;

  const payersTransfer = byToken(TRANSFER, topics[1] as Hex);
  const isRedemption = (log: Log): boolean => REDEMPTIONS.includes(log.topics[0]);
  const after = logs.find((log, index) => index > at && (isRedemption(log) || matches(payersTransfer, log)));
  return after !== undefined && isRedemption(after) ? after : undefined;
}

export type Search = { fromBlock: number; toBlock: number; logRange: number };

/** Finds a transaction, by anyone, that did a job. */
export async function findDone(node: ChainNode, job: Job, search: Search): Promise<Receipt | undefined> {
  const { address, topics } = (job.event ?? job.redemption ?? job.transfer) as LogPattern;
  for (let last = search.toBlock; last >= search.fromBlock; last -= search.logRange) {
    const first = Math.max(search.fromBlock, last - search.logRange + 1);
    const filter = { address, topics, fromBlock: toHex(first), toBlock: toHex(last) };
    const logs = await node.request<{ transactionHash: Hex }[]>("eth_getLogs", filter);
    for (const hash of new Set(logs.map((log) => log.transactionHash))) {
      // A transfer alone may be another purchase. So where no event names the job, the call must be the same as ours.
      if ((job.event ?? job.redemption) === undefined && !(await isSameCall(node, hash, job))) continue;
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
