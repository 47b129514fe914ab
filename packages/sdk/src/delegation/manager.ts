import type { Hex, SignedAuthorization, TransactionReceipt } from "viem";
import { requireChain } from "../core/chain.js";
import type { Deployment } from "../core/deployment.js";
import { type SigningClient, transact } from "../core/transaction.js";
import type { Manager } from "./delegation.js";
import { delegationErrors } from "./errors.js";

export function managerOf({ chainId, contracts }: Deployment): Manager {
  return { chainId, address: contracts.WalletDelegate };
}

/** Sends a call to WalletDelegate and waits for it; a refusal is thrown with its reason. */
export async function sendToManager(
  client: SigningClient,
  deployment: Deployment,
  data: Hex,
  authorization?: SignedAuthorization,
): Promise<TransactionReceipt> {
  await requireChain(client, deployment);
  const authorizationList = authorization && [authorization];
  return transact(
    client,
    { to: deployment.contracts.WalletDelegate, data, authorizationList },
    delegationErrors(client),
  );
}
