import { mkdir, open } from "node:fs/promises";
import { dirname } from "node:path";
import { fileError } from "../../files/errors.js";
import type { Alert } from "../alert.js";
import type { Outbox } from "../store/outbox.js";

const NEWLINE = 0x0a;

/** Hands the waiting alerts over in order. One is forgotten only after `onAlert` has taken it. */
export async function drainToHandler(outbox: Outbox, onAlert: (alert: Alert) => unknown): Promise<void> {
  for (let due = await outbox.listDue(0); due.length > 0; due = await outbox.listDue(0)) {
    for (const letter of due) {
      await onAlert(JSON.parse(letter.body));
      await outbox.remove(letter);
    }
  }
}

/** An `onAlert` that appends JSON lines to a file. It fails at once if the file cannot be written. */
export async function openAlertFile(path: string): Promise<(alert: Alert) => Promise<void>> {
  await append(path, "");
  return (alert) => append(path, `${JSON.stringify(alert)}\n`);
}

/** Opens the file each time, so that it can be rotated. */
async function append(path: string, text: string): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    const file = await open(path, "a+", 0o600);
    try {
      const stats = await file.stat();
      const last = Buffer.from([NEWLINE]);
      if (stats.size > 0) await file.read(last, 0, 1, stats.size - 1);
      // A line that a crash cut short must not spoil the next.
      await file.appendFile(last[0] === NEWLINE ? text : `\n${text}`);
      if (stats.isFile()) await file.sync();
    } finally {
      await file.close();
    }
  } catch (error) {
    throw fileError("write", path, error);
  }
}
