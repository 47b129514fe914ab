import type { Address, Hex } from "viem";
import { answerOf } from "../chain/node.js";
import { keccak } from "../chain/words.js";
import type { Signed } from "../journal/transactions.js";
import type { Service } from "../service.js";
import type { Fees } from "./fees.js";

export type Unsigned = Fees & { nonce: number; to: Address; data: Hex; gas: bigint };

const NODE_HAS_IT = /already (known|imported)|known transaction|nonce too low/i;
/** Objections that time, higher fees or more ETH will lift. */
const WILL_PASS = /insufficient funds|underpriced|base ?fee|pool is full|nonce too high|rate limit|too many/i;

export async function sign({ account, deployment }: Service, unsigned: Unsigned, attempt: number): Promise<Signed> {
  const raw = await account.signTransaction({ ...unsigned, type: "eip1559", chainId: deployment.chainId });
  return { relayer: account.address, nonce: unsigned.nonce, attempt, hash: keccak(raw), raw };
}

/**
 * Hands a journalled transaction to the node. A failure is only logged: the follower sends it again. It is `rejected`
 * if nothing says that the node will take it later.
 */
export async function broadcast(
  { node, logger, metrics }: Service,
  { hash, raw }: Pick<Signed, "hash" | "raw">,
): Promise<"taken" | "deferred" | "rejected"> {
  try {
    await node.request("eth_sendRawTransaction", raw);
    return "taken";
  } catch (err) {
    if (NODE_HAS_IT.test(answerOf(err)?.message ?? "")) return "taken";
    metrics.transactions.inc({ event: "broadcast_failed" });
    const reason = (err as Error).message;
    logger.warn({ transaction: hash, reason }, "the node did not take a transaction");
    return WILL_PASS.test(reason) ? "deferred" : "rejected";
  }
}
