import { escrowVaultAbi, intentReceiptHubAbi } from "@procura/sdk/abis";
import {
  escrowActionTypedData,
  hashEscrowTerms,
  identifyPayment,
  receiptTypedData,
  toVaultTerms,
} from "@procura/sdk/internal";
import { ExactEvmScheme } from "@x402/evm/exact/client";
import { getAbiItem, keccak256, toFunctionSelector, zeroAddress, zeroHash } from "viem";
import { describe, expect, it, onTestFinished } from "vitest";
import { USDC_DOMAIN } from "../../src/internal/devnet/index.js";
import { describeDatabases } from "../support/databases.js";
import {
  balanceOf,
  bodyOf,
  chainTime,
  createPayer,
  devnet,
  eventually,
  mined,
  PRICE,
  pay,
  proxyNode,
  redeem,
  requirementsFor,
  sentBy,
  skipTime,
  start,
  TWO_FACED_SIGNER,
  times,
  twoFaced,
  useDevnet,
} from "./support.js";

useDevnet();

async function withReceipt(payment, signer) {
  const hashes = { requestHash: keccak256("0x01"), responseHash: keccak256("0x02") };
  const statement = { paymentId: payment.id, token: devnet.usdc.address, amount: PRICE, ...hashes };
  const body = structuredClone(payment.body);
  body.paymentPayload.payload.receipt = {
    ...hashes,
    signature: await signer.signTypedData(receiptTypedData(devnet.deployment, statement)),
  };
  return { ...payment, body };
}

async function receiptSeller({ id }) {
  const hub = { address: devnet.deployment.contracts.IntentReceiptHub, abi: intentReceiptHubAbi };
  return (await devnet.client.readContract({ ...hub, functionName: "receipts", args: [id] }))[0];
}

async function payIntoEscrow(payer, seller) {
  const vault = devnet.deployment.contracts.EscrowVault;
  const terms = {
    resource: zeroHash,
    deadline: (await chainTime()) + 2_000,
    challengeWindow: 100,
    arbiter: zeroAddress,
  };
  const payment = await pay(payer, { payee: seller.address, redeemer: vault, resource: hashEscrowTerms(terms) });
  payment.body.paymentRequirements.extra.escrow = {
    vault,
    deliverySeconds: 60,
    challengeWindow: 100,
    arbiter: zeroAddress,
  };
  payment.body.paymentPayload.payload.escrow = terms;
  return { ...payment, terms };
}

async function act(facilitator, { id }, action, actor) {
  const signature = await actor.signTypedData(escrowActionTypedData(devnet.deployment, id, action));
  const response = await facilitator.request(`/escrows/${id}/actions`, { action, actor: actor.address, signature });
  return { status: response.status, ...(await response.json()) };
}

const setUp = () => Promise.all([start(), createPayer(), devnet.createWallet()]);

describe("a receipt", () => {
  it("is posted with its payment; a bad one is refused and costs the seller nothing", async () => {
    const [facilitator, payer, seller] = await setUp();
    const payment = await pay(payer, { payee: seller.address });
    await facilitator.verify(payment);
    expect(await facilitator.settle(await withReceipt(payment, payer.agent))).toMatchObject({
      errorReason: "invalid_receipt_signature",
    });
    expect(await facilitator.settle(await withReceipt(payment, seller))).toMatchObject({ success: true });
    expect([await receiptSeller(payment), await balanceOf(seller.address)]).toEqual([seller.address, PRICE]);
  });

  it("is posted with an EIP-3009 payment too, here from an account that signs by ERC-1271", async () => {
    const [facilitator, { owner }, seller] = await setUp();
    const token = devnet.usdc.address;
    const requirements = requirementsFor({ token, payee: seller.address, amount: PRICE }, USDC_DOMAIN);
    const lasting = { ...requirements, maxTimeoutSeconds: 1_000_000 };
    const { payload } = await new ExactEvmScheme(owner.account).createPaymentPayload(2, lasting);
    const payment = { id: identifyPayment(payload, token), body: bodyOf(requirements, payload) };
    expect(await facilitator.verify(payment)).toMatchObject({ isValid: true, extra: { paymentId: payment.id } });
    expect(await facilitator.settle(await withReceipt(payment, seller))).toMatchObject({ success: true });
    expect([await receiptSeller(payment), await balanceOf(seller.address)]).toEqual([seller.address, PRICE]);
  });

  it("is left out when a third party was first, and the seller is paid all the same", async () => {
    const [facilitator, payer, seller] = await setUp();
    const payment = await pay(payer, { payee: seller.address });
    await facilitator.verify(payment);
    await redeem(payment);
    expect(await facilitator.settle(await withReceipt(payment, seller))).toMatchObject({ success: true });
    expect(await receiptSeller(payment)).toBe(zeroAddress);
  });
});

