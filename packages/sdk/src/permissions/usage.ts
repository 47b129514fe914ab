import { type Address, type Client, erc20Abi, getAbiItem, type Hex, hexToBigInt, parseAbi, parseAbiItem } from "viem";
import { getLogs, readContract } from "viem/actions";
import { NATIVE_TOKEN } from "../core/token.js";
import { decodeContext } from "../delegation/delegation.js";
import { type History, type HistoryParameters, openHistory } from "../delegation/history.js";
import { type KnownEnforcers, type Link, readLinks } from "../delegation/links.js";
import { METAMASK } from "../delegation/metamask.js";
import { getTimestamps, type ListedPayment } from "../delegation/spending.js";
import type { GrantedPermission } from "./granted.js";

export type GetPermissionUsageParameters = KnownEnforcers & HistoryParameters & { permission: GrantedPermission };

/** What the chain says of a permission under MetaMask's manager. */
export type PermissionUsage = {
  state: "active" | "notStarted" | "expired" | "revoked";
  /** What is left of this period's amount; zero unless it is active. It leaves out the owner's balance. */
  remaining: bigint;
  /** When the next period begins. */
  nextReset: number;
  /** Oldest first. ETH leaves no log that names its payee, so a permission in ETH lists none. */
  payments: ListedPayment[];
};

type PeriodCaveat = { delegationHash: Hex; enforcer: Address; terms: Hex; start: number; duration: number };

const metaMaskAbi = parseAbi([
  "function disabledDelegations(bytes32 delegationHash) view returns (bool)",
  "function currentNonce(address manager, address delegator) view returns (uint256)",
  "function getAvailableAmount(bytes32 delegationHash, address manager, bytes terms) view returns (uint256, bool, uint256)",
]);

const transferEvent = getAbiItem({ abi: erc20Abi, name: "Transfer" });
const useEvent = parseAbiItem(
  "event TransferredInPeriod(address indexed manager, address indexed redeemer, bytes32 indexed delegationHash, address token, uint256 cap, uint256 duration, uint256 start, uint256 spent, uint256 time)",
);

/**
 * Reads what an agent has spent under a wallet's permission. It is undefined unless MetaMask's manager and period
 * enforcer keep the count: for a permission under WalletDelegate, use `getDelegationStatus` and `listPayments`.
 */
export async function getPermissionUsage(
  client: Client,
  parameters: GetPermissionUsageParameters,
): Promise<PermissionUsage | undefined> {
  const { permission, metaMask = METAMASK } = parameters;
  const manager = metaMask.DelegationManager;
  if (permission.grant.delegationManager.toLowerCase() !== manager.toLowerCase()) return undefined;
  const { links } = readLinks(parameters, decodeContext(permission.grant.context));
  const [period] = links.flatMap((link) => periodCaveats(link, permission));
  if (period === undefined) return undefined;

  const history = await openHistory(client, parameters);
  const blockNumber = history.head.number;
  const [[available, , periodsBegun], revoked, payments] = await Promise.all([
    readContract(client, {
      address: period.enforcer,
      abi: metaMaskAbi,
      functionName: "getAvailableAmount",
      args: [period.delegationHash, manager, period.terms],
      blockNumber,
    }),
    Promise.all(links.map((link) => isRevoked(client, manager, link, blockNumber))),
    permission.token === NATIVE_TOKEN ? [] : listTransfers(client, history, { manager, period, permission }),
  ]);
  const state = revoked.includes(true) ? "revoked" : stateAt(Number(history.head.timestamp), permission);
  const nextReset = period.start + Number(periodsBegun) * period.duration;
  return { state, remaining: state === "active" ? available : 0n, nextReset, payments };
}

/** Those that keep the limit which the permission reports, and not a looser one beside it. */
function periodCaveats({ delegationHash, conditions }: Link, permission: GrantedPermission): PeriodCaveat[] {
  return conditions.flatMap(({ rule, caveat }) => {
    if (rule?.type !== "periodLimit" || caveat === undefined || rule.token !== permission.token) return [];
    const isReported = rule.amount === permission.periodAmount && rule.duration === permission.periodDuration;
    return isReported ? { delegationHash, ...caveat, ...rule } : [];
  });
}

function stateAt(now: number, { startsAt = 0, expiresAt = Infinity }: GrantedPermission): PermissionUsage["state"] {
  if (now > expiresAt) return "expired";
  return now < startsAt ? "notStarted" : "active";
}

/** MetaMask ends one delegation at its manager, and all of an account's by raising the nonce that they name. */
async function isRevoked(client: Client, manager: Address, link: Link, blockNumber: bigint): Promise<boolean> {
  const read = { abi: metaMaskAbi, blockNumber };
  for (const { rule, caveat } of link.conditions) {
    if (rule?.type !== "revocationNonce" || caveat === undefined) continue;
    const args = [manager, link.delegator] as const;
    const nonce = await readContract(client, { ...read, address: caveat.enforcer, functionName: "currentNonce", args });
    if (nonce !== hexToBigInt(caveat.terms)) return true;
  }
  const args = [link.delegationHash] as const;
  return readContract(client, { ...read, address: manager, functionName: "disabledDelegations", args });
}

/** The enforcer logs a use just before the call, so the owner's next transfer in that transaction is the payment. */
async function listTransfers(
  client: Client,
  history: History,
  { manager, period, permission }: { manager: Address; period: PeriodCaveat; permission: GrantedPermission },
): Promise<ListedPayment[]> {
  const { owner, token, delegationHash } = permission;
  const use = { manager, delegationHash: period.delegationHash };
  const logs = await history.scan(async (range) => {
    const uses = await getLogs(client, { address: period.enforcer, event: useEvent, args: use, ...range });
    if (uses.length === 0) return [];
    const transfers = { address: token, event: transferEvent, args: { from: owner }, strict: true } as const;
    return [...uses, ...(await getLogs(client, { ...transfers, ...range }))];
  });
  logs.sort((a, b) => Number(a.blockNumber - b.blockNumber) || a.logIndex - b.logIndex);
  const paid = logs.flatMap((log, at) => {
    const before = logs[at - 1];
    const followsUse = before?.eventName === useEvent.name && before.transactionHash === log.transactionHash;
    return log.eventName === transferEvent.name && followsUse ? log : [];
  });
  const timestamps = await getTimestamps(client, paid);
  return paid.map(({ args, blockNumber, transactionHash, logIndex }) => {
    const place = { timestamp: Number(timestamps.get(blockNumber)), blockNumber, transactionHash, logIndex };
    return { route: "execution", delegationHash, token, payee: args.to, amount: args.value, refunded: false, ...place };
  });
}
