export { writeDeploymentFile } from "./deployment.js";
export type { ReadOptions } from "./read.js";
export { readRevocationFile, writeRevocationFile } from "./revocation.js";
