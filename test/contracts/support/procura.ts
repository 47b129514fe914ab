// Deploys the delegation and payment contracts from Hardhat's artifacts, and signs things for them.
import type { Deployment } from "@procura/sdk";
import { encodeCaveat, hashDelegation, ROOT_AUTHORITY } from "@procura/sdk/delegation";
import { delegationTypedData, managerOf, PARTS } from "@procura/sdk/internal";
import { signTicket } from "@procura/sdk/payments";
import hre from "hardhat";
import { getContract, keccak256, maxUint32, zeroAddress, zeroHash } from "viem";
import { chain, deploy } from "./chain";

/** `contracts` holds each part by name, bound to `client`. */
export async function deployProcura(client) {
  const artifacts = await Promise.all(PARTS.map((name) => hre.artifacts.readArtifact(name)));
  const deployer = await deploy(client, "ProcuraDeployer", [artifacts.map(({ bytecode }) => keccak256(bytecode))]);
  const contracts = { ProcuraDeployer: deployer };
  for (const [part, { contractName, abi, bytecode }] of artifacts.entries()) {
    await deployer.write.deploy([part, bytecode]);
    contracts[contractName] = getContract({ abi, address: await deployer.read.addressOf([part]), client });
  }
  const addresses = Object.fromEntries(Object.entries(contracts).map(([name, { address }]) => [name, address]));
  const deployment = { chainId: chain.chain.id, fromBlock: 0n, contracts: addresses } as Deployment;
  return { deployment, contracts, manager: contracts.WalletDelegate, facilitator: contracts.X402Facilitator };
}

/** Points `owner`'s account to `implementation` with a real type-4 transaction, which `sender` pays for. */
export async function pointCode(owner, implementation, sender = owner) {
  const executor = sender === owner ? "self" : undefined;
  const authorization = await owner.signAuthorization({ contractAddress: implementation, executor });
  return sender.sendTransaction({ to: zeroAddress, authorizationList: [authorization], gas: 100_000n });
}

/**
 * Signs a delegation without any of the SDK's checks. A caveat is a rule, or `{ enforcer, terms, args }` as it is.
 * The result carries its `hash`.
 */
export async function signRaw(deployment, delegator, { delegate, caveats = [], parent = ROOT_AUTHORITY, salt = 0n }) {
  const unsigned = {
    delegate,
    delegator: delegator.address,
    authority: parent,
    caveats: caveats.map((caveat) => (caveat.type ? encodeCaveat(deployment, caveat) : { args: "0x", ...caveat })),
    salt,
  };
  const signature = await delegator.signTypedData(delegationTypedData(managerOf(deployment), unsigned));
  return { ...unsigned, signature, hash: hashDelegation(unsigned) };
}

export function setUp(manager, delegation) {
  return manager.write.setupDelegation([{ ...delegation, signature: "0x" }, delegation.signature]);
}

/** A ticket for anyone to redeem, with a far deadline, unless `fields` say otherwise. */
export function ticketOf(deployment, agent, fields) {
  const defaults = { deadline: maxUint32, resource: zeroHash, redeemer: zeroAddress, nonce: 0n };
  return signTicket(agent, { deployment, ...defaults, ...fields });
}

/** An item of `batchSettle`. */
export function batchItem(ticket) {
  return { delegationHash: ticket.delegationHash, ticket };
}
