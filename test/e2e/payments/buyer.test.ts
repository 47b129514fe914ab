import { ProcuraError } from "@procura/sdk";
import { revokeDelegations } from "@procura/sdk/delegation";
import { encodeRedemption, transferCall } from "@procura/sdk/internal";
import { createBuyerScheme, createPayingFetch, getPayment, getPaymentId } from "@procura/sdk/payments";
import { declarePaymentIdentifierExtension, extractPaymentIdentifier } from "@x402/extensions/payment-identifier";
import { wrapFetchWithPayment, x402Client } from "@x402/fetch";
import { createWalletClient, custom, keccak256, stringToBytes, zeroHash } from "viem";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { offerOf, PAYEE, pending, reply, STRANGER, scriptedSeller, served, TRANSACTION } from "./scripted-seller";
import { CENT, failureOf, useWorld } from "./world";

const world = useWorld();
let buyer;
beforeAll(async () => {
  buyer = await world.createAgent();
});

/** A bare `redeemDelegations`, as any facilitator may send it. */
async function redeem({ context, ticket }) {
  const data = encodeRedemption(context, [transferCall(ticket)]);
  const hash = await world.sponsor.sendTransaction({ to: world.deployment.contracts.WalletDelegate, data });
  await world.devnet.client.waitForTransactionReceipt({ hash });
}

const distinctHeaders = ({ paid }) => new Set(paid.map(({ header }) => header)).size;
const redirect = (status, location) => () => new Response(null, { status, headers: { location } });

