// Tests load the packages from source with the whole workspace in reach, which would hide a wrong manifest.
import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { PACKAGES, readManifest } from "../../scripts/packaging/manifest";

const packageOf = (specifier: string) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];
const sourcesOf = (name: string) =>
  readdirSync(`packages/${name}/src`, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => readFileSync(`packages/${name}/src/${file}`, "utf8"));

describe.each(PACKAGES)("@procura/%s", (name) => {
  const { dependencies, peerDependencies = {} } = readManifest(`packages/${name}`);
  const sources = sourcesOf(name);
  const imports = new Set(
    sources.flatMap((source) => ts.preProcessFile(source).importedFiles.map(({ fileName }) => fileName)),
  );
  const outside = [...imports].filter((specifier) => !/^(\.|node:)/.test(specifier));

  it("declares all that it imports", () => {
    expect(outside.filter((specifier) => !(packageOf(specifier) in { ...dependencies, ...peerDependencies }))).toEqual(
      [],
    );
  });

  it("uses all that it declares", () => {
    const isUsed = (dependency) => sources.some((source) => source.includes(`"${dependency}`));
    expect(Object.keys(dependencies).filter((dependency) => !isUsed(dependency))).toEqual([]);
  });

  it("imports only what the other packages export", () => {
    const exported = PACKAGES.flatMap((other) =>
      Object.keys(readManifest(`packages/${other}`).exports ?? {}).map(
        (subpath) => `@procura/${other}${subpath.slice(1)}`,
      ),
    );
    expect(outside.filter((specifier) => specifier.startsWith("@procura/") && !exported.includes(specifier))).toEqual(
      [],
    );
  });
});

it("gives the root, which a git URL installs, the dependencies and the version of the three packages", () => {
  const manifests = PACKAGES.map((name) => readManifest(`packages/${name}`));
  const needed = manifests.flatMap(({ dependencies }) => Object.entries(dependencies));
  const root = readManifest(".");
  expect(root.dependencies).toEqual(Object.fromEntries(needed.filter(([name]) => !name.startsWith("@procura/"))));
  expect(manifests.map(({ version }) => version)).toEqual(PACKAGES.map(() => root.version));
});
