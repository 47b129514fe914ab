import { type Denomination, getToken } from "@procura/sdk";
import { type ListedDelegation, type ListedPayment, listDelegations, listPayments } from "@procura/sdk/delegation";
import {
  type GrantedPermission,
  getPermissionUsage,
  getSupportedPermissions,
  listPermissions,
  type PermissionUsage,
} from "@procura/sdk/permissions";
import type { Address } from "viem";
import type { Session } from "./connect.js";

/** Granted by the wallet under a manager of its own. It has no `usage` if its limit cannot be read. */
export type WalletPermission = GrantedPermission & { usage?: PermissionUsage };

/** All that the page shows of an owner's budgets. */
export type Overview = {
  delegations: ListedDelegation[];
  permissions: WalletPermission[];
  /** Under both, oldest first. */
  payments: ListedPayment[];
  denominations: Record<Address, Denomination>;
  /** The chain's day, counted from 1970. */
  today: number;
};

export async function readOverview(session: Session): Promise<Overview> {
  const { client, deployment, owner } = session;
  const [delegations, fromBudgets, permissions, { timestamp }] = await Promise.all([
    listDelegations(client, { deployment, owner, subDelegations: true }),
    listPayments(client, { deployment, owner }),
    readPermissions(session),
    client.getBlock(),
  ]);
  const fromPermissions = permissions.flatMap(({ usage }) => usage?.payments ?? []);
  const payments = [...fromBudgets, ...fromPermissions].sort((a, b) => a.timestamp - b.timestamp);
  const tokens = [...delegations.flatMap(({ status }) => status.limits), ...payments, ...permissions];
  const denominations: Overview["denominations"] = { [session.token.address]: session.token };
  for (const { token: address } of tokens) {
    denominations[address] ??= await getToken(client, { address }).catch(() => unknownToken(address));
  }
  // An owner who is also an agent hands on budgets that someone else pays for.
  const own = delegations.filter(({ status }) => status.owner === owner);
  return { delegations: own, permissions, payments, denominations, today: Number(timestamp / 86_400n) };
}

export function denominationOf({ denominations }: Overview, token: Address): Denomination {
  return denominations[token] ?? unknownToken(token);
}

function unknownToken(address: Address): Denomination {
  return { symbol: `units of ${address}`, decimals: 0 };
}

async function readPermissions({
  client,
  provider,
  deployment,
  metaMask,
  owner,
}: Session): Promise<WalletPermission[]> {
  if (!provider || Object.keys(await getSupportedPermissions(provider)).length === 0) return [];
  const manager = deployment.contracts.WalletDelegate.toLowerCase();
  const granted = await listPermissions(provider, { deployment, metaMask });
  const withUsage = async (permission: GrantedPermission): Promise<WalletPermission> => ({
    ...permission,
    usage: await getPermissionUsage(client, { deployment, metaMask, permission }),
  });
  const kept = granted.filter((one) => one.owner === owner && one.grant.delegationManager.toLowerCase() !== manager);
  return Promise.all(kept.map(withUsage));
}
