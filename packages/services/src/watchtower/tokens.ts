import type { Token } from "@procura/sdk";
import {
  formatAmount,
  getToken,
  inputError,
  NATIVE_TOKEN,
  parseAddress,
  parseAmount,
  quote,
} from "@procura/sdk/internal";
import type { Address, Client } from "viem";
import type { WatchConfig } from "./config.js";

/** The tokens that the operator named. No other token is ever called, since it could be made to stall the watchtower. */
export type Tokens = {
  addresses: Address[];
  /** The amounts of `largePayment`, in the smallest units. */
  thresholds: ReadonlyMap<Address, bigint>;
  format(token: Address, amount: bigint): string;
};

export async function loadTokens(client: Client, config: WatchConfig, usdc: Address | undefined): Promise<Tokens> {
  const known = new Map<Address, Token>();
  const load = async (name: string): Promise<Token> => {
    const token = await getToken(client, { address: addressOf(name, usdc) });
    known.set(token.address, token);
    return token;
  };
  for (const name of ["ETH", ...(usdc ? ["USDC"] : []), ...config.tokens]) await load(name);

  const thresholds = new Map<Address, bigint>();
  for (const [name, amount] of Object.entries(config.rules.largePayment?.over ?? {})) {
    const token = await load(name);
    if (thresholds.has(token.address)) {
      throw inputError("WATCH_CONFIG_INVALID", `largePayment names the token ${token.address} twice`);
    }
    thresholds.set(token.address, parseAmount(amount, token));
  }
  const format: Tokens["format"] = (token, amount) =>
    formatAmount(amount, known.get(token) ?? { symbol: `units of ${token}`, decimals: 0 });
  return { addresses: [...known.keys()], thresholds, format };
}

function addressOf(name: string, usdc: Address | undefined): Address {
  const word = name.trim().toUpperCase();
  if (word === "ETH") return NATIVE_TOKEN;
  if (word !== "USDC") return parseAddress(name, `the token ${quote(name)}, unless it is USDC or ETH,`);
  if (usdc === undefined) throw inputError("TOKEN_UNKNOWN", "no USDC is known on this chain; give its address instead");
  return usdc;
}
