import { formatTime, inputError } from "@procura/sdk/internal/light";
import type { ReceiptVerdict } from "@procura/sdk/payments";
import type { Command } from "commander";
import type { Context } from "../../context.js";
import { table } from "../../format.js";
import { examples } from "../../help.js";
import { type DeploymentOptions, onDeployment, openDeployment } from "../../options/index.js";
import type { SavedRequest } from "./file.js";

type VerifyOptions = DeploymentOptions & { response?: string };

export function receiptCommands(program: Command, context: Context): void {
  const command = program
    .command("receipt")
    .description("check a seller's receipts")
    .command("verify")
    .description("check a receipt's signature, its request and its record on the chain")
    .argument("<file>", "the receipt, from: procura pay --receipt FILE")
    .option("--response <file>", "also check that these exact bytes were delivered");
  onDeployment(command)
    .addHelpText("after", examples("procura receipt verify receipt.json --response report.json"))
    .action((file: string, options: VerifyOptions) => verify(context, file, options));
}

async function verify(context: Context, file: string, options: VerifyOptions): Promise<void> {
  if (file === "-" && options.response === "-") {
    throw inputError("USAGE", "the receipt and --response cannot both be standard input; save one in a file");
  }
  const connection = await openDeployment(context, options);
  const { client, deployment } = connection;
  const { readReceiptFile } = await import("./file.js");
  const { MAX_BODY_BYTES } = await import("../pay/request.js");
  const { readBytesFile } = await import("@procura/services/internal/files");
  const { verifyReceipt } = await import("@procura/sdk/payments");
  const { describeAmount } = await import("./amount.js");

  const reading = { stdin: context.io.stdin, maxBytes: MAX_BODY_BYTES };
  const { receipt, request } = await readReceiptFile(file, deployment, reading);
  const responseBody = options.response === undefined ? undefined : await readBytesFile(options.response, reading);
  const verdict = await verifyReceipt(client, { deployment, receipt, request, responseBody });
  const checked = { request: request !== undefined, response: responseBody !== undefined };
  const rows = [
    ["Payment", receipt.paymentId],
    ["Seller", receipt.seller],
    ["Amount", await describeAmount(connection, receipt.token, BigInt(receipt.amount))],
    ["Request", describeRequest(request, verdict)],
    ["Response", checked.response ? "matches" : "not checked; give it with --response"],
    [
      "On chain",
      verdict.postedAt ? `since ${formatTime(verdict.postedAt)}` : "no, so only the seller's word is proved",
    ],
  ];
  context.print({ valid: true, receipt, checked, ...verdict }, ["The receipt is valid.", ...table(rows)]);
}

/** The origin is left out, because the signature does not cover it. */
function describeRequest(request: SavedRequest | undefined, { coversRequestBody }: ReceiptVerdict): string {
  if (request === undefined) return "not checked; the file does not hold it";
  const { pathname, search } = new URL(request.url);
  return `${request.method} ${pathname}${search}${coversRequestBody ? ", with its body" : ""}`;
}
