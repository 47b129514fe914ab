import { type Address, maxUint128 } from "viem";
import { inputError } from "../core/errors.js";
import { parseAddress } from "../core/hex.js";
import { isTime } from "../core/time.js";
import { NATIVE_TOKEN } from "../core/token.js";
import { PLAIN_TRANSFER, type Rule } from "./caveats.js";
import { readAddresses, refuseMisnamed } from "./input.js";

/** What an agent may spend. Amounts are in the token's smallest unit and times in Unix seconds. */
export type Budget = {
  /** An ERC-20, or `NATIVE_TOKEN` for ETH. */
  token: Address;
  /** Per UTC day. Having no cap must be asked for by name. */
  dailyCap: bigint | "unlimited";
  /** Defaults to the daily cap. */
  perPaymentCap?: bigint;
  /** The last second in which the budget works. Having no expiry must be asked for by name. */
  expiresAt: number | "never";
  startsAt?: number;
  /** If given, nobody else can be paid. */
  payees?: readonly Address[];
};

export const TRANSFER_SELECTOR = "0xa9059cbb";
/** The cap that stands for none: the largest that the manager evaluates in line. */
export const UNLIMITED = maxUint128;

const RULE_NAMES = { perTxCap: "use perPaymentCap", recipients: "use payees", notBefore: "use startsAt" };

/** The rules of a budget. They allow plain transfers of its token only, so the owner's other assets stay safe. */
export function budgetRules(budget: Budget): Rule[] {
  const { expiresAt, startsAt = 0 } = budget;
  const token = parseAddress(budget.token, "the token");
  refuseMisnamed(budget, RULE_NAMES, "BUDGET_INVALID");
  const payees = readAddresses(budget.payees, "payee", "BUDGET_INVALID");
  if (typeof budget.dailyCap !== "bigint" && budget.dailyCap !== "unlimited") {
    throw inputError("BUDGET_INVALID", `dailyCap must be a bigint in the token's smallest unit, or "unlimited"`);
  }
  if (budget.perPaymentCap !== undefined && typeof budget.perPaymentCap !== "bigint") {
    throw inputError("BUDGET_INVALID", "perPaymentCap must be a bigint in the token's smallest unit");
  }
  if (expiresAt !== "never" && !isTime(expiresAt)) {
    throw inputError("BUDGET_INVALID", `expiresAt must be a time in whole Unix seconds (not milliseconds), or "never"`);
  }
  if (!isTime(startsAt)) throw inputError("BUDGET_INVALID", "startsAt must be a time in whole Unix seconds");

  // "Unlimited" is still a spend limit, so that spending is counted and approvals are refused.
  const dailyCap = budget.dailyCap === "unlimited" ? UNLIMITED : budget.dailyCap;
  const rules: Rule[] = [{ type: "spendLimit", token, dailyCap, perTxCap: budget.perPaymentCap ?? dailyCap }];
  if (expiresAt !== "never" || startsAt !== 0) {
    const notAfter = expiresAt === "never" ? Number.MAX_SAFE_INTEGER : expiresAt;
    rules.push({ type: "timeWindow", notBefore: startsAt, notAfter });
  }
  if (token !== NATIVE_TOKEN) rules.push({ type: "allowedTargets", targets: [token] });
  rules.push({ type: "allowedMethods", selectors: [token === NATIVE_TOKEN ? PLAIN_TRANSFER : TRANSFER_SELECTOR] });
  if (payees !== undefined) rules.push({ type: "allowedRecipients", recipients: payees });
  return rules;
}
