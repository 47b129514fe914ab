// The root's `prepare` script. Installing from a git URL installs the root package alone, so its `procura` command is
// the three packages in one bundle, and the root's dependencies are theirs.
import { readFileSync, rmSync } from "node:fs";
import { buildSync } from "esbuild";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

rmSync("dist", { recursive: true, force: true });
buildSync({
  entryPoints: ["packages/cli/src/main.ts"],
  outdir: "dist",
  outExtension: { ".js": ".mjs" },
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "es2023",
  external: Object.keys(dependencies),
});
