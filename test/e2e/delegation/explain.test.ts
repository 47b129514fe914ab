import {
  createERC20BalanceChangeTerms,
  createERC20TokenPeriodTransferTerms,
  createLimitedCallsTerms,
} from "@metamask/delegation-core";
import { NATIVE_TOKEN } from "@procura/sdk";
import {
  ANY_DELEGATE,
  describeBudget,
  describeDelegation,
  encodeContext,
  explainExecution,
  grantBudget,
  hashDelegation,
  revokeDelegations,
} from "@procura/sdk/delegation";
import { encodeAbiParameters, maxUint256 } from "viem";
import { beforeAll, describe, expect, it } from "vitest";
import { deployMetaMask } from "../payments/metamask";
import { CENT, DAY, ETH, HOUR, OTHER, refusal, SELLER, useDelegationWorld } from "./support";

const world = useDelegationWorld();
let metaMask;
beforeAll(async () => {
  metaMask = (await deployMetaMask(world, ["LimitedCalls", "ERC20BalanceChange"])).environment;
});

const foreign = (name, terms) => ({ enforcer: metaMask.caveatEnforcers[`${name}Enforcer`], terms, args: "0x" });
const ours = (name) => world.deployment.contracts[`${name}Enforcer`];
const period = (periodAmount) =>
  foreign(
    "ERC20PeriodTransfer",
    createERC20TokenPeriodTransferTerms({
      tokenAddress: world.usdc(),
      periodAmount,
      periodDuration: 7 * DAY,
      startDate: 1_700_000_000,
    }),
  );

/** A root and a sub-delegation with these caveats, both set up. */
async function createChain(leafRules, rootRules) {
  const { owner, agent: middle } = await world.grant();
  const agent = await world.newAgent();
  const root = await world.sign(owner, middle, rootRules(owner));
  const leaf = await world.sign(middle, agent, leafRules(owner), hashDelegation(root));
  await world.setUp(root);
  return { owner, agent, chain: [leaf, root], delegationHash: (await world.setUp(leaf)).delegationHash };
}

const explain = (delegation, call, options = {}, client = world.devnet.client) =>
  explainExecution(client, { deployment: world.deployment, delegation, calls: [call], ...options });

