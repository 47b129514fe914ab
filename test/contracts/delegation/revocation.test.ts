import { expect } from "chai";
import { as, chain, expectRevert, person } from "../support/chain";
import { execute, grant, redeem, revoke, sign, signRevocationOf, transfer, usageOf } from "../support/grants";
import { pointCode, setUp } from "../support/procura";
import { agent, eventsOf, manager, owner, relayer, seller, stranger, subAgent, useStage } from "../support/stage";

async function bySignature(revoker, hashes, whole, signer = revoker) {
  const signature = await signRevocationOf(signer, [...hashes, ...whole.map(({ hash }) => hash)]);
  return manager.write.revokeBySignature([hashes, whole, revoker.address, signature]);
}

const WAYS = {
  "by hash": (delegation, revoker) => revoke(delegation, revoker),
  "in a list of hashes": ({ hash }, revoker) => as(revoker, manager).write.revokeDelegations([[hash], []]),
  "given whole": (delegation, revoker) => as(revoker, manager).write.revokeDelegations([[], [delegation]]),
  "by a signed hash": ({ hash }, revoker) => bySignature(revoker, [hash], []),
  "by signature, given whole": (delegation, revoker) => bySignature(revoker, [], [delegation]),
};

describe("WalletDelegate: revocation", () => {
  useStage();

  for (const [way, end] of Object.entries(WAYS)) {
    describe(way, () => {
      it("is open to the delegator, to those above it, and to the delegate, who renounces", async () => {
        const parent = await grant([], { parent: await grant(), to: subAgent });
        for (const revoker of [subAgent, agent, owner, seller]) {
          const leaf = await grant([], { parent, to: seller });
          expect(await eventsOf(end(leaf, revoker), manager, "DelegationRevoked")).to.deep.equal([
            { delegationHash: leaf.hash, delegator: subAgent.address, revoker: revoker.address },
          ]);
          await expectRevert(execute(leaf, transfer(1n)), "RevokedDelegation", [leaf.hash]);
        }
      });

      it("is closed to a stranger and to those below", async () => {
        const root = await grant();
        const child = await grant([], { parent: root, to: subAgent });
        await expectRevert(end(root, subAgent), "NotAllowedToRevoke", [root.hash, subAgent.address]);
        await expectRevert(end(child, stranger), "NotAllowedToRevoke", [child.hash, stranger.address]);
      });

      it("changes nothing the second time", async () => {
        const delegation = await grant();
        await end(delegation, owner);
        expect(await eventsOf(end(delegation, owner), manager, "DelegationRevoked")).to.deep.equal([]);
        expect((await usageOf(delegation)).revoked).to.equal(true);
      });
    });
  }

  it("WD-1: ends a delegation that was never set up, which must be given whole", async () => {
    const delegation = await sign();
    await expectRevert(revoke(delegation), "UnknownDelegation", [delegation.hash]);
    await WAYS["given whole"]({ ...delegation, signature: "0x" }, owner);
    await expectRevert(redeem(delegation, transfer(1n)), "RevokedDelegation");
    await expectRevert(setUp(manager, delegation), "RevokedDelegation");
  });

  it("does not know who is above a parent that was never set up", async () => {
    const child = await sign([], { parent: await sign(), to: subAgent });
    await expectRevert(WAYS["given whole"](child, owner), "NotAllowedToRevoke");
  });

  it("ends many at once, or none if one is not the sender's", async () => {
    const [first, second, unstored] = [await grant(), await grant(), await sign()];
    const revokeMany = (whole) => as(owner, manager).write.revokeDelegations([[first.hash, second.hash], whole]);
    const revoked = () => Promise.all([first, second, unstored].map(async (one) => (await usageOf(one)).revoked));
    await expectRevert(revokeMany([unstored, await sign([], { from: stranger })]), "NotAllowedToRevoke");
    expect(await revoked()).to.deep.equal([false, false, false]);
    await revokeMany([unstored]);
    expect(await revoked()).to.deep.equal([true, true, true]);
  });

  it("needs no ETH of an owner who signs", async () => {
    const penniless = person("penniless owner");
    await pointCode(penniless, manager.address, relayer);
    const [stored, unstored] = [await grant([], { from: penniless }), await sign([], { from: penniless })];
    const events = await eventsOf(bySignature(penniless, [stored.hash], [unstored]), manager, "DelegationRevoked");
    expect(events.map(({ delegationHash }) => delegationHash)).to.deep.equal([stored.hash, unstored.hash]);
    expect(await chain.getBalance(penniless)).to.equal(0n);
  });

  it("refuses another's signature, and a signature over another list", async () => {
    const [first, second] = [await grant(), await grant()];
    await expectRevert(bySignature(owner, [first.hash], [], stranger), "InvalidSignature", [owner.address]);
    const signature = await signRevocationOf(owner, [first.hash]);
    for (const lists of [
      [[second.hash], []],
      [[first.hash, second.hash], []],
      [[first.hash], [second]],
    ]) {
      await expectRevert(manager.write.revokeBySignature([...lists, owner.address, signature]), "InvalidSignature");
    }
  });
});
