// The parts of identity that the agent server and the CLI are built from. Not public API.
export * from "../../identity/audit-records.js";
export * from "../../identity/block.js";
export * from "../../identity/canonical.js";
export * from "../../identity/card.js";
export * from "../../identity/claim.js";
export * from "../../identity/delegation.js";
export * from "../../identity/encoding.js";
export * from "../../identity/envelope.js";
export * from "../../identity/gate.js";
export * from "../../identity/handshake.js";
export * from "../../identity/identity.js";
export * from "../../identity/message.js";
export * from "../../identity/schema.js";
export * from "../../identity/verifier.js";
export * from "../../identity/verify-delegation.js";
