import { once } from "node:events";
import type { Readable } from "node:stream";
import { stringifyJson, terminalSafe } from "@procura/sdk/internal/light";

type Output = { write(data: string | Uint8Array): unknown; isTTY?: boolean };

/** All that a command knows of the outside. Commands never touch `process`, so tests run them in-process. */
export type Io = {
  stdin: Readable & { isTTY?: boolean };
  stdout: Output;
  stderr: Output;
  env: Readonly<Record<string, string | undefined>>;
  /** Aborted on SIGINT or SIGTERM. */
  signal: AbortSignal;
};

/** One run of one command. */
export class Context {
  readonly io: Io;
  /** Whether `--json` was given. */
  json = false;
  /** A command whose result is "invalid" prints that result and sets this to 1. */
  exitCode = 0;
  #printed = false;
  #stopsItself = false;

  constructor(io: Io) {
    this.io = io;
  }

  get printed(): boolean {
    return this.#printed;
  }

  get stopsItself(): boolean {
    return this.#stopsItself;
  }

  /**
   * Prints the command's one result: `value` under `--json`, with each bigint as a decimal string, and otherwise
   * `lines`. Control characters in either are escaped, so others' text needs no care here.
   */
  print(value: unknown, lines: string | readonly string[]): void {
    if (this.json && this.#printed) throw new Error("a command prints one result");
    this.#printed = true;
    const output = this.json ? stringifyJson(value, 2, { bigints: "strings" }).split("\n") : [lines].flat();
    this.io.stdout.write(output.map((line) => `${terminalSafe(line)}\n`).join(""));
  }

  /** Tells a person what is happening, on standard error. */
  progress(line: string): void {
    this.io.stderr.write(`${terminalSafe(line)}\n`);
  }

  /**
   * The signal for SIGINT and SIGTERM. A command that has taken it is left to clean up and return; any other is
   * abandoned on a signal.
   */
  takeStopSignal(): AbortSignal {
    this.#stopsItself = true;
    return this.io.signal;
  }

  /** Takes the stop signal and waits for it. */
  async untilStopped(): Promise<void> {
    const signal = this.takeStopSignal();
    if (!signal.aborted) await once(signal, "abort");
  }
}
