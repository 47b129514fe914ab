import { type Address, getAddress, type Hex, maxUint256 } from "viem";
import { ProcuraError } from "../core/errors.js";

/** Reads one value of a JSON message. `field` is its path, for the error. Hand-made to keep zod out of browsers. */
export type Reader<T> = (value: unknown, field: string) => T;

/** Never repeats the value. */
export function malformed(value: unknown, field: string, expected: string): ProcuraError {
  const problem = value === undefined ? "is missing" : `must be ${expected}`;
  return new ProcuraError("PAYMENT_MALFORMED", `${field} ${problem}`, { kind: "input", details: { field } });
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function matching(pattern: RegExp, expected: string): Reader<string> {
  return (value, field) => {
    if (typeof value !== "string" || !pattern.test(value)) throw malformed(value, field, expected);
    return value;
  };
}

export const address: Reader<Address> = (value, field) =>
  getAddress(matching(/^0x[0-9a-f]{40}$/i, "an address")(value, field).toLowerCase());

export const bytes32: Reader<Hex> = (value, field) =>
  matching(/^0x[0-9a-f]{64}$/i, "32 bytes of hex")(value, field).toLowerCase() as Hex;

export function bytes(maxSize: number): Reader<Hex> {
  const expected = `1 to ${maxSize} bytes of hex`;
  return (value, field) => {
    const text = matching(/^0x[0-9a-f]+$/i, expected)(value, field);
    if (text.length % 2 !== 0 || text.length > 2 + 2 * maxSize) throw malformed(value, field, expected);
    return text.toLowerCase() as Hex;
  };
}

/** A uint256 in decimal text, as x402 writes amounts. */
export const uint: Reader<bigint> = (value, field) => {
  const expected = "a whole number in decimal text, below 2^256";
  const number = BigInt(matching(/^\d{1,78}$/, expected)(value, field));
  if (number > maxUint256) throw malformed(value, field, expected);
  return number;
};

export function integer(min: number, max: number): Reader<number> {
  return (value, field) => {
    if (typeof value === "number" && Number.isInteger(value) && value >= min && value <= max) return value;
    throw malformed(value, field, `a whole number from ${min} to ${max}`);
  };
}

export function oneOf<const T extends string>(choices: readonly T[]): Reader<T> {
  return (value, field) => {
    if (!choices.includes(value as T)) throw malformed(value, field, `one of ${choices.join(", ")}`);
    return value as T;
  };
}

export function optional<T>(read: Reader<T>): Reader<T | undefined> {
  return (value, field) => (value === undefined || value === null ? undefined : read(value, field));
}

export function list<T>(read: Reader<T>, maxLength: number): Reader<T[]> {
  return (value, field) => {
    if (!Array.isArray(value) || value.length > maxLength) {
      throw malformed(value, field, `a list of at most ${maxLength}`);
    }
    return value.map((item, at) => read(item, `${field}[${at}]`));
  };
}

/** Keeps the named members and drops the rest. */
export function record<T>(readers: { [Key in keyof T]-?: Reader<T[Key]> }): Reader<T> {
  return (value, field) => {
    if (!isRecord(value)) throw malformed(value, field, "an object");
    const members = Object.entries<Reader<unknown>>(readers);
    return Object.fromEntries(members.map(([key, read]) => [key, read(value[key], `${field}.${key}`)])) as T;
  };
}
