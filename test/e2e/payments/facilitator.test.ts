// The facilitator among unmodified x402 and MetaMask packages.
import { createx402DelegationProvider } from "@metamask/smart-accounts-kit/experimental";
import { x402Erc7710Client, x402ExactEvmErc7710ServerScheme } from "@metamask/x402";
import { ANY_DELEGATE, encodeCaveat, encodeContext, signDelegation } from "@procura/sdk/delegation";
import { encodeRedemption, transferCall } from "@procura/sdk/internal";
import { startFacilitator } from "@procura/services/facilitator";
import { USDC_DOMAIN } from "@procura/services/internal/devnet";
import { HTTPFacilitatorClient, x402ResourceServer } from "@x402/core/server";
import { ExactEvmScheme as StockBuyer } from "@x402/evm/exact/client";
import { ExactEvmScheme as StockSeller } from "@x402/evm/exact/server";
import { decodePaymentResponseHeader, wrapFetchWithPayment, x402Client } from "@x402/fetch";
import { paymentMiddleware } from "@x402/hono";
import { Hono } from "hono";
import { parseEther } from "viem";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { deployMetaMask } from "./metamask";
import { CENT, useWorld } from "./world";

const world = useWorld();
let metamask;
let facilitator;
let idleManager;
let network;

beforeAll(async () => {
  const { devnet, deployment } = world;
  network = `eip155:${devnet.chainId}`;
  // The stock buyers date their payments by the system's clock, which must agree with the chain's.
  vi.useFakeTimers({ toFake: ["Date"], now: (await world.now()) * 1000, shouldAdvanceTime: true });
  metamask = await deployMetaMask(world);
  idleManager = (await devnet.createWallet()).address;
  await devnet.control.setCode({ address: idleManager, bytecode: "0x00" });
  const { account } = await devnet.createWallet({ eth: parseEther("10") });
  const settings = { managers: [metamask.environment.DelegationManager, idleManager], pollIntervalMs: 25 };
  facilitator = await startFacilitator({
    rpcUrl: devnet.rpcUrl,
    deployment,
    account,
    database: ":memory:",
    ...settings,
  });
  world.onEnd(facilitator.close);
});
afterAll(() => vi.useRealTimers());

const times = (count, make) => Promise.all(Array.from({ length: count }, make));
const client = () => new HTTPFacilitatorClient({ url: facilitator.url });

async function startSeller(scheme, extra = {}) {
  const seller = { ...(await world.devnet.createWallet()), served: 0 };
  const price = { asset: world.devnet.usdc.address, amount: String(CENT), extra: USDC_DOMAIN };
  const accepts = { scheme: "exact", network, payTo: seller.address, price, extra, maxTimeoutSeconds: 600 };
  const app = new Hono();
  app.use(paymentMiddleware({ "GET /": { accepts } }, new x402ResourceServer(client()).register(network, scheme)));
  app.get("/", (context) => context.text(`delivery ${++seller.served}`));
  return Object.assign(seller, { url: await world.serve(app.fetch) });
}

function buyerOf(scheme, send = fetch) {
  return wrapFetchWithPayment(
    send,
    x402Client.fromConfig({ schemes: [{ network, client: scheme }], spendControls: false }),
  );
}

const settlementOf = (response) => decodePaymentResponseHeader(response.headers.get("payment-response"));

describe("the stock client and middleware, with EIP-3009", () => {
  it("buy one delivery with one header, though it is sent five times at once", async () => {
    const [seller, payer] = [
      await startSeller(new StockSeller()),
      await world.devnet.createWallet({ usdc: 10n * CENT }),
    ];
    let responses;
    const fiveTimes = async (request) => {
      if (!request.headers.has("payment-signature")) return fetch(request);
      responses = await times(5, () => fetch(request.clone()));
      return responses.find(({ ok }) => ok);
    };
    const response = await buyerOf(new StockBuyer(payer.account), fiveTimes)(seller.url);
    expect(settlementOf(response)).toMatchObject({ success: true, payer: payer.address });
    expect(responses.map(({ status }) => status).sort()).toEqual([200, 402, 402, 402, 402]);
    expect([seller.served, await world.balanceOf(seller)]).toEqual([1, CENT]);
  });

  it("are served five times in twenty from a balance for five", async () => {
    const [seller, payer] = [
      await startSeller(new StockSeller()),
      await world.devnet.createWallet({ usdc: 5n * CENT }),
    ];
    const responses = await times(20, () => buyerOf(new StockBuyer(payer.account))(seller.url));
    expect([responses.filter(({ ok }) => ok).length, seller.served, await world.balanceOf(seller)]).toEqual([
      5,
      5,
      5n * CENT,
    ]);
  });

  it("may have 40 payments open from an account whose code judges its signatures", async () => {
    const [{ owner }, payee] = [await world.createAgent(), await world.devnet.createWallet()];
    const requirements = { ...offerTo(payee), extra: USDC_DOMAIN };
    const replies = await times(41, async () => {
      const { payload } = await new StockBuyer(owner.account).createPaymentPayload(2, requirements);
      return client().verify({ x402Version: 2, accepted: requirements, payload }, requirements);
    });
    expect(replies.filter(({ isValid }) => !isValid)).toMatchObject([{ invalidReason: "too_many_pending" }]);
  });

  it("get the specification's code for a forged or expired authorization", async () => {
    const [payer, payee] = [await world.devnet.createWallet({ usdc: CENT }), await world.devnet.createWallet()];
    const reason = async (maxTimeoutSeconds, edit = {}) => {
      const requirements = { ...offerTo(payee), maxTimeoutSeconds, extra: USDC_DOMAIN };
      const { payload } = await new StockBuyer(payer.account).createPaymentPayload(2, requirements);
      Object.assign(payload.authorization, edit);
      return (await client().verify({ x402Version: 2, accepted: requirements, payload }, requirements)).invalidReason;
    };
    expect(await reason(600, { validAfter: "1" })).toBe("invalid_exact_evm_payload_signature");
    expect(await reason(-600)).toBe("invalid_exact_evm_payload_authorization_valid_before");
    expect(await reason(600)).toBeUndefined();
  });
});

