import { formatAmount, formatTime, hideUrlSecrets, ProcuraError } from "@procura/sdk/internal/light";
import type { Command } from "commander";
import type { Address } from "viem";
import type { Context } from "../context.js";
import { toProcuraError } from "../failure.js";
import { table } from "../format.js";
import { examples } from "../help.js";
import {
  type Connection,
  connect,
  type DeploymentOptions,
  deploymentFile,
  describeChain,
  loadSigner,
  loadToken,
  NETWORKS,
  type NodeClient,
  openDeployment,
  parseAddress,
  parsedOption,
  rpcUrl,
  type SignerOptions,
  signing,
  type TokenOptions,
  tokenOption,
} from "../options/index.js";

type DoctorOptions = DeploymentOptions & SignerOptions & TokenOptions & { account?: Address };
type Outcome = { result: "ok" | "warning" | "failed" | "skipped"; message: string; code?: string };
type Check = Outcome & { name: string };

/** A public chain that has made no block for this long is not being followed by the node. */
const STALE_SECONDS = 300;

const ok = (message: string): Outcome => ({ result: "ok", message });
const warning = (message: string): Outcome => ({ result: "warning", message });

export function doctorCommand(program: Command, context: Context): void {
  const command = program
    .command("doctor")
    .description("check the node, the deployment, and an account's code and balances")
    .addOption(parsedOption("--account <address>", "the account to check (default: the signer's)", parseAddress))
    .addOption(tokenOption());
  signing(command, "account's")
    .addHelpText("after", examples("procura doctor", 'procura doctor --account "$OWNER" --rpc "$URL"'))
    .action(async (options: DoctorOptions) => {
      const checks = await examine(context, options);
      const healthy = checks.every(({ result }) => result !== "failed");
      context.print({ healthy, checks }, table(checks.map(({ result, name, message }) => [result, name, message])));
      if (!healthy) context.exitCode = 1;
    });
}

async function examine(context: Context, options: DoctorOptions): Promise<Check[]> {
  const checks: Check[] = [];
  const fail = (name: string, error: unknown): undefined => {
    const { code, message } = toProcuraError(error);
    checks.push({ name, result: "failed", code, message });
  };
  /** What a check needs: if that cannot be had, the check has failed and those that build on it are left out. */
  const obtain = <T>(name: string, work: Promise<T>): Promise<T | undefined> =>
    work.catch((error) => fail(name, error));
  const check = async (name: string, work: Promise<Outcome>): Promise<void> => {
    const outcome = await obtain(name, work);
    if (outcome) checks.push({ name, ...outcome });
  };

  const client = await obtain("node", connect(context, options));
  if (!client) return checks;
  await check("node", checkNode(client, rpcUrl(context, options)));
  await check("EIP-7702", checkEip7702(client));
  const connection = await obtain("deployment", openDeployment(context, options));
  if (!connection) return checks;
  await check("deployment", checkRecord(connection, deploymentFile(context, options, client.chain.id)));

  const { env } = context.io;
  if (!(options.account || options.signer || env.PROCURA_SIGNER || env.PROCURA_PRIVATE_KEY)) {
    return [...checks, { name: "account", result: "skipped", message: "name one with --account or --signer" }];
  }
  const address = options.account ?? (await obtain("account", loadSigner(context, options)))?.address;
  if (!address) return checks;
  await check("account", checkCode(connection, address));
  await check("gas", checkBalance(connection, address, { token: "ETH" }, "it needs a --sponsor to grant or revoke"));
  await check("funds", checkBalance(connection, address, options, "budgets that it grants cannot pay"));
  return checks;
}

async function checkNode(client: NodeClient, url: string): Promise<Outcome> {
  const { number, timestamp } = await client.getBlock();
  const message = `${hideUrlSecrets(url)} is on ${describeChain(client.chain.id)}, at block ${number}`;
  const isStale = client.chain.id !== NETWORKS.localhost && Date.now() / 1000 - Number(timestamp) > STALE_SECONDS;
  return isStale ? warning(`${message} of ${formatTime(timestamp)}; it may be out of sync`) : ok(message);
}

async function checkEip7702(client: NodeClient): Promise<Outcome> {
  const { requireEip7702 } = await import("./deploy/preflight.js");
  await requireEip7702(client);
  return ok("the chain takes type-4 transactions");
}

async function checkRecord({ client, record }: Connection, file: string): Promise<Outcome> {
  const { checkDeployment } = await import("@procura/sdk/deploy");
  const { problems, warnings } = await checkDeployment(client, { record });
  const [first, ...others] = [...problems, ...warnings];
  if (first === undefined) return ok(`${file} matches the chain and this release`);
  const message = `${first.message}${others.length > 0 ? `; procura deploy --check lists ${others.length} more` : ""}`;
  if (problems.length > 0) throw new ProcuraError("DEPLOYMENT_MISMATCH", message);
  return warning(message);
}

async function checkCode({ client, deployment }: Connection, address: Address): Promise<Outcome> {
  const { getAccountCode } = await import("@procura/sdk/delegation");
  const target = await getAccountCode(client, { address });
  if (target === deployment.contracts.WalletDelegate) return ok(`${address} points to WalletDelegate`);
  if (target)
    return warning(`${address} points to ${target}: its budgets are paused, and a grant needs --replace-code`);
  if (await client.getCode({ address })) return warning(`${address} is a contract, which cannot grant by EIP-7702`);
  return ok(`${address} is a plain key; a grant would point it to WalletDelegate`);
}

async function checkBalance(
  connection: Connection,
  address: Address,
  options: TokenOptions,
  ifEmpty: string,
): Promise<Outcome> {
  const { erc20Abi, zeroAddress } = await import("viem");
  const { client } = connection;
  const token = await loadToken(connection, options);
  const balance = await (token.address === zeroAddress
    ? client.getBalance({ address })
    : client.readContract({ address: token.address, abi: erc20Abi, functionName: "balanceOf", args: [address] }));
  if (balance > 0n) return ok(formatAmount(balance, token));
  return warning(`no ${token.symbol}, so ${ifEmpty}; an agent needs none`);
}
