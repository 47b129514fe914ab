export { type AuditFault, type AuditOptions, type AuditReport, verifyAuditLog } from "./audit.js";
export { type IdentityBlock, identityBlock } from "./block.js";
export { type VerifiedCard, verifyCardIdentity } from "./card.js";
export {
  type ColdSigner,
  type RevocationParameters,
  revocationTerms,
  type SessionDelegation,
  type SessionParameters,
  type SessionProfile,
  type SessionTerms,
  sessionTerms,
  sessionTypedData,
  signSessionDelegation,
  signSessionRevocation,
} from "./delegation.js";
export { GENESIS_HASH } from "./envelope.js";
export type { IdentityVerifierOptions } from "./gate.js";
export {
  type IdentityMiddleware,
  type IdentityMiddlewareOptions,
  identityMiddleware,
  type SigningFetchOptions,
  signingFetch,
} from "./http.js";
export { createIdentity, type Identity, type IdentitySource, identityFromSeed } from "./identity.js";
export {
  type MessageParameters,
  type Party,
  type SignedMessage,
  signMessage,
  verifyMessageSignature,
} from "./message.js";
export { getMinimumNonce, type MinimumNonceParameters, publishMinimumNonce } from "./minimum-nonce.js";
export { type IdentityStore, memoryIdentityStore } from "./store.js";
export {
  createIdentityVerifier,
  type IdentityVerifier,
  type VerifyMessageOptions,
  type VerifyRequestOptions,
} from "./verifier.js";
export { type VerifiedAgent, type VerifySessionOptions, verifySessionDelegation } from "./verify-delegation.js";
