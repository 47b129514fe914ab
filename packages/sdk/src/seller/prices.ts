import type { AssetAmount, Price } from "@x402/core/types";
import { numberToDecimalString } from "@x402/core/utils";
import { parseAmount } from "../core/amount.js";
import { inputError } from "../core/errors.js";
import { parseAddress } from "../core/hex.js";
import { type Token, USDC } from "../core/token.js";
import { uint } from "../payments/fields.js";

/** `name` and `version` are the token's EIP-712 domain. Without them, EIP-3009 is not offered. */
export type SellerToken = Token & { name?: string; version?: string };

export function resolveToken(chainId: number, token?: SellerToken): SellerToken {
  const usdc = USDC[chainId];
  const known = usdc && { ...usdc, symbol: "USDC", decimals: 6, version: "2" };
  if (token === undefined) {
    if (known === undefined) throw inputError("TOKEN_REQUIRED", `no USDC is known on chain ${chainId}; pass token`);
    return known;
  }
  const address = parseAddress(token.address, "the token");
  const resolved = { ...(address === known?.address && known), ...token, address };
  // Without decimals, a price of "1" would be one smallest unit.
  if (typeof resolved.symbol !== "string" || !Number.isInteger(resolved.decimals) || resolved.decimals < 0) {
    throw inputError("INPUT_INVALID", "token needs its symbol, and its decimals as a number; getToken reads both");
  }
  return resolved;
}

/** Reads a price exactly. x402's own parser drops the digits that the token lacks. */
export function parsePrice(price: Price, token: SellerToken): AssetAmount {
  const { address, name, version } = token;
  const { asset, amount, extra }: AssetAmount =
    typeof price === "object" && price !== null
      ? price
      : {
          asset: address,
          amount: String(parseAmount(typeof price === "number" ? numberToDecimalString(price) : price, token)),
        };
  if (uint(amount, "price.amount") === 0n) {
    throw inputError("AMOUNT_INVALID", "a price must be above zero; leave a free route out of the paid ones");
  }
  const checked = parseAddress(asset, "price.asset");
  const hasDomain = checked === address && name !== undefined && version !== undefined;
  return { asset: checked, amount, extra: { ...(hasDomain && { name, version }), ...extra } };
}
