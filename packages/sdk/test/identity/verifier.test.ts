import { createHash } from "node:crypto";
import {
  createIdentity,
  GENESIS_HASH,
  identityFromSeed,
  memoryIdentityStore,
  signMessage,
  signSessionDelegation,
  signSessionRevocation,
  verifyMessageSignature,
  verifySessionDelegation,
} from "@procura/sdk/identity";
import fc from "fast-check";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { parseExactJson } from "../../src/core/json.js";
import { canonicalJson } from "../../src/identity/canonical.js";
import { seal } from "../../src/identity/envelope.js";
import { chooseSchema } from "../../src/identity/schema.js";
import { identityOf, NOW, outcome, party, testClock, verifierAt, wallet } from "./support.js";

const alice = await identityOf("alice");
const bob = party("bob");
const toBob = { recipient: bob };
const say = (identity, options = {}) =>
  signMessage(identity, { to: bob, content: "hello", previousHash: GENESIS_HASH, at: NOW, ...options });

describe("session delegations", () => {
  it.each([
    [-61, "SESSION_NOT_YET_VALID"],
    [-60, "ok"],
    [86_460, "ok"],
    [86_461, "SESSION_EXPIRED"],
  ])("allow 60 s of skew each way: %i s after the start is %s", async (offset, expected) => {
    expect(await outcome(verifySessionDelegation(alice.delegation, { at: NOW + offset }))).toBe(expected);
  });

  it("never lets the skew open a window that was signed shut", async () => {
    const { delegation } = await identityOf("alice", { validUntil: NOW - 1 });
    expect(await outcome(verifySessionDelegation(delegation, { at: NOW }))).toBe("SESSION_EXPIRED");
  });

  it("refuses a key that anyone can sign for", async () => {
    const hotPubKey = `0x01${"00".repeat(31)}`;
    const delegation = await signSessionDelegation(wallet("alice"), { agent: "alice", hotPubKey });
    expect(await outcome(verifySessionDelegation(delegation))).toBe("HOT_KEY_INVALID");
    expect(await outcome(verifierAt(() => Number(delegation.validFrom)).verifyDelegation(delegation))).toBe(
      "HOT_KEY_INVALID",
    );
  });

  it.each([
    { agent: "" },
    { agent: "\ud800" },
    { statement: "" },
    { nonce: -1 },
    { nonce: 2 ** 53 },
    { validUntil: 2n ** 256n },
    { profile: "polygon" },
    { profile: "mainnet" },
  ])("are not signed with %o", async (terms) => {
    expect(await outcome(identityOf("alice", terms))).toBe("SESSION_TERMS_INVALID");
  });

  it("are not joined with another key", async () => {
    expect(await outcome(() => identityFromSeed(new Uint8Array(32), alice.delegation))).toBe("HOT_KEY_MISMATCH");
  });
});

describe("revocation", () => {
  it("is by any higher nonce, and spares keys under the same one", async () => {
    const verifier = verifierAt();
    const [twin, successor] = [await identityOf("alice"), await identityOf("alice", { nonce: 2n ** 200n })];
    await verifier.verifyMessage(say(twin), toBob);
    await verifier.verifyMessage(say(alice), toBob);
    await verifier.verifyMessage(say(successor), toBob);
    expect(await outcome(verifier.verifyMessage(say(alice), toBob))).toBe("SESSION_REVOKED");
  });

  it("is recorded although the revoking delegation has expired", async () => {
    const verifier = verifierAt();
    const revocation = await signSessionRevocation(wallet("alice"), { agent: "alice", nonce: 2 });
    expect(revocation.validUntil).toBe(1n);
    expect(await outcome(verifier.verifyDelegation(revocation))).toBe("SESSION_EXPIRED");
    expect(await outcome(verifier.verifyDelegation(alice.delegation))).toBe("SESSION_REVOKED");
  });

  it("needs the wallet's signature, and ends only that wallet's agent of that name", async () => {
    const verifier = verifierAt();
    const foreign = await signSessionRevocation(wallet("mallory"), { agent: "alice", nonce: 9 });
    const forged = { ...foreign, coldAddress: alice.delegation.coldAddress };
    expect(await outcome(verifier.recordRevocation(forged))).toBe("COLD_ADDRESS_MISMATCH");
    expect(await verifier.recordRevocation(foreign)).toBe(9n);
    await verifier.recordRevocation(await signSessionRevocation(wallet("alice"), { agent: "other", nonce: 9 }));
    expect(await outcome(verifier.verifyDelegation(alice.delegation))).toBe("ok");
  });
});

