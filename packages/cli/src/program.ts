import { createRequire } from "node:module";
import { ProcuraError } from "@procura/sdk/internal/light";
import { Command, CommanderError } from "commander";
import { COMMAND_GROUPS } from "./commands/index.js";
import { Context, type Io } from "./context.js";
import { reportFailure } from "./failure.js";

/** Adds one group of commands. Its file imports only what `--help` needs; actions `await import` the rest. */
export type CommandGroup = (program: Command, context: Context) => void;

const { version } = createRequire(import.meta.url)("../package.json") as { version: string };

const EXIT_CODES = "\nExit codes: 0 done or valid, 1 refused, invalid or unavailable, 2 unusable input or usage.";

/** Runs `procura` with the arguments that follow its name, and returns the exit code. */
export async function run(
  argv: readonly string[],
  io: Io,
  groups: readonly CommandGroup[] = COMMAND_GROUPS,
): Promise<number> {
  const context = new Context(io);
  // Known before parsing, so that a usage error is JSON too.
  context.json = argv.slice(0, argv.includes("--") ? argv.indexOf("--") : undefined).includes("--json");
  let help = "";
  const program = createProgram(context, groups, (text) => {
    help += text;
  });
  try {
    await unlessInterrupted(context, program.parseAsync(argv, { from: "user" }));
    if (context.json && !context.printed) context.print({}, []);
    return context.exitCode;
  } catch (error) {
    if (!(error instanceof CommanderError) || help === "") return reportFailure(context, error);
    if (error.exitCode === 0) {
      context.print(error.code === "commander.version" ? { version } : { help }, help.trimEnd().split("\n"));
      return 0;
    }
    io.stderr.write(`${help}\n`);
    return reportFailure(context, new CommanderError(2, error.code, "name a command"));
  }
}

export function createProgram(
  context: Context,
  groups: readonly CommandGroup[],
  collect: (help: string) => void,
): Command {
  // Subcommands inherit these settings, as long as they are made with `.command()`.
  const program = new Command("procura")
    .description("An identity and a spending limit for an AI agent, anchored in its owner's wallet")
    .version(version)
    .option("--json", "print one JSON value on standard output, also for an error")
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ writeOut: collect, writeErr: collect, outputError: () => {} })
    .exitOverride()
    .addHelpText("after", EXIT_CODES);
  for (const register of groups) register(program, context);
  return program;
}

function unlessInterrupted(context: Context, work: Promise<unknown>): Promise<unknown> {
  const { signal } = context.io;
  return new Promise((resolve, reject) => {
    const interrupt = (): void => {
      if (context.stopsItself) return;
      reject(new ProcuraError("INTERRUPTED", "interrupted; a transaction that was already sent may still be mined"));
    };
    signal.addEventListener("abort", interrupt);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", interrupt));
  });
}
