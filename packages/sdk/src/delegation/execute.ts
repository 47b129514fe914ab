import { type Address, encodeFunctionData, type Hex, type TransactionReceipt } from "viem";
import type { Deployment } from "../core/deployment.js";
import { parseHex } from "../core/hex.js";
import { type SigningClient, transact } from "../core/transaction.js";
import { walletDelegateAbi } from "../generated/abis/WalletDelegate.js";
import { type Delegation, encodeContext } from "./delegation.js";
import { delegationErrors } from "./errors.js";
import { type Call, encodeRedemption, readCall } from "./execution.js";
import { requireManager, sendToManager } from "./manager.js";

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
export async function executeDelegated(
  client: SigningClient,
  { deployment, delegationHash, ...call }: ExecuteDelegatedParameters,
): Promise<TransactionReceipt> {
  return sendToManager(client, deployment, encodeExecuteDelegated(delegationHash, call));
}

/** Makes the owner's account perform `calls`, under delegations that need not be set up. */
export async function redeemDelegation(
  client: SigningClient,
  { manager, context, calls }: RedeemDelegationParameters,
): Promise<TransactionReceipt> {
  const encoded = typeof context === "string" ? parseHex(context, "the context") : encodeContext(context);
  const data = encodeRedemption(encoded, calls);
  await requireManager(client, manager);
  return transact(client, { to: manager, data }, delegationErrors(client));
}

export function encodeExecuteDelegated(delegationHash: Hex, call: Call): Hex {
  const { to, data, value } = readCall(call);
  const args = [parseHex(delegationHash, "the delegation's hash", 32), to, data, value] as const;
  return encodeFunctionData({ abi: walletDelegateAbi, functionName: "executeDelegated", args });
}
