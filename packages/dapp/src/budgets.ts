import { type Denomination, formatAmount } from "@procura/sdk";
import {
  type DelegationStatus,
  type ListedDelegation,
  ROOT_AUTHORITY,
  revokeDelegations,
} from "@procura/sdk/delegation";
import { revokePermission } from "@procura/sdk/permissions";
import type { Address, Hex } from "viem";
import type { Session } from "./connect.js";
import { button, type Child, facts, h, hint } from "./dom.js";
import { utc } from "./format.js";
import { denominationOf, type Overview, type WalletPermission } from "./overview.js";

/** Asks the owner, and on a yes runs `revoke`. */
export type OnRevoke = (agent: Address, revoke: () => Promise<unknown>) => void;

const STATES: Record<DelegationStatus["state"], string> = {
  active: "Active",
  revoked: "Revoked",
  expired: "Expired",
  detached: "Paused: your account points elsewhere",
  notStarted: "Not started",
};

export function budgetCards(session: Session, overview: Overview, onRevoke: OnRevoke): Child[] {
  const newestFirst = overview.delegations.toReversed();
  const hasEnded = ({ status }: ListedDelegation): boolean => status.revoked || status.state === "expired";
  const card = (listed: ListedDelegation): HTMLElement =>
    delegationCard(session, overview, listed, hasEnded(listed) ? undefined : onRevoke);
  const cards = [
    ...newestFirst.filter((listed) => !hasEnded(listed)).map(card),
    ...overview.permissions.map((permission) => permissionCard(session, overview, permission, onRevoke)),
    ...newestFirst.filter(hasEnded).map(card),
  ];
  return cards.length > 0 ? cards : [hint("No agent has a budget from this account yet.")];
}

function delegationCard(
  session: Session,
  overview: Overview,
  listed: ListedDelegation,
  onRevoke?: OnRevoke,
): HTMLElement {
  const { delegationHash, delegation, status } = listed;
  const revoke = (): Promise<unknown> =>
    revokeDelegations(session.signer, { deployment: session.deployment, delegations: [delegationHash] });
  const denomination = status.token && denominationOf(overview, status.token);
  return h(
    "article",
    { class: "stack" },
    heading(status.delegate, STATES[status.state], status.state === "active"),
    onRevoke && remaining(overview, status),
    facts({
      "Handed on by": delegation.authority !== ROOT_AUTHORITY && h("code", {}, delegation.delegator),
      "A payment": denomination && `at most ${formatAmount(status.perPaymentCap ?? 0n, denomination)}`,
      Payees: status.payees?.join(", ") ?? "anyone",
      Expires: status.expiresAt === undefined ? "never" : utc(status.expiresAt),
      "Unknown enforcers": status.unknownEnforcers.join(", "),
      Hash: h("code", {}, delegationHash),
    }),
    onRevoke && revokeButton(delegationHash, status.delegate, () => onRevoke(status.delegate, revoke)),
  );
}

function remaining(
  overview: Overview,
  { limits: [limit], remainingToday = 0n, nextReset }: DelegationStatus,
): HTMLElement {
  if (limit === undefined) return h("p", { class: "problem" }, "This delegation has no daily cap.");
  const period = { left: remainingToday, cap: limit.dailyCap, nextReset };
  return gauge(period, denominationOf(overview, limit.token), "today");
}

function gauge(
  { left, cap, nextReset }: { left: bigint; cap: bigint; nextReset: number },
  denomination: Denomination,
  when: string,
): HTMLElement {
  const text = `${formatAmount(left, denomination)} left ${when}`;
  return h(
    "div",
    {},
    h("strong", { class: "figure" }, text),
    h("progress", { max: 100, value: cap === 0n ? 0 : Number((left * 100n) / cap), "aria-label": text }),
    h("small", { class: "hint" }, `of ${formatAmount(cap, denomination)}; resets ${utc(nextReset)}`),
  );
}

function permissionCard(
  { provider }: Session,
  overview: Overview,
  permission: WalletPermission,
  onRevoke: OnRevoke,
): HTMLElement {
  const { agent, periodAmount, periodDuration, expiresAt, grant, usage } = permission;
  const revoke = async (): Promise<unknown> => provider && revokePermission(provider, grant);
  const denomination = denominationOf(overview, permission.token);
  const state = usage?.state ?? "active";
  const hasEnded = state === "revoked" || state === "expired";
  const period = usage && { left: usage.remaining, cap: periodAmount, nextReset: usage.nextReset };
  return h(
    "article",
    { class: "stack" },
    heading(agent, STATES[state], state === "active"),
    period && !hasEnded && gauge(period, denomination, "in this period"),
    facts({
      Amount: `${formatAmount(periodAmount, denomination)} every ${periodDuration / 3600} hours`,
      Expires: expiresAt === undefined ? "never" : utc(expiresAt),
      "Kept by": "your wallet, under its own manager",
    }),
    !usage && hint("The page cannot read this permission's limit. See the wallet for what it has spent."),
    !hasEnded && revokeButton(permission.delegationHash, agent, () => onRevoke(agent, revoke)),
  );
}

function heading(agent: Address, state: string, isActive: boolean): HTMLElement {
  const badge = h("span", { class: isActive ? "badge active" : "badge" }, state);
  return h("div", { class: "row spread" }, h("h3", {}, h("code", {}, agent)), badge);
}

function revokeButton(delegationHash: Hex, agent: Address, onClick: () => void): HTMLElement {
  const attributes = { id: `revoke-${delegationHash}`, class: "danger", "aria-label": `Revoke the budget of ${agent}` };
  return button("Revoke", onClick, attributes);
}
