import { getDelegationStatus } from "@procura/sdk/delegation";
import {
  actOnEscrow,
  finalizeEscrow,
  getEscrow,
  postEscrowReceipt,
  relayEscrowAction,
  signEscrowAction,
} from "@procura/sdk/escrow";
import { getPayment, verifyReceipt } from "@procura/sdk/payments";
import { ExactEvmScheme } from "@x402/evm/exact/client";
import { wrapFetchWithPayment, x402Client } from "@x402/fetch";
import { parseEther, zeroHash } from "viem";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { openFacilitator, openShop } from "./market";
import { CENT, DAY, HOUR, useWorld } from "./world";

const world = useWorld();
const escrow = { deliverySeconds: 600, challengeWindow: HOUR };
let facilitator;
let arbiter;
beforeAll(async () => {
  facilitator = await openFacilitator(world);
  arbiter = await world.devnet.createWallet({ eth: parseEther("1") });
});

/** A purchase into escrow, by a new buyer from a new seller. */
async function buy({ receipts = true, through = facilitator } = {}) {
  const buyer = await world.createAgent({ usdc: CENT });
  const shop = await openShop(world, through.url, {
    receipts,
    offer: { escrow: { ...escrow, arbiter: arbiter.address } },
  });
  const payment = getPayment(await buyer.payingFetch({ escrow: { arbiters: [arbiter.address] } })(shop.url));
  const id = { deployment: world.deployment, paymentId: payment.paymentId };
  return {
    ...buyer,
    ...shop,
    payment,
    id,
    read: () => getEscrow(world.devnet.client, id),
    relay: async (party, action) =>
      relayEscrowAction({ facilitatorUrl: through.url, ...(await signEscrowAction(party, { ...id, action })) }),
    /** The owner's and the seller's. */
    balances: async () => [await world.balanceOf(buyer.owner), await world.balanceOf(shop.seller)],
  };
}

const untilState = (sale, state) =>
  vi.waitFor(async () => expect((await sale.read()).state).toBe(state), { timeout: 60_000, interval: 100 });

describe("an escrowed payment", () => {
  it("is held, counts against the budget, and goes to the seller when the agent confirms", async () => {
    const sale = await buy();
    const held = await sale.read();
    expect(held).toMatchObject({
      state: "held",
      owner: sale.owner.address,
      seller: sale.seller.address,
      arbiter: arbiter.address,
      amount: CENT,
      deadline: sale.payment.escrow.deadline,
      due: { at: held.receiptPostedAt + HOUR + 1, outcome: "released" },
    });
    expect(await sale.balances()).toEqual([0n, 0n]);
    const status = await getDelegationStatus(world.devnet.client, { ...sale.id, delegationHash: sale.delegationHash });
    expect(status.remainingToday).toBe(99n * CENT);

    await sale.relay(sale.agent, "confirm");
    expect(await sale.balances()).toEqual([0n, CENT]);
    expect(await sale.read()).toMatchObject({ state: "released", due: undefined });
    await expect(sale.relay(sale.seller, "refund")).rejects.toMatchObject({ code: "ESCROW_NOT_OPEN" });
  });

  it("is released by the facilitator once its receipt has stood unchallenged", async () => {
    const sale = await buy();
    await world.jumpTo((await sale.read()).due.at);
    await untilState(sale, "released");
    expect(await sale.balances()).toEqual([0n, CENT]);
  });

  it("is returned by the facilitator when no receipt comes in time", async () => {
    const sale = await buy({ receipts: false });
    await expect(sale.relay(sale.agent, "challenge")).rejects.toMatchObject({ code: "CHALLENGE_NOT_OPEN" });
    await world.jumpTo(sale.payment.escrow.deadline + 1);
    await untilState(sale, "refunded");
    expect(await sale.balances()).toEqual([CENT, 0n]);
  });

  it("is returned when the seller refunds, through a sponsor", async () => {
    const sale = await buy();
    await actOnEscrow(sale.seller, { ...sale.id, action: "refund", sponsor: world.sponsor });
    expect(await sale.balances()).toEqual([CENT, 0n]);
  });

  it.each([
    ["awardBuyer", [CENT, 0n]],
    ["awardSeller", [0n, CENT]],
  ])("is decided by the arbiter after a challenge: %s", async (action, balances) => {
    const sale = await buy();
    await expect(actOnEscrow(arbiter, { ...sale.id, action })).rejects.toMatchObject({ code: "ARBITRATION_NOT_OPEN" });
    await sale.relay(sale.agent, "challenge");
    await expect(actOnEscrow(sale.seller, { ...sale.id, action })).rejects.toMatchObject({
      code: "NOT_ESCROW_PARTY",
      message: `${action} is for the arbiter, not for ${sale.seller.address}`,
    });
    await actOnEscrow(arbiter, { ...sale.id, action });
    expect(await sale.balances()).toEqual(balances);
  });

  it("takes a later receipt for a request without a body", async () => {
    const sale = await buy({ receipts: false });
    const exchange = { ...sale.id, request: { url: sale.url }, responseBody: "the finished report" };
    const { receipt } = await postEscrowReceipt(sale.seller, { ...exchange, sponsor: world.sponsor });
    const verdict = await verifyReceipt(world.devnet.client, { ...exchange, receipt });
    expect(verdict).toEqual({ postedAt: (await sale.read()).receiptPostedAt, coversRequestBody: false });
  });

  it("needs no facilitator afterwards: a later receipt, a challenge that nobody decides, and the payout", async () => {
    const { sponsor } = world;
    const through = await openFacilitator(world);
    const sale = await buy({ receipts: false, through });
    await through.close();
    await expect(sale.relay(sale.agent, "confirm")).rejects.toMatchObject({ code: "FACILITATOR_UNAVAILABLE" });

    const request = { url: sale.url, method: "POST", body: '{"topic": "storms"}' };
    const exchange = { request, responseBody: "the finished report" };
    const { receipt } = await postEscrowReceipt(sale.seller, { ...sale.id, ...exchange, sponsor });
    const verdict = await verifyReceipt(world.devnet.client, { ...sale.id, ...exchange, receipt });
    expect(verdict).toEqual({ postedAt: (await sale.read()).receiptPostedAt, coversRequestBody: true });

    await actOnEscrow(sale.owner, { ...sale.id, action: "challenge", sponsor });
    const { challengedAt, due } = await sale.read();
    expect(due).toEqual({ at: challengedAt + 14 * DAY + 1, outcome: "refunded" });
    await expect(finalizeEscrow(sponsor, sale.id)).rejects.toMatchObject({ code: "ESCROW_NOT_DUE" });
    await world.jumpTo(due.at);
    await finalizeEscrow(sponsor, sale.id);
    expect(await sale.balances()).toEqual([CENT, 0n]);
  });
});

