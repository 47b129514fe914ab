// viem on Hardhat's in-process network, so that tests send real signed transactions and feed the gas report.
import { decodeRevert, findRevertData } from "@procura/sdk/internal";
import { expect } from "chai";
import hre from "hardhat";
import {
  createClient,
  custom,
  getAddress,
  getContract,
  keccak256,
  parseEther,
  publicActions,
  toHex,
  walletActions,
} from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { hardhat } from "viem/chains";
import { IS_COVERAGE, providerWithoutEstimates } from "./coverage.js";

const transport = custom(IS_COVERAGE ? providerWithoutEstimates : hre.network.provider, { retryCount: 0 });
const options = { chain: hardhat, transport, cacheTime: 0, pollingInterval: 10 };

export const chain = createClient(options).extend(publicActions);

/** A client for the key that `name` stands for. It holds no ETH until it is funded. */
export function person(name: string) {
  const account = privateKeyToAccount(keccak256(toHex(name)));
  const client = createClient({ ...options, account })
    .extend(publicActions)
    .extend(walletActions);
  return Object.assign(client, { address: account.address });
}

export async function fundedPerson(name: string) {
  const client = person(name);
  await hre.network.provider.send("hardhat_setBalance", [client.address, toHex(parseEther("1000"))]);
  return client;
}

/** Deploys a compiled contract, by name or as `{ abi, bytecode }`, and returns it bound to `client`. */
export async function deploy(client, contract, args = []) {
  const { abi, bytecode } = typeof contract === "string" ? await hre.artifacts.readArtifact(contract) : contract;
  const hash = await client.deployContract({ abi, bytecode, args });
  const { contractAddress } = await chain.getTransactionReceipt({ hash });
  return getContract({ abi, address: getAddress(contractAddress), client });
}

/** The same contract, called by someone else. */
export function as(client, { abi, address }) {
  return getContract({ abi, address, client });
}

export async function receiptOf(sent) {
  return chain.getTransactionReceipt({ hash: await sent });
}

let knownErrors;

/** Decodes revert data against every compiled contract. */
export async function decodeAnyRevert(data) {
  knownErrors ??= (await hre.artifacts.getAllFullyQualifiedNames())
    .flatMap((name) => hre.artifacts.readArtifactSync(name).abi)
    .filter((item) => item.type === "error");
  return decodeRevert(knownErrors, data);
}

/** Asserts that `call` reverts with the custom error `name`, and with `args` in order when they are given. */
export async function expectRevert(call, name: string, args?: unknown[]) {
  const error = await call.then(
    () => expect.fail(`expected a revert with ${name}`),
    (reason) => reason,
  );
  const data = findRevertData(error);
  if (data === undefined) throw error;
  const revert = await decodeAnyRevert(data);
  expect(revert?.name ?? data).to.equal(name);
  if (args) expect(Object.values(revert.args)).to.deep.equal(args);
}
