import { getToken, NATIVE_TOKEN } from "@procura/sdk";
import {
  encodeContext,
  getAccountCode,
  grantBudget,
  hashDelegation,
  redeemDelegation,
  revokeDelegations,
  sendRevocation,
  setupDelegation,
  signBudget,
  signDelegation,
  signRevocation,
} from "@procura/sdk/delegation";
import { formatTime } from "@procura/sdk/internal";
import { WalletDelegate__factory } from "@procura/sdk/typechain";
import { deployUsdc, mintUsdc } from "@procura/services/internal/devnet";
import { JsonRpcProvider, Wallet } from "ethers";
import { createClient, encodeFunctionData, erc20Abi, http, toHex, zeroAddress, zeroHash } from "viem";
import { describe, expect, it } from "vitest";
import { CENT, DAY, ETH, failureOf, HOUR, OTHER, refusal, SELLER, useDelegationWorld } from "./support";

const world = useDelegationWorld();
const codeOf = ({ address }) => getAccountCode(world.devnet.client, { address });
const nonceOf = ({ address }) => world.devnet.client.getTransactionCount({ address });
const manager = () => world.deployment.contracts.WalletDelegate;
const redeem = (agent, context, ...calls) => redeemDelegation(agent, { manager: manager(), context, calls });
const revoke = (by, delegations, sponsor) =>
  revokeDelegations(by, { deployment: world.deployment, delegations, sponsor });

