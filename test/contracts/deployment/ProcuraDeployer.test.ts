import { PARTS } from "@procura/sdk/internal";
import { expect } from "chai";
import hre from "hardhat";
import { concat, getCreate2Address, keccak256, zeroHash } from "viem";
import { as, chain, deploy, expectRevert, fundedPerson } from "../support/chain";

describe("ProcuraDeployer", () => {
  let codes;
  let deployer;

  beforeEach(async () => {
    codes = PARTS.map((name) => hre.artifacts.readArtifactSync(name).bytecode);
    deployer = await deploy(await fundedPerson("deployer"), "ProcuraDeployer", [codes.map((code) => keccak256(code))]);
  });

  it("lets anyone create the parts in any order, each where it was announced", async () => {
    const { write } = as(await fundedPerson("passer-by"), deployer);
    for (const [part, bytecode] of [...codes.entries()].reverse()) {
      const address = await deployer.read.addressOf([part]);
      expect(address).to.equal(getCreate2Address({ from: deployer.address, salt: zeroHash, bytecode }));
      expect(await chain.getCode({ address })).to.equal(undefined);
      await write.deploy([part, bytecode], { gas: 12_000_000n });
      expect(await chain.getCode({ address })).to.be.a("string");
    }
  });

  it("refuses another part's code, and code with one byte more", async () => {
    await expectRevert(deployer.write.deploy([1, codes[2]]), "WrongInitCode", [1]);
    await expectRevert(deployer.write.deploy([1, concat([codes[1], "0x00"])]), "WrongInitCode", [1]);
  });

  it("creates a part only once", async () => {
    await deployer.write.deploy([1, codes[1]]);
    await expectRevert(deployer.write.deploy([1, codes[1]], { gas: 1_000_000n }), "FailedDeployment");
  });
});
