import { encodeCaveat, revokeDelegations } from "@procura/sdk/delegation";
import { encodeRedemption, transferCall } from "@procura/sdk/internal";
import { encodeTicket } from "@procura/sdk/payments";
import { erc20Abi, parseAbi, parseGwei, zeroHash } from "viem";
import { describe, expect, it } from "vitest";
import {
  balanceOf,
  chainTime,
  createPayer,
  devnet,
  mined,
  PRICE,
  passOn,
  pauseMining,
  pay,
  pooled,
  proxyNode,
  randomAddress,
  redeem,
  start,
  TWO_FACED_SIGNER,
  times,
  useDevnet,
} from "./support.js";

useDevnet();

const inOneBatch = (batchSize) => ({ batchSize, batchDelayMs: 60_000 });

async function verifyAll(facilitator, payments) {
  expect(await Promise.all(payments.map(facilitator.verify))).toMatchObject(payments.map(() => ({ isValid: true })));
}

describe("a ticket", () => {
  it("settles in a batch, where the transaction's hash is no payment's id", async () => {
    const [facilitator, payer, payee] = [await start(inOneBatch(5)), await createPayer(), randomAddress()];
    const payments = await times(5, () => pay(payer, { payee }));
    await verifyAll(facilitator, payments);
    const replies = await Promise.all(payments.map(facilitator.settle));

    const { transaction } = replies[0];
    const network = `eip155:${devnet.chainId}`;
    const reply = { success: true, transaction, network, payer: payer.owner.address, amount: String(PRICE) };
    expect(replies).toEqual(payments.map(({ id }) => ({ ...reply, extra: { paymentId: id } })));
    expect(await balanceOf(payee)).toBe(5n * PRICE);
    expect(await facilitator.lookUp(payments[3])).toEqual({
      paymentId: payments[3].id,
      kind: "ticket",
      status: "settled",
      payer: payer.owner.address,
      payee,
      token: devnet.usdc.address,
      amount: String(PRICE),
      transaction,
      blockNumber: Number(await devnet.client.getBlockNumber()),
    });
    expect((await facilitator.request(`/payments/${transaction}`)).status).toBe(404);
  });

  it("settles by a bare redeemDelegations call, made as the x402 specification says", async () => {
    const { body, payee } = await pay(await createPayer());
    const { delegationManager, permissionContext } = body.paymentPayload.payload;
    const { asset, payTo, amount } = body.paymentRequirements;
    // ERC-7579's single call: the target, no value, and transfer(payTo, amount).
    const word = (hex) => hex.padStart(64, "0");
    const execution = `${asset}${word("")}a9059cbb${word(payTo.slice(2))}${word(BigInt(amount).toString(16))}`;
    const abi = parseAbi(["function redeemDelegations(bytes[], bytes32[], bytes[])"]);
    const args = [[permissionContext], [zeroHash], [execution]];
    await mined(devnet.administrator.writeContract({ address: delegationManager, abi, args }));
    expect(await balanceOf(payee)).toBe(PRICE);
  });

  it("debits once when the reply is lost and it is sent again, and its outcome can be learnt", async () => {
    const [facilitator, payment] = [await start(), await pay(await createPayer())];
    await verifyAll(facilitator, [payment]);
    const replies = [...(await times(3, () => facilitator.settle(payment))), await facilitator.settle(payment)];
    expect(replies).toEqual(Array(4).fill({ ...replies[0], success: true }));
    expect(await balanceOf(payment.payee)).toBe(PRICE);
    expect(await devnet.client.getTransactionCount({ address: facilitator.relayer })).toBe(1);
    expect(await facilitator.verify(payment)).toMatchObject({
      isValid: false,
      invalidReason: "invalid_exact_evm_nonce_already_used",
      extra: { payment: { status: "settled", transaction: replies[0].transaction } },
    });
  });

  it("takes its payer from the chain, not from the payload's delegator", async () => {
    const [facilitator, payer] = [await start(), await createPayer()];
    const payment = await pay(await passOn(payer, PRICE));
    payment.body.paymentPayload.payload.delegator = randomAddress();
    expect(await facilitator.verify(payment)).toMatchObject({ isValid: true, payer: payer.owner.address });
    expect(await facilitator.settle(payment)).toMatchObject({ success: true, payer: payer.owner.address });
  });

  it("may name our relayer as its only redeemer, and nobody else", async () => {
    const [facilitator, payer] = [await start(inOneBatch(2)), await createPayer()];
    const ours = await times(2, () => pay(payer, { redeemer: facilitator.relayer }));
    expect(await Promise.all(ours.map(facilitator.settle))).toMatchObject([{ success: true }, { success: true }]);
    const theirs = await pay(payer, { redeemer: randomAddress() });
    expect(await facilitator.verify(theirs)).toMatchObject({ isValid: false, invalidReason: "wrong_redeemer" });
  });

  it("is refused with the specification's code for what is wrong with it", async () => {
    const [facilitator, allowed] = [await start(), randomAddress()];
    const payer = await createPayer({ usdc: 2n * PRICE, perPaymentCap: 3n * PRICE, payees: [allowed] });
    const edited = async (edit) => {
      const payment = await pay(payer, { payee: allowed });
      edit(payment.body.paymentRequirements, payment.body.paymentPayload, payment.ticket);
      return payment;
    };
    const exact = "invalid_exact_evm_payload";
    const cases = [
      ["invalid_x402_version", await edited((_, payload) => Object.assign(payload, { x402Version: 1 }))],
      ["unsupported_scheme", await edited((offer) => Object.assign(offer, { scheme: "upto" }))],
      ["invalid_scheme", await edited((_, { accepted }) => Object.assign(accepted, { scheme: "upto" }))],
      ["invalid_network", await edited((offer) => Object.assign(offer, { network: "eip155:8453" }))],
      ["invalid_payment_requirements", await edited((offer) => Object.assign(offer, { amount: "0.01" }))],
      ["invalid_payload", await edited((offer) => Object.assign(offer, { asset: randomAddress() }))],
      [`${exact}_recipient_mismatch`, await edited((offer) => Object.assign(offer, { payTo: randomAddress() }))],
      [`${exact}_authorization_value_mismatch`, await edited((offer) => Object.assign(offer, { amount: "9999" }))],
      [
        `${exact}_authorization_valid_before`,
        await pay(payer, { payee: allowed, deadline: BigInt(await chainTime()) }),
      ],
      [`${exact}_signature`, await pay({ ...payer, agent: payer.owner }, { payee: allowed })],
      ["insufficient_funds", await pay(payer, { payee: allowed, amount: 3n * PRICE })],
      ["insufficient_funds", await pay(payer, { payee: allowed, amount: 4n * PRICE })],
      ["recipient_not_allowed", await pay(payer)],
      ["unknown_delegation", await pay({ ...payer, delegationHash: zeroHash })],
    ];
    for (const [reason, payment] of cases) {
      expect(await facilitator.verify(payment)).toMatchObject({ isValid: false, invalidReason: reason });
      expect(await facilitator.settle(payment)).toMatchObject({ success: false, errorReason: reason, transaction: "" });
    }
    expect(await devnet.client.getTransactionCount({ address: facilitator.relayer })).toBe(0);
  });

  it("is not crowded out by a larger one that is tried with it and refused", async () => {
    const [facilitator, payer] = [await start(), await createPayer({ usdc: 5n * PRICE })];
    const reserved = await pay(payer, { amount: 4n * PRICE });
    await verifyAll(facilitator, [reserved]);
    const [small, ...large] = await times(6, (at) => pay(payer, { amount: at === 0 ? PRICE : 5n * PRICE }));
    const replies = await Promise.all([...[...large, small].map(facilitator.verify), facilitator.settle(reserved)]);
    expect(replies).toMatchObject([...large.map(() => ({ isValid: false })), { isValid: true }, { success: true }]);
  });

  it("may have a signature of 2,048 bytes and no more", async () => {
    const [facilitator, payer] = [await start(), await createPayer()];
    await devnet.control.setCode({ address: payer.agent.address, bytecode: TWO_FACED_SIGNER });
    const signedWith = async (bytes) => {
      const payment = await pay(payer);
      const signature = `0x${"01".repeat(bytes)}`;
      payment.body.paymentPayload.payload.permissionContext = encodeTicket({ ...payment.ticket, signature });
      return facilitator.verify(payment);
    };
    expect(await signedWith(2_048)).toMatchObject({ isValid: true });
    expect(await signedWith(2_049)).toMatchObject({ invalidMessage: expect.stringContaining("1 to 2048 bytes") });
  });

  it("does not verify when it would expire within a few seconds", async () => {
    const [facilitator, payer] = [await start(), await createPayer()];
    const payment = await pay(payer, { deadline: BigInt((await chainTime()) + 4) });
    expect(await facilitator.verify(payment)).toMatchObject({ extra: { code: "PAYMENT_EXPIRED" } });
  });
});

