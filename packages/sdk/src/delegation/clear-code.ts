import { type Hex, isAddressEqual, zeroAddress } from "viem";
import { requireChain } from "../core/chain.js";
import type { Deployment } from "../core/deployment.js";
import { type SigningClient, transact } from "../core/transaction.js";
import { authorizationIgnored, authorizeCode, getAccountCode } from "./account-code.js";
import { delegationErrors } from "./errors.js";
import { managerOf } from "./manager.js";

export type ClearAccountCodeParameters = {
  deployment: Deployment;
  /** Sends the transaction, so that the owner needs no ETH. */
  sponsor?: SigningClient;
  /** Also clear code that is not WalletDelegate. */
  replaceCode?: boolean;
};

/**
 * Makes the client's account a plain key again, which halts all its delegations, set up or not. It ends none: whatever
 * was not revoked works again once the code is back, as after the next grant. Nothing is sent if there is no code.
 */
export async function clearAccountCode(
  client: SigningClient,
  { deployment, sponsor = client, replaceCode = false }: ClearAccountCodeParameters,
): Promise<{ transactionHash?: Hex }> {
  await Promise.all([requireChain(client, deployment), requireChain(sponsor, deployment)]);
  const { address } = client.account;
  if ((await getAccountCode(client, { address })) === undefined) return {};

  const { address: ours, chainId } = managerOf(deployment);
  const selfSent = isAddressEqual(sponsor.account.address, address);
  const signed = await authorizeCode(client, { chainId, implementation: zeroAddress, ours, selfSent, replaceCode });
  // The call itself must do nothing, whether or not the authorization holds.
  const transaction = { to: zeroAddress, authorizationList: [signed] };
  const { transactionHash, blockNumber } = await transact(sponsor, transaction, delegationErrors(client));
  if ((await getAccountCode(sponsor, { address, blockNumber })) !== undefined) throw authorizationIgnored(address);
  return { transactionHash };
}
