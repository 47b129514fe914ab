// What the wallet does for each ERC-7715 method. provider.ts wraps these in EIP-1193.
import { type Address, getAddress, isAddressEqual, numberToHex, zeroAddress } from "viem";
import { getChainTime } from "../core/chain.js";
import { inputError, ProcuraError } from "../core/errors.js";
import { terminalSafe } from "../core/text.js";
import { startOfDay } from "../core/time.js";
import type { SigningClient } from "../core/transaction.js";
import { validate } from "../core/validate.js";
import {
  type Caveat,
  type Delegation,
  decodeContext,
  encodeContext,
  hashDelegation,
  ROOT_AUTHORITY,
  type UnsignedDelegation,
} from "../delegation/delegation.js";
import { type Description, describeDelegation } from "../delegation/describe.js";
import { authorizeIfNeeded, requireUsable, setupDelegation, signWithSalt } from "../delegation/grant.js";
import { type KnownEnforcers, type KnownRule, readCondition, rulesIn } from "../delegation/links.js";
import { listDelegations } from "../delegation/list.js";
import { revokeDelegations } from "../delegation/revoke.js";
import { getDelegationStatus } from "../delegation/status.js";
import { allowanceOf, decodeAllowance, isAdjusted } from "./allowance.js";
import { planCaveats } from "./plan.js";
import { createSalt, isSaltOf, wasAdjustable } from "./salt.js";
import {
  type Allowance,
  encodeAllowance,
  type PermissionResponse,
  requestsSchema,
  revocationSchema,
  type WireRequest,
} from "./wire.js";

/** A permission as it would be signed, for the owner to decide on. */
export type PermissionProposal = Allowance & {
  agent: Address;
  description: Description;
  /** Whether it is less than the dapp asked for. */
  adjusted: boolean;
  /** The dapp's own words. Show them as text, and apart from the description. */
  justification?: string;
};

export type ApprovalRequest = { action: "grant" | "revoke"; origin: string; permissions: PermissionProposal[] };

export type PermissionsProviderOptions = KnownEnforcers & {
  /** Asks the owner. Nothing is signed unless it returns `true`. */
  approve(request: ApprovalRequest): boolean | Promise<boolean>;
  /** The site that this provider serves. It can list and revoke only what was granted under the same origin. */
  origin?: string;
  /** Sends the transactions, so that the owner needs no ETH. */
  sponsor?: SigningClient;
  /** Lets a request without an expiry rule reach `approve`. */
  allowNoExpiry?: boolean;
  /** Replace EIP-7702 code that is not WalletDelegate. */
  replaceCode?: boolean;
};

export type WalletSession = PermissionsProviderOptions & { client: SigningClient; origin: string };

type Draft = { delegation: UnsignedDelegation; proposal: PermissionProposal; justification?: string };

const INVALID = "PERMISSION_INVALID";

/** Checks every request before the owner is asked, then sets each up in a transaction of its own. */
export async function grantRequested(session: WalletSession, params: unknown): Promise<PermissionResponse[]> {
  const { client, deployment, sponsor = client, replaceCode = false } = session;
  const drafts: Draft[] = [];
  for (const request of validate(requestsSchema, params, "the list of requests", INVALID)) {
    drafts.push(await draft(session, request));
  }
  await requireApproval(
    session,
    "grant",
    drafts.map(({ proposal }) => proposal),
  );

  const selfSent = isAddressEqual(sponsor.account.address, client.account.address);
  const responses: PermissionResponse[] = [];
  for (const {
    delegation: { delegate, caveats, salt },
    justification,
  } of drafts) {
    const authorization = await authorizeIfNeeded(client, { deployment, selfSent, replaceCode });
    const delegation = await signWithSalt(client, { deployment, delegate, caveats }, salt);
    await setupDelegation(sponsor, { deployment, delegation, authorization });
    responses.push(toResponse(session, delegation, justification));
  }
  return responses;
}

/** The site's grants that are neither revoked nor expired. */
export async function listGranted(session: WalletSession): Promise<PermissionResponse[]> {
  const { client, deployment } = session;
  const listed = await listDelegations(client, { deployment, owner: client.account.address });
  return listed
    .filter(
      ({ delegation, status }) => isOwnGrant(session, delegation) && !status.revoked && status.state !== "expired",
    )
    .map(({ delegation }) => toResponse(session, delegation));
}

export async function revokeGranted(session: WalletSession, params: unknown): Promise<Record<string, never>> {
  const { client, deployment, sponsor } = session;
  // The specification gives the object alone; wallets and libraries wrap it in a list.
  const request = validate(revocationSchema, Array.isArray(params) ? params[0] : params, "the revocation", INVALID);
  const [delegation, ...parents] = decodeContext(request.permissionContext);
  if (delegation === undefined || parents.length > 0 || !isOwnGrant(session, delegation)) {
    throw new ProcuraError("PERMISSION_UNKNOWN", "this wallet did not grant that context to this site");
  }
  // This also shows that it is set up: a made-up context must not cost the owner gas.
  const delegationHash = hashDelegation(delegation);
  if ((await getDelegationStatus(client, { deployment, delegationHash })).revoked) return {};
  await requireApproval(session, "revoke", [await propose(session, delegation)]);
  await revokeDelegations(client, { deployment, delegations: [delegationHash], sponsor });
  return {};
}

