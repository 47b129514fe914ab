import { createPublicKey, generateKeyPairSync, sign as nodeSign, verify } from "node:crypto";
import {
  addKey,
  agentDid,
  approveEd25519Keys,
  createAgentKey,
  deactivateAgent,
  getAgent,
  getAgentsByKey,
  getAgentsByOwner,
  getDidResolver,
  openMessage,
  reactivateAgent,
  registerAgent,
  removeKey,
  resolveDid,
  revokeKey,
  rotateKey,
  sealMessage,
  updateAgent,
  walletKey,
} from "@procura/sdk/registry";
import { startDevnet } from "@procura/services/devnet";
import { Resolver } from "did-resolver";
import { createClient, createWalletClient, custom, hexToBytes, http, parseEther, toHex } from "viem";
import { privateKeyToAddress } from "viem/accounts";
import { afterAll, beforeEach, describe, expect, it } from "vitest";
import { ed25519Signer } from "../../src/core/ed25519.js";

const devnet = await startDevnet();
afterAll(() => devnet.stop());
const { client } = devnet;
const registry = devnet.deployment.contracts.SageRegistry;

const ENDPOINT = "https://scout.example/a2a";
const newOwner = () => devnet.createWallet({ eth: parseEther("1") });
const refusal = (action, code) => expect(action).rejects.toMatchObject({ code });
const box = () => [createAgentKey("x25519")];

let owner;
beforeEach(async () => {
  owner = await newOwner();
});

async function registerScout(changes = {}) {
  const result = await registerAgent(owner, { registry, name: "scout", endpoint: ENDPOINT, ...changes });
  return { ...result, at: { registry, did: result.did } };
}

describe("registering", () => {
  it("makes three keys, proves them and registers in one call", async () => {
    const { agentId, did, keys } = await registerScout({ capabilities: ["search", "book"] });
    expect(did).toBe(`did:sage:ethereum:${owner.address.toLowerCase()}`);
    const agent = await getAgent(client, { registry, did });
    expect(agent).toMatchObject({
      agentId,
      owner: owner.address,
      active: true,
      capabilities: ["search", "book"],
      keys: [
        { type: "ecdsa", address: privateKeyToAddress(keys.ecdsa.privateKey), verification: "proven", trusted: true },
        { type: "ed25519", publicKey: keys.ed25519.publicKey, verification: "proven", trusted: true },
        { type: "x25519", publicKey: keys.x25519.publicKey, verification: "declared", trusted: true },
      ],
    });
    expect(await getAgent(client, { registry, agentId })).toEqual(agent);
  });

  it("takes the owner's next free DID, and pages through them", async () => {
    const dids = [];
    for (const did of [agentDid(owner.address, 2), undefined, undefined]) {
      dids.push((await registerScout({ did, keys: box() })).did);
    }
    expect(dids).toEqual([2, 0, 3].map((number) => agentDid(owner.address, number)));
    const first = await getAgentsByOwner(client, { registry, owner: owner.address, limit: 2 });
    const second = await getAgentsByOwner(client, { registry, owner: owner.address, limit: 2, offset: first.next });
    expect([...first.agents, ...second.agents].map(({ did }) => did)).toEqual(dids);
    expect(second.next).toBeUndefined();
    await refusal(getAgentsByOwner(client, { registry, owner: owner.address, limit: 201 }), "PAGE_INVALID");
  });

  it("proves the key of a wallet that hides its public key", async () => {
    const [account] = await createWalletClient({ transport: http(devnet.rpcUrl) }).getAddresses();
    const wallet = createWalletClient({ account, transport: http(devnet.rpcUrl), pollingInterval: 25 });
    const { did } = await registerAgent(wallet, { registry, name: "scout", keys: [await walletKey(wallet)] });
    expect((await getAgent(wallet, { registry, did })).keys).toMatchObject([{ address: account, trusted: true }]);
  });

  it("proves keys that sign elsewhere: node:crypto, and a device whose signatures end in 0 or 1", async () => {
    const pair = generateKeyPairSync("ed25519");
    const publicKey = toHex(Buffer.from(pair.publicKey.export({ format: "jwk" }).x, "base64url"));
    const device = await walletKey(owner);
    const keys = [
      {
        type: "ed25519",
        publicKey,
        sign: (challenge) => toHex(nodeSign(null, hexToBytes(challenge), pair.privateKey)),
      },
      { ...device, sign: async (raw) => (await device.sign(raw)).replace(/1b$/, "00").replace(/1c$/, "01") },
    ];
    const { did } = await registerScout({ keys });
    expect((await getAgentsByKey(client, { registry, publicKey })).agents).toMatchObject([{ did }]);
  });

  it("costs less with an approved key, which is checked off chain", async () => {
    const [proven, approved] = [createAgentKey("ed25519"), { ...createAgentKey("ed25519"), approved: true }];
    await refusal(registerScout({ keys: [approved] }), "KEY_NOT_APPROVED");
    const approval = { registry, publicKeys: [approved.publicKey] };
    await refusal(approveEd25519Keys(owner, approval), "OWNABLE_UNAUTHORIZED_ACCOUNT");
    await approveEd25519Keys(devnet.administrator, approval);
    const cheap = await registerScout({ keys: [approved] });
    expect((await getAgent(client, cheap.at)).keys).toMatchObject([{ verification: "approved", trusted: true }]);
    expect(cheap.receipt.gasUsed).toBeLessThan((await registerScout({ keys: [proven] })).receipt.gasUsed);
  });

  it("names what is wrong, and sends nothing", async () => {
    const key = createAgentKey("ed25519");
    await expect(registerScout({ name: "é".repeat(65) })).rejects.toMatchObject({
      code: "FIELD_TOO_LONG",
      kind: "input",
      message: "the name has 130 bytes, and the limit is 128",
    });
    await refusal(registerScout({ did: "scout" }), "INVALID_DID");
    await refusal(registerScout({ did: agentDid(registry) }), "DID_OF_ANOTHER_ADDRESS");
    await refusal(registerScout({ keys: [] }), "INVALID_KEY_COUNT");
    await refusal(registerScout({ keys: [{ type: "ed25519", publicKey: key.publicKey }] }), "KEY_CANNOT_SIGN");
    await refusal(registerScout({ keys: [{ ...key, privateKey: owner.privateKey }] }), "KEY_INVALID");
    await refusal(registerScout({ keys: [{ ...key, type: "rsa" }] }), "KEY_INVALID");
    for (const wrong of [undefined, owner.address, devnet.usdc.address]) {
      await refusal(registerScout({ registry: wrong }), "REGISTRY_NOT_FOUND");
      await refusal(approveEd25519Keys(owner, { registry: wrong, publicKeys: [key.publicKey] }), "REGISTRY_NOT_FOUND");
    }
    expect(await client.getTransactionCount(owner)).toBe(0);
  });
});

