import { encodeExecution, transferCall } from "@procura/sdk/internal";
import { expect } from "chai";
import hre from "hardhat";
import { decodeEventLog, decodeFunctionData, toFunctionSelector } from "viem";
import { as, expectRevert, receiptOf } from "../support/chain";
import { contextOf, grant, limit, redeem, redemptions, sign, spied, transfer, usageOf } from "../support/grants";
import { ROUTES } from "../support/payments";
import {
  agent,
  balanceOf,
  FUNDS,
  manager,
  owner,
  relayer,
  seller,
  spy,
  subAgent,
  usdc,
  useStage,
  vault,
} from "../support/stage";

const HOOKS = ["beforeAllHook", "beforeHook", "afterHook", "afterAllHook"];
const selectorOf = (hook) => toFunctionSelector(`${hook}(bytes,bytes,bytes32,bytes,bytes32,address,address)`);

/** The hooks that the spy saw, and between them each transfer of USDC. */
async function traceOf(sent) {
  const { abi } = await hre.artifacts.readArtifact("ICaveatEnforcer");
  return (await receiptOf(sent)).logs.flatMap((log) => {
    if (log.address === usdc.address.toLowerCase()) return [{ step: "transfer" }];
    if (log.address !== spy.address.toLowerCase()) return [];
    const data = decodeEventLog({ abi: spy.abi, ...log }).args.call;
    const { functionName, args } = decodeFunctionData({ abi, data });
    return [{ step: `${functionName} ${args[0]}`, args }];
  });
}

const steps = (hook, ...terms) => terms.map((one) => `${hook} ${one}`);

describe("WalletDelegate: unknown enforcers", () => {
  useStage();

  for (const [route, pay] of Object.entries(ROUTES)) {
    it(`WD-2: by ${route}, all four hooks run, leaf to root before the transfer and in reverse after it`, async () => {
      const root = await grant([spied("0xa1"), limit(9n), spied("0xa2")]);
      const plain = await grant([limit(9n)], { parent: root });
      const leaf = await grant([spied("0xb1"), spied("0xb2")], { parent: plain, to: subAgent });
      const trace = await traceOf(pay(leaf, 5n));

      const inwards = ["0xb1", "0xb2", "0xa1", "0xa2"];
      expect(trace.map(({ step }) => step)).to.deep.equal([
        ...steps("beforeAllHook", ...inwards),
        ...steps("beforeHook", ...inwards),
        "transfer",
        ...steps("afterHook", ...inwards.toReversed()),
        ...steps("afterAllHook", ...inwards.toReversed()),
      ]);

      const redeemer =
        { executeDelegated: subAgent, "a signed context": subAgent, "an escrow": vault }[route] ?? relayer;
      const { mode, execution } = encodeExecution([
        transferCall({ token: usdc.address, payee: seller.address, amount: 5n }),
      ]);
      for (const { args } of trace.filter((one) => one.args)) {
        const link = args[0].startsWith("0xa") ? root : leaf;
        const expected = ["0x", mode, execution.toLowerCase(), link.hash, link.delegator, redeemer.address];
        expect(args.slice(1)).to.deep.equal(expected);
      }
    });
  }

  for (const hook of HOOKS) {
    it(`WD-2: a revert in a parent's ${hook} undoes the transfer and the count`, async () => {
      const parent = await grant([spied(selectorOf(hook))]);
      const leaf = await grant([limit(9n)], { parent });
      for (const route of ["executeDelegated", "a signed context", "batchSettle"]) {
        await expectRevert(ROUTES[route](leaf, 5n), "HookRefused", [selectorOf(hook)]);
      }
      expect([await balanceOf(owner), (await usageOf(leaf)).spentToday]).to.deep.equal([FUNDS, 0n]);
    });
  }

  it("WD-2: with several contexts, the -All hooks enclose all executions", async () => {
    const [first, second] = [await sign([spied("0x01")]), await sign([spied("0x02")])];
    const args = redemptions([contextOf(first), transfer(1n)], [contextOf(second), transfer(2n)]);
    const trace = await traceOf(as(agent, manager).write.redeemDelegations(args));
    expect(trace.map(({ step }) => step)).to.deep.equal([
      ...steps("beforeAllHook", "0x01", "0x02"),
      ...["beforeHook 0x01", "transfer", "afterHook 0x01", "beforeHook 0x02", "transfer", "afterHook 0x02"],
      ...steps("afterAllHook", "0x01", "0x02"),
    ]);
  });

  it("hands a hook the redeemer's args, and a batch whole", async () => {
    const calls = [transfer(1n), transfer(2n)];
    const { mode, execution } = encodeExecution(calls);
    const trace = await traceOf(redeem(await sign([spied("0x01", "0xabcd")]), calls));
    const seen = trace.filter(({ args }) => args).map(({ args }) => args.slice(1, 4));
    expect(seen).to.deep.equal(HOOKS.map(() => ["0xabcd", mode, execution]));
  });
});
