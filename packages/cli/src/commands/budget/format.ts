import type { DelegationStatus, Description } from "@procura/sdk/delegation";
import { type Denomination, formatAmount, formatTime } from "@procura/sdk/internal/light";

export const STATES: Readonly<Record<DelegationStatus["state"], string>> = {
  active: "active",
  revoked: "revoked",
  expired: "expired",
  detached: "paused",
  notStarted: "not started",
};

/** Far above any token's supply, and far below the cap that stands for none, whatever was spent of it. */
const NO_CAP = 2n ** 127n;

export function formatLimit(amount: bigint | undefined, denomination: Denomination | undefined): string {
  return amount === undefined || denomination === undefined || amount >= NO_CAP
    ? "no limit"
    : formatAmount(amount, denomination);
}

export function formatExpiry({ expiresAt }: DelegationStatus): string {
  return expiresAt === undefined ? "never" : formatTime(expiresAt);
}

export function descriptionLines({ summary, terms, warnings }: Description): string[] {
  return [summary, ...terms.map((term) => `  - ${term}`), ...warnings.map(({ message }) => `  ! ${message}`)];
}
