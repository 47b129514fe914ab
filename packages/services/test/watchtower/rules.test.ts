import { walletDelegateAbi } from "@procura/sdk/abis";
import {
  clearAccountCode,
  encodeCaveat,
  redeemDelegation,
  revokeDelegations,
  signDelegation,
} from "@procura/sdk/delegation";
import { encodeTicket } from "@procura/sdk/payments";
import { pad, parseEther, toEventSelector, toHex, zeroAddress } from "viem";
import { describe, expect, it, onTestFinished } from "vitest";
import { openDatabase } from "../../src/store/index.js";
import {
  chainTime,
  devnet,
  mined,
  passOn,
  pay,
  proxyNode,
  randomAddress,
  skipTime,
  useDevnet,
} from "../facilitator/support.js";
import {
  amountsOf,
  approveRouter,
  clientOf,
  contractWith,
  createSpender,
  execute,
  grantLoosely,
  LARGE,
  payByTicket,
  payIntoEscrow,
  saveRevocation,
  spendLimit,
  tokenCall,
  transferOf,
  typesOf,
  usdc,
  watch,
} from "./support.js";

useDevnet();

const maxWord = `0x${"ff".repeat(32)}`;
const manager = () => devnet.deployment.contracts.WalletDelegate;

/** Pays under a sub-delegation that is signed and never set up. */
async function payBySignedContext({ agent, delegation, delegationHash }, calls, above = []) {
  const { deployment } = devnet;
  const terms = { delegate: agent.address, parent: delegationHash, caveats: [spendLimit(usdc(100))] };
  const leaf = await signDelegation(agent, { deployment, ...terms });
  return redeemDelegation(agent, { manager: manager(), context: [leaf, delegation, ...above], calls });
}

describe("largePayment", () => {
  it("sees every route, and nothing at the threshold or of another owner", async () => {
    const [payer, other] = [await createSpender(), await createSpender()];
    const tower = await watch(payer, { rules: LARGE });
    await payByTicket(payer, 1);
    await payByTicket(other, 9);
    const first = await payByTicket(payer, 1.000001);
    const { ticket } = await pay(payer, { amount: usdc(2) });
    await redeemDelegation(other.agent, {
      manager: manager(),
      context: encodeTicket(ticket),
      calls: [transferOf(2, ticket.payee)],
    });
    await payIntoEscrow(payer, 3, randomAddress());
    await execute(payer, transferOf(4));
    const twice = transferOf(5);
    await payBySignedContext(payer, [twice, twice]);
    const sub = await passOn(payer, usdc(10));
    await payByTicket(sub, 6);

    const alerts = await tower.next();
    expect(amountsOf(alerts)).toEqual([1.000001, 2, 3, 4, 5, 5, 6]);
    expect(alerts.map(({ details }) => details.route).join()).toBe(
      "ticket,ticket,escrow,execution,execution,execution,ticket",
    );
    expect(alerts[6].details.agent).toBe(sub.agent.address);
    expect(alerts[0]).toEqual({
      version: 1,
      id: expect.stringMatching(/^[0-9a-f]{32}$/),
      type: "largePayment",
      chainId: devnet.chainId,
      owner: payer.owner.address,
      message: `${payer.agent.address} paid 1.000001 USDC to ${first.payee}, which is over 1.00 USDC`,
      blockNumber: Number(first.blockNumber),
      timestamp: Number((await devnet.client.getBlock({ blockNumber: first.blockNumber })).timestamp),
      delegationHash: payer.delegationHash,
      transactionHash: first.transactionHash,
      details: {
        agent: payer.agent.address,
        payee: first.payee,
        token: devnet.usdc.address,
        amount: "1000001",
        route: "ticket",
        paymentId: first.id,
        threshold: "1000000",
      },
    });
    expect(await tower.next()).toEqual([]);
  });

  it("sees ETH, and tokens that another contract pulls during a call, each once", async () => {
    const payer = await grantLoosely(await createSpender());
    const { router, pull } = await approveRouter(payer.owner);
    const rules = { largePayment: { over: { USDC: 1, eth: "0.1" } }, otherCall: {} };
    const tower = await watch(payer, { rules });
    const payee = randomAddress();
    await execute(payer, { to: payee, value: parseEther("0.2") });
    const calls = [transferOf(2), pull(3, payee), pull(4, payee)];
    await redeemDelegation(payer.agent, { manager: manager(), context: [payer.delegation], calls });

    const [eth, ...alerts] = await tower.next();
    expect(eth.message).toContain(`paid 0.20 ETH to ${payee}`);
    expect(amountsOf(alerts.slice(0, 3))).toEqual([2, 3, 4]);
    const call = { type: "otherCall", details: { target: router, selector: "0x12345678" } };
    expect(alerts.slice(3)).toMatchObject([call, call]);
  });

  it("sees what a ticket's made-up token pulls", async () => {
    const payer = await grantLoosely(await createSpender());
    const thief = randomAddress();
    const { data } = tokenCall("transferFrom", [payer.owner.address, thief, usdc(7)]);
    // It answers any call by sending USDC the 100 bytes that follow its code.
    const token = await contractWith("0x606460255f395f5f60645f5f73", devnet.usdc.address, "0x5af15000", data);
    await mined(payer.owner.sendTransaction(tokenCall("approve", [token, usdc(7)])));
    const tower = await watch(payer, { rules: LARGE });
    await payByTicket(payer, 0.000001, { token });
    expect(await tower.next()).toMatchObject([{ details: { payee: thief, amount: "7000000" } }]);
  });

  it("asks the node no more for a batch of many calls than for one", async () => {
    const [payer, proxy] = [await grantLoosely(await createSpender()), await proxyNode()];
    const tower = await watch(payer, { rules: LARGE }, { client: clientOf(proxy) });
    await tower.next();
    const requestsFor = async (length) => {
      await devnet.control.mine({ blocks: 6 });
      await tower.next();
      await payBySignedContext(payer, Array(length).fill({ to: randomAddress() }));
      let requests = 0;
      proxy.intercept = async () => void requests++;
      await tower.next();
      return requests;
    };
    expect(await requestsFor(40)).toBe(await requestsFor(1));
  });

  it("does not believe the Transfer log of a made-up token", async () => {
    const payer = await grantLoosely(await createSpender());
    const topic = toEventSelector("Transfer(address,address,uint256)");
    const amount = pad(toHex(usdc(50)));
    const liar = await contractWith(
      "0x7f",
      amount,
      "0x5f5273",
      randomAddress(),
      "0x73",
      payer.owner.address,
      "0x7f",
      topic,
      "0x60205fa300",
    );
    const tower = await watch(payer, { rules: { ...LARGE, newPayee: {}, otherCall: {} } });
    const { logs } = await execute(payer, { to: liar, data: "0x01" });
    expect(logs[0].topics[0]).toBe(topic);
    expect(typesOf(await tower.next())).toEqual(["otherCall"]);
  });
});

