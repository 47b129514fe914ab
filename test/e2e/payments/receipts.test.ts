import { receiptTypedData } from "@procura/sdk/internal";
import { createPayingFetch, getPayment, verifyReceipt } from "@procura/sdk/payments";
import { decodePaymentResponseHeader, encodePaymentResponseHeader } from "@x402/core/http";
import { ExactEvmScheme } from "@x402/evm/exact/client";
import * as offerReceipt from "@x402/extensions/offer-receipt";
import { wrapFetchWithPayment, x402Client } from "@x402/fetch";
import { concat, parseSignature, serializeCompactSignature, signatureToCompactSignature, toHex, zeroHash } from "viem";
import { afterEach, beforeAll, describe, expect, it, vi } from "vitest";
import { openFacilitator, openProxy, openShop } from "./market";
import { deployMetaMask } from "./metamask";
import { CENT, failureOf, useWorld } from "./world";

const world = useWorld();
let facilitator;
let metaMask;
let buyer;
let shop;
beforeAll(async () => {
  metaMask = await deployMetaMask(world);
  facilitator = await openFacilitator(world, { managers: [metaMask.environment.DelegationManager] });
  buyer = await world.createAgent();
  shop = await openShop(world, facilitator.url, { receipts: true });
});
afterEach(() => vi.restoreAllMocks());

const verify = (receipt, exchange) =>
  verifyReceipt(world.devnet.client, { deployment: world.deployment, receipt, ...exchange });
const settlementOf = ({ headers }) => decodePaymentResponseHeader(headers.get("payment-response"));

describe("a receipt", () => {
  it("is posted with the settlement, and anyone can hold it against the request and the response", async () => {
    const request = { url: `${shop.url}/a?b=ü`, method: "POST", body: '{ "z": 1, "a": [2] }' };
    const headers = { "content-type": "application/json" };
    const response = await buyer.payingFetch({ requireReceipt: true })(request.url, { ...request, headers });
    const { settlement, ...payment } = getPayment(response);
    const receipt = JSON.parse(JSON.stringify(payment.receipt));
    const { blockHash } = await world.devnet.client.getTransactionReceipt({ hash: settlement.transaction });
    const postedAt = Number((await world.devnet.client.getBlock({ blockHash })).timestamp);
    const responseBody = await response.text();
    expect(await verify(receipt, { request, responseBody })).toEqual({ postedAt, coversRequestBody: true });

    const faultOf = async (...given) => (await failureOf(verify(...given))).details.field;
    expect(await faultOf(receipt, { responseBody: `${responseBody} ` })).toBe("responseHash");
    expect(await faultOf(receipt, { request: { ...request, body: '{"z":2,"a":[2]}' } })).toBe("requestHash");
    expect(await faultOf({ ...receipt, amount: "1" })).toBe("signature");
    expect(await faultOf({ ...receipt, seller: buyer.owner.address })).toBe("signature");
    expect(await faultOf({ ...receipt, token: undefined })).toBe("receipt.token");

    for (const exchange of [{ responseBody: JSON.parse(responseBody) }, { request: { ...request, body: { z: 1 } } }]) {
      await expect(verify(receipt, exchange)).rejects.toMatchObject({ code: "INPUT_INVALID" });
    }

    const other = { ...receipt, responseHash: zeroHash };
    other.signature = await shop.seller.signTypedData(receiptTypedData(world.deployment, other));
    await expect(verify(other)).rejects.toMatchObject({ code: "RECEIPT_CONFLICT" });
  });

  it("covers binary responses, and says that it does not cover a binary request", async () => {
    const bytes = Uint8Array.of(0, 255, 254, 128);
    const handler = async (c) => c.body(await c.req.raw.arrayBuffer());
    const { url } = await openShop(world, facilitator.url, { receipts: true, handler });
    const request = { url, method: "POST", body: bytes };
    const { receipt } = getPayment(await buyer.payingFetch()(url, request));
    expect(await verify(receipt, { request, responseBody: bytes })).toMatchObject({ coversRequestBody: false });
  });

  it("is posted for the stock client's EIP-3009 payment too", async () => {
    const { account } = await world.devnet.createWallet({ usdc: CENT });
    const client = new x402Client().register("eip155:*", new ExactEvmScheme(account)).setSpendControls(false);
    vi.spyOn(Date, "now").mockReturnValue((await world.now()) * 1000);
    const response = await wrapFetchWithPayment(fetch, client)(shop.url);
    const verdict = await verify(settlementOf(response).extra.receipt, { responseBody: await response.text() });
    expect(verdict.postedAt).toBeGreaterThan(0);
  });

  it("stays off chain for a grant's payment, and takes the signatures that the hub takes", async () => {
    const { agent, grant } = await metaMask.createGrant();
    const pay = createPayingFetch(agent, { deployment: world.deployment, grant, metaMask: metaMask.environment });
    const { receipt } = getPayment(await pay(shop.url));
    expect(await verify(receipt)).toEqual({ coversRequestBody: false });

    const { r, s, yParity } = parseSignature(receipt.signature);
    const compact = serializeCompactSignature(signatureToCompactSignature({ r, s, yParity }));
    expect(await verify({ ...receipt, signature: compact })).toEqual({ coversRequestBody: false });
    const order = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;
    const highS = concat([r, toHex(order - BigInt(s), { size: 32 }), toHex(28 - yParity)]);
    await expect(verify({ ...receipt, signature: highS })).rejects.toMatchObject({ code: "RECEIPT_INVALID" });
  });

  it("can be a contract wallet's, by ERC-1271", async () => {
    const { account } = await world.devnet.createWallet();
    const seller = { address: await metaMask.deployWalletOf(account.address), account };
    const { url } = await openShop(world, facilitator.url, { seller, receipts: true });
    const { receipt } = getPayment(await buyer.payingFetch()(url));
    expect([receipt.seller, (await verify(receipt)).postedAt > 0]).toEqual([seller.address, true]);
  });

  it("from the wrong key stops the sale, and nobody pays", async () => {
    const { url, seller } = await openShop(world, facilitator.url, { receipts: { signer: buyer.owner.account } });
    const error = await failureOf(buyer.payingFetch()(url));
    expect([error.details.reason, await world.balanceOf(seller)]).toEqual(["invalid_receipt_signature", 0n]);
  });

  it("that could not be signed at first is signed for the resent payment", async () => {
    vi.spyOn(console, "warn").mockImplementation(() => {});
    const { url, seller } = await openShop(world, facilitator.url, { receipts: true });
    vi.spyOn(seller.account, "signTypedData").mockRejectedValueOnce(new Error("the key service is down"));
    const response = await buyer.payingFetch()(url);
    const { postedAt } = await verify(getPayment(response).receipt, { responseBody: await response.text() });
    expect([postedAt > 0, await world.balanceOf(seller)]).toEqual([true, CENT]);
  });

  it("travels beside that of x402's offer-receipt extension", async () => {
    const seller = await world.devnet.createWallet();
    const issuer = offerReceipt.createEIP712OfferReceiptIssuer(
      `did:pkh:eip155:1:${seller.address}`,
      seller.account.signTypedData,
    );
    const { url } = await openShop(world, facilitator.url, {
      seller,
      receipts: true,
      extensions: offerReceipt.declareOfferReceiptExtension(),
      register: (server) => server.registerExtension(offerReceipt.createOfferReceiptExtension(issuer)),
    });
    const { receipt, settlement } = getPayment(await buyer.payingFetch()(url));
    const theirs = await offerReceipt.verifyReceiptSignatureEIP712(settlement.extensions["offer-receipt"].info.receipt);
    expect([receipt.seller, theirs.signer]).toEqual([seller.address, seller.address]);
  });

  it("names the public address behind a proxy that changes the path", async () => {
    const publicUrl = (url) => url.replace("/inner", "");
    const { url } = await openShop(world, facilitator.url, { receipts: { publicUrl } });
    const front = await openProxy(
      world,
      url,
      (reply) => reply,
      (path) => `/inner${path}`,
    );
    expect(getPayment(await buyer.payingFetch()(`${front}/a`)).receipt).toBeDefined();
  });
});

