import { createx402DelegationProvider } from "@metamask/smart-accounts-kit/experimental";
import { x402Erc7710Client } from "@metamask/x402";
import { encodeContext, revokeDelegations, signDelegation } from "@procura/sdk/delegation";
import { createBuyerScheme, createPayingFetch, getPayment } from "@procura/sdk/payments";
import {
  decodePaymentRequiredHeader,
  decodePaymentResponseHeader,
  encodePaymentSignatureHeader,
} from "@x402/core/http";
import { ExactEvmScheme } from "@x402/evm/exact/client";
import { declarePaymentIdentifierExtension } from "@x402/extensions/payment-identifier";
import { wrapFetchWithPayment, x402Client } from "@x402/fetch";
import { afterEach, beforeAll, describe, expect, it, vi } from "vitest";
import { loseOnce, openFacilitator, openProxy, openShop } from "./market";
import { deployMetaMask } from "./metamask";
import { CENT, failureOf, useWorld } from "./world";

const world = useWorld();
let facilitator;
let metaMask;
let buyer;
beforeAll(async () => {
  metaMask = await deployMetaMask(world);
  facilitator = await openFacilitator(world, { managers: [metaMask.environment.DelegationManager] });
  buyer = await world.createAgent();
});
afterEach(() => vi.restoreAllMocks());

const requiredBy = (response) => decodePaymentRequiredHeader(response.headers.get("payment-required"));
const sendHeader = (url, header) => fetch(url, { headers: { "payment-signature": header } });
const stockFetch = (scheme) =>
  wrapFetchWithPayment(fetch, new x402Client().register("eip155:*", scheme).setSpendControls(false));

async function signPayment(shop) {
  const scheme = await createBuyerScheme(buyer.agent, { ...buyer, deployment: world.deployment });
  return new x402Client().register(scheme.network, scheme).createPaymentPayload(requiredBy(await fetch(shop.url)));
}

describe("who can buy", () => {
  it("an agent with no ETH and no tokens, ten times at once", async () => {
    const { owner, payingFetch } = await world.createAgent();
    const shop = await openShop(world, facilitator.url);
    const pay = payingFetch();
    const payments = (await Promise.all(Array.from({ length: 10 }, () => pay(shop.url)))).map(getPayment);
    expect(new Set(payments.map(({ paymentId }) => paymentId)).size).toBe(10);
    for (const { paymentId, settlement } of payments) expect(settlement.extra.paymentId).toBe(paymentId);
    expect([await world.balanceOf(owner), await world.balanceOf(shop.seller)]).toEqual([990n * CENT, 10n * CENT]);
  });

  it.each([undefined, ["eip3009"]])("the stock EIP-3009 client, where the methods are %s", async (methods) => {
    const payer = await world.devnet.createWallet({ usdc: CENT });
    const shop = await openShop(world, facilitator.url, { offer: { methods } });
    // It dates its authorization by this machine's clock.
    vi.spyOn(Date, "now").mockReturnValue((await world.now()) * 1000);
    expect((await stockFetch(new ExactEvmScheme(payer.account))(shop.url)).status).toBe(200);
    expect(await world.balanceOf(shop.seller)).toBe(CENT);
  });

  it("MetaMask's buyer, which is told the facilitator's addresses", async () => {
    const { agent, grant } = await metaMask.createGrant();
    const shop = await openShop(world, facilitator.url);
    expect(requiredBy(await fetch(shop.url)).accepts[0].extra.facilitatorAddresses).toEqual([facilitator.relayer]);
    const { environment } = metaMask;
    const settings = { account: agent.account, environment, parentPermissionContext: grant.context };
    const scheme = new x402Erc7710Client({ delegationProvider: createx402DelegationProvider(settings) });
    expect((await stockFetch(scheme)(shop.url)).status).toBe(200);
    expect(await world.balanceOf(shop.seller)).toBe(CENT);
  });

  it("our buyer, from a grant of either manager", async () => {
    const { deployment } = world;
    const { owner, agent, delegation } = buyer;
    const signed = await signDelegation(owner, { deployment, delegate: agent.address, caveats: delegation.caveats });
    const ours = {
      agent,
      grant: { context: encodeContext([signed]), delegationManager: deployment.contracts.WalletDelegate },
    };
    const shop = await openShop(world, facilitator.url);
    for (const { agent, grant } of [ours, await metaMask.createGrant()]) {
      const pay = createPayingFetch(agent, { deployment, grant, metaMask: metaMask.environment });
      const { paymentId, settlement } = getPayment(await pay(shop.url));
      expect(settlement.extra.paymentId).toBe(paymentId);
    }
    expect(await world.balanceOf(shop.seller)).toBe(2n * CENT);
  });
});

