import type { Address, Client, Hex, TransactionReceipt } from "viem";
import type { SigningClient } from "../core/transaction.js";
import { encodeCapabilities } from "./capabilities.js";
import { chainIdOf, encodeCall, type RegistryParameters, readRegistry, writeRegistry } from "./contract.js";
import { type AgentKeys, generateAgentKeys, type KeyInput } from "./keys.js";
import { findAgent } from "./lookup.js";
import { type KeyRegistration, proveKey } from "./proofs.js";

export type AgentMetadata = {
  /** 1 to 128 bytes. */
  name: string;
  /** Up to 1,024 bytes. */
  description?: string;
  /** Up to 512 bytes. */
  endpoint?: string;
  /** Names, which are stored as a JSON array, or the exact text to store. Up to 2,048 bytes. */
  capabilities?: readonly string[] | string;
};

type Keys = AgentKeys | readonly KeyInput[];

export type RegisterAgentParameters<K extends Keys = AgentKeys> = RegistryParameters &
  AgentMetadata & {
    /** Defaults to the owner's next free `did:sage:ethereum:<address>[:<n>]`. */
    did?: string;
    /** Defaults to one new key of each type. */
    keys?: K;
  };

export type RegisterAgentResult<K extends Keys = AgentKeys> = {
  agentId: Hex;
  did: string;
  /** The keys that were given, or the new ones: store those, for there is no other copy. */
  keys: K;
  receipt: TransactionReceipt;
};

/** The DID that only `owner` can register. An owner's further agents are numbered from 1. */
export function agentDid(owner: Address, number = 0): string {
  return `did:sage:ethereum:${owner.toLowerCase()}${number === 0 ? "" : `:${number}`}`;
}

/**
 * Registers an agent of the client's account, with a proof of each signing key.
 *
 * @example
 * const { did, keys } = await registerAgent(client, { registry, name: "scout", endpoint: "https://scout.example" });
 */
export async function registerAgent<K extends Keys = AgentKeys>(
  client: SigningClient,
  parameters: RegisterAgentParameters<K>,
): Promise<RegisterAgentResult<K>> {
  const { registry, keys = generateAgentKeys() as K } = parameters;
  const did = parameters.did ?? (await nextFreeDid(client, registry, client.account.address));
  const agentId = await readRegistry(client, registry, "agentIdOf", [did]);
  const data = await encodeRegistration(client, { ...parameters, did, keys: Object.values(keys) });
  return { agentId, did, keys, receipt: await writeRegistry(client, registry, data) };
}

export async function encodeRegistration(
  client: SigningClient,
  parameters: RegistryParameters & AgentMetadata & { did: string; keys: readonly KeyInput[] },
): Promise<Hex> {
  const { registry, did, name = "", description = "", endpoint = "", capabilities = [] } = parameters;
  const proofs: KeyRegistration[] = [];
  // One at a time, because a wallet shows one request at a time.
  for (const key of parameters.keys) proofs.push(await proveOwnedKey(client, registry, key));
  const texts = [did, name, description, endpoint, encodeCapabilities(capabilities)] as const;
  return encodeCall("registerAgentWithKeys", [...texts, proofs]);
}

export async function proveOwnedKey(client: SigningClient, registry: Address, key: KeyInput): Promise<KeyRegistration> {
  return proveKey({ chainId: await chainIdOf(client), registry, owner: client.account.address, key });
}

async function nextFreeDid(client: Client, registry: Address, owner: Address): Promise<string> {
  const isFree = async (number: number): Promise<boolean> =>
    (await findAgent(client, { registry, did: agentDid(owner, number) })) === undefined;
  if (await isFree(0)) return agentDid(owner);
  const [, total] = await readRegistry(client, registry, "listAgentsByOwner", [owner, 0n, 0n]);
  let number = Number(total);
  while (!(await isFree(number))) number++;
  return agentDid(owner, number);
}
