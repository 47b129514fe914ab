import {
  type Address,
  encodeFunctionData,
  type Hex,
  hashTypedData,
  isAddressEqual,
  type TransactionReceipt,
} from "viem";
import { signTypedData } from "viem/actions";
import type { Deployment } from "../core/deployment.js";
import { inputError } from "../core/errors.js";
import { parseHex } from "../core/hex.js";
import { isSignedBy } from "../core/signature.js";
import type { SigningClient } from "../core/transaction.js";
import { walletDelegateAbi } from "../generated/abis/WalletDelegate.js";
import { type Delegation, delegationTypedData, hashDelegation, managerDomain } from "./delegation.js";
import { requireList } from "./input.js";
import { managerOf, sendToManager } from "./manager.js";

export type RevokeParameters = {
  deployment: Deployment;
  /** A set-up delegation is given by its hash; one that was never set up must be given whole. */
  delegations: readonly (Hex | Delegation)[];
};

/** A revocation that anyone can send, at any time. Whoever holds it can end these delegations and nothing else. */
export type SignedRevocation = {
  revoker: Address;
  delegationHashes: readonly Hex[];
  delegations: readonly Delegation[];
  signature: Hex;
};

export const revocationTypes = { Revocation: [{ name: "delegationHashes", type: "bytes32[]" }] } as const;

/**
 * Ends delegations for good, and all below them. The client is the delegator, a delegator further up, or the delegate,
 * who thereby renounces. With a `sponsor`, the client only signs and needs no ETH.
 */
export async function revokeDelegations(
  client: SigningClient,
  { sponsor, ...parameters }: RevokeParameters & { sponsor?: SigningClient },
): Promise<TransactionReceipt> {
  const { deployment } = parameters;
  if (sponsor !== undefined && !isAddressEqual(sponsor.account.address, client.account.address)) {
    return sendRevocation(sponsor, { deployment, revocation: await signRevocation(client, parameters) });
  }
  const { delegationHashes, delegations } = await split(client, parameters);
  const args = [delegationHashes, delegations] as const;
  return sendToManager(
    client,
    deployment,
    encodeFunctionData({ abi: walletDelegateAbi, functionName: "revokeDelegations", args }),
  );
}

export async function signRevocation(client: SigningClient, parameters: RevokeParameters): Promise<SignedRevocation> {
  const { delegationHashes, delegations } = await split(client, parameters);
  const signature = await signTypedData(client, {
    domain: managerDomain(managerOf(parameters.deployment)),
    types: revocationTypes,
    primaryType: "Revocation",
    message: { delegationHashes: [...delegationHashes, ...delegations.map(hashDelegation)] },
  });
  return { revoker: client.account.address, delegationHashes, delegations, signature };
}

export function sendRevocation(
  client: SigningClient,
  { deployment, revocation }: { deployment: Deployment; revocation: SignedRevocation },
): Promise<TransactionReceipt> {
  const args = [revocation.delegationHashes, revocation.delegations, revocation.revoker, revocation.signature] as const;
  return sendToManager(
    client,
    deployment,
    encodeFunctionData({ abi: walletDelegateAbi, functionName: "revokeBySignature", args }),
  );
}

async function split(
  client: SigningClient,
  { deployment, delegations: all }: RevokeParameters,
): Promise<Pick<SignedRevocation, "delegationHashes" | "delegations">> {
  if (requireList(all, "delegations", "INPUT_INVALID").length === 0) {
    throw inputError("NOTHING_TO_REVOKE", "name at least one delegation to revoke");
  }
  if (all.some((one) => typeof one !== "string" && !Array.isArray(one?.caveats))) {
    throw inputError("INPUT_INVALID", "each of delegations must be a delegationHash or a whole delegation");
  }
  const whole = all.filter((one) => typeof one !== "string");
  for (const delegation of whole) await requireThisManager(client, deployment, delegation);
  return {
    delegationHashes: all
      .filter((one) => typeof one === "string")
      .map((one) => parseHex(one, "a delegation's hash", 32)),
    // The hash does not cover the signature, so it need not be published.
    delegations: whole.map((one) => ({ ...one, signature: "0x" })),
  };
}

/** A delegation has the same hash under every manager, so revoking another's here would succeed and end nothing. */
async function requireThisManager(
  client: SigningClient,
  deployment: Deployment,
  delegation: Delegation,
): Promise<void> {
  const { delegator, signature = "0x" } = delegation;
  const digest = hashTypedData(delegationTypedData(managerOf(deployment), delegation));
  if (signature === "0x" || (await isSignedBy(client, delegator, digest, signature))) return;
  const message =
    `delegation ${hashDelegation(delegation)} is not signed for WalletDelegate on this chain; revoke it at the ` +
    'manager that it was signed for, or give it with the signature "0x" to revoke it here all the same';
  throw inputError("INVALID_SIGNATURE", message);
}