describe("granting", () => {
  it.each([
    ["self-sent", ETH, 1],
    ["sponsored", 0n, 0],
  ])("%s: authorizes and sets up in one type-4 transaction", async (_, eth, authorizationNonce) => {
    const owner = await world.devnet.createWallet({ eth, usdc: 50n * CENT });
    const grant = await world.grant({ owner, sponsor: eth ? undefined : world.sponsor });
    expect(await world.devnet.client.getTransaction({ hash: grant.transactionHash })).toMatchObject({
      type: "eip7702",
      from: (eth ? owner : world.sponsor).address.toLowerCase(),
      authorizationList: [{ nonce: authorizationNonce, chainId: world.deployment.chainId }],
    });
    expect(await codeOf(owner)).toBe(manager());
    await world.pay(grant, 20n * CENT);
    expect(await world.balanceOf(owner)).toBe(30n * CENT);
  });

  it("gives two identical grants two hashes, and the second no authorization", async () => {
    const first = await world.grant();
    const second = await world.grant({ owner: first.owner, agent: first.agent });
    expect(second.delegationHash).not.toBe(first.delegationHash);
    expect((await world.devnet.client.getTransaction({ hash: second.transactionHash })).type).toBe("eip1559");
  });

  it("says so when the authorization has gone stale", async () => {
    const owner = await world.newOwner();
    const signed = await signBudget(owner, world.budget({ address: OTHER }));
    await world.mined(owner.sendTransaction({ to: OTHER }));
    await refusal(setupDelegation(world.sponsor, { deployment: world.deployment, ...signed }), "AUTHORIZATION_IGNORED");
    expect(await codeOf(owner)).toBeUndefined();
  });

  it("does not replace other code unless told to", async () => {
    const owner = await world.newOwner();
    const authorizationList = [await owner.signAuthorization({ contractAddress: world.usdc() })];
    await world.mined(world.sponsor.sendTransaction({ to: OTHER, authorizationList }));
    await refusal(world.grant({ owner }), "ACCOUNT_HAS_OTHER_CODE", world.usdc());
    expect(await codeOf(owner)).toBe(world.usdc());
    await world.grant({ owner, replaceCode: true });
    expect(await codeOf(owner)).toBe(manager());
  });

  it("points a browser wallet to ERC-7715 before it is asked to sign", async () => {
    const methods = [];
    const browser = world.intercept(OTHER, (request, pass) => methods.push(request.method) && pass(request));
    const error = await failureOf(grantBudget(browser, world.budget({ address: SELLER })));
    expect(error.code).toBe("AUTHORIZATION_UNSUPPORTED");
    const [, named] = /ERC-7715 permission with (\w+)/.exec(error.message);
    expect(await import("@procura/sdk/permissions")).toHaveProperty(named);
    expect(methods.filter((method) => !method.startsWith("eth_get"))).toEqual([]);
  });

  it("refuses a bad budget by name, and sends nothing", async () => {
    const owner = await world.newOwner();
    const { contracts } = world.deployment;
    const cases = [
      [{ dailyCap: undefined }, "BUDGET_INVALID"],
      [{ dailyCap: 10 }, "BUDGET_INVALID"],
      [{ perPaymentCap: 1 }, "BUDGET_INVALID"],
      [{ dailyCap: 0n }, "CAVEAT_INVALID"],
      [{ perPaymentCap: 101n * CENT }, "CAVEAT_INVALID"],
      [{ expiresAt: undefined }, "BUDGET_INVALID"],
      [{ expiresAt: Date.now() }, "BUDGET_INVALID"],
      [{ expiresAt: 3600 }, "BUDGET_INVALID"],
      [{ token: OTHER }, "BUDGET_INVALID"],
      [{ token: "USDC" }, "HEX_INVALID"],
      [{ token: undefined }, "HEX_INVALID"],
      [{ payees: [] }, "CAVEAT_INVALID"],
      [{ payees: ["0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02914"] }, "ADDRESS_INVALID"],
      [{ agent: zeroAddress }, "ADDRESS_INVALID"],
      [{ parent: zeroHash }, "UNKNOWN_DELEGATION"],
      [{ deployment: { ...world.deployment, chainId: 1 } }, "CHAIN_MISMATCH"],
      [{ deployment: { ...world.deployment, contracts: { ...contracts, WalletDelegate: OTHER } } }, "NOT_DEPLOYED"],
    ];
    for (const [changes, code] of cases)
      await refusal(grantBudget(owner, world.budget({ address: SELLER }, changes)), code);
    await refusal(
      signDelegation(owner, { deployment: world.deployment, delegate: SELLER, caveats: [] }),
      "UNRESTRICTED_DELEGATION",
    );
    expect(await nonceOf(owner)).toBe(0);
  });

  it("tells an owner without ETH to use a sponsor", async () => {
    await refusal(world.grant({ owner: await world.devnet.createWallet() }), "NO_GAS", "sponsor");
  });
});

