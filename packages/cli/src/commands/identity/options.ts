import type { SessionProfile } from "@procura/sdk/identity";
import { inputError, systemClock, validate } from "@procura/sdk/internal/light";
import type { Agent, Peer, RotationOptions } from "@procura/services/agent";
import type { Database } from "@procura/services/store";
import { type Command, Option } from "commander";
import type { Address, Client } from "viem";
import type { Context } from "../../context.js";
import {
  connect,
  type DatabaseOptions,
  type DeploymentOptions,
  databaseOption,
  deploymentOption,
  hasRecord,
  loadSigner,
  openDeployment,
  parseAddress,
  parseBigInteger,
  parsedOption,
  passwordOption,
  type RpcOptions,
  readPassword,
  type SignerOptions,
  signerOption,
} from "../../options/index.js";

export type NameOptions = { agent?: string; profile?: SessionProfile; nonce?: bigint };
export type ChainCheckOptions = DeploymentOptions & { sessionNonces?: Address };
export type AgentOptions = SignerOptions & NameOptions & DatabaseOptions & { keys?: string };

export function withColdSigner(command: Command): Command {
  return command.addOption(signerOption("cold wallet's")).addOption(passwordOption());
}

export function withName(command: Command, nonce = "the delegations' nonce (default: 1)"): Command {
  return command
    .option("--agent <name>", "the agent's name, which the wallet signs")
    .addOption(new Option("--profile <profile>", "polygon signs no name (default: base)").choices(["base", "polygon"]))
    .addOption(parsedOption("--nonce <n>", nonce, parseBigInteger));
}

/** What a command needs to act as the agent: a key file, or a cold signer and a name. */
export function withAgent(command: Command): Command {
  const description = "the key file from `procura identity create`; without it, --signer vouches for new keys";
  const keys = new Option("--keys <file>", description).conflicts(["signer", "agent", "profile", "nonce"]);
  return withName(withColdSigner(command.addOption(keys))).addOption(databaseOption());
}

export function requireName({ agent, profile }: NameOptions, alternative = ""): void {
  if (agent === undefined && profile !== "polygon")
    throw inputError("USAGE", `name the agent with --agent${alternative}`);
}

/** Unlike `rpcOption`, it has no default: identity needs no chain. */
export function optionalRpcOption(): Option {
  return new Option("--rpc <url>", "a chain to ask as well (default: none)");
}

/** Goes with `--rpc`. */
export function withSessionNonces(command: Command): Command {
  const description = "the contract that holds owners' minimum nonces (default: the deployment's)";
  return command
    .addOption(parsedOption("--session-nonces <address>", description, parseAddress))
    .addOption(deploymentOption());
}

/** No chain is asked unless a flag names one. Minimum nonces are read wherever their contract is known. */
export async function loadChain(
  context: Context,
  options: ChainCheckOptions,
): Promise<{ client?: Client; sessionNonces?: Address }> {
  const { rpc, deployment, sessionNonces } = options;
  if ((rpc ?? deployment ?? sessionNonces) === undefined) return {};
  const client = await connect(context, options);
  if (sessionNonces !== undefined) return { client, sessionNonces };
  if (hasRecord(context, options, client.chain.id)) {
    return { client, sessionNonces: (await openDeployment(context, options)).deployment.contracts.SessionNonces };
  }
  context.progress("There is no deployment record for this chain, so no published minimum nonce is checked.");
  return { client };
}

/** For commands that ask a contract wallet about a signature, and nothing more. */
export async function loadClient(context: Context, { rpc }: RpcOptions): Promise<Client | undefined> {
  return rpc === undefined ? undefined : connect(context, { rpc });
}

export function peersOption(): Option {
  return new Option("--peers <file>", "who is heard, on what proof, and where they are");
}

export async function readPeers(context: Context, file: string | undefined): Promise<Peer[]> {
  if (file === undefined) return [];
  const { readJsonFile } = await import("@procura/services/internal/files");
  const { z } = await import("zod");
  const schema = z.strictObject({
    version: z.literal(1, "this release reads only version 1").optional(),
    peers: z.array(z.custom<Peer>()),
  });
  return validate(schema, await readJsonFile(file, { stdin: context.io.stdin }), "the peers file", "PEER_INVALID")
    .peers;
}

export async function loadKeys(context: Context, options: AgentOptions, database: Database): Promise<RotationOptions> {
  const { keys, agent, profile, nonce } = options;
  if (keys !== undefined) {
    const { readSchedule } = await import("@procura/services/agent");
    return { schedule: await readSchedule(keys, () => readPassword(context, options)), database };
  }
  requireName(options, ", or give its key file with --keys");
  return { signer: await loadSigner(context, options), agent, profile, nonce };
}

/** The agent, for a command that ends soon. It uses up none of a schedule's spare keys. */
export async function loadAgent(
  context: Context,
  options: AgentOptions & ChainCheckOptions,
  database: Database,
  peers: readonly Peer[] = [],
): Promise<Agent> {
  const { createAgent, scheduledIdentity } = await import("@procura/services/agent");
  const { createIdentity } = await import("@procura/sdk/identity");
  const keys = await loadKeys(context, options, database);
  const identity = await ("schedule" in keys
    ? scheduledIdentity(keys.schedule)
    : createIdentity(keys.signer, { ...keys, validUntil: systemClock() + 3600 }));
  return createAgent({ identity, database, peers, ...(await loadChain(context, options)) });
}
