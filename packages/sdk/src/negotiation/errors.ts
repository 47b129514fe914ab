import { ProcuraError } from "../core/errors.js";

/** Each way to fail, with the error code and the HTTP status that A1 gives it. */
const FAILURES = {
  WireFormatError: ["AUTHORIZATION_FAILED", 400],
  EmptyChain: ["AUTHORIZATION_FAILED", 400],
  UnsupportedVersion: ["AUTHORIZATION_FAILED", 400],
  NotYetValid: ["AUTHORIZATION_FAILED", 401],
  RootMismatch: ["AUTHORIZATION_FAILED", 403],
  TemporalViolation: ["AUTHORIZATION_FAILED", 403],
  UnauthorizedLeaf: ["AUTHORIZATION_FAILED", 403],
  Expired: ["CERT_EXPIRED", 401],
  Revoked: ["CERT_REVOKED", 401],
  NonceReplay: ["NONCE_REPLAY", 401],
  InvalidSignature: ["INVALID_SIGNATURE", 403],
  BrokenLinkage: ["CHAIN_BROKEN_LINKAGE", 403],
  MaxDepthExceeded: ["CHAIN_DEPTH_EXCEEDED", 403],
  ScopeEscalation: ["SCOPE_ESCALATION", 403],
  ScopeViolation: ["SCOPE_VIOLATION", 403],
  PolicyViolation: ["POLICY_VIOLATION", 403],
  // A1 does not make the checks below. They share its general code, so that its clients meet no new one.
  DidMismatch: ["AUTHORIZATION_FAILED", 403],
  OfferMismatch: ["AUTHORIZATION_FAILED", 403],
  NotAccepted: ["AUTHORIZATION_FAILED", 403],
  UnauthorizedRevoker: ["AUTHORIZATION_FAILED", 403],
} as const;

export type A1Failure = keyof typeof FAILURES;

/** An error under A1's code. Several failures share a code; `details.reason` tells them apart. */
export function a1Error(reason: A1Failure, message: string): ProcuraError {
  const [code, status] = FAILURES[reason];
  const kind = reason === "WireFormatError" ? "input" : "refused";
  return new ProcuraError(code, message, { kind, details: { reason, status } });
}

/** A value that cannot be put on the wire, or that arrived in a form the protocol does not allow. */
export function malformed(message: string): ProcuraError {
  return a1Error("WireFormatError", message);
}
