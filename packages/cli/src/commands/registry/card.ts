import { inputError, ProcuraError, stringifyJson } from "@procura/sdk/internal/light";
import type { Command } from "commander";
import type { Address } from "viem";
import type { Context } from "../../context.js";
import { examples } from "../../help.js";
import { type PasswordOptions, parseAddress, parsedOption, passwordOption } from "../../options/index.js";
import { statusOf } from "./format.js";
import { KeyFiles } from "./key-files.js";
import { openReader, type ReadOptions, reading } from "./session.js";

type BuildOptions = ReadOptions & PasswordOptions & { a2a?: boolean; key?: string };
type CheckOptions = ReadOptions & { owner?: Address };

export function cardCommands(program: Command, context: Context): void {
  const card = program.command("card").description("build an agent's card, or check one against the registry");

  reading(card.command("build", { isDefault: true }))
    .description("print an agent's card (the default command)")
    .argument("<did>", "the agent's DID")
    .option("--a2a", "print a signed A2A 1.0 card, to serve at /.well-known/agent-card.json")
    .option("--key <file>", "the agent's Ed25519 key, which signs the A2A card")
    .addOption(passwordOption())
    .addHelpText(
      "after",
      examples('procura card "$DID"', 'procura card "$DID" --a2a --key scout-keys/ed25519.json > agent-card.json'),
    )
    .action(async (did: string, options: BuildOptions) => {
      const built = await buildCard(context, did.trim(), options);
      context.print(built, stringifyJson(built, 2).split("\n"));
    });

  reading(card.command("check"))
    .description("compare a plain or an A2A card with the registry; exits 1 if they differ")
    .argument("<file>", "the card, or - for standard input")
    .addOption(parsedOption("--owner <address>", "also require that the agent is this owner's", parseAddress))
    .addHelpText("after", examples('procura card check agent-card.json --owner "$OWNER"'))
    .action((file: string, options: CheckOptions) => checkCard(context, file, options));
}

async function buildCard(context: Context, did: string, options: BuildOptions): Promise<object> {
  if (Boolean(options.a2a) !== (options.key !== undefined)) throw inputError("USAGE", "--a2a and --key go together");
  const { sdk, client, registry } = await openReader(context, options);
  const agent = await sdk.getAgent(client, { registry, did });
  if (!agent.active) throw new ProcuraError("AGENT_INACTIVE", `${agent.did} is ${statusOf(agent)}`);
  const card = sdk.createAgentCard(agent);
  if (options.key === undefined) return card;
  const { type, publicKey, privateKey } = await new KeyFiles(context, options).open(options.key);
  if (type !== "ed25519" || privateKey === undefined) {
    throw inputError("KEY_CANNOT_SIGN", `an A2A card is signed with an ed25519 key, and --key is ${type}`);
  }
  if (!agent.keys.some((key) => key.trusted && key.type === type && key.publicKey === publicKey)) {
    throw new ProcuraError("KEY_NOT_FOUND", `${options.key} is not a trusted key of ${agent.did}`);
  }
  return sdk.signA2ACard(sdk.createA2ACard(card), { type, publicKey, privateKey });
}

async function checkCard(context: Context, file: string, options: CheckOptions): Promise<void> {
  const { readJsonFile } = await import("@procura/services/internal/files");
  const card = await readJsonFile(file, { stdin: context.io.stdin });
  const { sdk, client, registry } = await openReader(context, options);
  const result = await sdk.checkAgentCard(client, { registry, card, owner: options.owner });
  const { valid, agent, problems } = result;
  const complaints = problems.map(({ code, message }) => `  ${message} [${code}]`);
  context.print(result, valid ? `valid: ${agent?.did}, owned by ${agent?.owner}` : ["invalid:", ...complaints]);
  if (!valid) context.exitCode = 1;
}
