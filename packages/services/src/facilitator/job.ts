import type { Address, Hex } from "viem";

/** In lower case. A log matches if it begins with these topics and, where `data` is given, has that data. */
export type LogPattern = { address: Address; topics: Hex[]; data?: Hex };

export type PaymentKind = "ticket" | "escrow" | "authorization" | "context";

/** A call for a relayer to make, and the logs that will show it was done. The journal stores it as JSON. */
export type Job = {
  kind: PaymentKind | "escrow-step";
  to: Address;
  data: Hex;
  /** The log that names this job and no other. A job that has one can be done only once, so it is safe to resend. */
  event?: LogPattern;
  /** The log that names a chain of delegations, if its manager has one. Such a job may be done more than once. */
  redemption?: LogPattern;
  transfer?: LogPattern;
  /** Whether code of the payer's choice judges it: an enforcer that is called, or an ERC-1271 signer. */
  opaque?: boolean;
  /** Whether the payee's code judges it too: the signer of its receipt is a contract. */
  callsPayee?: boolean;
  /** A step to take once this job is done. */
  next?: { id: Hex; job: Job };
};

/** A daily cap that the manager counts, in the payment's token. */
export type Limit = { delegationHash: Hex; dailyCap: bigint };

/** A payment whose payer is known, and whose signature is good or will be checked by the trial. */
export type Payment = {
  payer: Address;
  /** The last second in which it can settle. A chain of delegations has none that we can read. */
  deadline?: bigint;
  limits: Limit[];
  /** The only relayer that can send it. */
  redeemer?: Address;
  job: Job;
};

/** What a request says. Nothing of it has been checked against the chain. */
export type Claim = {
  id: Hex;
  /** Tells apart two payments with one id. It covers the signature, so only the payment's holder can present it. */
  fingerprint: string;
  token: Address;
  payee: Address;
  amount: bigint;
  /** Of x402's payment-identifier extension. */
  identifier?: string;
  hasReceipt: boolean;
  resolve(): Promise<Payment>;
};
