import { inputError, quote } from "@procura/sdk/internal/light";
import { type Command, Option } from "commander";
import type { Address, Hex } from "viem";
import type { Context } from "../../context.js";
import { examples } from "../../help.js";
import {
  type ConfirmOptions,
  type DeploymentOptions,
  NETWORKS,
  parseAddress,
  parsedOption,
  parseHash,
  type SignerOptions,
  signing,
  yesOption,
} from "../../options/index.js";

export type DeployOptions = DeploymentOptions &
  SignerOptions &
  ConfirmOptions & { network: number; administrator?: Address; salt?: Hex; dryRun?: boolean; check?: boolean };

const NAMES = Object.keys(NETWORKS).join(", ");

export function deployCommand(program: Command, context: Context): void {
  const network = parsedOption(
    "--network <name>",
    `the chain that the node must be on: ${NAMES} or an id`,
    parseNetwork,
  );
  const administrator = "who may pause SageRegistry and approve keys (default: as in an earlier run, or the deployer)";
  const command = program
    .command("deploy")
    .description("deploy the contracts that are missing, and write the deployment record")
    .addOption(network.default(NETWORKS.localhost, "localhost"))
    .addOption(parsedOption("--administrator <address>", administrator, parseAddress))
    .addOption(parsedOption("--salt <hex>", "32 bytes, for a separate set of contracts", parseHash))
    .option("--dry-run", "check the chain and print the cost, but send and write nothing")
    .addOption(
      new Option("--check", "only compare the record with the chain").conflicts(["dryRun", "administrator", "salt"]),
    )
    .addOption(yesOption());
  signing(command, "deployer's")
    .addHelpText(
      "after",
      examples(
        'procura deploy --network baseSepolia --rpc "$URL" --signer keystore:deployer.json --dry-run',
        'procura deploy --network baseSepolia --rpc "$URL" --check',
      ),
    )
    .action(async (options: DeployOptions) => (await import("./run.js")).runDeploy(context, options));
}

function parseNetwork(text: string, name: string): number {
  const wanted = text.trim().toLowerCase().replace(/[-_ ]/g, "");
  const known = Object.entries(NETWORKS).find(([network]) => network.toLowerCase() === wanted);
  if (known !== undefined) return known[1];
  if (/^[1-9]\d{0,14}$/.test(text.trim())) return Number(text);
  throw inputError("NETWORK_UNKNOWN", `${name} ${quote(text)} must be a chain id or one of ${NAMES}`);
}
