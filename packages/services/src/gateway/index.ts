export { createGateway, type Gateway, type GatewayOptions } from "./gateway.js";
export type { IssuedCertificate } from "./ledger.js";
export type { GatewayPolicy, Grant } from "./policy.js";
export { parsePolicy } from "./rules.js";
