import type { SessionDelegation, SessionTerms } from "@procura/sdk/identity";
import { ProcuraError, stringifyJson } from "@procura/sdk/internal/light";
import type { Context } from "../../context.js";

export type Verdict = { value: object; lines: readonly string[] };

/** Prints what `check` finds. A refusal is the result "invalid"; unusable input and outages stay errors. */
export async function printVerdict(context: Context, check: () => Promise<Verdict>): Promise<void> {
  try {
    const { value, lines } = await check();
    context.print({ valid: true, ...value }, ["valid", ...lines]);
  } catch (error) {
    if (!(error instanceof ProcuraError) || error.kind !== "refused") throw error;
    const { code, message, details } = error;
    context.print({ valid: false, code, message, ...details }, `invalid: ${message} [${code}]`);
    context.exitCode = 1;
  }
}

/** Prints a delegation as the plain card that `procura identity verify` reads. */
export async function printCard(
  context: Context,
  delegation: SessionDelegation,
  additions: object = {},
): Promise<void> {
  const { minimalCard } = await import("@procura/sdk/internal/identity");
  const card = minimalCard(delegation);
  context.print({ ...card, ...additions }, stringifyJson(card, 2).split("\n"));
}

/** Prints one line for each signature that is needed, as `eth_signTypedData_v4` takes it. */
export async function printTypedData(context: Context, unsigned: readonly SessionTerms[]): Promise<void> {
  const { sessionTypedData } = await import("@procura/sdk/identity");
  const { getTypesForEIP712Domain } = await import("viem");
  const typedData = unsigned.map(sessionTypedData).map(({ types, ...data }) => ({
    types: { EIP712Domain: getTypesForEIP712Domain(data), ...types },
    ...data,
  }));
  const lines = typedData.map((data) => stringifyJson(data, undefined, { bigints: "strings" }));
  context.print({ typedData }, lines);
}

export function describeParty({ name, coldAddress }: { name: string; coldAddress?: string }): string {
  return `${JSON.stringify(name)} (${coldAddress ?? "no wallet"})`;
}
