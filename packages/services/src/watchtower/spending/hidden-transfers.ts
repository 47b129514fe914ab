import type { Transfer } from "@procura/sdk/internal";
import { type Address, erc20Abi, getAddress, isAddressEqual, parseEventLogs, type TransactionReceipt } from "viem";

export type CallInReceipt = {
  owner: Address;
  manager: Address;
  /** Of the call's `DelegationExecuted`. */
  logIndex: number;
  /** Any contract can emit a Transfer log, so only those of these tokens are believed. */
  tokens: readonly Address[];
};

/**
 * What left the owner's account during one delegated call. The manager emits an event as each call or ticket ends, so
 * the call's own logs lie between that event and the manager's previous one. Nothing marks where a transaction's first
 * call begins, so that one is also charged with what left the account earlier in the transaction.
 */
export function transfersDuring({ logs }: TransactionReceipt, call: CallInReceipt): Transfer[] {
  const earlier = logs.filter(({ logIndex }) => logIndex < call.logIndex);
  const start = earlier.map(({ address }) => isAddressEqual(address, call.manager)).lastIndexOf(true) + 1;
  const believed = earlier.slice(start).filter(({ address }) => call.tokens.includes(getAddress(address)));
  return parseEventLogs({ abi: erc20Abi, eventName: "Transfer", logs: believed })
    .filter(({ args }) => isAddressEqual(args.from, call.owner) && args.value > 0n)
    .map(({ address, args }) => ({ token: getAddress(address), payee: args.to, amount: args.value }));
}
