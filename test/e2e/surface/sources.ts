// Reads the surface from source, where types have names too.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { PACKAGES, readManifest } from "../../../scripts/packaging/manifest";

/** `origin` is the file that the entry point takes it from. */
type Export = { name: string; isType: boolean; origin: string };

export function sourcesIn(folder: string, extension: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(extension) && !/^(generated|mocks)\b/.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8"));
}

export function publicEntries(): { specifier: string; exports: Export[] }[] {
  return PACKAGES.flatMap((name) =>
    Object.entries(readManifest(`packages/${name}`).exports ?? {})
      .filter(([subpath]) => !subpath.startsWith("./internal"))
      .map(([subpath, file]) => ({
        specifier: `@procura/${name}${subpath.slice(1)}`,
        exports: exportsOf(join("packages", name, file)),
      })),
  );
}

function exportsOf(file: string): Export[] {
  const { statements } = ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest);
  return statements.flatMap((statement) => {
    if (ts.isVariableStatement(statement) && statement.modifiers?.[0].kind === ts.SyntaxKind.ExportKeyword) {
      return statement.declarationList.declarations.map(({ name }) => ({
        name: name.text,
        isType: false,
        origin: file,
      }));
    }
    if (!ts.isExportDeclaration(statement)) throw new Error(`${file} may hold only re-exports and exported constants`);
    const { exportClause, moduleSpecifier, isTypeOnly } = statement;
    const origin = join(dirname(file), moduleSpecifier.text.replace(/js$/, "ts"));
    if (exportClause === undefined) return exportsOf(origin);
    const members = ts.isNamedExports(exportClause) ? exportClause.elements : [exportClause];
    return members.map((member) => ({
      name: member.name.text,
      isType: isTypeOnly || member.isTypeOnly === true,
      origin,
    }));
  });
}