describe("messages", () => {
  it("carry the documented members, chained by SHA-256 of the previous hash and the payload", () => {
    const previousHash = Buffer.alloc(32, 7).toString("base64");
    const { merkle_hash, signature, ...payload } = JSON.parse(say(alice, { previousHash }));
    expect(payload).toMatchObject({ from: "alice", to: "bob", content: "hello", ts: NOW });
    expect(Buffer.from(signature, "base64")).toHaveLength(64);
    const hash = createHash("sha256").update(Buffer.alloc(32, 7)).update(JSON.stringify(payload));
    expect(merkle_hash).toBe(hash.digest("base64"));
  });

  it("are accepted once, however they are spelled the second time", async () => {
    const [verifier, text] = [verifierAt(), say(alice)];
    const { sender, fields } = await verifier.verifyMessage(text, { ...toBob, previousHash: GENESIS_HASH });
    expect([sender.name, sender.coldAddress, fields.content]).toEqual(["alice", wallet("alice").address, "hello"]);
    const { signature, ...rest } = JSON.parse(text);
    const respelled = JSON.stringify({ sig: signature, ...rest }, null, 2);
    expect(await outcome(verifier.verifyMessage(respelled, toBob))).toBe("MESSAGE_REPLAYED");
  });

  it.each([
    ["for another name", { to: { ...bob, name: "carol" } }, "MESSAGE_MISDIRECTED"],
    ["for a namesake of another wallet", { to: { ...party("carol"), name: "bob" } }, "MESSAGE_MISDIRECTED"],
    ["that is old", { at: NOW - 301 }, "MESSAGE_STALE"],
    ["from the future", { at: NOW + 301 }, "MESSAGE_STALE"],
    ["out of its chain", { previousHash: Buffer.alloc(32, 1).toString("base64") }, "CHAIN_BROKEN"],
  ])("refuses one %s", async (_, options, code) => {
    const verifying = verifierAt().verifyMessage(say(alice, options), { ...toBob, previousHash: GENESIS_HASH });
    expect(await outcome(verifying)).toBe(code);
  });

  it("binds the key to the sender's name, also when the delegation is cached", async () => {
    const verifier = verifierAt();
    await verifier.verifyMessage(say(alice), toBob);
    const as = (names) => outcome(verifier.verifyMessage(seal(alice, { ...names, to: "bob", ts: NOW }), toBob));
    expect(await as({ from: "carol" })).toBe("COLD_ADDRESS_MISMATCH");
    expect(await as({ from: "alice", sender: "carol" })).toBe("MESSAGE_MALFORMED");
  });

  it("stops taking a cached delegation when it expires", async () => {
    const clock = testClock();
    const verifier = verifierAt(clock);
    await verifier.verifyMessage(say(alice), toBob);
    clock.now += 86_461;
    expect(await outcome(verifier.verifyMessage(say(alice, { at: clock.now }), toBob))).toBe("SESSION_EXPIRED");
  });

  it("takes one without a recipient or a time only when told to, and never a checkpoint", async () => {
    const [verifier, undated] = [verifierAt(), { ...toBob, undated: true }];
    const text = seal(alice, { sender: "alice", message: "hi" });
    expect(await outcome(verifier.verifyMessage(text, toBob))).toBe("MESSAGE_UNDATED");
    expect(await outcome(verifier.verifyMessage(text, undated))).toBe("ok");
    const checkpoint = seal(alice, { from: "alice", type: "checkpoint" });
    expect(await outcome(verifier.verifyMessage(checkpoint, undated))).toBe("MESSAGE_MISDIRECTED");
  });

  it("knows a Polygon agent by its address only", async () => {
    const identity = await createIdentity(wallet("alice"), { profile: "polygon", validFrom: NOW });
    expect((await verifierAt().verifyMessage(say(identity), toBob)).sender.name).toBe(wallet("alice").address);
    const named = seal(identity, { from: "alice", to: "bob", ts: NOW });
    expect(await outcome(verifierAt().verifyMessage(named, toBob))).toBe("SENDER_MISMATCH");
  });

  it("stores nothing for an agent that is not allowed", async () => {
    const store = memoryIdentityStore();
    const verifier = verifierAt(testClock(), { store, allow: ({ name }) => name !== "alice" });
    expect(await outcome(verifier.verifyMessage(say(alice), toBob))).toBe("AGENT_NOT_ALLOWED");
    expect(await store.raiseNonce(alice.delegation.coldAddress, "alice", 0n)).toBe(0n);
  });

  it("keeps any JSON content, and its canonical form is a fixed point", () => {
    const property = fc.property(fc.jsonValue({ stringUnit: "binary" }), (content) => {
      const text = say(alice, { content });
      expect(text).toMatch(/^[ -~]+$/);
      expect(canonicalJson(parseExactJson(text))).toBe(text);
      expect(verifyMessageSignature(text).fields.content).toEqual(JSON.parse(JSON.stringify(content)));
    });
    fc.assert(property, { seed: 8, numRuns: 200 });
  });

  it("is refused by name when any one character changes", async () => {
    const text = say(alice, { content: { price: 1.5, note: "é" } });
    const edits = fc.tuple(fc.nat(text.length - 1), fc.constantFrom(...'07AZ"{,= '));
    const property = fc.asyncProperty(edits, async ([at, character]) => {
      fc.pre(text[at] !== character);
      const altered = text.slice(0, at) + character + text.slice(at + 1);
      expect(await outcome(() => verifyMessageSignature(altered))).toMatch(/^[A-Z_0-9]+$/);
    });
    await fc.assert(property, { seed: 8, numRuns: 400 });
  });

  it.each(['"__proto__":{"admin":true}', '"extra":null'])("covers an added member %s", async (member) => {
    const altered = say(alice).replace("{", `{${member},`);
    expect(await outcome(() => verifyMessageSignature(altered))).toBe("MESSAGE_SIGNATURE_INVALID");
  });

  it.each([
    ['{"a":1,"a":1}', "JSON_DUPLICATE_KEY"],
    [`{"a":${"[".repeat(63)}${"]".repeat(63)}}`, "SIGNATURE_REQUIRED"],
    [`{"a":${"[".repeat(64)}${"]".repeat(64)}}`, "JSON_TOO_DEEP"],
    [`{"a":"${"a".repeat(2 ** 20)}"}`, "INPUT_TOO_LARGE"],
  ])("holds text in canonical form to the same limits: %#", async (text, code) => {
    expect(await outcome(() => verifyMessageSignature(text))).toBe(code);
  });

  it("keeps a member called __proto__ as data", () => {
    const { content } = verifyMessageSignature(say(alice, { content: JSON.parse('{"__proto__":{"admin":1}}') })).fields;
    expect([content.admin, Object.keys(content)]).toEqual([undefined, ["__proto__"]]);
  });

  it.each([Number.NaN, new Date(0), new Map(), [undefined]])("does not sign %o as content", async (content) => {
    expect(await outcome(() => say(alice, { content }))).toBe("MESSAGE_MALFORMED");
  });
});

