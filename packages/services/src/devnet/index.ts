export { type Anvil, type AnvilOptions, startAnvil } from "./anvil.js";
export { deployUsdc, mintUsdc, USDC_DOMAIN } from "./usdc.js";
