import { DelegationManager as managerAbi } from "@metamask/delegation-abis";
import * as core from "@metamask/delegation-core";
import * as kit from "@metamask/smart-accounts-kit";
import { erc7710WalletActions } from "@metamask/smart-accounts-kit/actions";
import * as kitUtils from "@metamask/smart-accounts-kit/utils";
import { NATIVE_TOKEN } from "@procura/sdk";
import {
  decodeContext,
  describeDelegation,
  encodeContext,
  explainExecution,
  hashDelegation,
  redeemDelegation,
  revokeDelegations,
} from "@procura/sdk/delegation";
import { delegationTypedData, formatTime } from "@procura/sdk/internal";
import { listPermissions } from "@procura/sdk/permissions";
import { encodeFunctionData, erc20Abi, toHex } from "viem";
import { beforeAll, describe, expect, it } from "vitest";
import { deployMetaMask } from "../payments/metamask";
import { CENT, DAY, ETH, HOUR, OTHER, refusal, SELLER, useDelegationWorld } from "./support";

const world = useDelegationWorld();
let metaMask;
beforeAll(async () => {
  const more = [
    "LimitedCalls",
    "NativeTokenPeriodTransfer",
    "ExactCalldata",
    "AllowedTargets",
    "AllowedMethods",
    "Nonce",
  ];
  metaMask = await deployMetaMask(world, more);
});

const ourManager = () => world.deployment.contracts.WalletDelegate;
const theirManager = () => metaMask.environment.DelegationManager;

/** Built and signed by MetaMask's kit alone. */
async function signWithKit(manager, from, to, options) {
  const delegation = kit.createDelegation({
    environment: metaMask.environment,
    from: from.address,
    to: to.address,
    ...options,
  });
  const signature = await kit.signDelegation({
    privateKey: from.privateKey,
    delegation,
    delegationManager: manager,
    chainId: world.devnet.chainId,
  });
  return { ...delegation, signature };
}

async function periodScope(periodAmount) {
  const startDate = (await world.now()) - 60;
  return { type: "erc20PeriodTransfer", tokenAddress: world.usdc(), periodAmount, periodDuration: HOUR, startDate };
}

const theirOwner = async () => metaMask.adopt(await world.newOwner());

it("refuses to revoke on our manager what was signed for theirs, where it would live on", async () => {
  const [owner, agent] = [await theirOwner(), await world.newAgent()];
  const delegation = await signWithKit(theirManager(), owner, agent, { scope: await periodScope(CENT) });
  const revoke = (one, sponsor?) =>
    revokeDelegations(owner, { deployment: world.deployment, delegations: [one], sponsor });
  for (const sponsor of [undefined, world.sponsor]) {
    await refusal(revoke(delegation, sponsor), "INVALID_SIGNATURE", "not signed for WalletDelegate");
  }
  expect((await revoke({ ...delegation, signature: "0x" })).logs).toHaveLength(1);
});

