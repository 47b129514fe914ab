import type { Address } from "viem";

/** The deterministic deployment proxy, which Sepolia, Base and anvil all have. It takes a salt and creation code. */
export const CREATE2_FACTORY: Address = "0x4e59b44847b379578588920cA78FbF26c0B4956C";
