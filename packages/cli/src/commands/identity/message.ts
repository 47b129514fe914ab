import { inputError } from "@procura/sdk/internal/light";
import { type Command, Option } from "commander";
import type { Address } from "viem";
import type { Context } from "../../context.js";
import { examples } from "../../help.js";
import { parseAddress, parsedOption, withDatabase } from "../../options/index.js";
import {
  type AgentOptions,
  type ChainCheckOptions,
  loadAgent,
  optionalRpcOption,
  peersOption,
  readPeers,
  withAgent,
  withSessionNonces,
} from "./options.js";
import { describeParty, printVerdict, type Verdict } from "./output.js";

type SendOptions = AgentOptions & ChainCheckOptions & { peers?: string; url?: string; address?: Address };

export function messageCommands(message: Command, context: Context): void {
  message
    .command("verify")
    .description("check a message's signature and print the key that made it")
    .argument("<message>", "the message, or - for standard input")
    .addHelpText("after", examples("procura message verify message.json"))
    .action((file: string) => printVerdict(context, () => verify(context, file)));

  withSessionNonces(withAgent(message.command("send")))
    .description("authenticate to a peer, send it a message, and print its signed receipt")
    .argument("<peer>", "the peer's name")
    .argument("<text>", "what to say")
    .addOption(peersOption())
    .addOption(new Option("--url <url>", "where the peer is, if there is no --peers file").conflicts("peers"))
    .addOption(
      parsedOption("--address <address>", "the wallet that must vouch for it", parseAddress).conflicts("peers"),
    )
    .addOption(optionalRpcOption())
    .addHelpText(
      "after",
      examples(
        "procura message send bob hello --keys alice.keys --url https://bob.example --address 0x… > receipt.json",
      ),
    )
    .action((name: string, text: string, options: SendOptions) => send(context, name, text, options));
}

async function verify(context: Context, file: string): Promise<Verdict> {
  const { readExactJsonFile } = await import("@procura/services/internal/files");
  const message = await readExactJsonFile(file, { stdin: context.io.stdin });
  const { checkSignedBy, claimOf, hotKeyOf, keyToBase64, toEnvelope } = await import("@procura/sdk/internal/identity");
  const envelope = toEnvelope(message, "the message");
  const hotPubKey = hotKeyOf(envelope);
  checkSignedBy(envelope, claimOf(hotPubKey));
  const hotPubKeyBase64 = keyToBase64(hotPubKey);
  return { value: { hotPubKey, hotPubKeyBase64 }, lines: [`key:    ${hotPubKey}`, `base64: ${hotPubKeyBase64}`] };
}

async function send(context: Context, name: string, text: string, options: SendOptions): Promise<void> {
  const { url, address: coldAddress } = options;
  if (options.peers === undefined && (url === undefined || coldAddress === undefined)) {
    throw inputError("USAGE", "give a --peers file that lists the peer, or both its --url and its --address");
  }
  const peers = url === undefined ? await readPeers(context, options.peers) : [{ name, url, coldAddress }];
  await withDatabase(context, options, async (database) => {
    const { peer, handshake, send } = await (await loadAgent(context, options, database, peers)).connect(name);
    const { conversation, checkpoint } = await send(text);
    context.print(
      { peer, handshake, conversation, checkpoint: checkpoint && JSON.parse(checkpoint) },
      checkpoint ?? [],
    );
    context.progress(`Delivered to ${describeParty(peer)}, in conversation ${conversation}.`);
  });
}
