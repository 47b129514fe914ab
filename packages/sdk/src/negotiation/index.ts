export { ed25519Signer } from "../core/ed25519.js";
export { createDelegationAcceptance, type DelegationAcceptance, verifyDelegationAcceptance } from "./acceptance.js";
export {
  type Authorization,
  createPresentation,
  type Presentation,
  verifyChain,
  verifyPresentation,
} from "./authorization.js";
export { certificateBudget } from "./budget.js";
export { certificateFingerprint, type DelegationCert, issueCertificate } from "./certificate.js";
export { type CertificateChain, extendChain, type Principal, startChain } from "./chain.js";
export { authorizeAtGateway, type NegotiatedDelegation, negotiateDelegation, revokeCertificate } from "./client.js";
export { parseA1Did, resolveA1Did, toA1Did } from "./did.js";
export type { Extensions } from "./extensions.js";
export { hashIntent, type Intent } from "./intent.js";
export { createDelegationOffer, type DelegationOffer, type NegotiationResult, verifyDelegationOffer } from "./offer.js";
export { type CapabilityRequest, createCapabilityRequest, verifyCapabilityRequest } from "./request.js";
export { type InclusionProof, proveIntent, scopeRoot } from "./scope.js";
export type { A1Signer } from "./signature.js";
export { type CertificateStore, memoryCertificateStore } from "./store.js";
export { fromA1Json, toA1Json } from "./wire.js";
