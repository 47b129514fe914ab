import { encodeContext } from "@procura/sdk/delegation";
import { encodeExecution, findRevertData } from "@procura/sdk/internal";
import { expect } from "chai";
import { concat, encodeFunctionData, erc20Abi, pad, slice, zeroAddress, zeroHash } from "viem";
import { as, chain, expectRevert } from "../support/chain";
import {
  callTo,
  contextOf,
  execute,
  grant,
  limit,
  redeem,
  redemptions,
  sign,
  signRevocationOf,
  transfer,
  usageOf,
  viaPuppet,
  words,
} from "../support/grants";
import { ROUTES, settle, ticket } from "../support/payments";
import {
  agent,
  balanceOf,
  eventsOf,
  FUNDS,
  facilitator,
  manager,
  odd,
  owner,
  puppet,
  seller,
  setQuirk,
  stranger,
  usdc,
  useStage,
  vault,
} from "../support/stage";

const modeOf = (prefix) => pad(prefix, { dir: "right" });
const redeemRaw = (...args) => as(agent, manager).write.redeemDelegations(args);

describe("WalletDelegate: executions", () => {
  useStage();

  it("makes each call as the owner's account, and reports it", async () => {
    const delegation = await sign();
    const before = await chain.getBalance(seller);
    const sent = redeem(delegation, [transfer(5n), { to: seller.address, value: 7n }]);
    const parties = {
      delegationHash: delegation.hash,
      account: owner.address,
      redeemer: agent.address,
      rootHash: delegation.hash,
    };
    expect(await eventsOf(sent, manager, "DelegationExecuted")).to.deep.equal([
      { ...parties, target: usdc.address, value: 0n, data: transfer(5n).data },
      { ...parties, target: seller.address, value: 7n, data: "0x" },
    ]);
    expect(await eventsOf(sent, usdc, "Transfer")).to.deep.equal([
      { from: owner.address, to: seller.address, value: 5n },
    ]);
    expect(await chain.getBalance(seller)).to.equal(before + 7n);
  });

  it("passes on the target's revert, and counts nothing", async () => {
    const delegation = await grant([limit(2n * FUNDS)]);
    await expectRevert(execute(delegation, transfer(FUNDS + 1n)), "Error", ["ERC20: transfer amount exceeds balance"]);
    expect(await usageOf(delegation)).to.include({ spentToday: 0n, executions: 0n });
  });

  it("redeems several contexts against one budget, all or nothing", async () => {
    const context = contextOf(await sign([limit(10n)]));
    const twice = (second) => redeemRaw(...redemptions([context, transfer(6n)], [context, transfer(second)]));
    await expectRevert(twice(5n), "DailyCapExceeded");
    expect(await balanceOf(seller)).to.equal(0n);
    await twice(4n);
    expect(await balanceOf(seller)).to.equal(10n);
  });

  it("lets no delegate mint authority by calling the account, one of our contracts or address zero", async () => {
    const delegation = await grant();
    for (const to of [owner.address, manager.address, vault.address, facilitator.address, zeroAddress]) {
      await expectRevert(execute(delegation, { to }), "ForbiddenTarget", [to]);
      await expectRevert(redeem(delegation, [transfer(1n), { to }]), "ForbiddenTarget", [to]);
      for (const drawnOn of [delegation, await grant([limit(1n, 1n, { address: to })])]) {
        await expectRevert(settle(await ticket(drawnOn, 1n, { token: to })), "ForbiddenTarget", [to]);
      }
    }
  });

  describe("bad input", () => {
    it("refuses arrays that are empty or differ in length", async () => {
      const [contexts, modes, executions] = redemptions([contextOf(await sign()), transfer(1n)]);
      await expectRevert(redeemRaw([], [], []), "BatchLengthMismatch");
      await expectRevert(redeemRaw(contexts, [...modes, zeroHash], executions), "BatchLengthMismatch");
      await expectRevert(redeemRaw(contexts, modes, [...executions, "0x"]), "BatchLengthMismatch");
    });

    it("refuses try, static, delegatecall and vendor modes", async () => {
      const [contexts, , executions] = redemptions([contextOf(await sign()), [transfer(1n), transfer(1n)]]);
      for (const mode of [...["0x0001", "0x0101", "0xfe", "0xff", "0x010000000000aa"].map(modeOf), words(1)]) {
        await expectRevert(redeemRaw(contexts, [mode], executions), "UnsupportedMode", [mode]);
      }
    });

    it("refuses an execution that is too short, and an empty batch", async () => {
      const contexts = [contextOf(await sign())];
      for (const [mode, execution] of [
        [zeroHash, pad("0x01", { size: 51 })],
        [modeOf("0x01"), words(32)],
        [modeOf("0x01"), words(32, 0)],
      ]) {
        await expectRevert(redeemRaw(contexts, [mode], [execution]), "MalformedExecution");
      }
    });

    it("refuses a context that is neither a chain nor a ticket", async () => {
      const shortTicket = pad("0x01", { dir: "right", size: 196 });
      const otherVersion = pad("0x02", { dir: "right", size: 261 });
      const contexts = [
        "0x",
        encodeContext([]),
        words(32, 1),
        words(32, 0, 0),
        words(64, 0, 1),
        shortTicket,
        otherVersion,
      ];
      for (const context of contexts) {
        await expectRevert(redeemRaw(...redemptions([context, transfer(1n)])), "MalformedContext");
      }
    });

    it("reverts on a context or a batch that is cut off in the middle", async () => {
      const context = contextOf(await sign());
      const { mode, execution } = encodeExecution([transfer(1n), transfer(1n)]);
      for (const args of [
        [[slice(context, 0, 200)], [mode], [execution]],
        [[context], [mode], [slice(execution, 0, 200)]],
      ]) {
        expect(await redeemRaw(...args).then(() => undefined, findRevertData)).to.be.a("string");
      }
      expect(await balanceOf(owner)).to.equal(FUNDS);
    });
  });

  describe("odd tokens", () => {
    for (const route of ["executeDelegated", "a signed context", "settleDelegated"]) {
      const pay = async () => ROUTES[route](await grant([limit(100n, 100n, odd)]), 100n, { token: odd });

      it(`by ${route}, fails when the token returns false or garbage`, async () => {
        for (const quirk of ["ReturnsFalse", "ReturnsOneByte"]) {
          await setQuirk(quirk);
          await expectRevert(pay(), "TokenReturnedFalse", [odd.address]);
        }
      });

      it(`by ${route}, pays with a token that returns nothing, or takes a fee from the payee`, async () => {
        for (const quirk of ["ReturnsNothing", "TakesFee"]) {
          await setQuirk(quirk);
          await pay();
        }
        expect([await balanceOf(owner, odd), await balanceOf(seller, odd)]).to.deep.equal([FUNDS - 200n, 190n]);
      });

      it(`by ${route}, fails when the token has no code`, async () => {
        const token = { abi: erc20Abi, address: stranger.address };
        await expectRevert(ROUTES[route](await grant(), 1n, { token }), "TargetHasNoCode", [stranger.address]);
      });
    }

    it("reads false as a failure of transferFrom and approve too, and of nothing else", async () => {
      const delegation = await grant();
      await setQuirk("ReturnsFalse");
      const approve = encodeFunctionData({ abi: erc20Abi, functionName: "approve", args: [seller.address, 1n] });
      await expectRevert(execute(delegation, { to: odd.address, data: approve }), "TokenReturnedFalse");
      const pull = callTo(odd, "transferFrom", [owner.address, seller.address, 1n]);
      await expectRevert(execute(delegation, pull), "TokenReturnedFalse");
      for (const data of ["0x", slice(approve, 0, 3), concat(["0x12345678", words(1)])]) {
        expect(
          await eventsOf(execute(delegation, { to: odd.address, data }), manager, "DelegationExecuted"),
        ).to.have.length(1);
      }
    });
  });

  describe("re-entry", () => {
    /** Calls that would each succeed for the puppet, were no execution under way. */
    const REENTRIES = {
      executeDelegated: ({ hash }) => [hash, usdc.address, transfer(1n).data, 0n],
      redeemDelegations: (held) => redemptions([contextOf(held), transfer(1n)]),
      redeemTicket: async () => {
        const signed = await ticket(await grant(), 1n);
        return [signed.delegationHash, signed, puppet.address];
      },
      setupDelegation: async () => sign().then((signed) => [signed, signed.signature]),
      revokeDelegation: ({ hash }) => [hash],
      revokeDelegations: ({ hash }) => [[hash], []],
      revokeBySignature: async ({ hash }) => [[hash], [], owner.address, await signRevocationOf(owner, [hash])],
    };

    for (const [name, argsFor] of Object.entries(REENTRIES)) {
      it(`refuses a token that calls back into ${name}`, async () => {
        const { to, data } = viaPuppet(callTo(manager, name, await argsFor(await grant([], { to: puppet }))));
        await odd.write.callBack([to, data]);
        await expectRevert(execute(await grant(), transfer(1n, seller, odd)), "ReentrancyGuardReentrantCall");
        await stranger.sendTransaction({ to, data });
      });
    }
  });
});
