// How the CLI reads and writes files. Not public API: it may change in any release.

export { readLines } from "../../files/lines.js";
export { type ReadOptions, readBytesFile, readExactJsonFile, readJsonFile, readTextFile } from "../../files/read.js";
export { writeFileAtomically } from "../../files/write.js";
