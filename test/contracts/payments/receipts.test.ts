import { expect } from "chai";
import { hashStruct, hashTypedData, zeroAddress, zeroHash } from "viem";
import { as, expectRevert } from "../support/chain";
import { grant, words } from "../support/grants";
import { act, DELIVERY, escrowTicket, open, receiptFor, receiptTypedData, settle, ticket } from "../support/payments";
import {
  at,
  balanceOf,
  eventsOf,
  facilitator,
  hub,
  manager,
  noon,
  odd,
  puppet,
  seller,
  stranger,
  useStage,
} from "../support/stage";

const settleWith = (signed, receipt) =>
  facilitator.write.settleDelegatedWithReceipt([signed.delegationHash, signed, receipt]);

describe("IntentReceiptHub", () => {
  useStage();

  it("records who signed what for a payment, and when", async () => {
    const signed = await ticket(await grant(), 5n);
    expect(await hub.read.receipts([signed.id])).to.deep.equal([zeroAddress, 0n, zeroHash]);
    await at(noon + 1_000);
    expect(await eventsOf(settleWith(signed, await receiptFor(signed)), hub, "ReceiptPosted")).to.deep.equal([
      { paymentId: signed.id, seller: seller.address, ...DELIVERY },
    ]);
    const typedData = receiptTypedData(signed);
    const receiptHash = hashStruct({ ...typedData, data: typedData.message });
    expect(await hub.read.receipts([signed.id])).to.deep.equal([seller.address, BigInt(noon + 1_000), receiptHash]);
  });

  it("takes the receipt of a seller that answers ERC-1271", async () => {
    const signed = await ticket(await grant(), 5n, { payee: puppet.address });
    const receipt = { ...DELIVERY, signature: "0x" };
    await expectRevert(settleWith(signed, receipt), "InvalidReceiptSignature", [puppet.address]);
    await puppet.write.approveDigest([hashTypedData(receiptTypedData(signed))]);
    await settleWith(signed, receipt);
    expect((await hub.read.receipts([signed.id]))[0]).to.equal(puppet.address);
  });

  it("refuses a receipt by another, or for another payment or delivery, and then nothing settles", async () => {
    const signed = await ticket(await grant(), 5n);
    for (const receipt of [
      await receiptFor(signed, stranger),
      await receiptFor({ ...signed, id: words(1) }),
      await receiptFor({ ...signed, amount: 6n }),
      await receiptFor({ ...signed, token: odd.address }),
      { ...(await receiptFor(signed)), requestHash: zeroHash },
      { ...(await receiptFor(signed)), responseHash: zeroHash },
    ]) {
      await expectRevert(settleWith(signed, receipt), "InvalidReceiptSignature", [seller.address]);
    }
    expect([await balanceOf(seller), await facilitator.read.settledPayments([signed.id])]).to.deep.equal([0n, false]);
  });

  it("takes receipts from the facilitator alone", async () => {
    const signed = await ticket(await grant(), 5n);
    const args = [signed.id, seller.address, signed.token, 5n, await receiptFor(signed)];
    await expectRevert(as(seller, hub).write.post(args), "CallerNotFacilitator", [seller.address]);
  });

  it("takes one receipt for an escrow, and no later one for a payment outside the vault", async () => {
    const delegation = await grant();
    const [escrow, plain] = [await escrowTicket(delegation, 5n), await ticket(delegation, 5n)];
    const post = async (paid, signer = seller) =>
      facilitator.write.postEscrowReceipt([paid.id, await receiptFor(paid, signer)]);
    await settle(plain);
    for (const paid of [escrow, plain]) await expectRevert(post(paid), "UnknownEscrow", [paid.id]);
    await open(escrow);
    await expectRevert(post(escrow, stranger), "InvalidReceiptSignature");
    await post(escrow);
    await expectRevert(post(escrow), "ReceiptAlreadyPosted", [escrow.id]);
  });

  it("marks an escrow in the manager's event, so that its twin cannot pass for a payment to the seller", async () => {
    const [event] = await eventsOf(open(await escrowTicket(await grant(), 5n)), manager, "TicketSettled");
    expect(event).to.include({ payee: seller.address, escrowed: true });
  });

  it("takes no receipt for an escrow that went back to the owner", async () => {
    const escrow = await escrowTicket(await grant(), 5n);
    await open(escrow);
    await act(seller, escrow, "Refund");
    const sent = facilitator.write.postEscrowReceipt([escrow.id, await receiptFor(escrow)]);
    await expectRevert(sent, "EscrowWasRefunded", [escrow.id]);
  });
});
