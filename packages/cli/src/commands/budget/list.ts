import type { ListedDelegation } from "@procura/sdk/delegation";
import { type Denomination, inputError } from "@procura/sdk/internal/light";
import type { Command } from "commander";
import type { Address } from "viem";
import type { Context } from "../../context.js";
import { table } from "../../format.js";
import { examples } from "../../help.js";
import {
  type DeploymentOptions,
  type NodeClient,
  onDeployment,
  openDeployment,
  parseAddress,
  parseBigInteger,
  parsedOption,
} from "../../options/index.js";
import { scanProgress } from "../../progress.js";
import { formatExpiry, formatLimit, STATES } from "./format.js";

type ListOptions = DeploymentOptions & { owner?: Address; agent?: Address; all?: boolean; fromBlock?: bigint };

export function listCommand(program: Command, context: Context): void {
  const command = program
    .command("list")
    .description("list the budgets of an owner or an agent, with their sub-budgets")
    .addOption(parsedOption("--owner <address>", "who granted them", parseAddress))
    .addOption(parsedOption("--agent <address>", "who holds them", parseAddress))
    .option("--all", "include the revoked and the expired")
    .addOption(parsedOption("--from-block <number>", "leave out those granted before this block", parseBigInteger));
  onDeployment(command)
    .addHelpText("after", examples('procura list --owner "$OWNER"', 'procura list --agent "$AGENT" --all --json'))
    .action((options: ListOptions) => list(context, options));
}

async function list(context: Context, options: ListOptions): Promise<void> {
  const { owner, agent, all, fromBlock } = options;
  if (owner === undefined && agent === undefined) throw inputError("USAGE", "give --owner, --agent or both");
  const { client, deployment } = await openDeployment(context, options);
  const { listDelegations } = await import("@procura/sdk/delegation");
  const onProgress = scanProgress(context);
  const found = await listDelegations(client, {
    deployment,
    owner,
    agent,
    fromBlock,
    subDelegations: true,
    onProgress,
  });
  const budgets = found.filter(({ status }) => all || (status.state !== "revoked" && status.state !== "expired"));
  const ended = found.length - budgets.length;
  context.print({ budgets }, [
    ...(budgets.length > 0 ? table(await rowsOf(client, budgets)) : ["No budgets."]),
    ...(ended > 0 ? [`--all also lists the ${ended} that ended.`] : []),
  ]);
}

async function rowsOf(client: NodeClient, budgets: readonly ListedDelegation[]): Promise<string[][]> {
  const { getDenomination } = await import("@procura/sdk/internal");
  const denominations = new Map<Address | undefined, Denomination>();
  for (const { token } of budgets.map(({ status }) => status)) {
    if (token && !denominations.has(token)) denominations.set(token, await getDenomination(client, token));
  }
  const rows = budgets.map(({ delegationHash, status }) => [
    delegationHash,
    STATES[status.state],
    formatLimit(status.remainingToday, denominations.get(status.token)),
    formatExpiry(status),
    status.delegate,
    status.owner,
  ]);
  return [["BUDGET", "STATE", "LEFT TODAY", "EXPIRES", "AGENT", "OWNER"], ...rows];
}
