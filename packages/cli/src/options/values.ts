import { inputError, parseAddress, parseHex, quote } from "@procura/sdk/internal/light";
import { Option } from "commander";

/** Turns what was typed into a value. `name` is the option or argument, for the error. */
export type Parser<T> = (text: string, name: string) => T;

export { parseAddress };

const SECONDS_IN: Readonly<Record<string, number>> = { w: 604_800, d: 86_400, h: 3_600, m: 60, s: 1 };
const DURATION = /^(?:\d+w)?(?:\d+d)?(?:\d+h)?(?:\d+m)?(?:\d+s)?$/;
const ISO_TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(:\d\d)?(?:\.\d+)?(Z|[+-]\d\d:\d\d)$/i;
/** The end of the year 9999. Today's time in milliseconds is above it. */
const LAST_SECOND = 253_402_300_799;

/** An option whose value goes through `parse`: `parsedOption("--ttl <duration>", "how long", parseDuration)`. */
export function parsedOption<T>(flags: string, description: string, parse: Parser<T>): Option {
  const option = new Option(flags, description);
  return option.argParser((text) => parse(text, option.long ?? flags));
}

/** An option that may be given several times. Its value is a list, or undefined. */
export function repeatedOption(flags: string, description: string, parse: Parser<unknown> = (text) => text): Option {
  const option = new Option(flags, `${description}; may be repeated`);
  return option.argParser((text, earlier: unknown[] = []) => [...earlier, parse(text, option.long ?? flags)]);
}

/** 32 bytes of hex. */
export function parseHash(text: string, name: string): `0x${string}` {
  return parseHex(text, name, 32);
}

/** `30d`, `1h30m` or `45s`, in seconds. */
export function parseDuration(text: string, name: string): number {
  const compact = text.trim().replace(/(?<=[a-z]) +/g, "");
  const refuse = (advice: string): Error => inputError("DURATION_INVALID", `${name} ${quote(text)} ${advice}`);
  if (/^\d+$/.test(compact)) throw refuse(`has no unit; write ${compact}s, ${compact}m, ${compact}h or ${compact}d`);
  if (/\d ?(M|mo|months?|y|years?)$/.test(compact))
    throw refuse("is ambiguous; write months and years in days (30d), and minutes as m");
  if (compact === "" || !DURATION.test(compact))
    throw refuse("is not a duration; write whole w, d, h, m and s, as in 30d or 1h30m");
  const parts = [...compact.matchAll(/(\d+)(\D)/g)].map(
    ([, count, unit = ""]) => Number(count) * (SECONDS_IN[unit] ?? 0),
  );
  const seconds = parts.reduce((sum, part) => sum + part);
  if (seconds > LAST_SECOND) throw refuse("is too long");
  return seconds;
}

/** Unix seconds, or an ISO 8601 time that names its zone. */
export function parseTime(text: string, name: string): number {
  const trimmed = text.trim();
  const refuse = (advice: string): Error => inputError("TIME_INVALID", `${name} ${quote(text)} ${advice}`);
  if (/^\d+$/.test(trimmed)) {
    if (Number(trimmed) > LAST_SECOND) throw refuse("looks like milliseconds; write Unix seconds");
    return Number(trimmed);
  }
  const [, date, time, seconds = ":00", zone] = ISO_TIME.exec(trimmed) ?? [];
  if (zone === undefined) throw refuse("must be Unix seconds, or a date and time with a zone, as in 2030-01-31T12:00Z");
  const milliseconds = Date.parse(`${date}T${time}${seconds}${zone.toUpperCase()}`);
  // Date.parse would roll 30 February over into March.
  if (!(milliseconds >= 0) || !new Date(`${date}`).toISOString().startsWith(`${date}`))
    throw refuse("is not a real time from 1970 on");
  return milliseconds / 1000;
}

/** Gives Unix seconds, once the present is known. */
export type Moment = (now: number) => number;

/** A duration from now, or a time. A short number is a duration that lacks its unit, not a day in 1970. */
export function parseMoment(text: string, name: string): Moment {
  if (/^\d{9,}$|[-/:]/.test(text.trim())) {
    const time = parseTime(text, name);
    return () => time;
  }
  const seconds = parseDuration(text, name);
  return (now) => now + seconds;
}

/** A whole number of any size, in plain digits. */
export function parseBigInteger(text: string, name: string): bigint {
  if (/^\d{1,100}$/.test(text.trim())) return BigInt(text);
  throw inputError("NUMBER_INVALID", `${name} ${quote(text)} must be a whole number, in digits without separators`);
}

/** A parser of whole numbers from `min` to `max`. */
export function integerBetween(min: number, max: number = Number.MAX_SAFE_INTEGER): Parser<number> {
  return (text, name) => {
    const value = parseBigInteger(text, name);
    if (value < min || value > max)
      throw inputError("NUMBER_INVALID", `${name} must be from ${min} to ${max}, not ${value}`);
    return Number(value);
  };
}
