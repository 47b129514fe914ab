import { getDelegationStatus, redeemDelegation, signDelegation } from "@procura/sdk/delegation";
import { parseEther } from "viem";
import { expect, it } from "vitest";
import { devnet, eventually, passOn, pauseMining, proxyNode, useDevnet } from "../facilitator/support.js";
import { describeDatabases } from "../support/databases.js";
import {
  clientOf,
  createSpender,
  forkPoint,
  grantLoosely,
  LARGE,
  payByTicket,
  saveRevocation,
  spendLimit,
  transferOf,
  typesOf,
  usdc,
  watch,
} from "./support.js";

useDevnet();

const stateOf = async ({ delegationHash }) =>
  (await getDelegationStatus(devnet.client, { deployment: devnet.deployment, delegationHash })).state;

const createRelayer = () => devnet.createWallet({ eth: parseEther("1") });

/** Settings that revoke each of the budgets after a large payment of its own. */
async function guarding(...payers) {
  const entry = async ({ owner, delegationHash }) => ({
    file: await saveRevocation(owner, [delegationHash]),
    on: ["largePayment"],
  });
  return { rules: { ...LARGE, newPayee: {} }, autoRevoke: await Promise.all(payers.map(entry)) };
}

describeDatabases("an automatic revocation", (databases) => {
  it("ends only the budget at fault, only for its rules, and again after a reorg", async () => {
    const [payer, relayer] = [await createSpender(), await createRelayer()];
    const [sub, innocent] = [await passOn(payer, usdc(10)), await grantLoosely(payer)];
    const tower = await watch(payer, await guarding(payer, innocent), { relayer, database: await databases.open() });
    const { payee } = await payByTicket(innocent, 1);
    expect(typesOf(await tower.next())).toEqual(["newPayee"]);

    await payByTicket(sub, 2, { payee });
    const reorg = await forkPoint();
    const [cause, revoked] = await tower.next();
    expect(revoked).toMatchObject({
      type: "revoked",
      details: { trigger: cause.id, delegationHashes: [payer.delegationHash] },
    });
    expect((await devnet.client.getTransaction({ hash: revoked.transactionHash })).from).toBe(
      relayer.address.toLowerCase(),
    );
    expect([await stateOf(payer), await stateOf(sub), await stateOf(innocent)]).toEqual([
      "revoked",
      "revoked",
      "active",
    ]);

    await reorg();
    expect(await stateOf(payer)).toBe("active");
    expect(await tower.next()).toEqual([]);
    await tower.next();
    expect([await stateOf(payer), await devnet.client.getTransactionCount(relayer)]).toEqual(["revoked", 1]);
  });

  it("is sent after a restart, if the first transaction was dropped", async () => {
    const [payer, relayer, location] = [await createSpender(), await createRelayer(), await databases.location()];
    const settings = await guarding(payer);
    const first = await watch(payer, settings, { relayer, database: await databases.open(location) });
    await payByTicket(payer, 2);
    const resume = await pauseMining();
    first.start();
    await eventually(() => first.logs.at(-1)?.hash).toBeDefined();
    await first.close();
    await devnet.control.dropTransaction({ hash: first.logs.at(-1).hash });
    await resume();
    expect(await stateOf(payer)).toBe("active");

    const second = await watch(payer, settings, { relayer, database: await databases.open(location) });
    expect((await second.next()).at(-1).type).toBe("revoked");
    expect(await stateOf(payer)).toBe("revoked");
  });
});

it("cannot be dodged with a sub-delegation that was never set up, which harms no other grant", async () => {
  const { deployment } = devnet;
  const payer = await createSpender();
  const otherGrant = await grantLoosely(payer);
  const tower = await watch(payer, await guarding(otherGrant, payer), { relayer: await createRelayer() });
  const terms = {
    deployment,
    delegate: payer.agent.address,
    parent: payer.delegationHash,
    caveats: [spendLimit(usdc(5))],
  };
  const context = [await signDelegation(payer.agent, terms), payer.delegation];
  await redeemDelegation(payer.agent, {
    manager: deployment.contracts.WalletDelegate,
    context,
    calls: [transferOf(2)],
  });
  await tower.next();
  expect([await stateOf(payer), await stateOf(otherGrant)]).toEqual(["revoked", "active"]);
});

