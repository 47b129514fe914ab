import { inputError, ProcuraError } from "@procura/sdk/internal/light";
import type { GatewayPolicy } from "@procura/services/gateway";
import type { Command } from "commander";
import type { Hex } from "viem";
import type { Context } from "../context.js";
import { examples } from "../help.js";
import {
  type DatabaseOptions,
  type DeploymentOptions,
  databaseOption,
  deploymentOption,
  type Ed25519KeyOptions,
  ed25519KeyOption,
  loadEd25519Key,
  openDeployment,
  openSponsor,
  openWallet,
  parsedOption,
  parseHash,
  passwordOption,
  rpcOption,
  type ServerOptions,
  type SponsorOptions,
  signerOption,
  sponsorOption,
  withDatabase,
  withServerOptions,
} from "../options/index.js";

type GatewayOptions = Ed25519KeyOptions &
  DatabaseOptions &
  DeploymentOptions &
  ServerOptions &
  SponsorOptions & { policy?: string; budget?: Hex };

export function gatewayCommands(program: Command, context: Context): void {
  const gateway = program
    .command("gateway")
    .description("serve A1 capability negotiation, authorization and revocation")
    .addOption(ed25519KeyOption("the gateway's"))
    .addOption(passwordOption())
    .option("--policy <file>", "who may get which capabilities for how long (default: nobody gets anything)")
    .addOption(parsedOption("--budget <hash>", "the gateway's own budget, from which rules hand out parts", parseHash))
    .addOption(signerOption("budget's"))
    .addOption(sponsorOption())
    .addOption(deploymentOption())
    .addOption(rpcOption())
    .addOption(databaseOption());
  withServerOptions(gateway, 8080)
    .addHelpText(
      "after",
      examples(
        "procura gateway --key gateway.json --policy policy.json",
        'procura gateway --key gateway.json --policy policy.json --budget "$BUDGET" --sponsor env:SPONSOR_KEY',
      ),
    )
    .action((options: GatewayOptions) => serve(context, options));
}

async function serve(context: Context, options: GatewayOptions): Promise<void> {
  const { createGateway } = await import("@procura/services/gateway");
  const { createLogger, listen } = await import("@procura/services/http");
  const { host, port, publicUrl, rateLimit: perSecond, trustedProxies } = options;
  const policy = await readPolicy(context, options);
  const signer = await loadEd25519Key(context, options);
  const logger = createLogger({ destination: context.io.stderr });

  await withDatabase(context, options, async (database) => {
    const rateLimit = { perSecond, trustedProxies };
    const gateway = await createGateway({ signer, database, policy, publicUrl, rateLimit, logger });
    try {
      const listener = await listen(gateway, { host, port });
      context.print({ url: listener.url, did: gateway.did }, `Gateway ${gateway.did} listening on ${listener.url}`);
      await context.untilStopped();
      await listener.close();
    } finally {
      await gateway.close();
    }
  });
}

async function readPolicy(context: Context, options: GatewayOptions): Promise<GatewayPolicy> {
  const { policy: name, budget } = options;
  if (budget === undefined && (options.signer ?? options.sponsor) !== undefined) {
    throw inputError("USAGE", "--signer and --sponsor need --budget");
  }
  const { openPolicy, parsePolicy } = await import("@procura/services/gateway");
  const document = await readDocument(context, name);
  if (budget === undefined && !namesAnOwner(document)) return parsePolicy(document, name);

  const connection = await openDeployment(context, options);
  const funding = budget && {
    budget,
    wallet: await openWallet(context, connection, options),
    sponsor: await openSponsor(context, connection, options),
  };
  const sender = (funding?.sponsor ?? funding?.wallet)?.account;
  if (sender && (await connection.client.getBalance(sender)) === 0n) {
    const message = `${sender.address} has no ETH to set budgets up and revoke them; send it some, or give a --sponsor`;
    throw new ProcuraError("NO_GAS", message);
  }
  return openPolicy(document, { ...connection, funding, name });
}

async function readDocument(context: Context, file?: string): Promise<unknown> {
  if (file === undefined) {
    context.progress("No --policy was given, so every request for a certificate will be refused.");
    return { version: 1, rules: [] };
  }
  const { readJsonFile } = await import("@procura/services/internal/files");
  return readJsonFile(file, { stdin: context.io.stdin });
}

/** Only then is a node needed. The document is not validated yet. */
function namesAnOwner(document: unknown): boolean {
  const rules = (document as { rules?: unknown } | null)?.rules;
  return Array.isArray(rules) && rules.some((rule) => rule?.owner !== undefined);
}
