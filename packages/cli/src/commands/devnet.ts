import { existsSync } from "node:fs";
import { rm } from "node:fs/promises";
import { resolve } from "node:path";
import { formatAmount } from "@procura/sdk/internal/light";
import type { DevnetWallet } from "@procura/services/devnet";
import type { Sandbox } from "@procura/services/sandbox";
import type { Command } from "commander";
import type { Address } from "viem";
import type { Context } from "../context.js";
import { table } from "../format.js";
import { examples } from "../help.js";
import {
  deploymentFile,
  integerBetween,
  parseAddress,
  parseDuration,
  parsedOption,
  readRecord,
  repeatedOption,
} from "../options/index.js";

type DevnetOptions = { port: number; blockTime?: number; fund?: Address[]; deployment?: string };
type Accounts = Record<"owner" | "agent" | "seller" | "sponsor", DevnetWallet>;

const CHAIN_ID = 31_337;
const FUNDS = { eth: 100n * 10n ** 18n, usdc: 1_000_000_000n };

export function devnetCommand(program: Command, context: Context): void {
  program
    .command("devnet")
    .description("run a local chain with the contracts, USDC, funded accounts, a facilitator and a paid API")
    .addOption(
      parsedOption("--port <port>", "the node's port, or 0 for a free one", integerBetween(0, 65_535)).default(8545),
    )
    .addOption(
      parsedOption("--block-time <duration>", "the time between blocks (default: mine at once)", parseDuration),
    )
    .addOption(repeatedOption("--fund <address>", "also give this address ETH and USDC", parseAddress))
    .option(
      "--deployment <file>",
      "where to write the record (default: PROCURA_DEPLOYMENT, or deployments/localhost.json)",
    )
    .addHelpText("after", examples("procura devnet", 'procura devnet --port 0 --block-time 2s --fund "$MY_WALLET"'))
    .action((options: DevnetOptions) => runDevnet(context, options));
}

async function runDevnet(context: Context, options: DevnetOptions): Promise<void> {
  const file = deploymentFile(context, options, CHAIN_ID);
  const envFile = `${file.replace(/\.json$/i, "")}.env`;
  // Only the record of an earlier local chain may be replaced.
  if (existsSync(file)) await readRecord(context, options, CHAIN_ID);
  const { startSandbox } = await import("@procura/services/sandbox");
  const { writeDeploymentFile } = await import("@procura/services/files");
  const { writeFileAtomically } = await import("@procura/services/internal/files");

  context.takeStopSignal();
  context.progress("Starting a local chain and deploying the contracts");
  const sandbox = await startSandbox({
    chainId: CHAIN_ID,
    port: options.port,
    blockTime: options.blockTime || undefined,
  });
  const written: string[] = [];
  try {
    const accounts = await createAccounts(sandbox);
    for (const address of options.fund ?? []) await sandbox.fund(address, FUNDS);
    await writeDeploymentFile(file, sandbox.record);
    written.push(file);
    await writeFileAtomically(envFile, shellScript(sandbox, accounts, file), {
      overwrite: existsSync(envFile) && (await isOurs(envFile)),
    });
    written.push(envFile);
    announce(context, sandbox, accounts, { file, envFile });
    await context.untilStopped();
  } finally {
    await sandbox.stop();
    // They describe a chain that is gone.
    for (const path of written) await rm(path, { force: true });
  }
}

async function createAccounts({ createWallet, seller }: Sandbox): Promise<Accounts> {
  const [owner, agent, sponsor] = await Promise.all([
    createWallet(FUNDS),
    createWallet(),
    createWallet({ eth: FUNDS.eth }),
  ]);
  return { owner, agent, seller, sponsor };
}

const HEADING = "# procura-devnet 1: keys for a local chain only.";

async function isOurs(envFile: string): Promise<boolean> {
  const { readTextFile } = await import("@procura/services/internal/files");
  return (await readTextFile(envFile)).startsWith(HEADING);
}

function shellScript({ rpcUrl, apiUrl, facilitatorUrl }: Sandbox, accounts: Accounts, file: string): string {
  const variables = [
    ["PROCURA_RPC_URL", rpcUrl],
    ["PROCURA_DEPLOYMENT", resolve(file)],
    ["API_URL", apiUrl],
    ["FACILITATOR_URL", facilitatorUrl],
    ...Object.entries(accounts).flatMap(([role, { address, privateKey }]) => [
      [role.toUpperCase(), address],
      [`${role.toUpperCase()}_KEY`, privateKey],
    ]),
  ];
  return [HEADING, ...variables.map(([name, value = ""]) => `export ${name}=${shellQuote(value)}`), ""].join("\n");
}

function shellQuote(text: string): string {
  return /^[\w./:-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

function announce(
  context: Context,
  sandbox: Sandbox,
  accounts: Accounts,
  files: { file: string; envFile: string },
): void {
  const { rpcUrl, chainId, apiUrl, facilitatorUrl, usdc } = sandbox;
  const addresses = Object.fromEntries(Object.entries(accounts).map(([role, { address }]) => [role, address]));
  context.print({ rpcUrl, chainId, apiUrl, facilitatorUrl, usdc: usdc.address, accounts: addresses, ...files }, [
    ...table([
      ["Node", `${rpcUrl} (chain ${chainId})`],
      ["Facilitator", facilitatorUrl],
      ["Paid API", `${apiUrl}: /weather, /forecast, /archive, and /report with a receipt or escrow`],
      ["Owner", `${addresses.owner}, with ETH and ${formatAmount(FUNDS.usdc, usdc)}`],
      ["Agent", `${addresses.agent}, with nothing`],
      ["Seller", `${addresses.seller}, with nothing`],
      ["Sponsor", `${addresses.sponsor}, with ETH`],
    ]),
    "",
    "Ctrl-C ends the chain. Try it from another terminal:",
    `  . ${shellQuote(resolve(files.envFile))}`,
    '  BUDGET=$(procura grant "$AGENT" --daily-cap 1 --expires 1d --signer env:OWNER_KEY --yes)',
    '  procura pay "$API_URL/weather" --budget "$BUDGET" --signer env:AGENT_KEY',
    '  procura status "$BUDGET"',
  ]);
}
