import { getPaymentId } from "@procura/sdk/payments";
import { expect } from "chai";
import { hashTypedData, keccak256, maxUint256, zeroAddress } from "viem";
import { as, expectRevert } from "../support/chain";
import { callTo, words } from "../support/grants";
import { authorize, receiptFor } from "../support/payments";
import {
  at,
  balanceOf,
  eventsOf,
  FUNDS,
  facilitator,
  fund,
  hub,
  noon,
  odd,
  owner,
  puppet,
  relayer,
  seller,
  setQuirk,
  stranger,
  usdc,
  useStage,
  vault,
} from "../support/stage";

function payment(changes = {}) {
  const parties = { payer: owner.address, token: usdc.address, payee: seller.address };
  const rest = { amount: 5n, validAfter: 0n, validBefore: maxUint256, nonce: words(1), authorization: "0x" };
  const fields = { ...parties, ...rest, ...changes };
  const scope = keccak256(words(fields.payer, fields.token));
  return { ...fields, id: getPaymentId({ delegationHash: scope, nonce: BigInt(fields.nonce) }) };
}

async function authorized(changes = {}, signer = owner) {
  const fields = payment({ payer: signer.address, ...changes });
  return { ...fields, authorization: await authorize(signer, fields) };
}

const pay = (fields, sender = relayer) => as(sender, facilitator).write.settlePayment([fields]);

describe("X402Facilitator: direct payments", () => {
  useStage();
  beforeEach(() => as(owner, usdc).write.approve([facilitator.address, maxUint256]));

  const WAYS = {
    "the payer's own call": (changes) => pay(payment(changes), owner),
    "EIP-3009": async (changes) => pay(await authorized(changes)),
  };

  for (const [way, send] of Object.entries(WAYS)) {
    it(`XF-1: by ${way}, settles once, and a double settlement reverts either way`, async () => {
      const { id, payer, payee, token, amount } = payment();
      expect(await facilitator.read.settledPayments([id])).to.equal(false);
      expect(await eventsOf(send(), facilitator, "PaymentSettled")).to.deep.equal([
        { paymentId: id, payer, payee, token, amount },
      ]);
      for (const again of Object.values(WAYS)) await expectRevert(again(), "PaymentAlreadySettled", [id]);
      expect(await facilitator.read.settledPayments([id])).to.equal(true);
      expect([await balanceOf(owner), await balanceOf(seller)]).to.deep.equal([FUNDS - 5n, 5n]);
    });

    it(`by ${way}, excludes both bounds of its window`, async () => {
      const bounds = { validAfter: BigInt(noon + 1_000), validBefore: BigInt(noon + 2_000) };
      const sendAt = (time) => at(time).then(() => send({ ...bounds, nonce: words(time) }));
      await expectRevert(sendAt(bounds.validAfter), "PaymentOutsideWindow", Object.values(bounds));
      await sendAt(bounds.validAfter + 1n);
      await sendAt(bounds.validBefore - 1n);
      await expectRevert(sendAt(bounds.validBefore), "PaymentOutsideWindow");
    });

    it(`by ${way}, refuses a payment of nothing, to address zero or to the vault`, async () => {
      await expectRevert(send({ amount: 0n }), "InvalidPayment");
      await expectRevert(send({ payee: zeroAddress }), "InvalidPayment");
      await expectRevert(send({ payee: vault.address }), "InvalidPayment");
    });
  }

  it("refuses impersonation: nobody else can spend a payer's allowance", async () => {
    await expectRevert(pay(payment(), stranger), "CallerNotPayer", [stranger.address, owner.address]);
    await expectRevert(pay(await authorized({ payer: owner.address }, stranger)), "Error");
    expect(await balanceOf(owner)).to.equal(FUNDS);
  });

  it("XF-2: an authorization's amount and payee cannot be changed, and nobody can use its id first", async () => {
    const signed = await authorized();
    for (const change of [{ amount: 6n }, { payee: stranger.address }]) {
      await expectRevert(pay({ ...signed, ...change }), "Error", ["FiatTokenV2: invalid signature"]);
    }
    await fund(stranger);
    await pay(await authorized({}, stranger));
    await pay(payment({ token: odd.address }), owner);
    await pay(signed);
    expect(await balanceOf(owner)).to.equal(FUNDS - 5n);
  });

  it("XF-1: an authorization that went straight to the token is not paid again", async () => {
    const signed = await authorized();
    const { payer, payee, amount, validAfter, validBefore, nonce, authorization } = signed;
    await usdc.write.transferWithAuthorization([payer, payee, amount, validAfter, validBefore, nonce, authorization]);
    await expectRevert(pay(signed), "Error", ["FiatTokenV2: authorization is used or canceled"]);
    expect(await balanceOf(seller)).to.equal(5n);
  });

  it("XF-1: a token that calls back cannot settle the same payment again", async () => {
    const fields = payment({ token: odd.address });
    const { to, data } = callTo(facilitator, "settlePayment", [fields]);
    await odd.write.callBack([to, data]);
    await expectRevert(pay(fields, owner), "PaymentAlreadySettled", [fields.id]);
  });

  it("takes a contract's authorization of any length", async () => {
    await fund(puppet);
    const keyless = {
      address: puppet.address,
      signTypedData: (typedData) => puppet.write.approveDigest([hashTypedData(typedData)]).then(() => "0x01"),
    };
    await pay(await authorized({}, keyless));
    expect(await balanceOf(seller)).to.equal(5n);
  });

  it("is not fooled by a token that accepts any call, or returns false", async () => {
    await expectRevert(pay(await authorized({ token: odd.address })), "AuthorizationNotUsed", [odd.address]);
    await setQuirk("ReturnsFalse");
    for (const token of [odd.address, stranger.address]) {
      await expectRevert(pay(payment({ token }), owner), "SafeERC20FailedOperation", [token]);
    }
    await setQuirk("ReturnsNothing");
    await pay(payment({ token: odd.address }), owner);
    expect(await balanceOf(seller, odd)).to.equal(5n);
  });

  it("settles with the seller's receipt, or does neither", async () => {
    const signed = await authorized();
    const withReceiptOf = async (signer) =>
      facilitator.write.settlePaymentWithReceipt([signed, await receiptFor(signed, signer)]);
    await expectRevert(withReceiptOf(stranger), "InvalidReceiptSignature", [seller.address]);
    expect(await balanceOf(seller)).to.equal(0n);
    await withReceiptOf(seller);
    expect([await balanceOf(seller), (await hub.read.receipts([signed.id]))[0]]).to.deep.equal([5n, seller.address]);
  });
});
