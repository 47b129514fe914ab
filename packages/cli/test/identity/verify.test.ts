import { createA2ACard, createAgentCard } from "@procura/sdk/registry";
import { describe, expect, it } from "vitest";
import { identityOf, vectors, wallet } from "../../../sdk/test/identity/support.js";
import { procura } from "../support/cli.js";
import { cardOf } from "./support.js";

const run = (line: string, stdin) => procura(line.split(" "), { stdin });

describe("procura identity verify", () => {
  const card = cardOf("base");
  const text = JSON.stringify(card, null, 2);
  const verify = (stdin, flags = "--at 1700000010") => run(`identity verify - ${flags}`, stdin);

  it.each([
    ["119", 1],
    ["120", 0],
    ["119s", 1],
    ["2m", 0],
    ["1.5", 2],
  ])("two minutes late, with --skew %s, exits %i", async (skew, code) => {
    expect((await verify(text, `--at 1700086520 --skew ${skew}`)).code).toBe(code);
  });

  it("allows 60 s of skew by default, and keeps no state between runs", async () => {
    expect((await verify(JSON.stringify(cardOf("base revoking")))).code).toBe(1);
    const codes = [1699999939, 1699999940, 1700086460, 1700086461].map(
      async (at) => (await verify(text, `--at ${at}`)).code,
    );
    expect(await Promise.all(codes)).toEqual([1, 0, 0, 1]);
  });

  const ours = createAgentCard({ did: "did:example:1", name: "A", endpoint: card.a2a_endpoint, keys: [] }, card);

  it.each([
    ["our plain card", JSON.stringify(ours)],
    ["an A2A card", JSON.stringify(createA2ACard(ours))],
    ["UTF-16 with CRLF", Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")],
    ["hex in upper case", text.replace(/"(0x)?([0-9a-f]{40,})"/gi, (_, __, hex) => `"0X${hex.toUpperCase()}"`)],
    ["numbers as text", text.replace(/: (\d+)/g, ': "$1"')],
  ])("gives the same result for %s", async (_, input) => {
    const result = await verify(input);
    expect(result.stdout).toContain(vectors.keys.hot_public_hex);
    expect(result).toMatchObject({ code: 0, stdout: (await verify(text)).stdout });
  });

  it("takes the Polygon profile", async () => {
    expect((await verify(JSON.stringify(cardOf("polygon")), "--at 1700000010 --json")).json.profile).toBe("polygon");
    expect((await verify(JSON.stringify(cardOf("polygon validUntil 0")))).code).toBe(1);
  });

  it("compares a nonce beyond 2^53 exactly, and prints a name as text", async () => {
    const agent = "\u001b[2Jalice";
    const { delegation } = await identityOf("alice", { agent, nonce: 2n ** 53n + 1n, validFrom: 1700000000 });
    const change = { ...delegation, validFrom: 1700000000, validUntil: 1700086400, nonce: "NONCE" };
    const big = JSON.stringify(cardOf("base", change))
      .replace('"NONCE"', "9007199254740993")
      .replace(vectors.keys.cold_address, wallet("alice").address);
    const valid = await verify(big, "--at 1700000010 --last-nonce 9007199254740993");
    expect([valid.code, valid.stdout.includes("\\u001b[2Jalice")]).toEqual([0, true]);
    expect((await verify(big, "--at 1700000010 --last-nonce 9007199254740994")).code).toBe(1);
  });

  it.each([
    ["", "is empty"],
    ["[]", "must be a JSON object"],
    [text.replace('"nonce": 1,', ""), "delegation.nonce is missing"],
    [text.replace('"nonce": 1,', '"nonce": 1.5,'), "whole number"],
    [text.replace('"nonce": 1,', '"nonce": 1, "nonce": 2,'), "repeats the key"],
    [text.replace("8139770e", ""), "hot_pub_key must have 64 hex digits"],
    ["[".repeat(100_000), "nested more than"],
  ])("exits 2 for unusable input: %#", async (input, reason) => {
    expect(await verify(input)).toMatchObject({ code: 2, stderr: expect.stringContaining(reason) });
  });
});

describe("procura message verify", () => {
  it.each(vectors.messages)("prints the key of $name, saved with a byte-order mark", async ({ wire }) => {
    const { code, stdout } = await run("message verify -", `\ufeff${wire}\r\n`);
    expect([code, stdout]).toEqual([
      0,
      `valid\nkey:    0x${vectors.keys.hot_public_hex}\nbase64: ${vectors.keys.hot_pub_b64}\n`,
    ]);
  });

  it.each([
    ['{"message":"hello"}', 1],
    [vectors.messages[0].wire.replace(/, "sig".*/, "}"), 1],
    ['"hello"', 2],
    ['{"n":NaN}', 2],
    ['{"n":1e999}', 2],
  ])("does not take %s", async (input, code) => {
    expect((await run("message verify -", input)).code).toBe(code);
  });
});
