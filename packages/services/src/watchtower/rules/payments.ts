import { formatDuration, SECONDS_PER_DAY, startOfDay } from "@procura/sdk/internal";
import type { Finding } from "../alert.js";
import type { Rules } from "../config.js";
import type { OtherCall, Payment, Use } from "../spending/activity.js";
import { type DailyLimit, dailyLimitsOf } from "../spending/chains.js";
import { dayOf } from "../spending/days.js";
import type { Ledger } from "../store/ledger.js";
import type { Tokens } from "../tokens.js";

export type Judge = { rules: Rules; tokens: Tokens };

type Place = Pick<Finding, "blockNumber" | "timestamp" | "delegationHash" | "transactionHash" | "lineage" | "rootHash">;

/** Records a payment and returns what it gives cause for; nothing if it was recorded before. */
export async function judgePayment(judge: Judge, ledger: Ledger, payment: Payment): Promise<Finding[]> {
  if (!(await ledger.addPayment(payment))) return [];
  return [
    ...largePayment(judge, payment),
    ...(await newPayee(judge, ledger, payment)),
    ...(await paymentRate(judge, ledger, payment)),
    ...(await chargeBudgets(judge, ledger, payment)),
  ];
}

export function judgeOtherCall({ rules }: Judge, call: OtherCall): Finding[] {
  if (rules.otherCall === undefined) return [];
  const { agent, target, selector, key } = call;
  const message = `${agent} made the account call ${selector} on ${target}, which is not a transfer`;
  return [{ type: "otherCall", subject: key, message, ...placeOf(call), details: { agent, target, selector } }];
}

/** Only the delegation with the limit is at fault: a sub-budget that runs out is no reason to revoke its parent. */
export function judgeBudget(
  { rules, tokens }: Judge,
  { delegationHash, token, dailyCap, spent }: DailyLimit & { spent: bigint },
  place: Pick<Finding, "blockNumber" | "timestamp" | "transactionHash">,
): Finding[] {
  const percent = rules.budgetNearlySpent?.percent;
  if (percent === undefined || spent * 100n < dailyCap * BigInt(percent)) return [];
  const day = dayOf(place.timestamp);
  const message = `delegation ${delegationHash} has spent ${tokens.format(token, spent)} of its ${tokens.format(token, dailyCap)} for ${day}`;
  const details = { token, spent: String(spent), dailyCap: String(dailyCap), day };
  const subject = counterOf({ delegationHash, token }, place.timestamp);
  const about = { subject, delegationHash, lineage: [delegationHash] };
  const repeatsUntil = startOfDay(place.timestamp) + SECONDS_PER_DAY;
  return [{ type: "budgetNearlySpent", message, ...place, ...about, repeatsUntil, details }];
}

/** Names what a delegation spends of a token on the day of `time`. */
export function counterOf({ delegationHash, token }: Omit<DailyLimit, "dailyCap">, time: number): string {
  return `${delegationHash}:${token}:${dayOf(time)}`;
}

function largePayment({ tokens }: Judge, payment: Payment): Finding[] {
  const threshold = tokens.thresholds.get(payment.token);
  if (threshold === undefined || payment.amount <= threshold) return [];
  const message = `${describe(tokens, payment)}, which is over ${tokens.format(payment.token, threshold)}`;
  const details = { ...detailsOf(payment), threshold: String(threshold) };
  return [{ type: "largePayment", subject: payment.key, message, ...placeOf(payment), details }];
}

async function newPayee({ rules, tokens }: Judge, ledger: Ledger, payment: Payment): Promise<Finding[]> {
  const isNew = await ledger.addPayee(payment);
  if (!isNew || rules.newPayee === undefined || rules.newPayee.known.includes(payment.payee)) return [];
  const message = `${describe(tokens, payment)}, a new payee`;
  return [{ type: "newPayee", subject: payment.payee, message, ...placeOf(payment), details: detailsOf(payment) }];
}

async function paymentRate({ rules }: Judge, ledger: Ledger, payment: Payment): Promise<Finding[]> {
  if (rules.paymentRate === undefined) return [];
  const { max, periodSeconds } = rules.paymentRate;
  if (!(await ledger.hasMorePayments(payment, max, periodSeconds))) return [];
  // The window slides, but a flood is one alert for each period that it lasts.
  const period = Math.floor(payment.timestamp / periodSeconds);
  const subject = `${payment.rootHash}:${periodSeconds}:${period}`;
  const repeatsUntil = (period + 1) * periodSeconds;
  const message = `${payment.agent} went over the limit of ${max} payments every ${formatDuration(periodSeconds)}`;
  const details = { ...detailsOf(payment), max, periodSeconds };
  return [{ type: "paymentRate", subject, message, ...placeOf(payment), repeatsUntil, details }];
}

/** Totals, like payees, are kept while the rule is off too, so that it is right on the day that it is turned on. */
async function chargeBudgets(judge: Judge, ledger: Ledger, payment: Payment): Promise<Finding[]> {
  const findings: Finding[] = [];
  const place = placeOf(payment);
  for (const link of payment.links) {
    const limit = dailyLimitsOf(link).find(({ token }) => token === payment.token);
    if (limit === undefined) continue;
    const spent = await ledger.addToTotal(counterOf(limit, place.timestamp), payment);
    findings.push(...judgeBudget(judge, { ...limit, spent }, place));
  }
  return findings;
}

function describe(tokens: Tokens, { agent, token, amount, payee }: Payment): string {
  return `${agent} paid ${tokens.format(token, amount)} to ${payee}`;
}

function detailsOf({ agent, payee, token, amount, route, paymentId }: Payment): Finding["details"] {
  return { agent, payee, token, amount: String(amount), route, paymentId: paymentId ?? null };
}

function placeOf({ blockNumber, timestamp, delegationHash, transactionHash, chain, rootHash }: Use): Place {
  const lineage = chain?.map((link) => link.delegationHash);
  return { blockNumber: Number(blockNumber), timestamp, delegationHash, transactionHash, lineage, rootHash };
}
