export type { AnvilOptions } from "./anvil.js";
export { type Devnet, type DevnetWallet, startDevnet } from "./devnet.js";
