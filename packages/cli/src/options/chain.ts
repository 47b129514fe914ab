import { inputError } from "@procura/sdk/internal/light";
import { Option } from "commander";
import type { Account, Chain, PublicClient, Transport, WalletClient } from "viem";
import type { Context } from "../context.js";

export type RpcOptions = { rpc?: string };

const LOCAL_NODE = "http://127.0.0.1:8545";

export function rpcOption(): Option {
  return new Option("--rpc <url>", `the chain's JSON-RPC URL (default: PROCURA_RPC_URL, or ${LOCAL_NODE})`);
}

export function rpcUrl(context: Context, options: RpcOptions): string {
  const url = (options.rpc ?? (context.io.env.PROCURA_RPC_URL || LOCAL_NODE)).trim();
  if (/^https?:\/\//i.test(url) && URL.canParse(url)) return url;
  // The URL is not repeated: it often holds a provider's key.
  const source = options.rpc === undefined ? "PROCURA_RPC_URL" : "--rpc";
  throw inputError("RPC_URL_INVALID", `${source} must be a URL that starts with http:// or https://`);
}

/** A client of the node. Its chain is made from the node's own id, so no other URL is ever contacted. */
export async function connect(context: Context, options: RpcOptions): Promise<PublicClient<Transport, Chain>> {
  const url = rpcUrl(context, options);
  const { createPublicClient, http } = await import("viem");
  const id = await createPublicClient({ transport: http(url) }).getChainId();
  const nativeCurrency = { name: "Ether", symbol: "ETH", decimals: 18 };
  const chain: Chain = { id, name: `chain ${id}`, nativeCurrency, rpcUrls: { default: { http: [url] } } };
  return createPublicClient({ chain, transport: http(url), pollingInterval: 500, ccipRead: false });
}

/** A client that signs with `account`, on the same node. */
export async function withAccount(
  { chain, pollingInterval }: PublicClient<Transport, Chain>,
  account: Account,
): Promise<WalletClient<Transport, Chain, Account>> {
  const { createWalletClient, http } = await import("viem");
  return createWalletClient({ account, chain, transport: http(), pollingInterval, ccipRead: false });
}