describe("delegations made by MetaMask's packages, on our manager", () => {
  it("redeem through the kit's own action, sub-delegated and open, and hash alike", async () => {
    const { owner, agent } = await world.grant();
    const root = await signWithKit(ourManager(), owner, agent, { scope: await periodScope(10n * CENT) });
    const caveats = [{ type: "limitedCalls", limit: 1 }];
    const leaf = await signWithKit(
      ourManager(),
      agent,
      { address: kit.ANY_BENEFICIARY },
      { parentDelegation: root, caveats },
    );
    const permissionContext = kitUtils.encodeDelegations([leaf, root]);
    expect(decodeContext(permissionContext).map(hashDelegation)).toEqual([leaf, root].map(kitUtils.hashDelegation));
    expect(encodeContext(decodeContext(permissionContext))).toBe(permissionContext.toLowerCase());

    // The kit sends only to the manager of its environment.
    kitUtils.overrideDeployedEnvironment(world.devnet.chainId, kit.PREFERRED_VERSION, {
      ...metaMask.environment,
      DelegationManager: ourManager(),
    });
    const redeemer = (await world.newAgent()).extend(erc7710WalletActions());
    await world.mined(
      redeemer.sendTransactionWithDelegation({
        ...world.transfer(CENT),
        permissionContext,
        delegationManager: ourManager(),
      }),
    );
    expect(await world.balanceOf(owner)).toBe(999n * CENT);
  });

  it("redeem a batch that its core package and kit encoded, under our caveats, until revoked", async () => {
    const { owner, agent } = await world.grant();
    const caveats = world
      .caveats(world.limit(5n * CENT), { type: "nonce", startNonce: 0n })
      .map(({ enforcer, terms }) => kit.createCaveat(enforcer, terms));
    const unsigned = {
      delegate: agent.address,
      delegator: owner.address,
      authority: core.ROOT_AUTHORITY,
      caveats,
      salt: "0x01",
    };
    const signature = await kit.signDelegation({
      privateKey: owner.privateKey,
      delegation: unsigned,
      delegationManager: ourManager(),
      chainId: world.devnet.chainId,
    });
    const delegation = { ...unsigned, salt: 1n, signature };
    const { to: target, data: callData } = world.transfer(CENT);
    const executions = kitUtils.encodeExecutionCalldatas([
      [kit.createExecution({ target, callData }), kit.createExecution({ target, callData })],
    ]);
    const args = [[core.encodeDelegations([delegation])], [kit.ExecutionMode.BatchDefault], executions];
    await world.mined(
      agent.writeContract({ address: ourManager(), abi: managerAbi, functionName: "redeemDelegations", args }),
    );
    expect(await world.balanceOf(owner)).toBe(998n * CENT);

    await revokeDelegations(owner, { deployment: world.deployment, delegations: [delegation] });
    const again = redeemDelegation(agent, { manager: ourManager(), context: args[0][0], calls: [world.transfer(1n)] });
    await refusal(again, "REVOKED_DELEGATION", core.hashDelegation(delegation));
  });
});

describe.each(["as a signed context", "once set up"])("MetaMask's enforcers under our manager, %s", (route) => {
  async function grantWith(options) {
    const { owner, agent } = await world.grant();
    const signed = await signWithKit(
      ourManager(),
      owner,
      { address: kit.ANY_BENEFICIARY },
      { scope: await periodScope(10n * CENT), ...options(agent) },
    );
    const context = kitUtils.encodeDelegations([signed]);
    if (route === "as a signed context")
      return (call, by = agent) => redeemDelegation(by, { manager: ourManager(), context, calls: [call] });
    const { delegationHash } = await world.setUp(decodeContext(context)[0]);
    return (call, by = agent) => world.execute({ agent: by, delegationHash }, call);
  }

  it("period transfer, of a token", async () => {
    const send = await grantWith(() => ({}));
    await send(world.transfer(10n * CENT));
    await refusal(send(world.transfer(1n)), "CALL_REVERTED", "ERC20PeriodTransferEnforcer:transfer-amount-exceeded");
    await world.jumpTo((await world.now()) + HOUR);
    await send(world.transfer(10n * CENT));
  });

  it("period transfer, of ETH", async () => {
    const scope = {
      type: "nativeTokenPeriodTransfer",
      periodAmount: ETH,
      periodDuration: HOUR,
      startDate: (await world.now()) - 60,
    };
    const send = await grantWith(() => ({ scope }));
    await send({ to: SELLER, value: ETH });
    await refusal(
      send({ to: SELLER, value: 1n }),
      "CALL_REVERTED",
      "NativeTokenPeriodTransferEnforcer:transfer-amount-exceeded",
    );
  });

  it("timestamp", async () => {
    const afterThreshold = (await world.now()) + HOUR;
    const send = await grantWith(() => ({
      caveats: [{ type: "timestamp", afterThreshold, beforeThreshold: afterThreshold + HOUR }],
    }));
    await refusal(send(world.transfer(1n)), "CALL_REVERTED", "TimestampEnforcer:early-delegation");
    await world.jumpTo(afterThreshold + 1);
    await send(world.transfer(1n));
    await world.jumpTo(afterThreshold + HOUR);
    await refusal(send(world.transfer(1n)), "CALL_REVERTED", "TimestampEnforcer:expired-delegation");
  });

  it("limited calls", async () => {
    const send = await grantWith(() => ({ caveats: [{ type: "limitedCalls", limit: 1 }] }));
    await send(world.transfer(1n));
    await refusal(send(world.transfer(1n)), "CALL_REVERTED", "LimitedCallsEnforcer:limit-exceeded");
  });

  it("redeemer", async () => {
    const send = await grantWith((agent) => ({ caveats: [{ type: "redeemer", redeemers: [agent.address] }] }));
    await refusal(send(world.transfer(1n), world.sponsor), "CALL_REVERTED", "RedeemerEnforcer:unauthorized-redeemer");
    await send(world.transfer(1n));
  });
});

