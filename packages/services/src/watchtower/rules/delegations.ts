import { walletDelegateAbi } from "@procura/sdk/abis";
import {
  delegationErrors,
  formatTime,
  mapFewAtOnce,
  readStatus,
  rulesOf,
  tightestWindow,
  withDecodedRevert,
} from "@procura/sdk/internal";
import type { Hex } from "viem";
import { readContract } from "viem/actions";
import { type Block, type Finding, seenAt } from "../alert.js";
import type { ActivitySource } from "../spending/activity.js";
import { type Chain, dailyLimitsOf, ifSetUp } from "../spending/chains.js";
import { type Judge, judgeBudget } from "./payments.js";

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

/** When a delegation ends; undefined if it never does, or only because one above it does. */
export function ownExpiry(chain: Chain): number | undefined {
  const { expiresAt } = tightestWindow(chain.flatMap(rulesOf));
  return expiresAt === tightestWindow(chain.slice(1).flatMap(rulesOf)).expiresAt ? undefined : expiresAt;
}

export function expiryFinding([{ delegationHash, delegate: agent }]: Chain, expiresAt: number, head: Block): Finding {
  const verb = head.timestamp > expiresAt ? "expired" : "expires";
  const message = `delegation ${delegationHash} of ${agent} ${verb} at ${formatTime(expiresAt)}`;
  const about = { subject: delegationHash, delegationHash, lineage: [delegationHash] };
  return { type: "expiry", ...about, message, ...seenAt(head), details: { agent, expiresAt } };
}

/** By the contract's own counters, which also hold what was spent under sub-delegations that were never set up. */
export async function judgeCounters(
  { client, deployment }: ActivitySource,
  judge: Judge,
  chains: readonly Chain[],
  head: Block,
): Promise<Finding[]> {
  const limited = chains.filter(([link]) => dailyLimitsOf(link).length > 0);
  const findings = await mapFewAtOnce(limited, async ([{ delegationHash }]) => {
    const status = await ifSetUp(readStatus(client, { deployment, delegationHash }, head));
    return (status?.limits ?? [])
      .filter((limit) => limit.delegationHash === delegationHash)
      .flatMap((limit) => judgeBudget(judge, { ...limit, spent: limit.spentToday }, seenAt(head)));
  });
  return findings.flat();
}
