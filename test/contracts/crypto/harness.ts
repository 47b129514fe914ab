// Hardhat's network keeps a trace of every opcode, megabytes for one signature, so these tests run on Anvil.
// Only coverage, which needs that trace, runs them on Hardhat, with the first case of each list.
import { startAnvil } from "@procura/services/internal/devnet";
import hre from "hardhat";
import { createTestClient, custom, getContract, http, pad, publicActions, toHex } from "viem";
import { IS_COVERAGE } from "../support/coverage.js";

/** Keeps a call within the block's gas. */
const BATCH = 50;

export function thinnedForCoverage(cases) {
  return IS_COVERAGE ? cases.slice(0, 1) : cases;
}

async function inBatches(items, call) {
  const results = [];
  for (let start = 0; start < items.length; start += BATCH) {
    results.push(...(await call(items.slice(start, start + BATCH))));
  }
  return results;
}

async function install(client, name) {
  const { abi, deployedBytecode } = await hre.artifacts.readArtifact(name);
  const address = pad(toHex(name), { size: 20 });
  await client.setCode({ address, bytecode: deployedBytecode });
  return getContract({ abi, address, client });
}

/** Gives the enclosing `describe` a chain with CryptoHarness and Ed25519Verifier on it. */
export function useHarness() {
  let anvil;
  let harness;
  let verifier;
  before(async () => {
    if (!IS_COVERAGE) anvil = await startAnvil();
    const transport = anvil ? http(anvil.rpcUrl, { timeout: 0 }) : custom(hre.network.provider);
    const client = createTestClient({ mode: anvil ? "anvil" : "hardhat", transport }).extend(publicActions);
    harness = await install(client, "CryptoHarness");
    verifier = await install(client, "Ed25519Verifier");
  });
  after(() => anvil?.stop());

  return {
    read: (name, ...args) => harness.read[name](args),
    digestsOf: (messages) => inBatches(messages, (batch) => harness.read.hashAll([batch])),
    verdictsOn: (attempts) => inBatches(attempts, (batch) => harness.read.verifyAll([verifier.address, batch])),
  };
}
