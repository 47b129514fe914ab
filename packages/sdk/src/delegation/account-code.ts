import { type Address, type Client, getAddress, isAddressEqual, type SignedAuthorization } from "viem";
import { getCode, signAuthorization } from "viem/actions";
import { inputError, ProcuraError } from "../core/errors.js";
import type { SigningClient } from "../core/transaction.js";

/** The contract that an account points to by EIP-7702, if any. */
export async function getAccountCode(
  client: Client,
  { address, blockNumber }: { address: Address; blockNumber?: bigint },
): Promise<Address | undefined> {
  const code = await getCode(client, { address, blockNumber });
  return code?.startsWith("0xef0100") ? getAddress(`0x${code.slice(8)}`) : undefined;
}

export async function pointsTo(client: Client, address: Address, implementation: Address): Promise<boolean> {
  const current = await getAccountCode(client, { address });
  return current !== undefined && isAddressEqual(current, implementation);
}

export type AuthorizeParameters = {
  chainId: number;
  implementation: Address;
  /** Whether the account sends the transaction itself, which uses up a nonce before the authorization is read. */
  selfSent: boolean;
  /** Whether to replace code that is not ours. */
  replaceCode: boolean;
  /** The code that may be replaced without asking. */
  ours: Address;
};

/** Signs the EIP-7702 authorization that points the client's account to `implementation`, for this chain only. */
export async function authorizeCode(
  client: SigningClient,
  parameters: AuthorizeParameters,
): Promise<SignedAuthorization> {
  const { chainId, implementation, selfSent, replaceCode, ours } = parameters;
  const { account } = client;
  if (account.type !== "local" || account.signAuthorization === undefined) {
    throw inputError(
      "AUTHORIZATION_UNSUPPORTED",
      "this wallet does not let a page sign an EIP-7702 authorization; ask it for an ERC-7715 permission with " +
        "requestPermissions, or use a local account",
    );
  }
  const current = await getAccountCode(client, { address: account.address });
  if (current !== undefined && !isAddressEqual(current, ours) && replaceCode !== true) {
    throw new ProcuraError(
      "ACCOUNT_HAS_OTHER_CODE",
      `account ${account.address} already points to ${current}; pass replaceCode to replace it, which stops whatever ` +
        "relies on that code",
      { details: { current } },
    );
  }
  return signAuthorization(client, {
    contractAddress: implementation,
    chainId,
    executor: selfSent ? "self" : undefined,
  });
}

export function authorizationIgnored(account: Address, cause?: unknown): ProcuraError {
  const message =
    `the chain ignored the EIP-7702 authorization of ${account}, most likely because the account has sent a ` +
    "transaction since it was signed; sign it again";
  return new ProcuraError("AUTHORIZATION_IGNORED", message, { cause });
}
