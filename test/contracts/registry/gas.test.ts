import { expect } from "chai";
import hre from "hardhat";
import { measureRegistry } from "../gas/registry.js";

describe("SageRegistry gas", () => {
  it("registers three keys, with the Ed25519 proof, in at most 500,000 gas", async function () {
    // Coverage instruments the contracts and turns the optimizer off.
    if (hre.__SOLIDITY_COVERAGE_RUNNING) this.skip();
    const { gas } = await measureRegistry();
    expect(gas).to.be.at.most(500_000);
  });
});
