import { hideUrlSecrets, inputError, ProcuraError } from "@procura/sdk/internal/light";
import { CommanderError } from "commander";
import type { Context } from "./context.js";

const RPC_FAILURES = new Set(["HttpRequestError", "TimeoutError", "WebSocketRequestError"]);
/** What nodes say when they estimate gas for a sender who cannot pay for any. */
const NO_GAS_MONEY = /gas required exceeds allowance:? \(?0\b/i;

/** Prints what went wrong and returns the exit code. */
export function reportFailure(context: Context, thrown: unknown): number {
  const { code, kind, message, details } = toProcuraError(thrown);
  if (context.json && !context.printed) context.print({ error: { code, kind, message, details } }, []);
  else context.progress(`error: ${message} [${code}]`);
  if (context.io.env.PROCURA_DEBUG) {
    for (const error of causesOf(thrown))
      for (const line of hideUrlSecrets(error.stack ?? "").split("\n")) context.progress(line);
  }
  return kind === "input" ? 2 : 1;
}

export function toProcuraError(thrown: unknown): ProcuraError {
  if (thrown instanceof CommanderError) return inputError("USAGE", `${usageMessage(thrown.message)}; see --help`);
  const causes = causesOf(thrown);
  // viem wraps what an account throws.
  const ours = causes.find((error) => error instanceof ProcuraError);
  if (ours !== undefined) return ours;
  const rpc = causes.find(({ name }) => RPC_FAILURES.has(name)) as { url?: string; details?: string } | undefined;
  if (rpc !== undefined) {
    const message = hideUrlSecrets(`the node at ${rpc.url ?? "the RPC URL"} did not answer (${rpc.details})`);
    return new ProcuraError("RPC_UNAVAILABLE", `${message}; check --rpc or PROCURA_RPC_URL`, { kind: "unavailable" });
  }
  if (causes.some(({ name, message }) => name === "InsufficientFundsError" || NO_GAS_MONEY.test(message))) {
    const message = "the sending account has too little ETH for gas; fund it, or use --sponsor if the command has it";
    return new ProcuraError("NO_GAS", message);
  }
  // viem's full message repeats the whole request.
  const { shortMessage, details, message = String(thrown) } = (causes[0] ?? {}) as Partial<Record<string, string>>;
  const reason = shortMessage === undefined ? message : `${shortMessage} ${details ?? ""}`;
  return new ProcuraError("UNEXPECTED", hideUrlSecrets(reason.replace(/\s+/g, " ").trim()), { kind: "unavailable" });
}

/** commander repeats an unknown option with its value, which may be a secret. */
function usageMessage(message: string): string {
  return message
    .replace(/^error: /, "")
    .replace(/^(unknown option '[^=']*)=.*'/s, "$1'")
    .replace(/\n\(/, " (")
    .replace(/\.$/, "");
}

function causesOf(thrown: unknown): Error[] {
  const causes: Error[] = [];
  for (let link = thrown; link instanceof Error && causes.length < 16; link = link.cause) causes.push(link);
  return causes;
}
