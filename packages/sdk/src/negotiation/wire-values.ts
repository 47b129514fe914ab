import { bytesToHex, type Hex } from "viem";
import { z } from "zod";
import { JsonNumber } from "../core/json.js";
import { exactHex, U64_MAX } from "./digest.js";

/** Above every limit of the protocol. It bounds the work of reading; the verifiers apply the exact limits. */
const MAX_ITEMS = 1024;

/** As in Rust: `1.0`, `1e3` and `"1"` are not integers. */
function unsigned(max: bigint) {
  const fits = (value: unknown): boolean =>
    value instanceof JsonNumber && /^\d{1,20}$/.test(value.value) && BigInt(value.value) <= max;
  return z.custom<JsonNumber>(fits, `expected an integer from 0 to ${max}`);
}

export const u64 = unsigned(U64_MAX).transform(({ value }) => BigInt(value));

export const byte = unsigned(255n).transform(({ value }) => Number(value));

/** A list whose length is judged before its items, so that a long one is refused at once. */
export function boundedList<Item extends z.ZodType>(item: Item, max = MAX_ITEMS) {
  return z
    .array(z.unknown())
    .max(max)
    .pipe(z.array(item) as z.ZodType<z.output<Item>[], unknown[]>);
}

/** Inside a certificate, bytes are a list of numbers. */
export function byteList(size: number) {
  return z
    .array(z.unknown())
    .length(size)
    .pipe(z.array(byte))
    .transform((bytes) => bytesToHex(Uint8Array.from(bytes)));
}

/** Elsewhere they are hex. Bad hex is thrown as A1's coded error, because A1 does not count it as a wrong shape. */
export function hexText(size: number, name: string) {
  return z.string().transform((text) => exactHex(text, size, name));
}

export function bareHex(value: Hex): string {
  return value.slice(2);
}

/** An object of any keys. `z.record` would drop the key `__proto__`, and with it a signed field. */
export function dictionary<Value extends z.ZodType>(value: Value) {
  const isObject = (input: unknown): boolean =>
    typeof input === "object" && input !== null && Object.getPrototypeOf(input) === Object.prototype;
  return z
    .custom<object>(isObject, "expected an object")
    .refine((object) => Object.keys(object).length <= MAX_ITEMS, `expected at most ${MAX_ITEMS} members`)
    .transform((object) => new Map<unknown, unknown>(Object.entries(object)))
    .pipe(z.map(z.string(), value) as z.ZodType<Map<string, z.output<Value>>, Map<unknown, unknown>>)
    .transform((map) => Object.fromEntries(map));
}
