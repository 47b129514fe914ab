import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { clearAccountCode, redeemDelegation } from "@procura/sdk/delegation";
import { Webhook } from "standardwebhooks";
import { expect, it } from "vitest";
import { migrate } from "../../src/store/internal.js";
import { Ledger } from "../../src/watchtower/store/ledger.js";
import { MIGRATIONS } from "../../src/watchtower/store/tables.js";
import { devnet, eventually, proxyNode, redeem, skipTime, useDevnet } from "../facilitator/support.js";
import { describeDatabases } from "../support/databases.js";
import {
  amountsOf,
  clientOf,
  createSpender,
  execute,
  forkPoint,
  grantLoosely,
  idsOf,
  LARGE,
  payByTicket,
  SECRET,
  startReceiver,
  transferOf,
  typesOf,
  usdc,
  watch,
} from "./support.js";

useDevnet();

const rules = LARGE;
const mine = (blocks) => devnet.control.mine({ blocks });

describeDatabases("the cursor", (databases) => {
  it("carries on after a restart, and gives the same ids without its database", async () => {
    const payer = await createSpender();
    const location = await databases.location();
    const before = await watch(payer, { rules }, { database: await databases.open(location) });
    await payByTicket(payer, 2);
    const [first] = await before.next();
    await before.close();
    await execute(payer, transferOf(3));

    const after = await watch(payer, { rules }, { database: await databases.open(location) });
    expect(amountsOf(await after.next())).toEqual([3]);
    const anew = await watch(payer, { rules, alertFromBlock: first.blockNumber }, { database: await databases.open() });
    expect(await anew.next()).toEqual([first, ...after.alerts]);
  });

  it("loses nothing when the process is killed in the middle of a page", async () => {
    const payer = await createSpender();
    const location = await databases.location();
    const { blockNumber } = await payByTicket(payer, 2);
    await payByTicket(payer, 3);
    const settings = { version: 1, owners: [payer.owner.address], rules, alertFromBlock: Number(blockNumber) };
    const script = fileURLToPath(new URL("killed-watchtower.ts", import.meta.url));
    const input = JSON.stringify({ location, rpcUrl: devnet.rpcUrl, record: devnet.record, settings });
    const child = spawn(process.execPath, ["--import", "tsx", script, input], { stdio: "inherit" });
    expect((await once(child, "exit"))[1]).toBe("SIGKILL");

    const tower = await watch(payer, { rules }, { database: await databases.open(location) });
    expect(amountsOf(await tower.next())).toEqual([2, 3]);
  });

  it("raises the same alerts whichever write is its last", async () => {
    const payer = await createSpender({ dailyCap: usdc(10) });
    const { blockNumber } = await payByTicket(payer, 3);
    await payByTicket(payer, 6);
    const all = {
      ...rules,
      newPayee: {},
      budgetNearlySpent: { percent: 90 },
      paymentRate: { max: 1, periodSeconds: 3_600 },
    };
    const database = await databases.open();
    let writesLeft = Number.POSITIVE_INFINITY;
    const kysely = database.kysely.withPlugin({
      transformQuery({ node }) {
        if (/^(Insert|Update|Delete)/.test(node.kind) && writesLeft-- <= 0) throw new Error("stopped");
        return node;
      },
      transformResult: async ({ result }) => result,
    });
    const open = (name) =>
      watch(payer, { name, rules: all, alertFromBlock: Number(blockNumber) }, { database: { ...database, kysely } });
    const expected = await (await open("whole")).next();
    expect(typesOf(expected).join()).toBe("largePayment,newPayee,largePayment,newPayee,paymentRate,budgetNearlySpent");

    // The order of the writes is the same on both databases, so the slower one tries a sample.
    const stride = databases.dialect === "sqlite" ? 1 : 7;
    let writes = 0;
    for (let wasStopped = true; wasStopped; writes += stride) {
      const tower = await open(`after-${writes}`);
      writesLeft = writes;
      wasStopped = await tower.runOnce().then(
        () => false,
        () => true,
      );
      writesLeft = Number.POSITIVE_INFINITY;
      const later = await (await open(`after-${writes}`)).next();
      const once = new Map([...tower.alerts, ...later].map((alert) => [alert.id, alert]));
      expect([...once.values()], `stopped after ${writes} writes`).toEqual(expected);
    }
    expect(writes).toBeGreaterThan(20);
  });

  it("finds what a reorg brings, repeats nothing that it moves and forgets what it drops", async () => {
    const payer = await createSpender({ dailyCap: usdc(20) });
    const watched = { ...rules, budgetNearlySpent: { percent: 80 }, codeChanged: {} };
    const tower = await watch(payer, { rules: watched }, { database: await databases.open() });
    await tower.next();
    const reorg = await forkPoint();
    const moved = await payByTicket(payer, 2);
    const executed = await execute(payer, transferOf(3));
    const raw = await devnet.client.request({
      method: "eth_getRawTransactionByHash",
      params: [executed.transactionHash],
    });
    const replaced = await payByTicket(payer, 9);
    await mine(20);
    expect(amountsOf(await tower.next())).toEqual([2, 3, 9]);

    await reorg();
    await payByTicket(payer, 4, { nonce: replaced.ticket.nonce });
    await devnet.client.waitForTransactionReceipt({
      hash: await devnet.client.sendRawTransaction({ serializedTransaction: raw }),
    });
    await redeem(moved);
    await mine(30);
    // 9 USDC are spent now; with those of the old chain, the budget would be over 80%.
    expect(amountsOf(await tower.next())).toEqual([4]);

    const shorten = await forkPoint();
    await mine(10);
    await tower.next();
    await shorten();
    await clearAccountCode(payer.owner, { deployment: devnet.deployment });
    expect(typesOf(await tower.next())).toEqual(["codeChanged"]);
  });

  it("thins out old checkpoints, and always keeps one to go back to", async () => {
    const ledger = new Ledger(await migrate(await databases.open(), "watchtower", MIGRATIONS), "scope");
    const account = { block: 0, nonce: 0, code: null };
    await ledger.begin({ firstBlock: 100, alertBlock: 0, alertTime: 0 }, account);
    for (let block = 500; block <= 4_000; block += 250)
      await ledger.saveCheckpoint({ block, time: 0, hash: "0x", account });
    const kept = [await ledger.getCheckpoint()];
    while (kept[0].hash !== null) kept.unshift(await ledger.getCheckpoint(kept[0].block));
    expect(kept.map(({ block }) => block)).toEqual([99, 1_250, 2_250, 2_500, 2_750, 3_000, 3_250, 3_500, 3_750, 4_000]);
  });

  it("is shared by two instances, which post each alert once", async () => {
    const [payer, receiver, location] = [await createSpender(), await startReceiver(), await databases.location()];
    const open = async () =>
      watch(payer, { rules, webhook: { url: receiver.url } }, { database: await databases.open(location) });
    const towers = [await open(), await open()];
    for (const amount of [2, 3, 4]) await payByTicket(payer, amount);
    await Promise.all(towers.map((tower) => tower.runOnce()));
    expect(amountsOf(receiver.requests.map(({ body }) => JSON.parse(body))).sort()).toEqual([2, 3, 4]);
  });
});

