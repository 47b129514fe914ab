import { type Address, type Client, concat, type Hex, numberToHex, parseAbi, size, zeroAddress } from "viem";
import { estimateFeesPerGas, estimateGas, getCode, getGasPrice, readContract } from "viem/actions";
import { minBigInt } from "../core/amount.js";
import type { ContractName } from "../core/deployment.js";
import { CREATE2_FACTORY, FACTORY_PRICE } from "./factory.js";
import { type DeploymentSettings, type DeploymentStep, planDeployment } from "./plan.js";

/** What is left to deploy, and its price in wei. */
export type DeploymentEstimate = {
  missing: ContractName[];
  /** Whether the chain lacks the CREATE2 factory. Its price is in both costs. */
  needsFactory: boolean;
  gas: bigint;
  /** At the present gas price. */
  cost: bigint;
  /** At the highest fee that the transactions will offer. The sender needs this much. */
  maxCost: bigint;
};

const MAX_CODE_SIZE = 24_576;
/** For a constructor that cannot be run yet. */
const CONSTRUCTOR_GAS = 60_000n;
/** On Base and other OP Stack chains, this prices the posting of a transaction to Ethereum. */
const GAS_PRICE_ORACLE: Address = "0x420000000000000000000000000000000000000F";
const oracleAbi = parseAbi(["function getL1FeeUpperBound(uint256 size) view returns (uint256)"]);

/** Prices the contracts that are not on the chain yet. Nothing is sent. */
export async function estimateDeployment(client: Client, settings: DeploymentSettings): Promise<DeploymentEstimate> {
  const lacks = async (address: Address): Promise<boolean> => (await getCode(client, { address })) === undefined;
  const missing: ContractName[] = [];
  const needsFactory = await lacks(CREATE2_FACTORY);
  const isRollup = !(await lacks(GAS_PRICE_ORACLE));
  let gas = 0n;
  let fixed = needsFactory ? FACTORY_PRICE : 0n;
  // One at a time, for the rate limits of public nodes.
  for (const step of planDeployment(settings)) {
    if (!(await lacks(step.address))) continue;
    missing.push(step.name);
    gas += await estimateStep(client, step, !(await lacks(step.to)));
    if (isRollup) fixed += await postingFee(client, step.data);
  }
  const [price, { maxFeePerGas }] = await Promise.all([getGasPrice(client), estimateFeesPerGas(client)]);
  return {
    missing,
    needsFactory,
    gas,
    cost: gas * minBigInt([price, maxFeePerGas]) + fixed,
    maxCost: gas * maxFeePerGas + fixed,
  };
}

async function estimateStep(client: Client, { to, data }: DeploymentStep, canRun: boolean): Promise<bigint> {
  const request = { account: zeroAddress, prepare: false };
  // A constructor may also need a contract that comes before it.
  const gas = canRun ? await estimateGas(client, { ...request, to, data }).catch(() => undefined) : undefined;
  return gas ?? (await estimateGas(client, { ...request, data: standIn(data) })) + CONSTRUCTOR_GAS;
}

/** Creation code that carries the same bytes and leaves as much code behind: PUSH2 length, PUSH0, RETURN. */
function standIn(data: Hex): Hex {
  return concat(["0x61", numberToHex(Math.min(size(data), MAX_CODE_SIZE), { size: 2 }), "0x5ff3", data]);
}

function postingFee(client: Client, data: Hex): Promise<bigint> {
  const args = [BigInt(size(data))] as const;
  return readContract(client, { address: GAS_PRICE_ORACLE, abi: oracleAbi, functionName: "getL1FeeUpperBound", args });
}
