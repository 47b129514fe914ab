#!/usr/bin/env node
import { run } from "./program.js";

const interruption = new AbortController();
for (const [signal, exitCode] of [
  ["SIGINT", 130],
  ["SIGTERM", 143],
] as const) {
  // The first signal asks the command to stop, and a second one does not wait.
  process.on(signal, () => (interruption.signal.aborted ? process.exit(exitCode) : interruption.abort()));
}

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  interruption.abort();
});

const { stdin, stdout, stderr, env } = process;
const exitCode = await run(process.argv.slice(2), { stdin, stdout, stderr, env, signal: interruption.signal });

// An interrupted command can leave work behind, so the process is ended, but not before its output has drained.
await Promise.all([stdout, stderr].map((stream) => new Promise((resolve) => stream.write("", resolve))));
process.exit(exitCode);
