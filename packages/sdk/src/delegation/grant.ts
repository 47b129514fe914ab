import {
  type Address,
  bytesToBigInt,
  encodeFunctionData,
  type Hex,
  isAddressEqual,
  type SignedAuthorization,
  zeroAddress,
} from "viem";
import { getBlock, getCode, signTypedData } from "viem/actions";
import type { Deployment } from "../core/deployment.js";
import { inputError, ProcuraError } from "../core/errors.js";
import { parseAddress, parseHex } from "../core/hex.js";
import { formatTime } from "../core/time.js";
import { NATIVE_TOKEN } from "../core/token.js";
import type { SigningClient } from "../core/transaction.js";
import { walletDelegateAbi } from "../generated/abis/WalletDelegate.js";
import { authorizationIgnored, authorizeCode, pointsTo } from "./account-code.js";
import { type Budget, budgetRules } from "./budget.js";
import { encodeCaveat } from "./caveats.js";
import { type Caveat, type Delegation, delegationTypedData, hashDelegation, ROOT_AUTHORITY } from "./delegation.js";
import { managerOf, requireDeployment, sendToManager } from "./manager.js";

export type SignDelegationParameters = {
  deployment: Deployment;
  delegate: Address;
  /** Used as given. A delegation with none can do anything that its delegator can, and needs `unrestricted`. */
  caveats: readonly Caveat[];
  unrestricted?: boolean;
  /** The hash of the delegation that this one passes on. */
  parent?: Hex;
};

export type SignBudgetParameters = Budget & {
  deployment: Deployment;
  agent: Address;
  /** The hash of the signer's own budget, to hand on a part of it. */
  parent?: Hex;
  /** Replace EIP-7702 code that is not WalletDelegate. */
  replaceCode?: boolean;
};

/** All that is needed to set a delegation up. It holds no secret: whoever has it can only set it up. */
export type SignedGrant = { delegation: Delegation; authorization?: SignedAuthorization };

export type Grant = { delegationHash: Hex; delegation: Delegation; transactionHash: Hex };

/**
 * Gives an agent a budget from the client's account, in one transaction that also carries the EIP-7702 authorization
 * if the account needs one. With a `sponsor`, that client sends it and the owner needs no ETH.
 */
export async function grantBudget(
  client: SigningClient,
  { sponsor = client, ...parameters }: SignBudgetParameters & { sponsor?: SigningClient },
): Promise<Grant> {
  const selfSent = isAddressEqual(sponsor.account.address, client.account.address);
  const signed = await signGrant(client, parameters, selfSent);
  return setupDelegation(sponsor, { deployment: parameters.deployment, ...signed });
}

/** The signing half of `grantBudget`, for a sponsor elsewhere to pass to `setupDelegation`. */
export function signBudget(client: SigningClient, parameters: SignBudgetParameters): Promise<SignedGrant> {
  return signGrant(client, parameters, false);
}

/** Signs a delegation with any caveats and a random salt. Nothing is sent. */
export function signDelegation(client: SigningClient, parameters: SignDelegationParameters): Promise<Delegation> {
  return signWithSalt(client, parameters, randomSalt());
}

/** 128 random bits. */
export function randomSalt(): bigint {
  return bytesToBigInt(crypto.getRandomValues(new Uint8Array(16)));
}

export async function signWithSalt(
  client: SigningClient,
  parameters: SignDelegationParameters,
  salt: bigint,
): Promise<Delegation> {
  const { deployment, caveats, unrestricted } = parameters;
  const parent = parseHex(parameters.parent ?? ROOT_AUTHORITY, "the parent's hash", 32);
  const delegate = parseAddress(parameters.delegate, "the delegate");
  if (delegate === zeroAddress) throw inputError("ADDRESS_INVALID", "the delegate is the zero address");
  if (caveats.length === 0 && unrestricted !== true) {
    const message = "a delegation without caveats hands over everything; pass unrestricted if that is meant";
    throw inputError("UNRESTRICTED_DELEGATION", message);
  }
  const unsigned = { delegate, delegator: client.account.address, authority: parent, caveats, salt };
  const signature = await signTypedData(client, delegationTypedData(managerOf(deployment), unsigned));
  return { ...unsigned, signature };
}

/** Stores a signed delegation, so that it can be used by hash and by tickets. Anyone can send it. */
export async function setupDelegation(
  client: SigningClient,
  { deployment, delegation, authorization }: SignedGrant & { deployment: Deployment },
): Promise<Grant> {
  const data = encodeFunctionData({
    abi: walletDelegateAbi,
    functionName: "setupDelegation",
    args: [{ ...delegation, signature: "0x" }, delegation.signature],
  });
  try {
    const { transactionHash } = await sendToManager(client, deployment, data, authorization);
    return { delegationHash: hashDelegation(delegation), delegation, transactionHash };
  } catch (error) {
    // A chain skips a stale authorization in silence. The set-up then reverts, because the code is missing.
    const mayBeStale =
      error instanceof ProcuraError && /^(ACCOUNT_NOT_DELEGATED|TRANSACTION_REVERTED)$/.test(error.code);
    if (authorization && mayBeStale && !(await pointsTo(client, delegation.delegator, authorization.address))) {
      throw authorizationIgnored(delegation.delegator, error);
    }
    throw error;
  }
}

/** The authorization that points the client's account to WalletDelegate, unless it points there already. */
export async function authorizeIfNeeded(
  client: SigningClient,
  { deployment, ...options }: { deployment: Deployment; selfSent: boolean; replaceCode: boolean },
): Promise<SignedAuthorization | undefined> {
  const { address: ours, chainId } = managerOf(deployment);
  if (await pointsTo(client, client.account.address, ours)) return undefined;
  return authorizeCode(client, { chainId, implementation: ours, ours, ...options });
}

async function signGrant(
  client: SigningClient,
  parameters: SignBudgetParameters,
  selfSent: boolean,
): Promise<SignedGrant> {
  const { deployment, agent, replaceCode = false } = parameters;
  const parent = parseHex(parameters.parent ?? ROOT_AUTHORITY, "the parent's hash", 32);
  const caveats = budgetRules(parameters).map((rule) => encodeCaveat(deployment, rule));
  await requireUsable(client, parameters);

  const isRoot = parent === ROOT_AUTHORITY;
  const authorization = isRoot ? await authorizeIfNeeded(client, { deployment, selfSent, replaceCode }) : undefined;
  return { delegation: await signDelegation(client, { deployment, delegate: agent, caveats, parent }), authorization };
}

export async function requireUsable(
  client: SigningClient,
  { deployment, token, expiresAt }: Pick<SignBudgetParameters, "deployment" | "token" | "expiresAt">,
): Promise<void> {
  await requireDeployment(client, deployment);
  const address = parseAddress(token, "the token");
  const [block, tokenCode] = await Promise.all([getBlock(client), getCode(client, { address })]);
  if (address !== NATIVE_TOKEN && !tokenCode) throw inputError("BUDGET_INVALID", `there is no token at ${token}`);
  if (expiresAt !== "never" && expiresAt <= block.timestamp) {
    throw inputError("BUDGET_INVALID", `expiresAt is ${formatTime(expiresAt)}, which has passed`);
  }
}
