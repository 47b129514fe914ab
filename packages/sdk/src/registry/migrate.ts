import { type Address, type ContractFunctionReturnType, concat, type Hex, isAddressEqual, size } from "viem";
import { signMessage } from "viem/actions";
import { inputError, ProcuraError } from "../core/errors.js";
import type { SigningClient } from "../core/transaction.js";
import type { sageRegistryAbi } from "../generated/abis/SageRegistry.js";
import { type RegistryParameters, readRegistry, simulateWrite, writeRegistry } from "./contract.js";
import { ecdsaAddress, isSameKey, type KeyInput, keyId } from "./keys.js";
import { findAgent } from "./lookup.js";
import { encodeRegistration } from "./register.js";

export type MigrateAgentsParameters = RegistryParameters & {
  /** The older registry. It needs `getAgentsByOwner(address)` and the single-key `getAgent(bytes32)`. */
  source: Address;
  /** The agents' keys, which must sign anew. The owner's own key need not be among them. */
  keys?: readonly KeyInput[];
  /** Simulates each registration and sends nothing. */
  dryRun?: boolean;
  onProgress?: (outcome: MigrationOutcome, done: number, total: number) => void;
};

export type MigrationOutcome = { did: string } & (
  | { status: "migrated"; transactionHash: Hex }
  /** `ready` is a dry run's `migrated`. `present` was migrated before. `inactive` is left behind. */
  | { status: "ready" | "present" | "inactive" }
  | { status: "blocked"; code: string; reason: string }
);

type OldAgent = ContractFunctionReturnType<typeof sageRegistryAbi, "view", "getAgent">;

/**
 * Registers the account's agents from an older registry. The chain is the only record of progress, so it can be run
 * again after any interruption. An agent that is refused is reported, and the others go on.
 */
export async function migrateAgents(
  client: SigningClient,
  parameters: MigrateAgentsParameters,
): Promise<MigrationOutcome[]> {
  const { registry, source, onProgress } = parameters;
  if (isAddressEqual(source, registry)) throw inputError("INPUT_INVALID", "the source is the registry itself");
  // Fails on a wrong address now, which would otherwise read as a refusal of every agent.
  await readRegistry(client, registry, "listAgentsByOwner", [client.account.address, 0n, 0n]);
  const oldIds = new Set(await readRegistry(client, source, "getAgentsByOwner", [client.account.address]));
  const outcomes: MigrationOutcome[] = [];
  for (const oldId of oldIds) {
    const agent = await readRegistry(client, source, "getAgent", [oldId]);
    const outcome = await migrateOne(client, agent, parameters).catch((error: unknown): MigrationOutcome => {
      if (!(error instanceof ProcuraError) || error.kind === "unavailable") throw error;
      return { did: agent.did, status: "blocked", code: error.code, reason: error.message };
    });
    outcomes.push(outcome);
    onProgress?.(outcome, outcomes.length, oldIds.size);
  }
  return outcomes;
}

async function migrateOne(
  client: SigningClient,
  agent: OldAgent,
  { registry, keys = [], dryRun }: MigrateAgentsParameters,
): Promise<MigrationOutcome> {
  const { did } = agent;
  // It may be inactive because its key was revoked, and here that key would be good again.
  if (!agent.active) return { did, status: "inactive" };
  requireOwner(client, agent.owner, "NOT_AGENT_OWNER", "the agent now belongs to");
  const existing = await findAgent(client, { registry, did });
  if (existing !== undefined) {
    requireOwner(client, existing.owner, "DID_ALREADY_REGISTERED", "the DID is registered here by");
    return { did, status: "present" };
  }
  const data = await encodeRegistration(client, { ...agent, registry, keys: [signerFor(client, agent, keys)] });
  if (dryRun) {
    await simulateWrite(client, registry, data);
    return { did, status: "ready" };
  }
  const { transactionHash } = await writeRegistry(client, registry, data);
  return { did, status: "migrated", transactionHash };
}

function requireOwner({ account }: SigningClient, owner: Address, code: string, problem: string): void {
  if (!isAddressEqual(owner, account.address)) throw new ProcuraError(code, `${problem} ${owner}`);
}

function signerFor(client: SigningClient, agent: OldAgent, keys: readonly KeyInput[]): KeyInput {
  // Some registries keep an uncompressed key without its leading 0x04.
  const publicKey = size(agent.publicKey) === 64 ? concat(["0x04", agent.publicKey]) : agent.publicKey;
  const given = keys.find((key) => key.type !== "x25519" && isSameKey(key.publicKey, publicKey));
  if (given !== undefined) return { ...given, publicKey };
  if (size(publicKey) !== 32 && isAddressEqual(ecdsaAddress(publicKey), client.account.address)) {
    return { type: "ecdsa", publicKey, sign: (raw) => signMessage(client, { message: { raw } }) };
  }
  throw new ProcuraError("KEY_CANNOT_SIGN", `the agent's key ${keyId(publicKey)} must sign anew, and was not given`);
}
