import { createHash } from "node:crypto";
import { expect } from "chai";
import { toHex } from "viem";
import { range, seededBytes } from "./cases.js";
import { thinnedForCoverage, useHarness } from "./harness.js";

describe("Sha512", () => {
  const { digestsOf } = useHarness();

  async function expectDigestsOfNode(cases) {
    const messages = thinnedForCoverage(cases);
    const digests = await digestsOf(messages.map((message) => toHex(message)));
    expect(digests).to.deep.equal(messages.map((message) => toHex(createHash("sha512").update(message).digest())));
  }

  it("agrees with node:crypto at every length up to three blocks, so at every padding boundary", async () => {
    await expectDigestsOfNode(range(386).map((length) => seededBytes(`${length}`, length)));
  });

  it("agrees on messages of all zeros, all ones and the padding's own byte", async () => {
    const lengths = [1, 95, 96, 111, 112, 127, 128, 239, 240];
    const messages = [0x00, 0xff, 0x80].flatMap((byte) => lengths.map((length) => Buffer.alloc(length, byte)));
    await expectDigestsOfNode(messages);
  });

  it("agrees on messages whose length in bits takes two and three bytes", async () => {
    await expectDigestsOfNode([200, 8_191, 8_192, 20_000].map((length) => seededBytes("long", length)));
  });
});
