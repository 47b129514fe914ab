import { type Deployment, ProcuraError } from "@procura/sdk";
import {
  getTimestamps,
  mapFewAtOnce,
  NATIVE_TOKEN,
  type OwnerLog,
  paymentsIn,
  type StoredLink,
  type Transfer,
  transfersIn,
} from "@procura/sdk/internal";
import { type Address, type Client, type Hex, slice } from "viem";
import { getTransactionReceipt } from "viem/actions";
import { groupBy } from "../../shared/batcher.js";
import { type Chain, type Chains, dailyLimitsOf, rootOf } from "./chains.js";
import { transfersByEvent } from "./hidden-transfers.js";

/** One use of a delegation. */
export type Use = {
  /** Names it by its content, not by its place in the chain, so it survives a reorg. */
  key: string;
  delegationHash: Hex;
  /** The owner's own grant, at the top of the chain. */
  rootHash: Hex;
  /** Undefined if the delegation was never set up: the events then do not say what lies between it and the root. */
  chain?: Chain;
  /** Those of its chain that are known: all, or the root alone, or none if that was never set up either. */
  links: readonly StoredLink[];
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

/** What one transaction is read with. An agent can put thousands of calls into one, so nothing is asked for each. */
type Reading = {
  source: ActivitySource;
  owner: Address;
  /** Of the executions' delegations and roots. */
  chains: ReadonlyMap<Hex, Chain | undefined>;
  /** What left the account during the call or ticket that ended with the event at `logIndex`, in any token. */
  loggedTransfers(logIndex: number): Promise<Transfer[]>;
};

/** What an owner's events come to. `logs` must hold whole transactions. */
export async function readActivity(source: ActivitySource, owner: Address, logs: OwnerLog[]): Promise<Activity> {
  // Anyone can close escrows that name the owner, and none is spending.
  const spending = logs.filter((log) => log.eventName !== "EscrowClosed");
  const times = await getTimestamps(source.client, spending);
  const timed = spending.map((log) => ({ ...log, blockTimestamp: times.get(log.blockNumber) }));
  const hashes = new Set(spending.filter(isExecution).flatMap(({ args }) => [args.delegationHash, args.rootHash]));
  const chains = new Map(await mapFewAtOnce([...hashes], async (hash) => [hash, await source.chains.find(hash)]));

  const parts = await mapFewAtOnce([...groupBy(timed, (log) => log.transactionHash)], ([hash, ofOne]) => {
    const loggedTransfers = receiptReader(source, owner, hash, ofOne[0]?.blockHash);
    return readTransaction({ source, owner, chains, loggedTransfers }, ofOne);
  });
  return { payments: parts.flatMap((part) => part.payments), otherCalls: parts.flatMap((part) => part.otherCalls) };
}

function isExecution(log: OwnerLog): log is ExecutionLog {
  return log.eventName === "DelegationExecuted";
}

function receiptReader(
  { client, deployment }: ActivitySource,
  owner: Address,
  hash: Hex,
  blockHash: Hex | undefined,
): Reading["loggedTransfers"] {
  const read = async (): Promise<Map<number, Transfer[]>> => {
    const receipt = await getTransactionReceipt(client, { hash });
    if (receipt.blockHash !== blockHash) throw chainMoved();
    return transfersByEvent(receipt, { owner, manager: deployment.contracts.WalletDelegate });
  };
  let transfers: Promise<Map<number, Transfer[]>> | undefined;
  return async (logIndex) => {
    transfers ??= read();
    return (await transfers).get(logIndex) ?? [];
  };
}

async function readTransaction(reading: Reading, logs: OwnerLog[]): Promise<Activity> {
  const { source, owner } = reading;
  const tickets = logs.filter((log) => !isExecution(log));
  const activity: Activity = { payments: [], otherCalls: [] };
  for (const ticket of await paymentsIn(source.client, tickets, owner)) {
    const { delegationHash, timestamp, blockNumber, transactionHash, logIndex } = ticket;
    const chain = await source.chains.get(delegationHash);
    // After a reorg, another ticket with the same nonce, and so the same id, can have taken this one's place.
    const key = `${ticket.paymentId}:${keyOf(ticket)}`;
    const parties = { rootHash: rootOf(chain).delegationHash, chain, links: chain, agent: chain[0].delegate };
    const use = { key, delegationHash, ...parties, timestamp, blockNumber, transactionHash };
    const hidden = await hiddenTransfers(reading, use, logIndex, ticket.token);
    activity.payments.push({ ...ticket, ...use }, ...executed(use, hidden));
  }
  for (const [at, log] of logs.filter(isExecution).entries()) {
    const { payments, otherCalls } = await readExecution(reading, log, `${log.transactionHash}:${at}`);
    activity.payments.push(...payments);
    activity.otherCalls.push(...otherCalls);
  }
  return activity;
}

async function readExecution(reading: Reading, log: ExecutionLog, key: string): Promise<Activity> {
  const { blockNumber, blockTimestamp, transactionHash, logIndex } = log;
  const { delegationHash, rootHash, redeemer: agent, target, value, data } = log.args;
  const chain = reading.chains.get(delegationHash);
  const parties = { rootHash, chain, links: chain ?? reading.chains.get(rootHash) ?? [], agent };
  const use = { key, delegationHash, ...parties, timestamp: Number(blockTimestamp), blockNumber, transactionHash };

  const declared = transfersIn({ to: target, value, data }, reading.owner);
  const token = declared.find((transfer) => transfer.token !== NATIVE_TOKEN)?.token;
  const payments = executed(use, [...declared, ...(await hiddenTransfers(reading, use, logIndex, token))]);
  const isOther = data !== "0x" && token === undefined;
  return { payments, otherCalls: isOther ? [{ ...use, target, selector: slice(data, 0, 4) }] : [] };
}

/** Any call can move tokens, even one that has no data or looks like a transfer, unless its `token` is believed. */
async function hiddenTransfers(
  reading: Reading,
  { links }: Use,
  logIndex: number,
  token?: Address,
): Promise<Transfer[]> {
  // Any contract can emit a Transfer log, and an agent can cap a made-up token. Only the root is the owner's choice.
  const capped = links.slice(-1).flatMap(dailyLimitsOf);
  const believed = [...reading.source.tokens, ...capped.map((limit) => limit.token)];
  if (token !== undefined && believed.includes(token)) return [];
  return (await reading.loggedTransfers(logIndex)).filter((transfer) => believed.includes(transfer.token));
}

function executed(use: Use, transfers: readonly Transfer[]): Payment[] {
  return transfers.map((transfer, at) => {
    return { ...use, ...transfer, route: "execution", key: `${use.key}:${at}:${keyOf(transfer)}` };
  });
}

function keyOf({ token, payee, amount }: Transfer): string {
  return `${token}:${payee}:${amount}`;
}

export function chainMoved(): ProcuraError {
  return new ProcuraError("CHAIN_REORGANIZED", "the chain changed while it was read; try again", {
    kind: "unavailable",
  });
}
