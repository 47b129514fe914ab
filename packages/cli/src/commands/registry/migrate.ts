import type { MigrationOutcome } from "@procura/sdk/registry";
import type { Command } from "commander";
import type { Address } from "viem";
import type { Context } from "../../context.js";
import { examples } from "../../help.js";
import { parseAddress, parsedOption, repeatedOption } from "../../options/index.js";
import { KEY_SOURCE, KeyFiles } from "./key-files.js";
import { openWriter, type WriteOptions, writing } from "./session.js";

type MigrateOptions = WriteOptions & { from: Address; key?: string[]; dryRun?: boolean };

const WORDS = {
  migrated: "migrated",
  ready: "would be migrated",
  present: "is here already",
  inactive: "is inactive, and was left behind",
  blocked: "is blocked",
};

export function migrateCommand(group: Command, context: Context): void {
  writing(group.command("migrate"))
    .description("copy an owner's agents from an older single-key registry; safe to run again")
    .addOption(parsedOption("--from <address>", "the older registry", parseAddress).makeOptionMandatory())
    .addOption(repeatedOption("--key <source>", `an agent's key, unless it is the owner's: ${KEY_SOURCE}`))
    .option("--dry-run", "simulate each registration and send nothing")
    .addHelpText("after", examples('procura registry migrate --from "$OLD_REGISTRY" --key agent.json --dry-run'))
    .action(async (options: MigrateOptions) => {
      const { sdk, client, registry } = await openWriter(context, options);
      const outcomes = await sdk.migrateAgents(client, {
        registry,
        source: options.from,
        keys: await new KeyFiles(context, options).openAll(options.key ?? []),
        dryRun: options.dryRun,
        onProgress: ({ did, status }, done, total) => context.progress(`${done} of ${total}: ${did} ${status}`),
      });
      const none = `${client.account.address} has no agents in ${options.from}.`;
      context.print({ outcomes }, outcomes.length > 0 ? outcomes.map(describeOutcome) : none);
      if (outcomes.some(({ status }) => status === "blocked")) context.exitCode = 1;
    });
}

function describeOutcome(outcome: MigrationOutcome): string {
  const reason = outcome.status === "blocked" ? `: ${outcome.reason} [${outcome.code}]` : "";
  return `${outcome.did} ${WORDS[outcome.status]}${reason}`;
}