describe("spending", () => {
  it("keeps to both caps, says why with the numbers, and resets at midnight UTC", async () => {
    const grant = await world.grant({ perPaymentCap: 60n * CENT });
    await refusal(
      world.pay(grant, 61n * CENT),
      "PER_TX_CAP_EXCEEDED",
      "0.61 USDC is over the limit of 0.60 USDC a payment",
    );
    await world.pay(grant, 60n * CENT);
    const sentence = "daily limit reached: 0.60 of 1.00 USDC spent and 0.41 USDC asked, resets 00:00 UTC";
    await refusal(world.pay(grant, 41n * CENT), "DAILY_CAP_EXCEEDED", sentence);
    const nextReset = (await world.midnight()) + DAY;
    expect(await world.status(grant)).toMatchObject({
      state: "active",
      owner: grant.owner.address,
      remainingToday: 40n * CENT,
      perPaymentCap: 60n * CENT,
      expiresAt: undefined,
      nextReset,
    });
    expect(await nonceOf(grant.agent)).toBe(1);
    await world.nextDay();
    expect(await world.status(grant)).toMatchObject({ remainingToday: 100n * CENT, nextReset: nextReset + DAY });
  });

  it("works only inside its window, for its payees and for its agent", async () => {
    const startsAt = (await world.now()) + HOUR;
    const expiresAt = startsAt + HOUR;
    const grant = await world.grant({ startsAt, expiresAt, payees: [SELLER.toLowerCase()] });
    expect(await world.status(grant)).toMatchObject({ state: "notStarted", remainingToday: 0n, payees: [SELLER] });
    await refusal(world.pay(grant, 1n), "DELEGATION_NOT_YET_VALID", `starts at ${formatTime(startsAt)}`);
    await world.jumpTo(startsAt);
    await world.pay(grant, 1n);
    await refusal(world.pay(grant, 1n, OTHER), "RECIPIENT_NOT_ALLOWED", `${OTHER} is not one of`);
    await refusal(
      world.pay({ ...grant, agent: world.sponsor }, 1n),
      "NOT_DELEGATE",
      `granted to ${grant.agent.address}`,
    );
    await world.jumpTo(expiresAt);
    expect(await world.status(grant)).toMatchObject({ state: "active", expiresAt });
    await world.jumpTo(expiresAt + 1);
    expect((await world.status(grant)).state).toBe("expired");
    await refusal(world.pay(grant, 1n), "DELEGATION_EXPIRED", `expired at ${formatTime(expiresAt)}`);
  });

  it("a token budget, even an unlimited one, leaves other assets and approvals alone", async () => {
    const grant = await world.grant({ dailyCap: "unlimited" });
    const { administrator } = world.devnet;
    const otherToken = await deployUsdc(administrator);
    await mintUsdc(administrator, { usdc: otherToken, to: grant.owner.address, amount: CENT });
    const approve = encodeFunctionData({ abi: erc20Abi, functionName: "approve", args: [SELLER, 1n] });
    await refusal(world.execute(grant, { ...world.transfer(1n), to: otherToken }), "TARGET_NOT_ALLOWED", otherToken);
    await refusal(world.execute(grant, { to: SELLER, value: 1n }), "TARGET_NOT_ALLOWED");
    await refusal(world.execute(grant, { ...world.transfer(1n), value: 1n }), "TOKEN_CALL_NOT_ALLOWED");
    await refusal(world.execute(grant, { to: world.usdc(), data: approve }), "METHOD_NOT_ALLOWED", "0x095ea7b3");
    await world.pay(grant, 1000n * CENT);
    await refusal(world.pay(grant, 1n), "CALL_REVERTED", "transfer amount exceeds balance");
  });

  it("an ETH budget sends ETH within its cap, and no token", async () => {
    const grant = await world.grant({ token: NATIVE_TOKEN, dailyCap: ETH });
    const payee = await world.devnet.createWallet();
    await world.execute(grant, { to: payee.address, value: ETH / 4n });
    expect(await world.devnet.client.getBalance(payee)).toBe(ETH / 4n);
    expect(await world.status(grant)).toMatchObject({ token: NATIVE_TOKEN, remainingToday: (ETH * 3n) / 4n });
    await refusal(world.execute(grant, { to: SELLER, value: ETH }), "DAILY_CAP_EXCEEDED", "0.25 of 1.00 ETH spent");
    await refusal(world.pay(grant, 1n), "METHOD_NOT_ALLOWED");
    await refusal(world.execute(grant, { to: grant.owner.address }), "FORBIDDEN_TARGET");
  });

  it("redeems a signed context in a batch that happens whole or not at all", async () => {
    const { owner, agent } = await world.grant();
    const delegation = await world.sign(owner, agent, [world.limit(10n * CENT)]);
    await redeem(agent, encodeContext([delegation]), world.transfer(4n * CENT), world.transfer(4n * CENT, OTHER));
    await refusal(redeem(agent, [delegation], world.transfer(CENT), world.transfer(2n * CENT)), "DAILY_CAP_EXCEEDED");
    await refusal(redeem(agent, [{ ...delegation, salt: 1n }], world.transfer(1n)), "INVALID_SIGNATURE");
    expect(await world.balanceOf(owner)).toBe(992n * CENT);
    expect((await world.status(await world.setUp(delegation))).remainingToday).toBe(2n * CENT);
  });

  it("refuses a malformed call before it is sent", async () => {
    const { agent, delegation, ...grant } = await world.grant();
    await refusal(redeem(agent, [delegation]), "MALFORMED_EXECUTION");
    await refusal(redeem(agent, [delegation], { to: SELLER, value: -1n }), "MALFORMED_EXECUTION");
    await refusal(world.execute({ agent, ...grant }, { to: SELLER, data: "0x123" }), "HEX_INVALID");
    await refusal(world.pay({ agent, delegationHash: "0x12" }, 1n), "HEX_INVALID");
    await refusal(
      redeemDelegation(agent, { manager: OTHER, context: [delegation], calls: [world.transfer(1n)] }),
      "NOT_DEPLOYED",
    );
    await refusal(getToken(world.devnet.client, { address: OTHER }), "TOKEN_UNREADABLE");
    const busy = await world.serve(() => Response.json({ id: 1, error: { code: -32005, message: "slow down" } }));
    const limited = createClient({ transport: http(busy, { retryCount: 0 }) });
    await expect(getToken(limited, { address: world.usdc() })).rejects.toMatchObject({ details: "slow down" });
    expect(await nonceOf(agent)).toBe(0);
  });

  it("reports the tighter of two limits on one token in one delegation", async () => {
    const { owner, agent } = await world.grant();
    const rules = [world.limit(50n * CENT, 5n * CENT), world.limit(8n * CENT)];
    const grant = { agent, ...(await world.setUp(await world.sign(owner, agent, rules))) };
    await world.pay(grant, 5n * CENT);
    expect(await world.status(grant)).toMatchObject({
      remainingToday: 3n * CENT,
      perPaymentCap: 5n * CENT,
      limits: [{ spentToday: 5n * CENT }, { spentToday: 5n * CENT }],
    });
    await refusal(world.pay(grant, 4n * CENT), "DAILY_CAP_EXCEEDED");
  });
});

