// What the gateway and the CLI need beyond the public API.
export { singleUse } from "./authorization.js";
export { BUDGET_EXTENSION, budgetExtensions } from "./budget.js";
export { checkChainSignatures, checkLinks } from "./chain.js";
export { a1Error } from "./errors.js";
export { offerDeadline, resultOf } from "./offer.js";
export { type Revocation, verifyRevocation } from "./revocation.js";
export { GATEWAY_ROUTES } from "./routes.js";
export { DRIFT_SECONDS } from "./time.js";
export { MAX_MESSAGE_BYTES as MAX_A1_MESSAGE_BYTES } from "./wire.js";
