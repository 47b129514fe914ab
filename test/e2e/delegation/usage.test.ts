import { DelegationManager, NonceEnforcer } from "@metamask/delegation-abis";
import * as core from "@metamask/delegation-core";
import { NATIVE_TOKEN } from "@procura/sdk";
import { decodeContext, encodeContext, redeemDelegation, signDelegation } from "@procura/sdk/delegation";
import { encodeRedemption } from "@procura/sdk/internal";
import { getPermissionUsage, listPermissions } from "@procura/sdk/permissions";
import { decodeFunctionData, toHex, zeroHash } from "viem";
import { beforeAll, describe, expect, it } from "vitest";
import { deployMetaMask } from "../payments/metamask";
import { CENT, HOUR, OTHER, SELLER, useDelegationWorld } from "./support";

const world = useDelegationWorld();
let metaMask;
let adopt;
beforeAll(async () => {
  ({ environment: metaMask, adopt } = await deployMetaMask(world, [
    "NativeTokenPeriodTransfer",
    "ExactCalldata",
    "Nonce",
  ]));
});

const caveat = (name, terms) => ({ enforcer: metaMask.caveatEnforcers[`${name}Enforcer`], terms, args: "0x" });

/** Ten cents an hour, or ten wei, under MetaMask's manager. */
async function permit({ owner = undefined, native = false, startsIn = -60, more = [] } = {}) {
  owner ??= await adopt(await world.newOwner());
  const agent = await world.newAgent();
  const [manager, startDate] = [metaMask.DelegationManager, (await world.now()) + startsIn];
  const period = { periodAmount: native ? 10n : 10n * CENT, periodDuration: HOUR, startDate };
  const token = native ? {} : { tokenAddress: world.usdc() };
  const limit = native
    ? caveat("NativeTokenPeriodTransfer", core.createNativeTokenPeriodTransferTerms(period))
    : caveat("ERC20PeriodTransfer", core.createERC20TokenPeriodTransferTerms({ ...period, ...token }));
  const delegation = await signDelegation(owner, {
    deployment: { chainId: world.devnet.chainId, contracts: { WalletDelegate: manager } },
    delegate: agent.address,
    caveats: [limit, ...more],
  });
  const grant = {
    chainId: toHex(world.devnet.chainId),
    to: agent.address,
    permission: {
      type: native ? "native-token-periodic" : "erc20-token-periodic",
      isAdjustmentAllowed: true,
      data: { ...token, periodAmount: toHex(period.periodAmount), periodDuration: HOUR },
    },
    context: encodeContext([delegation]),
    delegationManager: manager,
  };
  const known = { deployment: world.deployment, metaMask };
  const [permission] = await listPermissions({ request: async () => [grant] }, known);
  return {
    owner,
    agent,
    startDate,
    permission,
    spend: (call) => redeemDelegation(agent, { ...known, manager, context: grant.context, calls: [call] }),
    usage: (changes = {}) => getPermissionUsage(world.devnet.client, { ...known, permission, ...changes }),
  };
}

const paid = ({ payments }) => payments.map(({ payee, amount }) => [payee, amount]);

