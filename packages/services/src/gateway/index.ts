export type { Funding } from "./budgets.js";
export { type OpenPolicyOptions, openPolicy } from "./chain-policy.js";
export { createGateway, type Gateway, type GatewayOptions } from "./gateway.js";
export type { IssuedCertificate } from "./ledger.js";
export type { GatewayPolicy, PolicyDecision } from "./policy.js";
export { parsePolicy } from "./rules.js";
