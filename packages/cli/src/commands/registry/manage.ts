import { inputError } from "@procura/sdk/internal/light";
import type { KeyInput } from "@procura/sdk/registry";
import type { Command } from "commander";
import type { Context } from "../../context.js";
import { examples } from "../../help.js";
import { printChange } from "./format.js";
import { KEY_SOURCE, KeyFiles, withApproval } from "./key-files.js";
import { describing, type MetadataOptions, openWriter, type WriteOptions, writing } from "./session.js";

type NewKeyOptions = WriteOptions & { key: string; approved?: boolean };

const LISTED_KEY = "one of its keys: the id that `registry show` prints, its hash or the public key";

export function agentCommands(group: Command, context: Context): void {
  const update = agentCommand(group, "update", "change an agent's text; what is not given stays");
  describing(update.option("--name <name>", "what the agent is called"))
    .addHelpText("after", examples('procura registry update "$DID" --endpoint https://scout.example/v2'))
    .action(async (did: string, options: WriteOptions & MetadataOptions) => {
      const { name, description, endpoint, capabilities } = options;
      if ((name ?? description ?? endpoint ?? capabilities) === undefined) {
        throw inputError("USAGE", "give --name, --description, --endpoint or --capabilities");
      }
      const writer = await openWriter(context, options);
      const { sdk, client, registry } = writer;
      const receipt = await sdk.updateAgent(client, { registry, did, name, description, endpoint, capabilities });
      await printChange(context, writer, { did, receipt, summary: "Updated." });
    });

  const switches = [
    ["deactivate", "switch an agent off, until it is reactivated", "Deactivated."],
    ["reactivate", "switch a deactivated agent on again", "Reactivated."],
  ] as const;
  for (const [name, description, summary] of switches) {
    agentCommand(group, name, description)
      .addHelpText("after", examples(`procura registry ${name} "$DID"`))
      .action(async (did: string, options: WriteOptions) => {
        const writer = await openWriter(context, options);
        const receipt = await writer.sdk[`${name}Agent`](writer.client, { registry: writer.registry, did });
        await printChange(context, writer, { did, receipt, summary });
      });
  }
}

export function keyCommands(group: Command, context: Context): void {
  takingNewKey(agentCommand(group, "add-key", "list one more key"))
    .addHelpText("after", examples('procura registry add-key "$DID" --key second.json'))
    .action(async (did: string, options: NewKeyOptions) => {
      const writer = await openWriter(context, options);
      const newKey = await openNewKey(context, options);
      const receipt = await writer.sdk.addKey(writer.client, { registry: writer.registry, did, newKey });
      await printChange(context, writer, { did, receipt, summary: "Added the key." });
    });

  takingNewKey(agentCommand(group, "rotate-key", "replace a key; this restores an agent whose key was revoked"))
    .argument("<key>", LISTED_KEY)
    .addHelpText("after", examples('procura registry rotate-key "$DID" 8139770ea87d175f --key new.json'))
    .action(async (did: string, key: string, options: NewKeyOptions) => {
      const writer = await openWriter(context, options);
      const newKey = await openNewKey(context, options);
      const receipt = await writer.sdk.rotateKey(writer.client, { registry: writer.registry, did, key, newKey });
      await printChange(context, writer, { did, receipt, summary: "Rotated the key." });
    });

  agentCommand(group, "remove-key", "take a key off an agent, without revoking it")
    .argument("<key>", LISTED_KEY)
    .addHelpText("after", examples('procura registry remove-key "$DID" 8139770ea87d175f'))
    .action(async (did: string, key: string, options: WriteOptions) => {
      const writer = await openWriter(context, options);
      const receipt = await writer.sdk.removeKey(writer.client, { registry: writer.registry, did, key });
      await printChange(context, writer, { did, receipt, summary: "Removed the key." });
    });
}

export function revocationCommands(group: Command, context: Context): void {
  agentCommand(group, "revoke-key", "revoke a leaked key for good, as its agent's owner")
    .argument("<key>", LISTED_KEY)
    .addHelpText("after", examples('procura registry revoke-key "$DID" 8139770ea87d175f'))
    .action(async (did: string, key: string, options: WriteOptions) => {
      const writer = await openWriter(context, options);
      const { scope, receipt } = await writer.sdk.revokeKey(writer.client, { registry: writer.registry, did, key });
      const summary = `Revoked the key for ${scope === "everyone" ? "every owner's" : "all of this owner's"} agents.`;
      await printChange(context, writer, { did, receipt, summary, extra: { scope } });
    });

  writing(group.command("revoke-held-key"), "gas payer's")
    .description("revoke a leaked key for good and for everyone, with a signature of the key itself")
    .requiredOption("--key <source>", KEY_SOURCE)
    .addHelpText("after", examples("procura registry revoke-held-key --key scout-keys/ed25519.json"))
    .action(async (options: WriteOptions & { key: string }) => {
      const { sdk, client, registry } = await openWriter(context, options);
      const key = await new KeyFiles(context, options).open(options.key);
      const { scope, receipt } = await sdk.revokeKeyBySignature(client, { registry, key });
      const { transactionHash } = receipt;
      const summary = `Revoked ${key.publicKey} for every owner's agents, in ${transactionHash}`;
      context.print({ publicKey: key.publicKey, scope, transactionHash }, summary);
    });
}

function agentCommand(group: Command, name: string, description: string): Command {
  return writing(group.command(name))
    .description(description)
    .argument("<did>", "the agent's DID", (did) => did.trim());
}

function takingNewKey(command: Command): Command {
  return command
    .requiredOption("--key <source>", `the new key: ${KEY_SOURCE}`)
    .option("--approved", "list an Ed25519 key on the administrator's approval, without proving it on chain");
}

async function openNewKey(context: Context, options: NewKeyOptions): Promise<KeyInput> {
  return withApproval(await new KeyFiles(context, options).open(options.key), options.approved);
}
