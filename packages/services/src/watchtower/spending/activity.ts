import { type Deployment, ProcuraError } from "@procura/sdk";
import {
  getTimestamps,
  mapFewAtOnce,
  NATIVE_TOKEN,
  type OwnerLog,
  paymentsIn,
  type Transfer,
  transfersIn,
} from "@procura/sdk/internal";
import { type Address, type Client, type Hex, slice, type TransactionReceipt } from "viem";
import { getTransactionReceipt } from "viem/actions";
import { groupBy } from "../../shared/batcher.js";
import { type Chain, type Chains, dailyLimitsOf, rootOf } from "./chains.js";
import { transfersDuring } from "./hidden-transfers.js";

/** One use of a delegation. */
export type Use = {
  /** Names it by its content, not by its place in the chain, so it survives a reorg. */
  key: string;
  delegationHash: Hex;
  /** The owner's own grant, at the top of the chain. */
  rootHash: Hex;
  /** Undefined if the delegation was never set up: the events then do not say what lies between it and the root. */
  chain?: Chain;
  /** Who signed the ticket or made the call. */
  agent: Address;
  timestamp: number;
  blockNumber: bigint;
  transactionHash: Hex;
};

export type Payment = Use & Transfer & { route: "ticket" | "escrow" | "execution"; paymentId?: Hex };

/** A call with data that is not a token transfer: an approval or a swap, say. */
export type OtherCall = Use & { target: Address; selector: Hex };

/** Each list is oldest first. */
export type Activity = { payments: Payment[]; otherCalls: OtherCall[] };

export type ActivitySource = {
  client: Client;
  deployment: Deployment;
  chains: Chains;
  /** Tokens whose Transfer logs are believed, beside those that the owner's own grant caps. */
  tokens: readonly Address[];
};

type ExecutionLog = OwnerLog & { eventName: "DelegationExecuted" };

/** What an owner's events come to. `logs` must hold whole transactions. */
export async function readActivity(source: ActivitySource, owner: Address, logs: OwnerLog[]): Promise<Activity> {
  const times = await getTimestamps(source.client, logs);
  const timed = logs.map((log) => ({ ...log, blockTimestamp: times.get(log.blockNumber) }));
  const transactions = [...groupBy(timed, (log) => log.transactionHash).values()];
  const parts = await mapFewAtOnce(transactions, (ofOne) => readTransaction(source, owner, ofOne));
  return { payments: parts.flatMap((part) => part.payments), otherCalls: parts.flatMap((part) => part.otherCalls) };
}

async function readTransaction(source: ActivitySource, owner: Address, logs: OwnerLog[]): Promise<Activity> {
  const activity: Activity = { payments: [], otherCalls: [] };
  for (const listed of await paymentsIn(source.client, logs, owner)) {
    if (listed.route === "execution") continue;
    const chain = await source.chains.get(listed.delegationHash);
    // After a reorg, another ticket with the same nonce, and so the same id, can have taken this one's place.
    const key = `${listed.paymentId}:${keyOf(listed)}`;
    activity.payments.push({ ...listed, key, chain, rootHash: rootOf(chain).delegationHash, agent: chain[0].delegate });
  }

  let receipt: Promise<TransactionReceipt> | undefined;
  for (const [at, log] of logs.filter((one) => one.eventName === "DelegationExecuted").entries()) {
    const getReceipt = (): Promise<TransactionReceipt> =>
      (receipt ??= getTransactionReceipt(source.client, { hash: log.transactionHash }));
    const { payments, otherCalls } = await readExecution(source, log, `${log.transactionHash}:${at}`, getReceipt);
    activity.payments.push(...payments);
    activity.otherCalls.push(...otherCalls);
  }
  return activity;
}

async function readExecution(
  source: ActivitySource,
  { args, blockNumber, blockHash, blockTimestamp, transactionHash, logIndex }: ExecutionLog,
  key: string,
  getReceipt: () => Promise<TransactionReceipt>,
): Promise<Activity> {
  const { delegationHash, rootHash, account: owner, redeemer: agent, target, value, data } = args;
  const chain = await source.chains.find(delegationHash);
  const use = {
    key,
    delegationHash,
    rootHash,
    chain,
    agent,
    timestamp: Number(blockTimestamp),
    blockNumber,
    transactionHash,
  };

  const transfers = transfersIn({ to: target, value, data }, owner);
  const isTokenTransfer = transfers.some(({ token }) => token !== NATIVE_TOKEN);
  // Only the root's limits are the owner's choice; an agent can cap a made-up token in a sub-delegation.
  const [root] = (await source.chains.find(rootHash)) ?? [];
  const tokens = [...source.tokens, ...(root ? dailyLimitsOf(root) : []).map(({ token }) => token)];
  // A call to any other contract can move tokens, even one that looks like a transfer or has no data.
  if (!(isTokenTransfer && tokens.includes(target))) {
    const receipt = await getReceipt();
    if (receipt.blockHash !== blockHash) throw chainMoved();
    const manager = source.deployment.contracts.WalletDelegate;
    transfers.push(...transfersDuring(receipt, { owner, manager, logIndex, tokens }));
  }

  const payments = transfers.map((transfer, at): Payment => {
    return { ...use, ...transfer, route: "execution", key: `${key}:${at}:${keyOf(transfer)}` };
  });
  const isOther = data !== "0x" && !isTokenTransfer;
  return { payments, otherCalls: isOther ? [{ ...use, target, selector: slice(data, 0, 4) }] : [] };
}

function keyOf({ token, payee, amount }: Transfer): string {
  return `${token}:${payee}:${amount}`;
}

export function chainMoved(): ProcuraError {
  return new ProcuraError("CHAIN_REORGANIZED", "the chain changed while it was read; try again", {
    kind: "unavailable",
  });
}
