// Installs the workspace when it is missing or behind the lock file, so that Node and npm are all a machine needs.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("..", import.meta.url);
const stamp = new URL("node_modules/.procura-installed", root);
const lockHash = createHash("sha256")
  .update(readFileSync(new URL("pnpm-lock.yaml", root)))
  .digest("hex");

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== lockHash) {
  const install = spawnSync("npx --yes pnpm@10.34.9 install --frozen-lockfile --config.confirmModulesPurge=false", {
    cwd: fileURLToPath(root),
    shell: true,
    // Standard output stays clean for the commands that print JSON.
    stdio: ["ignore", process.stderr, process.stderr],
  });
  if (install.status !== 0) process.exit(install.status ?? 1);
  writeFileSync(stamp, lockHash);
}
