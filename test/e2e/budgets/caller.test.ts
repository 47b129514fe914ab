import { encodeContext, signBudget } from "@procura/sdk/delegation";
import { createIdentity, createIdentityVerifier, memoryIdentityStore, signingFetch } from "@procura/sdk/identity";
import { createPayingFetch, getPayment } from "@procura/sdk/payments";
import { deactivateAgent } from "@procura/sdk/registry";
import { createSellerScheme } from "@procura/sdk/seller";
import { listen } from "@procura/services/http";
import { USDC_DOMAIN } from "@procura/services/internal/devnet";
import { startSandbox } from "@procura/services/sandbox";
import { callerMiddleware } from "@procura/services/seller";
import { decodePaymentSignatureHeader, encodePaymentSignatureHeader } from "@x402/core/http";
import { HTTPFacilitatorClient, x402ResourceServer } from "@x402/core/server";
import { ExactEvmScheme } from "@x402/evm/exact/client";
import { wrapFetchWithPayment, x402Client } from "@x402/fetch";
import { Hono } from "hono";
import { erc20Abi } from "viem";
import { afterAll, beforeEach, describe, expect, it, vi } from "vitest";
import { castOn, usdc } from "./support.js";

const sandbox = await startSandbox();
const { client, deployment, seller } = sandbox;
const { registry, newOwner, newAgent, grant } = castOn(sandbox);
const [owner, patron] = [await newOwner(), await newOwner()];
const agent = await newAgent(owner, { capabilities: ["search.web"] });
const [ownBudget, patronsBudget] = [await grant(owner, agent.wallet), await grant(patron, agent.wallet)];
const identity = await createIdentity(owner.account, { agent: "scout" });

const scheme = createSellerScheme({ deployment, token: { ...sandbox.usdc, ...USDC_DOMAIN } });
const facilitator = new HTTPFacilitatorClient({ url: sandbox.facilitatorUrl });
const verify = vi.spyOn(facilitator, "verify");
const settings = {
  client,
  deployment,
  server: new x402ResourceServer(facilitator).register(scheme.network, scheme),
  route: { accepts: scheme.accepts({ price: "$0.10", payTo: seller.address }) },
  verifier: createIdentityVerifier({ store: memoryIdentityStore() }),
  origin: () => api.url,
};
const plain = { accepts: scheme.accepts({ price: "$0.10", payTo: seller.address, methods: ["eip3009"] }) };
const handler = vi.fn(async (context) => context.json({ body: await context.req.text() }));
const callerSeen = () => handler.mock.lastCall[0].var.caller;
const api = await listen(
  new Hono()
    .all("/strict", callerMiddleware({ ...settings, sameOwner: true }), handler)
    .all("/plain", callerMiddleware({ ...settings, route: plain, sameOwner: true }), handler)
    .all("/open", callerMiddleware(settings), handler),
);
afterAll(() => api.close().then(sandbox.stop));
beforeEach(() => void vi.clearAllMocks());

const earned = () =>
  client.readContract({ ...sandbox.usdc, abi: erc20Abi, functionName: "balanceOf", args: [seller.address] });
const buyer = (delegationHash, send = signingFetch({ identity })) =>
  createPayingFetch(agent.wallet, { deployment, delegationHash, fetch: send });

/** A signing `fetch` that changes the payment's payload. */
const altering = (changes) => (input, init) => {
  const request = new Request(input, init);
  const header = request.headers.get("payment-signature");
  if (header !== null) {
    const payment = decodePaymentSignatureHeader(header);
    Object.assign(payment.payload, changes);
    request.headers.set("payment-signature", encodePaymentSignatureHeader(payment));
  }
  return signingFetch({ identity })(request);
};

async function refusalOf(wallet, name) {
  const response = await signingFetch({ identity: await createIdentity(wallet.account, { agent: name }) })(
    `${api.url}/open`,
  );
  return response.headers.get("procura-error") ?? response.status;
}

