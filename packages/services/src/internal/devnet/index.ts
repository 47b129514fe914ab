// The parts of a devnet, for the CLI and the tests. Not public API: it may change in any release.

export { type Anvil, startAnvil } from "../../devnet/anvil.js";
export { deployUsdc, mintUsdc, USDC_DOMAIN } from "../../devnet/usdc.js";
