import { type Address, type Client, type ContractFunctionReturnType, type Hex, hexToBytes, keccak256 } from "viem";
import { verifyEd25519 } from "../core/ed25519.js";
import { inputError, ProcuraError } from "../core/errors.js";
import { parseHex } from "../core/hex.js";
import type { sageRegistryAbi } from "../generated/abis/SageRegistry.js";
import { decodeCapabilities } from "./capabilities.js";
import { chainIdOf, type RegistryParameters, readRegistry } from "./contract.js";
import { ecdsaAddress, isSameKey, KEY_TYPES, type KeyType, keyId } from "./keys.js";
import { keyChallenge, type ProveKeyParameters } from "./proofs.js";

/** In the order of the contract's `Verification`. */
const VERIFICATIONS = ["declared", "approved", "proven"] as const;
const DEFAULT_PAGE_SIZE = 50;
const MAX_PAGE_SIZE = 200;
/** How many agents are read at once. Public nodes refuse large bursts. */
const PARALLEL_READS = 10;

export type RegisteredKey = {
  /** The first 8 bytes of the key, in hex. */
  id: string;
  type: KeyType;
  /** As it was registered. */
  publicKey: Hex;
  keyHash: Hex;
  /** For an ECDSA key. */
  address?: Address;
  verification: (typeof VERIFICATIONS)[number];
  registeredAt: number;
  revoked: boolean;
  /** Use a key only if this holds: it is not revoked and, if it was merely approved, its signature checks out. */
  trusted: boolean;
};

export type RegisteredAgent = {
  agentId: Hex;
  did: string;
  owner: Address;
  name: string;
  description: string;
  endpoint: string;
  capabilities: string[];
  /** The capabilities as they are on chain. */
  capabilitiesText: string;
  registeredAt: number;
  updatedAt: number;
  /** Not deactivated, and no key is revoked. */
  active: boolean;
  /** Switched off by its owner. */
  deactivated: boolean;
  keys: RegisteredKey[];
};

export type AgentParameters = RegistryParameters & ({ did: string } | { agentId: Hex });

export type PageParameters = RegistryParameters & {
  offset?: number;
  /** 1 to 200. Defaults to 50. */
  limit?: number;
};

export type AgentPage = {
  /** Oldest first, inactive ones included. */
  agents: RegisteredAgent[];
  /** The `offset` of the next page, unless this is the last. */
  next?: number;
};

type StoredKey = ContractFunctionReturnType<typeof sageRegistryAbi, "view", "getAgentWithKeys">["keys"][number];

/** An agent by DID or id, active or not. Throws `AGENT_NOT_FOUND`. */
export async function getAgent(client: Client, parameters: AgentParameters): Promise<RegisteredAgent> {
  const { registry } = parameters;
  const agentId =
    "did" in parameters
      ? await readRegistry(client, registry, "agentIdOf", [parameters.did])
      : parseHex(parameters.agentId, "the agent's id", 32);
  const { keys, capabilities, ...agent } = await readRegistry(client, registry, "getAgentWithKeys", [agentId]);
  const context = { chainId: await chainIdOf(client), registry, owner: agent.owner };
  return {
    agentId,
    ...agent,
    capabilities: decodeCapabilities(capabilities),
    capabilitiesText: capabilities,
    keys: keys.map((key) => toRegisteredKey(key, context)),
  };
}

/** `getAgent`, with `undefined` for an agent that is not registered. */
export async function findAgent(client: Client, parameters: AgentParameters): Promise<RegisteredAgent | undefined> {
  try {
    return await getAgent(client, parameters);
  } catch (error) {
    if (error instanceof ProcuraError && error.code === "AGENT_NOT_FOUND") return undefined;
    throw error;
  }
}

export function getAgentsByOwner(client: Client, parameters: PageParameters & { owner: Address }): Promise<AgentPage> {
  const { registry, owner } = parameters;
  return readPage(client, parameters, (range) =>
    readRegistry(client, registry, "listAgentsByOwner", [owner, ...range]),
  );
}

export type GetAgentsByKeyParameters = PageParameters & {
  publicKey: Hex;
  /**
   * How the agents list the key; `proven` by default. An `approved` listing counts only with a good signature. Anyone
   * can list any 32 bytes as `declared`.
   */
  verification?: RegisteredKey["verification"];
};

/** The agents that list a key. Several can, even of different owners: check `owner` and `active`. */
export async function getAgentsByKey(client: Client, parameters: GetAgentsByKeyParameters): Promise<AgentPage> {
  const { registry, verification = "proven" } = parameters;
  const publicKey = parseHex(parameters.publicKey, "the public key");
  const page = await readPage(client, parameters, (range) =>
    readRegistry(client, registry, "listAgentsByKey", [publicKey, verification === "proven", ...range]),
  );
  const holdsKey = ({ keys }: RegisteredAgent): boolean =>
    keys.some(
      (key) =>
        isSameKey(key.publicKey, publicKey) &&
        key.verification === verification &&
        (key.trusted || verification !== "approved"),
    );
  return { ...page, agents: page.agents.filter(holdsKey) };
}

async function readPage(
  client: Client,
  { registry, offset = 0, limit = DEFAULT_PAGE_SIZE }: PageParameters,
  list: (range: [offset: bigint, limit: bigint]) => Promise<readonly [readonly Hex[], bigint]>,
): Promise<AgentPage> {
  if (!Number.isSafeInteger(offset) || offset < 0 || !Number.isInteger(limit) || limit < 1 || limit > MAX_PAGE_SIZE) {
    throw inputError("PAGE_INVALID", `offset is a whole number from 0, and limit one from 1 to ${MAX_PAGE_SIZE}`);
  }
  const [agentIds, total] = await list([BigInt(offset), BigInt(limit)]);
  const agents: RegisteredAgent[] = [];
  for (let start = 0; start < agentIds.length; start += PARALLEL_READS) {
    const batch = agentIds.slice(start, start + PARALLEL_READS);
    agents.push(...(await Promise.all(batch.map((agentId) => getAgent(client, { registry, agentId })))));
  }
  return offset + limit < total ? { agents, next: offset + limit } : { agents };
}

function toRegisteredKey(stored: StoredKey, context: Omit<ProveKeyParameters, "key">): RegisteredKey {
  const { keyData: publicKey, registeredAt, revoked, signature } = stored;
  const type = KEY_TYPES[stored.keyType] as KeyType;
  const verification = VERIFICATIONS[stored.verification] as RegisteredKey["verification"];
  const signatureHolds = (): boolean => {
    const challenge = keyChallenge({ ...context, key: { type, publicKey } });
    return verifyEd25519(hexToBytes(publicKey), hexToBytes(challenge), hexToBytes(signature));
  };
  return {
    id: keyId(publicKey),
    type,
    publicKey,
    keyHash: keccak256(publicKey),
    ...(type === "ecdsa" && { address: ecdsaAddress(publicKey) }),
    verification,
    registeredAt,
    revoked,
    trusted: !revoked && (verification !== "approved" || signatureHolds()),
  };
}