describe("paying", () => {
  it("signs a ticket for exactly the offer, and tells the caller its id and result", async () => {
    const { owner, payingFetch } = await world.createAgent();
    const seller = await scriptedSeller(world);
    const response = await payingFetch()(`${seller.url}/report`);
    expect(await response.text()).toBe("goods");

    const [{ ticket }] = seller.paid;
    const resource = keccak256(stringToBytes(`${seller.url}/report`));
    expect(ticket).toMatchObject({ payee: PAYEE, amount: CENT, resource });
    expect(getPayment(response)).toMatchObject({
      paymentId: getPaymentId(ticket),
      payer: owner.address,
      amount: CENT,
      settlement: { transaction: TRANSACTION },
    });
    await redeem(seller.paid[0]);
    expect(await world.balanceOf(owner)).toBe(999n * CENT);
  });

  it("passes on what asks for no x402 payment", async () => {
    const url = await world.serve(({ url }) => new Response("no", { status: url.endsWith("/402") ? 402 : 200 }));
    for (const status of [200, 402]) {
      const response = await buyer.payingFetch()(`${url}/${status}`);
      expect([response.status, await response.text(), getPayment(response)]).toEqual([status, "no", undefined]);
    }
  });

  it("keeps the body and headers of a POST made from a Request", async () => {
    const seller = await scriptedSeller(world, { answers: [pending, served] });
    const body = new Blob(["ünï", "code"]).stream();
    await buyer.payingFetch()(
      new Request(seller.url, { method: "POST", body, headers: { "x-a": "1" }, duplex: "half" }),
    );
    const seen = seller.paid.map(({ request, body }) => [request.method, request.headers.get("x-a"), body]);
    expect(seen).toEqual(Array(2).fill(["POST", "1", "ünïcode"]));
  });

  it("shares no nonce between parallel fetches, nor between two processes with one key", async () => {
    const seller = await scriptedSeller(world);
    const processes = [buyer.payingFetch(), buyer.payingFetch()];
    await Promise.all(Array.from({ length: 10 }, (_, at) => processes[at % 2](seller.url)));
    expect(new Set(seller.paid.map(({ ticket }) => ticket.nonce)).size).toBe(10);
  });

  it("takes the cheapest offer that it can pay", async () => {
    const changes = [{ amount: "1", extra: { assetTransferMethod: "eip3009" } }, { amount: "9" }, { amount: "7" }];
    const seller = await scriptedSeller(world, { accepts: [null, ...changes.map((it) => offerOf(world, it))] });
    await buyer.payingFetch()(seller.url);
    expect(seller.paid[0].ticket.amount).toBe(7n);
  });

  it.each([
    [60, 60],
    [1, 30],
    [1e9, 300],
    ["soon", 300],
  ])("turns a time-out of %s into a ticket for %i s of the chain's clock", async (maxTimeoutSeconds, lifetime) => {
    const seller = await scriptedSeller(world, { accepts: [offerOf(world, { maxTimeoutSeconds })] });
    // The chain's last block is now an hour old, and its clock is hours ahead of this machine's.
    await world.devnet.control.increaseTime({ seconds: 3600 });
    const before = await world.now();
    await buyer.payingFetch()(seller.url);
    expect(seller.paid[0].ticket.deadline).toBeGreaterThanOrEqual(before + lifetime);
    expect(seller.paid[0].ticket.deadline).toBeLessThanOrEqual((await world.now()) + lifetime);
  });

  it("fills in the payment-identifier extension", async () => {
    const extensions = { "payment-identifier": declarePaymentIdentifierExtension(true) };
    const seller = await scriptedSeller(world, { extensions });
    await buyer.payingFetch()(seller.url);
    const [{ payment }] = seller.paid;
    expect(extractPaymentIdentifier(payment)).toMatch(/^pay_[0-9a-f]{32}$/);
    expect(payment.extensions["payment-identifier"].info.required).toBe(true);
  });

  it("works in an unmodified x402Client, under its default spend controls", async () => {
    const scheme = await createBuyerScheme(buyer.agent, { ...buyer, deployment: world.deployment });
    const client = new x402Client().register(scheme.network, scheme).registerPolicy(scheme.policy);
    const accepts = [offerOf(world, { extra: { assetTransferMethod: "eip3009" } }), offerOf(world)];
    const seller = await scriptedSeller(world, { accepts });
    expect((await wrapFetchWithPayment(fetch, client)(seller.url)).status).toBe(200);
    expect(seller.paid[0].ticket.resource).toBe(keccak256(stringToBytes(`${seller.url}/`)));

    const dear = { x402Version: 2, resource: { url: "" }, accepts: [offerOf(world, { amount: "100001" })] };
    await expect(client.createPaymentPayload(dear)).rejects.toMatchObject({ code: "PRICE_ABOVE_CEILING" });
  });
});