describe("the usage of a permission under MetaMask's manager", () => {
  it("gives what is left of each period, and only this permission's payments", async () => {
    const { owner, startDate, permission, spend, usage } = await permit();
    const sibling = await permit({ owner });
    expect(await usage()).toEqual({
      state: "active",
      remaining: 10n * CENT,
      nextReset: startDate + HOUR,
      payments: [],
    });

    await spend(world.transfer(3n * CENT));
    await world.mined(owner.sendTransaction(world.transfer(50n * CENT)));
    await sibling.spend(world.transfer(7n * CENT));
    await spend(world.transfer(CENT, OTHER));
    const spent = await usage();
    expect(spent.remaining).toBe(6n * CENT);
    expect(paid(spent)).toEqual([
      [SELLER, 3n * CENT],
      [OTHER, CENT],
    ]);
    const { timestamp } = await world.devnet.client.getBlock({ blockNumber: spent.payments[1].blockNumber });
    expect(spent.payments[1]).toMatchObject({
      delegationHash: permission.delegationHash,
      timestamp: Number(timestamp),
    });

    await world.jumpTo(startDate + HOUR);
    expect(await usage()).toEqual({ ...spent, remaining: 10n * CENT, nextReset: startDate + 2 * HOUR });
  });

  it("tells two permissions apart within one transaction", async () => {
    const first = await permit();
    const second = await permit({ owner: first.owner });
    const [parent] = decodeContext(second.permission.grant.context);
    const handedOn = await signDelegation(second.agent, {
      deployment: { chainId: world.devnet.chainId, contracts: { WalletDelegate: metaMask.DelegationManager } },
      delegate: first.agent.address,
      caveats: [caveat("ValueLte", zeroHash)],
      parent: second.permission.delegationHash,
    });
    const redemptions = [
      [first.permission.grant.context, CENT],
      [encodeContext([handedOn, parent]), 2n * CENT],
      [first.permission.grant.context, 3n * CENT],
    ].map(([context, amount]) => encodeRedemption(context, [world.transfer(amount)]));
    const parts = redemptions.map((data) => decodeFunctionData({ abi: DelegationManager, data }).args);
    const args = [0, 1, 2].map((at) => parts.flatMap((part) => part[at]));
    const call = { address: metaMask.DelegationManager, abi: DelegationManager, functionName: "redeemDelegations" };
    await world.mined(first.agent.writeContract({ ...call, args }));

    expect(paid(await first.usage())).toEqual([
      [SELLER, CENT],
      [SELLER, 3n * CENT],
    ]);
    expect(paid(await second.usage())).toEqual([[SELLER, 2n * CENT]]);
  });

  it("reads the limit that the permission reports, where there are several", async () => {
    const startDate = (await world.now()) - 60;
    const terms = { tokenAddress: world.usdc(), periodAmount: 5n * CENT, periodDuration: 2 * HOUR, startDate };
    const more = [caveat("ERC20PeriodTransfer", core.createERC20TokenPeriodTransferTerms(terms))];
    const { permission, usage } = await permit({ more });
    expect([permission.periodAmount, await usage()]).toMatchObject([
      5n * CENT,
      { remaining: 5n * CENT, nextReset: startDate + 2 * HOUR },
    ]);
  });

  it("counts ETH, and lists no payments of it", async () => {
    const { permission, spend, usage } = await permit({ native: true, more: [caveat("ExactCalldata", "0x")] });
    await spend({ to: SELLER, value: 4n });
    expect([permission.token, await usage()]).toMatchObject([NATIVE_TOKEN, { remaining: 6n, payments: [] }]);
  });

  it("has nothing left before its start or after its expiry", async () => {
    const end = (await world.now()) + 2 * HOUR;
    const more = [caveat("Timestamp", core.createTimestampTerms({ afterThreshold: 0, beforeThreshold: end }))];
    const { startDate, usage } = await permit({ startsIn: HOUR, more });
    expect(await usage()).toMatchObject({ state: "notStarted", remaining: 0n, nextReset: startDate });
    await world.jumpTo(startDate);
    expect(await usage()).toMatchObject({ state: "active", remaining: 10n * CENT });
    await world.jumpTo(end);
    expect(await usage()).toMatchObject({ state: "expired", remaining: 0n });
  });

  it("sees a revocation at the manager, and one by a raised nonce", async () => {
    const disabled = await permit();
    const { owner } = disabled;
    const outdated = await permit({ owner, more: [caveat("Nonce", zeroHash)] });
    const manager = metaMask.DelegationManager;
    const args = decodeContext(disabled.permission.grant.context);
    await world.mined(
      owner.writeContract({ address: manager, abi: DelegationManager, functionName: "disableDelegation", args }),
    );
    expect(await disabled.usage()).toMatchObject({ state: "revoked", remaining: 0n });
    expect((await outdated.usage()).state).toBe("active");

    const address = metaMask.caveatEnforcers.NonceEnforcer;
    await world.mined(
      owner.writeContract({ address, abi: NonceEnforcer, functionName: "incrementNonce", args: [manager] }),
    );
    expect((await outdated.usage()).state).toBe("revoked");
  });

  it("is undefined under another manager, or without a period enforcer that it knows", async () => {
    const { usage } = await permit();
    expect(await usage({ metaMask: { ...metaMask, DelegationManager: OTHER } })).toBeUndefined();
    expect(await usage({ metaMask: { ...metaMask, caveatEnforcers: {} } })).toBeUndefined();
  });
});