describe("sub-budgets", () => {
  const handOn = (parent, changes = {}) =>
    world.grant({ owner: parent.agent, parent: parent.delegationHash, ...changes });

  it("children together never exceed the parent, and end with it", async () => {
    const root = await world.grant();
    const [left, right] = [await handOn(root, { dailyCap: 70n * CENT }), await handOn(root, { dailyCap: 70n * CENT })];
    expect(await codeOf(root.agent)).toBeUndefined();
    await world.pay(left, 70n * CENT);
    expect(await world.status(right)).toMatchObject({ owner: root.owner.address, remainingToday: 30n * CENT });
    await refusal(world.pay(right, 31n * CENT), "DAILY_CAP_EXCEEDED", "0.70 of 1.00 USDC");
    await revoke(root.owner, [root.delegationHash]);
    await refusal(world.pay(right, 1n), "REVOKED_DELEGATION", root.delegationHash);
    expect(await world.status(right)).toMatchObject({ state: "revoked", revoked: true, remainingToday: 0n });
  });

  it("go nine deep and no further", async () => {
    let leaf = await world.grant();
    for (let depth = 1; depth <= 9; depth++) leaf = await handOn(leaf);
    await world.pay(leaf, CENT);
    expect((await world.status(leaf)).limits.map(({ spentToday }) => spentToday)).toEqual(Array(10).fill(CENT));
    await refusal(handOn(leaf), "CHAIN_TOO_LONG", "at most 10 links");
  });

  it("have nothing to spend in a token that the parent does not allow", async () => {
    const underUsdc = await handOn(await world.grant(), { token: NATIVE_TOKEN });
    const underEth = await handOn(await world.grant({ token: NATIVE_TOKEN }));
    expect((await world.status(underUsdc)).remainingToday).toBe(0n);
    expect((await world.status(underEth)).remainingToday).toBe(0n);
  });
});

