// The options that registry commands share, and the clients that they stand for.
import type { Command } from "commander";
import type { Context } from "../../context.js";
import {
  onDeployment,
  openRegistry,
  openWallet,
  type RegistryOptions,
  registryOption,
  type SignerOptions,
  signing,
} from "../../options/index.js";

export type ReadOptions = RegistryOptions;
export type WriteOptions = ReadOptions & SignerOptions;
export type MetadataOptions = { name?: string; description?: string; endpoint?: string; capabilities?: string[] };

export function reading(command: Command): Command {
  return onDeployment(command.addOption(registryOption()));
}

export function writing(command: Command, whose = "owner's"): Command {
  return signing(command.addOption(registryOption()), whose);
}

/** All of an agent's text but its name, which one command requires and another does not. */
export function describing(command: Command): Command {
  const appendNames = (text: string, earlier: string[] = []): string[] =>
    [...earlier, ...text.split(",").map((name) => name.trim())].filter((name) => name !== "");
  return command
    .option("--description <text>", "what the agent does")
    .option("--endpoint <url>", "where it answers")
    .option("--capabilities <names>", "what it offers, between commas", appendNames);
}

export async function openReader(context: Context, options: ReadOptions) {
  return { ...(await openRegistry(context, options)), sdk: await import("@procura/sdk/registry") };
}

export async function openWriter(context: Context, options: WriteOptions) {
  const { client, ...rest } = await openReader(context, options);
  return { ...rest, client: await openWallet(context, { client }, options) };
}

export type Writer = Awaited<ReturnType<typeof openWriter>>;
