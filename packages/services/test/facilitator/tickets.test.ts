import { describe, expect, it } from "vitest";
import { balanceOf, createPayer, PRICE, pay, randomAddress, start, times, useDevnet } from "./support.js";

useDevnet();

describe("a ticket", () => {
  it("verifies, settles in a batch, and is looked up by its own id", async () => {
    const [facilitator, payer, payee] = [
      await start({ batchSize: 5, batchDelayMs: 60_000 }),
      await createPayer(),
      randomAddress(),
    ];
    const payments = await times(5, () => pay(payer, { payee }));
    for (const payment of payments) {
      expect(await facilitator.verify(payment)).toMatchObject({ isValid: true, payer: payer.owner.address });
    }
    const replies = await Promise.all(payments.map(facilitator.settle));
    expect(replies).toMatchObject(payments.map(({ id }) => ({ success: true, extra: { paymentId: id } })));
    expect(await balanceOf(payee)).toBe(5n * PRICE);
  });
});
