import { expect } from "chai";
import { zeroAddress, zeroHash } from "viem";
import { expectRevert } from "../support/chain";
import { callTo, grant, limit, payees, revoke, usageOf, viaPuppet } from "../support/grants";
import {
  ACTIONS,
  act,
  escrowTicket,
  open,
  receiptFor,
  STATES,
  signAction,
  TICKET_ROUTES,
  ticket,
} from "../support/payments";
import {
  agent,
  arbiter,
  at,
  balanceOf,
  DAY,
  eventsOf,
  FUNDS,
  facilitator,
  manager,
  noon,
  odd,
  owner,
  puppet,
  seller,
  setQuirk,
  stranger,
  subAgent,
  usdc,
  useStage,
  vault,
} from "../support/stage";

const PRICE = 100n;
const WINDOW = 600;
const ARBITRATION = 14 * DAY;
const MAX_TERM = 90 * DAY;

// Every escrow below lives on this timeline.
const deadline = () => noon + 5_000;
const receiptTime = () => noon + 1_000;
const challengeTime = () => noon + 1_100;

const finalize = ({ id }) => vault.write.finalize([id]);
const postReceipt = async (escrow) => facilitator.write.postEscrowReceipt([escrow.id, await receiptFor(escrow)]);
const when = (time, send) => at(time).then(send);

async function held(terms = {}, delegation = undefined, fields = {}) {
  const allTerms = { deadline: BigInt(deadline()), challengeWindow: WINDOW, ...terms };
  const escrow = await escrowTicket(delegation ?? (await grant()), PRICE, allTerms, fields);
  await open(escrow);
  return escrow;
}

async function delivered(terms = {}) {
  const escrow = await held(terms);
  await when(receiptTime(), () => postReceipt(escrow));
  return escrow;
}

async function challenged(terms = {}) {
  const escrow = await delivered(terms);
  const sent = when(challengeTime(), () => act(agent, escrow, "Challenge"));
  expect(await eventsOf(sent, vault, "EscrowChallenged")).to.deep.equal([{ paymentId: escrow.id }]);
  return escrow;
}

/** `sent` paid the whole escrow out, and nothing can pay it out again. */
async function expectPayout(sent, escrow, outcome) {
  const released = outcome === "Released";
  expect(await eventsOf(sent, vault, "EscrowClosed")).to.deep.equal([
    { paymentId: escrow.id, recipient: (released ? seller : owner).address, outcome: STATES.indexOf(outcome) },
  ]);
  const balances = await Promise.all([owner, seller, vault].map((holder) => balanceOf(holder)));
  expect(balances).to.deep.equal(released ? [FUNDS - PRICE, PRICE, 0n] : [FUNDS, 0n, 0n]);
  await expectRevert(finalize(escrow), "EscrowNotOpen", [escrow.id]);
  await expectRevert(act(owner, escrow, "Confirm"), "EscrowNotOpen");
  await expectRevert(act(seller, escrow, "Refund"), "EscrowNotOpen");
}

async function expectDue(escrow, dueAt, outcome) {
  expect(await vault.read.getDefault([escrow.id])).to.deep.equal([BigInt(dueAt), STATES.indexOf(outcome)]);
  await expectRevert(
    when(dueAt - 1, () => finalize(escrow)),
    "EscrowNotDue",
    [escrow.id, BigInt(dueAt)],
  );
  await expectPayout(
    when(dueAt, () => finalize(escrow)),
    escrow,
    outcome,
  );
}