describe.each([
  ["a set-up delegation", (grant) => grant.delegationHash],
  ["a signed context", (grant) => encodeContext(grant.chain)],
])("explaining an execution of %s", (_, pick) => {
  it("names the link, the one caveat among its like, and the numbers", async () => {
    const payees = { type: "allowedRecipients", recipients: [SELLER] };
    const grant = await createChain(
      () => [world.limit(90n * CENT, 50n * CENT), payees],
      () => [world.limit(500n * CENT), world.limit(60n * CENT)],
    );
    expect(await explain(pick(grant), world.transfer(50n * CENT))).toEqual({ allowed: true });
    await world.pay(grant, 50n * CENT);

    expect(await explain(pick(grant), world.transfer(11n * CENT))).toMatchObject({
      allowed: false,
      code: "DAILY_CAP_EXCEEDED",
      message: expect.stringContaining("0.50 of 0.60 USDC spent and 0.11 USDC asked"),
      details: { amount: 11n * CENT, spentToday: 50n * CENT, dailyCap: 60n * CENT },
      link: { index: 1, delegationHash: hashDelegation(grant.chain[1]), delegator: grant.owner.address },
      caveat: { enforcer: ours("SpendLimit"), description: expect.stringContaining("up to 0.60 USDC") },
    });
    expect(await explain(pick(grant), world.transfer(51n * CENT))).toMatchObject({
      code: "PER_TX_CAP_EXCEEDED",
      link: { index: 0 },
    });
    expect(await explain(pick(grant), world.transfer(1n, OTHER))).toMatchObject({
      code: "RECIPIENT_NOT_ALLOWED",
      caveat: { enforcer: ours("AllowedRecipients"), description: `Can pay only ${SELLER}.` },
    });
  });

  it("finds the link whose unknown enforcer refuses, though both use it", async () => {
    const calls = (limit) => () => [foreign("LimitedCalls", createLimitedCallsTerms({ limit }))];
    const grant = await createChain(calls(2), calls(1));
    await world.pay(grant, 1n);
    expect(await explain(pick(grant), world.transfer(1n))).toMatchObject({
      message: "the call reverted: LimitedCallsEnforcer:limit-exceeded",
      link: { index: 1 },
      caveat: { enforcer: metaMask.caveatEnforcers.LimitedCallsEnforcer, description: undefined },
    });
  });

  it("finds an unknown enforcer that refuses only after the call", async () => {
    const mayLoseACent = ({ address }) => [
      foreign(
        "ERC20BalanceChange",
        createERC20BalanceChangeTerms({ tokenAddress: world.usdc(), recipient: address, balance: CENT, changeType: 1 }),
      ),
    ];
    const grant = await createChain(() => [period(100n * CENT)], mayLoseACent);
    expect(await explain(pick(grant), world.transfer(CENT))).toEqual({ allowed: true });
    expect(await explain(pick(grant), world.transfer(2n * CENT))).toMatchObject({
      link: { index: 1 },
      caveat: { enforcer: metaMask.caveatEnforcers.ERC20BalanceChangeEnforcer },
    });

    const plainNode = world.intercept(undefined, (request, pass) =>
      request.method === "eth_call" && request.params.length > 2
        ? Promise.reject({ code: -32602, message: "too many arguments" })
        : pass(request),
    );
    expect(await explain(pick(grant), world.transfer(2n * CENT), {}, plainNode)).toMatchObject({
      allowed: false,
      caveat: undefined,
    });
  });

  it("gives the numbers of MetaMask's period enforcer", async () => {
    const grant = await createChain(
      () => [world.limit(100n * CENT)],
      () => [period(10n * CENT)],
    );
    await world.pay(grant, 7n * CENT);
    expect(await explain(pick(grant), world.transfer(4n * CENT), { metaMask })).toMatchObject({
      message: expect.stringContaining("0.03 USDC of 0.10 USDC is available in this period"),
      details: { available: 3n * CENT },
      link: { index: 1 },
    });
  });

  it("blames no caveat for a short balance, a stranger or a revocation", async () => {
    const grant = await createChain(
      () => [period(5000n * CENT)],
      () => [world.limit(5000n * CENT)],
    );
    expect(await explain(pick(grant), world.transfer(1001n * CENT))).toMatchObject({
      code: "INSUFFICIENT_FUNDS",
      message: `${grant.owner.address} holds 10.00 USDC, and 10.01 USDC is asked`,
      link: undefined,
      caveat: undefined,
    });
    expect(await explain(pick(grant), world.transfer(1n), { redeemer: OTHER })).toMatchObject({
      code: "NOT_DELEGATE",
      caveat: undefined,
    });
    await revokeDelegations(grant.owner, { deployment: world.deployment, delegations: [grant.chain[1]] });
    expect(await explain(pick(grant), world.transfer(1n))).toMatchObject({
      code: "REVOKED_DELEGATION",
      link: { index: 1 },
      caveat: undefined,
    });
  });
});

