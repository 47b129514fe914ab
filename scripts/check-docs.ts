// Type-checks every `ts` block of the docs as a module of its own, and follows every link between pages.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

const SAMPLES = "cache/doc-samples";

const pages = ["README.md", ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []))];

/** A sample keeps its line numbers, so that the compiler's messages point into the page. */
function extractSamples(page: string): number {
  const text = readFileSync(page, "utf8");
  const blocks = [...text.matchAll(/^```ts\n([\s\S]*?)^```$/gm)];
  for (const { 1: code, index } of blocks) {
    const line = text.slice(0, index).split("\n").length;
    writeFileSync(join(SAMPLES, `${basename(page)}.${line}.mts`), `export {};${"\n".repeat(line)}${code}`);
  }
  return blocks.length;
}

function anchorsOf(page: string): string[] {
  const headings = readFileSync(page, "utf8").match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w\- ]/g, "")
      .replaceAll(" ", "-"),
  );
}

function brokenLinks(page: string): string[] {
  const prose = readFileSync(page, "utf8").replace(/^```[\s\S]*?^```$|`[^`\n]*`/gm, "");
  const links = prose.match(/(?<=\]\()(?!https?:)[^)\s]+(?=\))/g) ?? [];
  const isBroken = (link: string): boolean => {
    const [path, anchor] = link.split("#");
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  };
  return links.filter(isBroken).map((link) => `${page}: broken link to ${link}`);
}

rmSync(SAMPLES, { recursive: true, force: true });
mkdirSync(SAMPLES, { recursive: true });
writeFileSync(join(SAMPLES, "tsconfig.json"), JSON.stringify({ extends: "../../tsconfig.json", include: ["."] }));
const samples = pages.map(extractSamples).reduce((sum, count) => sum + count);
const compiler = spawnSync(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", SAMPLES], {
  stdio: "inherit",
});
const broken = pages.flatMap(brokenLinks);
for (const problem of broken) console.error(problem);

if (compiler.status !== 0 || broken.length > 0) process.exitCode = 1;
else console.log(`${samples} samples compile, and the links of ${pages.length} pages hold.`);
