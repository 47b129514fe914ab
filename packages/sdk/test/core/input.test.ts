import { describe, expect, it } from "vitest";
import { z } from "zod";
import { parseHex, parseHexBytes, readBody, readBodyText, terminalSafe, validate } from "../../src/internal/index.js";

describe("parseHex", () => {
  it.each(["0xabCD", "0XABCD", "abcd", " abcd\r\n"])("reads %j", (text) => {
    expect(parseHex(text, "key", 2)).toBe("0xabcd");
    expect(parseHexBytes(text, "key")).toEqual(Uint8Array.of(0xab, 0xcd));
  });

  it("names the fault without repeating the text", () => {
    expect(() => parseHex("abc", "key")).toThrow(/^key must have an even number of hex digits, but has 3$/);
    expect(() => parseHex("abcd", "key", 32)).toThrow(/^key must have 64 hex digits \(32 bytes\), but has 4$/);
    expect(() => parseHex("secret", "key")).toThrow(/^key must be hex, but has a character other than 0-9 and a-f$/);
  });
});

describe("validate", () => {
  const schema = z.strictObject({ rules: z.array(z.object({ limit: z.number() })), port: z.number().default(1) });

  it("returns the schema's output", () => {
    expect(validate(schema, { rules: [] }, "policy")).toEqual({ rules: [], port: 1 });
  });

  it.each([
    [{ rules: [{ limit: "1" }] }, "rules[0].limit", "rules[0].limit: expected number, received string"],
    [{}, "rules", "rules is missing"],
    [{ rules: [], "\u001b": 1 }, "", 'Unrecognized key: "\\u001b"'],
    [null, "", "expected object, received null"],
  ])("names the field at fault in %j", (value, field, reason) => {
    const error = { code: "INPUT_INVALID", kind: "input", details: { field }, message: `policy is invalid: ${reason}` };
    expect(() => validate(schema, value, "policy")).toThrow(expect.objectContaining(error));
  });
});

describe("readBody", () => {
  it("reads up to the limit", async () => {
    expect(await readBodyText(new Response("\ufeffé"), { maxBytes: 5 })).toBe("é");
    expect(await readBody(new Response(null))).toHaveLength(0);
  });

  it.each([
    [{}, 3],
    [{ "content-length": "2501" }, 0],
  ])("stops reading an endless body with headers %j", async (headers, expectedPulls) => {
    let pulls = 0;
    const pull = (controller) => controller.enqueue(new Uint8Array(1000).fill(++pulls));
    const response = new Response(new ReadableStream({ pull }, { highWaterMark: 0 }), { headers });
    await expect(readBody(response, { maxBytes: 2500 })).rejects.toMatchObject({ code: "INPUT_TOO_LARGE" });
    expect(pulls).toBe(expectedPulls);
  });

  it("refuses bytes that are not UTF-8", async () => {
    await expect(readBodyText(new Response(Uint8Array.of(0xe9)))).rejects.toMatchObject({ code: "ENCODING_INVALID" });
  });
});

it("terminalSafe spells out controls and leaves other text alone", () => {
  expect(terminalSafe("\u001b[2J\r\n\u009b\u202e é 日本 🙂")).toBe("\\u001b[2J\\u000d\\u000a\\u009b\\u202e é 日本 🙂");
});
