import { erc7715ProviderActions } from "@metamask/smart-accounts-kit/actions";
import { NATIVE_TOKEN } from "@procura/sdk";
import { decodeContext, encodeContext } from "@procura/sdk/delegation";
import {
  getSupportedPermissions,
  listPermissions,
  requestPermissions,
  revokePermission,
} from "@procura/sdk/permissions";
import { createClient, custom } from "viem";
import { describe, expect, it } from "vitest";
import { CENT, DAY, ETH, failureOf, OTHER, refusal, SELLER, useDelegationWorld } from "./support";
import { createTestWallet } from "./wallet";

const world = useDelegationWorld();
const createWallet = () => createTestWallet(world);

describe("the dapp side", () => {
  const trust = () => ({ deployment: world.deployment });
  const daily = async (agent, changes = {}) => ({
    agent: agent.address,
    token: world.usdc(),
    periodAmount: 80n * CENT,
    expiresAt: (await world.midnight()) + 9 * DAY,
    ...changes,
  });
  const request = async (wallet, one, options = {}) =>
    (await requestPermissions(wallet, { ...trust(), requests: [one], ...options }))[0];
  const failing = (error) => ({ request: () => Promise.reject(error) });

  it("sends what MetaMask's kit sends", async () => {
    const seen = [];
    const recorder = { request: (message) => seen.push(message) && Promise.reject({ code: 4001 }) };
    const one = await daily(
      { address: OTHER },
      { owner: SELLER, startsAt: 5, payees: [SELLER], redeemers: [OTHER], justification: "why" },
    );
    await refusal(request(recorder, one), "PERMISSION_REJECTED");
    const data = {
      tokenAddress: one.token,
      periodAmount: one.periodAmount,
      periodDuration: DAY,
      startTime: 5,
      justification: "why",
    };
    const permission = { type: "erc20-token-periodic", isAdjustmentAllowed: true, data };
    const kit = createClient({ transport: custom(recorder) }).extend(erc7715ProviderActions());
    const theirs = {
      chainId: world.devnet.chainId,
      from: SELLER,
      to: OTHER,
      expiry: one.expiresAt + 1,
      payee: [SELLER],
      redeemer: [OTHER],
      permission,
    };
    await failureOf(kit.requestExecutionPermissions([theirs]));
    expect(seen).toEqual([seen[1], seen[1]]);
  });

  it("requests, lists and revokes, and reports what was really granted", async () => {
    const { owner, agent, provider, pay } = await createWallet();
    const asked = await daily(agent, { startsAt: await world.midnight() });
    const { adjusted, ...exact } = await request(provider, asked);
    expect([adjusted, exact]).toMatchObject([
      false,
      { ...asked, owner: owner.address, periodDuration: DAY, fromCaveats: true },
    ]);
    await pay(JSON.parse(JSON.stringify(exact.grant)), CENT);

    const viemClient = createClient({ transport: custom(provider) });
    const weekly = await request(viemClient, {
      ...asked,
      token: NATIVE_TOKEN,
      periodAmount: 7n * ETH,
      periodDuration: 7 * DAY,
    });
    expect(weekly).toMatchObject({ adjusted: true, token: NATIVE_TOKEN, periodAmount: ETH, periodDuration: DAY });
    await revokePermission(viemClient, weekly.grant);
    expect(await listPermissions(provider, trust())).toEqual([exact]);
    expect(await getSupportedPermissions(provider)).toMatchObject({
      "erc20-token-periodic": { chainIds: [world.devnet.chainId] },
    });
  });

  it("believes the context over the wallet's word, and refuses a grant that is not the one asked for", async () => {
    const { agent, provider } = await createWallet();
    const asked = await daily(agent, { startsAt: await world.midnight() });
    const { grant } = await request(provider, asked);
    const answering = (...changes) => ({ request: async () => changes.map((change) => ({ ...grant, ...change })) });
    const claiming = (data) => ({ permission: { ...grant.permission, data: { ...grant.permission.data, ...data } } });

    expect(
      await request(answering({ ...claiming({ periodAmount: "0x1" }), rules: [] }), { ...asked, periodAmount: 1n }),
    ).toMatchObject({
      adjusted: true,
      periodAmount: 80n * CENT,
      expiresAt: asked.expiresAt,
    });
    const untrusted = await failureOf(request(answering({ delegationManager: OTHER }), asked));
    expect(untrusted).toMatchObject({ code: "MANAGER_NOT_TRUSTED", details: { grant: { context: grant.context } } });
    await refusal(request(answering({}), asked, { trustedManagers: [OTHER] }), "MANAGER_NOT_TRUSTED");
    for (const change of [{ chainId: "0x1" }, { from: OTHER }, { to: OTHER }, claiming({ tokenAddress: OTHER })]) {
      await refusal(request(answering(change), asked), "PERMISSION_MISMATCH");
    }
    for (const change of [{ agent: OTHER }, { owner: OTHER }, { token: NATIVE_TOKEN }]) {
      await refusal(request(answering({}), { ...asked, ...change }), "PERMISSION_MISMATCH");
    }
    for (const wallet of [
      answering(),
      answering({}, {}),
      answering({ context: undefined }),
      { request: async () => null },
    ]) {
      await refusal(request(wallet, asked), "WALLET_RESPONSE_INVALID");
    }
    expect(
      await listPermissions(answering({ delegationManager: OTHER }, { context: "0x12" }, {}), trust()),
    ).toHaveLength(1);

    const unlimited = encodeContext([{ ...decodeContext(grant.context)[0], caveats: [] }]);
    await refusal(request(answering({ context: unlimited }), asked), "PERMISSION_MISMATCH", "no periodic limit");
    const pinned = { rules: [...grant.rules, { type: "payee", data: { addresses: [SELLER] } }] };
    expect(await request(answering(pinned), { ...asked, payees: [SELLER] })).toMatchObject({
      payees: undefined,
      adjusted: true,
    });
    const unreadable = encodeContext([
      { ...decodeContext(grant.context)[0], caveats: [{ enforcer: OTHER, terms: "0x", args: "0x" }] },
    ]);
    expect(await request(answering({ context: unreadable }), asked)).toMatchObject({
      fromCaveats: false,
      periodAmount: 80n * CENT,
    });
  });

  it("reports the tightest limit of a context, and refuses one that opens more than its token", async () => {
    const { owner, agent, provider } = await createWallet();
    const asked = await daily(agent, { startsAt: await world.midnight() });
    const { grant } = await request(provider, asked);
    const granting = async (...rules) => {
      const context = encodeContext([await world.sign(owner, agent, rules)]);
      return request({ request: async () => [{ ...grant, context }] }, asked);
    };
    const pinned = { type: "allowedTargets", targets: [world.usdc()] };
    expect(await granting(world.limit(80n * CENT), world.limit(CENT), pinned)).toMatchObject({ periodAmount: CENT });
    await refusal(granting(world.limit(80n * CENT)), "PERMISSION_MISMATCH", "other assets");
    const second = [
      { ...world.limit(CENT), token: OTHER },
      { ...pinned, targets: [world.usdc(), OTHER] },
    ];
    await refusal(granting(world.limit(80n * CENT), ...second), "PERMISSION_MISMATCH", "other assets");
  });

  it("lists the other grants beside one that it cannot read", async () => {
    const { agent, provider } = await createWallet();
    const { grant } = await request(provider, await daily(agent));
    const odd = { ...grant, to: grant.to.toUpperCase() };
    expect(await listPermissions({ request: async () => [odd, grant] }, trust())).toHaveLength(1);
  });

  it("names a wallet's refusals, and a bad request before the wallet sees it", async () => {
    const asked = await daily({ address: OTHER });
    for (const code of [4200, -32601]) await refusal(request(failing({ code }), asked), "PERMISSIONS_UNSUPPORTED");
    expect(await getSupportedPermissions(failing({ code: -32601 }))).toEqual({});
    await refusal(request(failing(new Error("locked")), asked), "WALLET_REFUSED", '"locked"');
    for (const change of [
      { periodAmount: 5 },
      { expiresAt: undefined },
      { expiresAt: Date.now() },
      { periodDuration: 0.5 },
      { payees: [] },
      { payees: SELLER },
      { perPaymentCap: 1n },
    ]) {
      await refusal(request(failing({ code: 4001 }), { ...asked, ...change }), "PERMISSION_INVALID");
    }
  });
});
