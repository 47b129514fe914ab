import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import hre from "hardhat";
import { measureTargets } from "./scenarios";
import snapshot from "./snapshot.json";
import { TARGETS } from "./targets";

const UPDATE = "if the change is meant, run `npm run bench:gas -- --update`";

describe("gas", () => {
  let measured;

  before(async () => {
    measured = await measureTargets();
  });

  for (const [id, { target }] of Object.entries(TARGETS)) {
    it(`${id} takes what the snapshot says, and at most ${target}`, () => {
      expect(measured[id].gas, UPDATE).to.equal(snapshot[id]);
      expect(measured[id].gas).to.be.at.most(target);
    });
  }

  it("is what docs/gas.md says", () => {
    const lines = readFileSync(join(hre.config.paths.root, "docs/gas.md"), "utf8").split("\n");
    for (const [id, gas] of Object.entries(snapshot)) {
      expect(
        lines.find((line) => line.startsWith(`| ${id} |`)),
        UPDATE,
      ).to.include(`| ${gas.toLocaleString("en-US")} |`);
    }
  });
});
