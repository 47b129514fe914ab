import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import solc from "solc";
import { beforeAll, describe, expect, it } from "vitest";
import { emptyProject, expectDemoToRun, run } from "./project";

const project = emptyProject();
const tool = (name: string) => resolve("node_modules/.bin", name);
const installed = (path: string) => join(project, "node_modules", path);
let tarballs: string[];

/** Every entry but TypeChain's, which needs ethers. */
function entries() {
  return ["@procura/sdk", "@procura/services"].flatMap((name) =>
    Object.keys(JSON.parse(readFileSync(installed(`${name}/package.json`), "utf8")).exports)
      .filter((subpath) => !/package\.json|contracts|typechain/.test(subpath))
      .map((subpath) => name + subpath.slice(1)),
  );
}

beforeAll(async () => {
  tarballs = (await run(".", "npm", "run", "-s", "pack:all", "--", join(project, "tarballs"))).trim().split("\n");
  await run(project, "npm", "install", ...tarballs, "@types/node@20");
});

describe("the tarballs", () => {
  it("are clean under publint and attw", async () => {
    expect(tarballs).toHaveLength(3);
    for (const tarball of tarballs) await run(".", tool("publint"), "run", tarball, "--strict");
    for (const library of tarballs.slice(0, 2)) await run(".", tool("attw"), library, "--no-definitely-typed");
  });

  it("give a working demo", () => expectDemoToRun(project));

  it("type-check and run the README's quickstart", async () => {
    const [, quickstart] = /^```ts\n([\s\S]*?)^```$/m.exec(readFileSync("README.md", "utf8"));
    writeFileSync(join(project, "quickstart.mts"), quickstart);
    await run(
      project,
      tool("tsc"),
      ..."quickstart.mts --strict --module nodenext --target es2023 --skipLibCheck".split(" "),
    );
    expect(await run(project, "node", "quickstart.mjs")).toContain("9.99 USDC left today");
  });

  it("give CommonJS the same names as ESM, without ethers", async () => {
    expect(existsSync(installed("ethers"))).toBe(false);
    const namesBy = async (load: string) => {
      const script = `Promise.all(${JSON.stringify(entries())}.map(async (name) => Object.keys(await ${load}(name)).sort()))
        .then((names) => console.log(JSON.stringify(names)))`;
      return JSON.parse(await run(project, "node", "--eval", script));
    };
    const imported = await namesBy("import");
    expect(imported.filter((names) => names.length === 0)).toEqual([]);
    expect(await namesBy("require")).toEqual(imported);
  });

  it("pay an API from CommonJS", async () => {
    const [, quickstart] = /^```ts\n([\s\S]*?)^```$/m.exec(readFileSync("README.md", "utf8"));
    const body = quickstart.replace(/^import (.*) from (.*);$/gm, "const $1 = require($2);");
    writeFileSync(join(project, "quickstart.cjs"), `(async () => {\n${body}})();`);
    expect(await run(project, "node", "quickstart.cjs")).toContain("9.99 USDC left today");
  });

  it("let Solidity import the interfaces", () => {
    const names = ["IWalletDelegate", "ICaveatEnforcer", "IX402Facilitator", "IEscrowVault", "ISageRegistry"];
    const content = `// SPDX-License-Identifier: MIT\npragma solidity ^0.8.28;\n${names
      .map((name) => `import {${name}} from "@procura/sdk/contracts/interfaces/${name}.sol";`)
      .join("\n")}`;
    const input = {
      language: "Solidity",
      sources: { "User.sol": { content } },
      settings: { outputSelection: { "*": { "*": ["abi"] } } },
    };
    const find = (path) => ({ contents: readFileSync(createRequire(join(project, "User.sol")).resolve(path), "utf8") });
    const { errors, contracts } = JSON.parse(solc.compile(JSON.stringify(input), { import: find }));
    expect(errors).toBeUndefined();
    expect(Object.values(contracts).flatMap(Object.keys)).toEqual(expect.arrayContaining(names));
  });

  it("offer TypeChain's factories once ethers is there", async () => {
    await run(project, "npm", "install", "ethers@6");
    const script = (load: string) => `Promise.resolve(${load}("@procura/sdk/typechain")).then((types) =>
      console.log(types.WalletDelegate__factory.createInterface().getFunction("redeemDelegations").selector))`;
    for (const load of ["import", "require"])
      expect(await run(project, "node", "--eval", script(load))).toBe("0xcef6d209\n");
  });
});
