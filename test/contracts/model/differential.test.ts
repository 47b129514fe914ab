// The same terms and executions are judged twice: in line, and by copies of the enforcers at other addresses, which
// the manager does not know and therefore calls.
import { PARTS } from "@procura/sdk/internal";
import { expect } from "chai";
import fc from "fast-check";
import { concat, maxUint64, maxUint128, maxUint256, size, slice, zeroAddress } from "viem";
import { as, chain, deploy } from "../support/chain";
import * as grants from "../support/grants";
import { setUp } from "../support/procura";
import * as stage from "../support/stage";
import { fuzz, Tally, verdictOf, weighted } from "./runs";

const { callTo, transfer, viaPuppet, words } = grants;
const maybe = (arbitrary) => weighted([2, undefined], [1, arbitrary]);

/** Spoils bytes by cutting them, extending them or setting a bit that should be clear. */
const damage = fc.constantFrom(
  (bytes) => slice(bytes, 0, size(bytes) - 1),
  (bytes) => concat([bytes, "0x00"]),
  (bytes) => concat([bytes, words(1)]),
  (bytes) => `${bytes.slice(0, 10)}80${bytes.slice(12)}`,
);

function randomCaveats() {
  const { usdc, odd, puppet, seller, stranger, noon, DAY } = stage;
  const some = (...items) => fc.shuffledSubarray(items, { minLength: Math.ceil(items.length / 2) });
  const cap = weighted([6, fc.bigInt(1n, 12n)], [1, fc.constantFrom(maxUint128, maxUint128 + 1n, maxUint256)]);
  const asset = weighted([4, usdc], [1, odd], [1, { address: zeroAddress }]);
  const time = fc.constantFrom(0, noon + 1_002, noon + 1_004, noon + DAY, maxUint64);
  const sorted = (pair) => pair.sort((a, b) => (a < b ? -1 : 1));
  // In the order in which the manager evaluates its own rules, so that both sides meet the same refusal first.
  return [
    fc.uniqueArray(time, { minLength: 2, maxLength: 2 }).map((pair) => grants.during(...sorted(pair))),
    some(usdc, odd, puppet, seller).map((list) => grants.targets(...list)),
    some("0xa9059cbb", "0x23b872dd", "0x00000000", slice(viaPuppet().data, 0, 4)).map((list) =>
      grants.methods(...list),
    ),
    some(seller, stranger, puppet).map((list) => grants.payees(...list)),
    fc.constantFrom(0n, 1n, maxUint64, maxUint64 + 1n, maxUint256).map(grants.counter),
    fc.tuple(cap, cap, asset).map(([a, b, token]) => grants.limit(...sorted([a, b]).reverse(), token)),
  ];
}

/** A start nonce too large to pack goes to its enforcer, which the manager calls after all of its own rules. */
function inManagersOrder(caveats) {
  const isLate = ({ enforcer, terms }) =>
    enforcer === stage.contracts.NonceEnforcer.address && BigInt(terms) > maxUint64;
  return [...caveats.filter((caveat) => !isLate(caveat)), ...caveats.filter(isLate)];
}

function randomExecutions() {
  const { usdc, odd, owner, seller, stranger, DAY } = stage;
  const amount = weighted([12, fc.bigInt(0n, 6n)], [1, maxUint256]);
  const payee = weighted([3, seller], [1, stranger]);
  const plain = fc.tuple(amount, payee, weighted([4, usdc], [1, odd])).map((args) => transfer(...args));
  const take = fc
    .tuple(payee, amount)
    .map(([to, value]) => callTo(usdc, "transferFrom", [owner.address, to.address, value]));
  const call = weighted(
    [8, plain],
    [2, take],
    [3, take.map((one) => viaPuppet(one))],
    [2, fc.tuple(payee, fc.bigInt(0n, 6n)).map(([to, value]) => ({ to: to.address, value }))],
    [1, callTo(usdc, "approve", [stranger.address, 1n])],
    [1, fc.tuple(plain, damage).map(([one, spoil]) => ({ ...one, data: spoil(one.data) }))],
  );
  return fc.array(
    fc.record({
      calls: weighted([3, fc.tuple(call)], [1, fc.array(call, { minLength: 2, maxLength: 3 })]),
      args: weighted(
        [8, "0x"],
        [1, "0x00"],
        [1, "0x01"],
        [3, fc.constantFrom(0n, 1n, 2n, maxUint64).map((nonce) => words(nonce))],
      ),
      pause: weighted([7, 1], [1, DAY]),
    }),
    { minLength: 3, maxLength: 6 },
  );
}

