import type { Client } from "viem";
import { getChainId } from "viem/actions";
import type { Deployment } from "./deployment.js";
import { inputError } from "./errors.js";

/** The contracts have the same addresses on every chain, so a client on the wrong one would go unnoticed. */
export async function requireChain(client: Client, deployment: Deployment): Promise<void> {
  const chainId = client.chain?.id ?? (await getChainId(client));
  if (chainId !== deployment.chainId) {
    throw inputError(
      "CHAIN_MISMATCH",
      `the client is on chain ${chainId}, but the deployment is on ${deployment.chainId}`,
    );
  }
}
