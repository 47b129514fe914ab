// `redeemTicket` takes a short path for a plain budget. `redeemDelegations` never does, so it is the reference.
import { expect } from "chai";
import fc from "fast-check";
import { zeroAddress } from "viem";
import { receiptOf } from "../support/chain";
import { counter, during, grant, limit, methods, payees, revoke, targets, usageOf } from "../support/grants";
import { TICKET_ROUTES, ticket } from "../support/payments";
import { pointCode } from "../support/procura";
import * as stage from "../support/stage";
import { fuzz, Tally, verdictOf, weighted } from "./runs";

const rarely = (usual, ...others) => weighted([4, usual], [1, fc.constantFrom(...others)]);

function randomBudgets() {
  const { usdc, odd, seller, noon, DAY } = stage;
  const extras = [
    rarely(during(0, noon + DAY), during(noon + 1_003, noon + 1_005)),
    rarely(targets(odd, usdc), targets(odd)),
    rarely(methods("0xa9059cbb"), methods("0x23b872dd")),
    fc.constant(payees(seller)),
    fc.constant(counter(3n)),
  ];
  return fc.record({
    token: weighted([8, usdc], [8, odd], [1, fc.constantFrom(stage.owner, { address: zeroAddress })]),
    dailyCap: fc.bigInt(5n, 12n),
    others: fc.tuple(...extras.map((caveat) => weighted([1, undefined], [1, caveat]))),
  });
}

function randomPurchases() {
  const { seller, stranger, owner, manager } = stage;
  const mishaps = [
    (delegation) => revoke(delegation),
    () => pointCode(owner, zeroAddress),
    () => pointCode(owner, manager.address),
  ];
  const purchase = fc.record({
    amount: fc.bigInt(1n, 6n),
    payee: weighted([4, seller.address], [1, stranger.address]),
    nonce: fc.constantFrom(0n, 1n, 2n, 3n, 254n, 255n, 256n, 257n),
    pause: weighted([9, 2], [1, stage.DAY]),
    mishap: weighted([14, undefined], [1, fc.constantFrom(...mishaps)], [3, () => stage.setQuirk("ReturnsFalse")]),
  });
  return fc.array(purchase, { minLength: 4, maxLength: 7 });
}

/** For each ticket: the verdict, every log, and what the delegation has used. */
async function history(route, delegation, token, purchases) {
  const entries = [];
  let time = stage.noon + 1_000;
  for (const { amount, pause, mishap, ...fields } of purchases) {
    time += pause;
    await stage.at(time - 1);
    await mishap?.(delegation);
    await stage.at(time);
    const signed = await ticket(delegation, amount, { ...fields, token: token.address });
    const sent = TICKET_ROUTES[route](signed);
    const verdict = await verdictOf(sent);
    const logs = verdict.name === "ok" ? (await receiptOf(sent)).logs.map(({ topics, data }) => [topics, data]) : [];
    const settled = await stage.manager.read.isTicketSettled([signed.id]);
    entries.push({ verdict, logs, settled, usage: await usageOf(delegation) });
  }
  return entries;
}

describe("The short path for tickets against the general one", () => {
  stage.useStage();

  it("gives the same verdicts, logs and state on random budgets and tickets", async function () {
    const tally = new Tally();
    await fuzz(
      this,
      40,
      fc.tuple(randomBudgets(), randomPurchases()),
      async ([{ token, dailyCap, others }, purchases]) => {
        const delegation = await grant([limit(dailyCap, 5n, token), ...others.filter(Boolean)]);
        const reset = await stage.checkpoint();
        const short = await history("redeemTicket", delegation, token, purchases);
        await reset();
        expect(short).to.deep.equal(await history("a ticket context", delegation, token, purchases));
        for (const { verdict } of short) tally.add(verdict.name);
      },
    );
    tally.expectReached([
      ...["ok", "RevokedDelegation", "AccountNotDelegated", "ForbiddenTarget", "TicketAlreadySettled"],
      ...["DelegationExpired", "TargetNotAllowed", "MethodNotAllowed", "RecipientNotAllowed"],
      ...["PerTxCapExceeded", "DailyCapExceeded", "TokenReturnedFalse"],
    ]);
  });
});
