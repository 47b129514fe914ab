import type { SessionDelegation, SessionTerms } from "@procura/sdk/identity";
import { inputError, ProcuraError, parseHex } from "@procura/sdk/internal/light";
import type { Signer } from "@procura/services/signers";
import { type Command, Option } from "commander";
import type { Address, Hex } from "viem";
import type { Context } from "../../context.js";
import { examples } from "../../help.js";
import {
  connect,
  loadSigner,
  openDeployment,
  parseAddress,
  parsedOption,
  repeatedOption,
  rpcOption,
  type SignerOptions,
  withAccount,
} from "../../options/index.js";
import {
  type ChainCheckOptions,
  loadClient,
  type NameOptions,
  requireName,
  withColdSigner,
  withName,
  withSessionNonces,
} from "./options.js";
import { printCard, printTypedData } from "./output.js";

type RevokeOptions = SignerOptions &
  NameOptions &
  ChainCheckOptions & {
    coldAddress?: Address;
    typedData?: boolean;
    signature?: Hex;
    notify?: string[];
    publish?: boolean;
  };

type Step = { to: string; done: boolean; transaction?: Hex; error?: string };

export function revokeCommand(identity: Command, context: Context): void {
  const elsewhere = ["signer", "publish", "sessionNonces"];
  withName(
    withSessionNonces(withColdSigner(identity.command("revoke"))),
    "the new minimum (default: the card's nonce plus one)",
  )
    .description("end an agent's hot keys: print a signed revocation, show it to peers, publish it on chain")
    .argument("[card]", "the agent's latest card; without one, give --agent and --nonce")
    .addOption(repeatedOption("--notify <url>", "an agent to show it to"))
    .option("--publish", "publish the new minimum on chain; the wallet pays the gas")
    .addOption(rpcOption())
    .addOption(new Option("--typed-data", "print typed data for a hardware wallet").conflicts([...elsewhere, "notify"]))
    .addOption(parsedOption("--signature <hex>", "the hardware wallet's answer", parseHex).conflicts(elsewhere))
    .addOption(parsedOption("--cold-address <address>", "the hardware wallet, if there is no card", parseAddress))
    .addHelpText(
      "after",
      examples(
        "procura identity revoke card.json --signer keystore:owner.json --notify https://bob.example",
        "procura identity revoke --agent alice --nonce 2 --publish",
      ),
    )
    .action((card: string | undefined, options: RevokeOptions) => revoke(context, card, options));
}

async function revoke(context: Context, card: string | undefined, options: RevokeOptions): Promise<void> {
  const { checkColdAddress, checkSigner, revocationTerms, signTerms } = await import("@procura/sdk/internal/identity");
  const { typedData, signature } = options;
  const target = await readTarget(context, card, options);
  const signer = typedData || signature ? undefined : await loadSigner(context, options);
  const coldAddress = signer?.address ?? target.coldAddress;
  if (coldAddress === undefined) throw inputError("USAGE", "give the agent's card, or its wallet with --cold-address");
  checkColdAddress({ coldAddress }, target.coldAddress);
  const terms = revocationTerms({ ...target, coldAddress });
  if (signer !== undefined) return spread(context, await signTerms(signer, terms), options, signer);
  if (signature === undefined) return printTypedData(context, [terms]);
  await checkSigner({ ...terms, signature }, await loadClient(context, options));
  return spread(context, { ...terms, signature }, options);
}

async function readTarget(
  context: Context,
  card: string | undefined,
  options: RevokeOptions,
): Promise<Partial<SessionTerms> & { nonce: bigint }> {
  const { agent, profile, nonce, coldAddress } = options;
  if (card === undefined) {
    requireName(options, ", or give its card");
    if (!nonce) throw inputError("USAGE", "without a card, give --nonce: a number above the nonce of every key to end");
    return { agent, profile, nonce, coldAddress };
  }
  if (agent ?? profile ?? coldAddress)
    throw inputError("USAGE", "the card names the agent, its profile and its wallet");
  const { readJsonFile } = await import("@procura/services/internal/files");
  const { cardDelegation } = await import("@procura/sdk/internal/identity");
  const delegation = cardDelegation(await readJsonFile(card, { stdin: context.io.stdin }));
  if (nonce !== undefined && nonce <= delegation.nonce) {
    throw inputError("USAGE", `--nonce must be above the card's, ${delegation.nonce}, or its key would stay valid`);
  }
  return { ...delegation, nonce: nonce ?? delegation.nonce + 1n };
}

/** Tries every destination, whichever fail: the revocation is printed in any case. */
async function spread(
  context: Context,
  revocation: SessionDelegation,
  options: RevokeOptions,
  signer?: Signer,
): Promise<void> {
  const { sendSessionRevocation } = await import("@procura/services/agent");
  const { notify = [] } = options;
  const attempts = notify.map((url) =>
    attempt(url, () => sendSessionRevocation(url, revocation).then(() => undefined)),
  );
  if ((options.publish || options.sessionNonces) && signer !== undefined) {
    attempts.push(attempt("the chain", () => publish(context, revocation, options, signer)));
  }
  const steps = await Promise.all(attempts);
  await printCard(context, revocation, { steps });
  for (const { to, transaction = "", error } of steps) context.progress(`${to}: ${error ?? `revoked ${transaction}`}`);
  if (steps.length === 0) context.progress("Nobody knows of this revocation yet: use --notify or --publish.");
  context.progress(`New keys need a nonce of ${revocation.nonce} or more.`);
  if (steps.some(({ done }) => !done)) context.exitCode = 1;
}

async function publish(
  context: Context,
  { agent, nonce }: SessionDelegation,
  options: RevokeOptions,
  signer: Signer,
): Promise<Hex> {
  const { publishMinimumNonce } = await import("@procura/sdk/identity");
  const client = await withAccount(await connect(context, options), signer);
  const sessionNonces =
    options.sessionNonces ?? (await openDeployment(context, options)).deployment.contracts.SessionNonces;
  return (await publishMinimumNonce(client, { sessionNonces, agent, nonce })).transactionHash;
}

async function attempt(to: string, step: () => Promise<Hex | undefined>): Promise<Step> {
  try {
    return { to, done: true, transaction: await step() };
  } catch (error) {
    // viem's full message repeats the request, and with it the node's URL.
    const reason = error instanceof ProcuraError ? error.message : (error as { shortMessage?: string }).shortMessage;
    return { to, done: false, error: `NOT revoked: ${reason ?? "the step failed"}` };
  }
}
