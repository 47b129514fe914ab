import { type Client, zeroAddress } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { estimateGas, getChainId } from "viem/actions";
import { isOutage } from "./outage.js";

/** A plain transfer and one authorization. */
const TYPE_4_GAS = 21_000n + 25_000n;

/**
 * Has the node price an authorization by a throwaway key; nothing is sent. A node from before EIP-7702 refuses it, or
 * ignores the field and prices a plain transfer.
 */
export async function supportsEip7702(client: Client): Promise<boolean> {
  const key = privateKeyToAccount(generatePrivateKey());
  const chainId = await getChainId(client);
  const authorization = await key.signAuthorization({ address: zeroAddress, chainId, nonce: 0 });
  const request = { account: zeroAddress, to: zeroAddress, authorizationList: [authorization], prepare: false };
  try {
    return (await estimateGas(client, request)) >= TYPE_4_GAS;
  } catch (error) {
    if (isOutage(error)) throw error;
    return false;
  }
}
