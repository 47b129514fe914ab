import { signMessage, verifyAuditLog } from "@procura/sdk/identity";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { advance, EMPTY_LOG, linkOf, sealCheckpoint, sealEntry } from "../../src/identity/audit-records.js";
import { parseEnvelope, seal } from "../../src/identity/envelope.js";
import { identityOf, NOW, outcome, party } from "./support.js";

const [alice, bob, mallory] = await Promise.all(["alice", "bob", "mallory"].map((name) => identityOf(name)));
const coldAddresses = [party("bob").coldAddress, party("alice").coldAddress];

/** The messages of a conversation in which these identities speak, each at its time. */
function converse(turns) {
  const previous = { sent: EMPTY_LOG.sent.hash, received: EMPTY_LOG.received.hash };
  return turns.map(([identity, at = NOW], content) => {
    const direction = identity.delegation.agent === "alice" ? "sent" : "received";
    const to = party(direction === "sent" ? "bob" : "alice");
    const text = signMessage(identity, { to, content, previousHash: previous[direction], at });
    previous[direction] = JSON.parse(text).merkle_hash;
    return { direction, text };
  });
}

/** Alice's log of whatever messages she chooses to put in it. */
function keep(messages, keeper = alice) {
  const context = { peer: party("bob"), head: EMPTY_LOG, at: NOW };
  const lines = messages.map(({ direction, text }) => {
    const line = sealEntry(keeper, context, direction, parseEnvelope(text));
    context.head = advance(context.head, parseEnvelope(line), direction, linkOf(parseEnvelope(text), context.peer));
    return line;
  });
  const { entries, sent, received } = context.head;
  const bobsView = { peer: party("alice"), head: { entries, sent: received, received: sent }, at: NOW };
  return { lines, checkpoints: [sealCheckpoint(keeper, context), sealCheckpoint(bob, bobsView)] };
}

function fault(lines, options = {}) {
  return verifyAuditLog(lines, { coldAddresses, ...options }).then(
    () => "valid",
    ({ code, details }) => (code === "AUDIT_FAILED" ? `${details.entry} ${details.fault}` : code),
  );
}

const messages = converse([[alice], [bob], [alice], [alice], [bob], [bob]]);
const { lines, checkpoints } = keep(messages);
const positions = [1, 2, 3, 4, 5];

