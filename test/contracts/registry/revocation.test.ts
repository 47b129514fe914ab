import { revokeKeyBySignature } from "@procura/sdk/registry";
import { expect } from "chai";
import fc from "fast-check";
import { zeroAddress } from "viem";
import { signRevocation } from "../../../packages/sdk/src/registry/proofs.js";
import { expectRevert, receiptOf } from "../support/chain.js";
import { agentsByKey, eventsOf, freshRegistry, hashOf, keyNamed, uncompressed, X25519 } from "./support.js";

const did = (number) => `did:sage:test:${number}`;
const [ecdsa, ed25519, x25519] = ["ecdsa", "ed25519", "x25519"].map((type) => keyNamed(type, type));
const spare = keyNamed("ecdsa", "spare");

describe("SageRegistry revocation", () => {
  let registry, admin, alice, bob, mallory;
  beforeEach(async () => ({ registry, admin, alice, bob, mallory } = await freshRegistry()));
  const areActive = (...ids) => Promise.all(ids.map(async (id) => (await registry.read.getAgent([id])).active));
  const revocationBy = (key, elsewhere = {}) =>
    signRevocation({ chainId: 31337, registry: registry.address, ...elsewhere }, key);

  it("deactivates every agent that lists the key, in either spelling, and spares the other keys", async () => {
    const first = await alice.register(did(1), [ecdsa, spare]);
    const second = await bob.register(did(2), [uncompressed(ecdsa)]);
    const third = await alice.register(did(3), [spare]);
    expect(await eventsOf(registry, alice.write.revokeKey([first, hashOf(ecdsa)]))).to.deep.equal([
      ["KeyRevoked", { keyHash: hashOf(ecdsa), owner: zeroAddress, keyData: ecdsa.publicKey }],
    ]);
    expect(await areActive(first, second, third)).to.deep.equal([false, false, true]);
    const { keys, deactivated } = await registry.read.getAgentWithKeys([first]);
    expect([deactivated, ...keys.map(({ revoked }) => revoked)]).to.deep.equal([false, true, false]);
  });

  it("is permanent, and the owner restores the agent by rotating the key out", async () => {
    const id = await alice.register(did(1), [ed25519, ecdsa]);
    await alice.write.revokeKey([id, hashOf(ed25519)]);
    await expectRevert(alice.write.revokeKey([id, hashOf(ed25519)]), "KeyIsRevoked");
    await expectRevert(alice.write.reactivateAgent([id]), "KeyIsRevoked", [hashOf(ed25519)]);
    await expectRevert(alice.write.rotateKey([id, hashOf(ed25519), await alice.prove(ed25519)]), "KeyIsRevoked");

    await alice.write.rotateKey([id, hashOf(ed25519), await alice.prove(spare)]);
    expect(await areActive(id)).to.deep.equal([true]);
    await expectRevert(alice.write.addKey([id, await alice.prove(ed25519)]), "KeyIsRevoked");
    await admin.write.approveEd25519Keys([[ed25519.publicKey]]);
    for (const key of [ed25519, { ...ed25519, approved: true }]) {
      await expectRevert(mallory.register(did(2), [key]), "KeyIsRevoked");
    }
  });

  it("does not call a key unrevoked in a spelling that it does not know", async () => {
    const withoutPrefix = `0x${uncompressed(ecdsa).publicKey.slice(4)}`;
    await expectRevert(registry.read.isKeyRevoked([withoutPrefix, zeroAddress]), "InvalidKeyData");
  });

  it("costs the same for one agent as for twenty", async () => {
    const costWith = async (count) => {
      await freshRegistry();
      const id = await alice.register(did(0), [ecdsa]);
      for (let number = 1; number < count; number++) await alice.register(did(number), [ecdsa]);
      return (await receiptOf(alice.write.revokeKey([id, hashOf(ecdsa)]))).gasUsed;
    };
    expect(await costWith(20)).to.equal(await costWith(1));
  });

  it("works during a pause, as does everything that restores an agent", async () => {
    const id = await alice.register(did(1), [ecdsa, ed25519]);
    await admin.write.pause();
    await alice.write.revokeKey([id, hashOf(ecdsa)]);
    await bob.write.revokeKeyBySignature([await revocationBy(ed25519)]);
    await alice.write.deactivateAgent([id]);
    await alice.write.rotateKey([id, hashOf(ecdsa), await alice.prove(spare)]);
    await expectRevert(alice.write.reactivateAgent([id]), "KeyIsRevoked", [hashOf(ed25519)]);
    await alice.write.removeKey([id, hashOf(ed25519)]);
    await alice.write.reactivateAgent([id]);
    expect(await areActive(id)).to.deep.equal([true]);
  });

  describe("gives no power over other owners' agents", () => {
    const listings = {
      "declares the key": () => ({ type: "x25519", publicKey: ed25519.publicKey }),
      "lists the key as approved": () => ({ ...ed25519, approved: true, sign: () => `0x${"00".repeat(64)}` }),
    };
    for (const [what, listing] of Object.entries(listings)) {
      it(`to a stranger who ${what}, even first`, async () => {
        await admin.write.approveEd25519Keys([[ed25519.publicKey]]);
        const strangers = await mallory.register(did(1), [listing()]);
        const [[, { owner }]] = await eventsOf(registry, mallory.write.revokeKey([strangers, hashOf(ed25519)]));
        expect(owner).to.equal(mallory.address);
        expect(await areActive(strangers, await alice.register(did(2), [ed25519]))).to.deep.equal([false, true]);
      });
    }

    it("to an owner who was lent a proof later", async () => {
      const holders = await alice.register(did(1), [ecdsa]);
      const borrowers = [await bob.register(did(2), [ecdsa]), await bob.register(did(3), [ecdsa])];
      await bob.write.revokeKey([borrowers[0], hashOf(ecdsa)]);
      expect(await areActive(holders, ...borrowers)).to.deep.equal([true, false, false]);
      const isRevoked = (owner) => registry.read.isKeyRevoked([uncompressed(ecdsa).publicKey, owner]);
      const scopes = [bob.address, alice.address, zeroAddress];
      expect(await Promise.all(scopes.map(isRevoked))).to.deep.equal([true, false, false]);
    });
  });

  describe("by the key's own signature", () => {
    for (const key of [ecdsa, uncompressed(ecdsa), ed25519]) {
      it(`covers everyone, for a key of ${key.publicKey.length / 2 - 1} bytes that a thief proved first`, async () => {
        const listed = key.type === "ecdsa" ? ecdsa : key;
        const ids = [await mallory.register(did(1), [listed]), await alice.register(did(2), [listed])];
        await revokeKeyBySignature(bob.client, { registry: registry.address, key });
        expect(await areActive(...ids)).to.deep.equal([false, false]);
        await expectRevert(bob.write.revokeKeyBySignature([await revocationBy(key)]), "KeyIsRevoked");
      });
    }

    it("holds on one chain and in one registry, and is no proof for a listing", async () => {
      for (const elsewhere of [{ chainId: 1 }, { registry: bob.address }]) {
        await expectRevert(bob.write.revokeKeyBySignature([await revocationBy(ecdsa, elsewhere)]), "InvalidKeyProof");
      }
      await expectRevert(bob.send(did(1), [await revocationBy(ecdsa)]), "InvalidKeyProof");
    });

    it("is refused without a proof, whatever the key's type or approval", async () => {
      await admin.write.approveEd25519Keys([[ed25519.publicKey]]);
      const unsigned = [
        { keyType: X25519, keyData: ed25519.publicKey, signature: "0x" },
        { ...(await revocationBy(ed25519)), signature: `0x${"00".repeat(64)}` },
      ];
      for (const key of unsigned) await expectRevert(mallory.write.revokeKeyBySignature([key]), "InvalidKeyProof");
    });
  });

  it("agrees with a model over random histories", async () => {
    const pool = [ecdsa, spare, x25519];
    const step = fc.tuple(fc.constantFrom("add", "add", "remove", "revoke"), fc.nat(2), fc.nat(2));
    const property = fc.asyncProperty(fc.array(step, { minLength: 12, maxLength: 12 }), async (steps) => {
      await freshRegistry();
      const agents = [];
      for (const owner of [alice, alice, bob]) {
        const id = await owner.register(did(agents.length), [keyNamed("x25519", "always listed")]);
        agents.push({ id, owner, keys: new Set() });
      }
      const model = pool.map((key) => ({ key, firstOwner: undefined, revokedFor: new Set() }));
      for (const [action, agentAt, keyAt] of steps) await apply(action, agents[agentAt], model[keyAt]);

      const isActive = ({ owner, keys }) => ![...keys].some(({ revokedFor }) => revokedFor.has(owner));
      expect(await areActive(...agents.map(({ id }) => id))).to.deep.equal(agents.map(isActive));
      for (const state of model) {
        const listing = agents.filter(({ keys }) => keys.has(state)).map(({ id }) => id);
        expect(await agentsByKey(registry, state.key, state.key !== x25519)).to.have.members(listing);
      }
    });
    await fc.assert(property, { seed: 7, numRuns: 12 });
  });

  async function apply(action, { id, owner, keys }, state) {
    const { key, revokedFor } = state;
    if (action === "add") {
      const sent = owner.write.addKey([id, await owner.prove(key)]);
      if (revokedFor.has(owner)) return expectRevert(sent, "KeyIsRevoked");
      if (keys.has(state)) return expectRevert(sent, "DuplicateKey");
      keys.add(state);
      if (key !== x25519) state.firstOwner ??= owner;
      return sent;
    }
    const sent = owner.write[`${action}Key`]([id, hashOf(key)]);
    if (!keys.has(state)) return expectRevert(sent, "KeyNotFound");
    if (action === "revoke" && revokedFor.has(owner)) return expectRevert(sent, "KeyIsRevoked");
    if (action === "remove") keys.delete(state);
    else for (const covered of state.firstOwner === owner ? [alice, bob] : [owner]) revokedFor.add(covered);
    return sent;
  }
});
