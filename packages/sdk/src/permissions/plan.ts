// Turns a requested allowance into caveats that never allow more in any of its periods.
import { concat, encodePacked } from "viem";
import { minBigInt } from "../core/amount.js";
import { inputError } from "../core/errors.js";
import { SECONDS_PER_DAY } from "../core/time.js";
import { NATIVE_TOKEN } from "../core/token.js";
import { budgetRules, UNLIMITED } from "../delegation/budget.js";
import { encodeCaveat } from "../delegation/caveats.js";
import type { Caveat } from "../delegation/delegation.js";
import type { KnownEnforcers } from "../delegation/links.js";
import { type MetaMaskEnvironment, metaMaskCaveat } from "../delegation/metamask.js";
import type { Allowance } from "./wire.js";

type Asked = Allowance & { startsAt: number };

/** The most UTC days that one period overlaps. */
export function daysTouched({ startsAt, periodDuration }: Pick<Asked, "startsAt" | "periodDuration">): number {
  // Periods begin at every time of day that differs from the first one's by a multiple of `step`.
  const step = greatestCommonDivisor(periodDuration, SECONDS_PER_DAY);
  const latestStart = SECONDS_PER_DAY - step + (startsAt % step);
  return Math.ceil((latestStart + periodDuration) / SECONDS_PER_DAY);
}

/** `metaMask` has no default here: its enforcers are used only where the wallet's author has named them. */
export function planCaveats({ deployment, metaMask }: KnownEnforcers, asked: Asked, adjustable: boolean): Caveat[] {
  const { token, periodAmount, periodDuration, startsAt, expiresAt = "never", payees, redeemers } = asked;
  if (periodAmount === 0n) throw inputError("PERMISSION_INVALID", "periodAmount is zero");
  const budget = (dailyCap: bigint): Caveat[] => {
    const perPaymentCap = minBigInt([dailyCap, periodAmount]);
    const rules = budgetRules({ token, dailyCap, perPaymentCap, startsAt, expiresAt, payees });
    return rules.map((rule) => encodeCaveat(deployment, rule));
  };
  if (redeemers && !metaMask)
    throw inputError("PERMISSION_UNSUPPORTED", "this wallet does not support the redeemer rule");
  const extra = redeemers && metaMask ? [metaMaskCaveat(metaMask, "RedeemerEnforcer", concat(redeemers))] : [];

  const isUtcDay = periodDuration === SECONDS_PER_DAY && startsAt % SECONDS_PER_DAY === 0;
  if (isUtcDay) return [...budget(periodAmount), ...extra];
  if (metaMask === undefined) return budget(attenuate(asked, adjustable));
  // The spend limit never binds here. It is kept because it refuses approvals and ETH, and counts the day's spending.
  const periodsInDay = BigInt(Math.ceil(SECONDS_PER_DAY / periodDuration) + 1);
  return [...budget(minBigInt([periodAmount * periodsInDay, UNLIMITED])), periodCaveat(metaMask, asked), ...extra];
}

/** A daily cap such that all the days which overlap one period together stay within its amount. */
function attenuate(asked: Asked, adjustable: boolean): bigint {
  const dailyCap = asked.periodAmount / BigInt(daysTouched(asked));
  if (adjustable && dailyCap > 0n) return dailyCap;
  const message =
    "this wallet counts in UTC days: ask for a periodDuration of 86400 and a startTime at 00:00 UTC, or " +
    (adjustable ? "for an amount that can be divided among the period's days" : "allow adjustment");
  throw inputError("PERIOD_UNSUPPORTED", message);
}

function periodCaveat(metaMask: MetaMaskEnvironment, { token, periodAmount, periodDuration, startsAt }: Asked): Caveat {
  if (startsAt === 0) throw inputError("PERMISSION_INVALID", "startTime is zero; leave it out to start now");
  const terms = encodePacked(
    ["uint256", "uint256", "uint256"],
    [periodAmount, BigInt(periodDuration), BigInt(startsAt)],
  );
  return token === NATIVE_TOKEN
    ? metaMaskCaveat(metaMask, "NativeTokenPeriodTransferEnforcer", terms)
    : metaMaskCaveat(metaMask, "ERC20PeriodTransferEnforcer", concat([token, terms]));
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}
