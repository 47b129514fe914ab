import { isUtf8 } from "node:buffer";
import { rm } from "node:fs/promises";
import { formatAmount, getToken, ProcuraError, parseAmount } from "@procura/sdk";
import { getDelegationStatus } from "@procura/sdk/delegation";
import {
  formatTime,
  getDenomination,
  hideUrlSecrets,
  inputError,
  readBody,
  terminalSafe,
  validate,
} from "@procura/sdk/internal";
import {
  createPayingFetch,
  getPayment,
  type PayingFetchParameters,
  type Payment,
  type PermissionGrant,
} from "@procura/sdk/payments";
import { readJsonFile, writeFileAtomically } from "@procura/services/internal/files";
import type { Address, Hex } from "viem";
import { z } from "zod";
import type { Context } from "../../context.js";
import { type Connection, loadToken, openDeployment, openWallet, parseHash } from "../../options/index.js";
import { writeReceiptFile } from "../receipt/file.js";
import type { PayOptions } from "./index.js";
import { MAX_BODY_BYTES, readRequest } from "./request.js";

type Source = { delegationHash: Hex } | { grant: PermissionGrant };
type Reply = { response: Response; body: Buffer; payment?: Payment };

const MAX_TIMEOUT_MS = 2 ** 31 - 1;

const grantFile = z.looseObject({ context: z.string(), delegationManager: z.string() });

export async function runPay(context: Context, url: string, options: PayOptions): Promise<void> {
  const request = await readRequest(context, url, options);
  const source = await readSource(context, options);
  const connection = await openDeployment(context, options);
  const demands = await readDemands(connection, source, options);
  const payingFetch = createPayingFetch(await openWallet(context, connection, options), { ...source, ...demands });

  // The files are claimed first, so that nothing is paid for which cannot be kept.
  const unused = new Set<string>();
  try {
    for (const file of [options.output, options.receipt].filter((path) => path !== undefined)) {
      await writeFileAtomically(file, "");
      unused.add(file);
    }
    const reply = await exchange(context, connection, options, (signal) => payingFetch(request.clone(), { signal }));
    if (options.output !== undefined) {
      await writeFileAtomically(options.output, reply.body, { overwrite: true, mode: 0o644 });
      unused.delete(options.output);
    }
    if (options.receipt !== undefined && reply.payment?.receipt) {
      await writeReceiptFile(options.receipt, connection.deployment, reply.payment.receipt, request);
      unused.delete(options.receipt);
    }
    printReply(context, reply, options);
  } finally {
    for (const file of unused) await rm(file, { force: true });
  }
}

async function readSource({ io }: Context, { budget, grant }: PayOptions): Promise<Source> {
  if (grant !== undefined) {
    const json = await readJsonFile(grant, { stdin: io.stdin });
    // A wallet answers with a list of grants.
    const one = Array.isArray(json) && json.length === 1 ? json[0] : json;
    return { grant: validate(grantFile, one, `the grant ${grant}`, "GRANT_INVALID") as PermissionGrant };
  }
  if (budget !== undefined) return { delegationHash: budget };
  if (io.env.PROCURA_BUDGET) return { delegationHash: parseHash(io.env.PROCURA_BUDGET, "PROCURA_BUDGET") };
  throw inputError("USAGE", "give --budget, PROCURA_BUDGET or --grant; procura list --agent ADDRESS shows the budgets");
}

async function readDemands(
  connection: Connection,
  source: Source,
  { maxAmount, receipt, escrow, arbiter }: PayOptions,
): Promise<Omit<PayingFetchParameters, "delegationHash" | "grant">> {
  const { client, deployment } = connection;
  const demands = {
    deployment,
    requireReceipt: receipt !== undefined,
    escrow: escrow || arbiter ? { arbiters: arbiter } : undefined,
  };
  if (maxAmount === undefined) return demands;
  const address =
    "grant" in source
      ? (source.grant.permission?.data as { tokenAddress?: Address } | undefined)?.tokenAddress
      : (await getDelegationStatus(client, { deployment, ...source })).token;
  const token = await (address ? getToken(client, { address }) : loadToken(connection, {}));
  return { ...demands, token: token.address, maxAmount: parseAmount(maxAmount, token) };
}

async function exchange(
  context: Context,
  connection: Connection,
  { timeout }: PayOptions,
  send: (signal: AbortSignal) => Promise<Response>,
): Promise<Reply> {
  // Taking the signal lets the paying fetch say what became of a payment that was under way.
  const signal = AbortSignal.any([
    context.takeStopSignal(),
    AbortSignal.timeout(Math.min(timeout * 1000, MAX_TIMEOUT_MS)),
  ]);
  try {
    const response = await send(signal);
    const payment = getPayment(response);
    if (payment) context.progress(await describePayment(connection, payment));
    const body = await readBody(response, { name: "the response", maxBytes: MAX_BODY_BYTES });
    return { response, payment, body: Buffer.from(body) };
  } catch (error) {
    if (error instanceof ProcuraError && error.code === "PAYMENT_PENDING") throw stillPending(error);
    // `fetch` fails with these two. What else is thrown already says what it is.
    if (!(error instanceof TypeError || error instanceof DOMException)) throw error;
    if (context.io.signal.aborted) throw new ProcuraError("INTERRUPTED", "interrupted");
    const reason = hideUrlSecrets((error.cause as Error | undefined)?.message || error.message);
    throw new ProcuraError("REQUEST_FAILED", `the request failed: ${reason}`, { kind: "unavailable" });
  }
}

/** The SDK advises repeating the request, which is safe only while its process remembers the payment. */
function stillPending({ code, kind, details }: ProcuraError): ProcuraError {
  const { paymentId, deadline } = details as Pick<Payment, "paymentId" | "deadline">;
  const message = `the seller did not answer, and payment ${paymentId} can settle until ${formatTime(deadline)}`;
  return new ProcuraError(code, `${message}; running this again would make a second payment`, { kind, details });
}

async function describePayment({ client }: Connection, payment: Payment): Promise<string> {
  const { paymentId, payee, settlement, escrow } = payment;
  const amount = formatAmount(payment.amount, await getDenomination(client, payment.token));
  if (settlement === undefined)
    return `Signed payment ${paymentId} of ${amount}; the seller did not report settling it.`;
  return `Paid ${amount} ${escrow ? "into escrow for" : "to"} ${payee}, as payment ${paymentId}.`;
}

function printReply(context: Context, { response, body, payment }: Reply, { output, include }: PayOptions): void {
  const { status, headers, ok } = response;
  const { stdout } = context.io;
  if (!ok) {
    context.exitCode = 1;
    context.progress(`The server answered with HTTP ${status}.`);
  }
  if (context.json) {
    const content = isUtf8(body) ? { body: body.toString() } : { bodyBase64: body.toString("base64") };
    context.print(
      { status, headers: Object.fromEntries(headers), payment, ...(output === undefined ? content : { output }) },
      [],
    );
    return;
  }
  if (include)
    context.print(undefined, [`HTTP ${status}`, ...[...headers].map(([name, value]) => `${name}: ${value}`), ""]);
  if (output === undefined) stdout.write(stdout.isTTY ? forTerminal(body) : body);
}

/** A pipe or a file gets the exact bytes. A terminal would obey the escape sequences among them. */
function forTerminal(body: Buffer): string {
  const text = body
    .toString()
    .replaceAll("\r\n", "\n")
    .replace(/[^\n\t]+/g, terminalSafe);
  return text.endsWith("\n") ? text : `${text}\n`;
}
