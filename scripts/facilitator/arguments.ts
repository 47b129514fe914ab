import { parseArgs } from "node:util";

/** Reads `--name N` for each default, and `--json`. Exits with 2 on anything else. */
export function readArguments<Name extends string>(
  defaults: Record<Name, number>,
): Record<Name, number> & { json: boolean } {
  const names = Object.keys(defaults) as Name[];
  try {
    const counts = Object.fromEntries(names.map((name) => [name, { type: "string" as const }]));
    const values: Record<string, unknown> = parseArgs({ options: { ...counts, json: { type: "boolean" } } }).values;
    const read = (name: Name): number => {
      const text = String(values[name] ?? defaults[name]);
      if (!/^[1-9]\d{0,8}$/.test(text)) throw new Error(`--${name} must be a whole number above zero`);
      return Number(text);
    };
    const numbers = Object.fromEntries(names.map((name) => [name, read(name)])) as Record<Name, number>;
    return { ...numbers, json: values.json === true };
  } catch (error) {
    console.error(
      `${(error as Error).message}\nOptions: ${names.map((name) => `--${name} ${defaults[name]}`).join(" ")} --json`,
    );
    return process.exit(2);
  }
}
