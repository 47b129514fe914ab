import { parseEther, parseGwei, parseTransaction, toHex } from "viem";
import { describe, expect, it } from "vitest";
import {
  balanceOf,
  createPayer,
  devnet,
  eventually,
  mined,
  PRICE,
  pauseMining,
  pay,
  pooled,
  proxyNode,
  randomAddress,
  start,
  statusOf,
  times,
  useDevnet,
} from "./support.js";

useDevnet();

const impatient = { settleTimeoutSeconds: 0.05 };
const pending = { success: false, errorReason: "settlement_pending" };

async function expectPaidOnce(facilitator, payment) {
  await eventually(statusOf(facilitator, payment)).toBe("settled");
  const { success, transaction: hash } = await facilitator.settle(payment);
  expect([success, (await devnet.client.getTransactionReceipt({ hash })).status]).toEqual([true, "success"]);
  expect(await balanceOf(payment.payee)).toBe(PRICE);
  return hash;
}

const rollBack = (depth) => devnet.client.request({ method: "anvil_reorg", params: [depth, []] });

describe("a transaction", () => {
  it("that is mined after the time-out is pending with its hash, and the retry gets the result", async () => {
    const [facilitator, payment] = [await start(impatient), await pay(await createPayer())];
    const resume = await pauseMining();
    expect(await facilitator.settle(payment)).toMatchObject(pending);
    const { hash } = await pooled(facilitator, payment);
    expect(await facilitator.settle(payment)).toMatchObject({ ...pending, transaction: hash });
    await resume();
    expect(await expectPaidOnce(facilitator, payment)).toBe(hash);
  });

  it("that fails to send among twenty leaves no gap in the relayer's nonces", async () => {
    const [proxy, payer, payee] = [await proxyNode(), await createPayer(), randomAddress()];
    const facilitator = await start({ rpcUrl: proxy.url, batchSize: 1 });
    let sends = 0;
    const error = { code: -32_000, message: "txpool is full" };
    proxy.intercept = async ({ method }) =>
      method === "eth_sendRawTransaction" && ++sends === 7 ? { error } : undefined;
    const replies = await times(20, async () => facilitator.settle(await pay(payer, { payee })));
    const nonces = await times(
      20,
      async (at) => (await devnet.client.getTransaction({ hash: replies[at].transaction })).nonce,
    );
    expect(nonces.sort((a, b) => a - b)).toEqual([...Array(20).keys()]);
    expect(await balanceOf(payee)).toBe(20n * PRICE);
    expect(await facilitator.metrics()).toContain('transactions_total{event="broadcast_failed"} 1');
  });

  it("that the node drops is sent again", async () => {
    const [facilitator, payment] = [await start(impatient), await pay(await createPayer())];
    const resume = await pauseMining();
    await facilitator.settle(payment);
    const { hash } = await pooled(facilitator, payment);
    await devnet.control.dropTransaction({ hash });
    await resume();
    expect(await expectPaidOnce(facilitator, payment)).toBe(hash);
  });

  it("that the node keeps rejecting is cancelled, so that later payments go on", async () => {
    const [proxy, payer] = [await proxyNode(), await createPayer()];
    const facilitator = await start({ rpcUrl: proxy.url, replaceAfterSeconds: 0.01 });
    const [rejected, later] = await times(2, () => pay(payer));
    const error = { code: -32_000, message: "oversized data" };
    proxy.intercept = async ({ method, params }) => {
      if (method !== "eth_sendRawTransaction") return;
      const { nonce, data } = parseTransaction(params[0]);
      return nonce === 0 && data !== undefined ? { error } : undefined;
    };
    const first = facilitator.settle(rejected);
    await eventually(facilitator.metrics).toContain('transactions_total{event="broadcast_failed"}');
    expect(await Promise.all([first, facilitator.settle(later)])).toMatchObject([{ success: true }, { success: true }]);
    expect(await facilitator.metrics()).toContain('transactions_total{event="cancelled"} 1');
    await expectPaidOnce(facilitator, rejected);
  });

  it("that is stuck is replaced with higher fees, up to the ceiling", async () => {
    const [proxy, payment] = [await proxyNode(), await pay(await createPayer())];
    const maxFeePerGas = parseGwei("14");
    let looks = 0;
    proxy.intercept = async ({ method }) => {
      if (method !== "eth_maxPriorityFeePerGas") return;
      looks++;
      return { result: toHex(parseGwei("8")) };
    };
    const facilitator = await start({ ...impatient, rpcUrl: proxy.url, replaceAfterSeconds: 0.01, maxFeePerGas });
    const resume = await pauseMining();
    await facilitator.settle(payment);
    await eventually(() => looks).toBeGreaterThan(3);
    const replacements = facilitator.logs.filter(({ msg }) => msg === "transaction replaced");
    const fees = replacements.map((line) => BigInt(line.maxFeePerGas));
    expect(fees.length).toBeGreaterThan(0);
    expect(fees.filter((fee, at) => fee > (fees[at - 1] ?? parseGwei("8")) && fee <= maxFeePerGas)).toEqual(fees);
    await resume();
    await expectPaidOnce(facilitator, payment);
    expect(await devnet.client.getTransactionCount({ address: facilitator.relayer })).toBe(1);
  });

  it("is not signed while the base fee is above the ceiling", async () => {
    const payment = await pay(await createPayer());
    const facilitator = await start({ ...impatient, maxFeePerGas: parseGwei("5") });
    const mineWithFee = async (gwei) => {
      await devnet.control.setNextBlockBaseFeePerGas({ baseFeePerGas: parseGwei(gwei) });
      await devnet.control.mine({ blocks: 1 });
    };
    await mineWithFee("6");
    await facilitator.settle(payment);
    await eventually(() => facilitator.logs.some(({ err }) => err?.code === "FEE_CEILING_REACHED")).toBe(true);
    expect(await facilitator.settle(payment)).toMatchObject({ ...pending, transaction: "" });
    await mineWithFee("1");
    await expectPaidOnce(facilitator, payment);
  });

  it("that reverts as a whole, because its token burns all gas, is tried once more with room for that", async () => {
    const [proxy, payer] = [await proxyNode(), await createPayer()];
    const facilitator = await start({ rpcUrl: proxy.url, batchSize: 5, batchDelayMs: 60_000 });
    const token = { address: devnet.usdc.address, bytecode: await devnet.client.getCode(devnet.usdc) };
    let first;
    proxy.intercept = async ({ method }, forward) => {
      if (method !== "eth_sendRawTransaction") return;
      await devnet.control.setCode({ ...token, bytecode: "0xfe" });
      // Nothing else gets an answer until the token is itself again.
      proxy.intercept = async () => "down";
      const answer = await forward();
      first = await mined(answer.result);
      await devnet.control.setCode(token);
      proxy.intercept = undefined;
      return answer;
    };
    const replies = await Promise.all((await times(5, () => pay(payer))).map(facilitator.settle));
    expect([first.status, ...replies.map(({ success }) => success)]).toEqual(["reverted", ...Array(5).fill(true)]);
    expect((await devnet.client.getTransaction({ hash: replies[0].transaction })).gas).toBeGreaterThan(5n * 500_000n);
  });

  it("whose nonce something else has used is made anew", async () => {
    const [proxy, payment] = [await proxyNode(), await pay(await createPayer())];
    const facilitator = await start({ ...impatient, rpcUrl: proxy.url, replaceAfterSeconds: 0.1 });
    proxy.intercept = async ({ method }) => {
      if (method !== "eth_sendRawTransaction") return;
      proxy.intercept = undefined;
      await devnet.connect(facilitator.account).sendTransaction({ to: randomAddress() });
    };
    await facilitator.settle(payment);
    await expectPaidOnce(facilitator, payment);
    expect(facilitator.logs).toContainEqual(expect.objectContaining({ level: "error", nonce: 0 }));
  });
});

