import type { RegisteredAgent, RegisteredKey } from "@procura/sdk/registry";
import type { TransactionReceipt } from "viem";
import type { Context } from "../../context.js";
import type { Writer } from "./session.js";

export function statusOf({ active, deactivated }: RegisteredAgent): string {
  if (active) return "active";
  return deactivated ? "deactivated" : "inactive until its revoked key is rotated out";
}

export function describeAgent(agent: RegisteredAgent): string[] {
  const rows = [
    ["name", agent.name],
    ["status", statusOf(agent)],
    ["owner", agent.owner],
    ["description", agent.description],
    ["endpoint", agent.endpoint],
    ["capabilities", agent.capabilities.join(", ")],
    ["registered", new Date(agent.registeredAt * 1000).toISOString()],
    ["updated", new Date(agent.updatedAt * 1000).toISOString()],
    ...agent.keys.map((key) => ["key", describeKey(key)]),
  ] as [string, string][];
  return [agent.did, ...rows.filter(([, text]) => text !== "").map(([label, text]) => `  ${label.padEnd(14)}${text}`)];
}

function describeKey({ id, type, verification, revoked, trusted, address }: RegisteredKey): string {
  const warning = revoked ? "REVOKED" : "NOT TRUSTED: it did not sign for this owner";
  return [id, type.padEnd(7), verification, address ?? [], trusted ? [] : warning].flat().join("  ");
}

/** Prints an agent as a transaction left it. */
export async function printChange(
  context: Context,
  { sdk, client, registry }: Writer,
  change: { did: string; receipt: TransactionReceipt; summary: string; extra?: object },
): Promise<void> {
  const { transactionHash, gasUsed } = change.receipt;
  // Said first, so that it is known even if the node now fails.
  context.progress(`Mined ${transactionHash}`);
  const agent = await sdk.getAgent(client, { registry, did: change.did });
  context.print({ agent, transactionHash, gasUsed, ...change.extra }, [change.summary, ...describeAgent(agent)]);
}
