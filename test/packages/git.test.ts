import { pathToFileURL } from "node:url";
import { it } from "vitest";
import { emptyProject, expectDemoToRun, run } from "./project";

const project = emptyProject();

it("gives a working demo when the last commit is installed from its git URL", async () => {
  const commit = (await run(".", "git", "rev-parse", "HEAD")).trim();
  await run(project, "npm", "install", `git+${pathToFileURL(process.cwd())}#${commit}`);
  await expectDemoToRun(project);
});
