import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import hre from "hardhat";

function readAll(folder: string, wanted: RegExp) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => wanted.test(path));
  return paths.map((path) => readFileSync(join(folder, path), "utf8")).join("\n");
}

describe("Custom errors", () => {
  it("are each named in a test", () => {
    const { sources, tests } = hre.config.paths;
    const declarations = readAll(sources, /^(?!mocks).*\.sol$/).matchAll(/^\s*error (\w+)\(/gm);
    const declared = [...declarations].map(([, name]) => name);
    const testCode = readAll(tests, /\.test\.ts$/);
    expect(declared).not.to.be.empty;
    expect(declared.filter((name) => !testCode.includes(`"${name}"`))).to.deep.equal([]);
  });
});
