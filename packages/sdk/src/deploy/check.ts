import { type Client, keccak256, TransactionReceiptNotFoundError } from "viem";
import { getChainId, getCode, getTransactionReceipt } from "viem/actions";
import { CONTRACT_NAMES, type ContractName } from "../core/deployment.js";
import { type ContractRecord, type DeploymentRecord, parseDeploymentRecord } from "../core/deployment-record.js";
import { inputError } from "../core/errors.js";
import { planDeployment } from "./plan.js";

export type DeploymentFinding = {
  contract: ContractName;
  code: "NO_CODE" | "OTHER_CODE" | "OTHER_BLOCK" | "BEFORE_FROM_BLOCK" | "OTHER_RELEASE" | "CREATION_UNKNOWN";
  message: string;
};

export type DeploymentCheck = {
  /** Where the record contradicts the chain or itself. */
  problems: DeploymentFinding[];
  /** What could not be confirmed. */
  warnings: DeploymentFinding[];
};

type Finding = readonly [DeploymentFinding["code"], string];

/** Compares a record with the chain, and its addresses with those that this release's code would have. */
export async function checkDeployment(client: Client, parameters: { record: unknown }): Promise<DeploymentCheck> {
  const record = parseDeploymentRecord(parameters.record);
  const chainId = await getChainId(client);
  if (chainId !== record.chainId) {
    throw inputError("CHAIN_MISMATCH", `the client is on chain ${chainId}, but the record is of ${record.chainId}`);
  }
  const foreign = foreignContracts(record);
  const check: DeploymentCheck = { problems: [], warnings: [] };
  for (const contract of CONTRACT_NAMES) {
    const entry = record.contracts[contract];
    const found = (await checkCode(client, entry)) ?? (await checkCreation(client, entry, record.fromBlock));
    const findings = found ? [found] : [];
    if (foreign.includes(contract)) findings.push(["OTHER_RELEASE", "is not where this release's code would be"]);
    for (const [code, problem] of findings) {
      const isWarning = code === "OTHER_RELEASE" || code === "CREATION_UNKNOWN";
      check[isWarning ? "warnings" : "problems"].push({ contract, code, message: `${contract} ${problem}` });
    }
  }
  return check;
}

/** The contracts that this release cannot vouch for. A CREATE2 address commits to the code, so no node is asked. */
function foreignContracts({ settings, contracts }: DeploymentRecord): ContractName[] {
  return planDeployment(settings).flatMap(({ name, address }) => (contracts[name].address === address ? [] : name));
}

async function checkCode(client: Client, { address, codeHash }: ContractRecord): Promise<Finding | undefined> {
  const code = await getCode(client, { address });
  if (code === undefined) return ["NO_CODE", `has no code at ${address}`];
  return keccak256(code) === codeHash ? undefined : ["OTHER_CODE", `has other code at ${address} than was recorded`];
}

async function checkCreation(
  client: Client,
  { transaction: hash, block }: ContractRecord,
  fromBlock: number,
): Promise<Finding | undefined> {
  if ((block ?? 0) < fromBlock) return ["BEFORE_FROM_BLOCK", "is older than fromBlock, so its events would be missed"];
  if (hash === null) return ["CREATION_UNKNOWN", "has no recorded transaction"];
  try {
    const { status, blockNumber } = await getTransactionReceipt(client, { hash });
    if (status === "success" && Number(blockNumber) === block) return undefined;
    return ["OTHER_BLOCK", `is recorded in block ${block}, but its transaction did not succeed there`];
  } catch (error) {
    // Nodes drop old transactions from their index.
    if (error instanceof TransactionReceiptNotFoundError)
      return ["CREATION_UNKNOWN", "has a transaction that the node lacks"];
    throw error;
  }
}
