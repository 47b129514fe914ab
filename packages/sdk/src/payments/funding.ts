import { type Address, type Client, erc20Abi, type Hex } from "viem";
import { call, readContract } from "viem/actions";
import { formatAmount } from "../core/amount.js";
import { ProcuraError } from "../core/errors.js";
import type { Token } from "../core/token.js";
import { withDecodedRevert } from "../core/transaction.js";
import { delegationErrors } from "../delegation/errors.js";
import type { DelegatedPayload, Offer } from "./wire.js";

/** An offer that the buyer has accepted. */
export type Order = Offer & { resource: Hex; lifetime: number };

/** A payment that is signed, and has not left this process. */
export type SignedPayment = {
  paymentId: Hex;
  payload: DelegatedPayload;
  /** The last second in which it can settle, by the chain's clock. */
  deadline: number;
  /** Throws the reason why the chain would refuse it now. */
  simulate(): Promise<void>;
  hasSettled(blockNumber: bigint): Promise<boolean>;
};

/** What an agent pays from: a set-up budget, or an ERC-7715 grant. */
export type Funding = {
  manager: Address;
  owner: Address;
  token: Token;
  perPaymentCap?: bigint;
  canEscrow: boolean;
  sign(order: Order): Promise<SignedPayment>;
};

/** Dry-runs the call that settles a payment of `amount`. */
export async function simulateSettlement(
  client: Client,
  { owner, token, amount }: Pick<Funding, "owner" | "token"> & { amount: bigint },
  settlement: { to: Address; data: Hex; account?: Address; blockTag?: "pending" },
): Promise<void> {
  try {
    // Multicall batching would change msg.sender.
    await withDecodedRevert(delegationErrors(client), () => call(client, { ...settlement, batch: false }));
  } catch (cause) {
    if (!(cause instanceof ProcuraError) || cause.code !== "CALL_REVERTED") throw cause;
    // Each token words this refusal in its own way, and none gives the numbers.
    const balance = await readContract(client, {
      address: token.address,
      abi: erc20Abi,
      functionName: "balanceOf",
      args: [owner],
    });
    if (balance >= amount) throw cause;
    const message = `${owner} holds ${formatAmount(balance, token)}, and the price is ${formatAmount(amount, token)}`;
    throw new ProcuraError("INSUFFICIENT_FUNDS", message, { details: { owner, balance, amount }, cause });
  }
}

export function requireDelegate(actual: Address, expected: Address): void {
  if (actual.toLowerCase() === expected.toLowerCase()) return;
  const message = `the delegation was granted to ${expected}, not to ${actual}`;
  throw new ProcuraError("NOT_DELEGATE", message, { details: { actual, expected } });
}
