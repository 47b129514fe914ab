// Checks for what plain JavaScript can pass although the types forbid it.
import type { Address } from "viem";
import { inputError } from "../core/errors.js";
import { parseAddress } from "../core/hex.js";
import { YEAR_5000 } from "../core/time.js";

/** Milliseconds would make an end that never comes. A value beyond every clock is the usual way to write "no end". */
export function requireSeconds(value: unknown, name: string, code: string): void {
  const seconds = typeof value === "bigint" || Number.isInteger(value) ? Number(value) : -1;
  if (seconds < 0 || (seconds >= YEAR_5000 && seconds < Number.MAX_SAFE_INTEGER)) {
    throw inputError(code, `${name} must be a time in whole Unix seconds (not milliseconds)`);
  }
}

export function requireBigInts(values: Readonly<Record<string, unknown>>, code: string): void {
  for (const [name, value] of Object.entries(values)) {
    if (typeof value !== "bigint") throw inputError(code, `${name} must be a bigint`);
  }
}

export function requireList<T>(value: readonly T[], name: string, code: string): readonly T[] {
  if (!Array.isArray(value)) throw inputError(code, `${name} must be a list`);
  return value;
}

/** An optional list of addresses, each of which is a `noun`. */
export function readAddresses(list: readonly Address[] | undefined, noun: string, code: string): Address[] | undefined {
  if (list === undefined || list === null) return undefined;
  return requireList(list, `${noun}s`, code).map((one, at) => parseAddress(one, `${noun} ${at + 1}`));
}

/** A limit under the name that a sibling function gives it would be ignored, and more granted than was meant. */
export function refuseMisnamed(given: object, advice: Readonly<Record<string, string>>, code: string): void {
  const [name] = Object.entries(given).find(([key, value]) => value !== undefined && Object.hasOwn(advice, key)) ?? [];
  if (name !== undefined) throw inputError(code, `${name} would limit nothing here; ${advice[name]}`);
}
