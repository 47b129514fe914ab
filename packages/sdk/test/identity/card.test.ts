import { createIdentity, identityBlock, verifyCardIdentity } from "@procura/sdk/identity";
import { createA2ACard, createAgentCard, createAgentKey, signA2ACard } from "@procura/sdk/registry";
import { describe, expect, it } from "vitest";
import { identityOf, NOW, outcome, party, wallet } from "./support.js";

const alice = await identityOf("alice", { nonce: 2n ** 64n + 1n, validUntil: 0 });
const identity = identityBlock(alice.delegation);
const registeredKey = createAgentKey("ed25519");
const subject = { did: "did:example:1", name: "Alice", endpoint: "https://alice.example", keys: [registeredKey] };
const plain = createAgentCard(subject, { agent: "alice", identity });
const a2a = createA2ACard(plain);
const foreign = { ...a2a, capabilities: { extensions: [{ uri: "urn:other", params: { agent: "alice", identity } }] } };
const verify = (card) => verifyCardIdentity(JSON.parse(JSON.stringify(card)), { at: NOW });

describe("a card's identity", () => {
  it.each([
    ["a2a-secure's plain card", { agent: "alice", a2a_endpoint: "https://alice.example", identity }, false],
    ["our plain card", plain, false],
    ["an unsigned A2A card", a2a, false],
    ["an A2A card with another extension", foreign, false],
    ["an A2A card that a registered key signed", signA2ACard(a2a, registeredKey), false],
    ["an A2A card that the hot key signed too", signA2ACard(signA2ACard(a2a, registeredKey), alice), true],
    ["an A2A card with a copy at its top", { ...signA2ACard(a2a, alice), identity }, true],
  ])("is read from %s, with its nonce unrounded", async (_, card, signedByHotKey) => {
    expect(await verify(card)).toMatchObject({ ...party("alice"), delegation: alice.delegation, signedByHotKey });
  });

  it("is in the Polygon profile when it has no statement", async () => {
    const { delegation } = await createIdentity(wallet("alice"), { profile: "polygon", validFrom: NOW });
    const verified = await verify({ agent: "anyone", identity: identityBlock(delegation) });
    expect(verified).toMatchObject({ name: delegation.coldAddress, delegation });
  });

  const other = { ...identity, hot_pub_key: registeredKey.publicKey };

  it.each([
    ["another name", { ...plain, agent: "carol" }, "COLD_ADDRESS_MISMATCH"],
    ["another key", { ...plain, identity: other }, "COLD_ADDRESS_MISMATCH"],
    ["a change after signing", { ...signA2ACard(a2a, alice), name: "Mallory" }, "CARD_SIGNATURE_INVALID"],
    ["a second block that differs", { ...signA2ACard(a2a, alice), identity: other }, "CARD_AMBIGUOUS"],
    ["no name", { identity }, "IDENTITY_MALFORMED"],
    ["no block", { agent: "alice" }, "IDENTITY_MALFORMED"],
    ["no object", [], "IDENTITY_MALFORMED"],
  ])("is refused with %s", async (_, card, code) => {
    expect(await outcome(verify(card))).toBe(code);
  });
});
