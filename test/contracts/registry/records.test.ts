import { time } from "@nomicfoundation/hardhat-network-helpers";
import { expect } from "chai";
import fc from "fast-check";
import { getContractAddress, keccak256, maxUint256, toHex, zeroAddress, zeroHash } from "viem";
import { chain, deploy, expectRevert } from "../support/chain.js";
import {
  agentsByKey,
  DECLARED,
  ECDSA,
  ED25519,
  eventsOf,
  freshRegistry,
  hashOf,
  keyNamed,
  PROVEN,
  uncompressed,
  X25519,
} from "./support.js";

const DID = "did:sage:test:scout";
const TEXTS = { name: "scout", description: "Findet Flüge ✈", endpoint: "https://scout.example", capabilities: "[]" };
const LIMITS = { name: 128, description: 1024, endpoint: 512, capabilities: 2048 };
const [ecdsa, ed25519, x25519] = ["ecdsa", "ed25519", "x25519"].map((type) => keyNamed(type, type));
const boxes = (count) => Array.from({ length: count }, (_, at) => keyNamed("x25519", `box ${at}`));

describe("SageRegistry records", () => {
  let registry, verifier, deployer, admin, alice, bob;
  beforeEach(async () => ({ registry, verifier, deployer, admin, alice, bob } = await freshRegistry()));
  const keysOf = async (id) => (await registry.read.getAgentWithKeys([id])).keys.map(({ keyData }) => keyData);

  describe("registering", () => {
    it("returns the id, emits the events and keeps every field", async () => {
      const proofs = await Promise.all([ecdsa, ed25519, x25519].map((key) => alice.prove(key)));
      const args = [DID, ...Object.values(TEXTS), proofs];
      const { result: agentId } = await registry.simulate.registerAgentWithKeys(args, { account: alice.address });
      expect(agentId).to.equal(keccak256(toHex(DID)));

      const keyHashes = [ecdsa, ed25519, x25519].map(hashOf);
      const owner = alice.address;
      expect(await eventsOf(registry, alice.write.registerAgentWithKeys(args))).to.deep.equal([
        ["KeyProven", { keyHash: keyHashes[0], owner, signature: proofs[0].signature }],
        ["KeyProven", { keyHash: keyHashes[1], owner, signature: proofs[1].signature }],
        ["KeyRegistered", { agentId, keyHash: keyHashes[0], keyType: ECDSA }],
        ["KeyRegistered", { agentId, keyHash: keyHashes[1], keyType: ED25519 }],
        ["KeyRegistered", { agentId, keyHash: keyHashes[2], keyType: X25519 }],
        ["AgentRegisteredWithKeys", { agentId, owner, did: DID, keyHashes }],
      ]);

      const registeredAt = await time.latest();
      const common = { registeredAt, revoked: false, signature: "0x" };
      expect(await registry.read.getAgentWithKeys([agentId])).to.deep.equal({
        did: DID,
        ...TEXTS,
        owner,
        registeredAt,
        updatedAt: registeredAt,
        active: true,
        deactivated: false,
        keys: [
          { keyType: ECDSA, keyData: ecdsa.publicKey, verification: PROVEN, ...common },
          { keyType: ED25519, keyData: ed25519.publicKey, verification: PROVEN, ...common },
          { keyType: X25519, keyData: x25519.publicKey, verification: DECLARED, ...common },
        ],
      });
    });

    it("takes 1 to 10 keys", async () => {
      await expectRevert(alice.register(DID, []), "InvalidKeyCount", [0n, 10n]);
      await expectRevert(alice.register(DID, boxes(11)), "InvalidKeyCount", [11n, 10n]);
      expect(await keysOf(await alice.register(DID, boxes(10)))).to.have.length(10);
    });

    it("refuses one key twice, in any spelling or type", async () => {
      await expectRevert(alice.register(DID, [x25519, x25519]), "DuplicateKey", [hashOf(x25519)]);
      await expectRevert(alice.register(DID, [ecdsa, x25519, uncompressed(ecdsa)]), "DuplicateKey");
      const relabelled = { type: "x25519", publicKey: ed25519.publicKey };
      await expectRevert(alice.register(DID, [ed25519, relabelled]), "DuplicateKey");
    });

    it("keeps fields at their limits, and refuses one byte more", async () => {
      const full = Object.fromEntries(Object.entries(LIMITS).map(([field, limit]) => [field, "é".repeat(limit / 2)]));
      const did = "did:x:".padEnd(128, "a");
      const id = await alice.register(did, boxes(10), full);
      expect(await registry.read.getAgentWithKeys([id])).to.include({ did, ...full });

      await expectRevert(alice.register(`${did}a`, [x25519]), "FieldTooLong", ["did", 129n, 128n]);
      for (const [field, limit] of Object.entries(LIMITS)) {
        const texts = { ...TEXTS, [field]: `${full[field]}a` };
        const reason = [field, BigInt(limit + 1), BigInt(limit)];
        await expectRevert(alice.register(DID, [x25519], texts), "FieldTooLong", reason);
        await expectRevert(alice.write.updateAgent([id, ...Object.values(texts)]), "FieldTooLong", reason);
      }
      await expectRevert(alice.register(DID, [x25519], { name: "" }), "NameRequired");
    });

    it("reads back any text", async () => {
      const id = await alice.register(DID, [x25519]);
      const text = (minLength) => fc.string({ unit: "binary", minLength, maxLength: 32 });
      const property = fc.asyncProperty(text(1), text(0), text(0), text(0), async (...texts) => {
        await alice.write.updateAgent([id, ...texts]);
        const { name, description, endpoint, capabilities, keys } = await registry.read.getAgentWithKeys([id]);
        expect([name, description, endpoint, capabilities]).to.deep.equal(texts);
        expect(keys[0].keyData).to.equal(x25519.publicKey);
      });
      await fc.assert(property, { seed: 7, numRuns: 20 });
    });

    it("writes a record whose code stops at once", async () => {
      await alice.register(DID, [x25519]);
      const record = getContractAddress({ from: registry.address, nonce: 1n });
      expect(await chain.getCode({ address: record })).to.match(new RegExp(`^0x00${alice.address.slice(2)}`, "i"));
    });
  });

  describe("managing", () => {
    it("updates the text and keeps the keys and the first time", async () => {
      const agentId = await alice.register(DID, [ecdsa, x25519]);
      const before = await registry.read.getAgentWithKeys([agentId]);
      await time.increase(100);
      const sent = alice.write.updateAgent([agentId, ...Object.values(TEXTS)]);
      expect(await eventsOf(registry, sent)).to.deep.equal([["AgentUpdated", { agentId }]]);
      const expected = { ...before, ...TEXTS, updatedAt: await time.latest() };
      expect(await registry.read.getAgentWithKeys([agentId])).to.deep.equal(expected);
    });

    it("adds, rotates and removes keys, each with its own time", async () => {
      const agentId = await alice.register(DID, [ecdsa, x25519]);
      await alice.write.addKey([agentId, await alice.prove(ed25519)]);
      const { keys, registeredAt } = await registry.read.getAgentWithKeys([agentId]);
      expect(keys.map((key) => key.registeredAt)).to.deep.equal([registeredAt, registeredAt, await time.latest()]);

      const [next] = boxes(1);
      const rotation = alice.write.rotateKey([agentId, hashOf(x25519), await alice.prove(next)]);
      expect(await eventsOf(registry, rotation)).to.deep.equal([
        ["KeyRemoved", { agentId, keyHash: hashOf(x25519) }],
        ["KeyRegistered", { agentId, keyHash: hashOf(next), keyType: X25519 }],
      ]);
      await alice.write.removeKey([agentId, hashOf(ecdsa)]);
      expect(await keysOf(agentId)).to.deep.equal([next.publicKey, ed25519.publicKey]);
    });

    it("keeps the count of keys within 1 to 10, and each key once", async () => {
      const full = await alice.register(DID, boxes(10));
      await expectRevert(alice.write.addKey([full, await alice.prove(x25519)]), "InvalidKeyCount", [11n, 10n]);
      const [first, second] = boxes(2);
      await expectRevert(alice.write.rotateKey([full, hashOf(first), await alice.prove(second)]), "DuplicateKey");

      const single = await alice.register(`${DID}2`, [ecdsa]);
      await expectRevert(alice.write.removeKey([single, hashOf(ecdsa)]), "InvalidKeyCount", [0n, 10n]);
      await expectRevert(alice.write.addKey([single, await alice.prove(uncompressed(ecdsa))]), "DuplicateKey");
      await expectRevert(alice.write.removeKey([single, hashOf(x25519)]), "KeyNotFound", [hashOf(x25519)]);
    });

    it("deactivates and reactivates, and no other change does either", async () => {
      const agentId = await alice.register(DID, [x25519]);
      await expectRevert(alice.write.reactivateAgent([agentId]), "AgentNotDeactivated");
      const off = await eventsOf(registry, alice.write.deactivateAgent([agentId]));
      expect(off).to.deep.equal([["AgentDeactivated", { agentId }]]);
      await expectRevert(alice.write.deactivateAgent([agentId]), "AgentAlreadyDeactivated");

      await alice.write.updateAgent([agentId, ...Object.values(TEXTS)]);
      await alice.write.rotateKey([agentId, hashOf(x25519), await alice.prove(ecdsa)]);
      expect(await registry.read.getAgentWithKeys([agentId])).to.include({ active: false, deactivated: true });

      const on = await eventsOf(registry, alice.write.reactivateAgent([agentId]));
      expect(on).to.deep.equal([["AgentReactivated", { agentId }]]);
      const updatedAt = await time.latest();
      expect(await registry.read.getAgentWithKeys([agentId])).to.include({ active: true, updatedAt });
    });

    it("lets nobody but the owner change an agent, not even the administrator", async () => {
      const id = await alice.register(DID, [ecdsa, x25519]);
      for (const stranger of [bob, admin]) {
        const proof = await stranger.prove(boxes(1)[0]);
        const calls = {
          updateAgent: Object.values(TEXTS),
          addKey: [proof],
          rotateKey: [hashOf(ecdsa), proof],
          removeKey: [hashOf(ecdsa)],
          revokeKey: [hashOf(ecdsa)],
          deactivateAgent: [],
          reactivateAgent: [],
        };
        for (const [name, args] of Object.entries(calls)) {
          await expectRevert(stranger.write[name]([id, ...args]), "NotAgentOwner", [stranger.address, alice.address]);
        }
      }
      await expectRevert(alice.write.deactivateAgent([zeroHash]), "AgentNotFound", [zeroHash]);
    });
  });

  describe("views", () => {
    it("pages through an owner's agents", async () => {
      const ids = [];
      for (const number of [1, 2, 3]) ids.push(await alice.register(`${DID}${number}`, [x25519]));
      const page = (owner, offset, limit) => registry.read.listAgentsByOwner([owner.address, offset, limit]);
      expect(await page(alice, 0n, 2n)).to.deep.equal([ids.slice(0, 2), 3n]);
      expect(await page(alice, 2n, maxUint256)).to.deep.equal([ids.slice(2), 3n]);
      expect(await page(alice, maxUint256, maxUint256)).to.deep.equal([[], 3n]);
      expect(await page(bob, 0n, 5n)).to.deep.equal([[], 0n]);
      expect(await registry.read.getAgentsByOwner([alice.address])).to.deep.equal(ids);
    });

    it("finds agents by either spelling of a key, for as long as they list it", async () => {
      const first = await alice.register(DID, [ecdsa, x25519]);
      const second = await bob.register(`${DID}2`, [uncompressed(ecdsa)]);
      expect(await agentsByKey(registry, ecdsa)).to.deep.equal([first, second]);
      await alice.write.removeKey([first, hashOf(ecdsa)]);
      expect(await agentsByKey(registry, uncompressed(ecdsa))).to.deep.equal([second]);
      await alice.write.addKey([first, await alice.prove(uncompressed(ecdsa))]);
      expect(await agentsByKey(registry, ecdsa)).to.deep.equal([first, second]);
    });
  });

  describe("single-key agents", () => {
    for (const key of [uncompressed(keyNamed("ecdsa", "alice")), ecdsa, ed25519]) {
      it(`registers a key of ${key.publicKey.length / 2 - 1} bytes and returns the older tuple`, async () => {
        const { name, description, endpoint, capabilities } = TEXTS;
        const { signature } = await alice.prove(key);
        await alice.write.registerAgent([DID, name, description, endpoint, key.publicKey, capabilities, signature]);
        const now = BigInt(await time.latest());
        const tuple = [DID, name, description, endpoint, key.publicKey, capabilities, alice.address, now, now, true];
        expect(Object.values(await registry.read.getAgentByDID([DID]))).to.deep.equal(tuple);
        expect(Object.values(await registry.read.getAgent([keccak256(toHex(DID))]))).to.deep.equal(tuple);
      });
    }

    it("shows the ECDSA key, else a proven Ed25519 key, and never an unproven one", async () => {
      const approved = { ...keyNamed("ed25519", "approved"), approved: true };
      await admin.write.approveEd25519Keys([[approved.publicKey]]);
      const id = await alice.register(DID, [x25519, approved, ed25519, ecdsa]);
      for (const key of [ecdsa, ed25519]) {
        expect((await registry.read.getAgent([id])).publicKey).to.equal(key.publicKey);
        await alice.write.removeKey([id, hashOf(key)]);
      }
      expect((await registry.read.getAgent([id])).publicKey).to.equal("0x");
      await expectRevert(registry.read.getAgentByDID([`${DID}2`]), "AgentNotFound");
    });
  });

  describe("administration", () => {
    it("belongs to the address given at deployment, and needs a verifier", async () => {
      expect(await registry.read.owner()).to.equal(admin.address);
      await expectRevert(registry.write.pause(), "OwnableUnauthorizedAccount", [deployer.address]);
      await expectRevert(deploy(deployer, "SageRegistry", [bob.address, admin.address]), "VerifierHasNoCode");
      await expectRevert(deploy(deployer, "SageRegistry", [verifier.address, zeroAddress]), "OwnableInvalidOwner");
    });

    it("changes hands in two steps", async () => {
      await admin.write.transferOwnership([bob.address]);
      await expectRevert(bob.write.pause(), "OwnableUnauthorizedAccount");
      await bob.write.acceptOwnership();
      await bob.write.pause();
      await expectRevert(admin.write.unpause(), "OwnableUnauthorizedAccount");
    });

    it("pauses both ways to register, and cannot leave a pause behind for ever", async () => {
      await admin.write.pause();
      await expectRevert(alice.register(DID, [x25519]), "EnforcedPause");
      const { signature } = await alice.prove(ecdsa);
      await expectRevert(
        alice.write.registerAgent([DID, "a", "", "", ecdsa.publicKey, "", signature]),
        "EnforcedPause",
      );
      await expectRevert(admin.write.renounceOwnership(), "EnforcedPause");
      await admin.write.unpause();
      await expectRevert(alice.write.renounceOwnership(), "OwnableUnauthorizedAccount");
      await admin.write.renounceOwnership();
      expect(await keysOf(await alice.register(DID, [x25519]))).to.have.length(1);
    });
  });
});
