import hre from "hardhat";
import { toHex } from "viem";

/** Whether the contracts are instrumented, which makes them dearer and far slower. */
export const IS_COVERAGE = "__SOLIDITY_COVERAGE_RUNNING" in hre && hre.__SOLIDITY_COVERAGE_RUNNING;

const AMPLE_GAS = toHex(200_000_000);

/** An estimate runs a call dozens of times, and coverage reads every opcode of each. One run shows a revert as well. */
export const providerWithoutEstimates = {
  async request({ method, params }) {
    if (method !== "eth_estimateGas") return hre.network.provider.request({ method, params });
    await hre.network.provider.request({ method: "eth_call", params: [params[0], "pending"] });
    return AMPLE_GAS;
  },
};