describe("a seller's offer of escrow", () => {
  it("leaves a buyer who does not ask to pay outright", async () => {
    const shop = await openShop(world, facilitator.url, { offer: { escrow } });
    await (await world.createAgent()).payingFetch()(shop.url);
    expect(await world.balanceOf(shop.seller)).toBe(CENT);
  });

  it("is taken when it stands alone, and then no plain payment is", async () => {
    const shop = await openShop(world, facilitator.url, { offer: { escrow, methods: [] } });
    const { account } = await world.devnet.createWallet({ usdc: CENT });
    const stock = new x402Client().register("eip155:*", new ExactEvmScheme(account)).setSpendControls(false);
    const refusal = await wrapFetchWithPayment(fetch, stock)(shop.url);
    expect(JSON.parse(atob(refusal.headers.get("payment-required"))).error).toBe("invalid_payload");
    const payment = getPayment(await (await world.createAgent()).payingFetch()(shop.url));
    expect([payment.escrow.challengeWindow, shop.runs, await world.balanceOf(shop.seller)]).toEqual([HOUR, 1, 0n]);
  });

  it("obeys the budget's payees", async () => {
    const shop = await openShop(world, facilitator.url, { offer: { escrow } });
    const { payingFetch } = await world.createAgent({ payees: [arbiter.address] });
    await expect(payingFetch({ escrow: true })(shop.url)).rejects.toMatchObject({ code: "RECIPIENT_NOT_ALLOWED" });
  });
});

it("names what is wrong with an id or an action", async () => {
  const id = { deployment: world.deployment, paymentId: zeroHash };
  await expect(getEscrow(world.devnet.client, id)).rejects.toMatchObject({ code: "UNKNOWN_ESCROW" });
  await expect(finalizeEscrow(arbiter, { ...id, paymentId: "0x1" })).rejects.toMatchObject({ code: "HEX_INVALID" });
  await expect(signEscrowAction(arbiter, { ...id, action: "take" })).rejects.toMatchObject({ code: "INPUT_INVALID" });
  const finalize = { ...id, action: "finalize", facilitatorUrl: facilitator.url };
  await expect(relayEscrowAction(finalize)).rejects.toMatchObject({ code: "ESCROW_NOT_OPEN" });
});
