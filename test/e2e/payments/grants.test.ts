import { getSmartAccountsEnvironment } from "@metamask/smart-accounts-kit";
import { decodeCaveat, decodeContext, encodeContext, hashDelegation, signDelegation } from "@procura/sdk/delegation";
import { encodeRedemption, transferCall } from "@procura/sdk/internal";
import { createPayingFetch, getPayment } from "@procura/sdk/payments";
import { beforeAll, describe, expect, it } from "vitest";
import { METAMASK } from "../../../packages/sdk/src/delegation/metamask";
import { deployMetaMask } from "./metamask";
import { offerOf, PAYEE, pending, STRANGER, scriptedSeller } from "./scripted-seller";
import { CENT, DAY, failureOf, useWorld } from "./world";

const world = useWorld();
let metaMask;
beforeAll(async () => {
  metaMask = await deployMetaMask(world);
});

/** A second delegation with the budget's caveats, which is signed and never set up. */
async function createSignedGrant() {
  const { deployment } = world;
  const { owner, agent, delegation } = await world.createAgent({ dailyCap: 5n * CENT, perPaymentCap: 5n * CENT });
  const signed = await signDelegation(owner, { deployment, delegate: agent.address, caveats: delegation.caveats });
  const grant = { context: encodeContext([signed]), delegationManager: deployment.contracts.WalletDelegate };
  return { owner, agent, grant };
}

function payingFetch({ agent, grant }, options = {}) {
  const { deployment } = world;
  return createPayingFetch(agent, { deployment, grant, metaMask: metaMask.environment, resendDelays: [], ...options });
}

function redemption({ payment, context }, changes = {}) {
  const transfer = transferCall({ token: world.devnet.usdc.address, payee: PAYEE, amount: CENT, ...changes });
  return { to: payment.payload.delegationManager, data: encodeRedemption(context, [transfer]) };
}

const works = (transaction, account = world.sponsor.address) =>
  world.devnet.client.call({ ...transaction, account }).then(
    () => true,
    () => false,
  );

async function redeem(seen) {
  await world.devnet.client.waitForTransactionReceipt({ hash: await world.sponsor.sendTransaction(redemption(seen)) });
}

const nextMidnight = async () => (Math.floor((await world.now()) / DAY) + 1) * DAY;

describe.each([
  ["MetaMask's manager", () => metaMask.createGrant()],
  ["our manager, signed only", createSignedGrant],
])("a grant of %s", (_, createGrant) => {
  it("signs a sub-delegation that pays this payee this amount, once", async () => {
    const buyer = await createGrant();
    const seller = await scriptedSeller(world);
    const payment = getPayment(await payingFetch(buyer)(seller.url));
    const [seen] = seller.paid;
    expect(payment.paymentId).toBe(hashDelegation(decodeContext(seen.context)[0]));

    expect(await works(redemption(seen, { payee: STRANGER }))).toBe(false);
    expect(await works(redemption(seen, { amount: CENT + 1n }))).toBe(false);
    await redeem(seen);
    expect(await world.balanceOf(buyer.owner)).toBe(999n * CENT);
    expect(await works(redemption(seen))).toBe(false);
    expect(await works(redemption(seen, { amount: 1n }))).toBe(false);
  });

  it("works for the named facilitator only, and until the deadline only", async () => {
    const accepts = [offerOf(world, { extra: { facilitatorAddresses: [world.sponsor.address] } })];
    const seller = await scriptedSeller(world, { accepts });
    const { deadline } = getPayment(await payingFetch(await createGrant())(seller.url));
    const transaction = redemption(seller.paid[0]);
    await world.jumpTo(deadline);
    expect([await works(transaction), await works(transaction, STRANGER)]).toEqual([true, false]);
    await world.jumpTo(deadline + 1);
    expect(await works(transaction)).toBe(false);
  });

  it("takes its ceiling from the grant, and releases nothing beyond what is left", async () => {
    const pay = payingFetch(await createGrant());
    const sellerOf = (amount) => scriptedSeller(world, { accepts: [offerOf(world, { amount: String(amount) })] });
    await expect(pay((await sellerOf(6n * CENT)).url)).rejects.toMatchObject({ code: "PRICE_ABOVE_CEILING" });

    const [cheap, dear] = [await sellerOf(CENT), await sellerOf(5n * CENT)];
    await pay(cheap.url);
    await redeem(cheap.paid[0]);
    expect((await failureOf(pay(dear.url))).message).toMatch(/daily limit reached|transfer-amount-exceeded/);
    expect(dear.paid).toEqual([]);
  });

  it("learns from the chain whether an unanswered payment settled", async () => {
    const seller = await scriptedSeller(world, { answers: [pending, (seen) => redeem(seen).then(pending)] });
    const pay = payingFetch(await createGrant());
    await expect(pay(seller.url)).rejects.toMatchObject({ code: "PAYMENT_PENDING" });
    await expect(pay(seller.url)).rejects.toMatchObject({ code: "PAYMENT_UNDELIVERED" });
  });
});

