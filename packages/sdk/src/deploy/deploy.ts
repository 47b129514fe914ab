import { type Address, type Hex, keccak256 } from "viem";
import { getChainId, getCode, sendTransaction } from "viem/actions";
import type { ContractName } from "../core/deployment.js";
import { type ContractRecord, DEPLOYMENT_FORMAT, type DeploymentRecord } from "../core/deployment-record.js";
import { ProcuraError } from "../core/errors.js";
import { waitForReceipt } from "../core/receipt.js";
import type { SigningClient } from "../core/transaction.js";
import { compiler } from "../generated/compiler.js";
import { type Creation, findCreation } from "./creation.js";
import { ensureFactory } from "./factory.js";
import { type DeploymentSettings, type DeploymentStep, planDeployment, readSettings } from "./plan.js";

export type DeployContractsParameters = DeploymentSettings & {
  /** What earlier runs sent. They are checked, and spare a search that needs the node's old state. */
  transactions?: Partial<Record<ContractName, Hex>>;
  /** Called for each transaction before it is mined. Keep them, and give them to the next run if this one breaks off. */
  onSent?: (sent: { name: ContractName; address: Address; transaction: Hex }) => void | Promise<void>;
};

/** Deploys each contract that is not there yet, and returns the record of them all. `parseDeployment` reads it. */
export async function deployContracts(
  client: SigningClient,
  parameters: DeployContractsParameters,
): Promise<DeploymentRecord> {
  const steps = planDeployment(parameters);
  await ensureFactory(client);
  const contracts = {} as DeploymentRecord["contracts"];
  for (const step of steps) contracts[step.name] = await ensureContract(client, step, parameters);
  return {
    format: DEPLOYMENT_FORMAT,
    version: 1,
    chainId: await getChainId(client),
    // A block that is not known could be any.
    fromBlock: Math.min(...Object.values(contracts).map(({ block }) => block ?? 0)),
    settings: readSettings(parameters),
    compiler,
    contracts,
  };
}

async function ensureContract(
  client: SigningClient,
  step: DeploymentStep,
  { transactions, onSent }: DeployContractsParameters,
): Promise<ContractRecord> {
  const { name, address } = step;
  const created = (await getCode(client, { address })) ? undefined : await create(client, step, onSent);
  // Naming the block keeps a load-balanced node from answering with older state.
  const code = await getCode(client, { address, ...(created && { blockNumber: BigInt(created.block) }) });
  if (code === undefined) throw new ProcuraError("DEPLOYMENT_FAILED", `${name} was not created at ${address}`);
  const { transaction = null, block = null } =
    created ?? (await findCreation(client, step, transactions?.[name])) ?? {};
  return { address, transaction, block, codeHash: keccak256(code) };
}

/** Undefined if someone else was quicker, as anyone may be. */
async function create(
  client: SigningClient,
  { name, address, to, data }: DeploymentStep,
  onSent: DeployContractsParameters["onSent"],
): Promise<Creation | undefined> {
  const unlessCreated = async (error: unknown): Promise<undefined> => {
    if ((await getCode(client, { address })) === undefined) throw error;
  };
  const hash = await sendTransaction(client, { to, data, chain: client.chain ?? null }).catch(unlessCreated);
  if (hash === undefined) return undefined;
  await onSent?.({ name, address, transaction: hash });
  // If the sender raised the fee from a wallet, the receipt is that of the replacement.
  const { status, transactionHash, blockNumber } = await waitForReceipt(client, { hash });
  if (status === "success") return { transaction: transactionHash, block: Number(blockNumber) };
  return unlessCreated(new ProcuraError("DEPLOYMENT_FAILED", `transaction ${hash} for ${name} reverted; run again`));
}
