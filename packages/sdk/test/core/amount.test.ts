import { formatAmount, parseAmount } from "@procura/sdk";
import { formatDuration, formatTime } from "@procura/sdk/internal";
import { formatUnits, parseUnits } from "ethers";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const USDC = { symbol: "USDC", decimals: 6 };
const ETH = { symbol: "ETH", decimals: 18 };

describe("parseAmount", () => {
  it.each([
    ["10", 10_000_000n],
    ["10.50 USDC", 10_500_000n],
    ["10.5usdc", 10_500_000n],
    ["$0.01", 10_000n],
    [" $ 3 ", 3_000_000n],
    ["10\u00a0USDC", 10_000_000n],
    [".5", 500_000n],
    ["5.", 5_000_000n],
    ["0", 0n],
    ["0.000001000", 1n],
    ["9007199254.740993", 9_007_199_254_740_993n],
  ])("reads %j", (text, amount) => expect(parseAmount(text, USDC)).toBe(amount));

  it.each([
    ["$0.0000001", "AMOUNT_TOO_PRECISE"],
    ["1,000", "AMOUNT_AMBIGUOUS"],
    ["1,5", "AMOUNT_AMBIGUOUS"],
    ["1 000", "AMOUNT_AMBIGUOUS"],
    ["1.000.000", "AMOUNT_AMBIGUOUS"],
    ["1 ETH", "AMOUNT_UNIT_MISMATCH"],
    ["10k", "AMOUNT_UNIT_MISMATCH"],
    ["1e6", "AMOUNT_INVALID"],
    ["1e-7", "AMOUNT_INVALID"],
    ["0x10", "AMOUNT_INVALID"],
    ["-1", "AMOUNT_INVALID"],
    ["", "AMOUNT_INVALID"],
    [".", "AMOUNT_INVALID"],
    ["NaN", "AMOUNT_INVALID"],
    ["9".repeat(80), "AMOUNT_INVALID"],
    ["1".repeat(10_000), "AMOUNT_INVALID"],
    [0.1, "AMOUNT_INVALID"],
  ])("refuses case %# with its code", (text, code) => {
    expect(() => parseAmount(text, USDC)).toThrow(expect.objectContaining({ code, kind: "input" }));
  });

  it("takes dollars for USDC only", () => {
    expect(() => parseAmount("$1", ETH)).toThrow("is in dollars, but the token is ETH");
  });

  it("reads a symbol that starts with a digit after a space", () => {
    expect(parseAmount("2 1INCH", { symbol: "1INCH", decimals: 0 })).toBe(2n);
  });
});

it("writes amounts exactly", () => {
  expect([9_800_000n, 1n, 0n, -1_500_000n].map((amount) => formatAmount(amount, USDC))).toEqual([
    "9.80 USDC",
    "0.000001 USDC",
    "0.00 USDC",
    "-1.50 USDC",
  ]);
  expect(formatAmount(7n, { symbol: "PTS", decimals: 0 })).toBe("7 PTS");
});

it("agrees with ethers both ways, and reads back what it writes", () => {
  const property = fc.property(fc.bigInt(0n, 2n ** 256n - 1n), fc.integer({ min: 0, max: 30 }), (amount, decimals) => {
    const token = { symbol: "TKN", decimals };
    expect(parseAmount(formatUnits(amount, decimals), token)).toBe(amount);
    expect(parseUnits(formatAmount(amount, token).replace(" TKN", ""), decimals)).toBe(amount);
    expect(parseAmount(formatAmount(amount, token), token)).toBe(amount);
  });
  fc.assert(property, { seed: 1 });
});

it("writes times and lengths of time", () => {
  expect(formatTime(1_801_396_800)).toBe("2027-01-31 12:00:00 UTC");
  expect(formatTime(2n ** 64n - 1n)).toBe("after the year 9999");
  expect([86_400, 604_800, 129_600, 60, 61].map(formatDuration)).toEqual([
    "day",
    "7 days",
    "36 hours",
    "minute",
    "61 seconds",
  ]);
});
