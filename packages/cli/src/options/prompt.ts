import { createInterface } from "node:readline";
import { ProcuraError, terminalSafe } from "@procura/sdk/internal/light";
import type { Context } from "../context.js";

/** Reads one line from the terminal. If `hidden`, readline takes the terminal over and, having no output, echoes nothing. */
export async function ask({ io }: Context, prompt: string, { hidden }: { hidden: boolean }): Promise<string> {
  const terminal = createInterface({ input: io.stdin, terminal: hidden, historySize: 0, signal: io.signal });
  io.stderr.write(terminalSafe(prompt));
  try {
    return await new Promise((resolve, reject) => {
      terminal.once("line", resolve);
      terminal.once("close", () => reject(new ProcuraError("INTERRUPTED", "interrupted at the prompt")));
    });
  } finally {
    terminal.close();
    if (hidden) io.stderr.write("\n");
  }
}

export function askHidden(context: Context, prompt: string): Promise<string> {
  return ask(context, `${prompt}: `, { hidden: true });
}
