import { type Address, type Client, type Hex, zeroAddress } from "viem";
import { getBlockNumber, readContract } from "viem/actions";
import { requireChain } from "../core/chain.js";
import type { Deployment } from "../core/deployment.js";
import { ProcuraError } from "../core/errors.js";
import { parseHex } from "../core/hex.js";
import { escrowVaultAbi } from "../generated/abis/EscrowVault.js";
import { intentReceiptHubAbi } from "../generated/abis/IntentReceiptHub.js";

/** Times are Unix seconds. */
export type Escrow = {
  paymentId: Hex;
  state: "held" | "challenged" | "released" | "refunded";
  owner: Address;
  seller: Address;
  arbiter?: Address;
  token: Address;
  amount: bigint;
  delegationHash: Hex;
  /** The last second in which the seller's receipt counts. */
  deadline: number;
  challengeWindow: number;
  receiptPostedAt?: number;
  challengedAt?: number;
  /** While it is open: from when it can be finalized, and how it ends if nobody acts. */
  due?: { at: number; outcome: "released" | "refunded" };
};

/** In the order of IEscrowVault's enum. */
const STATES = [undefined, "held", "challenged", "released", "refunded"] as const;

/** An escrow, open or closed, read from one block. */
export async function getEscrow(
  client: Client,
  { deployment, ...parameters }: { deployment: Deployment; paymentId: Hex },
): Promise<Escrow> {
  const paymentId = parseHex(parameters.paymentId, "paymentId", 32);
  await requireChain(client, deployment);
  const at = { args: [paymentId], blockNumber: await getBlockNumber(client, { cacheTime: 0 }) } as const;
  const vault = { ...at, address: deployment.contracts.EscrowVault, abi: escrowVaultAbi };
  const hub = { ...at, address: deployment.contracts.IntentReceiptHub, abi: intentReceiptHubAbi };
  const [stored, [, postedAt]] = await Promise.all([
    readContract(client, { ...vault, functionName: "getEscrow" }),
    readContract(client, { ...hub, functionName: "receipts" }),
  ]);
  const state = STATES[stored.state];
  if (state === undefined) {
    throw new ProcuraError("UNKNOWN_ESCROW", `payment ${paymentId} has no escrow`, { details: { paymentId } });
  }
  const isOpen = state === "held" || state === "challenged";
  const due = isOpen ? await readContract(client, { ...vault, functionName: "getDefault" }) : undefined;
  return {
    ...stored,
    paymentId,
    state,
    arbiter: stored.arbiter === zeroAddress ? undefined : stored.arbiter,
    deadline: Number(stored.deadline),
    receiptPostedAt: Number(postedAt) || undefined,
    challengedAt: Number(stored.challengedAt) || undefined,
    due: due && { at: Number(due[0]), outcome: STATES[due[1]] === "released" ? "released" : "refunded" },
  };
}
