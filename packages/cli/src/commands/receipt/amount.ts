import { formatAmount, formatDecimal, getDenomination, quote } from "@procura/sdk/internal";
import { type Address, isAddressEqual } from "viem";
import type { Connection } from "../../options/index.js";
import { findUsdc } from "../../options/token.js";

/** An amount in a token that the other party chose. Anyone can name a token USDC, so any other comes with its address. */
export async function describeAmount({ client, record }: Connection, token: Address, amount: bigint): Promise<string> {
  const denomination = await getDenomination(client, token);
  const usdc = await findUsdc(record);
  if (usdc !== undefined && isAddressEqual(usdc, token)) return formatAmount(amount, denomination);
  const { symbol, decimals } = denomination;
  // That is how a token without a symbol is named.
  if (symbol.includes(token)) return formatAmount(amount, denomination);
  return `${formatDecimal(amount, decimals)} of ${token} (calls itself ${quote(symbol)})`;
}
