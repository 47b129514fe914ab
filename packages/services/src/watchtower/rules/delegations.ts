import { walletDelegateAbi } from "@procura/sdk/abis";
import {
  delegationErrors,
  formatTime,
  readStatus,
  rulesOf,
  type StoredLink,
  tightestWindow,
  withDecodedRevert,
} from "@procura/sdk/internal";
import type { Hex } from "viem";
import { readContract } from "viem/actions";
import { type Block, type Finding, seenAt } from "../alert.js";
import type { ActivitySource } from "../spending/activity.js";
import { type Chain, type DailyLimit, ifSetUp } from "../spending/chains.js";

/** Read from the contract, and never from `DelegationRevoked`, which anyone can emit in anyone's name. */
export async function isRevoked(
  { client, deployment }: Pick<ActivitySource, "client" | "deployment">,
  delegationHash: Hex,
): Promise<boolean> {
  const manager = { address: deployment.contracts.WalletDelegate, abi: walletDelegateAbi };
  const [, , revoked] = await withDecodedRevert(delegationErrors(client), () =>
    readContract(client, { ...manager, functionName: "getParties", args: [delegationHash] }),
  );
  return revoked;
}

/** When the first of these delegations ends; undefined if none does. */
export function expiryOf(links: readonly StoredLink[]): number | undefined {
  return tightestWindow(links.flatMap(rulesOf)).expiresAt;
}

/** When a delegation ends; undefined if it never does, or only because one above it does. */
export function ownExpiry(chain: Chain): number | undefined {
  const expiresAt = expiryOf(chain);
  return expiresAt === expiryOf(chain.slice(1)) ? undefined : expiresAt;
}

export function expiryFinding([{ delegationHash, delegate: agent }]: Chain, expiresAt: number, head: Block): Finding {
  const verb = head.timestamp > expiresAt ? "expired" : "expires";
  const message = `delegation ${delegationHash} of ${agent} ${verb} at ${formatTime(expiresAt)}`;
  const about = { subject: delegationHash, delegationHash, lineage: [delegationHash], repeatsUntil: expiresAt };
  return { type: "expiry", ...about, message, ...seenAt(head), details: { agent, expiresAt } };
}

/** The contract's own counters, which also hold what was spent under sub-delegations that were never set up. */
export async function readCounters(
  { client, deployment }: ActivitySource,
  delegationHash: Hex,
  head: Block,
): Promise<(DailyLimit & { spent: bigint })[]> {
  const status = await ifSetUp(readStatus(client, { deployment, delegationHash }, head));
  return (status?.limits ?? [])
    .filter((limit) => limit.delegationHash === delegationHash)
    .map(({ token, dailyCap, spentToday }) => ({ delegationHash, token, dailyCap, spent: spentToday }));
}
