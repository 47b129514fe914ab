import { type Address, type Hex, isAddressEqual, maxUint256, numberToHex } from "viem";
import * as z from "zod/mini";
import { inputError, ProcuraError } from "../core/errors.js";
import { parseAddress, parseHex } from "../core/hex.js";
import { quote } from "../core/text.js";
import { isTime, SECONDS_PER_DAY } from "../core/time.js";
import { validate } from "../core/validate.js";
import { readAddresses, refuseMisnamed, requireList } from "../delegation/input.js";
import { decodeAllowance, isAdjusted } from "./allowance.js";
import { type GrantedPermission, mismatch, readGranted, type TrustParameters } from "./granted.js";
import { type Allowance, encodeAllowance, requestsSchema, supportSchema, type WireRequest } from "./wire.js";

/** An EIP-1193 provider, such as `window.ethereum`, or a viem client on one. */
export type Wallet = { request(request: never, options?: never): Promise<unknown> };

export type PermissionRequest = Omit<Allowance, "periodDuration" | "expiresAt"> & {
  agent: Address;
  /** The account to ask. By default the user chooses. */
  owner?: Address;
  /** In seconds. Defaults to a day. */
  periodDuration?: number;
  /** The last second in which it works. Having no expiry must be asked for by name. */
  expiresAt: number | "never";
  /** Whether the wallet may grant other figures. Defaults to true. */
  adjustable?: boolean;
  /** Shown to the user by the wallet. */
  justification?: string;
};

export type RequestPermissionsParameters = TrustParameters & { requests: readonly PermissionRequest[] };

/** The rule types that a wallet takes, and the chains, by permission type. */
export type SupportedPermissions = Record<string, { chainIds: number[]; ruleTypes: string[] }>;

const INVALID = "WALLET_RESPONSE_INVALID";
const BUDGET_NAMES = { dailyCap: "use periodAmount", perPaymentCap: "ERC-7715 has no cap per payment" };
const USER_REJECTED = 4001;
/** EIP-1193's "unsupported method", JSON-RPC's "method not found" and EIP-1474's "method not supported". */
const UNSUPPORTED = [4200, -32601, -32004];

/**
 * Asks a wallet for periodic allowances by ERC-7715, and returns what it granted, in the order asked. `adjusted` says
 * that the user or the wallet changed the figures.
 */
export async function requestPermissions(
  wallet: Wallet,
  { requests, ...trust }: RequestPermissionsParameters,
): Promise<(GrantedPermission & { adjusted: boolean })[]> {
  const encoded = requireList(requests, "requests", "PERMISSION_INVALID").map((request) =>
    encodeRequest(request, trust.deployment.chainId),
  );
  const params = validate(requestsSchema, encoded, "the list of requests", "PERMISSION_INVALID");
  const asked = params.map((request) => ({ ...request, ...decodeAllowance(request, "PERMISSION_INVALID") }));

  const answer = await ask(wallet, "wallet_requestExecutionPermissions", params);
  const answers = validate(z.array(z.unknown()).check(z.length(asked.length)), answer, "the wallet's answer", INVALID);
  return asked.map(({ to, from, allowance }, at) => {
    const granted = readGranted(answers[at], trust);
    const { agent, owner, token, grant } = granted;
    if (!isAddressEqual(agent, to)) throw mismatch(`it is for ${agent}, not for ${to}`, grant);
    if (from && !isAddressEqual(owner, from)) throw mismatch(`it is from ${owner}, not from ${from}`, grant);
    if (token !== allowance.token) throw mismatch(`it is for token ${token}, not for ${allowance.token}`, grant);
    return { ...granted, adjusted: isAdjusted(allowance, granted) };
  });
}

/** The periodic allowances that a wallet has granted to this site, on this chain and under a trusted manager. */
export async function listPermissions(wallet: Wallet, trust: TrustParameters): Promise<GrantedPermission[]> {
  const answer = await ask(wallet, "wallet_getGrantedExecutionPermissions", []);
  return validate(z.array(z.unknown()), answer, "the wallet's answer", INVALID).flatMap((entry) => {
    try {
      return [readGranted(entry, trust)];
    } catch (error) {
      // One grant that cannot be used must not hide the others.
      if (error instanceof ProcuraError) return [];
      throw error;
    }
  });
}

/** Asks a wallet to revoke the permission with this context. */
export async function revokePermission(wallet: Wallet, { context }: { context: Hex }): Promise<void> {
  await ask(wallet, "wallet_revokeExecutionPermission", [{ permissionContext: parseHex(context, "the context") }]);
}

/** What a wallet can grant. It is empty for a wallet that does not know ERC-7715. */
export async function getSupportedPermissions(wallet: Wallet): Promise<SupportedPermissions> {
  const answer = await ask(wallet, "wallet_getSupportedExecutionPermissions", []).catch((error: ProcuraError) => {
    if (error.code === "PERMISSIONS_UNSUPPORTED") return {};
    throw error;
  });
  const entries = Object.entries(validate(supportSchema, answer, "the wallet's answer", INVALID));
  return Object.fromEntries(entries.map(([type, one]) => [type, { ...one, chainIds: one.chainIds.map(Number) }]));
}

function encodeRequest(request: PermissionRequest, chainId: number): WireRequest {
  const { owner, periodAmount, periodDuration = SECONDS_PER_DAY, expiresAt, adjustable = true } = request;
  if (typeof periodAmount !== "bigint" || periodAmount <= 0n || periodAmount > maxUint256) {
    throw inputError("PERMISSION_INVALID", "periodAmount must be a bigint above zero, in the token's smallest unit");
  }
  if (expiresAt !== "never" && !isTime(expiresAt)) {
    throw inputError(
      "PERMISSION_INVALID",
      `expiresAt must be a time in whole Unix seconds (not milliseconds), or "never"`,
    );
  }
  refuseMisnamed(request, BUDGET_NAMES, "PERMISSION_INVALID");
  const allowance = {
    ...request,
    token: parseAddress(request.token, "the token"),
    periodDuration,
    expiresAt: expiresAt === "never" ? undefined : expiresAt,
    payees: readAddresses(request.payees, "payee", "PERMISSION_INVALID"),
    redeemers: readAddresses(request.redeemers, "redeemer", "PERMISSION_INVALID"),
  };
  return {
    chainId: numberToHex(chainId),
    ...(owner !== undefined && { from: parseAddress(owner, "the owner") }),
    to: parseAddress(request.agent, "the agent"),
    ...encodeAllowance(allowance, { adjustable, justification: request.justification }),
  };
}

async function ask(wallet: Wallet, method: string, params: unknown[]): Promise<unknown> {
  try {
    // A viem client would retry some failures, and so prompt the user again.
    return await wallet.request({ method, params } as never, { retryCount: 0 } as never);
  } catch (cause) {
    const { code, details, message } = Object(cause) as { code?: number; details?: unknown; message?: unknown };
    if (code === USER_REJECTED)
      throw new ProcuraError("PERMISSION_REJECTED", "the user declined in the wallet", { cause });
    if (code !== undefined && UNSUPPORTED.includes(code)) {
      const advice = "use a wallet that supports ERC-7715, or grant and revoke with a local account";
      throw new ProcuraError("PERMISSIONS_UNSUPPORTED", `the wallet does not answer ${method}; ${advice}`, { cause });
    }
    const reason = quote(String(details ?? message ?? cause), 400);
    throw new ProcuraError("WALLET_REFUSED", `the wallet refused ${method}: ${reason}`, { details: { code }, cause });
  }
}