it("explains each built-in caveat, a batch, and a lack of ETH", async () => {
  const { owner, agent, delegationHash } = await world.grant({ token: NATIVE_TOKEN, dailyCap: 100n * ETH });
  const now = await world.now();
  const nonce = { ...world.caveats({ type: "nonce", startNonce: 5n })[0], args: `0x${"00".repeat(32)}` };
  const cases = [
    [{ type: "timeWindow", notBefore: 0, notAfter: now - HOUR }, "DELEGATION_EXPIRED", "TimeWindow"],
    [{ type: "timeWindow", notBefore: now + HOUR, notAfter: now + DAY }, "DELEGATION_NOT_YET_VALID", "TimeWindow"],
    [{ type: "allowedTargets", targets: [OTHER] }, "TARGET_NOT_ALLOWED", "AllowedTargets"],
    [{ type: "allowedMethods", selectors: ["0x12345678"] }, "METHOD_NOT_ALLOWED", "AllowedMethods"],
    [nonce, "WRONG_NONCE", "Nonce"],
    [world.limit(1n), "PER_TX_CAP_EXCEEDED", "SpendLimit"],
  ];
  const calls = [world.transfer(1n), world.transfer(1n)];
  for (const [rule, code, enforcer] of cases) {
    const chain = [await world.sign(owner, agent, [world.limit(CENT), rule])];
    expect(await explain(chain, undefined, { calls })).toMatchObject({ code, caveat: { enforcer: ours(enforcer) } });
  }
  expect(await explain(delegationHash, { to: SELLER, value: 11n * ETH })).toMatchObject({ code: "INSUFFICIENT_FUNDS" });
  const geth = world.intercept(undefined, (request, pass) =>
    request.method === "eth_call"
      ? pass(request).catch((error) =>
          Promise.reject(error.walk().data === "0x" ? { code: -32000, message: "execution reverted" } : error),
        )
      : pass(request),
  );
  expect(await explain(delegationHash, { to: world.usdc(), value: 1n }, {}, geth)).toMatchObject({
    message: "the call reverted without a reason",
  });
  await refusal(explain(delegationHash, undefined, { calls }), "MALFORMED_EXECUTION");
  await refusal(explain("0x1234", calls[0]), "MALFORMED_CONTEXT");
});