describe("callerMiddleware", () => {
  it("gives the handler the agent, its payment and the request's body", async () => {
    const before = await earned();
    const response = await buyer(ownBudget)(`${api.url}/strict`, { method: "POST", body: "owls" });
    expect(await response.json()).toEqual({ body: "owls" });
    const { paymentId } = getPayment(response);
    expect(callerSeen()).toMatchObject({
      agent: { did: agent.did, name: "scout", coldAddress: owner.address, capabilities: ["search.web"] },
      payment: {
        paymentId,
        payer: owner.address,
        payee: seller.address,
        token: sandbox.usdc.address,
        amount: usdc(0.1),
      },
    });
    expect((await earned()) - before).toBe(usdc(0.1));
  });

  it("keeps simultaneous callers apart, and takes another's money unless told not to", async () => {
    const responses = await Promise.all([ownBudget, patronsBudget].map((hash) => buyer(hash)(`${api.url}/open`)));
    const seen = handler.mock.calls.map(
      ([
        {
          var: { caller },
        },
      ]) => [caller.payment.paymentId, caller.payment.payer],
    );
    const [own, other] = responses.map((response) => getPayment(response).paymentId);
    expect(Object.fromEntries(seen)).toEqual({ [own]: owner.address, [other]: patron.address });
  });

  it("refuses another owner's money before the facilitator hears of it, whomever the payload names", async () => {
    const claimOwner = altering({ delegator: owner.address });
    for (const send of [undefined, claimOwner]) {
      await expect(buyer(patronsBudget, send)(`${api.url}/strict`)).rejects.toThrow(/payer_not_owner/);
    }
    expect([verify.mock.calls.length, handler.mock.calls.length]).toEqual([0, 0]);
  });

  it("judges a chain of delegations by the account at its root", async () => {
    async function payFrom(wallet) {
      const terms = { token: sandbox.usdc.address, dailyCap: usdc(1), expiresAt: "never" };
      const { delegation } = await signBudget(wallet, { deployment, agent: agent.wallet.address, ...terms });
      const grant = { context: encodeContext([delegation]), delegationManager: deployment.contracts.WalletDelegate };
      return createPayingFetch(agent.wallet, { deployment, grant, fetch: signingFetch({ identity }) })(
        `${api.url}/strict`,
      );
    }
    await expect(payFrom(patron)).rejects.toThrow(/payer_not_owner/);
    expect([(await payFrom(owner)).status, callerSeen().payment.payer]).toEqual([200, owner.address]);
  });

  it("judges a plain EIP-3009 payment by its signer", async () => {
    const payAs = ({ account }) => {
      const stock = new x402Client().register(scheme.network, new ExactEvmScheme(account)).setSpendControls(false);
      return wrapFetchWithPayment(signingFetch({ identity }), stock)(`${api.url}/plain`);
    };
    expect([(await payAs(patron)).status, (await payAs(owner)).status]).toEqual([402, 200]);
    expect([handler.mock.calls.length, callerSeen().payment.payer]).toEqual([1, owner.address]);
  });

  it("refuses when the facilitator names another payer", async () => {
    verify.mockResolvedValueOnce({ isValid: true, payer: patron.address });
    await expect(buyer(ownBudget)(`${api.url}/strict`)).rejects.toThrow(/invalid_payload/);
    expect(handler).not.toHaveBeenCalled();
  });

  it("believes no payer behind a manager that it does not know, even if the facilitator would", async () => {
    const renameManager = altering({ delegationManager: patron.address });
    await expect(buyer(ownBudget, renameManager)(`${api.url}/strict`)).rejects.toThrow(/invalid_payload/);
    expect([verify.mock.calls.length, handler.mock.calls.length]).toEqual([0, 0]);
  });

  it("asks only an active, registered agent to pay", async () => {
    expect((await fetch(`${api.url}/open`)).status).toBe(401);
    const [first, second] = [await newAgent(owner, { name: "twin" }), await newAgent(owner, { name: "twin" })];
    expect([await refusalOf(owner, "twin"), await refusalOf(owner, first.did)]).toEqual(["AGENT_AMBIGUOUS", 402]);
    expect([await refusalOf(patron, "scout"), await refusalOf(patron, agent.did)]).toEqual(
      Array(2).fill("AGENT_NOT_FOUND"),
    );
    await deactivateAgent(owner, { registry, did: second.did });
    expect([await refusalOf(owner, second.did), await refusalOf(owner, "twin")]).toEqual(["AGENT_INACTIVE", 402]);
    expect(handler).not.toHaveBeenCalled();
  });
});
