import { inputError } from "./errors.js";
import { quote } from "./text.js";

export type Denomination = { symbol: string; decimals: number };

const MAX_AMOUNT = 2n ** 256n - 1n;
// A unit starts with a digit only after a space, and with a letter next: `2 1INCH`.
const AMOUNT = /^(\$)?\s*([\d.,' _]*?\d\.?)(?:\s*([^\d\s.,'_].*)|\s+(\d\p{L}.*))?$/u;
const OTHER_NOTATION = /^(?:0x|[\d.]+e[+-]?\d+$)/i;

/**
 * Reads an amount as people type it (`10`, `10.50 USDC`, `$0.01`) into the token's smallest unit. It never rounds and
 * never guesses: `1,000` could be one or a thousand, so it is refused. `$` is taken for USDC only.
 */
export function parseAmount(text: string, { symbol, decimals }: Denomination): bigint {
  if (typeof text !== "string")
    throw inputError("AMOUNT_INVALID", `an amount must be text such as "0.25", not a ${typeof text}`);
  const refuse = (code: string, problem: string): never => {
    throw inputError(code, `the amount ${quote(text)} ${problem}`);
  };
  const isPlain = text.length <= 128 && !OTHER_NOTATION.test(text.trim());
  const [, dollar, digits, letterUnit, digitUnit] = (isPlain && AMOUNT.exec(text.trim())) || [];
  const unit = letterUnit ?? digitUnit;
  if (digits === undefined) return refuse("AMOUNT_INVALID", "is not a plain positive number, such as 10 or 0.25");
  if (/[,' _]|\..*\./.test(digits)) {
    refuse("AMOUNT_AMBIGUOUS", "is ambiguous: use a point for decimals and no separator for thousands");
  }
  if (unit !== undefined && unit.toLowerCase() !== symbol.toLowerCase()) {
    refuse("AMOUNT_UNIT_MISMATCH", `is in ${quote(unit)}, but the token is ${symbol}`);
  }
  if (dollar !== undefined && symbol !== "USDC") {
    refuse("AMOUNT_UNIT_MISMATCH", `is in dollars, but the token is ${symbol}; leave out the $`);
  }

  const [whole = "", fraction = ""] = digits.split(".");
  if (/[^0]/.test(fraction.slice(decimals))) {
    refuse("AMOUNT_TOO_PRECISE", `is finer than the smallest unit, ${formatAmount(1n, { symbol, decimals })}`);
  }
  const amount = BigInt(whole + fraction.slice(0, decimals).padEnd(decimals, "0"));
  return amount <= MAX_AMOUNT ? amount : refuse("AMOUNT_INVALID", "is too large for a token");
}

/** Writes an amount exactly, with at least two decimals if the token has them: `9.80 USDC`. */
export function formatAmount(amount: bigint, { symbol, decimals }: Denomination): string {
  return `${formatDecimal(amount, decimals)} ${symbol}`;
}

export function formatDecimal(amount: bigint, decimals: number): string {
  const digits = (amount < 0n ? -amount : amount).toString().padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  const fraction = digits.slice(point).replace(/0+$/, "").padEnd(Math.min(decimals, 2), "0");
  return `${amount < 0n ? "-" : ""}${digits.slice(0, point)}${fraction && `.${fraction}`}`;
}

export function minBigInt(values: readonly bigint[]): bigint {
  let least = MAX_AMOUNT;
  for (const value of values) if (value < least) least = value;
  return least;
}