describe("describing", () => {
  const words = (delegation, options = {}) =>
    describeDelegation(world.devnet.client, { deployment: world.deployment, delegation, ...options });
  const codes = ({ warnings }) => warnings.map(({ code }) => code);

  it("says the same of a budget before it is signed, once signed, and once set up", async () => {
    const changes = { perPaymentCap: 10n * CENT, expiresAt: 4_102_444_800, payees: [SELLER, OTHER] };
    const { owner, agent, delegation, delegationHash } = await world.grant(changes);
    const terms = [
      `Can spend up to 1.00 USDC (token ${world.usdc()}) a day, at most 0.10 USDC a payment. The day ends at 00:00 UTC, so twice that can be spent around midnight.`,
      "Works until 2100-01-01 00:00:00 UTC.",
      `Can call only ${world.usdc()}.`,
      "Can use only transfer.",
      `Can pay only ${SELLER} or ${OTHER}.`,
    ];
    const expected = { summary: `${agent.address} may act from the account ${owner.address}.`, terms, warnings: [] };
    expect(await words(delegation)).toEqual(expected);
    expect(await words(delegationHash)).toEqual(expected);
    expect(await describeBudget(world.devnet.client, world.budget(agent, changes))).toEqual({
      ...expected,
      summary: `${agent.address} may act from your account.`,
    });
  });

  it("flags what a budget leaves unlimited", async () => {
    const budget = (changes) => describeBudget(world.devnet.client, world.budget({ address: OTHER }, changes));
    expect(codes(await budget({ token: NATIVE_TOKEN }))).toEqual(["NO_EXPIRY"]);
    expect(codes(await budget({ agent: ANY_DELEGATE, startsAt: 5 }))).toEqual(["ANY_DELEGATE", "NO_EXPIRY"]);
    const unlimited = await budget({ dailyCap: "unlimited" });
    expect(codes(unlimited)).toEqual(["NO_SPEND_LIMIT", "NO_EXPIRY"]);
    expect(unlimited.terms[0]).toContain("Can spend any amount of USDC");
  });

  it("flags exactly the ways out that the chain allows", async () => {
    const { owner, agent } = await world.grant();
    const pinned = { type: "allowedTargets", targets: [world.usdc()] };
    const ethLimit = { ...world.limit(1n), token: NATIVE_TOKEN };
    const cases = [
      [[world.limit(1n)], ["ETH_UNLIMITED", "OTHER_ASSETS_UNLIMITED"]],
      [[world.limit(1n), pinned], []],
      [[ethLimit], ["OTHER_ASSETS_UNLIMITED"]],
      [[ethLimit, pinned], ["OTHER_ASSETS_UNLIMITED"]],
      [[{ type: "allowedMethods", selectors: ["0x00000000"] }], ["NO_SPEND_LIMIT", "ETH_UNLIMITED"]],
      [[world.limit(maxUint256), pinned], ["NO_SPEND_LIMIT"]],
    ];
    for (const [rules, warnings] of cases) {
      const delegation = await world.sign(owner, agent, rules);
      expect(codes(await words(delegation))).toEqual([...warnings, "NO_EXPIRY"]);
      expect((await explain([delegation], { to: SELLER, value: ETH })).allowed).toBe(
        warnings.includes("ETH_UNLIMITED"),
      );
    }
  });

  it("does not let a cap on one asset hide that another has none", async () => {
    const withoutCap = (token) => ({ ...world.limit(maxUint256), token });
    const cases = [
      [[world.limit(1n), withoutCap(OTHER), { type: "allowedTargets", targets: [OTHER] }], "OTHER_ASSETS_UNLIMITED"],
      [
        [world.limit(1n), withoutCap(NATIVE_TOKEN), { type: "allowedMethods", selectors: ["0x00000000"] }],
        "ETH_UNLIMITED",
      ],
    ];
    for (const [rules, code] of cases) {
      expect(codes(await words(await world.sign(world.sponsor, { address: OTHER }, rules)))).toEqual([
        code,
        "NO_EXPIRY",
      ]);
    }
  });

  it("calls an end in milliseconds no expiry", async () => {
    const terms = encodeAbiParameters([{ type: "uint64" }, { type: "uint64" }], [0n, 1_800_000_000_000n]);
    const delegation = await world.sign(world.sponsor, { address: OTHER }, [
      { enforcer: ours("TimeWindow"), terms, args: "0x" },
    ]);
    expect(codes(await words(delegation))).toContain("NO_EXPIRY");
  });

  it("says of a sub-budget whose account pays, before it is signed", async () => {
    const { agent, delegationHash: parent } = await world.grant({ expiresAt: 4_102_444_800 });
    const budget = world.budget({ address: OTHER }, { dailyCap: CENT, parent });
    const before = await describeBudget(world.devnet.client, budget);
    expect(before).toEqual(await words((await grantBudget(agent, budget)).delegationHash));
  });

  it("counts on no caveat that it cannot read, and reads MetaMask's where it knows the addresses", async () => {
    const broken = { ...world.caveats(world.limit(1n))[0], terms: "0x01" };
    const delegation = await world.sign(world.sponsor, { address: OTHER }, [period(10n * CENT), broken]);
    const unread = await words(delegation);
    expect(codes(unread).slice(0, 3)).toEqual(["UNKNOWN_ENFORCER", "INVALID_TERMS", "NO_SPEND_LIMIT"]);
    expect(unread.warnings[0].message).toContain(delegation.caveats[0].enforcer);
    const read = await words(delegation, { metaMask });
    expect(read.terms).toEqual([
      `Can spend up to 0.10 USDC (token ${world.usdc()}) every 7 days, counted from 2023-11-14 22:13:20 UTC.`,
    ]);
    expect(codes(read)).toEqual(["INVALID_TERMS", "ETH_UNLIMITED", "NO_EXPIRY"]);
  });

  it("describes a whole chain, says when a parent is missing, and refuses a stray one", async () => {
    const { owner, agent, chain, delegationHash } = await createChain(
      () => [world.limit(CENT)],
      () => [world.limit(2n * CENT)],
    );
    const whole = await words(chain);
    expect(whole.summary).toBe(
      `${agent.address} may act from the account ${owner.address}, through ${chain[0].delegator}.`,
    );
    expect(whole.terms).toHaveLength(2);
    expect(await words(delegationHash)).toEqual(whole);
    expect(codes(await words(chain[0]))).toContain("PARENT_NOT_SHOWN");
    await refusal(words([chain[0], { ...chain[1], salt: 1n }]), "INVALID_AUTHORITY");
    await refusal(words([]), "MALFORMED_CONTEXT");
  });
});
