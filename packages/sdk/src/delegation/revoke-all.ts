import { encodeFunctionData, type Hex } from "viem";
import { estimateGas, getBlock } from "viem/actions";
import { minBigInt } from "../core/amount.js";
import type { Deployment } from "../core/deployment.js";
import type { SigningClient } from "../core/transaction.js";
import { walletDelegateAbi } from "../generated/abis/WalletDelegate.js";
import type { HistoryParameters } from "./history.js";
import { listDelegations } from "./list.js";
import { revokeDelegations } from "./revoke.js";

export type RevokeAllParameters = Omit<HistoryParameters, "fromBlock"> & { sponsor?: SigningClient };

export type RevokedDelegations = { delegationHashes: Hex[]; transactionHashes: Hex[] };

/** EIP-7825. */
const TRANSACTION_GAS_CAP = 2n ** 24n;
const MAX_BATCH = 256;

/**
 * Revokes every set-up delegation that the client's account granted and that could still work, in as few transactions
 * as the gas cap allows. If one of them fails, calling again takes up the rest.
 */
export async function revokeAllDelegations(
  client: SigningClient,
  { deployment, sponsor, onProgress }: RevokeAllParameters,
): Promise<RevokedDelegations> {
  const listed = await listDelegations(client, { deployment, owner: client.account.address, onProgress });
  // A detached delegation comes back with the account's code, so it is revoked too.
  const live = listed.filter(({ status }) => status.state !== "revoked" && status.state !== "expired");
  const delegationHashes = live.map(({ delegationHash }) => delegationHash);
  return {
    delegationHashes,
    transactionHashes: await revokeInBatches(client, { deployment, sponsor }, delegationHashes),
  };
}

/** Revokes set-up delegations in as few transactions as fit, and returns those. */
export async function revokeInBatches(
  client: SigningClient,
  { deployment, sponsor }: Pick<RevokeAllParameters, "deployment" | "sponsor">,
  delegationHashes: readonly Hex[],
): Promise<Hex[]> {
  // The quarter to spare covers a sponsor's signature check and a wallet's own margin.
  const gasBudget = (minBigInt([TRANSACTION_GAS_CAP, (await getBlock(client)).gasLimit]) * 3n) / 4n;
  const transactionHashes: Hex[] = [];
  for (let done = 0; done < delegationHashes.length; ) {
    const delegations = await fit(client, deployment, delegationHashes.slice(done, done + MAX_BATCH), gasBudget);
    transactionHashes.push((await revokeDelegations(client, { deployment, delegations, sponsor })).transactionHash);
    done += delegations.length;
  }
  return transactionHashes;
}

/** The first of `hashes` that fit. The cost of one grows with its caveats, so it is estimated and not counted. */
async function fit(client: SigningClient, deployment: Deployment, hashes: Hex[], gasBudget: bigint): Promise<Hex[]> {
  if (hashes.length === 1) return hashes;
  const data = encodeFunctionData({ abi: walletDelegateAbi, functionName: "revokeDelegations", args: [hashes, []] });
  const request = { account: client.account.address, to: deployment.contracts.WalletDelegate, data, prepare: false };
  // A node refuses to estimate above its own cap. Any other failure shows when the last hash is sent alone.
  const gas = await estimateGas(client, request).catch(() => undefined);
  if (gas !== undefined && gas <= gasBudget) return hashes;
  return fit(client, deployment, hashes.slice(0, Math.ceil(hashes.length / 2)), gasBudget);
}
