// The cast and the contracts of the delegation and payment tests. `useStage` deploys them and resets them for each test.
import { deployUsdc, mintUsdc } from "@procura/services/internal/devnet";
import hre from "hardhat";
import {
  createClient,
  custom,
  erc20Abi,
  getContract,
  parseAbi,
  parseEventLogs,
  publicActions,
  toHex,
  walletActions,
} from "viem";
import { chain, deploy, fundedPerson, person, receiptOf } from "./chain";
import { deployProcura, pointCode } from "./procura";

export const DAY = 86_400;
/** What the owner holds of each token at first. */
export const FUNDS = 1_000_000n;

const GAS_LIMIT = 30_000_000;
const node = hre.network.provider;

// No gas is estimated, so a transaction that must fail is mined, and fails, like any other.
const transport = custom(
  { request: async (call) => (call.method === "eth_estimateGas" ? toHex(GAS_LIMIT) : node.request(call)) },
  { retryCount: 0 },
);

const names = ["issuer", "owner", "agent", "subAgent", "seller", "relayer", "arbiter", "stranger"];

export const [issuer, owner, agent, subAgent, seller, relayer, arbiter, stranger] = names.map((name) => {
  const { account, address } = person(`stage ${name}`);
  const client = createClient({ chain: chain.chain, account, transport, cacheTime: 0, pollingInterval: 10 });
  return Object.assign(client.extend(publicActions).extend(walletActions), { address });
});

// The relayer sends what is written through these, except that the issuer controls the tokens.
export let deployment;
export let contracts;
export let manager;
export let facilitator;
export let hub;
export let vault;
export let usdc;
export let odd;
export let puppet;
export let spy;
/** Noon UTC, a few seconds before each test starts. */
export let noon: number;

const fiatAbi = parseAbi([
  "function blacklist(address account)",
  "function unBlacklist(address account)",
  "function permit(address owner, address spender, uint256 value, uint256 deadline, bytes signature)",
  "function transferWithAuthorization(address, address, uint256, uint256, uint256, bytes32, bytes)",
]);

async function build() {
  await Promise.all(names.map((name) => fundedPerson(`stage ${name}`)));
  ({ deployment, contracts, manager, facilitator } = await deployProcura(relayer));
  ({ IntentReceiptHub: hub, EscrowVault: vault } = contracts);
  usdc = getContract({ abi: [...erc20Abi, ...fiatAbi], address: await deployUsdc(issuer), client: issuer });
  odd = await deploy(issuer, "OddToken");
  puppet = await deploy(relayer, "Puppet");
  spy = await deploy(relayer, "SpyEnforcer");
  await fund(owner);
  await pointCode(owner, manager.address, relayer);
  noon = (Math.floor((await now()) / DAY) + 1.5) * DAY;
  await node.send("evm_mine", [toHex(noon)]);
}

export async function fund({ address }) {
  await mintUsdc(issuer, { usdc: usdc.address, to: address, amount: FUNDS });
  await odd.write.mint([address, FUNDS]);
}

/** Returns a function that puts the chain back as it is now, as often as it is called. */
export async function checkpoint() {
  let snapshot = await node.send("evm_snapshot");
  return async () => {
    await node.send("evm_revert", [snapshot]);
    snapshot = await node.send("evm_snapshot");
  };
}

let lastBlock;

/** The stage is built again only if some other test has used the chain since. */
export function useStage() {
  let reset;
  before(async () => {
    if ((await chain.getBlock()).hash !== lastBlock) await build();
    lastBlock = (await chain.getBlock()).hash;
    reset = await checkpoint();
  });
  beforeEach(() => reset());
  after(() => reset());
}

export async function now() {
  return Number((await chain.getBlock()).timestamp);
}

/** The next transaction is mined in this second. */
export function at(timestamp: number | bigint) {
  return node.send("evm_setNextBlockTimestamp", [toHex(timestamp)]);
}

export function balanceOf({ address }, token = usdc): Promise<bigint> {
  return token.read.balanceOf([address]);
}

/** The arguments of each such event in a transaction. */
export async function eventsOf(sent, { abi }, eventName: string) {
  const { logs } = await receiptOf(sent);
  return parseEventLogs({ abi, logs, eventName }).map(({ args }) => args);
}

const QUIRKS = [
  "None",
  "ReturnsFalse",
  "ReturnsNothing",
  "ReturnsOneByte",
  "TakesFee",
  "CallsBack",
  "BurnsGas",
  "ReturnsMegabyte",
  "RevertsAtLength",
];

export function setQuirk(quirk: string) {
  return odd.write.setQuirk([QUIRKS.indexOf(quirk)]);
}
