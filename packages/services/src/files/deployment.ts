import type { DeploymentRecord } from "@procura/sdk";
import { stringifyJson } from "@procura/sdk/internal/light";
import { writeFileAtomically } from "./write.js";

/** Writes a deployment record, such as a devnet's `record`, where `--deployment` can read it. It replaces the file. */
export function writeDeploymentFile(path: string, record: DeploymentRecord): Promise<void> {
  return writeFileAtomically(path, `${stringifyJson(record, 2)}\n`, { overwrite: true, mode: 0o644 });
}
