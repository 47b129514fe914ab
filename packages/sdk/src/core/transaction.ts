import {
  type Account,
  type Address,
  BaseError,
  type Chain,
  type Client,
  type Hex,
  type SignedAuthorization,
  type TransactionReceipt,
  type Transport,
} from "viem";
import { call, sendTransaction } from "viem/actions";
import { findRevertData } from "./contract-error.js";
import { ProcuraError } from "./errors.js";
import { waitForReceipt } from "./receipt.js";

/** A viem client that has an account to sign with. */
export type SigningClient = Client<Transport, Chain | undefined, Account>;

export type Transaction = { to: Address; data?: Hex; value?: bigint; authorizationList?: SignedAuthorization[] };

/** Turns a contract's revert data into the error to throw. */
export type RevertDecoder = (data: Hex) => ProcuraError | Promise<ProcuraError>;

/** Runs `action`, and rethrows a revert as the error that `decode` makes of it. */
export async function withDecodedRevert<T>(decode: RevertDecoder, action: () => Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    const data = findRevertData(error);
    if (data === undefined) throw error;
    throw Object.assign(await decode(data), { cause: error });
  }
}

/** Simulates a transaction, so that a refusal costs no gas and has a reason; then sends it and waits for success. */
export async function transact(
  client: SigningClient,
  transaction: Transaction,
  decode: RevertDecoder,
): Promise<TransactionReceipt> {
  const hash = await withDecodedRevert(decode, async () => {
    // Multicall batching would change msg.sender.
    await call(client, { ...transaction, account: client.account.address, batch: false });
    return sendTransaction(client, { ...transaction, chain: client.chain ?? null });
  }).catch((error) => Promise.reject(nameLackOfGas(client.account.address, error)));
  const receipt = await waitForReceipt(client, { hash });
  if (receipt.status !== "success") {
    const message = `transaction ${hash} reverted, because the chain changed after it was simulated; try again`;
    throw new ProcuraError("TRANSACTION_REVERTED", message, { details: { hash } });
  }
  return receipt;
}

function nameLackOfGas(sender: Address, error: unknown): unknown {
  // The second is how geth refuses to estimate for an empty account.
  const isShort = error instanceof BaseError && /insufficient funds|exceeds allowance \(0\)/i.test(error.details);
  const message = `${sender} has too little ETH for the transaction; send it some, or let a sponsor send it`;
  return isShort ? new ProcuraError("NO_GAS", message, { details: { sender }, cause: error }) : error;
}
