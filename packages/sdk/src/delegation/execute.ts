import { type Address, encodeFunctionData, type Hex, type TransactionReceipt } from "viem";
import { getCode } from "viem/actions";
import type { Deployment } from "../core/deployment.js";
import { inputError } from "../core/errors.js";
import { type SigningClient, transact } from "../core/transaction.js";
import { walletDelegateAbi } from "../generated/abis/WalletDelegate.js";
import { type Delegation, encodeContext } from "./delegation.js";
import { delegationErrors } from "./errors.js";
import { type Call, encodeRedemption } from "./execution.js";
import { sendToManager } from "./manager.js";

export type ExecuteDelegatedParameters = Call & { deployment: Deployment; delegationHash: Hex };

export type RedeemDelegationParameters = {
  /** Any ERC-7710 manager: `deployment.contracts.WalletDelegate`, or the one that a wallet's grant names. */
  manager: Address;
  /** A permission context, or a chain of signed delegations with the leaf first. */
  context: Hex | readonly Delegation[];
  /** Several calls are one execution: all happen or none. */
  calls: readonly Call[];
};

/** Makes the owner's account call `to`, under a set-up delegation. The client is its delegate and pays the gas. */
export function executeDelegated(
  client: SigningClient,
  { deployment, delegationHash, to, data = "0x", value = 0n }: ExecuteDelegatedParameters,
): Promise<TransactionReceipt> {
  const args = [delegationHash, to, data, value] as const;
  return sendToManager(
    client,
    deployment,
    encodeFunctionData({ abi: walletDelegateAbi, functionName: "executeDelegated", args }),
  );
}

/** Makes the owner's account perform `calls`, under delegations that need not be set up. */
export async function redeemDelegation(
  client: SigningClient,
  { manager, context, calls }: RedeemDelegationParameters,
): Promise<TransactionReceipt> {
  const data = encodeRedemption(typeof context === "string" ? context : encodeContext(context), calls);
  // A call to an address without code succeeds and does nothing.
  if (!(await getCode(client, { address: manager }))) {
    throw inputError("NOT_DEPLOYED", `there is no delegation manager at ${manager} on this chain`);
  }
  return transact(client, { to: manager, data }, delegationErrors(client));
}
