import type { Address, Client, Hex, SignedAuthorization, TransactionReceipt } from "viem";
import { getCode } from "viem/actions";
import { requireChain } from "../core/chain.js";
import type { Deployment } from "../core/deployment.js";
import { inputError } from "../core/errors.js";
import { type SigningClient, transact } from "../core/transaction.js";
import type { Manager } from "./delegation.js";
import { delegationErrors } from "./errors.js";

export function managerOf({ chainId, contracts }: Deployment): Manager {
  return { chainId, address: contracts.WalletDelegate };
}

/** A call to an address without code succeeds and does nothing, so a revocation would seem to have worked. */
export async function requireManager(client: Client, address: Address): Promise<void> {
  if (!(await getCode(client, { address }))) {
    throw inputError("NOT_DEPLOYED", `there is no delegation manager at ${address} on this chain`);
  }
}

/** Checks that the client is on the deployment's chain, and that WalletDelegate is there. */
export async function requireDeployment(client: Client, deployment: Deployment): Promise<void> {
  await requireChain(client, deployment);
  await requireManager(client, deployment.contracts.WalletDelegate);
}

/** Sends a call to WalletDelegate and waits for it; a refusal is thrown with its reason. */
export async function sendToManager(
  client: SigningClient,
  deployment: Deployment,
  data: Hex,
  authorization?: SignedAuthorization,
): Promise<TransactionReceipt> {
  await requireDeployment(client, deployment);
  const authorizationList = authorization && [authorization];
  return transact(
    client,
    { to: deployment.contracts.WalletDelegate, data, authorizationList },
    delegationErrors(client),
  );
}
