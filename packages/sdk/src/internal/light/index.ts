// The part of @procura/sdk/internal that does not load viem, for code that must start fast. Not public API.

export * from "../../core/amount.js";
export * from "../../core/body.js";
export * from "../../core/clock.js";
export * from "../../core/deployment.js";
export * from "../../core/errors.js";
export * from "../../core/hex.js";
export * from "../../core/json.js";
export * from "../../core/text.js";
export * from "../../core/time.js";
export * from "../../core/validate.js";
