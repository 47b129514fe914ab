import { readFileSync } from "node:fs";
import * as abis from "@procura/sdk/abis";
import { revertToError } from "@procura/sdk/internal";
import { expect, it } from "vitest";
import { PACKAGES } from "../../../scripts/packaging/manifest";
import { publicEntries, sourcesIn } from "./sources.js";

const GENERATED = ["@procura/sdk/abis", "@procura/sdk/typechain"];
/** Text in upper snake case that is not a code of ours. */
const NOT_CODES = ["SQLITE_BUSY", "FACILITATOR_URL"];

const wordsOf = (text: string) => new Set(text.match(/\w+/g));
const documented = wordsOf(sourcesIn("docs", ".md").join("\n"));

it("names every entry point in docs/sdk.md, and under it every function and constant", () => {
  const sections = readFileSync("docs/sdk.md", "utf8").split(/^#+ /m);
  const missing = publicEntries().flatMap(({ specifier, exports }) => {
    const section = sections.find((text) => text.startsWith(`\`${specifier}\``));
    if (section === undefined) return specifier;
    if (GENERATED.includes(specifier)) return [];
    return exports.filter(({ name, isType }) => !isType && !section.includes(`\`${name}\``)).map(({ name }) => name);
  });
  expect(missing).toEqual([]);
});

it("has every error code of the packages on some page", () => {
  const codes = PACKAGES.flatMap((name) => sourcesIn(`packages/${name}/src`, ".ts")).flatMap(
    (source) => source.match(/(?<=")[A-Z0-9]+(_[A-Z0-9]+)+(?=")|(?<=(Error|refusal)\(\s*")[A-Z]+(?=")/g) ?? [],
  );
  expect(codes).toEqual(expect.arrayContaining(["USAGE", "DATABASE_TOO_NEW", "BUDGET_INVALID"]));
  expect([...new Set(codes)].filter((code) => !documented.has(code) && !NOT_CODES.includes(code))).toEqual([]);
});

it("has every error of the contracts on some page, by its code or its name", () => {
  const errors = Object.values(abis).flatMap((abi) => abi.filter(({ type }) => type === "error"));
  const isDocumented = (name) => documented.has(name) || documented.has(revertToError({ name, args: {} }).code);
  expect([...new Set(errors.map(({ name }) => name))].filter((name) => !isDocumented(name))).toEqual([]);
});