describe("an offer that is not paid", () => {
  const escrow = (changes) => ({
    extra: {
      escrow: {
        vault: world.deployment.contracts.EscrowVault,
        deliverySeconds: 60,
        challengeWindow: 3600,
        arbiter: `0x${"00".repeat(20)}`,
        ...changes,
      },
    },
  });

  it.each([
    ["PRICE_ABOVE_CEILING", "0.100001 USDC is over the limit of 0.10 USDC", { amount: "100001" }],
    ["PRICE_ABOVE_CEILING", "limit of 0.005 USDC", {}, { maxAmount: 5000n }],
    ["PRICE_ABOVE_CEILING", "limit of 0.10 USDC", { amount: "100001" }, { maxAmount: 10n ** 9n }],
    ["TOKEN_NOT_ACCEPTED", STRANGER, { asset: STRANGER }],
    ["NETWORK_NOT_ACCEPTED", "eip155:1\\u001b", { network: "eip155:1\u001b" }],
    ["MANAGER_NOT_ACCEPTED", "manager", { extra: { delegationManagers: [STRANGER] } }],
    ["METHOD_NOT_OFFERED", "erc7710", { extra: { assetTransferMethod: "eip3009" } }],
    ["METHOD_NOT_OFFERED", "exact", { scheme: "upto" }],
    ["OFFER_INVALID", "offer.amount", { amount: "-1" }],
    ["OFFER_INVALID", "offer.amount", { amount: 0.01 }],
    ["OFFER_INVALID", "pays nothing", { amount: "0" }],
    ["OFFER_INVALID", "offer.payTo", { payTo: "seller.eth" }],
    ["RECEIPT_NOT_OFFERED", "receipt", {}, { requireReceipt: true }],
    ["ESCROW_NOT_OFFERED", "escrow", {}, { escrow: true }],
    ["ESCROW_NOT_ACCEPTED", STRANGER, () => escrow({ vault: STRANGER })],
    ["ESCROW_NOT_ACCEPTED", "arbiter", () => escrow({ arbiter: PAYEE }), { escrow: { arbiters: [STRANGER] } }],
    ["ESCROW_NOT_ACCEPTED", "least is 3600", () => escrow({ challengeWindow: 3599 }), { escrow: true }],
    ["ESCROW_NOT_ACCEPTED", "most is 59", () => escrow(), { escrow: { maxDeliverySeconds: 59 } }],
  ])("is %s (%s), and nothing is signed", async (code, words, changes, options = {}) => {
    const accepts = [offerOf(world, typeof changes === "function" ? changes() : changes)];
    const seller = await scriptedSeller(world, { accepts });
    const sign = vi.spyOn(buyer.agent.account, "signTypedData").mockClear();
    const error = await failureOf(buyer.payingFetch(options)(seller.url));
    expect(error).toBeInstanceOf(ProcuraError);
    expect(error).toMatchObject({ code, message: expect.stringContaining(words) });
    expect(sign).not.toHaveBeenCalled();
  });

  it.each(["%%%", btoa("[]"), btoa('{"x402Version":2,"accepts":7}')])(
    "is OFFER_INVALID for the header %s",
    async (it) => {
      const url = await world.serve(() => new Response("", { status: 402, headers: { "payment-required": it } }));
      await expect(buyer.payingFetch()(url)).rejects.toMatchObject({ code: "OFFER_INVALID" });
    },
  );

  it.each([
    ["escrow.maxDeliverySeconds", { escrow: { maxDeliverySeconds: "1h" } }],
    ["escrow.minChallengeWindow", { escrow: { minChallengeWindow: Number.NaN } }],
    ["escrow.arbiters", { escrow: { arbiters: STRANGER } }],
    ["resendDelays", { resendDelays: 500 }],
    ["resendDelays", { resendDelays: [500n] }],
    ["the token", { token: "USDC" }],
  ])("refuses a bad %s before it signs", async (words, options) => {
    const seller = await scriptedSeller(world, { accepts: [offerOf(world, escrow())] });
    const error = await failureOf(Promise.resolve().then(() => buyer.payingFetch(options)(seller.url)));
    expect(error).toMatchObject({ kind: "input", message: expect.stringContaining(words) });
    expect(seller.paid).toEqual([]);
  });

  it("names what is wrong with the buyer's own settings", async () => {
    const { url } = await scriptedSeller(world);
    const codeOf = async (options) => (await failureOf(buyer.payingFetch(options)(url))).code;
    expect(await codeOf({ delegationHash: zeroHash })).toBe("UNKNOWN_DELEGATION");
    expect(await codeOf({ delegationHash: "0x12" })).toBe("HEX_INVALID");
    expect(await codeOf({ delegationHash: undefined })).toBe("INPUT_INVALID");
    expect(await codeOf({ maxAmount: 0.1 })).toBe("AMOUNT_INVALID");
    expect(await codeOf({ deployment: { ...world.deployment, chainId: 1 } })).toBe("CHAIN_MISMATCH");
    const other = createPayingFetch(buyer.owner, {
      deployment: world.deployment,
      delegationHash: buyer.delegationHash,
    });
    await expect(other(url)).rejects.toMatchObject({ code: "NOT_DELEGATE" });
  });
});

