import { inputError, quote } from "@procura/sdk/internal/light";
import type { AgentRevocation } from "@procura/sdk/registry";
import { type Command, Option } from "commander";
import type { Context } from "../../context.js";
import {
  type DeploymentOptions,
  openDeployment,
  openSponsor,
  openWallet,
  parsedOption,
  type SponsorOptions,
} from "../../options/index.js";
import { scanProgress } from "../../progress.js";

export type RevokeAgentOptions = DeploymentOptions & SponsorOptions & { agent?: string; nonce?: bigint };

export function withAgentOptions(command: Command): Command {
  const description = "end this agent's budgets, hot keys and registry entry; give its DID, name or address";
  const nonce = "with --agent: hot keys with a lower nonce end (default: above any count or timestamp)";
  return command
    .addOption(new Option("--agent <agent>", description).conflicts(["all", "clearCode", "save", "send"]))
    .addOption(parsedOption("--nonce <number>", nonce, parseNonce));
}

export async function revokeAgent(context: Context, budgets: string[], options: RevokeAgentOptions): Promise<void> {
  const { agent, nonce: minimumNonce } = options;
  if (agent === undefined) throw inputError("USAGE", "--nonce needs --agent");
  if (budgets.length > 0) throw inputError("USAGE", "give either the budgets' hashes or --agent");
  const registry = await import("@procura/sdk/registry");
  const connection = await openDeployment(context, options);
  const wallet = await openWallet(context, connection, options);
  const sponsor = await openSponsor(context, connection, options);
  const { deployment } = connection;
  context.progress(`Ending the agent ${quote(agent)} of ${wallet.account.address}`);
  const onProgress = scanProgress(context);
  const result = await registry.revokeAgent(wallet, { deployment, agent, sponsor, minimumNonce, onProgress });
  context.print(result, [
    registryLine(result),
    ...budgetLines(result),
    ...hotKeyLines(result),
    ...(result.complete ? [] : ["Not everything is ended. Mend the cause and run this again."]),
  ]);
  if (!result.complete) context.exitCode = 1;
}

function registryLine({ registry }: AgentRevocation): string {
  if (registry === undefined) return "Registry: none of your agents lists this address.";
  const { did, error, transactionHash } = registry;
  if (error) return `Registry: ${did} is NOT deactivated: ${error.message}`;
  return `Registry: ${did} ${transactionHash ? `is deactivated (${transactionHash})` : "was deactivated already"}`;
}

function budgetLines({
  budgets: { addresses, delegationHashes = [], transactionHashes = [], error },
}: AgentRevocation): string[] {
  const hashes = delegationHashes.map((hash) => `          ${hash}`);
  if (error) return [`Budgets:  NOT all revoked, only ${hashes.length}: ${error.message}`, ...hashes];
  if (addresses.length === 0)
    return ["Budgets:  the agent lists no ECDSA key; give --agent the address that it pays with"];
  if (delegationHashes.length === 0) return [`Budgets:  ${addresses.join(", ")} had none left that you pay for`];
  return [
    `Budgets:  ${delegationHashes.length} revoked, with all that was handed on (${transactionHashes.join(", ")})`,
    ...hashes,
  ];
}

function hotKeyLines({ hotKeys }: AgentRevocation): string[] {
  if (hotKeys.length === 0) return ["Hot keys: NOT touched, for want of a name; use procura identity revoke"];
  const lines = hotKeys.map(({ name, error, minimumNonce, transactionHash = "published before" }) =>
    error
      ? `Hot keys: those of ${quote(name)} are NOT revoked: ${error.message}`
      : `Hot keys: those of ${quote(name)} with a nonce below ${minimumNonce} are revoked (${transactionHash})`,
  );
  return [...lines, "          Peers that do not read the chain must be told: procura identity revoke --notify"];
}

function parseNonce(text: string, name: string): bigint {
  if (/^[1-9]\d{0,76}$/.test(text.trim())) return BigInt(text.trim());
  throw inputError("USAGE", `${name} must be a whole number above 0`);
}
