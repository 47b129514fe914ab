export { type Denomination, formatAmount, parseAmount } from "./core/amount.js";
export type { Clock } from "./core/clock.js";
export type { ContractName, Deployment } from "./core/deployment.js";
export { type DeploymentRecord, parseDeployment } from "./core/deployment-record.js";
export { type ErrorKind, ProcuraError } from "./core/errors.js";
export { getToken, NATIVE_TOKEN, type Token } from "./core/token.js";
export type { SigningClient } from "./core/transaction.js";
