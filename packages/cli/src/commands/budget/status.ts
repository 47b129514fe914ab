import type { DelegationStatus } from "@procura/sdk/delegation";
import { type Denomination, formatAmount, formatTime } from "@procura/sdk/internal/light";
import type { Command } from "commander";
import type { Hex } from "viem";
import type { Context } from "../../context.js";
import { table } from "../../format.js";
import { examples } from "../../help.js";
import { type DeploymentOptions, onDeployment, openDeployment, parseHash } from "../../options/index.js";
import { descriptionLines, formatExpiry, formatLimit, STATES } from "./format.js";

export function statusCommand(program: Command, context: Context): void {
  onDeployment(program.command("status"))
    .description("print what is left of a budget, and its terms; exits 1 if it is not active")
    .argument("<budget>", "the budget's hash")
    .addHelpText("after", examples('procura status "$BUDGET"'))
    .action((hash: string, options: DeploymentOptions) => printStatus(context, parseHash(hash, "the budget"), options));
}

async function printStatus(context: Context, delegationHash: Hex, options: DeploymentOptions): Promise<void> {
  const { client, deployment } = await openDeployment(context, options);
  const { describeDelegation, getDelegationStatus } = await import("@procura/sdk/delegation");
  const { getDenomination } = await import("@procura/sdk/internal");
  const status = await getDelegationStatus(client, { deployment, delegationHash });
  const [description, denomination] = await Promise.all([
    describeDelegation(client, { deployment, delegation: delegationHash }),
    status.token && getDenomination(client, status.token),
  ]);
  const lines = [...table(rowsOf(status, denomination)), "", ...descriptionLines(description)];
  context.print({ delegationHash, status, description }, lines);
  if (status.state !== "active") context.exitCode = 1;
}

function rowsOf(status: DelegationStatus, denomination: Denomination | undefined): string[][] {
  const [nearest] = status.limits;
  const why = status.state === "detached" ? ": the owner's account does not point to WalletDelegate" : "";
  return [
    ["State", STATES[status.state] + why],
    ["Owner", status.owner],
    ["Agent", status.delegate],
    ...(nearest && denomination ? [["Spent today", formatAmount(nearest.spentToday, denomination)]] : []),
    ["Left today", formatLimit(status.remainingToday, denomination)],
    ["Per payment", formatLimit(status.perPaymentCap, denomination)],
    ["Resets", formatTime(status.nextReset)],
    ["Expires", formatExpiry(status)],
  ];
}