describe("one payment buys one delivery", () => {
  it("when its header is sent five times at once, or again later", async () => {
    const shop = await openShop(world, facilitator.url);
    const header = encodePaymentSignatureHeader(await signPayment(shop));
    const replies = await Promise.all(Array.from({ length: 5 }, () => sendHeader(shop.url, header)));
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 402, 402, 402, 402]);
    expect(requiredBy(await sendHeader(shop.url, header)).error).toBe("payment_already_used");
    expect([shop.runs, await world.balanceOf(shop.seller)]).toEqual([1, CENT]);
  });

  it("also where the facilitator verifies every copy, as the stock one does", async () => {
    const approveAll = (reply, path) => (path === "/verify" ? Response.json({ isValid: true }) : reply);
    const shop = await openShop(world, await openProxy(world, facilitator.url, approveAll));
    const header = encodePaymentSignatureHeader(await signPayment(shop));
    const replies = await Promise.all(Array.from({ length: 5 }, () => sendHeader(shop.url, header)));
    expect([replies.filter(({ ok }) => ok).length, shop.runs]).toEqual([1, 1]);
  });

  it("when a header without an identifier, which anyone can rebuild from the chain, is sent again", async () => {
    const extensions = { "payment-identifier": declarePaymentIdentifierExtension(false) };
    const shop = await openShop(world, facilitator.url, { extensions });
    const { account } = await world.devnet.createWallet({ usdc: CENT });
    vi.spyOn(Date, "now").mockReturnValue((await world.now()) * 1000);
    expect((await stockFetch(new ExactEvmScheme(account))(shop.url)).status).toBe(200);
    expect((await sendHeader(shop.url, shop.headers[0])).status).toBe(402);
  });

  it.each([
    ["a receipt of the buyer's", { receipt: {} }],
    ["a second kind of payment", { authorization: { from: `0x${"11".repeat(20)}`, nonce: `0x${"11".repeat(32)}` } }],
    ["no context", { permissionContext: 7 }],
  ])("and a payload with %s buys none", async (_, changes) => {
    const shop = await openShop(world, facilitator.url);
    const payment = await signPayment(shop);
    const header = encodePaymentSignatureHeader({ ...payment, payload: { ...payment.payload, ...changes } });
    expect([requiredBy(await sendHeader(shop.url, header)).error, shop.runs]).toEqual(["invalid_payload", 0]);
  });
});

