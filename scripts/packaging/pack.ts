// npm run -s pack:all -- DIR: builds the three packages and writes their tarballs to DIR.
import { execFileSync, execSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { buildSync } from "esbuild";
import { PACKAGES, type PackageName, publishedManifest } from "./manifest.js";

function emitDeclarations(outDir: string): void {
  const args = [require.resolve("typescript/bin/tsc"), "-p", "scripts/packaging/tsconfig.json", "--outDir", outDir];
  execFileSync(process.execPath, args, { stdio: ["ignore", process.stderr, process.stderr] });
}

/** File by file, so that a bundler can drop whatever a page does not import. */
function transpile(name: PackageName, format: "esm" | "cjs", outdir: string): void {
  const source = `packages/${name}/src`;
  const files = readdirSync(source, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
  const commonJs = {
    // `createRequire`, its only use, takes a path as well as a URL.
    define: { "import.meta.url": "__filename" },
    supported: { "dynamic-import": false },
  };
  buildSync({
    entryPoints: files.map((file) => join(source, file)),
    outbase: source,
    outdir,
    format,
    platform: "node",
    target: "es2023",
    ...(format === "cjs" && commonJs),
  });
}

function stage(name: PackageName, folder: string, declarations: string): void {
  const isLibrary = name !== "cli";
  for (const format of isLibrary ? (["esm", "cjs"] as const) : (["esm"] as const)) {
    transpile(name, format, join(folder, format));
    if (isLibrary) cpSync(join(declarations, name, "src"), join(folder, format), { recursive: true });
  }
  if (isLibrary) writeFileSync(join(folder, "cjs/package.json"), '{ "type": "commonjs" }\n');
  if (name === "sdk") cpSync("contracts/interfaces", join(folder, "contracts/interfaces"), { recursive: true });
  for (const file of ["README.md", "LICENSE"]) cpSync(file, join(folder, file));
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(publishedManifest(name), null, 2)}\n`);
}

const [folder, ...extra] = process.argv.slice(2);
if (folder === undefined || extra.length > 0) {
  console.error("usage: npm run -s pack:all -- DIR");
  process.exit(2);
}
// npm runs scripts from the root, but a relative DIR means where the command was typed.
const destination = resolve(process.env.INIT_CWD ?? ".", folder);
const scratch = mkdtempSync(join(tmpdir(), "procura-pack-"));
try {
  mkdirSync(destination, { recursive: true });
  emitDeclarations(join(scratch, "types"));
  for (const name of PACKAGES) {
    const staged = join(scratch, name);
    stage(name, staged, join(scratch, "types"));
    const tarball = execSync("npm pack --loglevel=error", { cwd: staged, encoding: "utf8" }).trim();
    cpSync(join(staged, tarball), join(destination, tarball));
    console.log(join(destination, tarball));
  }
} finally {
  rmSync(scratch, { recursive: true });
}