describe("an audit", () => {
  it("needs nothing but the log and the two addresses", async () => {
    const report = await verifyAuditLog(["", ...lines, " "], { coldAddresses, checkpoint: checkpoints[1] });
    const parties = { keeper: party("alice"), peer: party("bob") };
    const checkpoint = { at: NOW, signedBy: party("bob") };
    expect(report).toEqual({ ...parties, entries: 6, sent: 3, received: 3, unproven: 0, checkpoint });
  });

  it("refuses a log that is between other wallets", async () => {
    for (const other of [party("mallory").coldAddress, coldAddresses[0]]) {
      expect(await fault(lines, { coldAddresses: [coldAddresses[0], other] })).toBe("COLD_ADDRESS_MISMATCH");
    }
  });

  it.each(positions)("names entry %i when it is changed, dropped, moved or repeated", async (n) => {
    const line = lines[n - 1];
    expect(await fault(lines.with(n - 1, line.replace(/"content":\d/, '"content":9')))).toBe(`${n} changed`);
    expect(await fault(lines.with(n - 1, line.replace(/"n":\d/, '"n":6')))).toBe(`${n} changed`);
    expect(await fault(lines.with(n - 1, line.slice(0, 20)))).toBe(`${n} changed`);
    expect(await fault(lines.toSpliced(n - 1, 1))).toBe(`${n} dropped`);
    expect(await fault([...lines.toSpliced(n - 1, 1), line])).toBe(`${n} reordered`);
    expect(await fault(lines.toSpliced(n, 0, line))).toBe(`${n + 1} reordered`);
  });

  it("names the entry in which any one character was changed", async () => {
    const edits = fc.tuple(fc.nat(lines.length - 1), fc.nat(), fc.constantFrom(...'07AZ"{,='));
    const property = fc.asyncProperty(edits, async ([index, offset, character]) => {
      const [line, at] = [lines[index], offset % lines[index].length];
      fc.pre(line[at] !== character);
      const altered = lines.with(index, line.slice(0, at) + character + line.slice(at + 1));
      expect(await fault(altered)).toBe(`${index + 1} changed`);
    });
    await fc.assert(property, { seed: 8, numRuns: 40 });
  });

  it.each([0, 1])("finds a cut-off tail with party %i's checkpoint, and not without", async (signer) => {
    const checkpoint = checkpoints[signer];
    expect(await fault(lines.slice(0, 4))).toBe("valid");
    expect(await fault(lines.slice(0, 4), { checkpoint })).toBe("5 truncated");
    expect(await fault([], { checkpoint })).toBe("1 truncated");
    expect(await fault(lines, { checkpoint: keep(messages.slice(0, 2)).checkpoints[signer] })).toBe("valid");
  });

  it("takes no checkpoint that was altered, or that an outsider signed", async () => {
    const altered = checkpoints[0].replace('"count":6', '"count":4');
    expect(await fault(lines, { checkpoint: altered })).toBe("MESSAGE_SIGNATURE_INVALID");
    expect(await fault(lines, { checkpoint: keep([], mallory).checkpoints[0] })).toBe("CHECKPOINT_MISMATCH");
  });

  it("tells what is not a log from a log that fails", async () => {
    expect(await fault([])).toBe("AUDIT_LOG_EMPTY");
    expect(await fault(["hello"])).toBe("AUDIT_RECORD_MALFORMED");
    expect(await fault([messages[0].text])).toBe("AUDIT_RECORD_MALFORMED");
    const { signature: _, ...first } = JSON.parse(lines[0]);
    expect(await fault([seal(alice, { ...first, version: 2 })])).toBe("VERSION_UNSUPPORTED");
  });

  it("names the first entry too when its version was changed, or nothing of it is left", async () => {
    expect(await fault(lines.with(0, lines[0].replace('"version":1', '"version":2')))).toBe("1 changed");
    expect(await fault(lines.with(0, "hello"))).toBe("1 changed");
  });

  it("counts as unproven what a peer signed outside its chain, since the keeper can repeat it", async () => {
    const unchained = { direction: "received", text: seal(bob, { from: "bob", to: "alice", ts: NOW, content: 1 }) };
    const report = await verifyAuditLog(keep([messages[1], unchained, unchained]).lines);
    expect(report).toMatchObject({ received: 3, unproven: 2 });
  });
});

describe("a keeper who signs the log anew", () => {
  it("cannot drop, reorder, reword or invent the peer's messages", async () => {
    const reworded = { ...messages[1], text: messages[1].text.replace('"content":1', '"content":9') };
    expect(await fault(keep(messages.toSpliced(1, 1)).lines)).toBe("4 dropped");
    expect(await fault(keep(messages.with(4, messages[5]).with(5, messages[4])).lines)).toBe("5 dropped");
    expect(await fault(keep(messages.with(1, reworded)).lines)).toBe("2 changed");
    const impostor = await identityOf("mallory", { agent: "bob" });
    expect(await fault(keep(converse([[alice], [impostor]])).lines)).toBe("2 changed");
  });

  it("cannot reword its own, once the peer has signed for them", async () => {
    const rewritten = keep(converse([[alice], [alice], [alice]])).lines;
    expect(await fault(rewritten, { checkpoint: checkpoints[1] })).toBe("3 changed");
  });

  it("cannot add with a key that has expired or been revoked", async () => {
    const [renewed, later] = [await identityOf("bob", { nonce: 2 }), await identityOf("bob", { validUntil: 0 })];
    expect(await fault(keep(converse([[renewed], [bob]])).lines)).toBe("2 changed");
    expect(await fault(keep(converse([[bob, NOW + 90_000]])).lines)).toBe("1 changed");
    expect(await fault(keep(converse([[later, NOW + 90_000], [bob]])).lines)).toBe("2 changed");
    expect(await outcome(verifyAuditLog(keep(converse([[bob], [renewed]])).lines))).toBe("ok");
  });
});
