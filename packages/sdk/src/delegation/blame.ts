// Finds the caveat behind a revert. Our errors name their delegation; other enforcers have to be tried one by one.
import {
  type Address,
  BaseError,
  type Client,
  encodeFunctionData,
  type Hex,
  isAddressEqual,
  parseAbi,
  type StateOverride,
} from "viem";
import { call } from "viem/actions";
import { findRevertData } from "../core/contract-error.js";
import type { Deployment } from "../core/deployment.js";
import type { ProcuraError } from "../core/errors.js";
import { ruleTypeOf } from "./caveats.js";
import { type Call, encodeExecution } from "./execution.js";
import type { Condition, KnownRule, Link } from "./links.js";

/** An execution, and the transaction that would perform it. */
export type Attempt = Simulation & { links: readonly Link[]; calls: readonly Call[] };

type Simulation = { account: Address; to: Address; data: Hex; blockNumber: bigint };

export type Culprit = { link?: Link; condition?: Condition };

type Details = ProcuraError["details"];

const hooksAbi = parseAbi([
  "function beforeAllHook(bytes, bytes, bytes32, bytes, bytes32, address, address)",
  "function beforeHook(bytes, bytes, bytes32, bytes, bytes32, address, address)",
]);

const STOP = "0x00";

/** By error code, whether a built-in rule is one that fails so. A delegation can hold several of a kind. */
const CAUSES: Readonly<Record<string, (rule: KnownRule, details: Details) => boolean>> = {
  DAILY_CAP_EXCEEDED: (rule, { token, dailyCap }) =>
    rule.type === "spendLimit" && rule.token === token && rule.dailyCap === dailyCap,
  PER_TX_CAP_EXCEEDED: (rule, { token, perTxCap }) =>
    rule.type === "spendLimit" && rule.token === token && rule.perTxCap === perTxCap,
  TOKEN_CALL_NOT_ALLOWED: (rule, { token }) => rule.type === "spendLimit" && rule.token === token,
  DELEGATION_EXPIRED: (rule, { notAfter }) => rule.type === "timeWindow" && rule.notAfter === Number(notAfter),
  DELEGATION_NOT_YET_VALID: (rule, { notBefore }) => rule.type === "timeWindow" && rule.notBefore === Number(notBefore),
  TARGET_NOT_ALLOWED: (rule, { target }) => rule.type === "allowedTargets" && !rule.targets.includes(target as Address),
  // Data shorter than a selector is reported as zero, and is refused even if zero is listed.
  METHOD_NOT_ALLOWED: (rule, { selector }) =>
    rule.type === "allowedMethods" && (!rule.selectors.includes(selector as Hex) || Number(selector) === 0),
  RECIPIENT_NOT_ALLOWED: (rule, { recipient }) =>
    rule.type === "allowedRecipients" && !rule.recipients.includes(recipient as Address),
  WRONG_NONCE: (rule) => rule.type === "nonce",
};

/** The revert data of a call, or undefined if it succeeds. */
export async function simulate(
  client: Client,
  { account, to, data, blockNumber }: Simulation,
  stateOverride?: StateOverride,
): Promise<Hex | undefined> {
  try {
    // Multicall batching would change msg.sender.
    await call(client, { account, to, data, blockNumber, stateOverride, batch: false });
    return undefined;
  } catch (error) {
    // geth sends no data member for a revert without data.
    const isBare = error instanceof BaseError && /revert/i.test(error.details);
    const revertData = findRevertData(error) ?? (isBare ? "0x" : undefined);
    if (revertData === undefined) throw error;
    return revertData;
  }
}

export async function findCulprit(
  client: Client,
  deployment: Deployment,
  attempt: Attempt,
  { error, revertData }: { error: ProcuraError; revertData: Hex },
): Promise<Culprit> {
  const isBuiltIn = ({ enforcer }: Condition): boolean => ruleTypeOf(deployment, enforcer) !== undefined;
  const link = attempt.links.find(({ delegationHash }) => delegationHash === error.details.delegationHash);
  if (link !== undefined) {
    const causes = ({ rule }: Condition): boolean => !!rule && !!CAUSES[error.code]?.(rule, error.details);
    return { link, condition: link.conditions.filter(isBuiltIn).find(causes) };
  }
  const suspects = attempt.links.flatMap((link) => link.conditions.map((condition) => ({ link, condition })));
  const foreign = suspects.filter(({ condition }) => !isBuiltIn(condition));
  // WalletDelegate passes on a hook's empty revert as `FailedCall`.
  const hookData = error.code === "FAILED_CALL" ? "0x" : revertData;
  return (
    (await tryBeforeHooks(client, attempt, foreign, hookData)) ??
    (await tryWithoutEach(client, attempt, foreign, revertData)) ??
    {}
  );
}

/** Calls each before-hook as the manager would, and looks for the same revert. */
async function tryBeforeHooks(
  client: Client,
  { calls, to: manager, account: redeemer, blockNumber }: Attempt,
  suspects: Required<Culprit>[],
  revertData: Hex,
): Promise<Culprit | undefined> {
  const { mode, execution } = encodeExecution(calls);
  for (const { name: functionName } of hooksAbi) {
    for (const { link, condition } of suspects) {
      const { terms, args } = condition.caveat ?? { terms: "0x", args: "0x" };
      const data = encodeFunctionData({
        abi: hooksAbi,
        functionName,
        args: [terms, args, mode, execution, link.delegationHash, link.delegator, redeemer],
      });
      const outcome = await simulate(client, { account: manager, to: condition.enforcer, data, blockNumber });
      if (outcome === revertData) return { link, condition };
    }
  }
  return undefined;
}

/** An after-hook cannot be called alone. So the whole execution is run again with one enforcer's code taken out. */
async function tryWithoutEach(
  client: Client,
  attempt: Attempt,
  suspects: Required<Culprit>[],
  revertData: Hex,
): Promise<Culprit | undefined> {
  for (const address of new Set(suspects.map(({ condition }) => condition.enforcer))) {
    // A node that takes no state overrides tells nothing.
    const outcome = await simulate(client, attempt, [{ address, code: STOP }]).catch(() => revertData);
    if (outcome === revertData) continue;
    const [only, ...others] = suspects.filter(({ condition }) => isAddressEqual(condition.enforcer, address));
    return others.length === 0 ? only : { condition: { enforcer: address } };
  }
  return undefined;
}
