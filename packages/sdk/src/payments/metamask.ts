import { type Address, concat, encodePacked, type Hex, pad, toHex, zeroHash } from "viem";
import type { Caveat } from "../delegation/delegation.js";
import type { Order } from "./funding.js";

type EnforcerName = `${"ValueLte" | "ERC20TransferAmount" | "AllowedCalldata" | "Timestamp" | "Redeemer"}Enforcer`;

/** Where MetaMask's Delegation Framework is. Its kit's `SmartAccountsEnvironment` has these members. */
export type MetaMaskEnvironment = { DelegationManager: Address; caveatEnforcers: Record<EnforcerName, Address> };

/** Version 1.3.0, which has the same addresses on every chain that MetaMask has deployed it to. */
export const METAMASK: MetaMaskEnvironment = {
  DelegationManager: "0xdb9B1e94B5b69Df7e401DDbedE43491141047dB3",
  caveatEnforcers: {
    ValueLteEnforcer: "0x92Bf12322527cAA612fd31a0e810472BBB106A8F",
    ERC20TransferAmountEnforcer: "0xf100b0819427117EcF76Ed94B358B1A5b5C6D2Fc",
    AllowedCalldataEnforcer: "0xc2b0d624c1c4319760C96503BA27C347F3260f55",
    TimestampEnforcer: "0x1046bb45C8d673d4ea75321280DB34899413c069",
    RedeemerEnforcer: "0xE144b0b2618071B4E56f746313528a669c7E65c5",
  },
};

const SELECTOR_SIZE = 4n;

/** Caveats that allow one transfer: its arguments are pinned, and the total may not exceed its amount. */
export function metaMaskCaveats(
  { caveatEnforcers }: MetaMaskEnvironment,
  { token, payee, amount, facilitatorAddresses = [] }: Order,
  deadline: number,
): Caveat[] {
  const caveat = (name: EnforcerName, terms: Hex): Caveat => ({ enforcer: caveatEnforcers[name], terms, args: "0x" });
  const word = (value: bigint): Hex => toHex(value, { size: 32 });
  return [
    caveat("ValueLteEnforcer", zeroHash),
    caveat("ERC20TransferAmountEnforcer", concat([token, word(amount)])),
    caveat("AllowedCalldataEnforcer", concat([word(SELECTOR_SIZE), pad(payee), word(amount)])),
    // This enforcer's bounds are exclusive.
    caveat("TimestampEnforcer", encodePacked(["uint128", "uint128"], [0n, BigInt(deadline + 1)])),
    ...(facilitatorAddresses.length > 0 ? [caveat("RedeemerEnforcer", concat(facilitatorAddresses))] : []),
  ];
}