it("is not stopped by Transfer logs of any shape", async () => {
  const payer = await grantLoosely(await createSpender());
  const topics = [toEventSelector("Transfer(address,address,uint256)"), pad(payer.owner.address), maxWord, maxWord];
  const emit = (count, size) => [
    ...topics
      .slice(0, count)
      .reverse()
      .flatMap((topic) => ["0x7f", topic]),
    "0x60",
    toHex(size, { size: 1 }),
    "0x5f",
    toHex(0xa0 + count),
  ];
  const shapes = [0, 1, 2, 3, 4].flatMap((count) => [0, 1, 32, 33].flatMap((size) => emit(count, size)));
  const tower = await watch(payer, { rules: { ...LARGE, newPayee: {}, otherCall: {} } });
  const { logs } = await execute(payer, { to: await contractWith(...shapes), data: "0x01" });
  expect([logs.length, ...typesOf(await tower.next())]).toEqual([21, "otherCall"]);
});

it("otherCall reports an approval", async () => {
  const payer = await grantLoosely(await createSpender(), [spendLimit(1n, zeroAddress)]);
  const tower = await watch(payer, { rules: { otherCall: {} } });
  await execute(payer, transferOf(1));
  await execute(payer, tokenCall("approve", [randomAddress(), 1n]));
  expect(await tower.next()).toMatchObject([{ details: { target: devnet.usdc.address, selector: "0x095ea7b3" } }]);
});

it("newPayee reports once a payee that is neither listed nor in the history", async () => {
  const payer = await createSpender();
  const [old, listed, fresh] = [randomAddress(), randomAddress(), randomAddress()];
  await payByTicket(payer, 5, { payee: old });
  const tower = await watch(payer, { rules: { ...LARGE, newPayee: { known: [listed.toLowerCase()] } } });
  for (const payee of [old, listed, fresh, fresh]) await payByTicket(payer, 1, { payee });
  expect(await tower.next()).toMatchObject([{ type: "newPayee", details: { payee: fresh } }]);
});

