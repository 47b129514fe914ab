export { canonicalizeA2ACard } from "./a2a-canonical.js";
export {
  type A2ACard,
  type A2ACardOptions,
  AGENT_CARD_EXTENSION,
  createA2ACard,
  signA2ACard,
  type VerifiedA2ACard,
  verifyA2ACard,
} from "./a2a-card.js";
export { type AgentCard, type CardIdentity, type CardKey, type CardSubject, createAgentCard } from "./card.js";
export { type CardCheck, type CardProblem, type CheckAgentCardParameters, checkAgentCard } from "./check-card.js";
export { type DidDocument, type DidResolution, getDidResolver, resolveDid } from "./did.js";
export { type Ed25519HintsParameters, ed25519Hints } from "./ed25519-hints.js";
export {
  type AgentKeyPair,
  type AgentKeys,
  createAgentKey,
  generateAgentKeys,
  type KeyInput,
  type KeyType,
  walletKey,
} from "./keys.js";
export {
  type AgentPage,
  type AgentParameters,
  type GetAgentsByKeyParameters,
  getAgent,
  getAgentsByKey,
  getAgentsByOwner,
  type RegisteredAgent,
  type RegisteredKey,
} from "./lookup.js";
export {
  addKey,
  approveEd25519Keys,
  deactivateAgent,
  type KeyRevocation,
  reactivateAgent,
  removeKey,
  revokeKey,
  revokeKeyBySignature,
  rotateKey,
  updateAgent,
} from "./manage.js";
export { type MigrateAgentsParameters, type MigrationOutcome, migrateAgents } from "./migrate.js";
export { type KeyRegistration, type ProveKeyParameters, proveKey } from "./proofs.js";
export {
  type AgentMetadata,
  agentDid,
  type RegisterAgentParameters,
  type RegisterAgentResult,
  registerAgent,
} from "./register.js";
export { type AgentRevocation, type RevokeAgentParameters, revokeAgent } from "./revoke-agent.js";
export {
  type OpenMessageParameters,
  openMessage,
  type SealedMessage,
  type SealMessageParameters,
  sealMessage,
} from "./seal.js";