describe("a third party that redeems first", () => {
  it("leaves the seller paid once, and told so, whenever it does", async () => {
    const [facilitator, payer] = [await start({ logRange: 2 }), await createPayer()];
    const [verified, unseen, racing] = await times(3, () => pay(payer));
    await verifyAll(facilitator, [verified, racing]);
    const theirs = [await redeem(verified), await redeem(unseen)];
    await devnet.control.mine({ blocks: 5 });
    expect(await facilitator.verify(unseen)).toMatchObject({ invalidReason: "invalid_exact_evm_nonce_already_used" });
    expect([await facilitator.settle(verified), await facilitator.settle(unseen)]).toMatchObject(
      theirs.map(({ transactionHash }) => ({ success: true, transaction: transactionHash })),
    );
    expect(await devnet.client.getTransactionCount({ address: facilitator.relayer })).toBe(0);

    const resume = await pauseMining();
    const reply = facilitator.settle(racing);
    await pooled(facilitator, racing);
    const transaction = await devnet.administrator.sendTransaction({
      to: devnet.deployment.contracts.WalletDelegate,
      data: encodeRedemption(encodeTicket(racing.ticket), [transferCall(racing.ticket)]),
      ...{ gas: 500_000n, maxFeePerGas: parseGwei("100"), maxPriorityFeePerGas: parseGwei("100") },
    });
    await resume();
    expect(await reply).toMatchObject({ success: true, transaction });
    for (const { payee } of [verified, unseen, racing]) expect(await balanceOf(payee)).toBe(PRICE);
  });

  it("does not make another ticket with the same nonce count as paid", async () => {
    const [facilitator, payer] = [await start(), await createPayer()];
    const honest = await pay(payer);
    const cheap = await pay(payer, { nonce: honest.ticket.nonce, payee: honest.payee, amount: 1n });
    await verifyAll(facilitator, [honest]);
    expect(await facilitator.settle(cheap)).toMatchObject({ success: false, extra: { code: "NONCE_ALREADY_USED" } });
    await redeem(cheap);
    const refused = { success: false, errorReason: "invalid_exact_evm_nonce_already_used" };
    expect(await facilitator.settle(honest)).toMatchObject(refused);
    expect(await (await start()).settle(honest)).toMatchObject(refused);
  });
});

