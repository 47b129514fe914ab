import type { SigningClient } from "@procura/sdk";
import type { Budget } from "@procura/sdk/delegation";
import { inputError, ProcuraError, parseAmount } from "@procura/sdk/internal/light";
import type { Command } from "commander";
import type { Address, Hex } from "viem";
import type { Context } from "../../context.js";
import { examples } from "../../help.js";
import {
  type ConfirmOptions,
  type Connection,
  confirm,
  type DeploymentOptions,
  loadToken,
  type Moment,
  openDeployment,
  openSponsor,
  openWallet,
  parseAddress,
  parsedOption,
  parseHash,
  parseMoment,
  repeatedOption,
  type SponsorOptions,
  signing,
  sponsorOption,
  type TokenOptions,
  tokenOption,
  yesOption,
} from "../../options/index.js";
import { descriptionLines, STATES } from "./format.js";

type GrantOptions = DeploymentOptions &
  SponsorOptions &
  TokenOptions &
  ConfirmOptions & {
    dailyCap: string;
    perPaymentCap?: string;
    expires: Moment | "never";
    starts?: Moment;
    payee?: Address[];
    parent?: Hex;
    replaceCode?: boolean;
    trustDeployment?: boolean;
    dryRun?: boolean;
  };

export function grantCommand(program: Command, context: Context): void {
  const parseExpiry = (text: string, name: string): Moment | "never" =>
    isWord(text, "never") ? "never" : parseMoment(text, name);
  const command = program
    .command("grant")
    .description("give an agent a budget from your wallet, or a part of your own budget")
    .argument("<agent>", "the agent's address")
    .requiredOption("--daily-cap <amount>", 'the most to spend in a UTC day, or "unlimited"')
    .option("--per-payment-cap <amount>", "the most for one payment (default: the daily cap)")
    .addOption(
      parsedOption("--expires <when>", 'a duration from now, a time, or "never"', parseExpiry).makeOptionMandatory(),
    )
    .addOption(parsedOption("--starts <when>", "a duration from now, or a time (default: now)", parseMoment))
    .addOption(repeatedOption("--payee <address>", "allow payments only to this address", parseAddress))
    .addOption(tokenOption())
    .addOption(
      parsedOption("--parent <hash>", "your own budget, of which this is a part; it sets the default token", parseHash),
    )
    .option("--replace-code", "replace other EIP-7702 code on your account")
    .option("--trust-deployment", "accept a record whose contracts are not this release's")
    .option("--dry-run", "print the terms, but sign nothing")
    .addOption(yesOption())
    .addOption(sponsorOption());
  signing(command, "owner's")
    .addHelpText(
      "after",
      examples(
        'procura grant "$AGENT" --daily-cap 10 --per-payment-cap 0.25 --expires 30d --signer keystore:owner.json',
        'procura grant "$HELPER" --parent "$BUDGET" --daily-cap 1 --expires 12h --sponsor env:SPONSOR_KEY',
      ),
    )
    .action((agent: string, options: GrantOptions) => grant(context, parseAddress(agent, "the agent"), options));
}

async function grant(context: Context, agent: Address, options: GrantOptions): Promise<void> {
  const { parent, replaceCode } = options;
  const connection = await openDeployment(context, options);
  const { client, deployment } = connection;
  if (!options.trustDeployment) await requireOwnContracts(connection);
  const sdk = await import("@procura/sdk/delegation");
  const above = parent && (await sdk.getDelegationStatus(client, { deployment, delegationHash: parent }));
  if (above?.state === "revoked" || above?.state === "expired") {
    throw new ProcuraError(
      "PARENT_ENDED",
      `budget ${parent} is ${STATES[above.state]}, so no part of it could be spent`,
    );
  }
  const budget = await readBudget(connection, { ...options, token: options.token ?? above?.token });
  const description = await sdk.describeBudget(client, { deployment, agent, ...budget });
  if (above)
    description.summary = `${agent} may act from the account ${above.owner}, within the limits of budget ${parent}.`;
  if (options.dryRun) return context.print({ dryRun: true, agent, budget, description }, descriptionLines(description));

  for (const line of descriptionLines(description)) context.progress(line);
  const [wallet, sponsor] = [
    await openWallet(context, connection, options),
    await openSponsor(context, connection, options),
  ];
  if (!above) await announceCodeChange(context, connection, wallet, options);
  await confirm(context, options, `Sign this with ${wallet.account.address}?`);
  context.progress("Sending the grant");
  const granted = await sdk.grantBudget(wallet, { deployment, agent, ...budget, parent, replaceCode, sponsor });
  context.progress(`Granted in transaction ${granted.transactionHash}. The agent pays with this hash:`);
  context.print({ ...granted, budget, description }, granted.delegationHash);
}

async function readBudget(connection: Connection, options: GrantOptions): Promise<Budget> {
  const { getChainTime } = await import("@procura/sdk/internal");
  const [token, now] = await Promise.all([loadToken(connection, options), getChainTime(connection.client)]);
  const { dailyCap, perPaymentCap, expires, starts, payee } = options;
  return {
    token: token.address,
    dailyCap: isWord(dailyCap, "unlimited") ? "unlimited" : parseAmount(dailyCap, token),
    perPaymentCap: perPaymentCap === undefined ? undefined : parseAmount(perPaymentCap, token),
    expiresAt: expires === "never" ? expires : expires(now),
    startsAt: starts?.(now),
    payees: payee,
  };
}

/** A grant puts the account under the record's WalletDelegate, so a forged record could take the whole wallet. */
async function requireOwnContracts({ record }: Connection): Promise<void> {
  const { planDeployment } = await import("@procura/sdk/deploy");
  const { PARTS } = await import("@procura/sdk/internal/light");
  const parts = planDeployment(record.settings).filter(({ name }) => PARTS.some((part) => part === name));
  const foreign = parts.find(({ name, address }) => record.contracts[name].address !== address);
  if (foreign === undefined) return;
  const message = `the record's ${foreign.name} is not this release's code, and a grant entrusts the whole account to it`;
  throw inputError(
    "DEPLOYMENT_UNRECOGNIZED",
    `${message}; add --trust-deployment only if you know who made the record`,
  );
}

async function announceCodeChange(
  context: Context,
  { client, deployment }: Connection,
  { account }: SigningClient,
  { replaceCode }: GrantOptions,
): Promise<void> {
  const { getAccountCode } = await import("@procura/sdk/delegation");
  const ours = deployment.contracts.WalletDelegate;
  const current = await getAccountCode(client, { address: account.address });
  if (current === ours) return;
  if (current !== undefined && !replaceCode) {
    const message = `${account.address} already points to ${current}; --replace-code replaces it, which stops whatever relies on it`;
    throw new ProcuraError("ACCOUNT_HAS_OTHER_CODE", message, { details: { current } });
  }
  context.progress(`Your account will point to WalletDelegate at ${ours} (EIP-7702).`);
  context.progress("If you paused budgets by clearing its code, they will work again.");
}

function isWord(text: string, word: string): boolean {
  return text.trim().toLowerCase() === word;
}
