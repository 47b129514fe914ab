import {
  TASK_COMPILE_SOLIDITY_CHECK_ERRORS,
  TASK_COMPILE_SOLIDITY_GET_SOLC_BUILD,
} from "hardhat/builtin-tasks/task-names";
import { subtask } from "hardhat/config";
import { HardhatPluginError } from "hardhat/plugins";
import type { SolcBuild } from "hardhat/types";

export const SOLC_VERSION = "0.8.39";

type Problem = { severity: string; errorCode?: string; sourceLocation?: { file: string } };
type SolcOutput = { errors?: Problem[] };

// solc prints this for any use of `tstore`, so it comes with OpenZeppelin's re-entrancy guard whatever we write.
function isTransientStorageNotice({ errorCode, sourceLocation }: Problem): boolean {
  return errorCode === "2394" && sourceLocation?.file === "@openzeppelin/contracts/utils/TransientSlot.sol";
}

// The compiler comes from the npm package, so a build downloads nothing.
subtask(TASK_COMPILE_SOLIDITY_GET_SOLC_BUILD, async (): Promise<SolcBuild> => {
  const solc: { version(): string } = require("solc");
  return {
    compilerPath: require.resolve("solc/soljson.js"),
    isSolcJs: true,
    version: SOLC_VERSION,
    longVersion: solc.version().replace(".Emscripten.clang", ""),
  };
});

// solc reports a contract over 24,576 bytes as a warning, so this is the size check too.
subtask(TASK_COMPILE_SOLIDITY_CHECK_ERRORS, async (args: { output: SolcOutput }, hre, runSuper): Promise<void> => {
  args.output.errors = args.output.errors?.filter((problem) => !isTransientStorageNotice(problem));
  await runSuper(args);
  // Coverage instruments the contracts, which makes them oversized.
  if ("__SOLIDITY_COVERAGE_RUNNING" in hre && hre.__SOLIDITY_COVERAGE_RUNNING) return;
  const warnings = (args.output.errors ?? []).filter((problem) => problem.severity === "warning");
  if (warnings.length > 0) {
    throw new HardhatPluginError("procura", `${warnings.length} compiler warning(s), listed above, fail the build.`);
  }
});