describe("a payer that goes bad between verify and settle", () => {
  const usdc = () => ({ address: devnet.usdc.address });
  const spoil = async ([, revoked, emptied, blacklisted]) => {
    const { deployment } = devnet;
    const drain = { abi: erc20Abi, functionName: "transfer", args: [randomAddress(), 1_000n * PRICE] };
    const blacklist = { abi: parseAbi(["function blacklist(address)"]), args: [blacklisted.owner.address] };
    await mined(emptied.owner.writeContract({ ...usdc(), ...drain }));
    await mined(devnet.administrator.writeContract({ ...usdc(), ...blacklist }));
    await revokeDelegations(revoked.owner, { deployment, delegations: [revoked.delegationHash] });
  };

  it.each(["before it is sent", "while it is on its way"])("fails alone, %s", async (when) => {
    const proxy = await proxyNode();
    const facilitator = await start({ ...inOneBatch(5), rpcUrl: proxy.url });
    const payers = await times(4, () => createPayer());
    const payments = await Promise.all([...payers, payers[0]].map((payer) => pay(payer)));
    await verifyAll(facilitator, payments);
    if (when === "before it is sent") await spoil(payers);
    else {
      proxy.intercept = async ({ method }) => {
        if (method !== "eth_sendRawTransaction") return;
        proxy.intercept = undefined;
        await spoil(payers);
      };
    }
    const replies = Promise.all(payments.map(facilitator.settle));
    expect(await replies).toMatchObject([
      { success: true },
      { success: false, errorReason: "revoked_delegation" },
      { success: false, errorReason: "insufficient_funds" },
      { success: false, errorReason: "invalid_transaction_state", errorMessage: expect.stringMatching(/blacklisted/) },
      { success: true, transaction: (await replies)[0].transaction },
    ]);
    expect(await Promise.all(payments.map(({ payee }) => balanceOf(payee)))).toEqual([PRICE, 0n, 0n, 0n, PRICE]);
  });
});

