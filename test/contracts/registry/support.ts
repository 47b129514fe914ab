import { secp256k1 } from "@noble/curves/secp256k1.js";
import { loadFixture } from "@nomicfoundation/hardhat-network-helpers";
import { createAgentKey, proveKey } from "@procura/sdk/registry";
import { hexToBytes, keccak256, parseEventLogs, toHex } from "viem";
import { as, chain, deploy, fundedPerson, receiptOf } from "../support/chain.js";

export const [ED25519, ECDSA, X25519] = [0, 1, 2];
export const [DECLARED, APPROVED, PROVEN] = [0, 1, 2];

/** The same key for the same name. `keyNamed("ecdsa", "alice")` is the key of the account `person("alice")`. */
export const keyNamed = (type, name: string) => createAgentKey(type, keccak256(toHex(name)));
export const hashOf = ({ publicKey }) => keccak256(publicKey);
export const uncompressed = (key) => ({
  ...key,
  publicKey: toHex(secp256k1.getPublicKey(hexToBytes(key.privateKey), false)),
});

/** A fresh registry, its administrator and three owners. */
export const freshRegistry = () => loadFixture(deployRegistry);

async function deployRegistry() {
  const deployer = await fundedPerson("registry deployer");
  const verifier = await deploy(deployer, "Ed25519Verifier");
  const administrator = await fundedPerson("admin");
  const registry = await deploy(deployer, "SageRegistry", [verifier.address, administrator.address]);
  const [admin, alice, bob, mallory] = await Promise.all(
    ["admin", "alice", "bob", "mallory"].map(async (name) => userOf(registry, await fundedPerson(name))),
  );
  return { deployer, verifier, registry, admin, alice, bob, mallory };
}

function userOf(registry, client) {
  const { address } = client;
  const { write } = as(client, registry);
  const prove = (key, context = {}) =>
    proveKey({ chainId: chain.chain.id, registry: registry.address, owner: address, key, ...context });
  /** Sends ready-made registrations. */
  const send = (did, proofs, { name = "scout", description = "", endpoint = "", capabilities = "" } = {}) =>
    write.registerAgentWithKeys([did, name, description, endpoint, capabilities, proofs]);
  /** Registers and returns the agent's id. */
  const register = async (did, keys, texts = {}) => {
    await send(did, await Promise.all(keys.map((key) => prove(key))), texts);
    return registry.read.agentIdOf([did]);
  };
  return { address, client, write, prove, send, register };
}

export async function eventsOf({ abi }, sent) {
  const { logs } = await receiptOf(sent);
  return parseEventLogs({ abi, logs }).map(({ eventName, args }) => [eventName, args]);
}

export async function agentsByKey(registry, { publicKey }, proven = true) {
  const [agentIds] = await registry.read.listAgentsByKey([publicKey, proven, 0n, 100n]);
  return agentIds;
}
