import { type Client, type Hex, type TransactionReceipt, WaitForTransactionReceiptTimeoutError } from "viem";
import { getTransactionReceipt, waitForTransactionReceipt } from "viem/actions";
import { ProcuraError } from "./errors.js";

const MIN_RECHECK_MS = 500;

/** Waits until a transaction, or the same one at a higher fee, is mined. It may have reverted. */
export async function waitForReceipt(client: Client, { hash }: { hash: Hex }): Promise<TransactionReceipt> {
  // viem answers with the receipt of whatever took the nonce, so a transaction cancelled in a wallet looks successful.
  let wasCancelled = false;
  const onReplaced = ({ reason }: { reason: string }): void => {
    wasCancelled = reason !== "repriced";
  };
  const watching = new AbortController();
  let timer: ReturnType<typeof setInterval> | undefined;
  // viem looks once for each block, and a node can announce a block before it serves its receipts. On a chain that
  // mines on demand no other block follows, so the receipt is also asked for by the clock.
  const rechecked = new Promise<TransactionReceipt>((resolve) => {
    const recheck = (): Promise<void> => getTransactionReceipt(client, { hash }).then(resolve, () => {});
    timer = setInterval(recheck, Math.max(client.pollingInterval, MIN_RECHECK_MS));
  });
  try {
    const watched = waitForTransactionReceipt(client, { hash, onReplaced, signal: watching.signal });
    const receipt = await Promise.race([watched, rechecked]);
    if (!wasCancelled) return receipt;
    const message = `transaction ${hash} was cancelled or replaced before it was mined, so it did nothing; try again`;
    throw new ProcuraError("TRANSACTION_REPLACED", message, { details: { hash } });
  } catch (cause) {
    if (!(cause instanceof WaitForTransactionReceiptTimeoutError)) throw cause;
    const message = `transaction ${hash} is not mined yet, and still can be; look it up before you send another`;
    throw new ProcuraError("TRANSACTION_PENDING", message, { kind: "unavailable", details: { hash }, cause });
  } finally {
    clearInterval(timer);
    watching.abort();
  }
}
