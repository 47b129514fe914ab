import {
  type Address,
  type Client,
  formatLog,
  getAbiItem,
  type Hex,
  type Log,
  numberToHex,
  type ParseEventLogsReturnType,
  pad,
  parseEventLogs,
  toEventSelector,
} from "viem";
import { getBlock } from "viem/actions";
import { mapFewAtOnce } from "../core/concurrency.js";
import type { Deployment } from "../core/deployment.js";
import { parseAddress } from "../core/hex.js";
import type { BlockRange } from "../core/logs.js";
import { escrowVaultAbi } from "../generated/abis/EscrowVault.js";
import { walletDelegateAbi } from "../generated/abis/WalletDelegate.js";
import { type Transfer, transfersIn } from "./execution.js";
import { type HistoryParameters, openHistory } from "./history.js";

export type ListPaymentsParameters = HistoryParameters & { owner: Address };

/** Funds that left an owner's account under a delegation. */
export type ListedPayment = Transfer & {
  /** A ticket counts as one however it was settled; an execution is a delegate's own call. */
  route: "ticket" | "escrow" | "execution";
  /** The delegation that was used: for a sub-delegation, the last of its chain. */
  delegationHash: Hex;
  /** An execution has neither of these two. */
  paymentId?: Hex;
  resource?: Hex;
  /** Whether an escrow gave it back. It still counted against its day's limit. */
  refunded: boolean;
  timestamp: number;
  blockNumber: bigint;
  transactionHash: Hex;
  logIndex: number;
};

// Each has the owner as its second indexed argument, so one filter finds them all.
const events = [
  getAbiItem({ abi: walletDelegateAbi, name: "TicketSettled" }),
  getAbiItem({ abi: walletDelegateAbi, name: "DelegationExecuted" }),
  getAbiItem({ abi: escrowVaultAbi, name: "EscrowClosed" }),
] as const;

export type OwnerLog = ParseEventLogsReturnType<typeof events, undefined, true>[number];

/** `EscrowState.Refunded`. */
const REFUNDED = 4;

/**
 * An owner's payments, oldest first: tickets, and the token and ETH transfers that delegates executed. What another
 * contract takes from the account during a call is not in the manager's events, and is not listed.
 */
export async function listPayments(client: Client, parameters: ListPaymentsParameters): Promise<ListedPayment[]> {
  const owner = parseAddress(parameters.owner, "the owner");
  const history = await openHistory(client, parameters);
  const logs = await history.scan((range) => getOwnerLogs(client, parameters.deployment, owner, range));
  return paymentsIn(client, logs, owner);
}

/** The events of an owner's spending in one range of blocks. */
export async function getOwnerLogs(
  client: Client,
  { contracts }: Deployment,
  owner: Address,
  { fromBlock, toBlock }: BlockRange,
): Promise<OwnerLog[]> {
  const topics = [events.map((event) => toEventSelector(event)), null, pad(owner.toLowerCase() as Hex)];
  const range = { fromBlock: numberToHex(fromBlock), toBlock: numberToHex(toBlock) };
  const found = await client.request({
    method: "eth_getLogs",
    params: [{ address: [contracts.WalletDelegate, contracts.EscrowVault], topics, ...range }],
  });
  return parseEventLogs({ abi: events, logs: found.map((log) => formatLog(log)) });
}

/** The payments among an owner's events. It knows only of the refunds that are among them. */
export async function paymentsIn(client: Client, logs: readonly OwnerLog[], owner: Address): Promise<ListedPayment[]> {
  const timestamps = await getTimestamps(client, logs);
  const refunded = new Set(logs.flatMap((log) => (isRefund(log) ? log.args.paymentId : [])));
  return logs.flatMap((log): ListedPayment[] => {
    const { blockNumber, transactionHash, logIndex } = log;
    const place = { timestamp: Number(timestamps.get(blockNumber)), blockNumber, transactionHash, logIndex };
    if (log.eventName === "TicketSettled") {
      const { account: _, escrowed, ...ticket } = log.args;
      const route = escrowed ? "escrow" : "ticket";
      return [{ route, ...ticket, refunded: refunded.has(ticket.paymentId), ...place }];
    }
    if (log.eventName !== "DelegationExecuted") return [];
    const { delegationHash, target, value, data } = log.args;
    return transfersIn({ to: target, value, data }, owner).map((transfer) => ({
      route: "execution",
      delegationHash,
      ...transfer,
      refunded: false,
      ...place,
    }));
  });
}

function isRefund(log: OwnerLog): log is OwnerLog & { eventName: "EscrowClosed" } {
  return log.eventName === "EscrowClosed" && log.args.outcome === REFUNDED;
}

/** Newer nodes put the time in the log; the others are asked for each block. */
export async function getTimestamps(
  client: Client,
  logs: readonly Log<bigint, number, false>[],
): Promise<Map<bigint, bigint>> {
  const given = new Map(logs.map(({ blockNumber, blockTimestamp }) => [blockNumber, blockTimestamp]));
  const entries = await mapFewAtOnce([...given], async ([blockNumber, timestamp]) => {
    return [blockNumber, timestamp || (await getBlock(client, { blockNumber })).timestamp] as const;
  });
  return new Map(entries);
}
