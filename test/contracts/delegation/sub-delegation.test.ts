import { encodeContext } from "@procura/sdk/delegation";
import { expect } from "chai";
import { as, expectRevert } from "../support/chain";
import {
  chainOf,
  during,
  execute,
  grant,
  limit,
  payees,
  redeem,
  redemptions,
  revoke,
  sign,
  targets,
  transfer,
  usageOf,
} from "../support/grants";
import { ROUTES } from "../support/payments";
import { setUp } from "../support/procura";
import {
  agent,
  balanceOf,
  FUNDS,
  manager,
  noon,
  odd,
  owner,
  seller,
  stranger,
  subAgent,
  usdc,
  useStage,
} from "../support/stage";

const MAX_LINKS = 10;

/** The agent and the sub-agent take turns, and each link has a lower cap than its parent. */
async function deepest(make) {
  let parent;
  for (let depth = 0; depth < MAX_LINKS; depth++) {
    parent = await make([limit(BigInt(100 - depth))], { parent, to: depth % 2 ? subAgent : agent });
  }
  return parent;
}

describe("WalletDelegate: sub-delegation", () => {
  useStage();

  for (const route of ["a signed context", "executeDelegated", "settleDelegated"]) {
    const pay = ROUTES[route];
    const make = route === "a signed context" ? sign : grant;

    describe(`by ${route}`, () => {
      it("pays from the root's account at the depth limit, and charges every link", async () => {
        const leaf = await deepest(make);
        await pay(leaf, 91n);
        for (const link of chainOf(leaf)) expect((await usageOf(link)).spentToday).to.equal(91n);
        expect([await balanceOf(owner), await balanceOf(seller)]).to.deep.equal([FUNDS - 91n, 91n]);

        const middle = chainOf(leaf)[4];
        await as(owner, manager).write.revokeDelegations([[], make === grant ? [middle] : [chainOf(leaf).at(-1)]]);
        await expectRevert(pay(leaf, 1n), "RevokedDelegation");
      });

      it("SLE-1: children together never exceed their parent", async () => {
        const parent = await make([limit(100n)]);
        const first = await make([limit(500n)], { parent, to: subAgent });
        const second = await make([], { parent, to: stranger });
        await pay(first, 60n);
        await expectRevert(pay(second, 41n), "DailyCapExceeded", [parent.hash, usdc.address, 41n, 60n, 100n]);
        await pay(second, 40n);
        await expectRevert(pay(parent, 1n), "DailyCapExceeded");
      });

      it("allows no caveat bypass: the caveats of every link apply", async () => {
        const root = await make([targets(usdc)]);
        const middle = await make([payees(seller)], { parent: root, to: subAgent });
        const leaf = await make([limit(5n), targets(usdc, odd)], { parent: middle, to: stranger });
        await expectRevert(pay(leaf, 1n, { token: odd }), "TargetNotAllowed", [root.hash, odd.address]);
        await expectRevert(pay(leaf, 1n, { payee: agent }), "RecipientNotAllowed", [middle.hash, agent.address]);
        await expectRevert(pay(leaf, 6n), "PerTxCapExceeded", [leaf.hash, usdc.address, 6n, 5n]);
        const expired = await make([during(0, noon - 1)]);
        const outliving = await make([during(0, noon * 2)], { parent: expired, to: subAgent });
        await expectRevert(pay(outliving, 1n), "DelegationExpired", [expired.hash, BigInt(noon - 1)]);
      });

      it("WD-1: revoking a link ends all below it, and spares its parent and its sibling", async () => {
        const parent = await make();
        const [child, sibling] = [await make([], { parent, to: subAgent }), await make([], { parent, to: subAgent })];
        const grandchild = await make([], { parent: child, to: stranger });
        await as(agent, manager).write.revokeDelegations([[], [child]]);
        await expectRevert(pay(grandchild, 1n), "RevokedDelegation", [child.hash]);
        await pay(parent, 1n);
        await pay(sibling, 1n);
        expect(await balanceOf(seller)).to.equal(2n);
      });
    });
  }

  it("refuses one link more than the limit, set up or signed", async () => {
    const tooDeep = await sign([], { parent: await deepest(grant) });
    await expectRevert(setUp(manager, tooDeep), "ChainTooLong", [BigInt(MAX_LINKS)]);
    await expectRevert(redeem(tooDeep, transfer(1n)), "ChainTooLong", [BigInt(MAX_LINKS)]);
  });

  it("WD-4: only a delegation's holder can pass it on", async () => {
    const stolen = await sign([], { parent: await grant(), from: stranger, to: stranger });
    await expectRevert(setUp(manager, stolen), "NotDelegate", [stranger.address, agent.address]);
    await expectRevert(redeem(stolen, transfer(1n)), "NotDelegate", [stranger.address, agent.address]);
  });

  it("WD-4: a parent's holder cannot use its child", async () => {
    const child = await grant([], { parent: await grant(), to: subAgent });
    await expectRevert(execute(child, transfer(1n), agent), "NotDelegate", [agent.address, subAgent.address]);
  });

  it("refuses a context whose parent is missing, swapped for a looser one, or out of order", async () => {
    const [strict, loose] = [await sign([limit(1n)]), await sign()];
    const child = await sign([], { parent: strict, to: subAgent });
    for (const links of [[child], [child, loose], [strict, child], [loose, strict]]) {
      const call = as(subAgent, manager).write.redeemDelegations(redemptions([encodeContext(links), transfer(2n)]));
      await expectRevert(call, "InvalidAuthority");
    }
  });

  it("sets up no child of an unknown parent, or below a revoked link", async () => {
    const unknown = await sign();
    await expectRevert(grant([], { parent: unknown }), "UnknownDelegation", [unknown.hash]);
    const root = await grant();
    const child = await grant([], { parent: root, to: subAgent });
    await revoke(root);
    await expectRevert(grant([], { parent: child }), "RevokedDelegation", [root.hash]);
    expect(await manager.read.getParties([child.hash])).to.deep.equal([owner.address, subAgent.address, true]);
    expect((await usageOf(child)).revoked).to.equal(false);
  });
});
