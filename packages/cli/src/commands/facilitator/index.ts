import { setFlagsFromString } from "node:v8";
import { type Command, Option } from "commander";
import type { Context } from "../../context.js";
import { examples } from "../../help.js";
import {
  databaseOption,
  deploymentOption,
  loadSigner,
  openDeployment,
  type PasswordOptions,
  passwordOption,
  rpcOption,
  rpcUrl,
  signerOption,
  withDatabase,
} from "../../options/index.js";
import { readConfigFile, type SharedOptions } from "./config-file.js";
import { givenSettings, settingOptions } from "./settings.js";

const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;
const DEFAULT_PORT = 4020;

type Flags = SharedOptions &
  PasswordOptions &
  Parameters<typeof givenSettings>[1] & { config?: string; logLevel: (typeof LOG_LEVELS)[number] };

export function facilitatorCommands(program: Command, context: Context): void {
  const command = program
    .command("facilitator")
    .description("verify and settle x402 payments for sellers")
    .option("--config <file>", "settings as JSON; environment variables override it, and flags override both")
    .addOption(rpcOption())
    .addOption(deploymentOption())
    .addOption(signerOption("relayer's"))
    .addOption(passwordOption())
    .addOption(databaseOption())
    .addOption(new Option("--log-level <level>", "the least level to log").choices(LOG_LEVELS).default("info"));
  for (const option of settingOptions()) command.addOption(option);
  command
    .addHelpText(
      "after",
      "\nEach setting has a variable too: --batch-size is PROCURA_FACILITATOR_BATCH_SIZE.\n" +
        "API keys have no flag: use PROCURA_FACILITATOR_API_KEYS or the file.",
    )
    .addHelpText(
      "after",
      examples("procura facilitator --signer keystore:relayer.json", "procura facilitator --config facilitator.json"),
    )
    .action((flags: Flags) => serve(context, flags));
}

async function serve(context: Context, flags: Flags): Promise<void> {
  const { parseFacilitatorSettings, startFacilitator } = await import("@procura/services/facilitator");
  const { createLogger } = await import("@procura/services/http");
  const file = flags.config === undefined ? undefined : await readConfigFile(context, flags.config);
  const settings = parseFacilitatorSettings({
    port: DEFAULT_PORT,
    ...file?.settings,
    ...givenSettings(context, flags),
  });
  // On a large machine V8 lets garbage grow to three times the live heap before it collects any.
  setFlagsFromString("--heap-growing-percent=50");
  const options = { ...file?.shared, ...flags };
  const logger = createLogger({ level: flags.logLevel, destination: context.io.stderr });
  const account = await loadSigner(context, options);
  const { deployment } = await openDeployment(context, options);

  await withDatabase(context, options, async (database) => {
    const connections = { rpcUrl: rpcUrl(context, options), account, deployment, database, logger };
    const facilitator = await startFacilitator({ ...settings, ...connections });
    const { url, relayer } = facilitator;
    context.print({ url, relayer }, `Facilitator with relayer ${relayer} listening on ${url}`);
    await context.untilStopped();
    await facilitator.close();
  });
}