async function draft(session: WalletSession, request: WireRequest): Promise<Draft> {
  const { client, deployment, origin } = session;
  const { allowance, justification } = readRequest(session, request);
  await requireUsable(client, { deployment, token: allowance.token, expiresAt: allowance.expiresAt ?? "never" });
  const asked = { ...allowance, startsAt: allowance.startsAt ?? (await getChainTime(client)) };
  const adjustable = request.permission.isAdjustmentAllowed;
  const delegation = {
    delegate: getAddress(request.to),
    delegator: client.account.address,
    authority: ROOT_AUTHORITY,
    caveats: planCaveats(session, asked, adjustable),
    salt: createSalt(origin, adjustable),
  };
  const proposal = await propose(session, delegation);
  proposal.adjusted = isAdjusted(asked, proposal);
  proposal.justification = justification && terminalSafe(justification);
  return { delegation, proposal, justification };
}

function readRequest(
  { client, deployment, allowNoExpiry }: WalletSession,
  request: WireRequest,
): { allowance: Allowance; justification?: string } {
  if (BigInt(request.chainId) !== BigInt(deployment.chainId)) {
    throw inputError("CHAIN_MISMATCH", `this wallet is on chain ${deployment.chainId}, not ${BigInt(request.chainId)}`);
  }
  if (request.from && !isAddressEqual(request.from, client.account.address)) {
    throw new ProcuraError("ACCOUNT_UNKNOWN", `this wallet does not hold the account ${request.from}`);
  }
  if (request.to === zeroAddress) throw inputError(INVALID, "the permission is for the zero address");
  const { ignored, ...decoded } = decodeAllowance(request, INVALID);
  // What is not understood may be a restriction, and to drop it would be to grant more.
  if (ignored.length > 0) throw inputError("PERMISSION_UNSUPPORTED", `this wallet does not support the ${ignored[0]}`);
  if (decoded.allowance.expiresAt === undefined && allowNoExpiry !== true) {
    throw inputError("EXPIRY_REQUIRED", "this wallet grants no permission without an expiry rule");
  }
  return decoded;
}

async function propose(session: WalletSession, delegation: UnsignedDelegation): Promise<PermissionProposal> {
  const { client, deployment, metaMask } = session;
  const description = await describeDelegation(client, { deployment, metaMask, delegation });
  return { ...readAllowance(session, delegation.caveats), agent: delegation.delegate, description, adjusted: false };
}

async function requireApproval(
  { approve, origin }: WalletSession,
  action: ApprovalRequest["action"],
  permissions: PermissionProposal[],
): Promise<void> {
  if ((await approve({ action, origin, permissions })) !== true) {
    throw new ProcuraError("PERMISSION_REJECTED", "the owner declined the request");
  }
}

/** Written from the signed caveats, so that it cannot say other than what holds. */
function toResponse(session: WalletSession, delegation: Delegation, justification?: string): PermissionResponse {
  const { chainId, contracts } = session.deployment;
  const allowance = readAllowance(session, delegation.caveats);
  // `startTime` also says where periods begin, and without a period enforcer that is midnight.
  const countsDays = !rulesOf(session, delegation.caveats).some(({ type }) => type === "periodLimit");
  const { startsAt = 0 } = allowance;
  const startTime = countsDays ? startOfDay(startsAt) : startsAt;
  return {
    chainId: numberToHex(chainId),
    from: delegation.delegator,
    to: delegation.delegate,
    ...encodeAllowance(
      { ...allowance, startsAt: startTime },
      { adjustable: wasAdjustable(delegation.salt), justification },
    ),
    context: encodeContext([delegation]),
    dependencies: [],
    delegationManager: contracts.WalletDelegate,
  };
}

function rulesOf(session: WalletSession, caveats: readonly Caveat[]): KnownRule[] {
  return rulesIn(caveats.map((caveat) => readCondition(session, caveat)));
}

function readAllowance(session: WalletSession, caveats: readonly Caveat[]): Allowance {
  const allowance = allowanceOf(rulesOf(session, caveats));
  if (allowance === undefined)
    throw new ProcuraError("PERMISSION_UNKNOWN", "the delegation is not a periodic permission");
  return allowance;
}

function isOwnGrant({ client, origin }: WalletSession, { delegator, authority, salt }: Delegation): boolean {
  return isAddressEqual(delegator, client.account.address) && authority === ROOT_AUTHORITY && isSaltOf(origin, salt);
}