describeDatabases("the webhook", (databases) => {
  it("is signed, retried with growing pauses across a restart, and never redirected", async () => {
    const [payer, receiver, location] = [await createSpender(), await startReceiver(), await databases.location()];
    let now = Math.floor(Date.now() / 1000);
    const settings = { rules, webhook: { url: `${receiver.url}/hook` } };
    const open = async () => watch(payer, settings, { database: await databases.open(location), clock: () => now });
    const tower = await open();
    const triesAfter = async (seconds, { runOnce } = tower) => {
      now += seconds;
      return [(await runOnce()).undelivered, receiver.requests.length];
    };
    await payByTicket(payer, 2);
    receiver.answer = () => new Response(null, { status: 307, headers: { location: `${receiver.url}/elsewhere` } });
    expect([await triesAfter(0), await triesAfter(14), await triesAfter(1)]).toEqual([
      [1, 1],
      [1, 1],
      [1, 2],
    ]);

    // The refused alert does not hold up the next.
    await payByTicket(payer, 3);
    receiver.answer = () => new Response("ok");
    const restarted = await open();
    expect([
      await triesAfter(29, restarted),
      await triesAfter(1, restarted),
      await triesAfter(9_999, restarted),
    ]).toEqual([
      [1, 3],
      [0, 4],
      [0, 4],
    ]);

    const [first, second] = [tower.alerts[0], restarted.alerts[0]];
    expect(receiver.requests.map(({ headers, body }) => new Webhook(SECRET).verify(body, headers))).toEqual([
      first,
      first,
      second,
      first,
    ]);
    expect(receiver.requests.map(({ headers }) => headers["webhook-id"])).toEqual(idsOf([first, first, second, first]));
    expect(receiver.requests.map(({ path }) => path)).not.toContain("/elsewhere");
    expect(receiver.requests[1].headers["webhook-timestamp"] - receiver.requests[0].headers["webhook-timestamp"]).toBe(
      15,
    );
  });
});

