import {
  AGENT_CARD_EXTENSION,
  canonicalizeA2ACard,
  createA2ACard,
  createAgentCard,
  createAgentKey,
  signA2ACard,
  verifyA2ACard,
} from "@procura/sdk/registry";
import { describe, expect, it } from "vitest";
import { decodeCapabilities } from "../../src/registry/capabilities.js";
import vector from "./fixtures/a2a-card-vector.json" with { type: "json" };

const key = createAgentKey("ed25519", vector.seed);
const [ecdsa, x25519] = [createAgentKey("ecdsa", vector.seed), createAgentKey("x25519", vector.seed)];
const subject = { did: "did:sage:scout", name: "scout", endpoint: "HTTPS://scout.example", keys: [key, ecdsa, x25519] };
const signed = signA2ACard(createA2ACard(createAgentCard(subject)), key);
const failsWith = (action, code) => expect(action).toThrow(expect.objectContaining({ code }));

describe("the plain card", () => {
  it("has the public half of each trusted key", () => {
    const keys = [...subject.keys, { ...createAgentKey("ed25519"), trusted: false }];
    const entry = ({ publicKey }, type, purpose) => ({
      id: publicKey.slice(2, 18),
      type,
      publicKeyHex: publicKey.slice(2),
      purpose,
    });
    expect(createAgentCard({ ...subject, keys, capabilities: ["search"] })).toStrictEqual({
      id: "did:sage:scout",
      name: "scout",
      description: "",
      endpoints: [{ protocol: "https", uri: "HTTPS://scout.example" }],
      publicKeys: [
        entry(key, "Ed25519VerificationKey2020", "signing"),
        entry(ecdsa, "EcdsaSecp256k1VerificationKey2019", "signing"),
        entry(x25519, "X25519KeyAgreementKey2020", "encryption"),
      ],
      capabilities: ["search"],
    });
  });

  it.each([
    ["", []],
    ['["a", "b", "a", 1, ""]', ["a", "b"]],
    ['{"a": true, "b": false, "c": {"v": 1}}', ["a", "c"]],
    ["a, b ,", ["a", "b"]],
    ["null", ["null"]],
  ])("reads the capabilities %j", (text, names) => {
    expect(decodeCapabilities(text)).toEqual(names);
  });
});

describe("the A2A card", () => {
  it("matches the official SDK's vector", () => {
    const card = JSON.parse(vector.payload);
    expect(canonicalizeA2ACard(card)).toBe(vector.payload);
    expect(signA2ACard(card, key).signatures).toEqual([vector.signature]);
    const verified = verifyA2ACard({ ...card, signatures: [vector.signature] }, { publicKeys: [key.publicKey] });
    expect(verified).toEqual({ a2aCard: card, signers: [key.publicKey] });
  });

  it("carries the plain card and an identity block under its signature", () => {
    const card = createAgentCard(subject, { identity: { cold_address: "0x01", delegation: { validUntil: 0 } } });
    expect(card.agent).toBe("scout");
    expect(verifyA2ACard(signA2ACard(createA2ACard(card), key)).agentCard).toEqual(card);
  });

  it("leaves no required member empty", () => {
    const required = ["name", "description", "version", "supportedInterfaces", "capabilities", "skills"];
    expect(Object.keys(signed)).toEqual(expect.arrayContaining(required));
    failsWith(() => createA2ACard(createAgentCard({ ...subject, endpoint: "" })), "CARD_INVALID");
  });

  it("returns nothing that was added without breaking the signature", () => {
    const padded = structuredClone(signed);
    Object.assign(padded, { publicKeys: ["unsigned"], securityRequirements: [{ schemes: { a: { list: [] } } }] });
    Object.assign(padded.capabilities.extensions[0].params, { identity: {}, agent: "" });
    expect(verifyA2ACard(padded)).toStrictEqual(verifyA2ACard(signed));
  });

  it("needs one good signature among unreadable ones", () => {
    const signatures = [{ protected: "!", signature: "" }, { protected: "e30", signature: "" }, ...signed.signatures];
    expect(verifyA2ACard({ ...signed, signatures }).signers).toEqual([key.publicKey]);
  });

  it("refuses a changed card, a stranger's signature and none", () => {
    const strangers = signA2ACard({ ...signed, signatures: [] }, createAgentKey("ed25519"));
    const changes = [{ version: "2" }, { icon_url: "https://x.example" }, { signatures: undefined }];
    for (const card of [strangers, ...changes.map((change) => ({ ...signed, ...change }))]) {
      failsWith(() => verifyA2ACard(card), "CARD_SIGNATURE_INVALID");
    }
  });

  it("refuses what is malformed, too deep or too much", () => {
    const withExtensions = (...extensions) => ({ ...signed, capabilities: { extensions } });
    const ours = signed.capabilities.extensions[0];
    const malformed = [
      null,
      [],
      { ...signed, name: 7 },
      { ...signed, skills: {} },
      { ...signed, signatures: Array(17).fill(signed.signatures[0]) },
      withExtensions(ours, ours),
      withExtensions({ uri: AGENT_CARD_EXTENSION }),
      withExtensions({ uri: "x", params: { nonce: 2n ** 53n + 1n } }),
      withExtensions({ uri: "x", params: { deep: JSON.parse(`${"[".repeat(40)}1${"]".repeat(40)}`) } }),
    ];
    for (const card of malformed) failsWith(() => verifyA2ACard(card), "CARD_INVALID");
  });

  it("signs nothing that the official client would reject", () => {
    const securitySchemes = { token: { httpAuthSecurityScheme: { scheme: "bearer" } } };
    failsWith(() => signA2ACard({ ...signed, securitySchemes }, key), "CARD_INVALID");
    failsWith(() => signA2ACard(signed, ecdsa), "KEY_CANNOT_SIGN");
  });
});