/** In line a batch is judged call by call, and by enforcers rule by rule, so either may name another of these first. */
const LIST_REFUSALS = ["TargetNotAllowed", "MethodNotAllowed", "RecipientNotAllowed", "MalformedTransfer"];

/** The verdict on each execution, and the balances at the end. */
async function history(caveats, executions, stored) {
  const delegation = await grants.sign(caveats);
  if (stored) await setUp(stage.manager, delegation);
  const verdicts = [];
  let time = stage.noon + 1_000;
  for (const { calls, args, pause } of executions) {
    time += pause;
    await stage.at(time);
    const byHash = stored && calls.length === 1 && args === "0x";
    const sent = byHash
      ? grants.execute(delegation, calls[0])
      : grants.redeem(grants.withArgs(delegation, args), calls);
    const verdict = await verdictOf(sent);
    // The two delegations differ in their enforcers, and so in their hashes.
    const numbers = Object.values(verdict.args).filter((arg) => arg !== delegation.hash);
    const isEither = calls.length > 1 && caveats.length > 1 && LIST_REFUSALS.includes(verdict.name);
    verdicts.push(isEither ? { name: "refused by a list" } : { name: verdict.name, numbers });
  }
  const { owner, odd } = stage;
  return {
    verdicts,
    left: [await stage.balanceOf(owner), await stage.balanceOf(owner, odd), await chain.getBalance(owner)],
  };
}

describe("In-line rules against the stand-alone enforcers", () => {
  stage.useStage();
  const copies = new Map();

  beforeEach(async () => {
    for (const name of PARTS.filter((part) => part.endsWith("Enforcer"))) {
      copies.set(stage.contracts[name].address, (await deploy(stage.relayer, name)).address);
    }
    for (const { address } of [stage.owner, stage.puppet])
      await as(stage.owner, stage.usdc).write.approve([address, maxUint256]);
  });

  async function expectSameHistory(tally, caveats, executions, stored) {
    const reset = await stage.checkpoint();
    const inLine = await history(caveats, executions, stored);
    await reset();
    const unknown = caveats.map((caveat) => ({ ...caveat, enforcer: copies.get(caveat.enforcer) }));
    expect(await history(unknown, executions, stored)).to.deep.equal(inLine);
    for (const { name } of inLine.verdicts) tally.add(name);
  }

  it("give the same verdicts, with the same numbers, on random terms and executions", async function () {
    const tally = new Tally();
    const rules = randomCaveats();
    const caveats = fc.tuple(...rules.slice(0, -1).map(maybe), weighted([1, undefined], [4, rules.at(-1)]));
    await fuzz(this, 60, fc.tuple(caveats, randomExecutions(), fc.boolean()), ([some, executions, stored]) =>
      expectSameHistory(tally, inManagersOrder(some.filter(Boolean)), executions, stored),
    );
    tally.expectReached([
      ...["ok", "DelegationNotYetValid", "DelegationExpired", "TargetNotAllowed", "MethodNotAllowed"],
      ...["RecipientNotAllowed", "WrongNonce", "InvalidNonceArgs", "PerTxCapExceeded", "DailyCapExceeded"],
      ...["TokenCallNotAllowed", "MalformedTransfer"],
    ]);
  });

  it("give the same verdicts on damaged terms", async function () {
    const tally = new Tally();
    const executions = [{ calls: [transfer(1n)], args: "0x", pause: 1 }];
    await fuzz(this, 30, fc.tuple(fc.oneof(...randomCaveats()), damage), ([caveat, spoil]) =>
      expectSameHistory(tally, [{ ...caveat, terms: spoil(caveat.terms) }], executions, false),
    );
    tally.expectReached(["InvalidTimeWindowTerms", "InvalidListTerms", "InvalidNonceTerms", "InvalidSpendLimitTerms"]);
  });
});