describe("our enforcers under MetaMask's manager", () => {
  async function grantWith(...rules) {
    const [owner, agent] = [await theirOwner(), await world.newAgent()];
    const unsigned = {
      delegate: agent.address,
      delegator: owner.address,
      authority: kit.ROOT_AUTHORITY,
      caveats: world.caveats(...rules),
      salt: 0n,
    };
    const signature = await owner.signTypedData(
      delegationTypedData({ chainId: world.devnet.chainId, address: theirManager() }, unsigned),
    );
    return (calls, args = "0x") => {
      const context = [{ ...unsigned, caveats: unsigned.caveats.map((caveat) => ({ ...caveat, args })), signature }];
      return redeemDelegation(agent, { manager: theirManager(), context, calls: [calls].flat() });
    };
  }

  it("spend limit, singly and in a batch", async () => {
    const send = await grantWith(world.limit(10n * CENT, 6n * CENT));
    await refusal(send([world.transfer(4n * CENT), world.transfer(3n * CENT)]), "PER_TX_CAP_EXCEEDED");
    await send([world.transfer(6n * CENT), { to: SELLER }]);
    await refusal(send(world.transfer(5n * CENT)), "DAILY_CAP_EXCEEDED", "0.06 of 0.10 USDC spent");
    const data = encodeFunctionData({ abi: erc20Abi, functionName: "approve", args: [SELLER, 1n] });
    await refusal(send({ to: world.usdc(), data }), "TOKEN_CALL_NOT_ALLOWED");
    await world.nextDay();
    await send(world.transfer(6n * CENT));
  });

  it("time window", async () => {
    const notBefore = (await world.now()) + HOUR;
    const send = await grantWith({ type: "timeWindow", notBefore, notAfter: notBefore + HOUR });
    await refusal(send(world.transfer(1n)), "DELEGATION_NOT_YET_VALID");
    await world.jumpTo(notBefore);
    await send(world.transfer(1n));
    await world.jumpTo(notBefore + HOUR + 1);
    await refusal(send(world.transfer(1n)), "DELEGATION_EXPIRED");
  });

  it("targets, methods and recipients", async () => {
    const send = await grantWith(
      { type: "allowedTargets", targets: [world.usdc()] },
      { type: "allowedMethods", selectors: ["0xa9059cbb"] },
      { type: "allowedRecipients", recipients: [SELLER] },
    );
    await send(world.transfer(1n));
    await refusal(send({ to: SELLER, value: 1n }), "TARGET_NOT_ALLOWED");
    await refusal(send({ to: world.usdc(), data: "0x18160ddd" }), "METHOD_NOT_ALLOWED");
    await refusal(send(world.transfer(1n, OTHER)), "RECIPIENT_NOT_ALLOWED");
  });

  it("nonce", async () => {
    const send = await grantWith({ type: "nonce", startNonce: 7n });
    await send(world.transfer(1n), toHex(7, { size: 32 }));
    await refusal(send(world.transfer(1n), toHex(7, { size: 32 })), "WRONG_NONCE", "names nonce 7, but the next is 8");
  });
});

