import { encodeContext, hashDelegation, revokeDelegations, signDelegation } from "@procura/sdk/delegation";
import { sql } from "kysely";
import { erc20Abi } from "viem";
import { expect, it } from "vitest";
import { startFacilitator } from "../../src/facilitator/index.js";
import { describeDatabases } from "../support/databases.js";
import {
  balanceOf,
  chainTime,
  createPayer,
  devnet,
  eventually,
  mined,
  PRICE,
  passOn,
  pauseMining,
  pay,
  pooled,
  proxyNode,
  randomAddress,
  redeem,
  sentBy,
  start,
  statusOf,
  TWO_FACED_SIGNER,
  times,
  useDevnet,
} from "./support.js";

useDevnet();

const countValid = (replies) => replies.filter(({ isValid }) => isValid).length;

describeDatabases("the journal", (databases) => {
  /** Two instances on one database; `either(n)` alternates between them. */
  async function startPair(options = {}) {
    const database = await databases.location();
    const pair = [await start({ database, ...options }), await start({ database, ...options })];
    return { pair, database, either: (at) => pair[at % 2] };
  }

  it("verifies one header once when it is sent five times at once", async () => {
    const [{ either }, payment] = [await startPair(), await pay(await createPayer())];
    const replies = await times(5, (at) => either(at).verify(payment));
    expect(replies.map((reply) => reply.invalidReason).sort()).toEqual([
      ...Array(4).fill("payment_in_progress"),
      undefined,
    ]);
    const settled = await times(4, (at) => either(at).settle(payment));
    expect(settled).toEqual(Array(4).fill({ ...settled[0], success: true }));
    expect(await balanceOf(payment.payee)).toBe(PRICE);
  });

  it.each([
    ["a daily cap", async () => Array(4).fill(await createPayer({ dailyCap: 5n * PRICE }))],
    ["the owner's balance", async () => Array(4).fill(await createPayer({ usdc: 5n * PRICE }))],
    [
      "a link above four sub-agents",
      async () => {
        const [middle, agents] = [await passOn(await createPayer(), 5n * PRICE), []];
        while (agents.length < 4) agents.push(await passOn(middle, 50n * PRICE));
        return agents;
      },
    ],
  ])("serves five of twenty parallel requests when %s allows five", async (_, createAgents) => {
    const [{ either }, agents, payee] = [await startPair(), await createAgents(), randomAddress()];
    const payments = await times(20, (at) => pay(agents[at % 4], { payee }));
    const outcomes = await times(20, async (at) => {
      const { isValid, invalidReason } = await either(at).verify(payments[at]);
      return isValid ? (await either(at + 1).settle(payments[at])).success : invalidReason;
    });
    expect(outcomes.sort()).toEqual([...Array(15).fill("insufficient_funds"), ...Array(5).fill(true)]);
    expect(await balanceOf(payee)).toBe(5n * PRICE);
  });

  it("counts a payment that was mined after the chain was read, and counts none twice", async () => {
    const [proxy, database, payer] = [
      await proxyNode(),
      await databases.location(),
      await createPayer({ dailyCap: 2n * PRICE }),
    ];
    const [quick, slow] = [await start({ database }), await start({ database, rpcUrl: proxy.url })];
    const [first, second, third] = await times(3, () => pay(payer));
    expect(await quick.settle(first)).toMatchObject({ success: true });
    proxy.intercept = async ({ method }, forward) => {
      if (method !== "eth_simulateV1") return;
      proxy.intercept = undefined;
      const stale = await forward();
      await quick.settle(second);
      return stale;
    };
    expect(await slow.verify(third)).toMatchObject({ isValid: false, extra: { code: "DAILY_CAP_EXCEEDED" } });
    expect(await quick.lookUp(second)).toMatchObject({ status: "settled" });
  });

  it("frees the budget of a payment that is never settled, which then never verifies again", async () => {
    let now = await chainTime();
    const {
      pair: [facilitator],
    } = await startPair({ clock: () => now, reservationSeconds: 60 });
    const payer = await createPayer({ dailyCap: 3n * PRICE });
    const [abandoned, late, redeemed, ...later] = await times(5, () => pay(payer));
    expect(countValid(await Promise.all([abandoned, late, redeemed].map(facilitator.verify)))).toBe(3);
    expect(await facilitator.verify(later[0])).toMatchObject({ invalidReason: "insufficient_funds" });
    const { transactionHash } = await redeem(redeemed);

    now += 61;
    expect(await facilitator.verify(later[0])).toMatchObject({ isValid: true });
    expect(await facilitator.verify(abandoned)).toMatchObject({
      isValid: false,
      extra: { payment: { status: "expired" } },
    });
    expect(await facilitator.settle(late)).toMatchObject({ success: true });
    expect(await facilitator.settle(redeemed)).toMatchObject({ success: true, transaction: transactionHash });
    expect(await facilitator.settle(abandoned)).toMatchObject({ success: false, errorReason: "insufficient_funds" });
  });

  it("binds a payment identifier to one payment of one payer to one payee", async () => {
    const [{ pair }, payer, payee] = [await startPair(), await createPayer(), randomAddress()];
    const id = "pay_0123456789abcdef";
    const named = async (fields) => {
      const payment = await pay(payer, fields);
      payment.body.paymentPayload.extensions = { "payment-identifier": { info: { required: true, id } } };
      return payment;
    };
    const [original, signedAgain, elsewhere] = [await named({ payee }), await named({ payee }), await named()];
    const reply = await pair[0].settle(original);
    expect(await pair[1].settle(original)).toEqual({ ...reply, success: true });
    for (const path of ["/verify", "/settle"]) expect((await pair[1].request(path, signedAgain.body)).status).toBe(409);
    expect(await pair[1].verify(elsewhere)).toMatchObject({ isValid: true });
    const found = await pair[1].json(`/payments/${id}?payer=${payer.owner.address}&payTo=${payee}`);
    expect(found).toMatchObject({ paymentId: original.id, status: "settled" });
    expect(await balanceOf(payee)).toBe(PRICE);
  });

  it("lists every instance's relayer, and hands a payment to the one that it names", async () => {
    const { pair } = await startPair();
    const { kinds, signers } = await pair[0].json("/supported");
    const relayers = pair.map(({ relayer }) => relayer);
    expect([kinds[0].extra.facilitatorAddresses, ...Object.values(signers)]).toEqual([relayers, relayers]);
    const { transaction: hash } = await pair[0].settle(await pay(await createPayer(), { redeemer: relayers[1] }));
    expect((await devnet.client.getTransaction({ hash })).from).toBe(relayers[1].toLowerCase());
  });

  it("finishes after a restart what was queued, or journalled and never sent", async () => {
    const [proxy, database, payer] = [await proxyNode(), await databases.location(), await createPayer()];
    const [unsent, queued] = await times(2, () => pay(payer));
    const before = await start({ database, rpcUrl: proxy.url, settleTimeoutSeconds: 0.05 });
    proxy.intercept = async ({ method }) => (method === "eth_sendRawTransaction" ? "down" : undefined);
    await before.verify(queued);
    await before.settle(unsent);
    await eventually(async () => (await before.lookUp(unsent)).transaction).toBeDefined();
    proxy.intercept = async () => "down";
    expect(await before.settle(queued)).toMatchObject({ errorReason: "settlement_pending", transaction: "" });
    await before.close();

    const after = await start({ database, account: before.account });
    for (const payment of [unsent, queued]) {
      await eventually(statusOf(after, payment)).toBe("settled");
      expect(await balanceOf(payment.payee)).toBe(PRICE);
    }
  });

  it("lets an instance take over from one that is gone, whose transaction then pays nothing twice", async () => {
    const [database, payment] = [await databases.location(), await pay(await createPayer())];
    const gone = await start({ database, settleTimeoutSeconds: 0.05 });
    const resume = await pauseMining();
    await gone.settle(payment);
    const { hash } = await pooled(gone, payment);
    await gone.close();

    const heir = await start({ database, takeoverSeconds: 0.2 });
    await eventually(async () => (await pooled(heir, payment)).from).toBe(heir.relayer.toLowerCase());
    await resume();
    expect(await heir.settle(payment)).toMatchObject({ success: true });
    expect(await devnet.client.getTransactionReceipt({ hash })).toBeDefined();
    expect(await balanceOf(payment.payee)).toBe(PRICE);
  });

  it("does not call a payment failed while a silent instance's transaction could still pay it", async () => {
    const [proxy, database, payer] = [await proxyNode(), await databases.location(), await createPayer()];
    const payment = await pay(payer);
    const gone = await start({ database, rpcUrl: proxy.url, settleTimeoutSeconds: 0.05 });
    proxy.intercept = async ({ method }) => (method === "eth_sendRawTransaction" ? "down" : undefined);
    await gone.settle(payment);
    await eventually(async () => (await gone.lookUp(payment)).transaction).toBeDefined();
    await gone.close();
    const drain = { abi: erc20Abi, functionName: "transfer", args: [randomAddress(), 1_000n * PRICE] };
    await mined(payer.owner.writeContract({ address: devnet.usdc.address, ...drain }));

    let searches = 0;
    proxy.intercept = async ({ method }) => {
      if (method === "eth_getLogs") searches++;
      return method === "eth_sendRawTransaction" ? "down" : undefined;
    };
    const heir = await start({ database, rpcUrl: proxy.url, takeoverSeconds: 0.2 });
    await eventually(() => searches).toBeGreaterThan(1);
    expect(await heir.lookUp(payment)).toMatchObject({ status: "pending" });
    await devnet.fund(payer.owner.address, { usdc: PRICE });
    proxy.intercept = undefined;
    expect(await heir.settle(payment)).toMatchObject({ success: true });
  });

  it("does not take a node that is behind for a reorg", async () => {
    const [proxy, database, payment] = [await proxyNode(), await databases.location(), await pay(await createPayer())];
    const stale = await devnet.client.request({ method: "eth_getBlockByNumber", params: ["latest", false] });
    expect(await (await start({ database })).settle(payment)).toMatchObject({ success: true });
    let counts = 0;
    proxy.intercept = async ({ method }) => {
      if (method === "eth_getTransactionCount") counts++;
      return method === "eth_getBlockByNumber" ? { result: stale } : undefined;
    };
    const behind = await start({ database, rpcUrl: proxy.url });
    await eventually(() => counts).toBeGreaterThan(0);
    await behind.close();
    expect(behind.logs.filter(({ level }) => level === "error")).toEqual([]);
  });

  it("makes a payer wait, at every instance, after a payment that failed only on chain", async () => {
    let now = await chainTime();
    const options = { database: await databases.open(), clock: () => now, coolDownSeconds: 60 };
    const [one, other, payer] = [await start(options), await start(options), await createPayer()];
    await devnet.control.setCode({ address: payer.agent.address, bytecode: TWO_FACED_SIGNER });
    const [first, second] = await times(2, () => pay({ ...payer, agent: payer.owner }));
    expect(await one.settle(first)).toMatchObject({ extra: { code: "TRANSACTION_FAILED" } });
    expect(await other.verify(second)).toMatchObject({ invalidReason: "payer_cooling_down" });
    expect(await other.settle(second)).toMatchObject({ errorReason: "payer_cooling_down" });
    expect([await sentBy(one), await sentBy(other)]).toEqual([2, 0]);
    expect(await other.verify(await pay(await createPayer()))).toMatchObject({ isValid: true });
    now += 60;
    expect(await other.verify(second)).toMatchObject({ isValid: true });
  });

  it("prunes what has ended, but remembers a payment for as long as it could be presented", async () => {
    let now = await chainTime();
    const database = await databases.open();
    const facilitator = await start({ database, clock: () => now, retentionSeconds: 1_000, takeoverSeconds: 0.2 });
    const payer = await createPayer();
    const forEver = { deadline: 2n ** 64n - 1n };
    const [brief, lasting, abandoned] = [await pay(payer), await pay(payer, forEver), await pay(payer, forEver)];
    await Promise.all([facilitator.settle(brief), facilitator.settle(lasting), facilitator.verify(abandoned)]);
    const failed = await pay(payer, forEver);
    await facilitator.verify(failed);
    await redeem(await pay(payer, { nonce: failed.ticket.nonce }));
    expect(await facilitator.settle(failed)).toMatchObject({ success: false, extra: { paymentId: failed.id } });
    now += 500;
    await eventually(statusOf(facilitator, abandoned)).toBe("expired");
    expect(await facilitator.lookUp(brief)).toMatchObject({ status: "settled" });

    now += 2_000;
    await devnet.control.mine({ blocks: 70, interval: 0 });
    const rows = async (table) => (await sql`select * from ${sql.table(table)}`.execute(database.kysely)).rows;
    await eventually(() => rows("facilitator_jobs")).toMatchObject([{ id: lasting.id, job: "" }]);
    await eventually(() => rows("facilitator_transactions")).toEqual([]);
    expect(countValid([await facilitator.verify(brief), await facilitator.verify(lasting)])).toBe(0);
  });

  it("prunes a chain of delegations that failed without being sent", async () => {
    let now = await chainTime();
    const options = { database: await databases.open(), clock: () => now, retentionSeconds: 10, takeoverSeconds: 0.2 };
    const [facilitator, payer, { deployment }] = [await start(options), await createPayer(), devnet];
    const terms = { deployment, delegate: facilitator.relayer, parent: payer.delegationHash, caveats: [] };
    const leaf = await signDelegation(payer.agent, { ...terms, unrestricted: true });
    const payment = { ...(await pay(payer)), id: hashDelegation(leaf) };
    payment.body.paymentPayload.payload.permissionContext = encodeContext([leaf, payer.delegation]);
    await facilitator.verify(payment);
    await revokeDelegations(payer.owner, { deployment, delegations: [payer.delegationHash] });
    await facilitator.settle(payment);
    expect(await facilitator.lookUp(payment)).toMatchObject({ kind: "context", status: "failed" });
    now += 20;
    await eventually(statusOf(facilitator, payment)).toBeUndefined();
  });

  it("is refused when it belongs to another deployment", async () => {
    const { pair, database } = await startPair();
    const {
      rpcUrl,
      deployment: { contracts, ...rest },
    } = devnet;
    const deployment = { ...rest, contracts: { ...contracts, WalletDelegate: contracts.EscrowVault } };
    const started = startFacilitator({ rpcUrl, deployment, database, account: pair[0].account });
    await expect(started).rejects.toMatchObject({ code: "DATABASE_MISMATCH" });
  });
});
