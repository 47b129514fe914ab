import { expect } from "chai";
import fc from "fast-check";
import { zeroAddress } from "viem";
import { chain } from "../support/chain";
import { grant, revoke } from "../support/grants";
import { ACTIONS, act, escrowTicket, open, receiptFor, signAction } from "../support/payments";
import * as stage from "../support/stage";
import { EscrowModel } from "./escrow-model";
import { fuzz, Tally, verdictOf, weighted } from "./runs";

const step = (kind: string, fields = {}) =>
  fc.record({ kind: fc.constant(kind), pick: weighted([3, 0], [1, 1], [1, 2]), ...fields });
const acting = (action, actor) => step("act", { action, actor, signed: fc.boolean() });
const buyer = fc.constantFrom("owner", "agent");

const opening = step("open", {
  amount: fc.bigInt(1n, 1_000n),
  due: fc.constantFrom(3, 30, stage.DAY),
  window: fc.constantFrom(0, 30, stage.DAY),
  hasArbiter: weighted([4, true], [1, false]),
});

const anyStep = weighted(
  [5, opening],
  [5, step("postReceipt")],
  [4, step("dispute", { action: fc.constant("Challenge"), actor: buyer })],
  [4, acting(fc.constant("Challenge"), buyer)],
  [7, acting(fc.constantFrom("AwardSeller", "AwardBuyer"), fc.constant("arbiter"))],
  [1, acting(fc.constant("Confirm"), buyer)],
  [1, acting(fc.constant("Refund"), fc.constant("seller"))],
  [2, acting(fc.constantFrom(...ACTIONS), fc.constantFrom("owner", "agent", "seller", "arbiter", "stranger"))],
  [4, step("finalize")],
  [3, step("waitForBoundary", { offset: fc.constantFrom(-1, 0) })],
  [1, step("openAgain")],
  [1, step("revoke")],
);

/** Takes each step on the chain and in the model, and compares the verdicts. */
class Run {
  time = stage.noon + 1_000;
  private readonly escrows = [];

  constructor(
    private readonly tally: Tally,
    private delegation,
  ) {}

  async take(step) {
    // Steps go to the three latest escrows, so that some get far.
    const escrow = this.escrows.at(-1 - (step.pick % Math.max(this.escrows.length, 1)));
    await stage.at(++this.time);
    await this[step.kind](escrow, step);
    const held = this.total((model) => !model.paidTo);
    expect(await stage.balanceOf(stage.vault), "the vault's balance").to.equal(held);
  }

  async open(_, { amount, due, window, hasArbiter }) {
    const deadline = this.time + due;
    const arbiter = hasArbiter ? stage.arbiter.address : zeroAddress;
    const signed = await escrowTicket(this.delegation, amount, {
      deadline: BigInt(deadline),
      challengeWindow: window,
      arbiter,
    });
    await open(signed);
    this.escrows.push({ ...signed, model: new EscrowModel({ deadline, window, hasArbiter }) });
  }

  openAgain(escrow) {
    return this.compare("open", open(escrow), ["TicketAlreadySettled", "InvalidEscrowTerms", "RevokedDelegation"]);
  }

  async postReceipt(escrow) {
    const sent = stage.facilitator.write.postEscrowReceipt([escrow.id, await receiptFor(escrow)]);
    await this.compare("receipt", sent, escrow.model.postReceipt(this.time));
  }

  async act(escrow, { action, actor, signed }) {
    const party = stage[actor];
    const sent = signed
      ? stage.vault.write.actBySignature([
          escrow.id,
          ACTIONS.indexOf(action),
          party.address,
          await signAction(party, escrow, action),
        ])
      : act(party, escrow, action);
    const agentIsRevoked = escrow.delegationHash !== this.delegation.hash;
    await this.compare(action, sent, escrow.model.act(this.time, action, actor, agentIsRevoked));
  }

  async dispute(escrow, challenge) {
    await this.postReceipt(escrow);
    await stage.at(++this.time);
    await this.act(escrow, challenge);
  }

  async finalize({ id, model }) {
    const reasons = model.finalize(this.time);
    await this.compare("finalize", stage.vault.write.finalize([id]), reasons);
    if (reasons.length === 0) this.tally.add(`finalize to ${model.paidTo}`);
  }

  /** The next step falls in the last second of the escrow's phase, or in the first one after it. */
  waitForBoundary({ model }, { offset }) {
    this.time = Math.max(this.time, model.waitsUntil + offset);
  }

  /** The owner revokes the agent's delegation and grants a new one. */
  async revoke() {
    await revoke(this.delegation);
    await stage.at(++this.time);
    this.delegation = await grant();
  }

  /** Nothing is locked for ever, and each escrow is paid out exactly once, to the model's party. */
  async drain(fromBlock) {
    this.time += 30 * stage.DAY;
    for (const escrow of this.escrows.filter(({ model }) => !model.paidTo)) {
      await stage.at(++this.time);
      await this.finalize(escrow);
    }
    const payouts = await chain.getContractEvents({ ...stage.vault, eventName: "EscrowClosed", fromBlock });
    expect(payouts.map(({ args }) => `${args.paymentId} ${args.recipient}`)).to.have.members(
      this.escrows.map(({ id, model }) => `${id} ${stage[model.paidTo].address}`),
    );
    const earned = this.total(({ paidTo }) => paidTo === "seller");
    const balances = await Promise.all(
      [stage.owner, stage.seller, stage.vault].map((holder) => stage.balanceOf(holder)),
    );
    expect(balances).to.deep.equal([stage.FUNDS - earned, earned, 0n]);
  }

  private total(counts) {
    return this.escrows.reduce((sum, { model, amount }) => (counts(model) ? sum + amount : sum), 0n);
  }

  private async compare(step, sent, reasons) {
    this.tally.check(step, (await verdictOf(sent)).name, reasons);
  }
}

describe("Escrows under random sequences", () => {
  stage.useStage();

  it("EV-1: the vault's balance covers all open escrows, and each is paid out exactly once", async function () {
    const [tally, delegation, fromBlock] = [new Tally(), await grant(), await chain.getBlockNumber()];
    const sequences = fc.tuple(opening, fc.array(anyStep, { maxLength: 50, size: "max" }));
    await fuzz(this, 20, sequences, async ([first, rest]) => {
      const run = new Run(tally, delegation);
      for (const step of [first, ...rest]) await run.take(step);
      await run.drain(fromBlock);
    });
    tally.expectReached([
      ...[...ACTIONS, "receipt"].map((action) => `${action} ok`),
      ...["to seller", "to owner", "EscrowNotDue", "EscrowNotOpen"].map((outcome) => `finalize ${outcome}`),
      ...["ChallengeNotOpen", "NotEscrowParty", "EscrowNotOpen"].map((name) => `Challenge ${name}`),
      ...["AwardSeller ArbitrationNotOpen", "receipt ReceiptAlreadyPosted", "open TicketAlreadySettled"],
    ]);
  });
});