describe("a reorg", () => {
  it("within the confirmations is never seen by the seller", async () => {
    const [facilitator, payment] = [await start({ ...impatient, confirmations: 3 }), await pay(await createPayer())];
    await facilitator.settle(payment);
    await eventually(() => balanceOf(payment.payee)).toBe(PRICE);
    const firstBlock = await devnet.client.getBlockNumber();
    expect(await facilitator.settle(payment)).toMatchObject(pending);
    await rollBack(1);
    await eventually(() => balanceOf(payment.payee)).toBe(PRICE);
    await devnet.control.mine({ blocks: 1 });
    expect(await facilitator.settle(payment)).toMatchObject(pending);
    await devnet.control.mine({ blocks: 1 });
    await expectPaidOnce(facilitator, payment);
    expect((await facilitator.lookUp(payment)).blockNumber).toBe(Number(firstBlock) + 1);
  });

  it("beyond them is reported, and the payment is sent again", async () => {
    const [facilitator, payment] = [await start(), await pay(await createPayer())];
    expect(await facilitator.settle(payment)).toMatchObject({ success: true });
    await rollBack(1);
    await eventually(facilitator.metrics).toContain('transactions_total{event="reorged"} 1');
    await expectPaidOnce(facilitator, payment);
  });
});

describe("the node", () => {
  it("may be down: nothing verifies, nothing fails, and all goes on afterwards", async () => {
    const [proxy, payer] = [await proxyNode(), await createPayer()];
    const facilitator = await start({ ...impatient, rpcUrl: `${proxy.url}/secret-provider-key` });
    const [before, during] = await times(2, () => pay(payer));
    await facilitator.verify(before);
    proxy.intercept = async () => "down";
    const response = await facilitator.request("/verify", during.body);
    expect([response.status, (await response.json()).invalidReason]).toEqual([503, "unexpected_verify_error"]);
    expect(await facilitator.settle(before)).toMatchObject(pending);
    expect(await facilitator.json("/ready")).toMatchObject({ ready: false, checks: { node: "unreachable" } });
    expect(await facilitator.json("/health")).toEqual({ status: "ok" });

    proxy.intercept = undefined;
    await expectPaidOnce(facilitator, before);
    expect(await facilitator.verify(during)).toMatchObject({ isValid: true });
    expect(JSON.stringify(facilitator.logs)).not.toContain("secret-provider-key");
  });

  it("may lack eth_simulateV1", async () => {
    const [proxy, payer] = [await proxyNode(), await createPayer({ dailyCap: 2n * PRICE })];
    const error = { code: -32_004, message: "Method eth_simulateV1 is not supported" };
    proxy.intercept = async ({ method }) => (method === "eth_simulateV1" ? { error } : undefined);
    const facilitator = await start({ rpcUrl: proxy.url });
    const [first, second, third] = await times(3, () => pay(payer));
    expect([await facilitator.verify(first), await facilitator.settle(second)]).toMatchObject([
      { isValid: true },
      { success: true },
    ]);
    expect(await facilitator.verify(third)).toMatchObject({ invalidReason: "insufficient_funds" });
    const tooMuch = await pay(payer, { amount: 3n * PRICE });
    expect(await facilitator.verify(tooMuch)).toMatchObject({ extra: { code: "PER_TX_CAP_EXCEEDED" } });
  });
});

it("reports a relayer that is low on ETH, and settles once it is topped up", async () => {
  const [{ account }, payment] = [await devnet.createWallet({ eth: 1n }), await pay(await createPayer())];
  const facilitator = await start({ ...impatient, account });
  const response = await facilitator.request("/ready");
  expect([response.status, (await response.json()).checks.balance]).toEqual([503, "low"]);
  expect(await facilitator.metrics()).toContain("procura_facilitator_relayer_balance_low 1");
  expect(facilitator.logs).toContainEqual(expect.objectContaining({ level: "warn", msg: "the relayer is low on ETH" }));
  expect(await facilitator.settle(payment)).toMatchObject(pending);

  await devnet.fund(account.address, { eth: parseEther("1") });
  await expectPaidOnce(facilitator, payment);
  expect(await facilitator.json("/ready")).toMatchObject({ ready: true });
});
