import type { Address, Hex } from "viem";
import { NATIVE_TOKEN } from "../core/token.js";
import { UNLIMITED } from "./budget.js";
import { PLAIN_TRANSFER } from "./caveats.js";
import type { KnownRule } from "./links.js";

/** The seconds in which all of the rules can hold. Both are inclusive; `expiresAt` is undefined if there is no end. */
export function tightestWindow(rules: readonly KnownRule[]): { startsAt: number; expiresAt?: number } {
  const windows = rules.filter((rule) => rule.type === "timeWindow");
  const periods = rules.filter((rule) => rule.type === "periodLimit");
  const end = Math.min(...windows.map(({ notAfter }) => notAfter));
  return {
    startsAt: Math.max(0, ...windows.map(({ notBefore }) => notBefore), ...periods.map(({ start }) => start)),
    expiresAt: end < Number.MAX_SAFE_INTEGER ? end : undefined,
  };
}

/** Undefined if anyone may be paid. */
export function commonPayees(rules: readonly KnownRule[]): Address[] | undefined {
  return intersect(rules.flatMap((rule) => (rule.type === "allowedRecipients" ? [rule.recipients] : [])));
}

/** Whether the targets, methods and payees leave a way to send `token`. A sub-budget in another token has none. */
export function allowsTransfer(rules: readonly KnownRule[], token: Address): boolean {
  const methods = rules.filter((rule) => rule.type === "allowedMethods");
  const allows = (selector: Hex): boolean => methods.every(({ selectors }) => selectors.includes(selector));
  const hasMethod = methods[0]?.selectors.some(allows) ?? true;
  const isDeadEnd = (target: Address): boolean => target !== token && isHeldToTransfers(rules, target);
  return hasMethod && commonPayees(rules)?.length !== 0 && !commonTargets(rules)?.every(isDeadEnd);
}

/** Undefined if any address may be called. */
function commonTargets(rules: readonly KnownRule[]): Address[] | undefined {
  return intersect(
    rules.flatMap((rule) => {
      if (rule.type === "allowedTargets") return [rule.targets];
      const pinsToken = (rule.type === "periodLimit" || rule.type === "totalLimit") && rule.token !== NATIVE_TOKEN;
      return pinsToken ? [[rule.token]] : [];
    }),
  );
}

/** The tokens, ETH among them, whose spending has a bound. */
export function cappedTokens(rules: readonly KnownRule[]): Address[] {
  return rules.flatMap((rule) => {
    if (rule.type === "spendLimit") return rule.dailyCap < UNLIMITED ? rule.token : [];
    return (rule.type === "periodLimit" || rule.type === "totalLimit") && rule.amount < UNLIMITED ? rule.token : [];
  });
}

/** "Unlimited" passes for a limit only where nothing at all is capped, since that has a warning of its own. */
function limitedTokens(rules: readonly KnownRule[]): Address[] {
  const capped = cappedTokens(rules);
  return capped.length > 0 ? capped : rules.flatMap((rule) => ("token" in rule ? rule.token : []));
}

/** Whether ETH can leave although no rule counts it. */
export function exposesEth(rules: readonly KnownRule[]): boolean {
  if (limitedTokens(rules).includes(NATIVE_TOKEN)) return false;
  if (rules.some((rule) => rule.type === "valueLimit" && rule.amount === 0n)) return false;
  return !commonTargets(rules)?.every((target) => isHeldToTransfers(rules, target));
}

/** Whether a contract can be called whose assets no rule counts. */
export function exposesOtherAssets(rules: readonly KnownRule[]): boolean {
  const forbidsData = (rule: KnownRule): boolean =>
    (rule.type === "allowedMethods" && rule.selectors.every((selector) => selector === PLAIN_TRANSFER)) ||
    (rule.type === "exactCalldata" && rule.data === "0x");
  const limited = limitedTokens(rules);
  return !rules.some(forbidsData) && !commonTargets(rules)?.every((target) => limited.includes(target));
}

/** Whether anything but `token` can be moved, capped or not. ETH that can go only to the token itself does not count. */
export function reachesBeyond(rules: readonly KnownRule[], token: Address): boolean {
  const own = rules.filter((rule) => !("token" in rule) || rule.token === token);
  return exposesOtherAssets(own) || (exposesEth(own) && !commonTargets(own)?.every((target) => target === token));
}

/** Undefined if anyone may send the redemption. */
export function commonRedeemers(rules: readonly KnownRule[]): Address[] | undefined {
  return intersect(rules.flatMap((rule) => (rule.type === "redeemers" ? [rule.addresses] : [])));
}

/** Our spend limit allows its token only transfers without ETH. MetaMask's limits do not look at the ETH. */
function isHeldToTransfers(rules: readonly KnownRule[], target: Address): boolean {
  return rules.some((rule) => rule.type === "spendLimit" && rule.token === target);
}

function intersect([first, ...others]: readonly (readonly Address[])[]): Address[] | undefined {
  return first?.filter((address) => others.every((list) => list.includes(address)));
}