describe("a payee that signs by ERC-1271", () => {
  async function contractPayee(signer) {
    const { address } = await devnet.createWallet();
    const become = (bytecode) => devnet.control.setCode({ address, bytecode });
    await become(TWO_FACED_SIGNER);
    return { address, become, signTypedData: signer.signTypedData };
  }

  it("is told of a settlement again after it has disowned its receipt", async () => {
    const [facilitator, payer, signer] = await setUp();
    const payee = await contractPayee(signer);
    await payee.become(TWO_FACED_SIGNER.replace("0x3a", "0x5f"));
    const payment = await withReceipt(await pay(payer, { payee: payee.address }), payee);
    const first = await facilitator.settle(payment);
    await payee.become("0x00");
    expect(await facilitator.settle(payment)).toEqual({ ...first, success: true });
  });

  it("cannot shut a buyer out of other shops by failing on chain", async () => {
    const [facilitator, payer, signer] = await setUp();
    const payee = await contractPayee(signer);
    const [first, second] = await times(2, () => pay(payer, { payee: payee.address }));
    expect(await facilitator.settle(await withReceipt(first, payee))).toMatchObject({ success: false });
    expect(await facilitator.verify(second)).toMatchObject({ invalidReason: "payer_cooling_down" });
    expect(await facilitator.verify(await pay(payer))).toMatchObject({ isValid: true });
  });

  it("gets two transactions for an action that fails on chain, however often it asks", async () => {
    const [facilitator, payer, signer] = await setUp();
    const payee = await contractPayee(signer);
    const payment = await payIntoEscrow(payer, payee);
    await facilitator.settle(payment);
    const codes = [];
    for (let count = 0; count < 3; count++) codes.push((await act(facilitator, payment, "refund", payee)).error.code);
    expect(codes).toEqual(["TRANSACTION_FAILED", "ATTEMPTS_USED_UP", "ATTEMPTS_USED_UP"]);
    expect(await sentBy(facilitator)).toBe(1 + 2);
  });
});

describeDatabases("an escrow whose receipt is posted while its due time is being read", (databases) => {
  it("is paid out by the receipt's window all the same", async () => {
    const [proxy, payer, seller] = [await proxyNode(), await createPayer(), await devnet.createWallet()];
    const facilitator = await start({ rpcUrl: proxy.url, database: await databases.location() });
    const getDefault = toFunctionSelector(getAbiItem({ abi: escrowVaultAbi, name: "getDefault" }));
    let [transactions, isReading] = [0, false];
    const payment = await withReceipt(await payIntoEscrow(payer, seller), seller);
    proxy.intercept = async ({ method, params }) => {
      if (method === "eth_sendRawTransaction" && ++transactions === 2) await eventually(() => isReading).toBe(true);
      if (!JSON.stringify(params ?? []).includes(getDefault)) return;
      isReading = true;
      await settled;
    };
    const settled = facilitator.settle(payment);
    await settled;
    expect(await receiptSeller(payment)).toBe(seller.address);
    await skipTime(200);
    await eventually(() => balanceOf(seller.address)).toBe(PRICE);
  });
});

