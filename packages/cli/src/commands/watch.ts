import { dirname } from "node:path";
import { inputError, terminalSafe } from "@procura/sdk/internal/light";
import type { Alert, WatchConfig, Watchtower } from "@procura/services/watchtower";
import type { Command } from "commander";
import type { Context } from "../context.js";
import { examples } from "../help.js";
import {
  type DatabaseOptions,
  type DeploymentOptions,
  databaseOption,
  deploymentOption,
  loadSigner,
  openDeployment,
  passwordOption,
  rpcOption,
  type SignerOptions,
  signerOption,
  withAccount,
  withDatabase,
} from "../options/index.js";

type WatchOptions = DeploymentOptions &
  DatabaseOptions &
  SignerOptions & { config: string; output?: string; once?: boolean };

export function watchCommands(program: Command, context: Context): void {
  program
    .command("watch")
    .description("raise alerts about what owners' agents spend, and revoke automatically")
    .requiredOption("--config <file>", "the owners, rules, webhook and revocations")
    .option("--output <file>", "append the alerts to this file as JSON lines (default: standard output)")
    .option("--once", "catch up with the chain, deliver and exit")
    .addOption(databaseOption())
    .addOption(signerOption("relayer's"))
    .addOption(passwordOption())
    .addOption(deploymentOption())
    .addOption(rpcOption())
    .addHelpText("after", "\nA webhook's secret is read from PROCURA_WEBHOOK_SECRET. Only autoRevoke needs a relayer.")
    .addHelpText("after", examples("procura watch --config watch.json --output alerts.jsonl"))
    .action((options: WatchOptions) => watch(context, options));
}

async function watch(context: Context, options: WatchOptions): Promise<void> {
  if (context.json && options.output === undefined) {
    throw inputError("USAGE", "alerts are JSON lines already, and --json prints one value; drop it or add --output");
  }
  const { openAlertFile, openWatchtower } = await import("@procura/services/watchtower");
  const { createLogger } = await import("@procura/services/http");
  const config = await readConfig(context, options.config);
  const { client, deployment, record } = await openDeployment(context, options);
  const relayer =
    config.autoRevoke.length > 0 ? await withAccount(client, await loadSigner(context, options)) : undefined;
  const print = (alert: Alert): unknown => context.io.stdout.write(`${terminalSafe(JSON.stringify(alert))}\n`);
  const onAlert = options.output === undefined ? print : await openAlertFile(options.output);
  const logger = createLogger({ destination: context.io.stderr });
  const webhookSecret = context.io.env.PROCURA_WEBHOOK_SECRET;

  await withDatabase(context, options, async (database) => {
    const parts = { client, deployment, database, config, onAlert, webhookSecret, relayer, logger };
    const watchtower = await openWatchtower({ ...parts, usdc: record.usdc });
    try {
      await (options.once ? runOnce(context, watchtower) : runUntilStopped(context, watchtower, config));
    } finally {
      await watchtower.close();
    }
  });
}

async function readConfig(context: Context, file: string): Promise<WatchConfig> {
  const { readJsonFile } = await import("@procura/services/internal/files");
  const { parseWatchConfig } = await import("@procura/services/watchtower");
  return parseWatchConfig(await readJsonFile(file, { stdin: context.io.stdin }), { name: file, folder: dirname(file) });
}

async function runOnce(context: Context, watchtower: Watchtower): Promise<void> {
  const round = await watchtower.runOnce();
  const { blockNumber, undelivered, unrevoked } = round;
  context.progress(`Read up to block ${blockNumber}.`);
  if (undelivered > 0) context.progress(`Alerts that the webhook has yet to take: ${undelivered}.`);
  if (unrevoked > 0) context.progress(`Revocations that are due and not in effect: ${unrevoked}.`);
  if (undelivered + unrevoked > 0) context.exitCode = 1;
  context.print(round, []);
}

async function runUntilStopped(context: Context, watchtower: Watchtower, config: WatchConfig): Promise<void> {
  const summary = { owners: config.owners, rules: Object.keys(config.rules), revocations: config.autoRevoke.length };
  watchtower.start();
  context.progress(`Watching ${summary.owners.join(", ")} for ${summary.rules.join(", ")}.`);
  if (summary.revocations > 0) context.progress(`Revocations checked and ready: ${summary.revocations}.`);
  context.print(summary, []);
  await context.untilStopped();
}