describe("revoking", () => {
  it("by signature, for an owner without ETH: many at once, set up or not", async () => {
    const owner = await world.devnet.createWallet({ usdc: CENT });
    const grant = await world.grant({ owner, sponsor: world.sponsor });
    const unsent = await world.sign(owner, grant.agent, [world.limit(CENT)]);
    await revoke(owner, [unsent, grant.delegationHash], world.sponsor);
    await refusal(world.pay(grant, 1n), "REVOKED_DELEGATION", "was revoked; ask its owner for a new one");
    await refusal(redeem(grant.agent, [unsent], world.transfer(1n)), "REVOKED_DELEGATION", hashDelegation(unsent));
    await refusal(world.setUp(grant.delegation), "REVOKED_DELEGATION");
  });

  it("is open to the delegate and closed to a stranger, with or without a signature", async () => {
    const { deployment, sponsor } = world;
    const grant = await world.grant();
    const delegations = [grant.delegationHash];
    await refusal(revoke(sponsor, delegations), "NOT_ALLOWED_TO_REVOKE");
    const revocation = {
      ...(await signRevocation(sponsor, { deployment, delegations })),
      revoker: grant.owner.address,
    };
    await refusal(sendRevocation(sponsor, { deployment, revocation }), "INVALID_SIGNATURE");
    await refusal(revoke(grant.owner, []), "NOTHING_TO_REVOKE");
    await refusal(revoke(grant.owner, [zeroHash]), "UNKNOWN_DELEGATION");
    await revoke(grant.agent, delegations);
    expect((await world.status(grant)).state).toBe("revoked");
  });

  it("does not seem to work when it was cancelled in the wallet", async () => {
    const { control } = world.devnet;
    const { owner, ...grant } = await world.grant();
    const nonce = await nonceOf(owner);
    let cancelled;
    const wallet = world.intercept(owner.account, async (request, pass) => {
      const answer = await pass(request);
      if (request.method === "eth_getTransactionByHash" && !cancelled) {
        const fees = { maxFeePerGas: 10n ** 11n, maxPriorityFeePerGas: 10n ** 11n };
        cancelled = await owner.sendTransaction({ to: owner.address, nonce, gas: 50_000n, ...fees });
        await control.mine({ blocks: 1 });
      }
      return answer;
    });
    await control.setAutomine(false);
    await refusal(revoke(wallet, [grant.delegationHash]), "TRANSACTION_REPLACED").finally(() =>
      control.setAutomine(true),
    );
    expect((await world.status(grant)).state).toBe("active");
  });

  it("does not seem to work where the manager is missing", async () => {
    const deployment = { ...world.deployment, contracts: { ...world.deployment.contracts, WalletDelegate: OTHER } };
    await refusal(revokeDelegations(world.sponsor, { deployment, delegations: [zeroHash] }), "NOT_DEPLOYED");
  });
});

it("the TypeChain entry drives the manager with ethers", async () => {
  const grant = await world.grant();
  const provider = new JsonRpcProvider(world.devnet.rpcUrl, undefined, { cacheTimeout: -1, pollingInterval: 25 });
  world.onEnd(() => provider.destroy());
  const contract = WalletDelegate__factory.connect(manager(), new Wallet(grant.agent.privateKey, provider));
  const { to, data } = world.transfer(CENT);
  await world.mined((await contract.executeDelegated(grant.delegationHash, to, data, 0n)).hash);
  expect((await contract.getUsage(grant.delegationHash)).spentToday).toBe(CENT);
  const [event] = await contract.queryFilter(contract.filters.DelegationSetUp(grant.delegationHash));
  expect(event.args.delegator).toBe(grant.owner.address);
  await expect(contract.getPolicy(toHex(1, { size: 32 }))).rejects.toMatchObject({
    revert: { name: "UnknownDelegation" },
  });
});
