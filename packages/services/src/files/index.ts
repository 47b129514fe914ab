export { writeDeploymentFile } from "./deployment.js";
export { readLines } from "./lines.js";
export { type ReadOptions, readBytesFile, readExactJsonFile, readJsonFile, readTextFile } from "./read.js";
export { readRevocationFile, writeRevocationFile } from "./revocation.js";
export { type WriteOptions, writeFileAtomically } from "./write.js";
