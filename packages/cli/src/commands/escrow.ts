import type { Escrow, EscrowAction } from "@procura/sdk/escrow";
import { formatTime, ProcuraError } from "@procura/sdk/internal/light";
import { Argument, type Command, Option } from "commander";
import type { Hex } from "viem";
import type { Context } from "../context.js";
import { table } from "../format.js";
import { examples } from "../help.js";
import {
  type Connection,
  type DeploymentOptions,
  onDeployment,
  openDeployment,
  openSponsor,
  openWallet,
  parseHash,
  type SponsorOptions,
  signing,
  sponsorOption,
} from "../options/index.js";

type ActOptions = DeploymentOptions & SponsorOptions & { facilitator?: string };
type Action = EscrowAction | "finalize";

const PLAIN_ACTIONS = [
  ["confirm", "buyer's", "as the buyer, release the payment to the seller"],
  ["challenge", "buyer's", "as the buyer, dispute the seller's receipt"],
  ["refund", "seller's", "as the seller, return the payment to the owner"],
  ["finalize", "sender's", "pay out an escrow that is due; anyone can"],
] as const;

const AWARDS = { seller: "awardSeller", buyer: "awardBuyer" } as const;

const HAS_TAKEN_EFFECT: Record<Action, (escrow: Escrow) => boolean> = {
  confirm: ({ state }) => state === "released",
  challenge: ({ challengedAt }) => challengedAt !== undefined,
  refund: ({ state }) => state === "refunded",
  awardSeller: ({ state }) => state === "released",
  awardBuyer: ({ state }) => state === "refunded",
  finalize: ({ due }) => due === undefined,
};

export function escrowCommands(program: Command, context: Context): void {
  const group = program.command("escrow").description("inspect and settle payments that are held in escrow");
  const subcommand = (name: string, description: string, more = ""): Command =>
    group
      .command(name)
      .description(description)
      .argument("<payment>", "the payment's id", (text) => parseHash(text, "the payment's id"))
      .addHelpText("after", examples(`procura escrow ${name} "$PAYMENT"${more}`));

  onDeployment(subcommand("show", "print an escrow, and how it ends if nobody acts")).action(
    async (paymentId: Hex, options: DeploymentOptions) =>
      show(context, await openDeployment(context, options), paymentId),
  );
  for (const [action, whose, description] of PLAIN_ACTIONS) {
    acting(subcommand(action, description), whose).action((paymentId: Hex, options: ActOptions) =>
      act(context, paymentId, action, options),
    );
  }
  acting(subcommand("decide", "as the arbiter, end a challenge", " buyer"), "arbiter's")
    .addArgument(new Argument("<winner>", "who gets the payment").choices(Object.keys(AWARDS)))
    .action((paymentId: Hex, winner: keyof typeof AWARDS, options: ActOptions) =>
      act(context, paymentId, AWARDS[winner], options),
    );
}

function acting(command: Command, whose: string): Command {
  const facilitator = new Option("--facilitator <url>", "have this facilitator send it and pay the gas");
  return signing(command.addOption(sponsorOption()).addOption(facilitator.conflicts("sponsor")), whose);
}

async function act(context: Context, paymentId: Hex, action: Action, options: ActOptions): Promise<void> {
  const connection = await openDeployment(context, options);
  const { transactionHash } = await send(context, connection, paymentId, action, options);
  context.progress(`Sent in transaction ${transactionHash}`);
  if (options.facilitator !== undefined) await requireEffect(connection, paymentId, action, transactionHash);
  await show(context, connection, paymentId, transactionHash);
}

/** The facilitator may be the seller's, and a challenge that it only claims to have sent is lost with the window. */
async function requireEffect(
  { client, deployment }: Connection,
  paymentId: Hex,
  action: Action,
  hash: Hex,
): Promise<void> {
  const { getEscrow } = await import("@procura/sdk/escrow");
  const { waitForReceipt } = await import("@procura/sdk/internal");
  await waitForReceipt(client, { hash });
  const escrow = await getEscrow(client, { deployment, paymentId });
  if (HAS_TAKEN_EFFECT[action](escrow)) return;
  const message = `the facilitator says that it sent ${action}, but the escrow is still ${escrow.state}`;
  throw new ProcuraError("FACILITATOR_UNAVAILABLE", `${message}; send it without --facilitator`, {
    kind: "unavailable",
  });
}

async function send(
  context: Context,
  connection: Connection,
  paymentId: Hex,
  action: Action,
  options: ActOptions,
): Promise<{ transactionHash: Hex }> {
  const sdk = await import("@procura/sdk/escrow");
  const escrow = { deployment: connection.deployment, paymentId };
  const { facilitator: facilitatorUrl } = options;
  const sponsor = await openSponsor(context, connection, options);
  if (action === "finalize") {
    if (facilitatorUrl !== undefined) return sdk.relayEscrowAction({ facilitatorUrl, paymentId, action });
    return sdk.finalizeEscrow(sponsor ?? (await openWallet(context, connection, options)), escrow);
  }
  const wallet = await openWallet(context, connection, options);
  if (facilitatorUrl === undefined) return sdk.actOnEscrow(wallet, { ...escrow, action, sponsor });
  return sdk.relayEscrowAction({ facilitatorUrl, ...(await sdk.signEscrowAction(wallet, { ...escrow, action })) });
}

async function show(context: Context, connection: Connection, paymentId: Hex, transactionHash?: Hex): Promise<void> {
  const { client, deployment } = connection;
  const { getEscrow } = await import("@procura/sdk/escrow");
  const { describeAmount } = await import("./receipt/amount.js");
  const escrow = await getEscrow(client, { deployment, paymentId });
  const { receiptPostedAt, challengedAt, due } = escrow;
  const rows = [
    ["State", escrow.state],
    ["Amount", await describeAmount(connection, escrow.token, escrow.amount)],
    ["Owner", escrow.owner],
    ["Seller", escrow.seller],
    ["Arbiter", escrow.arbiter ?? "none"],
    [
      "Receipt",
      receiptPostedAt ? `posted ${formatTime(receiptPostedAt)}` : `none; due by ${formatTime(escrow.deadline)}`,
    ],
    ...(challengedAt ? [["Challenged", formatTime(challengedAt)]] : []),
    ...(due ? [["If nobody acts", `it can be ${due.outcome} from ${formatTime(due.at)}`]] : []),
  ];
  context.print({ escrow, transactionHash }, table(rows));
}
