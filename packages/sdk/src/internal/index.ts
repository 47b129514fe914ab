// What @procura/services and @procura/cli share with the SDK. Not public API: it may change in any release.

export * from "../core/chain.js";
export * from "../core/concurrency.js";
export * from "../core/contract-error.js";
export * from "../core/deployment-record.js";
export * from "../core/ed25519.js";
export * from "../core/eip7702.js";
export * from "../core/logs.js";
export * from "../core/receipt.js";
export * from "../core/token.js";
export * from "../core/transaction.js";
export * from "../delegation/internal.js";
export * from "../escrow/errors.js";
export * from "../negotiation/internal.js";
export * from "../payments/internal.js";
export * from "../registry/identify.js";
export * from "./light/index.js";
