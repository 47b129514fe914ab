import { type Address, type Client, encodeFunctionData, type Hex, type TransactionReceipt } from "viem";
import { readContract } from "viem/actions";
import { decodeRevert, revertToError } from "../core/contract-error.js";
import { ProcuraError } from "../core/errors.js";
import { type SigningClient, transact } from "../core/transaction.js";
import { sessionNoncesAbi as abi } from "../generated/abis/SessionNonces.js";

/** `agent` is empty for the Polygon profile. */
export type MinimumNonceParameters = { sessionNonces: Address; agent: string };

/** The lowest nonce that the wallet still honours for the agent; zero until it publishes one. */
export async function getMinimumNonce(
  client: Client,
  { sessionNonces, coldAddress, agent }: MinimumNonceParameters & { coldAddress: Address },
): Promise<bigint> {
  const args = [coldAddress, agent] as const;
  try {
    return await readContract(client, { address: sessionNonces, abi, functionName: "minimumNonce", args });
  } catch (cause) {
    const message = `the minimum nonce cannot be read from ${sessionNonces}; check the address and the RPC endpoint`;
    throw new ProcuraError("CHAIN_UNAVAILABLE", message, { kind: "unavailable", cause });
  }
}

/** Revokes on chain every delegation to `agent` below `nonce`. The client's account is the cold wallet. */
export async function publishMinimumNonce(
  client: SigningClient,
  { sessionNonces, agent, nonce }: MinimumNonceParameters & { nonce: bigint },
): Promise<TransactionReceipt> {
  // A transaction to an address without code would succeed and revoke nothing.
  await getMinimumNonce(client, { sessionNonces, agent, coldAddress: client.account.address });
  const data = encodeFunctionData({ abi, functionName: "raiseMinimumNonce", args: [agent, nonce] });
  return transact(client, { to: sessionNonces, data }, explainRevert);
}

function explainRevert(data: Hex): ProcuraError {
  return revertToError(
    decodeRevert(abi, data) ?? { name: "Error", args: { data } },
    ({ args }) => `the minimum nonce is ${args.current} already; publish a higher one to revoke more`,
  );
}