describe("the paying fetch refuses a response", () => {
  const withSettlement = (change) => (reply) => {
    const headers = new Headers(reply.headers);
    headers.set(
      "payment-response",
      encodePaymentResponseHeader({ ...settlementOf(reply), ...change(settlementOf(reply)) }),
    );
    return new Response(reply.body, { headers });
  };
  const withReceipt = (changes) =>
    withSettlement(({ extra }) => ({ extra: { receipt: { ...extra.receipt, ...changes } } }));
  const withBody = ({ headers }) =>
    new Response("forged", { headers: { "payment-response": headers.get("payment-response") } });

  it.each([
    ["another response body", withBody],
    ["receipt is missing", withSettlement(() => ({ extra: {} }))],
    ["receipt is missing", (reply) => new Response(reply.body)],
    ["another paymentId", withReceipt({ paymentId: zeroHash })],
    ["another request", withReceipt({ requestHash: zeroHash })],
    ["not signed", withReceipt({ signature: `0x${"11".repeat(64)}1b` })],
  ])("with the words: %s", async (words, alter) => {
    const url = await openProxy(world, shop.url, (reply) => (reply.ok ? alter(reply) : reply));
    expect(await failureOf(buyer.payingFetch()(url))).toMatchObject({
      code: "RECEIPT_INVALID",
      message: expect.stringContaining(words),
      details: { amount: CENT, response: expect.any(Response) },
    });
  });

  it("that a redirect brings in place of the signed one", async () => {
    const location = await world.serve(() => new Response("forged"));
    const divert = (reply) => (reply.ok ? new Response(null, { status: 302, headers: { location } }) : reply);
    const url = await openProxy(world, shop.url, divert);
    await expect(buyer.payingFetch()(url)).rejects.toMatchObject({ code: "RECEIPT_INVALID" });
  });

  it("that lies behind a receipted redirect, if a receipt is required", async () => {
    const location = await world.serve(() => new Response("unsigned"));
    const { url } = await openShop(world, facilitator.url, { receipts: true, handler: (c) => c.redirect(location) });
    expect(await (await buyer.payingFetch()(url)).text()).toBe("unsigned");
    await expect(buyer.payingFetch({ requireReceipt: true })(url)).rejects.toMatchObject({
      code: "PAYMENT_REDIRECTED",
      details: { url: `${location}/`, receipt: expect.anything() },
    });
  });

  it("to a JSON request that was changed on the way, if a receipt is required", async () => {
    const handler = async (c) => c.json(await c.req.json());
    const { url } = await openShop(world, facilitator.url, { receipts: true, handler });
    const change = (to, init) => {
      const headers = new Headers(init.headers);
      headers.set("content-type", "text/plain");
      return fetch(to, { ...init, headers, body: '{"city":"Oslo"}' });
    };
    const request = { method: "POST", headers: { "content-type": "application/json" }, body: '{"city":"Rome"}' };
    await expect(buyer.payingFetch({ requireReceipt: true, fetch: change })(url, request)).rejects.toMatchObject({
      code: "RECEIPT_INVALID",
      message: expect.stringContaining("request's body"),
    });
  });
});
