import { encodeExecution, ticketTypedData, transferCall } from "@procura/sdk/internal";
import { encodeTicket } from "@procura/sdk/payments";
import { expect } from "chai";
import { concat, hashTypedData, maxUint256, pad, zeroAddress } from "viem";
import { as, expectRevert } from "../support/chain";
import {
  contextOf,
  during,
  grant,
  limit,
  methods,
  payees,
  redemptions,
  targets,
  transfer,
  words,
} from "../support/grants";
import { settle, TICKET_ROUTES, ticket } from "../support/payments";
import {
  agent,
  at,
  balanceOf,
  deployment,
  eventsOf,
  FUNDS,
  facilitator,
  manager,
  noon,
  odd,
  owner,
  puppet,
  relayer,
  seller,
  stranger,
  usdc,
  useStage,
  vault,
} from "../support/stage";

describe("Tickets", () => {
  useStage();

  for (const [route, send] of Object.entries(TICKET_ROUTES)) {
    describe(`by ${route}`, () => {
      it("XF-1: a ticket settles once, and a double settlement reverts on every route", async () => {
        const signed = await ticket(await grant([limit(9n)]), 5n, { resource: words(9) });
        const { id, delegationHash, token, payee, amount, resource } = signed;
        expect(await facilitator.read.settledPayments([id])).to.equal(false);
        expect(await eventsOf(send(signed, stranger), manager, "TicketSettled")).to.deep.equal([
          { paymentId: id, account: owner.address, payee, delegationHash, token, amount, resource, escrowed: false },
        ]);
        for (const again of Object.values(TICKET_ROUTES))
          await expectRevert(again(signed), "TicketAlreadySettled", [id]);
        expect(await facilitator.read.settledPayments([id])).to.equal(true);
        expect([await balanceOf(owner), await balanceOf(seller)]).to.deep.equal([FUNDS - 5n, 5n]);
      });

      it("XF-2: no field can be changed, and trying does not use the id up", async () => {
        const signed = await ticket(await grant(), 5n);
        for (const change of [
          { token: odd.address },
          { amount: 6n },
          { payee: stranger.address },
          { deadline: BigInt(signed.deadline) + 1n },
          { resource: words(1) },
          { redeemer: relayer.address },
          { nonce: signed.nonce + 1n },
          { delegationHash: (await grant()).hash },
        ]) {
          await expectRevert(send({ ...signed, ...change }), "InvalidSignature", [agent.address]);
        }
        await send(signed);
        expect(await balanceOf(seller)).to.equal(5n);
      });

      it("obeys the ticket's redeemer, and its deadline to the second", async () => {
        const delegation = await grant();
        const fields = { redeemer: relayer.address, deadline: BigInt(noon + 1_000) };
        const [timely, late] = [await ticket(delegation, 1n, fields), await ticket(delegation, 1n, fields)];
        await expectRevert(send(timely, stranger), "WrongRedeemer", [stranger.address, relayer.address]);
        await at(fields.deadline);
        await send(timely);
        await at(fields.deadline + 1n);
        await expectRevert(send(late), "TicketExpired", [fields.deadline]);
      });

      it("obeys the other caveats of its budget", async () => {
        for (const [caveat, error] of [
          [during(0, noon - 1), "DelegationExpired"],
          [targets(odd), "TargetNotAllowed"],
          [methods("0x23b872dd"), "MethodNotAllowed"],
          [payees(stranger), "RecipientNotAllowed"],
        ]) {
          await expectRevert(send(await ticket(await grant([limit(9n), caveat]), 1n)), error);
        }
      });

      it("refuses a ticket for nothing, for address zero or for the vault", async () => {
        const delegation = await grant();
        for (const fields of [{ amount: 0n }, { payee: zeroAddress }, { payee: vault.address }]) {
          await expectRevert(send(await ticket(delegation, 1n, fields)), "InvalidTicket");
        }
      });
    });
  }

  it("XF-1: a ticket that appears twice in one redemption settles neither time", async () => {
    const signed = await ticket(await grant(), 5n);
    const pair = [encodeTicket(signed), transferCall(signed)];
    await expectRevert(manager.write.redeemDelegations(redemptions(pair, pair)), "TicketAlreadySettled");
    expect(await facilitator.read.settledPayments([signed.id])).to.equal(false);
  });

  it("XF-1: a nonce is spent whatever else its ticket says, and however it is signed", async () => {
    const delegation = await grant();
    const signed = await ticket(delegation, 5n);
    await settle(signed);
    const signature = await agent.signTypedData(ticketTypedData(deployment, signed));
    await expectRevert(settle({ ...signed, signature }), "TicketAlreadySettled");
    await expectRevert(settle(await ticket(delegation, 6n, { nonce: signed.nonce })), "TicketAlreadySettled");
  });

  it("XF-2: nonces are unordered, and each belongs to one delegation", async () => {
    const [first, second] = [await grant(), await grant([], { to: stranger })];
    const nonces = [257n, 0n, maxUint256, 255n, 256n, 1n, 1n << 255n];
    for (const nonce of nonces) {
      for (const delegation of [second, first]) await settle(await ticket(delegation, 1n, { nonce }));
    }
    expect(await balanceOf(seller)).to.equal(2n * BigInt(nonces.length));
  });

  it("XF-2: a ticket's context allows its own transfer and no other execution", async () => {
    const signed = await ticket(await grant(), 5n);
    const own = encodeExecution([transferCall(signed)]);
    const others = [transfer(6n), transfer(5n, stranger), transfer(5n, seller, odd), { ...transfer(5n), value: 1n }];
    for (const { mode, execution } of [
      ...others.map((call) => encodeExecution([call])),
      { ...own, execution: concat([own.execution, "0x00"]) },
      { ...own, mode: pad("0x01", { dir: "right" }) },
    ]) {
      await expectRevert(
        manager.write.redeemDelegations([[encodeTicket(signed)], [mode], [execution]]),
        "TicketMismatch",
      );
    }
  });

  it("lets only the facilitator speak for another redeemer", async () => {
    const signed = await ticket(await grant(), 1n, { redeemer: relayer.address });
    const call = as(stranger, manager).write.redeemTicket([signed.delegationHash, signed, relayer.address]);
    await expectRevert(call, "WrongRedeemer", [relayer.address, stranger.address]);
  });

  it("never takes the facilitator contract itself for the redeemer", async () => {
    const signed = await ticket(await grant(), 1n, { redeemer: facilitator.address });
    await expectRevert(TICKET_ROUTES.settleDelegated(signed), "WrongRedeemer", [relayer.address, facilitator.address]);
  });

  it("mixes tickets and signed contexts in one redemption", async () => {
    const delegation = await grant([limit(3n)]);
    const signed = await ticket(delegation, 1n);
    const args = redemptions([contextOf(delegation), transfer(2n)], [encodeTicket(signed), transferCall(signed)]);
    await as(agent, manager).write.redeemDelegations(args);
    expect([await balanceOf(seller), await manager.read.isTicketSettled([signed.id])]).to.deep.equal([3n, true]);
  });

  it("takes the ticket of a contract that answers ERC-1271", async () => {
    const signed = { ...(await ticket(await grant([], { to: puppet }), 1n, {}, stranger)), signature: "0x" };
    await expectRevert(TICKET_ROUTES["a ticket context"](signed), "InvalidSignature", [puppet.address]);
    await puppet.write.approveDigest([hashTypedData(ticketTypedData(deployment, signed))]);
    await TICKET_ROUTES["a ticket context"](signed);
    expect(await balanceOf(seller, usdc)).to.equal(1n);
  });
});
