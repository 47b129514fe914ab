import type { Client } from "viem";
import { getBlock, getChainId } from "viem/actions";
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

/** The time of the next block. The wall clock may be wrong, and an idle chain's last block may be hours old. */
export async function getChainTime(client: Client): Promise<number> {
  const block = await getBlock(client, { blockTag: "pending" }).catch(() => getBlock(client));
  return Number(block.timestamp);
}
