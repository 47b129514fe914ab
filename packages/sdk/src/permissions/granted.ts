import { type Address, getAddress, type Hex, isAddressEqual } from "viem";
import { ProcuraError } from "../core/errors.js";
import { validate } from "../core/validate.js";
import { ANY_DELEGATE, decodeContext } from "../delegation/delegation.js";
import { reachesBeyond } from "../delegation/exposure.js";
import { type KnownEnforcers, readLinks, requireLinked, rulesIn } from "../delegation/links.js";
import { METAMASK } from "../delegation/metamask.js";
import { allowanceOf, decodeAllowance } from "./allowance.js";
import { type Allowance, type PermissionResponse, responseSchema } from "./wire.js";

export type TrustParameters = KnownEnforcers & {
  /** The managers whose grants are accepted. Defaults to the deployment's WalletDelegate and MetaMask's manager. */
  trustedManagers?: readonly Address[];
};

/** What a wallet granted, which may not be what it was asked for. */
export type GrantedPermission = Allowance & {
  /** The account that pays. */
  owner: Address;
  agent: Address;
  delegationHash: Hex;
  /** Whether the figures were read from the signed caveats. If not, they are the wallet's word. */
  fromCaveats: boolean;
  /** The wallet's answer. Hand it to the agent. */
  grant: PermissionResponse;
};

const INVALID = "WALLET_RESPONSE_INVALID";

/** Checks one entry of a wallet's answer. Where the context and the description beside it differ, the context counts. */
export function readGranted(answer: unknown, trust: TrustParameters): GrantedPermission {
  const response = validate(responseSchema, answer, "the wallet's answer", INVALID);
  const grant = { ...response, from: response.from ?? undefined, dependencies: response.dependencies ?? [] };
  requireTrusted(grant, trust);
  const claimed = decodeAllowance(grant, INVALID).allowance;
  const chain = decodeContext(grant.context);
  requireLinked(chain);
  const { links, owner } = readLinks(trust, chain);
  const [{ delegate, delegationHash }] = links;
  if (owner === undefined || (grant.from && !isAddressEqual(grant.from, owner))) {
    throw mismatch("its context does not draw on the account that it names", grant);
  }
  if (!isAddressEqual(delegate, grant.to) && !isAddressEqual(delegate, ANY_DELEGATE)) {
    throw mismatch(`its context is for ${delegate}, not for ${grant.to}`, grant);
  }

  const conditions = links.flatMap((link) => link.conditions);
  const rules = rulesIn(conditions);
  const isAllRead = rules.length === conditions.length;
  const signed = allowanceOf(rules);
  if (!signed && isAllRead) throw mismatch("its context has no periodic limit", grant);
  if (signed && signed.token !== claimed.token) throw mismatch(`its context is for token ${signed.token}`, grant);
  if (isAllRead && reachesBeyond(rules, claimed.token)) throw mismatch("its context also opens other assets", grant);
  // Other managers' wallets have their own ways to pin payees, which are not read back.
  const isOurs = isAddressEqual(grant.delegationManager, trust.deployment.contracts.WalletDelegate);
  const allowance = signed ? { ...signed, payees: signed.payees ?? (isOurs ? undefined : claimed.payees) } : claimed;
  return { ...allowance, owner, agent: getAddress(grant.to), delegationHash, fromCaveats: signed !== undefined, grant };
}

/** `details.grant` lets the caller ask the wallet to revoke what it should not have granted. */
export function mismatch(problem: string, grant: PermissionResponse): ProcuraError {
  return new ProcuraError("PERMISSION_MISMATCH", `the wallet's grant cannot be used: ${problem}`, {
    details: { grant },
  });
}

function requireTrusted(grant: PermissionResponse, trust: TrustParameters): void {
  const { deployment, metaMask = METAMASK } = trust;
  const { trustedManagers = [deployment.contracts.WalletDelegate, metaMask.DelegationManager] } = trust;
  if (BigInt(grant.chainId) !== BigInt(deployment.chainId)) {
    throw mismatch(`it is for chain ${BigInt(grant.chainId)}, not for ${deployment.chainId}`, grant);
  }
  if (!trustedManagers.some((manager) => isAddressEqual(manager, grant.delegationManager))) {
    const message =
      `the wallet granted the permission under ${grant.delegationManager}, which is not a trusted manager; ` +
      "revoke it in the wallet, or add that address to trustedManagers if you know its code";
    throw new ProcuraError("MANAGER_NOT_TRUSTED", message, { details: { grant } });
  }
}
