import { expect } from "chai";
import hre from "hardhat";
import { toHex, zeroAddress } from "viem";
import { as, decodeAnyRevert } from "../support/chain";
import { callTo, during, limit, payees, sign, signRevocationOf, usageOf } from "../support/grants";
import { ROUTES, TICKET_ROUTES, ticket } from "../support/payments";
import { batchItem, pointCode, setUp } from "../support/procura";
import * as stage from "../support/stage";
import { DelegationModel } from "./delegation-model";
import { OWNERS, PAYEES, sequences } from "./delegation-steps";
import { fuzz, Tally, verdictOf } from "./runs";

const POCKET_MONEY = 150n;
const among = (list, pick) => list[pick % list.length];

/** Takes each step on the chain and in the model, and compares the verdicts. Parties and tokens go by their names. */
class Run {
  readonly model = new DelegationModel();
  private readonly links = [];
  private readonly tickets = [];

  constructor(private readonly tally: Tally) {
    this.model.time = stage.noon + 1_000;
    for (const owner of OWNERS) {
      this.model.delegated.add(owner);
      this.model.credit("odd", owner, stage.FUNDS);
      this.model.credit("usdc", owner, owner === "owner" ? stage.FUNDS : POCKET_MONEY);
    }
  }

  grant({ owner, ...terms }) {
    return this.addLink(undefined, owner, terms);
  }

  subDelegate({ parent: pick, impostor, ...terms }) {
    const parent = among(this.links, pick);
    return this.addLink(parent, impostor ?? parent.delegate, terms);
  }

  setUp({ link: pick }) {
    const link = among(this.links, pick);
    return this.compare("setUp", setUp(stage.manager, link.signed), this.model.setUp(link));
  }

  execute({ byHash, ...purchase }) {
    const payment = this.paymentFor(purchase);
    const { link, amount, payee, token, by } = payment;
    const pay = ROUTES[byHash ? "executeDelegated" : "a signed context"];
    const sent = pay(link.signed, amount, { payee: stage[payee], token: stage[token], by: stage[by] });
    return this.compare("pay", sent, this.model.pay(payment, byHash));
  }

  async settle({ route, ...purchase }) {
    await this.addTicket(purchase);
    await this.replay({ route, ticket: this.tickets.length - 1 });
  }

  async replay({ route, ticket: pick }) {
    const payment = among(this.tickets, pick);
    if (payment) await this.compare("pay", TICKET_ROUTES[route](payment.signed), this.model.pay(payment, true));
  }

  async batch({ purchases, replayed }) {
    const payments = [];
    for (const purchase of purchases) payments.push(await this.addTicket(purchase));
    payments.push(among(this.tickets, replayed));
    const sent = stage.facilitator.write.batchSettle([payments.map(({ signed }) => batchItem(signed))]);
    const failures = await stage.eventsOf(sent, stage.facilitator, "PaymentFailed");
    for (const [position, payment] of payments.entries()) {
      const failure = failures.find(({ index }) => index === BigInt(position));
      const name = failure ? (await decodeAnyRevert(failure.reason))?.name : "ok";
      this.tally.check("item", name, this.model.pay(payment, true));
    }
  }

  async revoke({ link: pick, by, byHash, signed }) {
    const link = among(this.links, pick);
    const lists = byHash ? [[link.signed.hash], []] : [[], [link.signed]];
    const revoker = stage[by];
    const sent = signed
      ? stage.manager.write.revokeBySignature([
          ...lists,
          revoker.address,
          await signRevocationOf(revoker, [link.signed.hash]),
        ])
      : as(revoker, stage.manager).write.revokeDelegations(lists);
    await this.compare("revoke", sent, this.model.revoke(link, by, byHash));
  }

  async pointCode({ owner, code }) {
    await pointCode(
      stage[owner],
      { manager: stage.manager.address, other: stage.odd.address, none: zeroAddress }[code],
    );
    if (code === "manager") this.model.delegated.add(owner);
    else this.model.delegated.delete(owner);
  }

  wait({ pastMidnight }) {
    this.model.time = Math.max(this.model.time, (this.model.day + 1) * stage.DAY + pastMidnight);
  }

  async quirk({ quirk }) {
    const { to, data } = callTo(stage.manager, "revokeDelegations", [[], []]);
    await (quirk === "CallsBack" ? stage.odd.write.callBack([to, data]) : stage.setQuirk(quirk));
    this.model.quirk = quirk;
  }

