import { type Address, getAddress } from "viem";
import { inputError } from "../core/errors.js";
import { quote } from "../core/text.js";
import { SECONDS_PER_DAY } from "../core/time.js";
import { NATIVE_TOKEN } from "../core/token.js";
import { validate } from "../core/validate.js";
import { commonPayees, commonRedeemers, tightestWindow } from "../delegation/exposure.js";
import type { KnownRule } from "../delegation/links.js";
import { type Allowance, dataSchemas, ERC20_PERIODIC, NATIVE_PERIODIC, type WireRequest } from "./wire.js";

type Message = Pick<WireRequest, "permission" | "rules">;

type Limit = { token: Address; amount: bigint; duration: number };

/** The known rules, each with its one field. */
const RULE_FIELDS = new Map([
  ["expiry", "timestamp"],
  ["payee", "addresses"],
  ["redeemer", "addresses"],
]);

/** What a request or a response says. `ignored` names the parts that have no place in an `Allowance`. */
export function decodeAllowance(
  { permission, rules }: Message,
  code: string,
): { allowance: Allowance; justification?: string; ignored: string[] } {
  const { type } = permission;
  if (type !== ERC20_PERIODIC && type !== NATIVE_PERIODIC) {
    const message = `the permission type ${quote(type)} is not supported; use ${ERC20_PERIODIC} or ${NATIVE_PERIODIC}`;
    throw inputError("PERMISSION_UNSUPPORTED", message);
  }
  const data = validate(dataSchemas[type], permission.data, "the permission's data", code);
  const token = "tokenAddress" in data ? getAddress(data.tokenAddress as Address) : NATIVE_TOKEN;
  if (type === ERC20_PERIODIC && token === NATIVE_TOKEN) throw inputError(code, "tokenAddress is the zero address");

  const byType = new Map(rules?.map((rule) => [rule.type, rule.data]));
  if (byType.size !== (rules?.length ?? 0)) throw inputError(code, "a rule type is given twice");
  const addressesOf = (name: string): Address[] | undefined =>
    byType.has(name)
      ? validate(dataSchemas.addresses, byType.get(name), `the ${name} rule`, code).addresses.map((one) =>
          getAddress(one),
        )
      : undefined;
  const expiry = byType.has("expiry")
    ? validate(dataSchemas.expiry, byType.get("expiry"), "the expiry rule", code)
    : undefined;
  return {
    allowance: {
      token,
      periodAmount: BigInt(data.periodAmount),
      periodDuration: data.periodDuration,
      startsAt: data.startTime ?? undefined,
      expiresAt: expiry && expiry.timestamp - 1,
      payees: addressesOf("payee"),
      redeemers: addressesOf("redeemer"),
    },
    justification: data.justification ?? undefined,
    ignored: [
      ...Object.keys(permission.data)
        .filter((key) => !Object.hasOwn(data, key))
        .map((key) => `field ${quote(key)}`),
      ...[...byType].flatMap(([name, fields]) => unknownIn(name, fields)),
    ],
  };
}

function unknownIn(rule: string, fields: object): string[] {
  if (!RULE_FIELDS.has(rule)) return [`rule ${quote(rule)}`];
  const unknown = Object.keys(fields).filter((key) => key !== RULE_FIELDS.get(rule));
  return unknown.map((key) => `field ${quote(key)} of the ${rule} rule`);
}

/** What some caveats allow, or undefined if they have no periodic limit. A spend limit's period is the UTC day. */
export function allowanceOf(rules: readonly KnownRule[]): Allowance | undefined {
  const limit = tightestLimit(rules);
  if (limit === undefined) return undefined;
  return {
    token: limit.token,
    periodAmount: limit.amount,
    periodDuration: limit.duration,
    ...tightestWindow(rules),
    payees: commonPayees(rules),
    redeemers: commonRedeemers(rules),
  };
}

/** Of the limits on the first token that has any, the one with the lowest rate. */
function tightestLimit(rules: readonly KnownRule[]): Limit | undefined {
  const daily = rules.filter((rule) => rule.type === "spendLimit");
  const limits: Limit[] = [
    ...rules.filter((rule) => rule.type === "periodLimit"),
    ...daily.map(({ token, dailyCap }) => ({ token, amount: dailyCap, duration: SECONDS_PER_DAY })),
  ];
  return limits
    .filter(({ token }) => token === limits[0]?.token)
    .sort((a, b) => Number(a.amount * BigInt(b.duration) - b.amount * BigInt(a.duration)))[0];
}

/** Whether `granted` differs from `asked`. A start that was left open is the wallet's to choose. */
export function isAdjusted(asked: Allowance, granted: Allowance): boolean {
  const members = (list?: readonly Address[]): string | undefined => list && [...new Set(list)].sort().join();
  return (
    asked.periodAmount !== granted.periodAmount ||
    asked.periodDuration !== granted.periodDuration ||
    (asked.startsAt !== undefined && asked.startsAt !== granted.startsAt) ||
    asked.expiresAt !== granted.expiresAt ||
    members(asked.payees) !== members(granted.payees) ||
    members(asked.redeemers) !== members(granted.redeemers)
  );
}
