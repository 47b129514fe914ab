import { type Address, type Client, erc20Abi, getAddress, zeroAddress } from "viem";
import { readContract } from "viem/actions";
import type { Denomination } from "./amount.js";
import { inputError } from "./errors.js";
import { isOutage } from "./outage.js";
import { terminalSafe } from "./text.js";

export type Token = Denomination & { address: Address };

/** Stands for ETH wherever a token's address is asked for. */
export const NATIVE_TOKEN: Address = zeroAddress;

/** Circle's USDC by chain id, with its EIP-712 name. It has 6 decimals and version 2 on each. */
export const USDC: Readonly<Record<number, { address: Address; name: string }>> = {
  8453: { address: "0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02913", name: "USD Coin" },
  84532: { address: "0x036CbD53842c5426634e7929541eC2318f3dCF7e", name: "USDC" },
  11155111: { address: "0x1c7D4B196Cb0C7B01d743Fbc6116a902379C7238", name: "USDC" },
};

const MAX_SYMBOL_LENGTH = 16;

/** Reads a token's symbol and decimals. The symbol is the token's own claim, cut short and made safe to print. */
export async function getToken(client: Client, { address }: { address: Address }): Promise<Token> {
  if (address === NATIVE_TOKEN) return { address, symbol: "ETH", decimals: 18 };
  try {
    const [symbol, decimals] = await Promise.all([
      readContract(client, { address, abi: erc20Abi, functionName: "symbol" }),
      readContract(client, { address, abi: erc20Abi, functionName: "decimals" }),
    ]);
    return { address: getAddress(address), symbol: terminalSafe(symbol.slice(0, MAX_SYMBOL_LENGTH)), decimals };
  } catch (error) {
    if (isOutage(error)) throw error;
    throw inputError("TOKEN_UNREADABLE", `${address} does not answer symbol() and decimals() on this chain`, error);
  }
}

/** For text: a token that cannot be read is counted in its smallest unit. */
export function getDenomination(client: Client, address: Address): Promise<Denomination> {
  return getToken(client, { address }).catch(() => ({ symbol: `units of ${address}`, decimals: 0 }));
}