  async expectSameState() {
    const { model } = this;
    await hre.network.provider.send("evm_mine", [toHex(++model.time)]);
    for (const token of ["usdc", "odd"]) {
      for (const holder of [...OWNERS, ...PAYEES]) {
        expect(await stage.balanceOf(stage[holder], stage[token]), holder).to.equal(model.balance(token, holder));
      }
    }
    for (const { signed, revoked = false, caps } of this.links) {
      expect(await usageOf(signed)).to.include({ revoked, spentToday: caps[0] ? model.spentToday(caps[0]) : 0n });
    }
    for (const payment of this.tickets) {
      expect(await stage.facilitator.read.settledPayments([payment.signed.id])).to.equal(model.isSettled(payment));
    }
  }

  private async compare(step, sent, reasons) {
    this.tally.check(step, (await verdictOf(sent)).name, reasons);
  }

  private async addLink(parent, delegator, { delegate, store, ...terms }) {
    // Identical limits would share a counter, which a scenario test covers.
    const caps = terms.caps.map((cap, index) => ({ ...cap, daily: cap.daily + BigInt(index), spentOn: new Map() }));
    const from = this.model.time + terms.window?.after;
    const window = terms.window && { from, until: from + terms.window.lasts };
    const caveats = [
      ...caps.map(({ daily, perTx, token }) => limit(daily, perTx, stage[token])),
      ...(window ? [during(window.from, window.until)] : []),
      ...(terms.payees ? [payees(...terms.payees.map((name) => stage[name]))] : []),
    ];
    const signed = await sign(caveats, { parent: parent?.signed, from: stage[delegator], to: stage[delegate] });
    this.links.push({ parent, delegator, delegate, caps, window, payees: terms.payees, signed });
    if (store) await this.setUp({ link: this.links.length - 1 });
  }

  private paymentFor({ link: pick, impostor, token, payee, amount }) {
    const link = among(this.links, pick);
    return { link, by: impostor ?? link.delegate, token, payee, amount };
  }

  private async addTicket({ nonce, lifetime, ...purchase }) {
    const payment = this.paymentFor(purchase);
    const deadline = this.model.time + lifetime;
    const addresses = { token: stage[payment.token].address, payee: stage[payment.payee].address };
    const fields = { ...addresses, nonce, deadline: BigInt(deadline) };
    const signed = await ticket(payment.link.signed, payment.amount, fields, stage[payment.by]);
    this.tickets.push({ ...payment, ticket: { nonce, deadline }, signed });
    return this.tickets.at(-1);
  }
}

describe("Delegation under random sequences", () => {
  stage.useStage();

  it("WD-1, WD-3, WD-4, SLE-1, XF-1: every verdict and every balance is the model's", async function () {
    const poorer = stage[OWNERS[1]];
    await stage.fund(poorer);
    await as(poorer, stage.usdc).write.transfer([stage.relayer.address, stage.FUNDS - POCKET_MONEY]);
    await pointCode(poorer, stage.manager.address);

    const tally = new Tally();
    await fuzz(this, 30, sequences, async (steps) => {
      const run = new Run(tally);
      for (const step of steps) {
        await stage.at(++run.model.time);
        await run[step.kind](step);
      }
      await run.expectSameState();
    });

    const anywhere = ["ok", "UnknownDelegation", "RevokedDelegation", "AccountNotDelegated"];
    const ofTickets = ["InvalidSignature", "TicketExpired", "TicketAlreadySettled"];
    const ofCaveats = ["PerTxCapExceeded", "DailyCapExceeded", "RecipientNotAllowed", "DelegationExpired"];
    const rarer = [
      "NotDelegate",
      "DelegationNotYetValid",
      "Error",
      "TokenReturnedFalse",
      "ReentrancyGuardReentrantCall",
    ];
    tally.expectReached([
      ...[...anywhere, ...ofTickets, ...ofCaveats, ...rarer].map((name) => `pay ${name}`),
      ...[...anywhere, ...ofTickets, ...ofCaveats].map((name) => `item ${name}`),
      ...[...anywhere, "NotDelegate"].map((name) => `setUp ${name}`),
      ...["ok", "UnknownDelegation", "NotAllowedToRevoke"].map((name) => `revoke ${name}`),
    ]);
  });
});
