import { expect } from "chai";
import fc from "fast-check";
import { keccak256, toHex } from "viem";
import { expectRevert } from "../support/chain.js";
import { freshRegistry, keyNamed } from "./support.js";

const PREFIX = "did:sage:ethereum:";
const keys = [keyNamed("x25519", "box")];

/** The rules, said again with regular expressions: the text that a DID's id is the hash of, if it is valid. */
function normalize(did: string) {
  if (/^did:sage:ethereum:0x[0-9a-fA-F]{40}(:(0|[1-9][0-9]*))?$/.test(did)) return did.toLowerCase();
  if (/^did:sage:ethereum:(0x)?[0-9a-f]{40}/i.test(did)) return undefined;
  if (/^did:sage:.*%/.test(did)) return undefined;
  return /^did:[a-z0-9]+:([\w.:-]|%[0-9a-fA-F]{2})+(?<!:)$/.test(did) ? did : undefined;
}

describe("SageRegistry DIDs", () => {
  let registry, alice, mallory;
  beforeEach(async () => ({ registry, alice, mallory } = await freshRegistry()));
  const spellings = ({ address }) => [address, address.toLowerCase(), `0x${address.slice(2).toUpperCase()}`];

  it("gives a DID out once, even after its agent is deactivated", async () => {
    const id = await alice.register("did:web:scout.example%3A8443", keys);
    await alice.write.deactivateAgent([id]);
    for (const owner of [alice, mallory]) {
      await expectRevert(owner.register("did:web:scout.example%3A8443", keys), "DIDAlreadyRegistered", [id]);
    }
  });

  it("reserves an address's DIDs for that address, in every letter case", async () => {
    for (const address of spellings(alice)) {
      for (const tail of ["", ":0", ":17"]) {
        await expectRevert(mallory.register(PREFIX + address + tail, keys), "DIDOfAnotherAddress", [mallory.address]);
      }
    }
    await expectRevert(mallory.register(`${PREFIX}0x${"0".repeat(40)}`, keys), "DIDOfAnotherAddress");
  });

  it("takes every letter case of the address for one DID", async () => {
    const id = await alice.register(`${PREFIX}${alice.address}:1`, keys);
    for (const address of spellings(alice)) {
      expect((await registry.read.getAgentByDID([`${PREFIX}${address}:1`])).did).to.equal(
        `${PREFIX}${alice.address}:1`,
      );
      await expectRevert(alice.register(`${PREFIX}${address}:1`, keys), "DIDAlreadyRegistered", [id]);
    }
  });

  it("refuses look-alikes of a reserved DID", async () => {
    const digits = alice.address.slice(2);
    const tails = [":", ":01", ":1:2", ":agent", "0", ".", "-1", " ", "#key"];
    const heads = [
      PREFIX,
      `${PREFIX}0X`,
      "did:sage:Ethereum:0x",
      "DID:SAGE:ETHEREUM:0x",
      `${PREFIX}%30x`,
      "did:sage:%65thereum:0x",
    ];
    for (const did of [...tails.map((tail) => PREFIX + alice.address + tail), ...heads.map((head) => head + digits)]) {
      await expectRevert(mallory.register(did, keys), "InvalidDID");
    }
  });

  it("refuses what is not a DID", async () => {
    const texts = ["", "scout", "did:", "did:x", "did:x:", "did::a", "did:X:a", "did:x:a b", "did:x:é", "did:x:a/b"];
    for (const did of texts) await expectRevert(alice.register(did, keys), "InvalidDID");
  });

  it("takes a percent sign only as an escape", async () => {
    for (const id of ["%", "a%2", "%zz", "%2g", "%%20", "%20%", "%20:"]) {
      await expectRevert(alice.register(`did:x:${id}`, keys), "InvalidDID");
    }
    for (const did of ["did:x:%20", "did:x:a%2f%2Fb:c"]) {
      expect(await alice.register(did, keys)).to.equal(keccak256(toHex(did)));
    }
  });

  it("agrees with the written rules on altered DIDs", async () => {
    const reserved = PREFIX + alice.address;
    const altered = fc
      .tuple(
        fc.constantFrom(reserved, `${reserved}:10`, PREFIX + alice.address.slice(2), "did:web:a.example%3A80%2fb"),
        fc.nat(64),
        fc.nat(2),
        fc.string({ unit: fc.constantFrom(..."09afgAFGxX:%._-/@`{[\0\x10\x1aé"), maxLength: 2 }),
      )
      .map(([did, at, cut, inserted]) => did.slice(0, at) + inserted + did.slice(at + cut));
    const property = fc.asyncProperty(altered, async (did) => {
      const normal = normalize(did);
      if (normal === undefined) await expectRevert(registry.read.agentIdOf([did]), "InvalidDID");
      else expect(await registry.read.agentIdOf([did])).to.equal(keccak256(toHex(normal)));
    });
    await fc.assert(property, { seed: 7, numRuns: 300 });
  });
});
