import {
  decodeContext,
  encodeContext,
  explainExecution,
  hashDelegation,
  redeemDelegation,
} from "@procura/sdk/delegation";
import { transferCall } from "@procura/sdk/internal";
import { encodeTicket, signTicket } from "@procura/sdk/payments";
import { createWalletClient, http, toHex, zeroAddress, zeroHash } from "viem";
import { beforeAll, describe, expect, it } from "vitest";
import { deployMetaMask } from "../payments/metamask";
import { CENT, DAY, ETH, failureOf, HOUR, OTHER, refusal, SELLER, useDelegationWorld } from "./support";
import { createTestWallet } from "./wallet";

const world = useDelegationWorld();
const createWallet = (options) => createTestWallet(world, options);
let metaMask;
beforeAll(async () => {
  metaMask = (await deployMetaMask(world, ["NativeTokenPeriodTransfer"])).environment;
});

describe("the wallet side, with MetaMask's kit as the client", () => {
  it("says what it supports", async () => {
    const support = { chainIds: [world.devnet.chainId], ruleTypes: ["expiry", "payee"] };
    expect(await (await createWallet()).kit.getSupportedExecutionPermissions()).toEqual({
      "erc20-token-periodic": support,
      "native-token-periodic": support,
    });
  });

  it("grants a token by the UTC day exactly, for its payees, until the second before the expiry", async () => {
    const { owner, agent, prompts, ask, pay } = await createWallet({ origin: "https://dapp.example" });
    const expiry = (await world.now()) + 2 * DAY;
    const grant = await ask({ justification: "Search\u001b[2J" }, { expiry, from: owner.address, payee: [SELLER] });
    expect(grant).toMatchObject({
      chainId: world.devnet.chainId,
      from: owner.address,
      to: agent.address,
      permission: {
        isAdjustmentAllowed: false,
        data: { periodAmount: 80n * CENT, periodDuration: DAY, startTime: await world.midnight() },
      },
      rules: [
        { type: "expiry", data: { timestamp: expiry } },
        { type: "payee", data: { addresses: [SELLER] } },
      ],
      dependencies: [],
      delegationManager: world.deployment.contracts.WalletDelegate,
    });
    const proposal = { adjusted: false, justification: "Search\\u001b[2J", description: { warnings: [] } };
    expect(prompts).toMatchObject([{ action: "grant", origin: "https://dapp.example", permissions: [proposal] }]);

    await refusal(pay(grant, 1n, OTHER), "RECIPIENT_NOT_ALLOWED");
    await pay(grant, 80n * CENT);
    await refusal(pay(grant, 1n), "DAILY_CAP_EXCEEDED");
    const check = () =>
      explainExecution(agent, { deployment: world.deployment, delegation: grant.context, calls: [world.transfer(1n)] });
    await world.jumpTo(expiry - 1);
    expect(await check()).toEqual({ allowed: true });
    await world.jumpTo(expiry);
    expect(await check()).toMatchObject({ code: "DELEGATION_EXPIRED" });
  });

  it("grants several at once, ETH among them, for an owner without ETH for gas", async () => {
    const owner = await world.devnet.createWallet({ usdc: CENT });
    const { kit, request, send, pay, prompts } = await createWallet({ owner, sponsor: world.sponsor });
    const native = await request({ periodAmount: ETH }, { type: "native-token-periodic" });
    const [eth, usdc] = await kit.requestExecutionPermissions([native, await request()]);
    expect(prompts).toHaveLength(1);
    await world.devnet.fund(owner.address, { eth: 2n * ETH });
    await send(eth, { to: SELLER, value: ETH });
    await refusal(send(eth, { to: SELLER, value: 1n }), "DAILY_CAP_EXCEEDED");
    await refusal(pay(eth, 1n), "METHOD_NOT_ALLOWED");
    await pay(usdc, CENT);
  });

  it.each([
    ["a day from now", DAY, undefined, 40n],
    ["a week from midnight", 7 * DAY, 0, 11n],
    ["a week from noon", 7 * DAY, 12 * HOUR, 10n],
    ["an hour from a quarter past", HOUR, 900, 40n],
  ])(
    "attenuates %s, so that a greedy agent never gets more in an asked period",
    async (_, periodDuration, offset, cents) => {
      await world.nextDay();
      const { ask, pay, prompts, sent } = await createWallet();
      const startTime = offset === undefined ? undefined : (await world.midnight()) + offset;
      await expect(ask({ periodDuration, startTime })).rejects.toMatchObject({
        code: -32602,
        details: expect.stringContaining("allow adjustment"),
      });
      expect([prompts, await sent()]).toEqual([[], 0]);

      const start = startTime ?? (await world.now());
      const grant = await ask({ periodDuration, startTime }, { isAdjustmentAllowed: true });
      const { periodAmount: dailyCap, ...period } = grant.permission.data;
      expect([dailyCap / CENT, prompts[0].permissions[0].adjusted]).toEqual([cents, true]);
      expect(period).toMatchObject({ periodDuration: DAY, startTime: await world.midnight() });

      // It takes each day's cap as close to midnight as it can, on alternate sides.
      const spent = new Map();
      const firstDay = await world.midnight();
      for (let day = 0; day <= Math.ceil(periodDuration / DAY); day++) {
        await world.jumpTo(firstDay + day * DAY + (day % 2 === 0 ? DAY - 600 : 0));
        const { blockNumber } = await pay(grant, dailyCap);
        await refusal(pay(grant, 1n), "DAILY_CAP_EXCEEDED");
        const { timestamp } = await world.devnet.client.getBlock({ blockNumber });
        const index = Math.floor((Number(timestamp) - start) / periodDuration);
        spent.set(index, (spent.get(index) ?? 0n) + dailyCap);
      }
      expect(Math.max(...[...spent.values()].map(Number))).toBe(Number(((80n * CENT) / dailyCap) * dailyCap));
    },
  );

  it("grants any period exactly with MetaMask's enforcers, also for tickets and named redeemers", async () => {
    await world.nextDay();
    const { agent, ask, pay, send, prompts } = await createWallet({ metaMask });
    const startTime = (await world.now()) + HOUR;
    const grant = await ask({ periodDuration: 7 * DAY, startTime }, { redeemer: [agent.address] });
    expect(grant.permission.data).toMatchObject({ periodAmount: 80n * CENT, periodDuration: 7 * DAY, startTime });
    expect(prompts[0].permissions[0]).toMatchObject({ adjusted: false, description: { warnings: [] } });
    await refusal(pay(grant, 1n), "DELEGATION_NOT_YET_VALID");
    await world.jumpTo(startTime);

    const delegationHash = hashDelegation(decodeContext(grant.context)[0]);
    const order = {
      token: world.usdc(),
      payee: SELLER,
      amount: 80n * CENT,
      deadline: BigInt(startTime + HOUR),
      resource: zeroHash,
    };
    const ticket = await signTicket(agent, {
      deployment: world.deployment,
      delegationHash,
      ...order,
      redeemer: zeroAddress,
      nonce: 0n,
    });
    const settlement = {
      manager: grant.delegationManager,
      context: encodeTicket(ticket),
      calls: [transferCall(ticket)],
    };
    await refusal(redeemDelegation(world.sponsor, settlement), "CALL_REVERTED", "unauthorized-redeemer");
    await redeemDelegation(agent, settlement);
    await world.jumpTo(startTime + 7 * DAY - 600);
    await refusal(pay(grant, 1n), "CALL_REVERTED", "transfer-amount-exceeded");
    await world.jumpTo(startTime + 7 * DAY);
    await pay(grant, 80n * CENT);

    const hourly = await ask(
      { periodAmount: ETH, periodDuration: HOUR, startTime: undefined },
      { type: "native-token-periodic" },
    );
    for (let hour = 0; hour < 3; hour++) {
      await send(hourly, { to: SELLER, value: ETH });
      await refusal(send(hourly, { to: SELLER, value: 1n }), "CALL_REVERTED", "transfer-amount-exceeded");
      await world.jumpTo((await world.now()) + HOUR);
    }
  });

  it("refuses what it cannot honour before the owner is asked, and the whole request with it", async () => {
    const { provider, prompts, sent, agent } = await createWallet();
    const data = {
      tokenAddress: world.usdc(),
      periodAmount: "0x10",
      periodDuration: DAY,
      startTime: await world.midnight(),
    };
    const expiry = (timestamp) => ({ type: "expiry", data: { timestamp } });
    const rules = [expiry((await world.now()) + DAY)];
    const permission = { type: "erc20-token-periodic", isAdjustmentAllowed: true, data };
    const good = { chainId: toHex(world.devnet.chainId), to: agent.address, permission, rules };
    const withData = (changes) => ({ permission: { ...permission, data: { ...data, ...changes } } });
    const cases = [
      [{ chainId: "0x1" }, 4901, "CHAIN_MISMATCH"],
      [{ from: OTHER }, 4100, "ACCOUNT_UNKNOWN"],
      [{ to: zeroAddress }, -32602, "PERMISSION_INVALID"],
      [{ permission: { ...permission, type: "erc20-token-stream" } }, -32602, "PERMISSION_UNSUPPORTED"],
      [{ rules: [...rules, { type: "call-limit", data: { count: 1 } }] }, -32602, "PERMISSION_UNSUPPORTED"],
      [{ rules: [...rules, { type: "redeemer", data: { addresses: [OTHER] } }] }, -32602, "PERMISSION_UNSUPPORTED"],
      [withData({ maxAmount: "0x1" }), -32602, "PERMISSION_UNSUPPORTED"],
      [{ rules: [{ type: "expiry", data: { ...rules[0].data, calls: 1 } }] }, -32602, "PERMISSION_UNSUPPORTED"],
      [
        { rules: [...rules, { type: "payee", data: { addresses: [OTHER], max: 1 } }] },
        -32602,
        "PERMISSION_UNSUPPORTED",
      ],
      [{ rules: [{ ...rules[0], calls: 1 }] }, -32602, "PERMISSION_INVALID"],
      [{ permission: { ...permission, policies: [] } }, -32602, "PERMISSION_INVALID"],
      [{ expiry: 5 }, -32602, "PERMISSION_INVALID"],
      [{ rules: [] }, -32602, "EXPIRY_REQUIRED"],
      [{ rules: [...rules, ...rules] }, -32602, "PERMISSION_INVALID"],
      [{ rules: [expiry(1_000)] }, -32602, "BUDGET_INVALID"],
      [{ rules: [expiry(Date.now())] }, -32602, "PERMISSION_INVALID"],
      [withData({ periodAmount: "0x0" }), -32602, "PERMISSION_INVALID"],
      [withData({ periodAmount: 16 }), -32602, "PERMISSION_INVALID"],
      [withData({ periodDuration: 0 }), -32602, "PERMISSION_INVALID"],
      [withData({ periodDuration: 30 * DAY }), -32602, "PERIOD_UNSUPPORTED"],
      [withData({ tokenAddress: zeroAddress }), -32602, "PERMISSION_INVALID"],
      [withData({ tokenAddress: OTHER }), -32602, "BUDGET_INVALID"],
    ];
    const method = "wallet_requestExecutionPermissions";
    for (const [changes, code, name] of cases) {
      await expect(provider.request({ method, params: [good, { ...good, ...changes }] })).rejects.toMatchObject({
        code,
        data: { code: name },
      });
    }
    for (const params of [undefined, [], Array(17).fill(good)])
      await expect(provider.request({ method, params })).rejects.toMatchObject({ code: -32602 });
    expect([prompts, await sent()]).toEqual([[], 0]);
  });

  it.each([false, "yes"])("signs nothing when the callback returns %j", async (approves) => {
    const { ask, sent, prompts } = await createWallet({ approves });
    await expect(ask()).rejects.toMatchObject({ code: 4001 });
    expect([prompts.length, await sent()]).toEqual([1, 0]);
  });

  it("lists and revokes for the site that was granted, after a restart too", async () => {
    const first = await createWallet({ origin: "https://a.example", allowNoExpiry: true });
    const { owner } = first;
    const [kept, ended] = await Promise.all([
      first.ask({}, { expiry: undefined }),
      first.ask({ periodAmount: CENT }, { isAdjustmentAllowed: true }),
    ]);
    expect(first.prompts.flatMap(({ permissions }) => permissions[0].description.warnings)).toMatchObject([
      { code: "NO_EXPIRY" },
    ]);
    const budget = await world.grant({ owner });
    const [restarted, stranger] = [
      await createWallet({ owner, origin: "https://a.example" }),
      await createWallet({ owner, origin: "https://b.example" }),
    ];
    const listed = await restarted.kit.getGrantedExecutionPermissions();
    expect(listed).toHaveLength(2);
    expect(listed).toEqual(expect.arrayContaining([kept, ended]));
    expect(await stranger.kit.getGrantedExecutionPermissions()).toEqual([]);

    const revoke = ({ provider }, permissionContext) =>
      provider.request({ method: "wallet_revokeExecutionPermission", params: { permissionContext } });
    const madeUp = encodeContext([{ ...decodeContext(ended.context)[0], delegate: OTHER }]);
    await expect(revoke(stranger, ended.context)).rejects.toMatchObject({ code: 4100 });
    for (const context of [madeUp, encodeContext([budget.delegation])])
      await expect(revoke(restarted, context)).rejects.toMatchObject({ code: 4100 });
    expect(await revoke(restarted, ended.context)).toEqual({});
    expect(await revoke(restarted, ended.context)).toEqual({});
    expect(restarted.prompts).toMatchObject([{ action: "revoke", permissions: [{ periodAmount: CENT }] }]);
    await refusal(first.pay(ended, 1n), "REVOKED_DELEGATION");
    expect(await restarted.kit.getGrantedExecutionPermissions()).toEqual([kept]);
  });

  it("turns a flood of requests away at once", async () => {
    const { provider } = await createWallet();
    const flood = Array.from({ length: 17 }, () =>
      failureOf(provider.request({ method: "wallet_requestExecutionPermissions", params: [] })),
    );
    expect((await Promise.all(flood)).map(({ code }) => code)).toEqual([...Array(16).fill(-32602), -32002]);
  });

  it("passes reads on, signs nothing else, and keeps the node's URL to itself", async () => {
    const { owner, provider } = await createWallet();
    expect(await provider.request({ method: "eth_requestAccounts" })).toEqual([owner.address]);
    expect(await provider.request({ method: "eth_getBalance", params: [owner.address, "latest"] })).toBe(
      toHex(10n * ETH),
    );
    for (const method of ["eth_sendTransaction", "personal_sign", "eth_signTypedData_v4", "wallet_sendCalls"]) {
      await expect(provider.request({ method, params: [] })).rejects.toMatchObject({ code: 4200 });
    }
    const url = await world.serve(() => new Response("no", { status: 401 }));
    const offline = createWalletClient({
      account: owner.account,
      transport: http(`${url}/secret-key`, { retryCount: 0 }),
    });
    const error = await failureOf(
      (await createWallet({ owner: offline })).provider.request({ method: "eth_blockNumber" }),
    );
    expect(JSON.stringify(error, Object.getOwnPropertyNames(error))).not.toContain("secret-key");
  });
});
