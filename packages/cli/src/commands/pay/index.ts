import { type Command, Option } from "commander";
import type { Address, Hex } from "viem";
import type { Context } from "../../context.js";
import { examples } from "../../help.js";
import {
  type DeploymentOptions,
  parseAddress,
  parseDuration,
  parsedOption,
  parseHash,
  repeatedOption,
  type SignerOptions,
  signing,
} from "../../options/index.js";
import type { RequestOptions } from "./request.js";

export type PayOptions = DeploymentOptions &
  SignerOptions &
  RequestOptions & {
    budget?: Hex;
    grant?: string;
    maxAmount?: string;
    escrow?: boolean;
    arbiter?: Address[];
    receipt?: string;
    output?: string;
    include?: boolean;
    timeout: number;
  };

export function payCommand(program: Command, context: Context): void {
  const command = program
    .command("pay")
    .description("fetch a URL as curl does, and pay from a budget if it asks for payment")
    .argument("<url>", "what to fetch")
    .addOption(parsedOption("--budget <hash>", "the budget to pay from (default: PROCURA_BUDGET)", parseHash))
    .addOption(new Option("--grant <file>", "pay from a wallet's ERC-7715 grant instead").conflicts("budget"))
    .option("--max-amount <amount>", "the most to pay (default: the budget's per-payment cap)")
    .option("--escrow", "pay only into escrow")
    .addOption(repeatedOption("--arbiter <address>", "an arbiter that you accept; implies --escrow", parseAddress))
    .option("--receipt <file>", "pay only a seller who signs a receipt, and save it")
    .option("-X, --request <method>", "the method (default: GET, or POST with a body)")
    .addOption(repeatedOption("-H, --header <header>", '"Name: value", or @FILE with one a line'))
    .option("-d, --data <text>", "the body, or @FILE for a text file")
    .addOption(new Option("--data-binary <data>", "the body, or @FILE for a file's exact bytes").conflicts("data"))
    .option("-o, --output <file>", "save the body there; an existing file is never replaced")
    .option("-i, --include", "print the status and the headers too")
    .addOption(parsedOption("--timeout <duration>", "when to give up", parseDuration).default(300, "5m"));
  signing(command, "agent's")
    .addHelpText(
      "after",
      examples(
        'procura pay https://api.example/weather --budget "$BUDGET" --max-amount 0.05 --signer keystore:agent.json',
        "procura pay https://api.example/report -d @question.json -o report.json --receipt receipt.json",
      ),
    )
    .action(async (url: string, options: PayOptions) => (await import("./run.js")).runPay(context, url, options));
}