it("hands an alert over again if its handler failed", async () => {
  const payer = await createSpender();
  const offered = [];
  const onAlert = (alert) => {
    if (offered.push(alert) === 1) throw new Error("the disk is full");
  };
  const tower = await watch(payer, { rules }, { onAlert });
  for (const amount of [2, 3]) await payByTicket(payer, amount);
  await expect(tower.runOnce()).rejects.toThrow("the disk is full");
  await tower.runOnce();
  expect(amountsOf(offered)).toEqual([2, 2, 3]);
});

it("waits for confirmations", async () => {
  const payer = await createSpender();
  const tower = await watch(payer, { rules, confirmations: 2 });
  await payByTicket(payer, 2);
  await mine(1);
  expect(await tower.next()).toEqual([]);
  await mine(1);
  expect(amountsOf(await tower.next())).toEqual([2]);
});

it("keeps history silent through a reorg of the block at which it began, but not what that brings", async () => {
  const payer = await createSpender();
  await payByTicket(payer, 2);
  const reorg = await forkPoint();
  await mine(3);
  const tower = await watch(payer, { rules });
  await tower.next();
  await reorg();
  await skipTime(600);
  await payByTicket(payer, 3);
  expect(amountsOf(await tower.next())).toEqual([3]);
});

/** A watchtower behind a node that can be made to misbehave. */
async function watchThroughProxy() {
  const [payer, proxy] = [await createSpender(), await proxyNode()];
  const fromBlock = Number(await devnet.client.getBlockNumber());
  return { payer, proxy, tower: await watch(payer, { rules, fromBlock }, { client: clientOf(proxy) }) };
}

it("pages through a node that caps ranges, and resumes where an outage stopped it", async () => {
  const { payer, proxy, tower } = await watchThroughProxy();
  for (const amount of [2, 3, 4]) {
    await mine(9);
    await payByTicket(payer, amount);
  }
  let lastServed = (await devnet.client.getBlockNumber()) - 1n;
  proxy.intercept = async ({ method, params }) => {
    if (method !== "eth_getLogs") return undefined;
    if (params[0].toBlock - params[0].fromBlock >= 5) return { error: { code: -32005, message: "at most 5 blocks" } };
    return BigInt(params[0].toBlock) > lastServed ? "down" : undefined;
  };
  await expect(tower.runOnce()).rejects.toMatchObject({ code: "LOGS_UNAVAILABLE" });
  expect(amountsOf(tower.alerts)).toEqual([2, 3]);
  lastServed++;
  expect(amountsOf(await tower.next())).toEqual([4]);
});

it("drops a page if the chain changed while it was read", async () => {
  const { payer, proxy, tower } = await watchThroughProxy();
  const reorg = await forkPoint();
  await payByTicket(payer, 2);
  await mine(10);
  proxy.intercept = async ({ method }, forward) => {
    if (method !== "eth_getLogs") return undefined;
    proxy.intercept = undefined;
    const orphaned = await forward();
    await reorg();
    await payByTicket(payer, 3);
    await mine(10);
    return orphaned;
  };
  expect(amountsOf(await tower.next())).toEqual([3]);
});

it("finds what a lagging node left out of the newest block", async () => {
  const { payer, proxy, tower } = await watchThroughProxy();
  await payByTicket(payer, 2);
  proxy.intercept = async ({ method }) => (method === "eth_getLogs" ? { result: [] } : undefined);
  expect(await tower.next()).toEqual([]);
  proxy.intercept = undefined;
  await mine(1);
  expect(amountsOf(await tower.next())).toEqual([2]);
});

it("runs on its own through an outage of the node, and reports it", async () => {
  const [payer, proxy] = [await createSpender(), await proxyNode()];
  let now = 0;
  const options = { client: clientOf(proxy), clock: () => now };
  const tower = await watch(payer, { rules: { ...rules, stalled: { afterSeconds: 600 } } }, options);
  proxy.intercept = async () => "down";
  tower.start();
  await payByTicket(payer, 2);
  await eventually(() => tower.logs.map(({ level }) => level)).toEqual(["error"]);
  expect(tower.alerts).toEqual([]);
  await eventually(() => {
    now += 600;
    return typesOf(tower.alerts);
  }).toEqual(["stalled"]);
  proxy.intercept = undefined;
  await eventually(() => typesOf(tower.alerts)).toEqual(["stalled", "largePayment"]);
});

it("is not stopped by a delegation whose set-up a reorg took back", async () => {
  const payer = await createSpender();
  const tower = await watch(payer, { rules: { ...rules, budgetNearlySpent: { percent: 80 } } });
  const reorg = await forkPoint();
  const { delegation } = await grantLoosely(payer);
  await tower.next();
  await reorg();
  const manager = devnet.deployment.contracts.WalletDelegate;
  await redeemDelegation(payer.agent, { manager, context: [delegation], calls: [transferOf(2)] });
  expect(amountsOf(await tower.next())).toEqual([2]);
});
