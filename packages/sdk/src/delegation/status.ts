import { type Address, type Client, type Hex, isAddressEqual } from "viem";
import { getBlock, readContract } from "viem/actions";
import { minBigInt } from "../core/amount.js";
import type { Deployment } from "../core/deployment.js";
import { SECONDS_PER_DAY, startOfDay } from "../core/time.js";
import { spendLimitEnforcerAbi } from "../generated/abis/SpendLimitEnforcer.js";
import { walletDelegateAbi } from "../generated/abis/WalletDelegate.js";
import { getAccountCode } from "./account-code.js";
import type { Rule } from "./caveats.js";
import { allowsTransfer, commonPayees, tightestWindow } from "./exposure.js";
import { requireDeployment } from "./manager.js";
import { getStoredChain, rulesOf, type StoredLink } from "./stored-chain.js";

/** One spend limit of a chain, and the delegation that carries it. */
export type SpendLimitStatus = {
  delegationHash: Hex;
  token: Address;
  dailyCap: bigint;
  perPaymentCap: bigint;
  spentToday: bigint;
};

/** A delegation together with everything above it: each figure is the tightest of the chain. */
export type DelegationStatus = {
  /** `detached`: the owner's account no longer points to WalletDelegate. Unlike a revocation, that can be undone. */
  state: "active" | "revoked" | "expired" | "detached" | "notStarted";
  /** The account that pays. */
  owner: Address;
  delegate: Address;
  revoked: boolean;
  startsAt: number;
  /** The last second in which it works; undefined if it never expires. */
  expiresAt?: number;
  /** The token of the nearest spend limit. This and the next two are undefined if the chain has no spend limit. */
  token?: Address;
  /** What can still be spent today; zero unless the state is `active`. It ignores the owner's balance. */
  remainingToday?: bigint;
  perPaymentCap?: bigint;
  /** The next midnight UTC by the chain's clock. */
  nextReset: number;
  /** Undefined if anyone may be paid. */
  payees?: Address[];
  /** Every spend limit, leaf first. */
  limits: SpendLimitStatus[];
  /** Enforcers that are not ours. They may refuse what the figures above allow. */
  unknownEnforcers: Address[];
};

/** The state of a set-up delegation, read from one block. */
export async function getDelegationStatus(
  client: Client,
  { deployment, delegationHash }: { deployment: Deployment; delegationHash: Hex },
): Promise<DelegationStatus> {
  await requireDeployment(client, deployment);
  return readStatus(client, { deployment, delegationHash }, await getBlock(client));
}

export async function readStatus(
  client: Client,
  { deployment, delegationHash }: { deployment: Deployment; delegationHash: Hex },
  { number: blockNumber, timestamp }: { number: bigint; timestamp: bigint },
): Promise<DelegationStatus> {
  const chain = await getStoredChain(client, { deployment, delegationHash, blockNumber });
  const owner = (chain.at(-1) ?? chain[0]).delegator;
  const [code, usages] = await Promise.all([
    getAccountCode(client, { address: owner, blockNumber }),
    Promise.all(chain.map((link) => getUsage(client, deployment, link, blockNumber))),
  ]);

  const now = Number(timestamp);
  const rules = chain.flatMap(rulesOf);
  const { startsAt, expiresAt } = tightestWindow(rules);
  const revoked = usages.some((usage) => usage.revoked);
  const obstacles = [
    ["revoked", revoked],
    ["expired", expiresAt !== undefined && now > expiresAt],
    ["detached", code === undefined || !isAddressEqual(code, deployment.contracts.WalletDelegate)],
    ["notStarted", now < startsAt],
  ] as const;
  const state = obstacles.find(([, holds]) => holds)?.[0] ?? "active";
  const limits = usages.flatMap((usage) => usage.limits);
  return {
    state,
    owner,
    delegate: chain[0].delegate,
    revoked,
    startsAt,
    expiresAt,
    ...tightestLimit(limits, state === "active", rules),
    nextReset: startOfDay(now) + SECONDS_PER_DAY,
    payees: commonPayees(rules),
    limits,
    unknownEnforcers: chain.flatMap(({ hooked }) =>
      hooked.flatMap(({ caveat, rule }) => (rule ? [] : caveat.enforcer)),
    ),
  };
}

async function getUsage(
  client: Client,
  { contracts }: Deployment,
  { delegationHash, inline, hooked }: StoredLink,
  blockNumber: bigint,
): Promise<{ revoked: boolean; limits: SpendLimitStatus[] }> {
  const [revoked, spentInline] = await readContract(client, {
    address: contracts.WalletDelegate,
    abi: walletDelegateAbi,
    functionName: "getUsage",
    args: [delegationHash],
    blockNumber,
  });
  const spentHooked = (terms: Hex): Promise<bigint> =>
    readContract(client, {
      address: contracts.SpendLimitEnforcer,
      abi: spendLimitEnforcerAbi,
      functionName: "spentToday",
      args: [contracts.WalletDelegate, delegationHash, terms],
      blockNumber,
    });

  const limits: SpendLimitStatus[] = [];
  for (const { rule, caveat } of [...inline.map((rule) => ({ rule, caveat: undefined })), ...hooked]) {
    if (rule?.type !== "spendLimit") continue;
    const spentToday = caveat === undefined ? spentInline : await spentHooked(caveat.terms);
    limits.push({
      delegationHash,
      token: rule.token,
      dailyCap: rule.dailyCap,
      perPaymentCap: rule.perTxCap,
      spentToday,
    });
  }
  return { revoked, limits };
}

function tightestLimit(
  limits: SpendLimitStatus[],
  isActive: boolean,
  rules: readonly Rule[],
): Pick<DelegationStatus, "token" | "remainingToday" | "perPaymentCap"> {
  const token = limits[0]?.token;
  if (token === undefined) return {};
  const least = (of: (limit: SpendLimitStatus) => bigint): bigint =>
    minBigInt(limits.filter((limit) => limit.token === token).map(of));
  const remainingToday =
    isActive && allowsTransfer(rules, token) ? least(({ dailyCap, spentToday }) => dailyCap - spentToday) : 0n;
  return { token, remainingToday, perPaymentCap: least(({ perPaymentCap }) => perPaymentCap) };
}
