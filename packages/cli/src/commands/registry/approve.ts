import { parseHex } from "@procura/sdk/internal/light";
import type { Command } from "commander";
import type { Context } from "../../context.js";
import { examples } from "../../help.js";
import { repeatedOption } from "../../options/index.js";
import { openWriter, type WriteOptions, writing } from "./session.js";

export function approveCommand(group: Command, context: Context): void {
  writing(group.command("approve"), "administrator's")
    .description("as the administrator, let Ed25519 keys be listed without an on-chain proof")
    .argument("<public-keys...>", "the keys, in hex")
    .addOption(repeatedOption("--proof <hex>", "evidence to log, one for each key and in their order"))
    .addHelpText("after", examples('procura registry approve "$(procura keys public hot.json)"'))
    .action(async (keys: string[], options: WriteOptions & { proof?: string[] }) => {
      const publicKeys = keys.map((key, at) => parseHex(key, `key ${at + 1}`, 32));
      const proofs = options.proof?.map((proof) => parseHex(proof, "--proof"));
      const { sdk, client, registry } = await openWriter(context, options);
      const { transactionHash } = await sdk.approveEd25519Keys(client, { registry, publicKeys, proofs });
      context.print({ publicKeys, transactionHash }, `Approved ${publicKeys.length} key(s), in ${transactionHash}`);
    });
}
