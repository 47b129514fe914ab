import type { Transfer } from "@procura/sdk/internal";
import { type Address, erc20Abi, getAddress, isAddressEqual, parseEventLogs, type TransactionReceipt } from "viem";

/**
 * What the Transfer logs say left the owner's account during each delegated call or ticket, by the index of the
 * manager's event. The manager emits one as each ends, so its own logs lie between that event and the manager's previous
 * one. Nothing marks where a transaction's first call begins, so that one is also charged with what left earlier.
 */
export function transfersByEvent(
  { logs }: TransactionReceipt,
  { owner, manager }: { owner: Address; manager: Address },
): Map<number, Transfer[]> {
  const byEvent = new Map<number, Transfer[]>();
  let start = 0;
  for (const [at, { address, logIndex }] of logs.entries()) {
    if (!isAddressEqual(address, manager)) continue;
    const transfers = parseEventLogs({ abi: erc20Abi, eventName: "Transfer", logs: logs.slice(start, at) })
      .filter(({ args }) => isAddressEqual(args.from, owner) && args.value > 0n)
      .map((log) => ({ token: getAddress(log.address), payee: log.args.to, amount: log.args.value }));
    byEvent.set(logIndex, transfers);
    start = at + 1;
  }
  return byEvent;
}
