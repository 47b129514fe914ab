import { inputError, ProcuraError } from "@procura/sdk/internal/light";
import { Option } from "commander";
import type { Context } from "../context.js";
import { ask } from "./prompt.js";

export type ConfirmOptions = { yes?: boolean };

export function yesOption(): Option {
  return new Option("-y, --yes", "go ahead without asking; needed where there is no terminal");
}

/** Asks before a step that cannot be undone. */
export async function confirm(context: Context, { yes }: ConfirmOptions, question: string): Promise<void> {
  if (yes) return;
  if (!context.io.stdin.isTTY) {
    throw inputError("CONFIRMATION_REQUIRED", "there is no terminal to ask at, so nothing was sent; add --yes");
  }
  const answer = await ask(context, `${question} [y/N] `, { hidden: false });
  if (!/^y(es)?$/i.test(answer.trim())) throw new ProcuraError("DECLINED", "declined; nothing was sent");
}
