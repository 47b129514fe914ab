import { inputError, ProcuraError } from "@procura/sdk/internal/light";
import type { KeyInput } from "@procura/sdk/registry";
import type { Command } from "commander";
import type { Context } from "../../context.js";
import { examples } from "../../help.js";
import { repeatedOption } from "../../options/index.js";
import { printChange } from "./format.js";
import { KEY_SOURCE, KeyFiles, withApproval } from "./key-files.js";
import { describing, type MetadataOptions, openWriter, type WriteOptions, type Writer, writing } from "./session.js";

type RegisterOptions = WriteOptions &
  MetadataOptions & { name: string; did?: string; keys?: string; key?: string[]; approved?: boolean };

export function registerCommand(program: Command, context: Context): void {
  const command = program
    .command("register")
    .description("register an agent, with a proof of each of its signing keys")
    .requiredOption("--name <name>", "what the agent is called");
  describing(command)
    .option("--did <did>", "its DID (default: the owner's next free did:sage:ethereum:<address>[:<n>])")
    .option("--keys <folder>", "a folder for ecdsa.json, ed25519.json and x25519.json; missing ones are made")
    .addOption(repeatedOption("--key <source>", KEY_SOURCE))
    .option("--approved", "list Ed25519 keys on the administrator's approval, without proving them on chain");
  writing(command)
    .addHelpText(
      "after",
      examples(
        "procura register --name scout --endpoint https://scout.example --capabilities search --keys scout-keys",
        "procura register --name scout --key hot.json --key env:AGENT_KEY",
      ),
    )
    .action((options: RegisterOptions) => register(context, options));
}

async function register(context: Context, options: RegisterOptions): Promise<void> {
  const { name, description, endpoint, capabilities } = options;
  if (options.keys === undefined && options.key === undefined) {
    throw inputError("USAGE", "name a folder for the agent's keys with --keys, or give keys with --key");
  }
  const writer = await openWriter(context, options);
  const { sdk, client, registry } = writer;
  // A wrong registry is found out before any key file is made.
  await sdk.getAgentsByOwner(client, { registry, owner: client.account.address, limit: 1 });
  const files = new KeyFiles(context, options);
  const given = await files.openAll(options.key ?? []);
  const inFolder = options.keys === undefined ? [] : await files.openFolder(options.keys);
  const keys = [...inFolder, ...given].map((key) => withApproval(key, options.approved));
  if (options.did === undefined) await refuseRepeat(writer, keys);
  context.progress(`Registering as ${client.account.address}`);
  const metadata = { did: options.did?.trim(), name, description, endpoint, capabilities };
  const { did, receipt } = await sdk.registerAgent(client, { registry, ...metadata, keys });
  await printChange(context, writer, { did, receipt, summary: "Registered." });
}

/** A command that is run again, after an interruption, would otherwise make a twin under the next free DID. */
async function refuseRepeat({ sdk, client, registry }: Writer, keys: readonly KeyInput[]): Promise<void> {
  const key = keys.find(({ type, approved }) => type !== "x25519" && !approved) ?? (keys[0] as KeyInput);
  const signingStanding = key.approved ? "approved" : "proven";
  const verification = key.type === "x25519" ? "declared" : signingStanding;
  const { agents } = await sdk.getAgentsByKey(client, { registry, publicKey: key.publicKey, verification });
  const twin = agents.find(({ owner }) => owner === client.account.address);
  if (twin === undefined) return;
  const message = `${twin.did} already lists this ${key.type} key; to share it with another agent, give that one a --did`;
  throw new ProcuraError("AGENT_ALREADY_REGISTERED", message, { details: { did: twin.did } });
}