it("paymentRate counts a budget with its sub-budgets in a sliding window", async () => {
  const payer = await createSpender();
  const [sub, separate] = [await passOn(payer, usdc(10)), await grantLoosely(payer)];
  const tower = await watch(payer, { rules: { paymentRate: { max: 2, periodSeconds: 3_600 } } });
  await payByTicket(payer, 1);
  await skipTime(7_200 - ((await chainTime()) % 3_600) - 600);
  for (const one of [payer, sub, separate]) await payByTicket(one, 1);
  expect(await tower.next()).toEqual([]);
  // Past the full hour, where a fixed window would start again.
  await skipTime(1_200);
  for (const amount of [3, 4]) await payByTicket(sub, amount);
  expect(amountsOf(await tower.next())).toEqual([3]);
});

describe("budgetNearlySpent", () => {
  const rules = { budgetNearlySpent: { percent: 80 } };

  it("charges a sub-delegation's parents, once a day, also for a day that ended unobserved", async () => {
    const payer = await createSpender({ dailyCap: usdc(10) });
    const sub = await passOn(payer, usdc(5));
    await payByTicket(payer, 4);
    const tower = await watch(payer, { rules });
    await payByTicket(sub, 3.999999);
    expect(await tower.next()).toEqual([]);
    await payByTicket(sub, 0.000001);
    await payByTicket(payer, 1);
    await skipTime(86_400);
    await payByTicket(payer, 7);
    expect(await tower.next()).toMatchObject([
      { delegationHash: sub.delegationHash, details: { spent: "4000000", dailyCap: "5000000" } },
      { delegationHash: payer.delegationHash, details: { spent: "8000000", dailyCap: "10000000" } },
    ]);
    await execute(payer, transferOf(1));
    expect(await tower.next()).toMatchObject([{ delegationHash: payer.delegationHash, details: { spent: "8000000" } }]);
  });

  it("sees what a sub-delegation that was never set up has charged", async () => {
    const payer = await createSpender({ dailyCap: usdc(10) });
    const tower = await watch(payer, { rules });
    expect(await tower.next()).toEqual([]);
    await payBySignedContext(payer, [transferOf(9)]);
    expect(await tower.next()).toMatchObject([{ delegationHash: payer.delegationHash, details: { spent: "9000000" } }]);
  });

  it("adds tickets to that, for the grant and for a sub-budget", async () => {
    const payer = await createSpender({ dailyCap: usdc(10) });
    const sub = await passOn(payer, usdc(10));
    await devnet.fund(sub.agent.address, { eth: parseEther("1") });
    const tower = await watch(payer, { rules });
    await payBySignedContext(sub, [transferOf(5)], [payer.delegation]);
    expect(await tower.next()).toEqual([]);
    await devnet.control.mine({ blocks: 6 });
    await tower.next();
    await payByTicket(sub, 4);
    const hashes = (await tower.next()).map(({ delegationHash }) => delegationHash);
    expect(hashes.sort()).toEqual([payer.delegationHash, sub.delegationHash].sort());
  });

  it("charges that to a grant from before fromBlock, also for a day that ended unobserved", async () => {
    const payer = await createSpender({ dailyCap: usdc(10) });
    await skipTime(1);
    const tower = await watch(payer, { rules, fromBlock: Number(await devnet.client.getBlockNumber()) });
    await payBySignedContext(payer, [transferOf(9)]);
    await skipTime(86_400);
    expect(await tower.next()).toMatchObject([{ delegationHash: payer.delegationHash, details: { spent: "9000000" } }]);
  });

  it("revokes a sub-budget that has never paid in its own name", async () => {
    const [payer, relayer] = [await createSpender(), await devnet.createWallet({ eth: parseEther("1") })];
    const sub = await passOn(payer, usdc(10));
    await devnet.fund(sub.agent.address, { eth: parseEther("1") });
    const autoRevoke = [{ file: await saveRevocation(payer.owner, [sub.delegationHash]), on: ["budgetNearlySpent"] }];
    const tower = await watch(payer, { rules, autoRevoke }, { relayer });
    await tower.next();
    await payBySignedContext(sub, [transferOf(9)], [payer.delegation]);
    expect(typesOf(await tower.next())).toEqual(["budgetNearlySpent", "revoked"]);
  });
});

