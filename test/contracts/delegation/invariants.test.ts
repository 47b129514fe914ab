import { ANY_DELEGATE } from "@procura/sdk/delegation";
import { expect } from "chai";
import { zeroAddress } from "viem";
import { as, chain, expectRevert } from "../support/chain";
import { execute, grant, limit, redeem, revoke, sign, transfer, usageOf } from "../support/grants";
import { ROUTES, settle, ticket } from "../support/payments";
import { pointCode, setUp } from "../support/procura";
import {
  agent,
  at,
  balanceOf,
  DAY,
  FUNDS,
  manager,
  noon,
  odd,
  owner,
  relayer,
  seller,
  stranger,
  subAgent,
  usdc,
  useStage,
} from "../support/stage";

describe("WalletDelegate: invariants on every route", () => {
  useStage();

  for (const [route, pay] of Object.entries(ROUTES)) {
    describe(`by ${route}`, () => {
      it("WD-1: a revoked delegation never executes, nor does anything below it", async () => {
        const root = await grant([limit(9n)]);
        const child = await grant([], { parent: root, to: subAgent });
        await pay(child, 1n);
        await revoke(root);
        await expectRevert(pay(root, 1n), "RevokedDelegation", [root.hash]);
        await expectRevert(pay(child, 1n), "RevokedDelegation", [root.hash]);
        expect(await balanceOf(owner)).to.equal(FUNDS - 1n);
      });

      it("WD-3: nothing executes while the account points to other code, or to none", async () => {
        const delegation = await grant([limit(9n)]);
        // The token answers any call, so a manager that did not look would report a payment that never was.
        for (const code of [odd.address, zeroAddress]) {
          await pointCode(owner, code, relayer);
          await expectRevert(pay(delegation, 1n), "AccountNotDelegated", [owner.address]);
        }
      });

      it("WD-4: only the delegate can use a delegation, not even its delegator", async () => {
        const delegation = await grant();
        const error = ["executeDelegated", "a signed context"].includes(route) ? "NotDelegate" : "InvalidSignature";
        for (const by of [stranger, owner]) await expectRevert(pay(delegation, 1n, { by }), error);
        expect(await balanceOf(owner)).to.equal(FUNDS);
      });

      it("SLE-1: spends up to each cap and not one unit more", async () => {
        const delegation = await grant([limit(100n, 60n)]);
        const { hash } = delegation;
        await expectRevert(pay(delegation, 61n), "PerTxCapExceeded", [hash, usdc.address, 61n, 60n]);
        await pay(delegation, 60n);
        await expectRevert(pay(delegation, 41n), "DailyCapExceeded", [hash, usdc.address, 41n, 60n, 100n]);
        await pay(delegation, 40n);
        expect(await balanceOf(owner)).to.equal(FUNDS - 100n);
      });
    });
  }

  for (const [path, cap] of [
    ["in line", () => [limit(80n)]],
    ["in its enforcer", () => [limit(1_000n), limit(80n)]],
  ]) {
    it(`SLE-1: all routes and children draw on one budget, kept ${path}`, async () => {
      const root = await grant(cap());
      const child = await grant([limit(80n)], { parent: root, to: subAgent });
      for (const pay of Object.values(ROUTES)) {
        await pay(root, 5n);
        await pay(child, 5n);
      }
      for (const pay of Object.values(ROUTES)) {
        await expectRevert(pay(child, 1n), "DailyCapExceeded", [root.hash, usdc.address, 1n, 80n, 80n]);
      }
      expect(await balanceOf(owner)).to.equal(FUNDS - 80n);
    });

    it(`SLE-1: the midnight double spend is two days' caps in two seconds and no more, kept ${path}`, async () => {
      const delegation = await grant(cap());
      const midnight = noon + DAY / 2;
      await at(midnight - 2);
      await execute(delegation, transfer(80n));
      await at(midnight - 1);
      await expectRevert(execute(delegation, transfer(1n)), "DailyCapExceeded");
      await at(midnight);
      await execute(delegation, transfer(80n));
      await at(midnight + DAY - 1);
      await expectRevert(execute(delegation, transfer(1n)), "DailyCapExceeded");
      expect(await balanceOf(seller)).to.equal(160n);
    });
  }

  it("SLE-1: an unspent day does not carry over", async () => {
    const delegation = await grant([limit(100n)]);
    await execute(delegation, transfer(10n));
    await at(noon + 3 * DAY);
    await execute(delegation, transfer(100n));
    await expectRevert(execute(delegation, transfer(1n)), "DailyCapExceeded");
  });

  it("SLE-1: setting a delegation up, once or twice, keeps what it has spent", async () => {
    const delegation = await sign([limit(100n)]);
    await redeem(delegation, transfer(70n));
    await setUp(manager, delegation);
    await setUp(manager, delegation);
    expect(await usageOf(delegation)).to.deep.equal({ revoked: false, spentToday: 70n, executions: 1n });
    await expectRevert(execute(delegation, transfer(31n)), "DailyCapExceeded");
  });

  it("WD-1: sending the signature again does not revive a revoked delegation", async () => {
    const delegation = await grant();
    await revoke(delegation);
    await expectRevert(setUp(manager, delegation), "RevokedDelegation", [delegation.hash]);
    await expectRevert(redeem(delegation, transfer(1n)), "RevokedDelegation");
  });

  it("WD-1: a ticket signed before the revocation is worthless after it", async () => {
    const delegation = await grant();
    const signed = await ticket(delegation, 1n);
    await revoke(delegation);
    await expectRevert(settle(signed), "RevokedDelegation");
  });

  it("WD-3: set-up needs the paying account's code, for a root and below it", async () => {
    await expectRevert(grant([], { from: stranger }), "AccountNotDelegated", [stranger.address]);
    const parent = await grant();
    await pointCode(owner, zeroAddress);
    await expectRevert(grant([], { parent, to: subAgent }), "AccountNotDelegated", [owner.address]);
  });

  it("WD-3: an authorization with a stale nonce succeeds, sets no code, and set-up says so", async () => {
    const authorization = await stranger.signAuthorization({ contractAddress: manager.address });
    await stranger.sendTransaction({ to: seller.address, authorizationList: [authorization] });
    expect(await chain.getCode(stranger)).to.equal(undefined);
    await expectRevert(grant([], { from: stranger }), "AccountNotDelegated");
  });

  it("WD-3: the authorization and the set-up fit in one sponsored transaction", async () => {
    const delegation = await sign([], { from: stranger });
    const authorizationList = [await stranger.signAuthorization({ contractAddress: manager.address })];
    const hash = await manager.write.setupDelegation([delegation, delegation.signature], { authorizationList });
    expect((await chain.getTransaction({ hash })).type).to.equal("eip7702");
    expect(await manager.read.getParties([delegation.hash])).to.deep.equal([stranger.address, agent.address, false]);
  });

  it("WD-3: pointing the code back revives whatever was not revoked", async () => {
    const [kept, revoked] = [await grant(), await grant()];
    await pointCode(owner, zeroAddress);
    await revoke(revoked);
    await pointCode(owner, manager.address);
    await execute(kept, transfer(1n));
    await expectRevert(execute(revoked, transfer(1n)), "RevokedDelegation");
    expect(await balanceOf(seller)).to.equal(1n);
  });

  it("WD-4: anyone can use or pass on an open delegation, but it has no tickets", async () => {
    const open = await grant([], { to: { address: ANY_DELEGATE } });
    await execute(open, transfer(1n), stranger);
    await redeem(open, transfer(1n), agent);
    const child = await grant([], { parent: open, from: stranger, to: subAgent });
    await redeem(child, transfer(1n));
    await expectRevert(settle(await ticket(open, 1n, {}, stranger)), "InvalidSignature");
    await expectRevert(as(stranger, manager).write.revokeDelegation([open.hash]), "NotAllowedToRevoke");
    expect(await balanceOf(seller)).to.equal(3n);
  });
});
