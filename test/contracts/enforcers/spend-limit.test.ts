import { encodeExecution } from "@procura/sdk/internal";
import { expect } from "chai";
import { maxUint128, maxUint256, toFunctionSelector, zeroAddress, zeroHash } from "viem";
import { as, expectRevert } from "../support/chain";
import {
  callTo,
  execute,
  grant,
  limit,
  methods,
  redeem,
  sign,
  targets,
  transfer,
  usageOf,
  viaPuppet,
} from "../support/grants";
import {
  agent,
  balanceOf,
  contracts,
  FUNDS,
  fund,
  manager,
  odd,
  owner,
  puppet,
  relayer,
  seller,
  stranger,
  subAgent,
  usdc,
  useStage,
} from "../support/stage";

const ETH = { address: zeroAddress };
const take = (amount) => callTo(usdc, "transferFrom", [owner.address, seller.address, amount]);
/** A router takes `amount` on an allowance that the owner gave it. The calldata does not say so. */
const pull = (amount) => viaPuppet(take(amount));

function hookCall(hook, { terms }, call, delegationHash = zeroHash) {
  const { mode, execution } = encodeExecution([call]);
  const args = [terms, "0x", mode, execution, delegationHash, owner.address, agent.address];
  return callTo(contracts.SpendLimitEnforcer, hook, args);
}

function spentInEnforcer(caller, hash, { terms }) {
  return contracts.SpendLimitEnforcer.read.spentToday([caller.address, hash, terms]);
}

