export { type Anvil, type AnvilOptions, startAnvil } from "./anvil.js";
export { type Devnet, type DevnetWallet, startDevnet } from "./devnet.js";
export { deployUsdc, mintUsdc, USDC_DOMAIN } from "./usdc.js";