describe("MetaMask's buyer and seller", () => {
  const metaMaskBuyer = ({ agent, grant }) => {
    const config = {
      account: agent.account,
      environment: metamask.environment,
      parentPermissionContext: grant.context,
    };
    return new x402Erc7710Client({ delegationProvider: createx402DelegationProvider(config) });
  };
  const metaMaskSeller = () => {
    const scheme = new x402ExactEvmErc7710ServerScheme();
    // @metamask/x402 0.2 is older than this table, without which @x402/core 2.29 refuses the route.
    scheme.paymentFlows = { ...scheme.paymentFlows, erc7710: scheme.paymentFlows.eip3009 };
    return startSeller(scheme, { assetTransferMethod: "erc7710" });
  };

  it("are served five times in twenty from a wallet's grant for five", async () => {
    const [seller, payer] = [await metaMaskSeller(), await metamask.createGrant()];
    const served = (await times(20, () => buyerOf(metaMaskBuyer(payer))(seller.url))).filter(({ ok }) => ok);
    expect(served.map(settlementOf)).toMatchObject(Array(5).fill({ success: true, payer: payer.owner.address }));
    expect([seller.served, await world.balanceOf(seller)]).toEqual([5, 5n * CENT]);
  });
});

function offerTo({ address: payTo }) {
  const extra = { assetTransferMethod: "erc7710" };
  return {
    scheme: "exact",
    network,
    asset: world.devnet.usdc.address,
    amount: String(CENT),
    payTo,
    maxTimeoutSeconds: 600,
    extra,
  };
}

describe("a chain of delegations", () => {
  /** A delegation that anyone may redeem, again and again, below an agent's budget of 0.02. */
  async function reusableContext(manager = world.deployment.contracts.WalletDelegate) {
    const { deployment, devnet } = world;
    const [payer, payee] = [
      await world.createAgent({ dailyCap: 2n * CENT, perPaymentCap: CENT }),
      await devnet.createWallet(),
    ];
    const caveats = [encodeCaveat(deployment, { type: "allowedRecipients", recipients: [payee.address] })];
    const sign = async () => {
      const leaf = await signDelegation(payer.agent, {
        deployment,
        delegate: ANY_DELEGATE,
        parent: payer.delegationHash,
        caveats,
      });
      const payload = {
        delegationManager: manager,
        permissionContext: encodeContext([leaf, payer.delegation]),
        delegator: payee.address,
      };
      return [{ x402Version: 2, accepted: offerTo(payee), payload }, offerTo(payee)];
    };
    return { payer, payee, sign };
  }

  it("pays once though the manager would allow more, from the root's delegator, within the shared budget", async () => {
    const { payer, payee, sign } = await reusableContext();
    const [first, second, third] = await times(3, sign);
    const replies = [await client().settle(...first), await client().settle(...first)];
    expect(replies).toEqual(Array(2).fill({ ...replies[0], success: true, payer: payer.owner.address }));
    expect(await client().verify(...first)).toMatchObject({ isValid: false });
    expect(await client().verify(...second)).toMatchObject({ isValid: true });
    expect(await client().verify(...third)).toMatchObject({ invalidReason: "insufficient_funds" });
    expect(await world.balanceOf(payee)).toBe(CENT);
  });

  it.each([
    ["the same call", ""],
    ["a call of its own", "00"],
  ])("that a third party redeems by %s is not redeemed again", async (_, suffix) => {
    const { payee, sign } = await reusableContext();
    const payment = await sign();
    await client().verify(...payment);
    const { delegationManager: to, permissionContext } = payment[0].payload;
    const transfer = transferCall({ token: world.devnet.usdc.address, payee: payee.address, amount: CENT });
    const hash = await world.sponsor.sendTransaction({
      to,
      data: encodeRedemption(permissionContext, [transfer]) + suffix,
    });
    await world.devnet.client.waitForTransactionReceipt({ hash });
    expect(await client().settle(...payment)).toMatchObject({ success: true, transaction: hash });
    expect(await world.balanceOf(payee)).toBe(CENT);
  });

  it("is refused if its manager is not listed, or is listed and moves nothing", async () => {
    const withoutCode = await reusableContext((await world.devnet.createWallet()).address);
    expect(await client().verify(...(await withoutCode.sign()))).toMatchObject({
      invalidReason: "manager_not_allowed",
    });
    const idle = await reusableContext(idleManager);
    expect(await client().verify(...(await idle.sign()))).toMatchObject({
      isValid: false,
      extra: { code: "TRANSFER_MISSING" },
    });
    expect(await client().settle(...(await idle.sign()))).toMatchObject({ success: false, transaction: "" });
  });
});