describe("managing", () => {
  it("updates only what is given", async () => {
    const { at } = await registerScout({ keys: box(), description: "old", capabilities: "chat, code" });
    await updateAgent(owner, { ...at, description: "" });
    expect(await getAgent(client, at)).toMatchObject({
      description: "",
      endpoint: ENDPOINT,
      capabilities: ["chat", "code"],
      capabilitiesText: "chat, code",
    });
    await refusal(updateAgent(await newOwner(), { ...at, name: "mine" }), "NOT_AGENT_OWNER");
  });

  it("names a key by id, hash or either spelling", async () => {
    const [own, second, third, last] = [await walletKey(owner), ...box(), ...box(), ...box()];
    const { at } = await registerScout({ keys: [own, second, third] });
    await addKey(owner, { ...at, newKey: last });
    const { keys } = await getAgent(client, at);
    for (const key of [owner.account.publicKey, keys[1].id.toUpperCase(), keys[2].keyHash]) {
      await removeKey(owner, { ...at, key });
    }
    expect((await getAgent(client, at)).keys).toEqual([keys[3]]);
    await refusal(removeKey(owner, { ...at, key: keys[1].id }), "KEY_NOT_FOUND");
  });

  it("tells apart keys that share an id", async () => {
    const twins = ["01", "02"].map((last) => ({ type: "x25519", publicKey: `0x${"09".repeat(31)}${last}` }));
    const { at } = await registerScout({ keys: twins });
    await refusal(removeKey(owner, { ...at, key: "09".repeat(8) }), "KEY_AMBIGUOUS");
    expect(new Set((await resolveDid(client, at)).didDocument.keyAgreement).size).toBe(2);
  });

  it("revokes a key, says whom that covers, and restores the agent by rotation", async () => {
    const { at, keys } = await registerScout();
    expect(await revokeKey(owner, { ...at, key: keys.ecdsa.publicKey })).toMatchObject({ scope: "everyone" });
    expect(await revokeKey(owner, { ...at, key: keys.x25519.publicKey })).toMatchObject({ scope: "owner" });
    const revoked = await getAgent(client, at);
    expect([revoked.active, ...revoked.keys.map(({ trusted }) => trusted)]).toEqual([false, false, true, false]);
    await refusal(reactivateAgent(owner, at), "KEY_IS_REVOKED");
    for (const type of ["ecdsa", "x25519"]) {
      await rotateKey(owner, { ...at, key: keys[type].publicKey, newKey: createAgentKey(type) });
    }
    expect((await getAgent(client, at)).active).toBe(true);
  });

  it("seals to an active agent's newest X25519 key", async () => {
    const { at } = await registerScout();
    const [key] = box();
    await addKey(owner, { ...at, newKey: key });
    const sealed = await sealMessage({ to: await getAgent(client, at), message: "hello" });
    expect(Buffer.from(await openMessage({ sealed, key })).toString()).toBe("hello");
    await deactivateAgent(owner, at);
    await refusal(sealMessage({ to: await getAgent(client, at), message: "hello" }), "AGENT_INACTIVE");
    const mute = await registerScout({ keys: [createAgentKey("ecdsa")] });
    await refusal(sealMessage({ to: await getAgent(client, mute.at), message: "hello" }), "KEY_NOT_FOUND");
  });
});

