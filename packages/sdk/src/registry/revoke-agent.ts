// Ends all that an owner gave one agent: its registry entry, its budgets and its hot keys.
import { type Address, BaseError, type Hex, isAddress } from "viem";
import { type Clock, systemClock } from "../core/clock.js";
import type { Deployment } from "../core/deployment.js";
import { ProcuraError } from "../core/errors.js";
import { parseAddress } from "../core/hex.js";
import { quote } from "../core/text.js";
import type { SigningClient } from "../core/transaction.js";
import type { HistoryParameters } from "../delegation/history.js";
import { listDelegations } from "../delegation/list.js";
import { requireDeployment } from "../delegation/manager.js";
import { revokeInBatches } from "../delegation/revoke-all.js";
import { getMinimumNonce, publishMinimumNonce } from "../identity/minimum-nonce.js";
import { formerAddresses } from "./former-keys.js";
import { agentsOf, findAgentsCalled } from "./identify.js";
import type { RegisteredAgent } from "./lookup.js";
import { deactivateAgent } from "./manage.js";

export type RevokeAgentParameters = Pick<HistoryParameters, "onProgress"> & {
  deployment: Deployment;
  /** Its DID, its name in the registry, or the address that its budgets were granted to. */
  agent: string;
  /** Sends the budgets' revocation. The other two parts must come from the owner's own account. */
  sponsor?: SigningClient;
  /** Hot keys with a lower nonce end. By default it is above any count, and above the time in milliseconds. */
  minimumNonce?: bigint;
  clock?: Clock;
};

const NONCE_MARGIN = 1_000_000n;

/** With `error`, this part is not ended, or not wholly. */
type Part<Result> = Partial<Result> & { error?: Failure };
type Revoked = { delegationHashes: Hex[]; transactionHashes: Hex[] };
type Failure = { code: string; message: string };

export type AgentRevocation = {
  /** Whether every part succeeded. If not, calling again takes up the rest. */
  complete: boolean;
  /** Undefined for an address that no agent of this owner lists. It has no transaction if it was off already. */
  registry?: Part<{ transactionHash: Hex }> & { did: string };
  budgets: Part<Revoked> & { addresses: Address[] };
  /** One for each name that a wallet may have vouched under. */
  hotKeys: (Part<{ minimumNonce: bigint; transactionHash: Hex }> & { name: string })[];
};

/** Ends an agent of the client's account. Each part is tried whichever fail, so read `complete`. */
export async function revokeAgent(client: SigningClient, parameters: RevokeAgentParameters): Promise<AgentRevocation> {
  const { deployment } = parameters;
  await requireDeployment(client, deployment);
  const { entry, addresses } = await identify(client, deployment, parameters.agent.trim());

  // The entry goes first, so that no gateway grants a new budget after the budgets were listed.
  const registry: AgentRevocation["registry"] = entry && {
    did: entry.did,
    ...(await deactivate(client, deployment, entry).catch(toFailure)),
  };
  const budgets = await endBudgets(client, parameters, addresses, entry);
  const hotKeys: AgentRevocation["hotKeys"] = [];
  for (const name of new Set(entry ? [entry.did, entry.name] : [])) {
    hotKeys.push({ name, ...(await endHotKeys(client, parameters, name).catch(toFailure)) });
  }
  return { complete: [registry, budgets, ...hotKeys].every((part) => !part?.error), registry, budgets, hotKeys };
}

async function identify(
  client: SigningClient,
  deployment: Deployment,
  agent: string,
): Promise<{ entry?: RegisteredAgent; addresses: Address[] }> {
  const owner = client.account.address;
  const scope = { registry: deployment.contracts.SageRegistry, owner };
  const address = isAddress(agent, { strict: false }) ? parseAddress(agent, "the agent") : undefined;
  const found = address
    ? (await agentsOf(client, scope)).filter((one) => addressesOf(one).includes(address))
    : await findAgentsCalled(client, { ...scope, name: agent });
  const running = found.filter(({ deactivated }) => !deactivated);
  // Among deactivated ones, any may be the one whose ending was cut short.
  const [entry, ...others] = running.length > 0 ? running : found;
  if (entry && others.length > 0) {
    const dids = [entry, ...others].map(({ did }) => did);
    const message = `${quote(agent)} fits several of your agents; give one DID: ${dids.join(", ")}`;
    throw new ProcuraError("AGENT_AMBIGUOUS", message, { kind: "input" });
  }
  if (entry) return { entry, addresses: addressesOf(entry) };
  if (address) return { addresses: [address] };
  const message = `${owner} has no registered agent ${quote(agent)}; check the signer, or give the agent's address`;
  throw new ProcuraError("AGENT_NOT_FOUND", message);
}

