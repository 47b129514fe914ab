import { PLAIN_TRANSFER } from "@procura/sdk/delegation";
import { expect } from "chai";
import { concat, maxUint64, maxUint256, pad, slice, toHex, zeroAddress } from "viem";
import { expectRevert } from "../support/chain";
import {
  callTo,
  counter,
  during,
  execute,
  grant,
  limit,
  methods,
  payees,
  redeem,
  sign,
  targets,
  transfer,
  withArgs,
  words,
} from "../support/grants";
import { settle, ticket } from "../support/payments";
import {
  agent,
  at,
  balanceOf,
  contracts,
  FUNDS,
  manager,
  noon,
  odd,
  owner,
  puppet,
  seller,
  stranger,
  usdc,
  useStage,
} from "../support/stage";

const TRANSFER = "0xa9059cbb";
const TRANSFER_FROM = "0x23b872dd";
const DIRTY = 1n << 160n;

describe("Enforcers: rules and terms", () => {
  useStage();

  // The manager evaluates the first caveat of a kind in line, and calls the enforcer for a second.
  for (const [path, place] of [
    ["in line", (caveat) => [caveat]],
    ["by its enforcer", (caveat, lenient) => [lenient, caveat]],
  ]) {
    describe(path, () => {
      it("a time window includes both its bounds", async () => {
        const [opens, closes] = [noon + 1_000, noon + 2_000];
        const delegation = await grant(place(during(opens, closes), during(0, maxUint64)));
        const payAt = (time) => at(time).then(() => execute(delegation, transfer(1n)));
        await expectRevert(payAt(opens - 1), "DelegationNotYetValid", [delegation.hash, BigInt(opens)]);
        await payAt(opens);
        await payAt(closes);
        await expectRevert(payAt(closes + 1), "DelegationExpired", [delegation.hash, BigInt(closes)]);
      });

      it("allowed targets hold for every call of a batch", async () => {
        const delegation = await sign(place(targets(stranger, usdc), targets(usdc, odd)));
        const calls = [transfer(1n), transfer(1n, seller, odd)];
        await expectRevert(redeem(delegation, calls), "TargetNotAllowed", [delegation.hash, odd.address]);
        await redeem(delegation, [transfer(1n), transfer(2n)]);
        expect(await balanceOf(seller)).to.equal(3n);
      });

      it("allowed methods hold for every call of a batch", async () => {
        const lenient = methods(TRANSFER, "0x095ea7b3", PLAIN_TRANSFER);
        const delegation = await sign(place(methods("0x11111111", TRANSFER), lenient));
        const calls = [transfer(1n), callTo(usdc, "approve", [agent.address, 1n])];
        await expectRevert(redeem(delegation, calls), "MethodNotAllowed", [delegation.hash, "0x095ea7b3"]);
        await expectRevert(redeem(delegation, { to: seller.address, value: 1n }), "MethodNotAllowed");
        await redeem(delegation, transfer(1n));
      });

      it("allowed recipients hold for transfers, for ETH and for any other call", async () => {
        const delegation = await sign(place(payees(agent, seller), payees(seller, stranger, usdc, odd)));
        const refused = (call, who) =>
          expectRevert(redeem(delegation, [transfer(1n), call]), "RecipientNotAllowed", [delegation.hash, who.address]);
        await refused(transfer(1n, stranger), stranger);
        await refused(callTo(odd, "transferFrom", [seller.address, stranger.address, 1n]), stranger);
        await refused({ to: stranger.address, value: 1n }, stranger);
        await refused(callTo(usdc, "approve", [seller.address, 1n]), usdc);
        await refused({ ...transfer(1n, seller, odd), value: 1n }, odd);
        const pull = callTo(odd, "transferFrom", [owner.address, seller.address, 1n]);
        await redeem(delegation, [transfer(1n), pull, { to: seller.address, value: 1n }]);
      });
    });
  }

  it("the zero selector allows a call without data, and not data that is short or starts with zeros", async () => {
    const delegation = await grant([methods(PLAIN_TRANSFER, "0xa9059c00")]);
    await execute(delegation, { to: seller.address, value: 1n });
    for (const data of ["0x00", "0xa9059c", PLAIN_TRANSFER, concat([PLAIN_TRANSFER, words(1)])]) {
      await expectRevert(execute(delegation, { to: odd.address, data }), "MethodNotAllowed", [
        delegation.hash,
        PLAIN_TRANSFER,
      ]);
    }
  });

  for (const [rule, caveat] of [
    ["a spend limit", () => limit(100n)],
    ["allowed recipients", () => payees(seller)],
  ]) {
    it(`${rule} refuses a transfer that is short, has trailing bytes or has a dirty address`, async () => {
      const delegation = await grant([caveat()]);
      const [from, to] = [BigInt(owner.address), BigInt(seller.address)];
      for (const data of [
        TRANSFER,
        slice(transfer(1n).data, 0, 67),
        concat([transfer(1n).data, "0x00"]),
        concat([TRANSFER, words(to | DIRTY, 1)]),
        concat([TRANSFER_FROM, words(from, to)]),
        concat([TRANSFER_FROM, words(from, to, 1, 0)]),
        concat([TRANSFER_FROM, words(from | DIRTY, to, 1)]),
        concat([TRANSFER_FROM, words(from, to | DIRTY, 1)]),
      ]) {
        await expectRevert(execute(delegation, { to: usdc.address, data }), "MalformedTransfer");
      }
      expect(await balanceOf(owner)).to.equal(FUNDS);
    });
  }

  describe("a nonce", () => {
    // The last two do not fit a policy, so their enforcer keeps them.
    for (const start of [7n, maxUint64, maxUint64 + 1n, maxUint256]) {
      it(`counts every execution from ${start}, by any route, and refuses a replay that names one`, async () => {
        const delegation = await grant([counter(start)]);
        const nonce = (executions) => BigInt.asUintN(256, start + executions);
        const naming = (named) => redeem(withArgs(delegation, words(named)), transfer(1n));
        await naming(start);
        await expectRevert(naming(start), "WrongNonce", [delegation.hash, start, nonce(1n)]);
        await execute(delegation, transfer(1n));
        await settle(await ticket(delegation, 1n));
        await redeem(withArgs(delegation, "0x00"), [transfer(1n), transfer(1n)]);
        await expectRevert(naming(nonce(5n)), "WrongNonce", [delegation.hash, nonce(5n), nonce(4n)]);
        await naming(nonce(4n));

        const kept = await contracts.NonceEnforcer.read.nextNonce([manager.address, delegation.hash, words(start)]);
        expect(kept).to.equal(start > maxUint64 ? nonce(5n) : start);
      });
    }

    it("refuses args that are not one word", async () => {
      const delegation = await sign([counter(0n)]);
      for (const args of ["0x01", "0x0000", words(0, 0)]) {
        await expectRevert(redeem(withArgs(delegation, args), transfer(1n)), "InvalidNonceArgs");
      }
    });
  });

  it("a list of 256 is enforced whole", async () => {
    const filler = Array.from({ length: 255 }, (_, index) => ({ address: pad(toHex(index + 1), { size: 20 }) }));
    const delegation = await grant([targets(...filler, usdc), payees(...filler, seller)]);
    await execute(delegation, transfer(1n));
    await expectRevert(execute(delegation, transfer(1n, seller, odd)), "TargetNotAllowed");
    await expectRevert(execute(delegation, transfer(1n, puppet)), "RecipientNotAllowed");
  });

  const badLists = (entry, dirty) => [
    "0x",
    words(32, 0),
    concat([words(32, 1, entry), "0x00"]),
    words(64, 1, entry),
    words(32, 2, entry),
    words(32, 1, entry, entry),
    words(32, 2, entry, dirty),
  ];
  for (const [name, error, badTerms] of [
    [
      "SpendLimitEnforcer",
      "InvalidSpendLimitTerms",
      ["0x", words(1, 2), words(1, 2, 1, 0), words(DIRTY, 2, 1), words(zeroAddress, 2, 0), words(1, 1, 2)],
    ],
    [
      "TimeWindowEnforcer",
      "InvalidTimeWindowTerms",
      ["0x", words(0, 1, 0), words(0, 0), words(0, 2n ** 64n), words(2, 1)],
    ],
    ["NonceEnforcer", "InvalidNonceTerms", ["0x", "0x01", words(1, 1)]],
    ["AllowedTargetsEnforcer", "InvalidListTerms", badLists(1n, DIRTY)],
    ["AllowedRecipientsEnforcer", "InvalidListTerms", badLists(1n, DIRTY)],
    ["AllowedMethodsEnforcer", "InvalidListTerms", badLists(1n << 224n, 1n << 223n)],
  ]) {
    it(`${name} refuses bad terms at set-up and in its own hook`, async () => {
      const enforcer = contracts[name];
      for (const terms of badTerms) {
        await expectRevert(grant([{ enforcer: enforcer.address, terms }]), error);
        const hook = [terms, "0x", words(0), pad("0x01", { size: 52 }), words(0), owner.address, agent.address];
        await expectRevert(agent.sendTransaction(callTo(enforcer, "beforeHook", hook)), error);
      }
    });
  }
});
