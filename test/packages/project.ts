// An empty folder outside the checkout, as a new user has it.
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect } from "vitest";

// What npm and Vitest set for this run would leak the checkout into the user's folder.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_registry)|INIT_CWD|NODE_PATH|NODE_ENV)/.test(name)),
);

/** Resolves to standard output; a failure shows both streams. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env: { ...env, FORCE_COLOR: "0" }, maxBuffer: 2 ** 26 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}

export function emptyProject() {
  const folder = mkdtempSync(join(tmpdir(), "procura-user-"));
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

export async function expectDemoToRun(project: string) {
  const story = await run(project, join(project, "node_modules/.bin/procura"), "demo");
  expect(story).toContain("the seller holds 0.53 USDC");
  expect(story).toMatch(/All \d+ checks held/);
}
