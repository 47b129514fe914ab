import { EventEmitter, once } from "node:events";
import { Readable } from "node:stream";
import { onTestFinished } from "vitest";
import type { Io } from "../../src/context.js";
import { type CommandGroup, run } from "../../src/program.js";

export type CliOptions = {
  env?: Io["env"];
  stdin?: string | Uint8Array | Io["stdin"];
  groups?: CommandGroup[];
  isTTY?: boolean;
};

/** Runs a command in-process, in an empty environment. `json` is its standard output, parsed. */
export function procura(argv: readonly string[], options: CliOptions = {}) {
  return launchProcura(argv, options).finished;
}

/** Starts a long-running command inside a test. It is stopped, as by SIGTERM, by `stop` or when the test ends. */
export function startProcura(argv: readonly string[], options: CliOptions = {}) {
  const command = launchProcura(argv, options);
  onTestFinished(async () => void (await command.stop()));
  return command;
}

/** `startProcura` outside a test: the caller stops it. */
export function launchProcura(argv: readonly string[], { env = {}, stdin = "", groups, isTTY }: CliOptions = {}) {
  const events = new EventEmitter();
  const interruption = new AbortController();
  const output = { stdout: "", stderr: "" };
  const capture = (stream: keyof typeof output) => ({
    isTTY,
    write(data: string | Uint8Array) {
      output[stream] += Buffer.from(data).toString();
      events.emit("output");
    },
  });
  const input = stdin instanceof Readable ? stdin : Readable.from([Buffer.from(stdin)]);
  const io = { stdin: input, stdout: capture("stdout"), stderr: capture("stderr"), env, signal: interruption.signal };
  const finished = run(argv, io, groups).then((code) => ({
    code,
    ...output,
    get json() {
      return argv.includes("--json") ? JSON.parse(output.stdout) : undefined;
    },
  }));
  return {
    output,
    finished,
    stop() {
      interruption.abort();
      return finished;
    },
    /** Waits until either stream matches, and fails if the command ends first. */
    async waitFor(pattern: RegExp): Promise<RegExpExecArray> {
      for (
        let ended = false;
        ;
        ended = await Promise.race([once(events, "output").then(() => false), finished.then(() => true)])
      ) {
        const match = pattern.exec(output.stdout) ?? pattern.exec(output.stderr);
        if (match) return match;
        if (ended) throw new Error(`the command ended without printing ${pattern}:\n${output.stdout}${output.stderr}`);
      }
    },
  };
}
