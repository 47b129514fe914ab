import { type Address, getAddress, type Hex, hexToBigInt, isAddressEqual, size, slice } from "viem";
import { inputError } from "../core/errors.js";
import { NATIVE_TOKEN } from "../core/token.js";
import type { Rule } from "./caveats.js";
import type { Caveat } from "./delegation.js";

/** Where MetaMask's Delegation Framework is. Its kit's `SmartAccountsEnvironment` has these members. */
export type MetaMaskEnvironment = { DelegationManager: Address; caveatEnforcers: Readonly<Record<string, Address>> };

/** Version 1.3.0, which has the same addresses on every chain that MetaMask has deployed it to. */
export const METAMASK = {
  DelegationManager: "0xdb9B1e94B5b69Df7e401DDbedE43491141047dB3",
  caveatEnforcers: {
    AllowedCalldataEnforcer: "0xc2b0d624c1c4319760C96503BA27C347F3260f55",
    AllowedMethodsEnforcer: "0x2c21fD0Cb9DC8445CB3fb0DC5E7Bb0Aca01842B5",
    AllowedTargetsEnforcer: "0x7F20f61b1f09b08D970938F6fa563634d65c4EeB",
    ERC20PeriodTransferEnforcer: "0x474e3Ae7E169e940607cC624Da8A15Eb120139aB",
    ERC20TransferAmountEnforcer: "0xf100b0819427117EcF76Ed94B358B1A5b5C6D2Fc",
    ExactCalldataEnforcer: "0x99F2e9bF15ce5eC84685604836F71aB835DBBdED",
    LimitedCallsEnforcer: "0x04658B29F6b82ed55274221a06Fc97D318E25416",
    NativeTokenPeriodTransferEnforcer: "0x9BC0FAf4Aca5AE429F4c06aEEaC517520CB16BD9",
    NonceEnforcer: "0xDE4f2FAC4B3D87A1d9953Ca5FC09FCa7F366254f",
    RedeemerEnforcer: "0xE144b0b2618071B4E56f746313528a669c7E65c5",
    TimestampEnforcer: "0x1046bb45C8d673d4ea75321280DB34899413c069",
    ValueLteEnforcer: "0x92Bf12322527cAA612fd31a0e810472BBB106A8F",
  },
} as const satisfies MetaMaskEnvironment;

export type MetaMaskEnforcer = keyof typeof METAMASK.caveatEnforcers;

/** What a caveat of one of MetaMask's enforcers means. Its two token limits allow nothing but `transfer`. */
export type MetaMaskRule =
  | Extract<Rule, { type: "timeWindow" | "allowedTargets" }>
  | { type: "periodLimit"; token: Address; amount: bigint; duration: number; start: number }
  | { type: "totalLimit"; token: Address; amount: bigint }
  | { type: "valueLimit"; amount: bigint }
  | { type: "callLimit"; count: bigint }
  | { type: "redeemers"; addresses: readonly Address[] }
  | { type: "selectors"; selectors: readonly Hex[] }
  | { type: "exactCalldata"; data: Hex }
  | { type: "pinnedCalldata"; offset: bigint; data: Hex }
  | { type: "revocationNonce" };

// The terms are packed. Each reader throws on a length that its enforcer refuses.
const READERS: Readonly<Record<MetaMaskEnforcer, (terms: Hex) => MetaMaskRule>> = {
  AllowedCalldataEnforcer: (terms) => ({
    type: "pinnedCalldata",
    offset: hexToBigInt(slice(terms, 0, 32)),
    data: slice(terms, 32),
  }),
  AllowedMethodsEnforcer: (terms) => ({ type: "selectors", selectors: entries(terms, 4) }),
  AllowedTargetsEnforcer: (terms) => ({ type: "allowedTargets", targets: addresses(terms) }),
  ERC20PeriodTransferEnforcer: (terms) => periodLimit(tokenOf(terms), slice(terms, 20)),
  ERC20TransferAmountEnforcer: (terms) => ({
    type: "totalLimit",
    token: tokenOf(terms),
    amount: word(slice(terms, 20)),
  }),
  ExactCalldataEnforcer: (data) => ({ type: "exactCalldata", data }),
  LimitedCallsEnforcer: (terms) => ({ type: "callLimit", count: word(terms) }),
  NativeTokenPeriodTransferEnforcer: (terms) => periodLimit(NATIVE_TOKEN, terms),
  NonceEnforcer: () => ({ type: "revocationNonce" }),
  RedeemerEnforcer: (terms) => ({ type: "redeemers", addresses: addresses(terms) }),
  TimestampEnforcer: (terms) => {
    // Both bounds are exclusive, and zero means that there is none.
    const [after, before] = [Number(word(terms) >> 128n), Number(BigInt.asUintN(128, word(terms)))];
    return {
      type: "timeWindow",
      notBefore: after && after + 1,
      notAfter: before ? before - 1 : Number.MAX_SAFE_INTEGER,
    };
  },
  ValueLteEnforcer: (terms) => ({ type: "valueLimit", amount: word(terms) }),
};

export function metaMaskCaveat(environment: MetaMaskEnvironment, name: MetaMaskEnforcer, terms: Hex): Caveat {
  return { enforcer: metaMaskEnforcer(environment, name), terms, args: "0x" };
}

export function metaMaskEnforcer({ caveatEnforcers }: MetaMaskEnvironment, name: MetaMaskEnforcer): Address {
  const address = caveatEnforcers[name];
  if (address === undefined) throw inputError("INPUT_INVALID", `metaMask.caveatEnforcers has no ${name}`);
  return address;
}

/** Undefined for any other enforcer, and for terms that cannot be read. */
export function decodeMetaMaskCaveat(
  { caveatEnforcers }: MetaMaskEnvironment,
  { enforcer, terms }: Omit<Caveat, "args">,
): MetaMaskRule | undefined {
  const found = Object.entries(READERS).find(([name]) => {
    const address = caveatEnforcers[name];
    return address !== undefined && isAddressEqual(address, enforcer);
  });
  try {
    return found?.[1](terms);
  } catch {
    return undefined;
  }
}

function entries(terms: Hex, width: number, count = Math.ceil(size(terms) / width)): Hex[] {
  if (count === 0 || size(terms) !== count * width) throw new RangeError("the terms have the wrong length");
  return Array.from({ length: count }, (_, at) => slice(terms, at * width, (at + 1) * width));
}

function addresses(terms: Hex): Address[] {
  return entries(terms, 20).map((entry) => getAddress(entry));
}

function word(terms: Hex): bigint {
  return hexToBigInt(entries(terms, 32, 1)[0] as Hex);
}

function tokenOf(terms: Hex): Address {
  const token = getAddress(slice(terms, 0, 20));
  if (token === NATIVE_TOKEN) throw new RangeError("to this enforcer, address zero is not ETH");
  return token;
}

function periodLimit(token: Address, terms: Hex): MetaMaskRule {
  const [amount = 0n, duration, start] = entries(terms, 32, 3).map(word);
  return { type: "periodLimit", token, amount, duration: Number(duration), start: Number(start) };
}
