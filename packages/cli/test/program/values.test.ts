import { expect, it } from "vitest";
import { integerBetween, parseAddress, parseBigInteger, parseDuration, parseTime } from "../../src/options/index.js";

const USDC = "0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02913";
const parsers = {
  duration: parseDuration,
  time: parseTime,
  address: parseAddress,
  big: parseBigInteger,
  port: integerBetween(0, 65535),
};

it.each([
  ["duration", "30d", 2_592_000],
  ["duration", " 1w 1h30m5s ", 610_205],
  ["duration", "0s", 0],
  ["time", "1893456000", 1_893_456_000],
  ["time", "2030-01-01T00:00Z", 1_893_456_000],
  ["time", "2030-01-01 02:00:01.900+02:00", 1_893_456_001],
  ["address", USDC, USDC],
  ["address", USDC.slice(2).toLowerCase(), USDC],
  ["address", USDC.toUpperCase(), USDC],
  ["big", "18446744073709551615", 2n ** 64n - 1n],
  ["port", "0", 0],
])("reads the %s %j", (kind, text, value) => {
  expect(parsers[kind](text, "--flag")).toBe(value);
});

it.each([
  ["duration", "30", /no unit/],
  ["duration", "1M", /ambiguous/],
  ["duration", "1 year", /ambiguous/],
  ["duration", "1.5h", /not a duration/],
  ["duration", "1 0d", /not a duration/],
  ["duration", "-1d", /not a duration/],
  ["duration", "", /not a duration/],
  ["duration", "99999999999999999999d", /too long/],
  ["time", "1893456000000", /milliseconds/],
  ["time", "2030-01-01", /with a zone/],
  ["time", "2030-01-01T00:00", /with a zone/],
  ["time", "01/02/2030", /with a zone/],
  ["time", "2030-02-30T00:00Z", /not a real time/],
  ["time", "2030-13-01T00:00Z", /not a real time/],
  ["address", USDC.replace("fCD", "fcD"), /checksum/],
  ["address", USDC.slice(0, -1), /40 hex digits/],
  ["big", "1,000", /without separators/],
  ["big", "", /whole number/],
  ["port", "65536", /from 0 to 65535/],
])("refuses the %s %j by name", (kind, text, reason) => {
  const parse = () => parsers[kind](text, "--flag");
  expect(parse).toThrow(reason);
  expect(parse).toThrow(expect.objectContaining({ kind: "input", message: expect.stringMatching(/^--flag /) }));
});
