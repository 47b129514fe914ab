import { getBlockNumber, getChainId, getCode } from "viem/actions";
import type { Deployment } from "../core/deployment.js";
import { ProcuraError } from "../core/errors.js";
import { type SigningClient, transact } from "../core/transaction.js";
import { type DeploymentSettings, planDeployment } from "./plan.js";

/** Deploys each contract that is not there yet. */
export async function deployContracts(client: SigningClient, settings: DeploymentSettings): Promise<Deployment> {
  const steps = planDeployment(settings);
  const [chainId, fromBlock] = await Promise.all([getChainId(client), getBlockNumber(client, { cacheTime: 0 })]);
  for (const { name, address, to, data } of steps) {
    if (await getCode(client, { address })) continue;
    const failure = (): ProcuraError => new ProcuraError("DEPLOYMENT_FAILED", `${name} was not created at ${address}`);
    await transact(client, { to, data }, failure);
    if (!(await getCode(client, { address }))) throw failure();
  }
  const contracts = Object.fromEntries(steps.map(({ name, address }) => [name, address])) as Deployment["contracts"];
  return { chainId, fromBlock, contracts };
}
