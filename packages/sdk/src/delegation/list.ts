import { type Address, type Client, getAbiItem, type Hex } from "viem";
import { getLogs } from "viem/actions";
import { mapFewAtOnce } from "../core/concurrency.js";
import type { Deployment } from "../core/deployment.js";
import { inputError } from "../core/errors.js";
import { parseAddress } from "../core/hex.js";
import { walletDelegateAbi } from "../generated/abis/WalletDelegate.js";
import { ANY_DELEGATE, type Delegation } from "./delegation.js";
import { type History, type HistoryParameters, openHistory } from "./history.js";
import { type DelegationStatus, readStatus } from "./status.js";

export type ListDelegationsParameters = HistoryParameters & {
  /** Lists what this account granted. Together with `agent`, keeps only what it granted or pays for. */
  owner?: Address;
  /** Lists what was granted to this account. Anyone can name it, so judge each entry by its `status.owner`. */
  agent?: Address;
  /** Also lists what was handed on below those, at the cost of one more scan a level. */
  subDelegations?: boolean;
};

export type ListedDelegation = SetUp & { status: DelegationStatus };

type SetUp = { delegationHash: Hex; delegation: Delegation; blockNumber: bigint; transactionHash: Hex };

type Filter = { delegator?: Address | Address[]; delegate?: Address };

const event = getAbiItem({ abi: walletDelegateAbi, name: "DelegationSetUp" });

/** Nodes cap the alternatives in one topic. */
const MAX_TOPICS = 100;

/**
 * The set-up delegations of an owner or an agent, oldest first, ended ones included. States are read from the
 * contract and not from `DelegationRevoked`, which anyone can emit in anyone's name for a hash of their own making.
 */
export async function listDelegations(
  client: Client,
  parameters: ListDelegationsParameters,
): Promise<ListedDelegation[]> {
  const { deployment, subDelegations = false } = parameters;
  const owner = parameters.owner === undefined ? undefined : parseAddress(parameters.owner, "the owner");
  const agent = parameters.agent === undefined ? undefined : parseAddress(parameters.agent, "the agent");
  if (owner === undefined && agent === undefined) throw inputError("INPUT_INVALID", "name an owner, an agent or both");

  const history = await openHistory(client, parameters);
  const find = (filter: Filter): Promise<SetUp[]> => findSetUps(client, deployment, history, filter);
  const withStatus = async (setUp: SetUp): Promise<ListedDelegation> => ({
    ...setUp,
    status: await readStatus(client, { deployment, delegationHash: setUp.delegationHash }, history.head),
  });

  const found = await mapFewAtOnce(await find(agent ? { delegate: agent } : { delegator: owner }), withStatus);
  const listed = found.filter(
    ({ delegation, status }) => !owner || [delegation.delegator, status.owner].includes(owner),
  );
  if (!subDelegations) return listed;
  const below = await mapFewAtOnce(await findBelow(listed, find), withStatus);
  return [...listed, ...below].sort((a, b) => Number(a.blockNumber - b.blockNumber));
}

async function findSetUps(client: Client, deployment: Deployment, history: History, args: Filter): Promise<SetUp[]> {
  const address = deployment.contracts.WalletDelegate;
  const logs = await history.scan((range) => getLogs(client, { address, event, args, strict: true, ...range }));
  return logs.map(({ args: { delegationHash, delegation, signature }, blockNumber, transactionHash }) => {
    // The event's `args` and inner signature are whatever its sender put there. Only the outer signature was checked.
    const caveats = delegation.caveats.map((caveat) => ({ ...caveat, args: "0x" as const }));
    return { delegationHash, delegation: { ...delegation, caveats, signature }, blockNumber, transactionHash };
  });
}

async function findBelow(tops: readonly SetUp[], find: (filter: Filter) => Promise<SetUp[]>): Promise<SetUp[]> {
  const known = new Set(tops.map(({ delegationHash }) => delegationHash));
  let below: SetUp[] = [];
  for (let level = tops; level.length > 0; ) {
    const holders = [...new Set(level.map(({ delegation }) => delegation.delegate))];
    // Anyone can hand on an open delegation.
    const canFilter = holders.length <= MAX_TOPICS && !holders.includes(ANY_DELEGATE);
    const candidates = await find(canFilter ? { delegator: holders } : {});
    level = candidates.filter((one) => known.has(one.delegation.authority) && !known.has(one.delegationHash));
    for (const { delegationHash } of level) known.add(delegationHash);
    below = below.concat(level);
  }
  return below;
}
