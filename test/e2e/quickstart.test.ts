import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, it, onTestFinished } from "vitest";

const [, quickstart] = /^```ts\n([\s\S]*?)\n```$/m.exec(readFileSync("README.md", "utf8"));

it("keeps the README's quickstart to 25 lines", () => {
  expect(quickstart.split("\n").length).toBeLessThanOrEqual(25);
});

it("runs the README's quickstart as it stands", async () => {
  const folder = mkdtempSync(join(tmpdir(), "procura-quickstart-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "quickstart.mts"), quickstart);

  const args = ["--import", "tsx", join(folder, "quickstart.mts")];
  const { stdout } = await promisify(execFile)(process.execPath, args, { env: { ...process.env, FORCE_COLOR: "0" } });

  expect(stdout).toBe("{ sky: 'clear', celsius: 21 }\n9.99 USDC left today\n");
});
