import { type Deployment, getToken, parseDeployment, type Token } from "@procura/sdk";
import type { MetaMaskEnvironment } from "@procura/sdk/delegation";
import { type Address, type Chain, createPublicClient, type Hex, http, type PublicClient, type Transport } from "viem";

/** procura.json, which is served beside the page. */
export type SiteFile = {
  format: "procura-site";
  version: 1;
  rpcUrl: string;
  /** The content of deployments/<network>.json. */
  deployment: unknown;
  /** The token that budgets are granted in. */
  token: Address;
  /** Where MetaMask's contracts are, if not at their usual addresses. */
  metaMask?: MetaMaskEnvironment;
  demo?: Demo;
};

type Demo = { privateKey: Hex; agent: Address };

export type Site = Pick<SiteFile, "metaMask" | "demo"> & {
  client: PublicClient<Transport, Chain>;
  deployment: Deployment;
  token: Token;
};

const LOCAL_CHAIN_ID = 31_337;

export async function loadSite(): Promise<Site> {
  const response = await fetch("procura.json", { cache: "no-cache" });
  const file: Partial<SiteFile> | null = await response.json().catch(() => null);
  if (file?.format !== "procura-site" || file.version !== 1 || !file.rpcUrl || !file.token) {
    throw new Error("procura.json is missing, or is not a version 1 site file with an rpcUrl and a token.");
  }
  const deployment = parseDeployment(file.deployment);
  const { chainId } = deployment;
  const isLocal = chainId === LOCAL_CHAIN_ID;
  const chain: Chain = {
    id: chainId,
    name: isLocal ? "the local chain" : `chain ${chainId}`,
    nativeCurrency: { name: "Ether", symbol: "ETH", decimals: 18 },
    rpcUrls: { default: { http: [file.rpcUrl] } },
  };
  const client = createPublicClient({ chain, transport: http(), pollingInterval: isLocal ? 200 : 2_000, cacheTime: 0 });
  const actual = await client.getChainId();
  if (actual !== chainId) throw new Error(`The node is on chain ${actual}, but the deployment is on ${chainId}.`);
  // A key that is served to every visitor must never meet real funds.
  const demo = isLocal ? file.demo : undefined;
  const token = await getToken(client, { address: file.token });
  return { client, deployment, token, metaMask: file.metaMask, demo };
}
