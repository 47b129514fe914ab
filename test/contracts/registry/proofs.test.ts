import { ed25519 as edwards } from "@noble/curves/ed25519.js";
import { getAgent, getAgentsByKey } from "@procura/sdk/registry";
import { expect } from "chai";
import { concat, encodeFunctionData, encodePacked, keccak256, pad, slice, toHex } from "viem";
import { chain, deploy, expectRevert, fundedPerson } from "../support/chain.js";
import {
  APPROVED,
  agentsByKey,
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
const [ecdsa, ed25519, x25519] = ["ecdsa", "ed25519", "x25519"].map((type) => keyNamed(type, type));
const alicesKey = keyNamed("ecdsa", "alice");

describe("SageRegistry proofs", () => {
  let registry, verifier, admin, alice, bob, mallory;
  beforeEach(async () => ({ registry, verifier, admin, alice, bob, mallory } = await freshRegistry()));
  const firstKeyOf = async (did) => (await registry.read.getAgentWithKeys([keccak256(toHex(did))])).keys[0];

  const signingKeys = {
    "the owner's own key": alicesKey,
    "the owner's own key, uncompressed": uncompressed(alicesKey),
    "another ECDSA key": ecdsa,
    "an Ed25519 key": ed25519,
  };
  for (const [kind, key] of Object.entries(signingKeys)) {
    describe(kind, () => {
      it("is proven by signing the challenge that the contract names", async () => {
        let challenge;
        const recorder = (raw) => {
          challenge = raw;
          throw new Error("recorded");
        };
        await alice.prove({ ...key, sign: recorder }).catch(() => {});
        const keyType = key.type === "ecdsa" ? ECDSA : ED25519;
        expect(await registry.read.keyChallenge([keyType, key.publicKey, alice.address])).to.equal(challenge);
        await alice.register(DID, [key]);
        expect(await firstKeyOf(DID)).to.include({ keyData: key.publicKey, verification: PROVEN });
      });

      it("has a proof that is useless to whoever copies it", async () => {
        const proof = await alice.prove(key);
        await expectRevert(mallory.send(DID, [proof]), "InvalidKeyProof", [hashOf(key)]);
        const id = await mallory.register(DID, [x25519]);
        await expectRevert(mallory.write.addKey([id, proof]), "InvalidKeyProof");
        await expectRevert(mallory.write.revokeKeyBySignature([proof]), "InvalidKeyProof");
      });

      it("has a proof that holds on one chain and in one registry", async () => {
        for (const elsewhere of [{ chainId: 8453 }, { registry: verifier.address }]) {
          await expectRevert(alice.send(DID, [await alice.prove(key, elsewhere)]), "InvalidKeyProof");
        }
      });

      it("is refused with another key's signature, a short one or none", async () => {
        const proof = await alice.prove(key);
        const other = await alice.prove(keyNamed(key.type, "other"));
        for (const signature of [other.signature, slice(proof.signature, 0, 63), "0x"]) {
          await expectRevert(alice.send(DID, [{ ...proof, signature }]), "InvalidKeyProof");
        }
      });
    });
  }

  it("takes the owner's own key in the format of single-key registries, from that sender alone", async () => {
    const keyData = alice.client.account.publicKey;
    const raw = keccak256(
      encodePacked(
        ["string", "uint256", "address", "bytes32"],
        ["SAGE Key Registration:", 31337n, registry.address, keccak256(keyData)],
      ),
    );
    const signedBy = async ({ client }) => [
      { keyType: ECDSA, keyData, signature: await client.signMessage({ message: { raw } }) },
    ];
    await expectRevert(mallory.send(DID, await signedBy(mallory)), "InvalidKeyProof");
    await expectRevert(mallory.send(DID, await signedBy(alice)), "InvalidKeyProof");
    await alice.send(DID, await signedBy(alice));
    expect(await firstKeyOf(DID)).to.include({ keyData, verification: PROVEN });
  });

  it("decompresses keys of either parity", async () => {
    const keys = Array.from({ length: 8 }, (_, at) => keyNamed("ecdsa", `parity ${at}`));
    expect(new Set(keys.map(({ publicKey }) => publicKey.slice(0, 4)))).to.deep.equal(new Set(["0x02", "0x03"]));
    const id = await alice.register(DID, keys);
    for (const key of keys) expect(await agentsByKey(registry, uncompressed(key))).to.deep.equal([id]);
  });

  it("makes challenges that no UTF-8 text can equal", async () => {
    expect(await registry.read.keyChallenge([ED25519, ed25519.publicKey, bob.address])).to.match(/^0xff/);
    expect(await registry.read.revocationChallenge([ed25519.publicKey])).to.match(/^0xff/);
  });

  it("refuses malformed keys by name", async () => {
    const long = uncompressed(ecdsa).publicKey;
    const p = 2n ** 256n - 2n ** 32n - 977n;
    const malformed = [
      [ED25519, ecdsa.publicKey],
      [ED25519, "0x"],
      [X25519, slice(x25519.publicKey, 1)],
      [ECDSA, "0x"],
      [ECDSA, ed25519.publicKey],
      [ECDSA, slice(long, 1)],
      [ECDSA, concat(["0x04", slice(ecdsa.publicKey, 1)])],
      [ECDSA, concat(["0x06", slice(long, 1)])],
      [ECDSA, concat([slice(long, 0, 33), pad("0x01")])],
      // No point has x = 5. One has x = 1, which p + 1 must not stand for.
      [ECDSA, concat(["0x02", pad("0x05")])],
      [ECDSA, concat(["0x02", toHex(p + 1n)])],
    ];
    for (const [keyType, keyData] of malformed) {
      const key = { keyType, keyData, signature: "0x" };
      await expectRevert(alice.send(DID, [key]), "InvalidKeyData", [keccak256(keyData)]);
    }
  });

  it("refuses the Ed25519 key of small order for which anyone can sign", async () => {
    const identity = toHex(edwards.Point.ZERO.toBytes());
    const forged = concat([toHex(edwards.Point.BASE.toBytes()), pad("0x01", { dir: "right" })]);
    const key = { type: "ed25519", publicKey: identity, sign: () => forged };
    await expectRevert(alice.register(DID, [key]), "InvalidKeyProof");
  });

  describe("owners with code", () => {
    it("lets a multisig own an agent", async () => {
      const multisig = await deploy(bob.client, "ContractOwner");
      const proofs = await Promise.all([ecdsa, ed25519].map((key) => bob.prove(key, { owner: multisig.address })));
      const did = `did:sage:ethereum:${multisig.address}`;
      const args = [did, "scout", "", "", "", proofs];
      const data = encodeFunctionData({ abi: registry.abi, functionName: "registerAgentWithKeys", args });
      await multisig.write.execute([registry.address, data]);
      expect(await registry.read.getAgentByDID([did])).to.include({ owner: multisig.address, active: true });
    });

    it("lets an EIP-7702 account prove its key by signature, and never through its code", async () => {
      const { address: contractAddress } = await deploy(bob.client, "ContractOwner");
      const sponsor = await fundedPerson("sponsor");
      const authorizationList = [await alice.client.signAuthorization({ contractAddress })];
      await sponsor.sendTransaction({ to: sponsor.address, authorizationList });
      expect(await chain.getCode({ address: alice.address })).to.match(/^0xef0100/);

      const unsigned = { keyType: ECDSA, keyData: alicesKey.publicKey, signature: pad("0x1b", { size: 65 }) };
      await expectRevert(mallory.send(DID, [unsigned]), "InvalidKeyProof");
      await alice.register(DID, [alicesKey]);
      expect(await firstKeyOf(DID)).to.include({ verification: PROVEN });
    });
  });

  describe("an X25519 key", () => {
    it("takes no signature", async () => {
      const key = { keyType: X25519, keyData: x25519.publicKey, signature: "0x01" };
      await expectRevert(alice.send(DID, [key]), "InvalidKeyProof");
    });

    it("blocks nobody when a stranger lists it, or lists a signing key as one", async () => {
      const stranger = await mallory.register(`${DID}2`, [x25519, { type: "x25519", publicKey: ed25519.publicKey }]);
      const id = await alice.register(DID, [x25519, ed25519]);
      expect(await agentsByKey(registry, x25519, false)).to.deep.equal([stranger, id]);
      expect(await agentsByKey(registry, ed25519)).to.deep.equal([id]);
    });
  });

  describe("an approved Ed25519 key", () => {
    const approved = { ...ed25519, approved: true };

    it("needs the administrator's approval", async () => {
      await expectRevert(alice.register(DID, [approved]), "KeyNotApproved", [hashOf(approved)]);
      const keys = [approved.publicKey];
      await expectRevert(alice.write.approveEd25519Keys([keys]), "OwnableUnauthorizedAccount");
      await expectRevert(alice.write.approveEd25519KeysWithProof([keys, ["0x01"]]), "OwnableUnauthorizedAccount");
      await expectRevert(admin.write.approveEd25519Keys([[ecdsa.publicKey]]), "InvalidKeyData");
      await expectRevert(admin.write.approveEd25519KeysWithProof([keys, []]), "ProofCountMismatch", [1n, 0n]);

      const events = await eventsOf(registry, admin.write.approveEd25519KeysWithProof([keys, ["0xabcd"]]));
      expect(events).to.deep.equal([["Ed25519KeyApproved", { keyHash: hashOf(approved), proof: "0xabcd" }]]);
      expect(await registry.read.isEd25519KeyApproved([hashOf(approved)])).to.equal(true);
    });

    it("reads as approved until its holder proves it", async () => {
      await admin.write.approveEd25519Keys([[approved.publicKey]]);
      const id = await alice.register(DID, [approved]);
      const { signature } = await alice.prove(approved);
      expect(await firstKeyOf(DID)).to.include({ verification: APPROVED, signature });
      expect(await agentsByKey(registry, approved)).to.deep.equal([]);

      await alice.write.rotateKey([id, hashOf(approved), await alice.prove(ed25519)]);
      expect(await firstKeyOf(DID)).to.include({ verification: PROVEN, signature: "0x" });
      expect(await agentsByKey(registry, approved)).to.deep.equal([id]);
      expect(await agentsByKey(registry, approved, false)).to.deep.equal([]);
    });

    it("is not trusted for a copier, who does not block its holder", async () => {
      await admin.write.approveEd25519Keys([[approved.publicKey]]);
      const proof = await alice.prove(approved);
      await mallory.send(`${DID}2`, [proof]);
      await mallory.register(`${DID}3`, [{ type: "x25519", publicKey: approved.publicKey }]);
      await alice.send(DID, [proof]);

      const at = { registry: registry.address };
      const isTrusted = async (did) => (await getAgent(chain, { ...at, did })).keys[0].trusted;
      expect([await isTrusted(DID), await isTrusted(`${DID}2`)]).to.deep.equal([true, false]);
      const { agents } = await getAgentsByKey(chain, {
        ...at,
        publicKey: approved.publicKey,
        verification: "approved",
      });
      expect(agents.map(({ did }) => did)).to.deep.equal([DID]);
    });
  });
});