describe("a ticket that the chain would refuse is never released", () => {
  it("over the daily cap", async () => {
    const pay = (await world.createAgent({ dailyCap: CENT, perPaymentCap: CENT })).payingFetch();
    const seller = await scriptedSeller(world);
    await pay(seller.url);
    await redeem(seller.paid[0]);
    await expect(pay(seller.url)).rejects.toMatchObject({
      code: "DAILY_CAP_EXCEEDED",
      message: expect.stringContaining("0.01 of 0.01 USDC spent"),
      details: { spentToday: CENT, dailyCap: CENT, amount: CENT },
    });
    expect(seller.paid).toHaveLength(1);
  });

  it.each([
    ["INSUFFICIENT_FUNDS", { usdc: 1n }, { balance: 1n, amount: CENT }],
    ["RECIPIENT_NOT_ALLOWED", { payees: [STRANGER] }, { recipient: PAYEE }],
  ])("%s", async (code, budget, details) => {
    const { payingFetch } = await world.createAgent(budget);
    const seller = await scriptedSeller(world);
    await expect(payingFetch()(seller.url)).rejects.toMatchObject({ code, details });
    expect(seller.paid).toEqual([]);
  });
});

describe("a payment that buys nothing at first", () => {
  it.each([
    ["a lost reply", ({ hangUp }) => hangUp()],
    ["settlement_pending", pending],
    ["a gateway's time-out", () => new Response("", { status: 504 })],
    ["a CDN's time-out", () => new Response("", { status: 524 })],
    ["a proxy's 408", () => new Response("", { status: 408 })],
    ["the stock middleware's lost /settle", () => reply(402, { success: false, errorReason: "fetch failed" })],
  ])("is sent again unchanged after %s", async (_, setback) => {
    const seller = await scriptedSeller(world, { answers: [setback, setback, served] });
    expect(await (await buyer.payingFetch()(seller.url)).text()).toBe("goods");
    expect([seller.paid.length, distinctHeaders(seller)]).toEqual([3, 1]);
  });

  it("is pending, and a repeated request sends it again until it expires", async () => {
    const seller = await scriptedSeller(world, { answers: [pending, pending, ({ ask }) => ask("duplicate")] });
    const pay = buyer.payingFetch();
    const error = await failureOf(pay(seller.url));
    const paymentId = getPaymentId(seller.paid[0].ticket);
    expect(error).toMatchObject({ code: "PAYMENT_PENDING", details: { paymentId, transaction: TRANSACTION } });
    await expect(pay(seller.url)).rejects.toMatchObject({ code: "PAYMENT_PENDING", details: { paymentId } });
    expect(distinctHeaders(seller)).toBe(1);

    await world.jumpTo(error.details.deadline + 1);
    await expect(pay(seller.url)).rejects.toMatchObject({ code: "PAYMENT_REFUSED", details: { reason: "duplicate" } });
    expect(distinctHeaders(seller)).toBe(2);
  });

  it("is sent again for a repeated form, though each encoding has a boundary of its own", async () => {
    const seller = await scriptedSeller(world, { answers: [pending, served] });
    const pay = buyer.payingFetch({ resendDelays: [] });
    const upload = (text) => {
      const body = new FormData();
      body.set("file", new Blob([text]), "a.txt");
      return pay(seller.url, { method: "POST", body });
    };
    const { details } = await failureOf(upload("one"));
    expect(getPayment(await upload("two")).paymentId).not.toBe(details.paymentId);
    expect(getPayment(await upload("one")).paymentId).toBe(details.paymentId);
  });

  it("is sent again to where it went, though each request is redirected to a new address", async () => {
    const seller = await scriptedSeller(world, { answers: [pending, served] });
    let visits = 0;
    const url = await world.serve(({ url, headers }) => {
      const { pathname } = new URL(url);
      return pathname === "/" ? redirect(302, `/visit/${++visits}`)() : fetch(seller.url + pathname, { headers });
    });
    const pay = buyer.payingFetch({ resendDelays: [] });
    await expect(pay(url)).rejects.toMatchObject({ code: "PAYMENT_PENDING" });
    await pay(url);
    const paths = seller.paid.map(({ request }) => new URL(request.url).pathname);
    expect([distinctHeaders(seller), paths]).toEqual([1, ["/visit/1", "/visit/1"]]);
  });

  it("is sent again after its receipted response was cut off", async () => {
    const accepts = [offerOf(world, { extra: { receipt: true } })];
    const withReceipt = ({ ticket }) => {
      const hashes = { requestHash: zeroHash, responseHash: zeroHash, signature: "0x01" };
      const sale = { paymentId: getPaymentId(ticket), seller: PAYEE, token: ticket.token, amount: String(CENT) };
      return reply(200, { success: true, extra: { receipt: { ...sale, ...hashes } } });
    };
    const seller = await scriptedSeller(world, { accepts, answers: [withReceipt] });
    const cutOff = async (...request) => {
      const response = await fetch(...request);
      const body = new ReadableStream({ pull: (stream) => stream.error(new Error("reset")) });
      return response.ok ? new Response(body, response) : response;
    };
    const pay = buyer.payingFetch({ fetch: cutOff });
    await expect(pay(seller.url)).rejects.toMatchObject({ code: "RECEIPT_UNCHECKED" });
    await failureOf(pay(seller.url));
    expect([seller.paid.length, distinctHeaders(seller)]).toEqual([2, 1]);
  });

  it("is not called expired on the word of a node that lags behind", async () => {
    const { client, chain } = world.devnet;
    let stale;
    const request = ({ method, params }) =>
      client.request({
        method,
        params: stale && method === "eth_call" && params[1] === "latest" ? [params[0], stale] : params,
      });
    const agent = createWalletClient({ account: buyer.agent.account, chain, transport: custom({ request }) });
    const settleLate = async (seen) => {
      stale = await client.request({ method: "eth_blockNumber" });
      await redeem(seen);
      return world.jumpTo(seen.ticket.deadline + 1n).then(pending);
    };
    const seller = await scriptedSeller(world, { answers: [settleLate] });
    const options = { deployment: world.deployment, delegationHash: buyer.delegationHash, resendDelays: [] };
    await expect(createPayingFetch(agent, options)(seller.url)).rejects.toMatchObject({ code: "PAYMENT_UNDELIVERED" });
  });

  it.each([400, 500])("is undelivered when it settled and HTTP %i came without a word of that", async (status) => {
    const answers = [(seen) => redeem(seen).then(() => new Response("", { status }))];
    const seller = await scriptedSeller(world, { answers });
    await expect(buyer.payingFetch()(seller.url)).rejects.toMatchObject({ code: "PAYMENT_UNDELIVERED" });
  });

  it("is a plain abort when the caller gives up before it is sent", async () => {
    const caller = new AbortController();
    const seller = await scriptedSeller(world);
    const abortAfter = (...request) => fetch(...request).finally(() => caller.abort());
    const error = await failureOf(buyer.payingFetch({ fetch: abortAfter })(seller.url, { signal: caller.signal }));
    expect([error.name, seller.paid]).toEqual(["AbortError", []]);
  });

  it("stays pending when a copy meets an error, since the original may still settle", async () => {
    const seller = await scriptedSeller(world, { answers: [pending, () => new Response("", { status: 500 })] });
    await expect(buyer.payingFetch()(seller.url)).rejects.toMatchObject({ code: "PAYMENT_PENDING" });
  });

  it("is sent again after it settled unanswered, but not once the seller must have forgotten it", async () => {
    const seller = await scriptedSeller(world, { answers: [(seen) => redeem(seen).then(pending), pending, served] });
    const pay = buyer.payingFetch({ resendDelays: [] });
    await expect(pay(seller.url)).rejects.toMatchObject({ code: "PAYMENT_UNDELIVERED" });
    const { details } = await failureOf(pay(seller.url));
    expect(distinctHeaders(seller)).toBe(1);
    await world.jumpTo(details.deadline + 601);
    expect(getPayment(await pay(seller.url)).paymentId).not.toBe(details.paymentId);
  });

  it("is pending when the caller gives up waiting", async () => {
    const caller = new AbortController();
    const giveUp = () => {
      caller.abort();
      return pending();
    };
    const seller = await scriptedSeller(world, { answers: [giveUp] });
    const error = await failureOf(
      buyer.payingFetch({ resendDelays: [600_000] })(seller.url, { signal: caller.signal }),
    );
    expect([error.code, error.cause.name, seller.paid.length]).toEqual(["PAYMENT_PENDING", "AbortError", 1]);
  });

  it("is expired once a block has passed its deadline", async () => {
    const stall = ({ ticket }) => world.jumpTo(ticket.deadline + 1n).then(pending);
    const seller = await scriptedSeller(world, { answers: [stall, pending] });
    await expect(buyer.payingFetch()(seller.url)).rejects.toMatchObject({ code: "PAYMENT_EXPIRED" });
  });

  it("is undelivered when the seller takes it and claims to refuse", async () => {
    const seller = await scriptedSeller(world, { answers: [(seen) => redeem(seen).then(() => seen.ask("no"))] });
    await expect(buyer.payingFetch()(seller.url)).rejects.toMatchObject({ code: "PAYMENT_UNDELIVERED" });
  });

  it("has the chain's reason when the owner revoked meanwhile", async () => {
    const { owner, delegationHash, payingFetch } = await world.createAgent();
    const { deployment, sponsor } = world;
    const revoke = ({ ask }) =>
      revokeDelegations(owner, { deployment, sponsor, delegations: [delegationHash] }).then(() => ask("no"));
    const seller = await scriptedSeller(world, { answers: [revoke] });
    await expect(payingFetch()(seller.url)).rejects.toMatchObject({ code: "REVOKED_DELEGATION" });
  });

  it("returns the handler's own error, unsettled", async () => {
    const seller = await scriptedSeller(world, { answers: [() => new Response("bad city", { status: 400 })] });
    const response = await buyer.payingFetch()(seller.url);
    expect([response.status, getPayment(response).settlement, seller.paid.length]).toEqual([400, undefined, 1]);
  });
});

