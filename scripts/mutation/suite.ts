// Runs the contract tests many times in one process, each time with another guard switched off.
import { TASK_TEST_RUN_MOCHA_TESTS } from "hardhat/builtin-tasks/task-names";
import { ProviderWrapper } from "hardhat/plugins";
import type { EIP1193Provider, HardhatRuntimeEnvironment, RequestArguments } from "hardhat/types";
import type { Runner, Test } from "mocha";
import { toHex } from "viem";

/** `refusedBy` holds the guards that refused something during the test. Removing any other cannot change it. */
export type Result = { file: string; title: string; passed: boolean; duration: number; refusedBy: Set<number> };

export const ALL_ON = 0;
export const TRACE = 1;

let switchedOff = ALL_ON;
let results: Result[] = [];
/** By guard, how often it was entered and not left in the present test. */
const unfinished = new Map<number, number>();

export class Recorder {
  constructor(runner: Runner) {
    const record = (test: Test, passed: boolean): void => {
      const refusedBy = new Set([...unfinished].filter(([, count]) => count > 0).map(([id]) => id));
      results.push({ file: test.file ?? "", title: test.fullTitle(), passed, duration: test.duration ?? 0, refusedBy });
      unfinished.clear();
    };
    runner.on("pass", (test) => record(test, true));
    runner.on("fail", (test) => record(test, false));
  }
}

function setSwitch(provider: EIP1193Provider): Promise<unknown> {
  return provider.request({ method: "hardhat_setCoinbase", params: [toHex(switchedOff, { size: 20 })] });
}

/** Going back to a snapshot would also put the coinbase back. */
export class SwitchKeeper extends ProviderWrapper {
  async request(args: RequestArguments): Promise<unknown> {
    const result = await this._wrappedProvider.request(args);
    if (args.method === "evm_revert") await setSwitch(this._wrappedProvider);
    return result;
  }
}

async function run(hre: HardhatRuntimeEnvironment, switched: number, options: object): Promise<Result[]> {
  results = [];
  switchedOff = switched;
  await setSwitch(hre.network.provider);
  await hre.run(TASK_TEST_RUN_MOCHA_TESTS, options);
  return results;
}

/** Runs every test once and notes which guards refuse in it. Hardhat prints Guard.sol's reports through `console.log`. */
export async function trace(hre: HardhatRuntimeEnvironment, testFiles: string[]): Promise<Result[]> {
  const print = console.log;
  console.log = (line: unknown): void => {
    const [word, id, entered] = String(line).split(" ");
    if (word === "guard") unfinished.set(Number(id), (unfinished.get(Number(id)) ?? 0) + (entered === "1" ? 1 : -1));
  };
  try {
    return await run(hre, TRACE, { testFiles });
  } finally {
    console.log = print;
  }
}

/** The first of `tests` that fails while the guard `switched` is off. */
export async function firstFailure(
  hre: HardhatRuntimeEnvironment,
  switched: number,
  tests: Result[],
): Promise<Result | undefined> {
  if (tests.length === 0) return undefined;
  const titles = tests.map(({ title }) => title.replace(/[^\w ]/g, "\\$&"));
  const testFiles = [...new Set(tests.map(({ file }) => file))];
  const outcomes = await run(hre, switched, { testFiles, grep: `^(${titles.join("|")})$`, bail: true });
  if (outcomes.length === 0) throw new Error(`"${tests[0]?.title}" did not run again`);
  return outcomes.find(({ passed }) => !passed);
}
