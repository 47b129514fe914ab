import { createPrivateKey } from "node:crypto";
import { once } from "node:events";
import { canonicalizeAgentCard, generateAgentCardSignature, verifyAgentCardSignature } from "@a2a-js/sdk";
import { ClientFactory } from "@a2a-js/sdk/client";
import { agentCardHandler } from "@a2a-js/sdk/server/express";
import {
  canonicalizeA2ACard,
  checkAgentCard,
  createA2ACard,
  createAgentCard,
  createAgentKey,
  getAgent,
  registerAgent,
  resolveDid,
  revokeKey,
  signA2ACard,
  verifyA2ACard,
} from "@procura/sdk/registry";
import { startDevnet } from "@procura/services/devnet";
import express from "express";
import fc from "fast-check";
import { hexToBytes, parseEther } from "viem";
import { afterAll, describe, expect, it, vi } from "vitest";

const CARD_PATH = "/.well-known/agent-card.json";

let served;
const server = express()
  .use(CARD_PATH, agentCardHandler({ agentCardProvider: async () => served }))
  .listen(0, "127.0.0.1");
await once(server, "listening");
const origin = `http://127.0.0.1:${server.address().port}`;

const devnet = await startDevnet();
afterAll(async () => {
  server.close().closeAllConnections();
  await devnet.stop();
});
const registry = devnet.deployment.contracts.SageRegistry;
const owner = await devnet.createWallet({ eth: parseEther("1") });

async function registerScout() {
  const metadata = { name: "scout ✈", endpoint: `${origin}/a2a`, capabilities: ["search", "book"] };
  const { did, keys } = await registerAgent(owner, { registry, ...metadata });
  const card = createAgentCard(await getAgent(devnet.client, { registry, did }), { identity: { nonce: 0 } });
  return { did, keys, card, signed: signA2ACard(createA2ACard(card), keys.ed25519) };
}

const { did, keys, card, signed } = await registerScout();

async function problemsOf(card, options = {}) {
  const { valid, problems } = await checkAgentCard(devnet.client, { registry, card, ...options });
  expect(valid).toBe(problems.length === 0);
  return problems.map(({ code }) => code);
}

describe("with the official A2A SDK", () => {
  const verifyFromChain = verifyAgentCardSignature(async (kid) => {
    const { didDocument } = await resolveDid(devnet.client, { registry, did });
    return didDocument.verificationMethod.find(({ id }) => id === `${did}#${kid}`).publicKeyJwk;
  });
  const resolve = async (card) => {
    served = card;
    const client = await new ClientFactory().createFromUrl(origin);
    return client.getAgentCard(undefined, verifyFromChain);
  };

  it("its client resolves our card over HTTP and verifies it with the key on chain", async () => {
    const resolved = await resolve(signed);
    expect(resolved.name).toBe("scout ✈");
    expect(await problemsOf(resolved)).toEqual([]);
  });

  it("its client rejects our card once it is changed", async () => {
    vi.spyOn(console, "debug").mockImplementationOnce(() => {});
    await expect(resolve({ ...signed, version: "2.0.0" })).rejects.toThrow("No valid signatures");
  });

  it("we verify a card that it signed and served, security schemes included", async () => {
    const [d, x] = [keys.ed25519.privateKey, keys.ed25519.publicKey].map((hex) =>
      Buffer.from(hexToBytes(hex)).toString("base64url"),
    );
    const key = createPrivateKey({ key: { kty: "OKP", crv: "Ed25519", d, x }, format: "jwk" });
    const sign = generateAgentCardSignature(key, { alg: "EdDSA", typ: "JOSE", kid: `${did}#${card.publicKeys[1].id}` });
    const securitySchemes = { token: { httpAuthSecurityScheme: { scheme: "bearer" } } };
    served = await sign({ ...createA2ACard(card), securitySchemes });
    const fetched = await (await fetch(origin + CARD_PATH)).json();
    expect(verifyA2ACard(fetched)).toMatchObject({ agentCard: card, signers: [keys.ed25519.publicKey] });
    expect(await problemsOf(fetched)).toEqual([]);
  });

  it("both canonicalize random cards to the same bytes", () => {
    const text = fc.oneof(fc.constantFrom("", null), fc.string({ unit: "binary", maxLength: 4 }));
    const list = (item) => fc.array(item, { maxLength: 2 });
    const words = list(fc.string({ maxLength: 3 }));
    const map = (value) => fc.dictionary(fc.string({ maxLength: 3 }), value, { maxKeys: 3 });
    const object = (textNames, others = {}) => {
      const members = Object.fromEntries([...textNames.split(" "), "unknown"].map((name) => [name, text]));
      return fc.record({ ...members, ...others }, { requiredKeys: [] });
    };
    const oneOf = (choices) =>
      fc.oneof(...Object.entries(choices).map(([name, value]) => fc.record({ [name]: value })));
    const flow = object("authorizationUrl tokenUrl refreshUrl deviceAuthorizationUrl", {
      scopes: map(fc.string()),
      pkceRequired: fc.boolean(),
    });
    const flowNames = ["authorizationCode", "clientCredentials", "implicit", "password", "deviceCode"];
    const flows = oneOf(Object.fromEntries(flowNames.map((name) => [name, flow])));
    const scheme = object("description location name scheme bearerFormat openIdConnectUrl oauth2MetadataUrl", {
      flows,
    });
    const schemeNames = ["apiKey", "httpAuth", "oauth2", "openIdConnect", "mtls"];
    const securityRequirements = list(object("note", { schemes: map(object("note", { list: words })) }));
    const cards = object("name description version documentationUrl documentation_url iconUrl", {
      supportedInterfaces: list(object("url protocolBinding protocol_version tenant")),
      provider: object("organization url"),
      capabilities: object("note", {
        streaming: fc.boolean(),
        push_notifications: fc.boolean(),
        extendedAgentCard: fc.boolean(),
        extensions: list(
          object("uri description", { required: fc.boolean(), params: map(fc.jsonValue({ maxDepth: 3 })) }),
        ),
      }),
      securitySchemes: map(oneOf(Object.fromEntries(schemeNames.map((name) => [`${name}SecurityScheme`, scheme])))),
      securityRequirements,
      defaultInputModes: words,
      default_output_modes: words,
      skills: list(
        object("id name description", { tags: words, examples: words, inputModes: words, securityRequirements }),
      ),
    });
    const agree = (card) => void expect(canonicalizeA2ACard(card)).toBe(canonicalizeAgentCard(card));
    fc.assert(fc.property(cards, agree), { seed: 7, numRuns: 500 });
  });
});