describe("the did-resolver plug-in", () => {
  const resolver = new Resolver(getDidResolver(client, { registry }));

  it("gives a document whose keys node:crypto can use", async () => {
    const { did, keys } = await registerScout();
    const { didDocument, didDocumentMetadata } = await resolver.resolve(`${did}#agent`);
    const [ecdsa, ed25519, x25519] = didDocument.verificationMethod;
    expect(didDocument).toMatchObject({
      id: did,
      controller: `did:pkh:eip155:31337:${owner.address}`,
      authentication: [ecdsa.id, ed25519.id],
      keyAgreement: [x25519.id],
      service: [{ serviceEndpoint: ENDPOINT }],
    });
    expect(didDocumentMetadata).toMatchObject({ deactivated: false, created: expect.stringMatching(/T[\d:]{8}Z$/) });

    const imported = ({ publicKeyJwk }) => createPublicKey({ key: publicKeyJwk, format: "jwk" });
    const message = Buffer.from("hello");
    const signature = ed25519Signer(hexToBytes(keys.ed25519.privateKey)).sign(message);
    expect(verify(null, message, imported(ed25519), signature)).toBe(true);
    const derOf = (method) => imported(method).export({ type: "spki", format: "der" }).toString("hex");
    expect(derOf(ecdsa)).toContain(keys.ecdsa.publicKey.slice(4));
    expect(derOf(x25519)).toContain(keys.x25519.publicKey.slice(2));
  });

  it("resolves another letter case to the same agent, and an inactive agent to no keys", async () => {
    const { did, at } = await registerScout({ keys: box() });
    await deactivateAgent(owner, at);
    const spelling = `did:sage:ethereum:0x${owner.address.slice(2).toUpperCase()}`;
    expect(await resolver.resolve(spelling)).toMatchObject({
      didDocument: { id: spelling, verificationMethod: [], keyAgreement: [], service: [] },
      didDocumentMetadata: { deactivated: true, canonicalId: did },
    });
  });

  it("reports unknown and malformed DIDs, and never speaks for another method", async () => {
    await registerScout({ did: "did:web:bank.example", keys: box() });
    const errorOf = async (did) => (await resolver.resolve(did)).didResolutionMetadata.error;
    expect(await errorOf("did:sage:nobody")).toBe("notFound");
    expect(await errorOf(`${agentDid(owner.address)}:01`)).toBe("invalidDid");
    expect(await errorOf("did:web:bank.example")).toBe("unsupportedDidMethod");
  });

  it("does not take a failing node for an unknown DID", async () => {
    const request = () => Promise.reject(new Error("node is down"));
    const broken = createClient({ transport: custom({ request }, { retryCount: 0 }) });
    await expect(resolveDid(broken, { registry, did: "did:sage:nobody" })).rejects.toThrow("node is down");
  });
});
