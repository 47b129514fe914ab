import { agentDid, createAgentKey, proveKey } from "@procura/sdk/registry";
import { expect } from "chai";
import { keccak256, toHex } from "viem";
import { chain, deploy, fundedPerson, receiptOf } from "../support/chain.js";

const GAS_LIMIT = 1_000_000n;
const [DECLARED, PROVEN] = [0, 2];

/**
 * The receipt gas of a new owner's `registerAgentWithKeys` with an ECDSA, an Ed25519 and an X25519 key, and texts of
 * 60, 16, 64, 40 and 96 bytes. The ECDSA key is the owner's, in its dearer 65-byte spelling.
 */
export async function measureRegistry(): Promise<{ gas: number }> {
  const owner = await fundedPerson("registry gas");
  const verifier = await deploy(owner, "Ed25519Verifier");
  const registry = await deploy(owner, "SageRegistry", [verifier.address, owner.address]);
  const texts = {
    did: agentDid(owner.address),
    name: "n".repeat(16),
    description: "d".repeat(64),
    endpoint: "e".repeat(40),
    capabilities: "c".repeat(96),
  };
  expect(texts.did).to.have.length(60);
  const keys = [
    { type: "ecdsa", publicKey: owner.account.publicKey, sign: (raw) => owner.signMessage({ message: { raw } }) },
    createAgentKey("ed25519", keccak256(toHex("registry gas ed25519"))),
    createAgentKey("x25519", keccak256(toHex("registry gas x25519"))),
  ] as const;
  const context = { chainId: chain.chain.id, registry: registry.address, owner: owner.address };
  const proofs = await Promise.all(keys.map((key) => proveKey({ ...context, key })));

  const args = [...Object.values(texts), proofs];
  const receipt = await receiptOf(registry.write.registerAgentWithKeys(args, { gas: GAS_LIMIT }));

  const agentId = await registry.read.agentIdOf([texts.did]);
  const agent = await registry.read.getAgentWithKeys([agentId]);
  expect(agent).to.include({ ...texts, owner: owner.address, active: true });
  expect(agent.keys.map(({ keyData }) => keyData)).to.deep.equal(keys.map(({ publicKey }) => publicKey));
  expect(agent.keys.map(({ verification }) => verification)).to.deep.equal([PROVEN, PROVEN, DECLARED]);
  expect(await registry.read.getAgentsByOwner([owner.address])).to.deep.equal([agentId]);
  for (const { type, publicKey } of keys) {
    const [agentIds] = await registry.read.listAgentsByKey([publicKey, type !== "x25519", 0n, 10n]);
    expect(agentIds).to.deep.equal([agentId]);
  }
  return { gas: Number(receipt.gasUsed) };
}
