import { type $ZodIssue, type $ZodType, type output, safeParse } from "zod/v4/core";
import { ProcuraError } from "./errors.js";
import { terminalSafe } from "./text.js";

const MAX_REASON_LENGTH = 300;

/**
 * Checks `value` against a zod schema. The error names `name` and the first field at fault, which is also in
 * `details.field`; it never repeats the field's value.
 */
export function validate<Schema extends $ZodType>(
  schema: Schema,
  value: unknown,
  name: string,
  code = "INPUT_INVALID",
): output<Schema> {
  const result = safeParse(schema, value);
  if (result.success) return result.data;
  const issue = result.error.issues[0] as $ZodIssue;
  const field = issue.path.map((key, at) => (typeof key === "number" ? `[${key}]` : `${at ? "." : ""}${String(key)}`));
  const path = field.join("").slice(0, MAX_REASON_LENGTH);
  const problem = issue.message.replace(/^Invalid input: /, "").slice(0, MAX_REASON_LENGTH);
  const reason = isMissing(value, issue.path) ? `${path} is missing` : `${path}: ${problem}`;
  const message = `${name} is invalid: ${terminalSafe(path === "" ? problem : reason)}`;
  throw new ProcuraError(code, message, { kind: "input", details: { field: path } });
}

function isMissing(value: unknown, path: readonly PropertyKey[]): boolean {
  return path.reduce((parent, key) => (parent as Record<PropertyKey, unknown> | null)?.[key], value) === undefined;
}