describe("our SDK with a context of MetaMask's manager", () => {
  it("redeems it, explains it, and names its manager's refusals", async () => {
    const [owner, agent] = [await theirOwner(), await world.newAgent()];
    const signed = await signWithKit(theirManager(), owner, agent, { scope: await periodScope(10n * CENT) });
    const [manager, context] = [theirManager(), kitUtils.encodeDelegations([signed])];
    const redeem = (by, at = manager) =>
      redeemDelegation(by, { manager: at, context, calls: [world.transfer(6n * CENT)] });
    await refusal(redeem(world.sponsor), "INVALID_DELEGATE", "granted to someone else");
    await refusal(redeem(agent, ourManager()), "INVALID_SIGNATURE");
    await redeem(agent);
    expect(await world.balanceOf(owner)).toBe(994n * CENT);

    const options = { deployment: world.deployment, metaMask: metaMask.environment, manager, delegation: context };
    expect(await explainExecution(agent, { ...options, calls: [world.transfer(5n * CENT)] })).toMatchObject({
      details: { available: 4n * CENT },
      caveat: { enforcer: metaMask.environment.caveatEnforcers.ERC20PeriodTransferEnforcer },
    });
    await world.mined(
      owner.writeContract({
        address: manager,
        abi: managerAbi,
        functionName: "disableDelegation",
        args: decodeContext(context),
      }),
    );
    await refusal(redeem(agent), "CANNOT_USE_A_DISABLED_DELEGATION", "was revoked");
  });

  it("reads every caveat of a periodic grant as the kit wrote it", async () => {
    const [owner, agent] = [world.sponsor, { address: OTHER }];
    const scope = {
      type: "nativeTokenPeriodTransfer",
      periodAmount: ETH,
      periodDuration: DAY,
      startDate: 1_800_000_000,
    };
    const caveats = [
      { type: "timestamp", afterThreshold: 0, beforeThreshold: 1_900_000_000 },
      { type: "limitedCalls", limit: 3 },
      { type: "redeemer", redeemers: [SELLER] },
      { type: "valueLte", maxValue: ETH / 2n },
      { type: "allowedTargets", targets: [OTHER, SELLER] },
      { type: "allowedMethods", selectors: ["0x095ea7b3"] },
      { type: "allowedCalldata", startIndex: 4, value: "0xabcd" },
      { type: "erc20TransferAmount", tokenAddress: world.usdc(), maxAmount: CENT },
      { type: "nonce", nonce: "0x00" },
    ];
    const context = kitUtils.encodeDelegations([await signWithKit(theirManager(), owner, agent, { scope, caveats })]);
    const known = { deployment: world.deployment, metaMask: metaMask.environment };
    const { terms, warnings } = await describeDelegation(owner, { ...known, delegation: decodeContext(context) });
    expect(warnings).toEqual([]);
    expect(terms).toEqual([
      "Can use only plain ETH transfers.",
      `Can spend up to 1.00 ETH every day, counted from ${formatTime(1_800_000_000)}.`,
      `Works until ${formatTime(1_899_999_999)}.`,
      "Can be used at most 3 times.",
      `Can be redeemed only by ${SELLER}.`,
      "Can send at most 0.50 ETH a call.",
      `Can call only ${OTHER} or ${SELLER}.`,
      "Can use only approve.",
      "Can call only with 0xabcd at byte 4 of the data.",
      `Can spend up to 0.01 USDC (token ${world.usdc()}) in all.`,
      "Ends when its delegator raises the nonce at MetaMask's nonce enforcer.",
    ]);

    const permission = {
      type: "native-token-periodic",
      isAdjustmentAllowed: true,
      data: { periodAmount: "0x1", periodDuration: 1 },
    };
    const answer = {
      chainId: toHex(world.devnet.chainId),
      to: OTHER,
      permission,
      context,
      delegationManager: theirManager(),
    };
    expect(await listPermissions({ request: async () => [answer] }, known)).toMatchObject([
      {
        token: NATIVE_TOKEN,
        periodAmount: ETH,
        periodDuration: DAY,
        startsAt: 1_800_000_000,
        expiresAt: 1_899_999_999,
        redeemers: [SELLER],
        fromCaveats: true,
      },
    ]);
  });
});