describe("checking a card against the chain", () => {
  const [, ed25519Entry] = card.publicKeys;

  it("accepts the agent's plain and A2A cards, also with fewer keys or hex in capitals", async () => {
    const publicKeys = [{ ...ed25519Entry, publicKeyHex: `0X${ed25519Entry.publicKeyHex.toUpperCase()}` }];
    for (const good of [card, signed, { ...card, publicKeys }]) {
      expect(await problemsOf(good, { owner: owner.address })).toEqual([]);
    }
  });

  it("returns the signed keys, not unsigned ones beside them", async () => {
    const padded = { ...signed, publicKeys: [{ ...ed25519Entry, publicKeyHex: "09".repeat(32) }] };
    expect(await checkAgentCard(devnet.client, { registry, card: padded })).toMatchObject({ valid: true, card });
  });

  it("names the field of a malformed card, and what it should be", async () => {
    const publicKeys = [{ ...ed25519Entry, purpose: "Signing" }];
    await expect(problemsOf({ ...card, publicKeys })).rejects.toThrow(
      "[0].purpose: expected one of signing, encryption",
    );
  });

  it.each([
    ["DID", { id: "did:sage:nobody" }, "AGENT_NOT_FOUND"],
    ["name", { name: "bank" }, "FIELD_DIFFERS"],
    ["description", { description: "trusted" }, "FIELD_DIFFERS"],
    ["endpoint", { endpoints: [{ protocol: "https", uri: "https://thief.example" }] }, "FIELD_DIFFERS"],
    ["protocol", { endpoints: [{ ...card.endpoints[0], protocol: "grpc" }] }, "FIELD_DIFFERS"],
    ["capability", { capabilities: ["search", "book", "pay"] }, "FIELD_DIFFERS"],
    ["key", { publicKeys: [{ ...ed25519Entry, publicKeyHex: "09".repeat(32) }] }, "KEY_NOT_LISTED"],
    ["key's type", { publicKeys: [{ ...ed25519Entry, publicKeyHex: keys.x25519.publicKey }] }, "KEY_NOT_LISTED"],
  ])("refuses another %s", async (_, change, code) => {
    expect(await problemsOf({ ...card, ...change })).toEqual([code]);
  });

  it("refuses another owner, and an A2A card that points elsewhere", async () => {
    expect(await problemsOf(card, { owner: registry })).toEqual(["OWNER_DIFFERS"]);
    const supportedInterfaces = [{ ...signed.supportedInterfaces[0], url: "https://thief.example/a2a" }];
    const moved = signA2ACard(createA2ACard(card, { supportedInterfaces }), keys.ed25519);
    expect(await problemsOf(moved)).toEqual(["FIELD_DIFFERS"]);
    expect(await problemsOf({ ...signed, supportedInterfaces })).toEqual(["FIELD_DIFFERS", "NOT_SIGNED"]);
    await expect(problemsOf({ ...card, supportedInterfaces })).rejects.toMatchObject({ code: "CARD_INVALID" });
  });

  it("refuses a thief's card, which is consistent in itself", async () => {
    const thief = createAgentKey("ed25519");
    const { publicKeys } = createAgentCard({ did, name: "", keys: [thief] });
    const forged = signA2ACard(createA2ACard({ ...card, publicKeys }), thief);
    expect(verifyA2ACard(forged).signers).toEqual([thief.publicKey]);
    expect(await problemsOf(forged)).toEqual(["KEY_NOT_LISTED", "NOT_SIGNED"]);
  });

  it("refuses a card once its key is revoked", async () => {
    const leaked = await registerScout();
    await revokeKey(owner, { registry, did: leaked.did, key: leaked.keys.ed25519.publicKey });
    expect(await problemsOf(leaked.signed)).toEqual(["AGENT_INACTIVE", "KEY_NOT_TRUSTED", "NOT_SIGNED"]);
  });
});