it("replaces a transaction that is stuck, and says that it is", async () => {
  const [payer, relayer] = [await createSpender(), await createRelayer()];
  let now = 1_800_000_000;
  const tower = await watch(payer, await guarding(payer), { relayer, clock: () => (now += 20) });
  await payByTicket(payer, 2);
  const resume = await pauseMining();
  expect([(await tower.runOnce()).unrevoked, (await tower.runOnce()).unrevoked]).toEqual([1, 1]);
  await resume();

  const hashes = tower.logs.flatMap(({ hash }) => hash ?? []);
  expect(await devnet.client.getTransactionReceipt({ hash: hashes[1] })).toMatchObject({ status: "success" });
  expect(await devnet.client.getTransactionCount(relayer)).toBe(1);
  await tower.runOnce();
  expect(tower.alerts.slice(2)).toMatchObject([
    { type: "revocationFailed", details: { code: "REVOCATION_PENDING" } },
    { type: "revoked" },
  ]);
});

it("warns within the hour of a relayer that has run dry, and revokes once it is funded", async () => {
  const [payer, relayer] = [await createSpender(), await createRelayer()];
  let now = 1_800_000_000;
  const tower = await watch(payer, await guarding(payer), { relayer, clock: () => now });
  await devnet.fund(relayer.address, { eth: 1n });
  now += 3_600;
  expect(await tower.next()).toMatchObject([{ type: "revocationFailed", details: { code: "RELAYER_UNFUNDED" } }]);
  await payByTicket(payer, 2);
  expect((await tower.runOnce()).unrevoked).toBe(1);
  await devnet.fund(relayer.address, { eth: parseEther("1") });
  expect(typesOf(await tower.next())).toEqual(["revoked"]);
});

it("says that the node keeps a due revocation back, but not of one that is in effect", async () => {
  const [payer, relayer, proxy] = [await createSpender(), await createRelayer(), await proxyNode()];
  let now = 1_800_000_000;
  const tower = await watch(payer, await guarding(payer), { relayer, client: clientOf(proxy), clock: () => now });
  await payByTicket(payer, 2);
  proxy.intercept = async ({ method }) => {
    if (method !== "eth_estimateGas") return undefined;
    proxy.intercept = async () => "down";
    return "down";
  };
  expect((await tower.runOnce()).unrevoked).toBe(1);
  expect(tower.alerts.at(-1)).toMatchObject({ type: "revocationFailed", details: { code: "RPC_UNAVAILABLE" } });
  proxy.intercept = undefined;
  expect(typesOf(await tower.next())).toEqual(["revoked"]);

  await tower.next();
  now += 86_400;
  proxy.intercept = async ({ method }) => (method === "eth_call" ? "down" : undefined);
  expect(await tower.next()).toEqual([]);
});

it("leaves room in a low balance for a rollup's data fee", async () => {
  const [payer, relayer] = [await createSpender(), await createRelayer()];
  const tower = await watch(payer, await guarding(payer), { relayer });
  await payByTicket(payer, 2);
  const reorg = await forkPoint();
  const costOf = async (hash) => {
    const { gas, maxFeePerGas } = await devnet.client.getTransaction({ hash });
    return gas * maxFeePerGas;
  };
  const balance = ((await costOf((await tower.next()).at(-1).transactionHash)) * 3n) / 4n;
  await reorg();
  await devnet.fund(relayer.address, { eth: balance });
  await tower.next();
  expect(await stateOf(payer)).toBe("revoked");
  expect(await costOf(tower.logs.at(-1).hash)).toBeLessThanOrEqual((balance * 9n) / 10n);
});

it("refuses at start-up whatever would fail when it is needed", async () => {
  const [payer, other, relayer] = [await createSpender(), await createSpender(), await createRelayer()];
  const own = [payer.delegationHash];
  const sound = await saveRevocation(payer.owner, own);
  const cases = [
    [
      await saveRevocation(other.owner, own, { revoker: payer.owner.address }),
      relayer,
      "REVOCATION_INVALID",
      "signature is not",
    ],
    [await saveRevocation(other.owner, own), relayer, "REVOCATION_INVALID", "neither the delegate nor a delegator"],
    [await saveRevocation(payer.owner, [`0x${"11".repeat(32)}`]), relayer, "REVOCATION_INVALID", "is not set up"],
    [await saveRevocation(other.owner, [other.delegationHash]), relayer, "REVOCATION_INVALID", "not among the owners"],
    [sound, await devnet.createWallet(), "RELAYER_UNFUNDED", "send it some ETH"],
    [sound, payer.owner, "RELAYER_INVALID", "that of the owner"],
    [sound, undefined, "RELAYER_INVALID", "needs a relayer"],
  ];
  for (const [file, sender, code, words] of cases) {
    const opening = watch(payer, { rules: LARGE, autoRevoke: [{ file, on: ["largePayment"] }] }, { relayer: sender });
    await expect(opening).rejects.toMatchObject({ code, message: expect.stringContaining(words) });
  }
  expect(await stateOf(payer)).toBe("active");
});
