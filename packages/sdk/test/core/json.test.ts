import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { isJsonNumber, parseExactJson, parseJson, stringifyJson } from "../../src/core/json.js";

const refusal = (code, message = /./) =>
  expect.objectContaining({ code, kind: "input", message: expect.stringMatching(message) });

describe("parseJson", () => {
  it("agrees with JSON.parse on any document", () => {
    const agrees = (text) => {
      const rounded = JSON.parse(stringifyJson(parseJson(text)));
      expect(rounded).toEqual(JSON.parse(text));
    };
    fc.assert(fc.property(fc.json({ stringUnit: "binary" }), agrees), { seed: 1, numRuns: 300 });
  });

  it("refuses what JSON.parse refuses, and only with an input error", () => {
    const pieces = fc.constantFrom(...'{}[]:,\\" \n-.e01'.split(""), '"a"', '"\\u0061"', "null", "NaN");
    const check = (text) => {
      try {
        JSON.parse(text);
      } catch {
        expect(() => parseJson(text)).toThrow(expect.objectContaining({ kind: "input" }));
      }
    };
    fc.assert(fc.property(fc.string({ unit: pieces, maxLength: 8 }), check), { seed: 2, numRuns: 2000 });
  });

  it.each([
    "[0,01]",
    "[0,--1]",
    "[0,-]",
    "1.",
    ".5",
    "1.5.5",
    "1e",
    "1e1e1",
    "+1",
    "1 2",
    "{1:2}",
    "true1",
    "Infinity",
  ])("refuses the number in %s", (text) => expect(() => parseJson(text)).toThrow(refusal("JSON_INVALID", /at line 1/)));

  it("keeps each number with its key when an object reorders them", () => {
    expect(parseJson('{"b":7,"2":8,"1":[9,"10"]}')).toEqual({ b: 7, 2: 8, 1: [9, "10"] });
  });

  it("gives a bigint only beyond 2^53", () => {
    const text = "[9007199254740991,9007199254740993,-18446744073709551615,1.5]";
    expect(parseJson(text)).toEqual([9007199254740991, 9007199254740993n, -18446744073709551615n, 1.5]);
    expect(stringifyJson(parseJson(text))).toBe(text);
  });

  it.each(['{"a":1,"a":2}', '{"a":1,"a":1}', '{"a":1,"\\u0061":1}', '[{"a":{"b":"\\\\"},"a":{}}]'])(
    "refuses the repeated key in %s",
    (text) => expect(() => parseJson(text)).toThrow(refusal("JSON_DUPLICATE_KEY", /"a" at line 1/)),
  );

  it("keeps __proto__ as an ordinary key", () => {
    const value = parseJson('{"__proto__":{"admin":true}}');
    expect(Object.keys(value)).toEqual(["__proto__"]);
    expect(value.admin).toBeUndefined();
  });

  it("names the line and column of a fault", () => {
    const parse = () => parseJson('{\n  "a": 1,\n}', { name: "card.json" });
    expect(parse).toThrow(refusal("JSON_INVALID", /^card.json .* at line 3, column 1$/));
  });

  it("limits size in bytes, depth and numbers", () => {
    expect(parseJson('"éé"', { maxBytes: 6 })).toBe("éé");
    expect(() => parseJson('"éé"', { maxBytes: 5 })).toThrow(refusal("INPUT_TOO_LARGE"));
    expect(parseJson('[["[["]]', { maxDepth: 2 })).toEqual([["[["]]);
    expect(() => parseJson("[".repeat(500_000))).toThrow(refusal("JSON_TOO_DEEP", /column 65/));
    expect(() => parseJson(`[1:${"[".repeat(500_000)}`)).toThrow(refusal("JSON_INVALID"));
    expect(() => parseJson("1".repeat(1001))).toThrow(refusal("JSON_INVALID", /1000 digits/));
    expect(() => parseJson("1e999")).toThrow(refusal("JSON_INVALID", /out of range/));
  });
});

describe("parseExactJson", () => {
  it("keeps the spelling of numbers", () => {
    expect(stringifyJson(parseExactJson("[1, 1.0, -0, 1E+2]"))).toBe("[1,1.0,-0,1E+2]");
  });

  it("does not take an object for a number", () => {
    const [number, lookalike] = parseExactJson('[1, {"isLosslessNumber":true,"value":"1"}]');
    expect([isJsonNumber(number), isJsonNumber(lookalike)]).toEqual([true, false]);
  });
});