describe("Enforcers: the spend limit", () => {
  useStage();
  beforeEach(() => as(owner, usdc).write.approve([puppet.address, maxUint256]));

  for (const [path, place] of [
    ["in line", (caveat) => [caveat]],
    ["by its enforcer", (caveat) => [limit(1n, 1n, { address: odd.address }), caveat]],
  ]) {
    const capped = (caveat, parties) => grant(place(caveat), parties);
    const spent = async (delegation) =>
      path === "in line"
        ? (await usageOf(delegation)).spentToday
        : spentInEnforcer(manager, delegation.hash, delegation.caveats[1]);

    describe(path, () => {
      it("counts transfer and transferFrom by amount, and a batch as one execution", async () => {
        await as(owner, usdc).write.approve([owner.address, maxUint256]);
        const delegation = await capped(limit(100n, 10n));
        await expectRevert(redeem(delegation, [transfer(6n), take(5n)]), "PerTxCapExceeded");
        await redeem(delegation, [transfer(6n), take(4n)]);
        expect(await spent(delegation)).to.equal(10n);
      });

      it("allows no caveat bypass by amounts whose sum overflows", async () => {
        const delegation = await capped(limit(100n));
        const args = [delegation.hash, usdc.address, maxUint256, 100n];
        await expectRevert(redeem(delegation, [transfer(maxUint256), transfer(2n)]), "PerTxCapExceeded", args);
      });

      it("allows no caveat bypass by an allowance, or any other call to the token", async () => {
        const delegation = await capped(limit(100n));
        for (const call of [
          callTo(usdc, "approve", [agent.address, 1n]),
          callTo(usdc, "permit", [owner.address, agent.address, 1n, 1n, "0x"]),
          {
            to: usdc.address,
            data: transfer(1n).data.replace("0xa9059cbb", toFunctionSelector("increaseAllowance(address,uint256)")),
          },
          { to: usdc.address, data: "0xa9059c" },
          { to: usdc.address },
          { ...transfer(1n), value: 1n },
        ]) {
          await expectRevert(execute(delegation, call), "TokenCallNotAllowed", [delegation.hash, usdc.address]);
        }
      });

      it("SLE-1: counts the fall in balance when another contract moves the token", async () => {
        const delegation = await capped(limit(100n, 60n));
        await expectRevert(execute(delegation, pull(61n)), "PerTxCapExceeded");
        await execute(delegation, pull(60n));
        await expectRevert(redeem(delegation, [transfer(20n), pull(21n)]), "DailyCapExceeded");
        await redeem(delegation, [transfer(20n), pull(20n)]);
        expect([await spent(delegation), await balanceOf(owner)]).to.deep.equal([100n, FUNDS - 100n]);
      });

      it("SLE-1: income neither refunds the budget nor hides a declared transfer", async () => {
        await fund(puppet);
        const delegation = await capped(limit(100n));
        await redeem(delegation, [transfer(30n), viaPuppet(transfer(500n, owner))]);
        await execute(delegation, viaPuppet(transfer(500n, owner)));
        expect(await spent(delegation)).to.equal(30n);
      });

      it("SLE-1: in a sub-delegation, watches the account that pays", async () => {
        const child = await capped(limit(10n), { parent: await grant(), to: subAgent });
        await expectRevert(execute(child, pull(11n)), "PerTxCapExceeded", [child.hash, usdc.address, 11n, 10n]);
      });

      it("caps ETH by the value of every call", async () => {
        const delegation = await capped(limit(10n, 6n, ETH));
        const send = (...values) =>
          redeem(
            delegation,
            values.map((value) => ({ to: seller.address, value })),
          );
        await expectRevert(send(3n, 4n), "PerTxCapExceeded", [delegation.hash, zeroAddress, 7n, 6n]);
        await send(3n, 3n);
        await expectRevert(send(5n), "DailyCapExceeded");
        await send(4n);
        expect(await spent(delegation)).to.equal(10n);
      });
    });
  }

  it("caps one asset only: the others are safe when targets and methods are pinned too", async () => {
    await execute(await grant([limit(1n, 1n, ETH)]), transfer(500n));
    const pinned = await grant([limit(1n), targets(usdc), methods("0xa9059cbb")]);
    await expectRevert(execute(pinned, transfer(500n, seller, odd)), "TargetNotAllowed");
    await expectRevert(execute(pinned, { to: seller.address, value: 500n }), "TargetNotAllowed");
    await expectRevert(execute(pinned, { ...transfer(1n), value: 500n }), "TokenCallNotAllowed");
    expect(await balanceOf(seller)).to.equal(500n);
  });

  it("SLE-1: several limits on one token, in one delegation and along a chain, each hold", async () => {
    const root = await grant([limit(100n), limit(90n), limit(50n)]);
    const child = await grant([limit(80n), limit(70n, 30n)], { parent: root });
    await expectRevert(execute(child, pull(31n)), "PerTxCapExceeded", [child.hash, usdc.address, 31n, 30n]);
    await execute(child, pull(30n));
    await expectRevert(execute(child, pull(21n)), "DailyCapExceeded", [root.hash, usdc.address, 21n, 30n, 50n]);
    for (const { hash, caveats } of [root, child]) {
      expect((await usageOf({ hash })).spentToday).to.equal(30n);
      for (const caveat of caveats.slice(1)) expect(await spentInEnforcer(manager, hash, caveat)).to.equal(30n);
    }
  });

  it("counts twice against a limit that its enforcer is given twice", async () => {
    const delegation = await sign([limit(100n), limit(100n), limit(100n)]);
    await redeem(delegation, pull(50n));
    await expectRevert(redeem(delegation, transfer(1n)), "DailyCapExceeded");
  });

  for (const cap of [maxUint128, maxUint128 + 10n]) {
    it(`SLE-1: truncates neither a cap of ${cap} nor what is spent against it`, async () => {
      await odd.write.mint([owner.address, cap]);
      const delegation = await grant([limit(cap, cap, odd)]);
      await execute(delegation, transfer(cap - 1n, seller, odd));
      const args = [delegation.hash, odd.address, 2n, cap - 1n, cap];
      await expectRevert(execute(delegation, transfer(2n, seller, odd)), "DailyCapExceeded", args);
      await execute(delegation, transfer(1n, seller, odd));
    });
  }

  describe("called directly", () => {
    it("lets a stranger burn only a budget of its own", async () => {
      const delegation = await grant([limit(100n), limit(10n)]);
      await stranger.sendTransaction(hookCall("beforeHook", limit(10n), transfer(10n), delegation.hash));
      expect(await spentInEnforcer(stranger, delegation.hash, limit(10n))).to.equal(10n);
      await execute(delegation, transfer(10n));
    });

    it("keeps the outer balance through a re-entrant execution under another manager", async () => {
      const opaque = { to: stranger.address };
      const [before, after] = ["beforeHook", "afterHook"].map((hook) => hookCall(hook, limit(100n), opaque));
      await relayer.sendTransaction(viaPuppet(before, take(10n), before, take(1n), after, take(20n), after));
      expect(await spentInEnforcer(puppet, zeroHash, limit(100n))).to.equal(1n + 31n);
    });

    it("refuses address zero as a target, which ERC-7579 accounts read as themselves", () =>
      expectRevert(
        stranger.sendTransaction(hookCall("beforeHook", limit(1n), { to: zeroAddress })),
        "ForbiddenTarget",
      ));

    it("refuses an after-hook without its before-hook", () =>
      expectRevert(stranger.sendTransaction(hookCall("afterHook", limit(1n), pull(0n))), "NoBalanceNoted"));
  });
});
