import { createHash } from "node:crypto";
import { expect } from "chai";
import { toHex } from "viem";
import { range, seededBytes } from "./cases.js";
import { thinnedForCoverage, useHarness } from "./harness.js";

describe("Sha512", () => {
  const { digestsOf } = useHarness();

  async function expectDigestsOfNode(messages) {
    const digests = await digestsOf(messages.map((message) => toHex(message)));
    expect(digests).to.deep.equal(messages.map((message) => toHex(createHash("sha512").update(message).digest())));
  }

  it("agrees with node:crypto at every length up to three blocks, so at every padding boundary", async () => {
    await expectDigestsOfNode(thinnedForCoverage(range(386)).map((length) => seededBytes(`${length}`, length)));
  });

  it("agrees on messages of all zeros, all ones and the padding's own byte", async () => {
    const lengths = [1, 95, 96, 111, 112, 127, 128, 239, 240];
    const messages = [0x00, 0xff, 0x80].flatMap((byte) => lengths.map((length) => Buffer.alloc(length, byte)));
    await expectDigestsOfNode(thinnedForCoverage(messages));
  });

  it("agrees on a message whose length in bits takes three bytes", async () => {
    await expectDigestsOfNode([seededBytes("long", 8_200)]);
  });
});
