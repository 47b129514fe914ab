import { createHash } from "node:crypto";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseExactJson } from "../../src/core/json.js";
import { canonicalJson, canonicalMembers, joinMembers, toJson } from "../../src/identity/canonical.js";
import { sha256Base64 } from "../../src/identity/encoding.js";
import { parseCanonical } from "../../src/identity/parse-canonical.js";

/** Whether the quick reader takes the text. If it does, the strict parser and the writer must agree with it. */
function takes(text: string) {
  const read = parseCanonical(text, 64);
  if (read === undefined) return false;
  const exact = parseExactJson(text);
  expect(read).toEqual({ object: toJson(exact), members: canonicalMembers(exact) });
  expect(joinMembers(read.members)).toBe(text);
  return true;
}

describe("the reader of canonical text", () => {
  it.each([
    "{}",
    '{"":"","10":[],"9":{"b":[{"z":1},{"a":-2}]},"a":[true,false,null,1.5,1e-05,1e+16]}',
    String.raw`{"a":"\\","b":"\":{,} \\\" \n\u00e9\ud83d\ude00\u007f"}`,
  ])("takes %s", (text) => expect(takes(text)).toBe(true));

  it.each([
    ...["[]", '{"a":1} ', '{"a" :1}', '{"a":\n1}', '{"a":1}{}', '{"a":"é"}', '{"a":"\x7f"}', '{"a":"\\/"}'],
    ...['{"b":1,"a":1}', '{"a":1,"a":1}', '{"9":1,"10":1}', '{"b":{"a":1},"b":2}', '{"a":[{"b":1,"b":1}]}'],
    ...['{"\\n":1,"\\t":1}', '{"a":"\\u00E9"}', '{"a":"\\u0061"}', '{"a":"\\u000a"}'],
    ...["1.0", "1e3", "1E+16", "-0", "1.50", "9007199254740993", "1e999"].map((number) => `{"a":${number}}`),
  ])("leaves %j to the strict parser", (text) => expect(takes(text)).toBe(false));

  it("takes a \\u escape exactly where the writer makes one", () => {
    for (let unit = 0; unit < 0x180; unit++) {
      const text = `{"a":"\\u${unit.toString(16).padStart(4, "0")}"}`;
      expect(takes(text), text).toBe(text === canonicalJson({ a: String.fromCharCode(unit) }));
    }
  });

  it("never disagrees with the strict parser, whatever is changed in a text", () => {
    const object = fc.dictionary(fc.stringMatching(/^[ab0-9]{0,2}$/), fc.jsonValue({ maxDepth: 2 }), { maxKeys: 4 });
    const edit = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom("", ...'ab01.e-"\\,:{}[] '));
    let taken = 0;
    const property = fc.property(object, edit, (value, [offset, removed, added]) => {
      const text = canonicalJson(value);
      const at = offset % text.length;
      takes(text);
      if (takes(text.slice(0, at) + added + text.slice(at + removed))) taken++;
    });
    fc.assert(property, { seed: 8, numRuns: 1000 });
    expect(taken).toBeGreaterThan(100);
  });
});

it("hashes a chain's link alike, whether or not it fits the shared buffer", () => {
  const prefix = Buffer.alloc(32, 7);
  for (const text of [20_000, 5451, 5450, 1, 0].map((length) => "€".repeat(length))) {
    expect(sha256Base64(prefix, text)).toBe(createHash("sha256").update(prefix).update(text).digest("base64"));
  }
});
