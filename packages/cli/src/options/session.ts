// The options that commands on a deployment share, and the clients that they stand for.
import type { SigningClient } from "@procura/sdk";
import { type Command, Option } from "commander";
import type { Context } from "../context.js";
import { rpcOption, withAccount } from "./chain.js";
import { type Connection, deploymentOption } from "./deployment.js";
import { passwordOption } from "./password.js";
import { loadSigner, type SignerOptions, signerOption } from "./signer.js";

export type SponsorOptions = SignerOptions & { sponsor?: string };

/** Adds what `openDeployment` takes. */
export function onDeployment(command: Command): Command {
  return command.addOption(deploymentOption()).addOption(rpcOption());
}

/** Adds what `openDeployment` and `openWallet` take. */
export function signing(command: Command, whose: string): Command {
  return onDeployment(command.addOption(signerOption(whose)).addOption(passwordOption()));
}

export function sponsorOption(): Option {
  return new Option(
    "--sponsor <source>",
    "another key, given as for --signer, that sends the transaction and pays the gas",
  );
}

export async function openWallet(
  context: Context,
  { client }: Pick<Connection, "client">,
  options: SignerOptions,
): Promise<SigningClient> {
  return withAccount(client, await loadSigner(context, options));
}

export async function openSponsor(
  context: Context,
  connection: Connection,
  { sponsor, passwordFile }: SponsorOptions,
): Promise<SigningClient | undefined> {
  return sponsor === undefined ? undefined : openWallet(context, connection, { signer: sponsor, passwordFile });
}
