import type { Command } from "commander";
import type { Address } from "viem";
import type { Context } from "../../context.js";
import { examples } from "../../help.js";
import { parseAddress, parseBigInteger, parseDuration, parsedOption, parseTime } from "../../options/index.js";
import { type ChainCheckOptions, loadChain, optionalRpcOption, withSessionNonces } from "./options.js";
import { printVerdict, type Verdict } from "./output.js";

type VerifyOptions = ChainCheckOptions & { at?: number; lastNonce?: bigint; address?: Address; skew?: number };

export function verifyCommand(identity: Command, context: Context): void {
  withSessionNonces(identity.command("verify"))
    .description("check that a cold wallet vouches for the hot key on a plain or an A2A card")
    .argument("<card>", "the card, or - for standard input")
    .addOption(parsedOption("--address <address>", "the wallet that must have signed", parseAddress))
    .addOption(parsedOption("--at <time>", "check as of this time (default: now)", parseTime))
    .addOption(parsedOption("--last-nonce <n>", "the highest nonce seen from this agent", parseBigInteger))
    .addOption(parsedOption("--skew <duration>", "tolerance at each end, as 90 or 90s (default: 60s)", parseSkew))
    .addOption(optionalRpcOption())
    .addHelpText("after", examples("procura identity verify card.json --address 0x… --last-nonce 3"))
    .action((file: string, options: VerifyOptions) => printVerdict(context, () => verify(context, file, options)));
}

/** Beside `--at`, which takes Unix seconds, a bare number can only mean seconds. */
function parseSkew(text: string, name: string): number {
  return parseDuration(text.replace(/^\s*(\d+)\s*$/, "$1s"), name);
}

async function verify(context: Context, file: string, options: VerifyOptions): Promise<Verdict> {
  const { readJsonFile } = await import("@procura/services/internal/files");
  const card = await readJsonFile(file, { stdin: context.io.stdin });
  const { formatTime, verifyCardIdentity } = await import("@procura/sdk/internal/identity");
  const { address: coldAddress, at, lastNonce, skew } = options;
  const chain = await loadChain(context, options);
  const { delegation, ...agent } = await verifyCardIdentity(card, { coldAddress, at, lastNonce, skew, ...chain });
  const { profile, validFrom, validUntil, nonce } = delegation;
  const unchecked =
    coldAddress === undefined ? " (the card's own claim; --address checks that it is the one you mean)" : "";
  return {
    value: { ...agent, profile, validFrom, validUntil, nonce },
    lines: [
      `agent:   ${profile === "base" ? agent.name : "(the Polygon profile signs no name)"}`,
      `wallet:  ${agent.coldAddress}${unchecked}`,
      `hot key: ${agent.hotPubKey}`,
      `window:  ${formatTime(validFrom)} ${validUntil === 0n ? "onwards" : `to ${formatTime(validUntil)}`}`,
      `nonce:   ${nonce}`,
      `card:    the rest of it is ${agent.signedByHotKey ? "" : "not "}signed by the hot key`,
    ],
  };
}
