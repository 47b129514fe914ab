import { getAgent, migrateAgents } from "@procura/sdk/registry";
import { expect } from "chai";
import { slice } from "viem";
import { chain, deploy } from "../support/chain.js";
import { freshRegistry, keyNamed, uncompressed } from "./support.js";

const [ecdsa, ed25519] = ["ecdsa", "ed25519"].map((type) => keyNamed(type, type));
const ownKey = uncompressed(keyNamed("ecdsa", "alice")).publicKey;
const TEXTS = { name: "scout", description: "Finds flights", endpoint: "https://scout.example" };
const CAPABILITIES = '{"chat": true, "code": false}';

describe("migrateAgents", () => {
  let registry, alice, bob, older;
  beforeEach(async () => {
    ({ registry, alice, bob } = await freshRegistry());
    older = await deploy(alice.client, "OlderRegistry");
  });

  const store = (name, publicKey, changes = {}) => {
    const agent = { did: `did:sage:${name}`, ...TEXTS, publicKey, capabilities: CAPABILITIES, owner: alice.address };
    return older.write.store([{ ...agent, registeredAt: 1n, updatedAt: 2n, active: true, ...changes }]);
  };
  const migrate = async (options = {}) => {
    const parameters = { registry: registry.address, source: older.address, keys: [ecdsa, ed25519], ...options };
    return (await migrateAgents(alice.client, parameters)).map(({ status, code }) => code ?? status);
  };

  it("copies each agent's text and key, after a dry run that sends nothing", async () => {
    const publicKeys = [ownKey, uncompressed(ecdsa).publicKey, ed25519.publicKey];
    for (const [number, publicKey] of publicKeys.entries()) await store(number, publicKey);
    const block = await chain.getBlockNumber();
    expect(await migrate({ dryRun: true })).to.deep.equal(["ready", "ready", "ready"]);
    expect(await chain.getBlockNumber()).to.equal(block);

    expect(await migrate()).to.deep.equal(["migrated", "migrated", "migrated"]);
    for (const [number, publicKey] of publicKeys.entries()) {
      const expected = { ...TEXTS, publicKey, capabilities: CAPABILITIES, owner: alice.address, active: true };
      expect(await registry.read.getAgentByDID([`did:sage:${number}`])).to.include(expected);
    }
    const { capabilities } = await getAgent(chain, { registry: registry.address, did: "did:sage:0" });
    expect(capabilities).to.deep.equal(["chat"]);
  });

  it("goes on where an interruption left it", async () => {
    for (const name of ["a", "b", "c"]) await store(name, ownKey);
    const interrupt = (_, done) => {
      if (done === 2) throw new Error("interrupted");
    };
    expect(await migrate({ onProgress: interrupt }).catch(({ message }) => message)).to.equal("interrupted");
    expect(await migrate()).to.deep.equal(["present", "present", "migrated"]);
    expect(await registry.read.getAgentsByOwner([alice.address])).to.have.length(3);
  });

  it("names what blocks an agent, in a dry run too, and migrates the others", async () => {
    await bob.register("did:sage:taken", [ecdsa]);
    await store("taken", ownKey);
    await store("off", ownKey, { active: false });
    await store("lost-key", keyNamed("ed25519", "lost").publicKey);
    await store("bad-key", "0x1234");
    await store("not a did", ownKey);
    await store("wordy", ownKey, { description: "x".repeat(1025) });
    await store("sold", ownKey, { owner: bob.address });
    await store("bare-key", slice(ownKey, 1));
    const blocked = [
      "DID_ALREADY_REGISTERED",
      "inactive",
      "KEY_CANNOT_SIGN",
      "INVALID_KEY_DATA",
      "INVALID_DID",
      "FIELD_TOO_LONG",
      "NOT_AGENT_OWNER",
    ];
    expect(await migrate({ dryRun: true })).to.deep.equal([...blocked, "ready"]);
    expect(await migrate()).to.deep.equal([...blocked, "migrated"]);
  });

  it("refuses an address that is not the registry it should be", async () => {
    const codeOf = (options) => migrate(options).catch(({ code }) => code);
    expect(await codeOf({ source: bob.address })).to.equal("REGISTRY_NOT_FOUND");
    expect(await codeOf({ source: registry.address })).to.equal("INPUT_INVALID");
    expect(await codeOf({ source: registry.address, registry: older.address })).to.equal("REGISTRY_NOT_FOUND");
  });
});
