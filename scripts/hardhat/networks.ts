import type { NetworksUserConfig } from "hardhat/types";

export const LOCAL_CHAIN_ID = 31_337;

const LOOPBACK = "http://127.0.0.1:8545";

const PUBLIC_NETWORKS: Record<string, { chainId: number; variable: string }> = {
  sepolia: { chainId: 11_155_111, variable: "SEPOLIA_RPC_URL" },
  baseSepolia: { chainId: 84_532, variable: "BASE_SEPOLIA_RPC_URL" },
  base: { chainId: 8_453, variable: "BASE_RPC_URL" },
};

/** The environment variable that holds a public network's RPC URL. */
export function rpcVariable(network: string): string | undefined {
  return PUBLIC_NETWORKS[network]?.variable;
}

/** They have no accounts: the deployer's key is opened by the CLI, which also takes key files and Cloud KMS. */
export function remoteNetworks(env: NodeJS.ProcessEnv): NetworksUserConfig {
  const url = env.PROCURA_RPC_URL || LOOPBACK;
  const entries = Object.entries(PUBLIC_NETWORKS).map(([name, { chainId, variable }]) => [
    name,
    { chainId, url: env[variable] || url },
  ]);
  return { localhost: { url }, ...Object.fromEntries(entries) };
}
