// What the gateway keeps of a certificate that went to a registered agent, in the ledger's `data`.
import { inputError } from "@procura/sdk/internal";
import type { Hex } from "viem";
import type { BudgetPlan } from "./budgets.js";
import type { IssuedCertificate } from "./ledger.js";

export type Admission = { agentId: Hex; plan?: BudgetPlan };

const FORMAT = "procura-admission";
const VERSION = 1;

export function encodeAdmission(admission: Admission): string {
  const saltAsText = (key: string, value: unknown): unknown => (key === "salt" ? String(value) : value);
  return JSON.stringify({ format: FORMAT, version: VERSION, ...admission }, saltAsText);
}

/** Undefined for a certificate that a rule granted by its key alone, or whose `data` is another policy's. */
export function admissionOf({ data }: IssuedCertificate): Admission | undefined {
  if (!data?.startsWith(`{"format":"${FORMAT}",`)) return undefined;
  const saltAsNumber = (key: string, value: string): bigint | string => (key === "salt" ? BigInt(value) : value);
  const { version, agentId, plan } = JSON.parse(data, saltAsNumber) as Admission & { version: unknown };
  if (version === VERSION) return { agentId, plan };
  throw inputError("DATABASE_TOO_NEW", "a later version of Procura stored this certificate; upgrade the gateway");
}