describe("the memory store", () => {
  it("refuses when full, never forgets early, and has room again later", async () => {
    const store = memoryIdentityStore({ capacity: 1 });
    expect(await store.useOnce("a", 10, 0)).toBe(true);
    expect(await outcome(store.useOnce("b", 20, 9))).toBe("STORE_FULL");
    expect(await store.useOnce("a", 20, 9)).toBe(false);
    expect(await store.useOnce("b", 20, 10)).toBe(true);
  });
});

describe("without Node's crypto, as in a browser", () => {
  it("signs and verifies the same bytes", async () => {
    vi.resetModules();
    const lookUp = vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
    onTestFinished(() => lookUp.mockRestore());
    const portable = await import("@procura/sdk/identity");
    const verifier = portable.createIdentityVerifier({ store: memoryIdentityStore(), clock: testClock() });
    const chained = { ...toBob, previousHash: GENESIS_HASH };
    const text = portable.signMessage(alice, { to: bob, content: "é", previousHash: GENESIS_HASH, at: NOW });
    expect(await outcome(verifier.verifyMessage(say(alice), chained))).toBe("ok");
    lookUp.mockRestore();
    expect(await outcome(verifierAt().verifyMessage(text, chained))).toBe("ok");
  });
});

describe("choosing a schema", () => {
  it.each([
    ["1.0", "2.3", "2.3"],
    ["1.0", "2.10", "2.5"],
    ["3.0", "3.1", "SCHEMA_VERSION_INCOMPATIBLE"],
    ["0.1", "0.9", "SCHEMA_VERSION_INCOMPATIBLE"],
  ])("for %s to %s gives %s", async (min_supported, max_supported, expected) => {
    const choose = () => chooseSchema({ min_supported, max_supported });
    expect((await outcome(choose)) === "ok" ? choose() : await outcome(choose)).toBe(expected);
  });
});
