import { expect } from "chai";
import { size, toHex } from "viem";
import { as, decodeAnyRevert, expectRevert, fundedPerson, receiptOf } from "../support/chain";
import { callTo, grant, limit, revoke, spied } from "../support/grants";
import { settle, ticket } from "../support/payments";
import { batchItem, pointCode } from "../support/procura";
import {
  balanceOf,
  eventsOf,
  FUNDS,
  facilitator,
  fund,
  manager,
  odd,
  seller,
  setQuirk,
  stranger,
  usdc,
  useStage,
} from "../support/stage";

const batchOf = (tickets) => [tickets.map(batchItem)];
const oddTicket = async (from) => ticket(await grant([], { from }), 5n, { token: odd.address });
const spiedTicket = async (from, order) => ticket(await grant([spied(toHex(order))], { from }), 5n);

/** Signs a good ticket and then spoils it. */
const spoiled = (spoil) => async (from) => {
  const delegation = await grant([], { from });
  const signed = await ticket(delegation, 5n);
  await spoil(from, delegation, signed);
  return signed;
};

/** What is wrong with an item, its reason (none when it ran out of gas), and how a payer makes one. */
const BAD_ITEMS = [
  ["revoked", "RevokedDelegation", spoiled((payer, delegation) => revoke(delegation, payer))],
  ["from an emptied account", "Error", spoiled((payer) => as(payer, usdc).write.transfer([stranger.address, FUNDS]))],
  ["from a blacklisted account", "Error", spoiled((payer) => usdc.write.blacklist([payer.address]))],
  ["from an account with other code", "AccountNotDelegated", spoiled((payer) => pointCode(payer, odd.address))],
  [
    "in a token that returns false",
    "TokenReturnedFalse",
    (from) => setQuirk("ReturnsFalse").then(() => oddTicket(from)),
  ],
  ["in a token that burns its gas", undefined, (from) => setQuirk("BurnsGas").then(() => oddTicket(from))],
  ["in a token that returns a megabyte", undefined, (from) => setQuirk("ReturnsMegabyte").then(() => oddTicket(from))],
  ["with an enforcer that burns its gas", "FailedCall", (from) => spiedTicket(from, "burn")],
  ["with an enforcer that returns a megabyte", "FailedCall", (from) => spiedTicket(from, "huge")],
];

describe("X402Facilitator: batches", () => {
  useStage();

  for (const [problem, reason, make] of BAD_ITEMS) {
    it(`an item ${problem} fails alone, at a bounded cost`, async () => {
      const payer = await fundedPerson("bad payer");
      await fund(payer);
      await pointCode(payer, manager.address);
      const [good, bad] = [await grant([limit(10n)]), await make(payer)];
      const [first, last] = [await ticket(good, 1n), await ticket(good, 2n)];
      const { gasUsed: withoutIt } = await receiptOf(
        facilitator.write.batchSettle(batchOf([await ticket(good, 3n), await ticket(good, 4n)])),
      );

      const batch = batchOf([first, bad, last]);
      expect((await facilitator.simulate.batchSettle(batch)).result).to.deep.equal([true, false, true]);
      const sent = await facilitator.write.batchSettle(batch);
      const [failure, ...others] = await eventsOf(sent, facilitator, "PaymentFailed");
      expect([failure.paymentId, failure.index, others]).to.deep.equal([bad.id, 1n, []]);
      expect((await decodeAnyRevert(failure.reason))?.name).to.equal(reason);
      expect((await receiptOf(sent)).gasUsed - withoutIt).to.be.below(await facilitator.read.ITEM_GAS());
      expect([await balanceOf(seller), await balanceOf(seller, odd)]).to.deep.equal([10n, 0n]);
      expect(await facilitator.read.settledPayments([bad.id])).to.equal(false);
    });
  }

  it("reports 256 bytes of a long reason", async () => {
    await setQuirk("RevertsAtLength");
    const sent = facilitator.write.batchSettle(batchOf([await oddTicket(undefined)]));
    const [{ reason }] = await eventsOf(sent, facilitator, "PaymentFailed");
    expect(size(reason)).to.equal(256);
  });

  it("XF-1, SLE-1: items see what the earlier ones spent", async () => {
    const delegation = await grant([limit(10n)]);
    const [six, five, four] = [
      await ticket(delegation, 6n),
      await ticket(delegation, 5n),
      await ticket(delegation, 4n),
    ];
    const sent = facilitator.write.batchSettle(batchOf([six, six, five, four]));
    const reasons = (await eventsOf(sent, facilitator, "PaymentFailed")).map(({ reason }) => decodeAnyRevert(reason));
    expect((await Promise.all(reasons)).map(({ name }) => name)).to.deep.equal([
      "TicketAlreadySettled",
      "DailyCapExceeded",
    ]);
    expect(await balanceOf(seller)).to.equal(10n);
  });

  it("XF-2: a token cannot settle a later item of its batch from within", async () => {
    const [later, reentrant] = [await ticket(await grant(), 1n), await oddTicket(undefined)];
    const { to, data } = callTo(facilitator, "settleDelegated", [later.delegationHash, later]);
    await odd.write.callBack([to, data]);
    expect((await facilitator.simulate.batchSettle(batchOf([reentrant, later]))).result).to.deep.equal([false, true]);
  });

  it("XF-2: a stranger's failed item under a payment's id leaves that payment free to settle", async () => {
    const real = await ticket(await grant(), 1n);
    const sent = as(stranger, facilitator).write.batchSettle(batchOf([{ ...real, amount: 2n }]));
    const [{ paymentId }] = await eventsOf(sent, facilitator, "PaymentFailed");
    expect(paymentId).to.equal(real.id);
    await settle(real);
    expect(await balanceOf(seller)).to.equal(1n);
  });

  it("reverts rather than let the sender's gas limit decide an item", async () => {
    const delegation = await grant();
    const tickets = [await ticket(delegation, 1n), await ticket(delegation, 1n)];
    const gas = (await facilitator.read.ITEM_GAS()) + 80_000n;
    await expectRevert(facilitator.write.batchSettle(batchOf(tickets), { gas }), "BatchOutOfGas", [1n]);
    await settle(tickets[0]);
  });

  it("takes an empty batch", async () => {
    expect((await facilitator.simulate.batchSettle([[]])).result).to.deep.equal([]);
  });
});
