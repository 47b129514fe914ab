// The form that a2a-secure signs: Python's compact, key-sorted, ASCII-only JSON. It is not RFC 8785.
import { inputError, type ProcuraError } from "../core/errors.js";
import { type Json, JsonNumber } from "../core/json.js";
import { quote } from "../core/text.js";

export type JsonObject = { [key: string]: Json };

/** JSON whose numbers keep their canonical spelling: as a `JsonNumber`, or as a `number` that has the same one. */
export type Exact = null | boolean | string | number | JsonNumber | Exact[] | ExactObject;
export type ExactObject = { [key: string]: Exact };

/** An object's member: its key, and its canonical `"key":value` text. */
export type Member = readonly [key: string, text: string];

/** Above what any reader takes. It is what stops a cycle. */
const MAX_DEPTH = 100;
/** Printable ASCII without a quote or a backslash. */
const NEEDS_NO_ESCAPE = /^[ !#-[\]-~]*$/;

/** The canonical text of a value. A `JsonNumber` keeps the difference between `1` and `1.0`. */
export function canonicalJson(value: unknown, levels = MAX_DEPTH): string {
  if (typeof value === "string") return canonicalString(value);
  if (value === null || typeof value === "boolean" || typeof value === "bigint") return String(value);
  if (typeof value === "number") return Number.isSafeInteger(value) ? String(value) : pythonFloat(value);
  if (value instanceof JsonNumber) {
    return /[.e]/i.test(value.value) ? pythonFloat(Number(value.value)) : value.value.replace(/^-0$/, "0");
  }
  if (levels < 1) throw notJson("it is nested too deeply");
  if (Array.isArray(value)) return `[${Array.from(value, (item) => canonicalJson(item, levels - 1)).join()}]`;
  if (!isObject(value)) throw notJson(`it holds ${Object.prototype.toString.call(value)}`);
  return joinMembers(canonicalMembers(value, levels));
}

/** An object's members in canonical order. Those that are `undefined` are left out. */
export function canonicalMembers(object: Readonly<Record<string, unknown>>, levels = MAX_DEPTH): Member[] {
  const members: Member[] = [];
  for (const key of Object.keys(object).sort(byCodePoint)) {
    const value = object[key];
    if (value !== undefined) members.push([key, `${canonicalString(key)}:${canonicalJson(value, levels - 1)}`]);
  }
  return members;
}

/** The canonical text of the object that has these members, less the one called `without`. */
export function joinMembers(members: readonly Member[], without?: string): string {
  let joined = "";
  for (const member of members) if (member[0] !== without) joined += joined === "" ? member[1] : `,${member[1]}`;
  return `{${joined}}`;
}

/** Whether a value is a plain object, as opposed to an array, a `JsonNumber` or another class's instance. */
export function isObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The same value with ordinary numbers. An integer beyond 2^53 becomes a `bigint`. */
export function toJson(value: Exact): Json {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(toJson);
  if (value instanceof JsonNumber) {
    const number = Number(value.value);
    return Number.isSafeInteger(number) || /[.e]/i.test(value.value) ? number : BigInt(value.value);
  }
  // After the spread, a member called `__proto__` is an own property, and so safe to assign to.
  const copy: Record<string, unknown> = { ...value };
  for (const key of Object.keys(value)) {
    const member = value[key];
    if (typeof member === "object") copy[key] = toJson(member);
  }
  return copy as JsonObject;
}

function canonicalString(text: string): string {
  if (NEEDS_NO_ESCAPE.test(text)) return `"${text}"`;
  const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[\u007f-\uffff]/g, escapeUnit);
}

/** JavaScript's own order is by UTF-16 unit, which puts U+10000 before U+FFFF. */
function byCodePoint(left: string, right: string): number {
  for (let at = 0; ; at++) {
    const a = left.codePointAt(at) ?? -1;
    const b = right.codePointAt(at) ?? -1;
    if (a !== b || a === -1) return a - b;
  }
}

/** Python's `repr`: the shortest digits that round-trip, positional for exponents from -4 to 15. */
function pythonFloat(value: number): string {
  if (!Number.isFinite(value)) throw notJson(`it holds a number that reads as ${quote(String(value))}`);
  if (Object.is(value, -0)) return "-0.0";
  const [mantissa, power] = value.toExponential().split("e");
  const exponent = Number(power);
  if (exponent >= -4 && exponent <= 15) return Number.isInteger(value) ? `${value}.0` : String(value);
  return `${mantissa}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

function notJson(reason: string): ProcuraError {
  return inputError("MESSAGE_MALFORMED", `the message cannot be written as JSON: ${reason}`);
}
