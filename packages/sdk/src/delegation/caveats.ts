import {
  type Address,
  decodeAbiParameters,
  encodeAbiParameters,
  type Hex,
  isAddressEqual,
  parseAbiParameters,
} from "viem";
import type { Deployment } from "../core/deployment.js";
import { inputError } from "../core/errors.js";
import { parseHex } from "../core/hex.js";
import { quote } from "../core/text.js";
import type { Caveat } from "./delegation.js";
import { requireBigInts, requireSeconds } from "./input.js";

/** A caveat of one of the built-in enforcers. Times are Unix seconds, both inclusive. */
export type Rule =
  | { type: "spendLimit"; token: Address; dailyCap: bigint; perTxCap: bigint }
  | { type: "timeWindow"; notBefore: number; notAfter: number }
  | { type: "allowedTargets"; targets: readonly Address[] }
  | { type: "allowedMethods"; selectors: readonly Hex[] }
  | { type: "nonce"; startNonce: bigint }
  | { type: "allowedRecipients"; recipients: readonly Address[] };

/** In `allowedMethods`, allows a call without data. */
export const PLAIN_TRANSFER: Hex = "0x00000000";

const ENFORCERS = {
  spendLimit: "SpendLimitEnforcer",
  timeWindow: "TimeWindowEnforcer",
  allowedTargets: "AllowedTargetsEnforcer",
  allowedMethods: "AllowedMethodsEnforcer",
  nonce: "NonceEnforcer",
  allowedRecipients: "AllowedRecipientsEnforcer",
} as const;

const spendLimitTerms = parseAbiParameters("address, uint256, uint256");
const timeWindowTerms = parseAbiParameters("uint64, uint64");
const addressTerms = parseAbiParameters("address[]");
const selectorTerms = parseAbiParameters("bytes4[]");
const nonceTerms = parseAbiParameters("uint256");

/** Refuses the terms that the enforcer would refuse, before anything is signed. */
export function encodeCaveat(deployment: Deployment, rule: Rule): Caveat {
  if (!Object.hasOwn(ENFORCERS, rule.type)) {
    throw inputError(
      "CAVEAT_INVALID",
      `${quote(String(rule.type))} is not a rule; use ${Object.keys(ENFORCERS).join(", ")}`,
    );
  }
  requireUnits(rule);
  const problem = findProblem(rule);
  if (problem !== undefined) throw inputError("CAVEAT_INVALID", problem);
  try {
    return { enforcer: enforcerOf(deployment, rule.type), terms: encodeTerms(rule), args: "0x" };
  } catch (cause) {
    const [reason] = (cause as Error).message.split("\n");
    throw inputError("CAVEAT_INVALID", `a value does not fit its caveat: ${reason}`, cause);
  }
}

/** Undefined for an unknown enforcer, and for terms that a built-in one would refuse. */
export function decodeCaveat(deployment: Deployment, { enforcer, terms }: Omit<Caveat, "args">): Rule | undefined {
  const type = ruleTypeOf(deployment, enforcer);
  if (type === undefined) return undefined;
  try {
    const rule = decodeTerms(type, terms);
    // A time above 2^53 is rounded as a number, so it cannot be checked by encoding it again.
    const isCanonical =
      type === "timeWindow"
        ? encodeAbiParameters(timeWindowTerms, decodeAbiParameters(timeWindowTerms, terms)) === terms.toLowerCase()
        : encodeTerms(rule) === terms.toLowerCase();
    return isCanonical && findProblem(rule) === undefined ? rule : undefined;
  } catch {
    return undefined;
  }
}

export function enforcerOf(deployment: Deployment, type: Rule["type"]): Address {
  return deployment.contracts[ENFORCERS[type]];
}

/** Undefined unless `enforcer` is a built-in one. */
export function ruleTypeOf(deployment: Deployment, enforcer: Address): Rule["type"] | undefined {
  const types = Object.keys(ENFORCERS) as Rule["type"][];
  return types.find((type) => isAddressEqual(enforcerOf(deployment, type), enforcer));
}

/** The encoder would take a number for an amount, and a `Date` for its milliseconds. */
function requireUnits(rule: Rule): void {
  if (rule.type === "spendLimit")
    requireBigInts({ dailyCap: rule.dailyCap, perTxCap: rule.perTxCap }, "CAVEAT_INVALID");
  if (rule.type !== "timeWindow") return;
  requireSeconds(rule.notBefore, "notBefore", "CAVEAT_INVALID");
  requireSeconds(rule.notAfter, "notAfter", "CAVEAT_INVALID");
}

function findProblem(rule: Rule): string | undefined {
  if (rule.type === "spendLimit" && rule.perTxCap <= 0n) return "the caps must be above zero";
  if (rule.type === "spendLimit" && rule.perTxCap > rule.dailyCap) return "the per-payment cap is above the daily cap";
  if (rule.type === "timeWindow" && (rule.notAfter <= 0 || rule.notBefore > rule.notAfter)) {
    return "the window closes before it opens";
  }
  const [list] = Object.entries(rule).find(([, value]) => Array.isArray(value) && value.length === 0) ?? [];
  return list && `no ${list} are listed, and an empty list would allow nothing`;
}

function encodeTerms(rule: Rule): Hex {
  switch (rule.type) {
    case "spendLimit":
      return encodeAbiParameters(spendLimitTerms, [rule.token, rule.dailyCap, rule.perTxCap]);
    case "timeWindow":
      return encodeAbiParameters(timeWindowTerms, [BigInt(rule.notBefore), BigInt(rule.notAfter)]);
    case "allowedTargets":
      return encodeAbiParameters(addressTerms, [rule.targets]);
    case "allowedMethods":
      return encodeAbiParameters(selectorTerms, [rule.selectors.map((one) => parseHex(one, "a selector"))]);
    case "nonce":
      return encodeAbiParameters(nonceTerms, [rule.startNonce]);
    case "allowedRecipients":
      return encodeAbiParameters(addressTerms, [rule.recipients]);
  }
}

function decodeTerms(type: Rule["type"], terms: Hex): Rule {
  switch (type) {
    case "spendLimit": {
      const [token, dailyCap, perTxCap] = decodeAbiParameters(spendLimitTerms, terms);
      return { type, token, dailyCap, perTxCap };
    }
    case "timeWindow": {
      const [notBefore, notAfter] = decodeAbiParameters(timeWindowTerms, terms);
      return { type, notBefore: Number(notBefore), notAfter: Number(notAfter) };
    }
    case "allowedTargets":
      return { type, targets: decodeAbiParameters(addressTerms, terms)[0] };
    case "allowedMethods":
      return { type, selectors: decodeAbiParameters(selectorTerms, terms)[0] };
    case "nonce":
      return { type, startNonce: decodeAbiParameters(nonceTerms, terms)[0] };
    case "allowedRecipients":
      return { type, recipients: decodeAbiParameters(addressTerms, terms)[0] };
  }
}
