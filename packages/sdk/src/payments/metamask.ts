import { concat, encodePacked, type Hex, pad, toHex, zeroHash } from "viem";
import type { Caveat } from "../delegation/delegation.js";
import { type MetaMaskEnforcer, type MetaMaskEnvironment, metaMaskCaveat } from "../delegation/metamask.js";
import type { Order } from "./funding.js";

const SELECTOR_SIZE = 4n;

/** Caveats that allow one transfer: its arguments are pinned, and the total may not exceed its amount. */
export function metaMaskCaveats(
  environment: MetaMaskEnvironment,
  { token, payee, amount, facilitatorAddresses = [] }: Order,
  deadline: number,
): Caveat[] {
  const caveat = (name: MetaMaskEnforcer, terms: Hex): Caveat => metaMaskCaveat(environment, name, terms);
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