/** Revoked keys too: a budget outlives the registry's word on its key. */
function addressesOf({ keys }: RegisteredAgent): Address[] {
  return keys.flatMap(({ address }) => address ?? []);
}

async function deactivate(
  client: SigningClient,
  { contracts }: Deployment,
  { agentId, deactivated }: RegisteredAgent,
): Promise<{ transactionHash?: Hex }> {
  if (deactivated) return {};
  const { transactionHash } = await deactivateAgent(client, { registry: contracts.SageRegistry, agentId });
  return { transactionHash };
}

/** If the former keys cannot be found, the budgets of the present ones are still revoked. */
async function endBudgets(
  client: SigningClient,
  parameters: RevokeAgentParameters,
  present: Address[],
  entry?: RegisteredAgent,
): Promise<AgentRevocation["budgets"]> {
  const former: Part<{ addresses: Address[] }> = entry
    ? await findFormer(client, parameters, entry).catch(toFailure)
    : {};
  const addresses = [...new Set([...present, ...(former.addresses ?? [])])];
  const ended: Revoked = { delegationHashes: [], transactionHashes: [] };
  // The owner's own grants go first. An agent can set up any number of sub-budgets, to hold up the wider search.
  for (const subDelegations of [false, true]) {
    const part = await revokeBudgets(client, parameters, addresses, subDelegations).catch(toFailure);
    if ("error" in part) return { addresses, ...ended, ...part };
    ended.delegationHashes.push(...part.delegationHashes);
    ended.transactionHashes.push(...part.transactionHashes);
  }
  return { ...former, addresses, ...ended };
}

/** A key that has moved to another running agent of the owner is that one's now. */
async function findFormer(
  client: SigningClient,
  { deployment, onProgress }: RevokeAgentParameters,
  agent: RegisteredAgent,
): Promise<{ addresses: Address[] }> {
  const former = await formerAddresses(client, { deployment, onProgress, agent });
  if (former.length === 0) return { addresses: [] };
  const all = await agentsOf(client, { registry: deployment.contracts.SageRegistry, owner: agent.owner });
  const taken = all.filter(({ active, agentId }) => active && agentId !== agent.agentId).flatMap(addressesOf);
  return { addresses: former.filter((address) => !taken.includes(address)) };
}

/** What the owner granted to these addresses, and with `subDelegations` what its other agents handed on to them. */
async function revokeBudgets(
  client: SigningClient,
  { deployment, sponsor, onProgress }: RevokeAgentParameters,
  addresses: readonly Address[],
  subDelegations: boolean,
): Promise<Revoked> {
  const owner = client.account.address;
  const listed = await listDelegations(client, { deployment, owner, subDelegations, onProgress });
  const live = listed.filter(
    ({ status }) => addresses.includes(status.delegate) && status.state !== "revoked" && status.state !== "expired",
  );
  const hashes = new Set(live.map(({ delegationHash }) => delegationHash));
  const topmost = live.filter(({ delegation }) => !hashes.has(delegation.authority));
  const delegationHashes = topmost.map(({ delegationHash }) => delegationHash);
  return {
    delegationHashes,
    transactionHashes: await revokeInBatches(client, { deployment, sponsor }, delegationHashes),
  };
}

async function endHotKeys(
  client: SigningClient,
  { deployment, minimumNonce, clock = systemClock }: RevokeAgentParameters,
  name: string,
): Promise<{ minimumNonce: bigint; transactionHash?: Hex }> {
  const target = { sessionNonces: deployment.contracts.SessionNonces, agent: name };
  const current = await getMinimumNonce(client, { ...target, coldAddress: client.account.address });
  const now = BigInt(Math.floor(clock())) * 1000n;
  // Keys that were signed since an earlier revocation count on from `current`, which may be ahead of the clock.
  const nonce = minimumNonce ?? (now > current ? now : current) + NONCE_MARGIN;
  if (nonce <= current) return { minimumNonce: current };
  const { transactionHash } = await publishMinimumNonce(client, { ...target, nonce });
  return { minimumNonce: nonce, transactionHash };
}

function toFailure(error: unknown): { error: Failure } {
  if (error instanceof ProcuraError) return { error: { code: error.code, message: error.message } };
  // viem's full message repeats the request, and with it the node's URL.
  if (error instanceof BaseError) return { error: { code: "CHAIN_UNAVAILABLE", message: error.shortMessage } };
  throw error;
}
