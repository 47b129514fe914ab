import type { Address, Hex } from "viem";
import { answerOf } from "../chain/node.js";
import { keccak } from "../chain/words.js";
import type { Signed } from "../journal/transactions.js";
import type { Service } from "../service.js";
import type { Fees } from "./fees.js";

export type Unsigned = Fees & { nonce: number; to: Address; data: Hex; gas: bigint };

const NODE_HAS_IT = /already (known|imported)|known transaction|nonce too low/i;

export async function sign({ account, deployment }: Service, unsigned: Unsigned, attempt: number): Promise<Signed> {
  const raw = await account.signTransaction({ ...unsigned, type: "eip1559", chainId: deployment.chainId });
  return { relayer: account.address, nonce: unsigned.nonce, attempt, hash: keccak(raw), raw };
}

/** Hands a journalled transaction to the node. A failure is only logged: the follower sends it again. */
export async function broadcast(
  { node, logger, metrics }: Service,
  { hash, raw }: Pick<Signed, "hash" | "raw">,
): Promise<void> {
  try {
    await node.request("eth_sendRawTransaction", raw);
  } catch (err) {
    if (NODE_HAS_IT.test(answerOf(err)?.message ?? "")) return;
    metrics.transactions.inc({ event: "broadcast_failed" });
    logger.warn({ transaction: hash, reason: (err as Error).message }, "the node did not take a transaction");
  }
}