describe("an escrow", () => {
  it("whose token fails only on chain gets two attempts at its payout, and no more at later checks", async () => {
    const [facilitator, payer, seller] = await setUp();
    const [hostile, later] = await times(2, () => payIntoEscrow(payer, seller));
    await Promise.all([facilitator.settle(await withReceipt(hostile, seller)), facilitator.settle(later)]);
    const before = await sentBy(facilitator);
    const token = { address: devnet.usdc.address, bytecode: await devnet.client.getCode(devnet.usdc) };
    onTestFinished(() => devnet.control.setCode(token));
    await devnet.control.setCode({ ...token, bytecode: twoFaced("00000001", "00") });
    const failures = () => facilitator.logs.filter(({ msg }) => msg === "job failed").length;
    await skipTime(200);
    await eventually(failures).toBe(1);
    // Both are checked now, so the second one's failure shows that the first was passed over.
    await skipTime(2_000);
    await eventually(failures).toBeGreaterThan(1);
    expect(await sentBy(facilitator)).toBe(before + 2 + 2);
  });

  it("is finalized when due: to the seller after a receipt, back to the owner without one", async () => {
    const [facilitator, payer, seller] = await setUp();
    const [delivered, undelivered] = await times(2, () => payIntoEscrow(payer, seller));
    expect(await facilitator.settle(await withReceipt(delivered, seller))).toMatchObject({ success: true });
    expect(await facilitator.settle(undelivered)).toMatchObject({ success: true });
    expect([await receiptSeller(delivered), await balanceOf(seller.address)]).toEqual([seller.address, 0n]);
    const early = await facilitator.json(`/escrows/${delivered.id}/actions`, { action: "finalize" });
    expect(early.error.code).toBe("ESCROW_NOT_DUE");

    await skipTime(200);
    await eventually(() => balanceOf(seller.address)).toBe(PRICE);
    expect(await balanceOf(payer.owner.address)).toBe(998n * PRICE);
    await skipTime(2_000);
    await eventually(() => balanceOf(payer.owner.address)).toBe(999n * PRICE);
  });

  it("takes signed actions from its parties only, and each once", async () => {
    const [facilitator, payer, seller] = await setUp();
    const [confirmed, disputed] = await times(2, () => payIntoEscrow(payer, seller));
    await Promise.all([facilitator.settle(confirmed), facilitator.settle(await withReceipt(disputed, seller))]);
    expect(await act(facilitator, confirmed, "confirm", seller)).toMatchObject({
      status: 403,
      error: { code: "NOT_ESCROW_PARTY", message: expect.stringMatching(/^\w+ is for the /) },
    });
    const replies = await times(2, () => act(facilitator, confirmed, "confirm", payer.agent));
    expect(replies).toEqual(Array(2).fill({ status: 200, transaction: replies[0].transaction }));
    expect(await act(facilitator, disputed, "challenge", payer.owner)).toMatchObject({ status: 200 });
    expect(await act(facilitator, disputed, "refund", seller)).toMatchObject({ status: 200 });
    expect([await balanceOf(seller.address), await balanceOf(payer.owner.address)]).toEqual([PRICE, 999n * PRICE]);
  });

  it("is not served if it was opened elsewhere, until its seller settles it here", async () => {
    const [facilitator, payer, seller] = await setUp();
    const payment = await payIntoEscrow(payer, seller);
    const vault = { address: devnet.deployment.contracts.EscrowVault, abi: escrowVaultAbi };
    const args = [payer.delegationHash, payment.ticket, toVaultTerms(payment.terms)];
    await mined(devnet.administrator.writeContract({ ...vault, functionName: "open", args }));
    expect(await act(facilitator, payment, "confirm", payer.agent)).toMatchObject({
      error: { code: "UNKNOWN_ESCROW" },
    });
    expect(await facilitator.settle(await withReceipt(payment, seller))).toMatchObject({ success: true });
    expect(await receiptSeller(payment)).toBe(seller.address);
  });

  it("is no payment to a seller who did not offer it, and a plain ticket is none to one who did", async () => {
    const [facilitator, payer, seller] = await setUp();
    const [held, plain] = [await payIntoEscrow(payer, seller), await pay(payer)];
    const [heldOffer, plainOffer] = [held, plain].map(({ body }) => body.paymentRequirements);
    [heldOffer.extra, plainOffer.extra] = [plainOffer.extra, heldOffer.extra];
    for (const payment of [held, plain]) {
      expect(await facilitator.verify(payment)).toMatchObject({ isValid: false, extra: { code: "ESCROW_MISMATCH" } });
    }
  });
});
