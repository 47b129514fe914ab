export * from "./account-code.js";
export { delegationTypedData, type Manager, managerDomain } from "./delegation.js";
export * from "./errors.js";
export * from "./execution.js";
export { managerOf } from "./manager.js";
export { METAMASK } from "./metamask.js";
export { revocationTypes } from "./revoke.js";
export * from "./stored-chain.js";