describe("EscrowVault", () => {
  useStage();

  describe("opening", () => {
    it("holds the payment for the root's owner, against the budget and the allowed payees", async () => {
      const root = await grant([limit(150n), payees(seller)]);
      const child = await grant([], { parent: root, to: subAgent });
      const escrow = await escrowTicket(child, PRICE);
      const parties = { owner: owner.address, seller: seller.address, token: usdc.address, amount: PRICE };
      expect(await eventsOf(open(escrow), vault, "EscrowOpened")).to.deep.equal([
        { paymentId: escrow.id, ...parties, terms: escrow.terms },
      ]);
      const { resource: _, ...terms } = escrow.terms;
      const state = { state: STATES.indexOf("Held"), challengedAt: 0n, delegationHash: child.hash };
      expect(await vault.read.getEscrow([escrow.id])).to.deep.equal({ ...parties, ...terms, ...state });
      expect([await balanceOf(vault), await balanceOf(seller)]).to.deep.equal([PRICE, 0n]);
      await expectRevert(open(await escrowTicket(child, 1n, {}, { payee: stranger.address })), "RecipientNotAllowed");

      await act(seller, escrow, "Refund");
      expect((await usageOf(root)).spentToday).to.equal(PRICE);
      await expectRevert(open(await escrowTicket(child, 51n)), "DailyCapExceeded");
    });

    it("XF-1: opens once, also after it has closed", async () => {
      const escrow = await held();
      await expectRevert(open(escrow), "TicketAlreadySettled", [escrow.id]);
      await act(seller, escrow, "Refund");
      await expectRevert(open(escrow), "TicketAlreadySettled");
    });

    it("XF-2: no other route takes an escrow ticket, so none can strand its funds", async () => {
      const escrow = await escrowTicket(await grant(), PRICE);
      for (const send of Object.values(TICKET_ROUTES)) await expectRevert(send(escrow), "WrongRedeemer");
      await expectRevert(manager.write.redeemTicket([escrow.delegationHash, escrow, vault.address]), "WrongRedeemer");
      expect(await balanceOf(owner)).to.equal(FUNDS);
    });

    it("XF-2: refuses terms that the agent did not sign, and a ticket that is not for the vault", async () => {
      const delegation = await grant();
      const escrow = await escrowTicket(delegation, PRICE);
      const changes = [
        { resource: zeroHash },
        { deadline: BigInt(deadline()) },
        { challengeWindow: 0 },
        { arbiter: seller.address },
      ];
      for (const change of changes) {
        await expectRevert(open({ ...escrow, terms: { ...escrow.terms, ...change } }), "TermsNotSigned");
      }
      const plain = await ticket(delegation, PRICE, { resource: escrow.resource });
      await expectRevert(open({ ...plain, terms: escrow.terms }), "TermsNotSigned");
    });

    it("takes a deadline from now to 90 days ahead, and a window of up to 90 days", async () => {
      const delegation = await grant();
      let time = noon + 1_000;
      const opening = async (ahead, challengeWindow) => {
        const escrow = await escrowTicket(delegation, 1n, { deadline: BigInt(++time + ahead), challengeWindow });
        return when(time, () => open(escrow));
      };
      await opening(0, 0);
      await opening(MAX_TERM, MAX_TERM);
      await expectRevert(opening(-1, 0), "InvalidEscrowTerms");
      await expectRevert(opening(MAX_TERM + 1, 0), "InvalidEscrowTerms");
      await expectRevert(opening(0, MAX_TERM + 1), "InvalidEscrowTerms");
    });

    it("refuses a token that takes a fee, even when the vault holds enough of it", async () => {
      await held({}, undefined, { token: odd.address });
      await setQuirk("TakesFee");
      await expectRevert(held({}, undefined, { token: odd.address }), "EscrowNotFunded", [90n, PRICE]);
    });
  });

  describe("left alone", () => {
    it("refunds the owner in the second after the deadline, without a receipt", async () =>
      expectDue(await held(), deadline() + 1, "Refunded"));

    it("pays the seller in the second after the window, with a receipt", async () =>
      expectDue(await delivered(), receiptTime() + WINDOW + 1, "Released"));

    it("counts a receipt in the deadline's last second", async () => {
      const escrow = await held();
      await when(deadline(), () => postReceipt(escrow));
      await expectDue(escrow, deadline() + WINDOW + 1, "Released");
    });

    it("refuses a receipt that is one second late", async () => {
      const escrow = await held();
      await expectRevert(
        when(deadline() + 1, () => postReceipt(escrow)),
        "EscrowDeadlinePassed",
      );
      await expectRevert(act(owner, escrow, "Challenge"), "ChallengeNotOpen");
      await expectPayout(finalize(escrow), escrow, "Refunded");
    });

    for (const [name, terms] of [
      ["a silent arbiter", {}],
      ["no arbiter", { arbiter: zeroAddress }],
    ]) {
      it(`refunds the owner 14 days after a challenge, with ${name}`, async () =>
        expectDue(await challenged(terms), challengeTime() + ARBITRATION + 1, "Refunded"));
    }

    it("knows no escrow that was never opened", () => expectRevert(finalize({ id: zeroHash }), "EscrowNotOpen"));
  });

  describe("actions", () => {
    for (const [state, make] of Object.entries({ held, delivered, challenged })) {
      for (const [name, party, action, outcome] of [
        ["owner", owner, "Confirm", "Released"],
        ["agent", agent, "Confirm", "Released"],
        ["seller", seller, "Refund", "Refunded"],
      ].filter(([name]) => name !== "agent" || state !== "challenged")) {
        it(`the ${name} can ${action.toLowerCase()} an escrow that is ${state}`, async () => {
          const escrow = await make();
          await expectPayout(act(party, escrow, action), escrow, outcome);
        });
      }
    }

    for (const [action, outcome] of [
      ["AwardSeller", "Released"],
      ["AwardBuyer", "Refunded"],
    ]) {
      it(`the arbiter can ${action} in the last second of its time`, async () => {
        const escrow = await challenged();
        await expectPayout(
          when(challengeTime() + ARBITRATION, () => act(arbiter, escrow, action)),
          escrow,
          outcome,
        );
      });

      it(`the arbiter cannot ${action} without a challenge, or a second late`, async () => {
        const [undisputed, disputed] = [await held({ deadline: BigInt(noon + DAY) }), await challenged()];
        await expectRevert(act(arbiter, undisputed, action), "ArbitrationNotOpen", [undisputed.id]);
        const late = when(challengeTime() + ARBITRATION + 1, () => act(arbiter, disputed, action));
        await expectRevert(late, "ArbitrationNotOpen");
      });
    }

    it("a challenge needs a receipt, comes within its window, and comes once", async () => {
      const [timely, late] = [await held(), await held()];
      await expectRevert(act(owner, timely, "Challenge"), "ChallengeNotOpen", [timely.id]);
      await when(receiptTime(), () => postReceipt(timely));
      await when(receiptTime() + 1, () => postReceipt(late));
      await when(receiptTime() + WINDOW, () => act(owner, timely, "Challenge"));
      await expectRevert(
        when(receiptTime() + WINDOW + 2, () => act(owner, late, "Challenge")),
        "ChallengeNotOpen",
      );
      await expectRevert(act(owner, timely, "Challenge"), "ChallengeNotOpen");
    });

    it("each action is refused to everyone but its party", async () => {
      const escrow = await challenged();
      const parties = [[owner], [owner, agent], [seller], [arbiter], [arbiter]];
      for (const [index, action] of ACTIONS.entries()) {
        for (const actor of [owner, agent, seller, arbiter, stranger].filter((one) => !parties[index].includes(one))) {
          await expectRevert(act(actor, escrow, action), "NotEscrowParty", [actor.address, index]);
        }
      }
    });

    it("the agent can confirm in the deadline's last second", async () => {
      const escrow = await held();
      await expectPayout(
        when(deadline(), () => act(agent, escrow, "Confirm")),
        escrow,
        "Released",
      );
    });

    it("a stolen agent key cannot give up a refund that is due, though the owner can", async () => {
      const escrow = await held();
      await expectRevert(
        when(deadline() + 1, () => act(agent, escrow, "Confirm")),
        "NotEscrowParty",
      );
      await expectPayout(act(owner, escrow, "Confirm"), escrow, "Released");
    });

    it("a stolen agent key loses its say when any link above it is revoked", async () => {
      const root = await grant();
      const escrow = await held({}, await grant([], { parent: root, to: subAgent }));
      await expectRevert(act(agent, escrow, "Confirm"), "NotEscrowParty");
      await revoke(root);
      await expectRevert(act(subAgent, escrow, "Confirm"), "NotEscrowParty");
      await expectPayout(act(owner, escrow, "Confirm"), escrow, "Released");
    });

    it("a signed action holds for its signer, escrow and action alone", async () => {
      const escrow = await held({ arbiter: zeroAddress });
      const send = (action, actor, signature) =>
        vault.write.actBySignature([escrow.id, ACTIONS.indexOf(action), actor, signature]);
      for (const signature of [
        await signAction(stranger, escrow, "Confirm"),
        await signAction(agent, escrow, "Challenge"),
        await signAction(agent, { id: zeroHash }, "Confirm"),
      ]) {
        await expectRevert(send("Confirm", agent.address, signature), "InvalidActionSignature", [agent.address]);
      }
      await expectRevert(send("AwardSeller", zeroAddress, `0x${"00".repeat(65)}`), "InvalidActionSignature");
      await expectRevert(send("Refund", agent.address, await signAction(agent, escrow, "Refund")), "NotEscrowParty");
      await expectPayout(
        send("Confirm", agent.address, await signAction(agent, escrow, "Confirm")),
        escrow,
        "Released",
      );
    });
  });

  describe("odd tokens", () => {
    it("keeps a blacklisted seller's payment until it refunds", async () => {
      const escrow = await delivered();
      await usdc.write.blacklist([seller.address]);
      await expectRevert(
        when(deadline(), () => finalize(escrow)),
        "Error",
        ["Blacklistable: account is blacklisted"],
      );
      await expectPayout(act(seller, escrow, "Refund"), escrow, "Refunded");
    });

    it("stays open when the token returns false, and pays out when it returns nothing", async () => {
      const escrow = await held({}, undefined, { token: odd.address });
      await setQuirk("ReturnsFalse");
      await expectRevert(act(owner, escrow, "Confirm"), "SafeERC20FailedOperation");
      await setQuirk("ReturnsNothing");
      await act(owner, escrow, "Confirm");
      expect(await balanceOf(seller, odd)).to.equal(PRICE);
    });

    /** Calls that would each succeed for the puppet, the seller of `due`, were no payout under way. */
    const REENTRIES = {
      open: async () => escrowTicket(await grant(), 1n).then((next) => [next.delegationHash, next, next.terms]),
      act: (due) => [due.id, ACTIONS.indexOf("Refund")],
      actBySignature: async (due) => [due.id, 0, owner.address, await signAction(owner, due, "Confirm")],
      finalize: (due) => [due.id],
    };

    for (const [name, argsFor] of Object.entries(REENTRIES)) {
      it(`refuses a token that calls back into ${name}`, async () => {
        const [escrow, due] = [
          await held({}, undefined, { token: odd.address }),
          await held({}, undefined, { payee: puppet.address }),
        ];
        const { to, data } = viaPuppet(callTo(vault, name, await argsFor(due)));
        await odd.write.callBack([to, data]);
        await expectRevert(
          when(deadline() + 1, () => finalize(escrow)),
          "ReentrancyGuardReentrantCall",
        );
        await stranger.sendTransaction({ to, data });
      });
    }
  });
});
