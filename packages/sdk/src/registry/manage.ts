import { type Hex, parseEventLogs, type TransactionReceipt, zeroAddress } from "viem";
import { inputError, ProcuraError } from "../core/errors.js";
import { parseHex } from "../core/hex.js";
import type { SigningClient } from "../core/transaction.js";
import { sageRegistryAbi } from "../generated/abis/SageRegistry.js";
import { encodeCapabilities } from "./capabilities.js";
import { chainIdOf, encodeCall, type RegistryParameters, writeRegistry } from "./contract.js";
import { isSameKey, type KeyInput } from "./keys.js";
import { type AgentParameters, getAgent, type RegisteredAgent } from "./lookup.js";
import { signRevocation } from "./proofs.js";
import { type AgentMetadata, proveOwnedKey } from "./register.js";

export type ListedKeyParameters = AgentParameters & {
  /** One of the agent's keys: its id, its hash, or the public key in either spelling. */
  key: string;
};

export type KeyRevocation = {
  /** Whose agents can never use the key again. */
  scope: "everyone" | "owner";
  receipt: TransactionReceipt;
};

/** Changes the fields that are given and keeps the rest. */
export function updateAgent(
  client: SigningClient,
  parameters: AgentParameters & Partial<AgentMetadata>,
): Promise<TransactionReceipt> {
  return changeAgent(client, parameters, (agent) => {
    const { name = agent.name, description = agent.description, endpoint = agent.endpoint } = parameters;
    const capabilities = encodeCapabilities(parameters.capabilities ?? agent.capabilitiesText);
    return encodeCall("updateAgent", [agent.agentId, name, description, endpoint, capabilities]);
  });
}

export function deactivateAgent(client: SigningClient, parameters: AgentParameters): Promise<TransactionReceipt> {
  return changeAgent(client, parameters, ({ agentId }) => encodeCall("deactivateAgent", [agentId]));
}

export function reactivateAgent(client: SigningClient, parameters: AgentParameters): Promise<TransactionReceipt> {
  return changeAgent(client, parameters, ({ agentId }) => encodeCall("reactivateAgent", [agentId]));
}

export function addKey(
  client: SigningClient,
  parameters: AgentParameters & { newKey: KeyInput },
): Promise<TransactionReceipt> {
  return changeAgent(client, parameters, async ({ agentId }) =>
    encodeCall("addKey", [agentId, await proveOwnedKey(client, parameters.registry, parameters.newKey)]),
  );
}

/** Replaces `key` in one transaction. Rotating a revoked key out makes the agent active again. */
export function rotateKey(
  client: SigningClient,
  parameters: ListedKeyParameters & { newKey: KeyInput },
): Promise<TransactionReceipt> {
  return changeAgent(client, parameters, async (agent) => {
    const { keyHash } = listedKey(agent, parameters.key);
    const proof = await proveOwnedKey(client, parameters.registry, parameters.newKey);
    return encodeCall("rotateKey", [agent.agentId, keyHash, proof]);
  });
}

/** Takes a key off one agent. If the key has leaked, use `revokeKey`. */
export function removeKey(client: SigningClient, parameters: ListedKeyParameters): Promise<TransactionReceipt> {
  return changeAgent(client, parameters, (agent) =>
    encodeCall("removeKey", [agent.agentId, listedKey(agent, parameters.key).keyHash]),
  );
}

/**
 * Revokes a key for good, as an agent's owner. That covers everyone's agents if the key was first proven for this
 * owner, and otherwise this owner's alone.
 */
export async function revokeKey(client: SigningClient, parameters: ListedKeyParameters): Promise<KeyRevocation> {
  const receipt = await changeAgent(client, parameters, (agent) =>
    encodeCall("revokeKey", [agent.agentId, listedKey(agent, parameters.key).keyHash]),
  );
  const [event] = parseEventLogs({ abi: sageRegistryAbi, eventName: "KeyRevoked", logs: receipt.logs });
  return { scope: event?.args.owner === zeroAddress ? "everyone" : "owner", receipt };
}

/** Revokes a signing key for everyone, as its holder. The client's account only pays for the gas. */
export async function revokeKeyBySignature(
  client: SigningClient,
  { registry, key }: RegistryParameters & { key: KeyInput },
): Promise<KeyRevocation> {
  const revocation = await signRevocation({ chainId: await chainIdOf(client), registry }, key);
  const receipt = await writeRegistry(client, registry, encodeCall("revokeKeyBySignature", [revocation]));
  return { scope: "everyone", receipt };
}

export type ApproveEd25519KeysParameters = RegistryParameters & {
  publicKeys: readonly Hex[];
  /** Evidence to log, one for each key. The contract does not check it. */
  proofs?: readonly Hex[];
};

/** For the administrator: lets these keys be listed with `approved: true`. */
export async function approveEd25519Keys(
  client: SigningClient,
  { registry, publicKeys, proofs }: ApproveEd25519KeysParameters,
): Promise<TransactionReceipt> {
  const keys = publicKeys.map((key, at) => parseHex(key, `Ed25519 key ${at + 1}`, 32));
  const evidence = proofs?.map((proof, at) => parseHex(proof, `proof ${at + 1}`));
  const data = evidence
    ? encodeCall("approveEd25519KeysWithProof", [keys, evidence])
    : encodeCall("approveEd25519Keys", [keys]);
  return writeRegistry(client, registry, data);
}

/** The one key of the agent's that `reference` names. */
export function listedKey({ did, keys }: RegisteredAgent, reference: string): RegisteredAgent["keys"][number] {
  const hex = parseHex(reference, "the key");
  const named = keys.filter((key) => key.keyHash === hex || key.id === hex.slice(2) || isSameKey(key.publicKey, hex));
  if (named.length > 1) throw inputError("KEY_AMBIGUOUS", "several of the agent's keys match; give the key's hash");
  if (named[0] !== undefined) return named[0];
  const listed = keys.map(({ id, type }) => `${id} (${type})`).join(", ");
  throw new ProcuraError("KEY_NOT_FOUND", `${did} does not list that key; it has ${listed}`);
}

async function changeAgent(
  client: SigningClient,
  parameters: AgentParameters,
  encode: (agent: RegisteredAgent) => Hex | Promise<Hex>,
): Promise<TransactionReceipt> {
  return writeRegistry(client, parameters.registry, await encode(await getAgent(client, parameters)));
}
