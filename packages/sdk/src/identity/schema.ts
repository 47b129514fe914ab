// Schema versions, judged as a2a-secure's servers judge them.
import { ProcuraError } from "../core/errors.js";
import { quote } from "../core/text.js";

/** The versions that a server takes, as its `GET /` lists them. */
export type SchemaRange = Readonly<{ current: string; min_supported: string; max_supported: string }>;

export const SCHEMA: SchemaRange = { current: "2.5", min_supported: "1.0", max_supported: "2.5" };

/** A message's `schema_version` is refused if it is too old. Otherwise this is the warning to answer with, if any. */
export function judgeSchema(version: unknown, range: SchemaRange = SCHEMA): string | undefined {
  if (version === undefined || version === null) return "no_schema_version_field";
  if (compareVersions(version, range.min_supported) < 0) {
    const message = `schema ${quote(String(version))} is older than ${range.min_supported}, the oldest supported`;
    const details = { details: `version_too_old:min=${range.min_supported}`, client_version: version };
    throw new ProcuraError("SCHEMA_VERSION_INCOMPATIBLE", message, {
      kind: "input",
      details: { ...details, server_schema: range },
    });
  }
  if (compareVersions(version, range.max_supported) <= 0) return undefined;
  return `version_newer_than_server:max=${range.max_supported}`;
}

/** The newest version that both we and a server with `range` speak. */
export function chooseSchema(range: Omit<SchemaRange, "current">): string {
  const { min_supported: oldest, max_supported: newest } = range;
  const version = compareVersions(newest, SCHEMA.current) < 0 ? newest : SCHEMA.current;
  if (compareVersions(version, oldest) >= 0 && compareVersions(version, SCHEMA.min_supported) >= 0) return version;
  const ours = `${SCHEMA.min_supported} to ${SCHEMA.max_supported}`;
  const message = `the peer speaks schemas ${quote(oldest)} to ${quote(newest)}, and this agent ${ours}`;
  throw new ProcuraError("SCHEMA_VERSION_INCOMPATIBLE", message);
}

/** Compares as Python compares tuples, so "1" is below "1.0". */
function compareVersions(left: unknown, right: unknown): number {
  const [a, b] = [parts(left), parts(right)];
  const differences = a.slice(0, b.length).map((part, at) => part - (b[at] ?? 0));
  return differences.find((difference) => difference !== 0) ?? a.length - b.length;
}

function parts(version: unknown): number[] {
  const texts = typeof version === "string" ? version.split(".", 3) : [""];
  return texts.every((text) => /^\s*[+-]?\d{1,15}\s*$/.test(text)) ? texts.map(Number) : [1, 0];
}
