// `npm run coverage` builds into a folder of its own, so that the instrumented contracts never replace the real ones.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { TASK_TEST_GET_TEST_FILES } from "hardhat/builtin-tasks/task-names";
import { subtask } from "hardhat/config";
import type { HardhatUserConfig } from "hardhat/types";
import base from "../../hardhat.config";

const root = join(__dirname, "../..");
const cache = join(root, "cache/coverage");

/** Instrumented code is larger, dearer and far slower, so gas tests, random runs and the deploy script are left out. */
const LEFT_OUT = /test\/contracts\/(gas\/|model\/|deployment\/script|.*\/gas\.test|.*-differential\.test)/;

// The markers are numbered across all files, so a partial build would count the wrong lines.
rmSync(cache, { recursive: true, force: true });

subtask(TASK_TEST_GET_TEST_FILES, async (args, _, runSuper): Promise<string[]> => {
  const files: string[] = await runSuper(args);
  return files.filter((file) => !LEFT_OUT.test(file));
});

const config: HardhatUserConfig = {
  ...base,
  paths: { ...base.paths, root, cache, artifacts: join(cache, "artifacts") },
  gasReporter: { enabled: false },
};

export default config;