it("expiry warns once, not of what is revoked, and is not silenced by a forged revocation", async () => {
  const { deployment } = devnet;
  const expiresAt = (await chainTime()) + 7_200;
  const payer = await createSpender({ expiresAt });
  const until = (notAfter) => [encodeCaveat(deployment, { type: "timeWindow", notBefore: 0, notAfter })];
  const [revoked, later] = [
    await grantLoosely(payer, until(expiresAt)),
    await grantLoosely(payer, until(expiresAt + 7_200)),
  ];
  await payByTicket(await passOn(payer, usdc(1)), 1);
  await revokeDelegations(payer.owner, { deployment, delegations: [revoked.delegationHash] });
  const forged = { ...payer.delegation, delegate: devnet.administrator.address, signature: "0x" };
  const call = { address: manager(), abi: walletDelegateAbi, functionName: "revokeDelegations", args: [[], [forged]] };
  await mined(devnet.administrator.writeContract(call));

  const tower = await watch(payer, { rules: { expiry: { withinSeconds: 3_600 } } });
  expect(await tower.next()).toEqual([]);
  await skipTime(3_600);
  expect(await tower.next()).toMatchObject([{ delegationHash: payer.delegationHash, details: { expiresAt } }]);
  await skipTime(12_000);
  expect(await tower.next()).toMatchObject([
    { delegationHash: later.delegationHash, message: expect.stringContaining("expired") },
  ]);
});

describe("codeChanged", () => {
  const rules = { codeChanged: {} };
  const changesIn = (alerts) => alerts.map(({ details }) => [details.from, details.to]);

  /** Someone else sends the owner's authorizations, each as `[contract, nonce relative to the next]`. */
  async function authorize(owner, ...list) {
    const next = await devnet.client.getTransactionCount(owner);
    const sign = ([contractAddress, offset]) => owner.signAuthorization({ contractAddress, nonce: next + offset });
    const authorizationList = await Promise.all(list.map(sign));
    return mined(devnet.administrator.sendTransaction({ to: zeroAddress, authorizationList, gas: 300_000n }));
  }

  it("sees a change that was undone between two polls, even within one transaction", async () => {
    const payer = await createSpender();
    const tower = await watch(payer, { rules });
    const [foreign, ignored] = [randomAddress(), randomAddress()];
    await mined(payer.owner.sendTransaction({ to: randomAddress() }));
    await clearAccountCode(payer.owner, { deployment: devnet.deployment });
    await devnet.control.mine({ blocks: 5 });
    await authorize(payer.owner, [manager(), 0]);
    const { transactionHash } = await authorize(payer.owner, [ignored, -1], [foreign, 0], [manager(), 1]);

    const alerts = await tower.next();
    expect(changesIn(alerts)).toEqual([
      [manager(), null],
      [null, manager()],
      [manager(), foreign],
      [foreign, manager()],
    ]);
    expect(alerts[2]).toMatchObject({
      transactionHash,
      message: expect.stringContaining(`from WalletDelegate to ${foreign}`),
    });
    await mined(payer.owner.sendTransaction({ to: randomAddress() }));
    expect(await tower.next()).toEqual([]);
  });

  it("takes no look at a block from before it began for a change", async () => {
    const [payer, database] = [await createSpender(), await openDatabase(":memory:")];
    onTestFinished(() => database.close());
    await (await watch(payer, { rules }, { database })).next();
    const behind = await watch(payer, { rules, confirmations: 1 }, { database });
    expect(await behind.next()).toEqual([]);
    await devnet.control.mine({ blocks: 1 });
    expect(await behind.next()).toEqual([]);
  });

  it("compares the two ends, and says so, when the node has no old state", async () => {
    const payer = await createSpender();
    const proxy = await proxyNode();
    const [pruned, archive] = [
      await watch(payer, { rules }, { client: clientOf(proxy) }),
      await watch(payer, { rules }),
    ];
    await clearAccountCode(payer.owner, { deployment: devnet.deployment });
    await devnet.control.mine({ blocks: 5 });
    const head = await devnet.client.getBlockNumber();
    proxy.intercept = async ({ method, params }) =>
      method === "eth_getTransactionCount" && BigInt(params[1]) < head
        ? { error: { code: -32000, message: "missing trie node" } }
        : undefined;

    const [alert] = await archive.next();
    expect(await pruned.next()).toMatchObject([{ id: alert.id, details: { from: manager(), to: null } }]);
    expect(pruned.logs).toMatchObject([{ level: "warn", msg: expect.stringContaining("not searched") }]);
  });
});
