// From a key or a name to one of an owner's agents. Only the owner can add to that list, so strangers cannot crowd it.
import type { Address, Client, Hex } from "viem";
import { mapFewAtOnce } from "../core/concurrency.js";
import { type RegistryParameters, readRegistry } from "./contract.js";
import { findAgent, getAgent, type RegisteredAgent } from "./lookup.js";

type OwnerParameters = RegistryParameters & { owner: Address };

const PAGE_SIZE = 200n;

/** The owner's oldest active agent that is known to hold this Ed25519 key. */
export async function findAgentOfKey(
  client: Client,
  { registry, owner, publicKey }: OwnerParameters & { publicKey: Hex },
): Promise<RegisteredAgent | undefined> {
  const listing = (proven: boolean) =>
    readRegistry(client, registry, "listAgentsByKey", [publicKey, proven, 0n, PAGE_SIZE]);
  const [owned, ...listings] = await Promise.all([
    agentIdsOf(client, { registry, owner }),
    listing(true),
    listing(false),
  ]);
  // The key's listings only save reads. Anyone can fill them, and then each of the owner's agents is read.
  const isCrowded = listings.some(([, total]) => total > PAGE_SIZE);
  const listed = new Set(listings.flatMap(([agentIds]) => agentIds));
  for (const agentId of owned.filter((id) => isCrowded || listed.has(id))) {
    const agent = await getAgent(client, { registry, agentId });
    if (agent.active && holdsEd25519Key(agent, publicKey)) return agent;
  }
  return undefined;
}

/** The type matters: anyone can declare the same 32 bytes as an X25519 key. */
export function holdsEd25519Key({ keys }: RegisteredAgent, publicKey: Hex): boolean {
  return keys.some((key) => key.type === "ed25519" && key.trusted && key.publicKey === publicKey.toLowerCase());
}

/** The owner's agents, active or not, with this DID or else this name. Names are looked for among the newest `limit`. */
export async function findAgentsCalled(
  client: Client,
  { name, ...parameters }: OwnerParameters & { name: string; limit?: number },
): Promise<RegisteredAgent[]> {
  if (!name.startsWith("did:")) return (await agentsOf(client, parameters)).filter((agent) => agent.name === name);
  const agent = await findAgent(client, { registry: parameters.registry, did: name });
  return agent?.owner.toLowerCase() === parameters.owner.toLowerCase() ? [agent] : [];
}

/** All of an owner's agents, or the newest `limit`. */
export async function agentsOf(
  client: Client,
  { registry, owner, limit }: OwnerParameters & { limit?: number },
): Promise<RegisteredAgent[]> {
  const agentIds = await agentIdsOf(client, { registry, owner });
  return mapFewAtOnce(limit ? agentIds.slice(-limit) : agentIds, (agentId) => getAgent(client, { registry, agentId }));
}

async function agentIdsOf(client: Client, { registry, owner }: OwnerParameters): Promise<Hex[]> {
  const all: Hex[] = [];
  for (let offset = 0n; ; offset += PAGE_SIZE) {
    const [agentIds, total] = await readRegistry(client, registry, "listAgentsByOwner", [owner, offset, PAGE_SIZE]);
    all.push(...agentIds);
    if (offset + PAGE_SIZE >= total) return all;
  }
}
