// ERC-7715's messages, with the permission and rule types that MetaMask defines.
import { type Address, type Hex, numberToHex } from "viem";
import * as z from "zod/mini";
import { YEAR_5000 } from "../core/time.js";
import { NATIVE_TOKEN } from "../core/token.js";

/** An ERC-7715 response. It is plain JSON, and what an agent needs in order to pay. */
export type PermissionResponse = {
  chainId: Hex;
  from?: Address;
  to: Address;
  permission: { type: string; isAdjustmentAllowed: boolean; data: Record<string, unknown> };
  rules?: { type: string; data: Record<string, unknown> }[] | null;
  context: Hex;
  /** Accounts that must be deployed before the context can be redeemed. */
  dependencies: { factory: Address; factoryData: Hex }[];
  delegationManager: Address;
};

/** So much of a token in each period. Amounts are in its smallest unit and times in Unix seconds. */
export type Allowance = {
  /** An ERC-20, or `NATIVE_TOKEN` for ETH. */
  token: Address;
  periodAmount: bigint;
  /** In seconds. */
  periodDuration: number;
  /** The first second in which it works. */
  startsAt?: number;
  /** The last second in which it works; undefined if it never expires. */
  expiresAt?: number;
  /** Undefined if anyone may be paid. */
  payees?: readonly Address[];
  /** Undefined unless only these may send the redemption. */
  redeemers?: readonly Address[];
};

export const ERC20_PERIODIC = "erc20-token-periodic";
export const NATIVE_PERIODIC = "native-token-periodic";

export const MAX_REQUESTS = 16;
const MAX_ADDRESSES = 255;
const MAX_JUSTIFICATION_LENGTH = 1_000;
const MAX_CONTEXT_BYTES = 65_536;

const matching = (pattern: RegExp, message: string): z.ZodMiniType<Hex> =>
  z.custom<Hex>((value) => typeof value === "string" && pattern.test(value), message);

const address = matching(/^0x[0-9a-fA-F]{40}$/, "expected an address");
const quantity = matching(/^0x[0-9a-fA-F]{1,64}$/, "expected a hex number");
const bytes = matching(
  new RegExp(`^0x(?:[0-9a-fA-F]{2}){0,${MAX_CONTEXT_BYTES}}$`),
  "expected hex bytes, at most 64 KiB",
);
const seconds = z.int().check(z.minimum(0), z.lt(YEAR_5000, "expected Unix seconds, not milliseconds"));
const addressList = z.array(address).check(z.minLength(1), z.maxLength(MAX_ADDRESSES));
const anyData = z.record(z.string(), z.unknown());

const period = {
  periodAmount: quantity,
  periodDuration: seconds.check(z.minimum(1)),
  startTime: z.nullish(seconds),
  justification: z.nullish(z.string().check(z.maxLength(MAX_JUSTIFICATION_LENGTH))),
};

const parties = { chainId: quantity, from: z.nullish(address), to: address };
const permission = { type: z.string(), isAdjustmentAllowed: z.boolean(), data: anyData };
const rule = { type: z.string(), data: anyData };

/** Strict, because a member that is not understood, such as an earlier draft's `expiry`, may be a restriction. */
const requestSchema = z.strictObject({
  ...parties,
  permission: z.strictObject(permission),
  rules: z.nullish(z.array(z.strictObject(rule)).check(z.maxLength(MAX_REQUESTS))),
});

export const requestsSchema = z.array(requestSchema).check(z.minLength(1), z.maxLength(MAX_REQUESTS));

export const responseSchema = z.object({
  ...parties,
  permission: z.object(permission),
  rules: z.nullish(z.array(z.object(rule)).check(z.maxLength(MAX_REQUESTS))),
  context: bytes,
  dependencies: z.optional(z.array(z.object({ factory: address, factoryData: bytes }))),
  delegationManager: address,
});

export const revocationSchema = z.object({ permissionContext: bytes });

export const supportSchema = z.record(
  z.string(),
  z.object({ chainIds: z.array(quantity), ruleTypes: z.array(z.string()) }),
);

export const dataSchemas = {
  [ERC20_PERIODIC]: z.object({ ...period, tokenAddress: address }),
  [NATIVE_PERIODIC]: z.object(period),
  expiry: z.object({ timestamp: seconds.check(z.minimum(1)) }),
  addresses: z.object({ addresses: addressList }),
};

export type WireRequest = z.output<typeof requestSchema>;

/** The `permission` and `rules` of an allowance. An expiry names the first second in which it no longer works. */
export function encodeAllowance(
  { token, periodAmount, periodDuration, startsAt, expiresAt, payees, redeemers }: Allowance,
  { adjustable, justification }: { adjustable: boolean; justification?: string },
): Pick<PermissionResponse, "permission" | "rules"> {
  const data = {
    ...(token !== NATIVE_TOKEN && { tokenAddress: token }),
    periodAmount: numberToHex(periodAmount),
    periodDuration,
    ...(startsAt !== undefined && { startTime: startsAt }),
    ...(justification !== undefined && { justification }),
  };
  const type = token === NATIVE_TOKEN ? NATIVE_PERIODIC : ERC20_PERIODIC;
  return {
    permission: { type, isAdjustmentAllowed: adjustable, data },
    rules: [
      ...(expiresAt === undefined ? [] : [{ type: "expiry", data: { timestamp: expiresAt + 1 } }]),
      ...(redeemers === undefined ? [] : [{ type: "redeemer", data: { addresses: redeemers } }]),
      ...(payees === undefined ? [] : [{ type: "payee", data: { addresses: payees } }]),
    ],
  };
}
