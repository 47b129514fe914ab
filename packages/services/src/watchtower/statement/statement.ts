import { type Deployment, ProcuraError, type Token } from "@procura/sdk";
import { getEscrow } from "@procura/sdk/escrow";
import {
  type BlockRange,
  getOwnerLogs,
  getToken,
  inputError,
  isTime,
  mapFewAtOnce,
  NATIVE_TOKEN,
  type OwnerLog,
  pageLogs,
  parseAddress,
  requireDeployment,
  USDC,
} from "@procura/sdk/internal";
import type { Address, Client } from "viem";
import { getBlock } from "viem/actions";
import { type Payment, readActivity, type Use } from "../spending/activity.js";
import { Chains } from "../spending/chains.js";
import { dayOf } from "../spending/days.js";
import { narrowToPeriod } from "./blocks.js";

export const DIMENSIONS = ["day", "agent", "payee"] as const;

export type Dimension = (typeof DIMENSIONS)[number];

export type StatementParameters = {
  deployment: Deployment;
  owner: Address;
  /** What the rows are grouped and sorted by. Defaults to day, agent and payee. Tokens are never added together. */
  by?: readonly Dimension[];
  /** Unix seconds: the first that counts, and the first that does not. By default, all time. */
  from?: number;
  until?: number;
  /** Keeps only this agent's own payments. */
  agent?: Address;
  /** Tokens that are known to be what they say. ETH and Circle's USDC on this chain always are. */
  tokens?: readonly Address[];
  onProgress?: (progress: { block: bigint; lastBlock: bigint }) => void;
};

/** Amounts are in the token's smallest unit. */
export type StatementTotal = {
  /** Anyone can make a token with any symbol; `known` says whether this is one of `tokens`. */
  token: Token & { known: boolean };
  /** A refunded escrow is in neither of the next two. */
  payments: number;
  spent: bigint;
  /** The part of `spent` that is still in escrow, and may yet come back. */
  held: bigint;
  refunded: bigint;
};

/** It has the dimensions that were asked for. `day` is a UTC date. */
export type StatementRow = { day?: string; agent?: Address; payee?: Address } & StatementTotal;

export type Statement = {
  version: 1;
  chainId: number;
  owner: Address;
  by: readonly Dimension[];
  from?: number;
  until?: number;
  /** The head of the chain when it was read. */
  blockNumber: bigint;
  rows: StatementRow[];
  totals: StatementTotal[];
  /** Calls that were not transfers. What they moved is in the rows only for known tokens and those that a grant caps. */
  otherCalls: number;
};

type Entry = Pick<Payment, "agent" | "payee"> & { day: string } & StatementTotal;

/** What an owner's agents spent, by every route. It reads the chain only, and needs no watchtower. */
export async function getStatement(client: Client, parameters: StatementParameters): Promise<Statement> {
  const { deployment, from, until, onProgress } = parameters;
  const { owner, agent, by, tokens } = checked(parameters);
  await requireDeployment(client, deployment);
  const { number: blockNumber } = await getBlock(client);
  const range = await narrowToPeriod(client, { fromBlock: deployment.fromBlock, toBlock: blockNumber }, parameters);

  const source = { client, deployment, chains: new Chains(client, deployment), tokens };
  const getLogs = (part: BlockRange): Promise<OwnerLog[]> => getOwnerLogs(client, deployment, owner, part);
  const isWanted = (use: Use): boolean => agent === undefined || use.agent === agent;
  const toEntry = entryReader(client, deployment, tokens);
  const [rows, totals] = [new Tally(by), new Tally([])];
  let otherCalls = 0;
  for await (const { logs, toBlock } of pageLogs(range, getLogs)) {
    const activity = await readActivity(source, owner, logs);
    for (const entry of await mapFewAtOnce(activity.payments.filter(isWanted), toEntry)) {
      rows.add(entry);
      totals.add(entry);
    }
    otherCalls += activity.otherCalls.filter(isWanted).length;
    onProgress?.({ block: toBlock, lastBlock: range.toBlock });
  }
  const { chainId } = deployment;
  return {
    version: 1,
    chainId,
    owner,
    by,
    from,
    until,
    blockNumber,
    rows: rows.list(),
    totals: totals.list(),
    otherCalls,
  };
}

function checked({ deployment, owner, agent, by = DIMENSIONS, from, until, tokens = [] }: StatementParameters): {
  owner: Address;
  agent?: Address;
  by: Dimension[];
  tokens: Address[];
} {
  if (by.some((dimension) => !DIMENSIONS.includes(dimension))) {
    throw inputError("INPUT_INVALID", "a statement is grouped by day, agent or payee");
  }
  if ([from, until].some((time) => time !== undefined && !isTime(time))) {
    throw inputError("TIME_INVALID", "a statement's period must be in whole Unix seconds");
  }
  if (from !== undefined && until !== undefined && until <= from) {
    throw inputError("TIME_INVALID", "the statement's period ends before it begins");
  }
  const known = [NATIVE_TOKEN, USDC[deployment.chainId]?.address ?? [], ...tokens].flat();
  return {
    owner: parseAddress(owner, "the owner"),
    agent: agent && parseAddress(agent, "the agent"),
    by: [...new Set(by)],
    tokens: known.map((token) => parseAddress(token, "a token")),
  };
}

function entryReader(client: Client, deployment: Deployment, known: Address[]): (payment: Payment) => Promise<Entry> {
  const tokens = new Map<Address, Promise<Token>>();
  return async ({ token: address, amount, agent, payee, timestamp, route, paymentId }) => {
    const reading = tokens.get(address) ?? readToken(client, address, known.includes(address));
    tokens.set(address, reading);
    const token = { ...(await reading), known: known.includes(address) };
    const escrow = route === "escrow" && paymentId ? await getEscrow(client, { deployment, paymentId }) : undefined;
    const entry = { day: dayOf(timestamp), agent, payee, token };
    if (escrow?.state === "refunded") return { ...entry, payments: 0, spent: 0n, held: 0n, refunded: amount };
    const isHeld = escrow !== undefined && escrow.state !== "released";
    return { ...entry, payments: 1, spent: amount, held: isHeld ? amount : 0n, refunded: 0n };
  };
}

/** Only a token that may be made up is passed over; a node's failure would show amounts in the wrong unit. */
function readToken(client: Client, address: Address, isKnown: boolean): Promise<Token> {
  return getToken(client, { address }).catch((error) => {
    if (!isKnown && error instanceof ProcuraError) return { address, symbol: "units", decimals: 0 };
    throw error;
  });
}

class Tally {
  readonly #by: readonly Dimension[];
  readonly #rows = new Map<string, StatementRow>();

  constructor(by: readonly Dimension[]) {
    this.#by = by;
  }

  add(entry: Entry): void {
    const { token } = entry;
    const key = [...this.#by.map((dimension) => entry[dimension]), token.address].join().toLowerCase();
    const group = Object.fromEntries(this.#by.map((dimension) => [dimension, entry[dimension]]));
    const row = this.#rows.get(key) ?? { ...group, token, payments: 0, spent: 0n, held: 0n, refunded: 0n };
    row.payments += entry.payments;
    for (const figure of ["spent", "held", "refunded"] as const) row[figure] += entry[figure];
    this.#rows.set(key, row);
  }

  list(): StatementRow[] {
    return [...this.#rows].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, row]) => row);
  }
}
