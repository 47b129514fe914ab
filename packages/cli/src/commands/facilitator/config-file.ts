import { inputError } from "@procura/sdk/internal/light";
import type { Context } from "../../context.js";

/** The options that other commands have too, each with its environment variable. */
const SHARED = {
  rpc: "PROCURA_RPC_URL",
  deployment: "PROCURA_DEPLOYMENT",
  database: "PROCURA_DATABASE",
  signer: "PROCURA_SIGNER",
} as const;

export type SharedOptions = Partial<Record<keyof typeof SHARED, string>>;

export type ConfigFile = { shared: SharedOptions; settings: Record<string, unknown> };

/** Reads and checks the file. Of its shared options, only those that the environment does not set are returned. */
export async function readConfigFile(context: Context, file: string): Promise<ConfigFile> {
  const { readJsonFile } = await import("@procura/services/internal/files");
  const { fields } = await import("@procura/sdk/internal");
  const { parseFacilitatorSettings } = await import("@procura/services/facilitator");
  const refuse = (problem: string): Error => inputError("CONFIG_INVALID", `${file} is invalid: ${problem}`);

  const json = await readJsonFile(file, { stdin: context.io.stdin });
  if (!fields.isRecord(json)) throw refuse("expected a JSON object");
  const { version = 1, ...settings } = json as Record<string, unknown>;
  if (version !== 1) throw refuse("version: expected the number 1; this release reads only version 1");
  const shared: SharedOptions = {};
  for (const [name, variable] of Object.entries(SHARED) as [keyof SharedOptions, string][]) {
    const value = settings[name];
    delete settings[name];
    if (value !== undefined && typeof value !== "string") throw refuse(`${name}: expected text`);
    if (value !== undefined && !context.io.env[variable]) shared[name] = value;
  }
  parseFacilitatorSettings(settings, file);
  return { shared, settings };
}