describe("a payer's own enforcer", () => {
  const [ALLOWS, BURNS_ALL_GAS, RETURNS_A_MEGABYTE] = ["0x00", "0xfe", "0x620f42405ffd"];

  async function hooked(payer) {
    const enforcer = randomAddress();
    await devnet.control.setCode({ address: enforcer, bytecode: ALLOWS });
    const become = (bytecode) => devnet.control.setCode({ address: enforcer, bytecode });
    return { ...(await passOn(payer, 10n * PRICE, { enforcer, terms: "0x", args: "0x" })), become };
  }

  it("costs a bounded amount and spares the batch when it turns hostile after the trial", async () => {
    const [facilitator, honest] = [await start(inOneBatch(8)), await createPayer()];
    const [burner, talker] = [await hooked(honest), await hooked(honest)];
    const payers = [burner, burner, burner, honest, talker, talker, talker, honest];
    const payments = await Promise.all(payers.map((payer) => pay(payer)));
    const resume = await pauseMining();
    const replies = Promise.all(payments.map(facilitator.settle));
    const { hash } = await pooled(facilitator, payments[0]);
    await Promise.all([burner.become(BURNS_ALL_GAS), talker.become(RETURNS_A_MEGABYTE)]);
    await resume();

    expect((await replies).map(({ success }) => success)).toEqual(payers.map((payer) => payer === honest));
    expect((await mined(hash)).gasUsed).toBeLessThan(6n * 510_000n + 200_000n);
    expect(await devnet.client.getTransactionCount({ address: facilitator.relayer })).toBe(1);
    expect(await facilitator.verify(await pay(burner))).toMatchObject({ invalidReason: "gas_ceiling_exceeded" });
  });

  it("has its budget reserved, though the facilitator cannot read it", async () => {
    const facilitator = await start();
    // A second spend limit in one delegation is not taken in line, so its enforcer is called.
    const rule = { type: "spendLimit", token: devnet.usdc.address, dailyCap: 2n * PRICE, perTxCap: PRICE };
    const payer = await passOn(await createPayer(), 10n * PRICE, encodeCaveat(devnet.deployment, rule));
    const replies = [];
    for (let count = 0; count < 4; count++) replies.push(await facilitator.verify(await pay(payer)));
    expect(replies.map((reply) => reply.invalidReason)).toEqual([
      undefined,
      undefined,
      "insufficient_funds",
      "insufficient_funds",
    ]);
  });
});