describe("under our manager", () => {
  it("a grant that is set up pays with tickets", async () => {
    const { agent, delegation, delegationHash } = await world.createAgent();
    const grant = {
      context: encodeContext([delegation]),
      delegationManager: world.deployment.contracts.WalletDelegate,
    };
    const seller = await scriptedSeller(world);
    await payingFetch({ agent, grant })(seller.url);
    expect(seller.paid[0].ticket.delegationHash).toBe(delegationHash);
  });

  it("a sub-delegation ends before its limit would reset at midnight", async () => {
    const pay = payingFetch(await createSignedGrant());
    const seller = await scriptedSeller(world);
    const midnight = await nextMidnight();
    await world.jumpTo(midnight - 50);
    expect(getPayment(await pay(seller.url)).deadline).toBe(midnight - 1);
    await redeem(seller.paid[0]);
    await world.jumpTo(midnight);
    expect(await works(redemption(seller.paid[0]))).toBe(false);
  });

  it("a payment in the last seconds of a day waits for the next", async () => {
    const pay = payingFetch(await createSignedGrant());
    const seller = await scriptedSeller(world);
    const midnight = await nextMidnight();
    await world.jumpTo(midnight - 2);
    await pay(seller.url);
    const rules = decodeContext(seller.paid[0].context)[0].caveats.map((it) => decodeCaveat(world.deployment, it));
    const window = rules.find(({ type }) => type === "timeWindow");
    expect(window.notBefore).toBe(midnight);
    expect(window.notAfter).toBeGreaterThanOrEqual(midnight + 60);
  });
});

it("refuses by name a grant that it cannot use", async () => {
  const buyer = await metaMask.createGrant();
  const { url } = await scriptedSeller(world);
  const codeOf = async (changes, options) =>
    (await failureOf(payingFetch({ ...buyer, grant: { ...buyer.grant, ...changes } }, options)(url))).code;
  expect(await codeOf({ delegationManager: STRANGER })).toBe("MANAGER_NOT_TRUSTED");
  expect(await codeOf({ delegationManager: METAMASK.DelegationManager }, { metaMask: undefined })).toBe("NOT_DEPLOYED");
  expect(await codeOf({ chainId: "0x1" })).toBe("CHAIN_MISMATCH");
  expect(await codeOf({ context: "0x1234" })).toBe("MALFORMED_CONTEXT");
  expect(await codeOf({ context: encodeContext([]) })).toBe("MALFORMED_CONTEXT");
  expect(await codeOf({ permission: undefined })).toBe("TOKEN_REQUIRED");
  expect(await codeOf({ permission: undefined }, { token: world.devnet.usdc.address })).toBe("CEILING_REQUIRED");
  await expect(payingFetch({ ...buyer, agent: buyer.owner })(url)).rejects.toMatchObject({ code: "NOT_DELEGATE" });
});

it.each([8453, 84532, 11155111])("has the addresses that MetaMask's kit has for chain %i", (chainId) => {
  expect(getSmartAccountsEnvironment(chainId)).toMatchObject(METAMASK);
});
