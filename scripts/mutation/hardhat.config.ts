// `npm run test:mutation [-- --only TEXT]` removes each guard of the delegation and payment contracts in turn, and
// reports whether a test notices. The contracts are compiled once, into the cache, with a switch on every guard.
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import {
  TASK_COMPILE,
  TASK_COMPILE_SOLIDITY_CHECK_ERRORS,
  TASK_COMPILE_SOLIDITY_GET_SOURCE_PATHS,
  TASK_COMPILE_SOLIDITY_READ_FILE,
  TASK_TEST_GET_TEST_FILES,
} from "hardhat/builtin-tasks/task-names";
import { extendProvider, subtask, task } from "hardhat/config";
import type { HardhatRuntimeEnvironment, HardhatUserConfig } from "hardhat/types";
import type { ReporterConstructor } from "mocha";
import base from "../../hardhat.config";
import { type Guard, instrument } from "./guards";
import { REDUNDANT } from "./redundant";
import { ALL_ON, firstFailure, Recorder, type Result, SwitchKeeper, trace } from "./suite";

const root = join(__dirname, "../..");
const MUTATED = /^contracts\/(delegation|enforcers|payments|deployment)\//;
const TESTS = /^test\/contracts\/(delegation\/|enforcers\/|payments\/|deployment\/ProcuraDeployer).*\.test\.ts$/;

const guards = new Map<number, Guard>();

extendProvider((provider) => new SwitchKeeper(provider));

subtask(TASK_COMPILE_SOLIDITY_GET_SOURCE_PATHS, async (args, _, runSuper): Promise<string[]> => {
  const paths: string[] = await runSuper(args);
  const isOurMock = (path: string): boolean =>
    path.includes("/mocks/") && !/"\.\.\/(crypto|registry)\//.test(readFileSync(path, "utf8"));
  return paths.filter((path) => MUTATED.test(relative(root, path)) || isOurMock(path));
});

subtask(TASK_COMPILE_SOLIDITY_READ_FILE, async (args: { absolutePath: string }, _, runSuper): Promise<string> => {
  const file = relative(root, args.absolutePath);
  const source: string = await runSuper(args);
  // OpenZeppelin's modifier needs a switch too, but its own guards are not ours to test.
  if (file.endsWith("/ReentrancyGuardTransient.sol")) return instrument(file, source).source;
  if (!MUTATED.test(file)) return source;
  const instrumented = instrument(file, source);
  for (const guard of instrumented.guards) guards.set(guard.id, guard);
  return instrumented.source;
});

// The switches draw warnings about size and mutability.
subtask(TASK_COMPILE_SOLIDITY_CHECK_ERRORS, (args: { output: { errors?: { severity: string }[] } }, _, runSuper) => {
  args.output.errors = args.output.errors?.filter(({ severity }) => severity === "error");
  return runSuper(args);
});

/** The tests that pass, with what they make each guard do. */
async function baseline(hre: HardhatRuntimeEnvironment): Promise<Result[]> {
  const allFiles: string[] = await hre.run(TASK_TEST_GET_TEST_FILES, { testFiles: [] });
  const results = await trace(
    hre,
    allFiles.filter((file) => TESTS.test(relative(root, file))),
  );
  // Tracing costs gas, which a test of gas limits may notice. Any other failure would pass for a caught removal.
  const broken = await firstFailure(
    hre,
    ALL_ON,
    results.filter(({ passed }) => !passed),
  );
  if (broken) throw new Error(`"${broken.title}" fails with every guard in place`);
  return results.filter(({ passed }) => passed).sort((a, b) => a.duration - b.duration);
}

async function catcherOf(hre: HardhatRuntimeEnvironment, { id }: Guard, tests: Result[]): Promise<Result | undefined> {
  const relevant = tests.filter(({ refusedBy }) => refusedBy.has(id));
  const catcher =
    (await firstFailure(hre, id, relevant.slice(0, 1))) ?? (await firstFailure(hre, id, relevant.slice(1)));
  // The control: run in the same way with the guard back, the test must pass.
  if (catcher && (await firstFailure(hre, ALL_ON, [catcher]))) {
    throw new Error(`"${catcher.title}" fails on its own, with every guard in place`);
  }
  return catcher;
}

task("mutation", "Removes each guard in turn and reports whether the tests notice")
  .addOptionalParam("only", "Only the guards whose file or text contains this", "")
  .setAction(async ({ only }: { only: string }, hre): Promise<void> => {
    await hre.run(TASK_COMPILE, { quiet: true });
    const chosen = [...guards.values()].filter(({ file, text }) => `${file} ${text}`.includes(only));
    if (chosen.length === 0) throw new Error(`no guard matches "${only}"`);
    const tests = await baseline(hre);

    const counts = { caught: 0, redundant: 0, SURVIVED: 0 };
    for (const guard of chosen.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line)) {
      const catcher = await catcherOf(hre, guard, tests);
      const excuse = REDUNDANT[guard.text];
      const verdict = catcher ? "caught" : excuse ? "redundant" : "SURVIVED";
      counts[verdict]++;
      console.log(`${verdict.padEnd(9)} ${guard.file}:${guard.line} ${guard.text}`);
      console.log(`${" ".repeat(9)} ${catcher?.title ?? excuse ?? "no test fails without it"}`);
    }
    console.log(
      `\n${chosen.length} guards: ${counts.caught} caught, ${counts.redundant} redundant, ${counts.SURVIVED} survived`,
    );
    if (counts.SURVIVED > 0) process.exitCode = 1;
  });

const config: HardhatUserConfig = {
  ...base,
  paths: { ...base.paths, root, cache: "cache/mutation", artifacts: "cache/mutation/artifacts" },
  networks: { hardhat: { ...base.networks?.hardhat, allowUnlimitedContractSize: true } },
  gasReporter: { enabled: false },
  mocha: { ...base.mocha, reporter: Recorder as unknown as ReporterConstructor },
};

export default config;
