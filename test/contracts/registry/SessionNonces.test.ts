import { expect } from "chai";
import { parseEventLogs } from "viem";
import { as, deploy, expectRevert, fundedPerson, receiptOf } from "../support/chain";

describe("SessionNonces", () => {
  let owner;
  let nonces;

  beforeEach(async () => {
    owner = await fundedPerson("cold wallet");
    nonces = await deploy(owner, "SessionNonces");
  });

  it("raises the caller's minimum by any step, and says so", async () => {
    await nonces.write.raiseMinimumNonce(["alice", 1n]);
    const { logs } = await receiptOf(nonces.write.raiseMinimumNonce(["alice", 2n ** 200n]));

    expect(await nonces.read.minimumNonce([owner.address, "alice"])).to.equal(2n ** 200n);
    const [event] = parseEventLogs({ abi: nonces.abi, logs });
    expect(event.args).to.deep.equal({ owner: owner.address, agent: "alice", nonce: 2n ** 200n });
  });

  it("keeps each wallet and each agent apart", async () => {
    const stranger = await fundedPerson("stranger");
    await as(stranger, nonces).write.raiseMinimumNonce(["alice", 9n]);
    await nonces.write.raiseMinimumNonce(["bob", 5n]);

    expect(await nonces.read.minimumNonce([owner.address, "alice"])).to.equal(0n);
    expect(await nonces.read.minimumNonce([owner.address, ""])).to.equal(0n);
  });

  it("never lowers or repeats a minimum", async () => {
    await nonces.write.raiseMinimumNonce(["alice", 5n]);

    await expectRevert(nonces.write.raiseMinimumNonce(["alice", 5n]), "NonceNotRaised", [5n, 5n]);
    await expectRevert(nonces.write.raiseMinimumNonce(["alice", 4n]), "NonceNotRaised", [5n, 4n]);
  });
});
