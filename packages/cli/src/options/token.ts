import type { Token } from "@procura/sdk";
import { inputError } from "@procura/sdk/internal/light";
import { Option } from "commander";
import type { Address } from "viem";
import { type Connection, describeChain } from "./deployment.js";
import { parseAddress } from "./values.js";

export type TokenOptions = { token?: string };

export function tokenOption(): Option {
  return new Option("--token <token>", "USDC, ETH or a token's address (default: USDC)");
}

export async function loadToken({ client, record }: Connection, { token = "USDC" }: TokenOptions): Promise<Token> {
  const { getToken, NATIVE_TOKEN } = await import("@procura/sdk/internal");
  const name = token.trim().toUpperCase();
  if (name === "ETH") return getToken(client, { address: NATIVE_TOKEN });
  if (name !== "USDC") return getToken(client, { address: parseAddress(token, "--token, unless it is USDC or ETH,") });
  const address = await findUsdc(record);
  if (address !== undefined) return getToken(client, { address });
  throw inputError(
    "TOKEN_UNKNOWN",
    `no USDC is known on ${describeChain(record.chainId)}; give an address with --token`,
  );
}

/** A devnet's own USDC, or else Circle's on that chain. */
export async function findUsdc(record: Connection["record"]): Promise<Address | undefined> {
  const { USDC } = await import("@procura/sdk/internal");
  return record.usdc ?? USDC[record.chainId]?.address;
}