describe("when something goes wrong on the way", () => {
  it.each([
    ["JSON, from one run of the handler", undefined, '{"run":1}', 1],
    ["text, from a second run", (c, run) => c.text(`run ${run}`), "run 2", 2],
  ])("a lost /settle reply costs one debit and delivers %s", async (_, handler, body, runs) => {
    vi.spyOn(console, "warn").mockImplementation(() => {});
    const lossy = await openProxy(
      world,
      facilitator.url,
      loseOnce((_, path) => path === "/settle"),
    );
    const shop = await openShop(world, lossy, { handler });
    const response = await buyer.payingFetch()(shop.url);
    expect([await response.text(), shop.runs, shop.headers.length]).toEqual([body, runs, 2]);
    expect(await world.balanceOf(shop.seller)).toBe(CENT);
    const lookUp = await fetch(`${facilitator.url}/payments/${getPayment(response).paymentId}`);
    expect((await lookUp.json()).status).toBe("settled");
  });

  it("delayed mining is pending, keeps the goods from an onlooker, and delivers them to the retry", async () => {
    const { control } = world.devnet;
    const shop = await openShop(world, (await openFacilitator(world, { settleTimeoutSeconds: 0.3 })).url);
    const pay = buyer.payingFetch({ resendDelays: [] });
    await control.setAutomine(false);
    const error = await failureOf(pay(shop.url)).finally(() => control.setAutomine(true));
    expect(error).toMatchObject({ code: "PAYMENT_PENDING", details: { reason: "settlement_pending" } });
    await control.mine({ blocks: 1 });

    const rebuilt = encodePaymentSignatureHeader({ ...JSON.parse(atob(shop.headers[0])), extensions: undefined });
    expect(requiredBy(await sendHeader(shop.url, rebuilt)).error).toBe("payment_already_used");
    const response = await vi.waitFor(() => pay(shop.url), { timeout: 60_000 });
    expect(getPayment(response).paymentId).toBe(error.details.paymentId);
    expect([await response.json(), await world.balanceOf(shop.seller)]).toEqual([{ run: 1 }, CENT]);
  });

  it.each([
    [429, "rate_limited"],
    [504, "upstream_timeout"],
  ])("HTTP %i on /settle is no verdict", async (status, errorReason) => {
    vi.spyOn(console, "warn").mockImplementation(() => {});
    const limited = { success: false, errorReason, transaction: "", network: "eip155:1" };
    const limit = (reply, path) => (path === "/settle" ? Response.json(limited, { status }) : reply);
    const shop = await openShop(world, await openProxy(world, facilitator.url, limit));
    const reply = await sendHeader(shop.url, encodePaymentSignatureHeader(await signPayment(shop)));
    expect(decodePaymentResponseHeader(reply.headers.get("payment-response")).errorReason).toBe("settlement_pending");
  });

  it("a lost response is repeated by a seller that declares payment-identifier, and reported otherwise", async () => {
    const buyThroughLoss = async (extensions) => {
      const shop = await openShop(world, facilitator.url, { extensions, receipts: true });
      const outcome = await buyer
        .payingFetch()(
          await openProxy(
            world,
            shop.url,
            loseOnce(({ ok }) => ok),
          ),
        )
        .then(
          (response) => response.text(),
          ({ code }) => code,
        );
      return [outcome, shop.runs, await world.balanceOf(shop.seller)];
    };
    const extensions = { "payment-identifier": declarePaymentIdentifierExtension(true) };
    expect(await buyThroughLoss(extensions)).toEqual(['{"run":1}', 1, CENT]);
    expect(await buyThroughLoss(undefined)).toEqual(["PAYMENT_UNDELIVERED", 1, CENT]);
  });

  it("a handler that fails costs nothing, and one that recovers is paid once", async () => {
    const broken = await openShop(world, facilitator.url, { handler: (c) => c.text("no", 500) });
    expect((await buyer.payingFetch()(broken.url)).status).toBe(500);
    const flaky = await openShop(world, facilitator.url, { handler: (c, run) => c.text("", run === 1 ? 503 : 200) });
    expect((await buyer.payingFetch()(flaky.url)).status).toBe(200);
    expect([await world.balanceOf(broken.seller), await world.balanceOf(flaky.seller)]).toEqual([0n, CENT]);
  });

  it("a payment that was refused after a failed run buys no further run", async () => {
    const { deployment, sponsor } = world;
    const { owner, delegationHash, payingFetch } = await world.createAgent();
    const handler = (c, run) => c.text("goods", run === 1 ? 400 : 200);
    const shop = await openShop(world, facilitator.url, { handler });
    await payingFetch()(shop.url).catch(() => undefined);
    await revokeDelegations(owner, { deployment, sponsor, delegations: [delegationHash] });
    expect((await sendHeader(shop.url, shop.headers[0])).status).toBe(402);
    expect(requiredBy(await sendHeader(shop.url, shop.headers[0])).error).toBe("revoked_delegation");
    expect(shop.runs).toBe(2);
  });

  it("a revocation between verify and settle withholds the goods, and the buyer learns why", async () => {
    const { deployment, sponsor } = world;
    const { owner, delegationHash, payingFetch } = await world.createAgent();
    const handler = (c) =>
      revokeDelegations(owner, { deployment, sponsor, delegations: [delegationHash] }).then(() => c.text("goods"));
    const shop = await openShop(world, facilitator.url, { handler });
    await expect(payingFetch()(shop.url)).rejects.toMatchObject({ code: "REVOKED_DELEGATION" });
    expect(await world.balanceOf(shop.seller)).toBe(0n);
  });
});
