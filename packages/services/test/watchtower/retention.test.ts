import { clearAccountCode, encodeCaveat, revokeDelegations } from "@procura/sdk/delegation";
import { parseEther, toHex } from "viem";
import { expect, it } from "vitest";
import { chainTime, devnet, proxyNode, skipTime, useDevnet } from "../facilitator/support.js";
import { describeDatabases } from "../support/databases.js";
import {
  amountsOf,
  clientOf,
  createSpender,
  forkPoint,
  grantLoosely,
  LARGE,
  payByTicket,
  saveRevocation,
  startReceiver,
  typesOf,
  usdc,
  watch,
} from "./support.js";

useDevnet();

const DAY = 86_400;

/** Lets days pass, with enough blocks to bury all that came before. */
async function age(days) {
  await devnet.control.mine({ blocks: 64 });
  await skipTime(days * DAY);
}

async function countRows({ kysely }) {
  const names = ["alerts", "checkpoints", "delegations", "outbox", "payees", "payments", "totals"];
  const count = async (name) => [name, (await kysely.selectFrom(`watch_${name}`).selectAll().execute()).length];
  return Object.fromEntries(await Promise.all(names.map(count)));
}

describeDatabases("pruning", (databases) => {
  it("leaves only payees and live delegations, and repeats no alert afterwards", async () => {
    const { deployment } = devnet;
    const [payer, database] = [await createSpender({ dailyCap: usdc(10) }), await databases.open()];
    const until = async (days) => [
      encodeCaveat(deployment, { type: "timeWindow", notBefore: 0, notAfter: (await chainTime()) + days * DAY }),
    ];
    await grantLoosely(payer, await until(1));
    await grantLoosely(payer, await until(300));
    const revoked = await grantLoosely(payer);
    await revokeDelegations(payer.owner, { deployment, delegations: [revoked.delegationHash] });
    const rules = {
      ...LARGE,
      newPayee: {},
      budgetNearlySpent: { percent: 80 },
      expiry: { withinSeconds: 366 * DAY },
      paymentRate: { max: 1, periodSeconds: 3_600 },
    };
    const round = async () => (await watch(payer, { rules }, { database })).next();
    expect(typesOf(await round())).toEqual(["expiry", "expiry"]);
    const { payee } = await payByTicket(payer, 4);
    await payByTicket(payer, 5, { payee });
    expect(await round()).toHaveLength(5);

    for (let week = 0; week < 4; week++) {
      await age(8);
      expect([await round(), await round()]).toEqual([[], []]);
    }
    // The one alert is of the expiry that is still to come.
    const rows = await countRows(database);
    expect(rows).toMatchObject({ alerts: 1, delegations: 2, outbox: 0, payees: 1, payments: 0, totals: 0 });
    expect(rows.checkpoints).toBeLessThan(4);
    await payByTicket(payer, 2, { payee });
    expect(typesOf(await round())).toEqual(["largePayment"]);
  });

  it("keeps what a long period, a waiting webhook and a revocation still need", async () => {
    const [payer, receiver, database] = [await createSpender(), await startReceiver(), await databases.open()];
    const [guarded, relayer] = [await grantLoosely(payer), await devnet.createWallet({ eth: parseEther("1") })];
    const settings = {
      rules: { ...LARGE, paymentRate: { max: 1, periodSeconds: 366 * DAY } },
      webhook: { url: receiver.url },
      autoRevoke: [{ file: await saveRevocation(payer.owner, [guarded.delegationHash]), on: ["largePayment"] }],
    };
    let now = 0;
    const clock = () => now;
    const round = async () => {
      now += 1_000;
      return (await watch(payer, settings, { database, relayer, clock })).next();
    };
    const isLarge = ({ body }) => JSON.parse(body).type === "largePayment";
    receiver.answer = (request) => new Response(null, { status: isLarge(request) ? 500 : 204 });
    await round();
    await payByTicket(payer, 1);
    await payByTicket(guarded, 2);
    expect(typesOf(await round())).toEqual(["largePayment", "revoked"]);
    for (let week = 0; week < 2; week++) {
      await age(8);
      expect(await round()).toEqual([]);
    }

    receiver.requests.length = 0;
    await payByTicket(payer, 1);
    expect(typesOf(await round())).toEqual(["paymentRate"]);
    expect(receiver.requests.filter(isLarge)).toHaveLength(1);
  });
});

it("reads nothing again that it has pruned, after a deeper reorg or behind a node that starts over", async () => {
  const [payer, proxy] = [await createSpender({ dailyCap: usdc(10) }), await proxyNode()];
  const rules = { ...LARGE, budgetNearlySpent: { percent: 80 }, codeChanged: {} };
  const tower = await watch(payer, { rules }, { client: clientOf(proxy) });
  const { blockNumber } = await payByTicket(payer, 8);
  expect(await tower.next()).toHaveLength(2);
  await skipTime(2 * DAY);
  await tower.next();
  const reorg = await forkPoint();
  await age(8);
  await tower.next();

  const old = await devnet.client.request({ method: "eth_getBlockByNumber", params: [toHex(blockNumber), false] });
  proxy.intercept = async ({ method, params }) =>
    method === "eth_getBlockByNumber" && params[0] === "latest" ? { result: old } : undefined;
  expect(await tower.next()).toEqual([]);
  proxy.intercept = undefined;
  await reorg();
  // This one takes the place of the last block that was taken to be final.
  await devnet.control.mine({ blocks: 1 });
  await payByTicket(payer, 3);
  expect(amountsOf(await tower.next())).toEqual([3]);
  await clearAccountCode(payer.owner, { deployment: devnet.deployment });
  expect(typesOf(await tower.next())).toEqual(["codeChanged"]);
});
