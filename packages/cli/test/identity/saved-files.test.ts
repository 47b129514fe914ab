import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { signMessage } from "@procura/sdk/identity";
import { advance, EMPTY_LOG, linkOf, parseEnvelope, sealCheckpoint, sealEntry } from "@procura/sdk/internal/identity";
import { describe, expect, it } from "vitest";
import { identityOf, NOW, party, vectors } from "../../../sdk/test/identity/support.js";
import { scratchFolder } from "../../../services/test/support/scratch.js";
import { procura } from "../support/cli.js";
import { cardOf } from "./support.js";

const utf16 = (text) => Buffer.from(text.replaceAll("\n", "\r\n"), "utf16le");
const encodings = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE with a mark": (text) => utf16(`\ufeff${text}`),
  "UTF-16BE with a mark": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16LE": utf16,
};

/** Runs a command in which each `@` is a file with the next of these contents. */
function run(line: string, ...contents) {
  const folder = scratchFolder();
  const save = (path) => {
    writeFileSync(path, contents.shift());
    return path;
  };
  return procura([...line.split(" ").map((word, at) => (word === "@" ? save(join(folder, `${at}`)) : word)), "--json"]);
}

const alice = await identityOf("alice");
const context = { peer: party("bob"), head: EMPTY_LOG, at: NOW };
const lines = ["one", "two", "three"].map((content) => {
  const previousHash = context.head.sent.hash;
  const message = parseEnvelope(signMessage(alice, { to: context.peer, content, previousHash, at: NOW }));
  const line = sealEntry(alice, context, "sent", message);
  context.head = advance(context.head, parseEnvelope(line), "sent", linkOf(message, context.peer));
  return `${line}\n`;
});

describe.each(Object.entries(encodings))("saved as %s", (_, encode) => {
  const verifyCard = (card, flags) => run(`identity verify @ ${flags}`, encode(`${JSON.stringify(card, null, 2)}\n`));

  it("every delegation vector gets its verdict", async () => {
    for (const check of vectors.delegation_checks) {
      const { name, delegation, change, signature, expected_address, now, last_known_nonce, reference } = check;
      const flags = `--at ${now} --last-nonce ${last_known_nonce} --address ${expected_address} --skew 0`;
      const { code, json } = await verifyCard(cardOf(delegation, { ...change, signature }), flags);
      expect([code, json.valid], name).toEqual(reference.ok && !check.hardened ? [0, true] : [1, false]);
    }
    for (const { delegation, now, reference } of vectors.polygon_window_checks) {
      const { code, json } = await verifyCard(cardOf(delegation), `--at ${now} --skew 0`);
      expect([code, json.valid], `${delegation} at ${now}`).toEqual([reference ? 0 : 1, reference]);
    }
  });

  it("every signed message gets its verdict", async () => {
    const captured = vectors.http.filter(({ server, body }) => server === "strict" && body?.includes('"sig"'));
    for (const { name, wire, body = wire, status } of [...vectors.messages, ...captured]) {
      const { code, json } = await run("message verify @", encode(`${body}\n`));
      const key = `0x${vectors.keys.hot_public_hex}`;
      expect([code, json.valid, json.hotPubKey], name).toEqual(status === 401 ? [1, false, undefined] : [0, true, key]);
    }
  });

  it("a log and its checkpoint get theirs", async () => {
    const checkpoint = encode(`${sealCheckpoint(alice, context)}\n`);
    const audit = (log) => run("audit verify @ --checkpoint @", encode(log.join("")), checkpoint);
    expect(await audit(lines)).toMatchObject({ code: 0, json: { valid: true, entries: 3 } });
    expect(await audit(lines.toSpliced(1, 1))).toMatchObject({ code: 1, json: { entry: 2, fault: "dropped" } });
    expect(await audit(lines.slice(0, 2))).toMatchObject({ code: 1, json: { entry: 3, fault: "truncated" } });
  });
});

describe("a byte that is not text", () => {
  const log = lines.join("");

  it.each([
    [1, 0],
    [1, log.indexOf('"one"') + 1],
    [2, log.indexOf('"two"') + 1],
    [3, log.length - 2],
  ])("is a change to entry %i, at offset %i", async (entry, at) => {
    const damaged = Buffer.from(log).fill(0xff, at, at + 1);
    expect(await run("audit verify @", damaged)).toMatchObject({ code: 1, json: { entry, fault: "changed" } });
  });

  it("is unusable input in a file that is not a log", async () => {
    expect((await run("audit verify @", Buffer.from("89504e470d0a1a0a0000", "hex"))).code).toBe(2);
  });
});
