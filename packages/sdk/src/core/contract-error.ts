import { type Abi, decodeErrorResult, type Hex, isHex } from "viem";
import { ProcuraError } from "./errors.js";

/** A decoded custom error. `args` are keyed by the names in the contract. */
export type Revert = { name: string; args: Readonly<Record<string, unknown>> };

/** Finds the revert data in an error from viem or a node, wherever in the chain of causes it was put. */
export function findRevertData(error: unknown): Hex | undefined {
  let link = error;
  for (let depth = 0; depth < 16 && typeof link === "object" && link !== null; depth++) {
    const { raw, data, cause } = link as { raw?: unknown; data?: unknown; cause?: unknown };
    const nested = typeof data === "object" && data !== null && "data" in data ? data.data : undefined;
    const found = [raw, data, nested].find((candidate) => isHex(candidate));
    if (found !== undefined) return found;
    link = cause;
  }
  return undefined;
}

/** Decodes revert data against `abi`, `Error(string)` and `Panic(uint256)`. */
export function decodeRevert(abi: Abi, data: Hex): Revert | undefined {
  try {
    const { errorName, abiItem, args = [] } = decodeErrorResult({ abi, data });
    const inputs = "inputs" in abiItem ? abiItem.inputs : [];
    return { name: errorName, args: Object.fromEntries(inputs.map(({ name }, at) => [name || at, args[at]])) };
  } catch {
    return undefined;
  }
}

/**
 * Turns a revert into an error whose code is the custom error's name in upper snake case. `explain` may supply a
 * sentence for people; otherwise the message spells out the name and the arguments.
 */
export function revertToError(revert: Revert, explain?: (revert: Revert) => string | undefined): ProcuraError {
  const { name, args } = revert;
  if (name === "Error" || name === "Panic") {
    return new ProcuraError("CALL_REVERTED", `the call reverted: ${Object.values(args).join()}`, { details: args });
  }
  const words = name.replace(/(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, " ");
  const values = Object.entries(args).map(([key, value]) => `${key} ${String(value)}`);
  const message = explain?.(revert) ?? words.toLowerCase() + (values.length > 0 ? ` (${values.join(", ")})` : "");
  return new ProcuraError(words.replaceAll(" ", "_").toUpperCase(), message, { details: args });
}