describe("redirects", () => {
  it("never carry the payment or credentials to another origin", async () => {
    const seen = [];
    const elsewhere = await world.serve(({ headers }) => {
      seen.push([headers.get("payment-signature"), headers.get("authorization")]);
      return new Response("download");
    });
    const seller = await scriptedSeller(world, { answers: [redirect(307, elsewhere)] });
    const response = await buyer.payingFetch()(seller.url, { headers: { authorization: "Bearer x" } });
    expect([await response.text(), seen]).toEqual(["download", [[null, null]]]);
  });

  it("carry it within the origin, but only until it is taken", async () => {
    const taken = () => reply(303, { success: true }, { headers: { location: "/goods" } });
    const seller = await scriptedSeller(world, { answers: [redirect(308, "/moved"), taken] });
    const response = await buyer.payingFetch()(seller.url, { method: "POST", body: "order" });
    expect(seller.paid.map(({ request, body }) => [new URL(request.url).pathname, body])).toEqual([
      ["/", "order"],
      ["/moved", "order"],
    ]);
    expect([response.url, getPayment(response).settlement.success]).toEqual([`${seller.url}/goods`, true]);
  });

  it("do not make the agent pay an origin that it did not name", async () => {
    const seller = await scriptedSeller(world);
    const url = await world.serve(redirect(302, seller.url));
    await expect(buyer.payingFetch()(url)).rejects.toMatchObject({ code: "PAYMENT_REDIRECTED" });
    expect(seller.paid).toEqual([]);
  });
});
