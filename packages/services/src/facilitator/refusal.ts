import { ProcuraError } from "@procura/sdk/internal/light";

/** x402's name for a refusal, where it has one. Any other is known by its own code, in lower case. */
const X402_REASONS: Readonly<Record<string, string>> = {
  PAYMENT_MALFORMED: "invalid_payload",
  MALFORMED_CONTEXT: "invalid_payload",
  INVALID_TICKET: "invalid_payload",
  TOKEN_MISMATCH: "invalid_payload",
  ESCROW_MISMATCH: "invalid_payload",
  DAILY_CAP_EXCEEDED: "insufficient_funds",
  PER_TX_CAP_EXCEEDED: "insufficient_funds",
  INVALID_SIGNATURE: "invalid_exact_evm_payload_signature",
  PAYEE_MISMATCH: "invalid_exact_evm_payload_recipient_mismatch",
  AMOUNT_MISMATCH: "invalid_exact_evm_payload_authorization_value_mismatch",
  PAYMENT_NOT_YET_VALID: "invalid_exact_evm_payload_authorization_valid_after",
  PAYMENT_EXPIRED: "invalid_exact_evm_payload_authorization_valid_before",
  TICKET_EXPIRED: "invalid_exact_evm_payload_authorization_valid_before",
  TICKET_ALREADY_SETTLED: "invalid_exact_evm_nonce_already_used",
  NONCE_ALREADY_USED: "invalid_exact_evm_nonce_already_used",
  CALL_REVERTED: "invalid_transaction_state",
  TRANSFER_MISSING: "invalid_transaction_state",
  TRANSACTION_FAILED: "invalid_transaction_state",
};

export function reasonOf(code: string): string {
  return X402_REASONS[code] ?? code.toLowerCase();
}

export function refusal(code: string, message: string, details?: Record<string, unknown>): ProcuraError {
  return new ProcuraError(code, message, { details });
}

/** Whether the payment was judged and found wanting, as opposed to unreadable or not judged at all. */
export function isRefusal(error: unknown): error is ProcuraError {
  return error instanceof ProcuraError && error.kind === "refused";
}
