// Turns a workspace package's manifest, whose exports point to source, into the one that is published.
import { readFileSync } from "node:fs";

export type Manifest = {
  name: string;
  version: string;
  exports?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  [member: string]: unknown;
};

export const PACKAGES = ["sdk", "services", "cli"] as const;

export type PackageName = (typeof PACKAGES)[number];

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
}

export function publishedManifest(name: PackageName): Record<string, unknown> {
  const { exports, devDependencies: _, private: __, ...manifest } = readManifest(`packages/${name}`);
  // The packages share internals, so each needs exactly the others of its own release.
  const dependencies = Object.entries(manifest.dependencies ?? {}).map(([dependency, range]) => [
    dependency,
    range.startsWith("workspace:") ? manifest.version : range,
  ]);
  const common = { ...manifest, dependencies: Object.fromEntries(dependencies) };
  if (exports === undefined) return { ...common, bin: { procura: "esm/main.js" } };

  const built = (source: string, format: string, extension: string): string =>
    source.replace("./src/", `./${format}/`).replace(/\.ts$/, extension);
  const target = (source: string, format: string): object => ({
    types: built(source, format, ".d.ts"),
    default: built(source, format, ".js"),
  });
  const entries = Object.entries(exports);
  const root = exports["."];
  const subpaths = entries.filter(([subpath]) => subpath !== ".");
  return {
    ...common,
    ...(root && { main: built(root, "cjs", ".js"), types: built(root, "cjs", ".d.ts") }),
    exports: {
      ...Object.fromEntries(
        entries.map(([subpath, source]) => [
          subpath,
          { import: target(source, "esm"), require: target(source, "cjs") },
        ]),
      ),
      ...(name === "sdk" && { "./contracts/*": "./contracts/*" }),
      "./package.json": "./package.json",
    },
    // For TypeScript's older resolution, which most Hardhat projects use and which does not read `exports`.
    typesVersions: {
      "*": Object.fromEntries(subpaths.map(([subpath, source]) => [subpath.slice(2), [built(source, "cjs", ".d.ts")]])),
    },
  };
}
