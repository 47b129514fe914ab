// What @procura/services and @procura/cli share with the SDK. Not public API: it may change in any release.
export * from "../core/clock.js";
export * from "../core/contract-error.js";
export * from "../core/errors.js";
export * from "../core/transaction.js";
