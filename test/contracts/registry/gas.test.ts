import { expect } from "chai";
import { measureRegistry } from "../gas/registry.js";

describe("SageRegistry gas", () => {
  it("registers three keys, with the Ed25519 proof, in at most 500,000 gas", async () => {
    const { gas } = await measureRegistry();
    expect(gas).to.be.at.most(500_000);
  });
});
