import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Deployment, DeploymentRecord } from "@procura/sdk";
import { inputError } from "@procura/sdk/internal/light";
import { Option } from "commander";
import type { Chain, PublicClient, Transport } from "viem";
import type { Context } from "../context.js";
import { connect, type RpcOptions } from "./chain.js";

export type DeploymentOptions = RpcOptions & { deployment?: string };

export type NodeClient = PublicClient<Transport, Chain>;

/** A node, and Procura's contracts on its chain. */
export type Connection = { client: NodeClient; deployment: Deployment; record: DeploymentRecord };

/** Chain ids by the names that Hardhat's `--network` and the records in ./deployments have. */
export const NETWORKS: Readonly<Record<string, number>> = {
  localhost: 31_337,
  sepolia: 11_155_111,
  baseSepolia: 84_532,
  base: 8_453,
};

function networkName(chainId: number): string {
  return Object.keys(NETWORKS).find((name) => NETWORKS[name] === chainId) ?? `chain-${chainId}`;
}

/** `base (chain 8453)`, or `chain 10` for one without a name. */
export function describeChain(chainId: number): string {
  return Object.values(NETWORKS).includes(chainId) ? `${networkName(chainId)} (chain ${chainId})` : `chain ${chainId}`;
}

/** Goes with `rpcOption`. */
export function deploymentOption(): Option {
  const description = "the deployment record (default: PROCURA_DEPLOYMENT, or deployments/<network>.json)";
  return new Option("--deployment <file>", description);
}

function namedFile({ io }: Context, options: DeploymentOptions): string | undefined {
  return options.deployment ?? (io.env.PROCURA_DEPLOYMENT || undefined);
}

/** Where the record of a chain is, or is to be written. */
export function deploymentFile(context: Context, options: DeploymentOptions, chainId: number): string {
  return namedFile(context, options) ?? join("deployments", `${networkName(chainId)}.json`);
}

/** Whether a record was named, or lies where that of this chain belongs. */
export function hasRecord(context: Context, options: DeploymentOptions, chainId: number): boolean {
  return namedFile(context, options) !== undefined || existsSync(deploymentFile(context, options, chainId));
}

/** Reads the record, which must be of the given chain. */
export async function readRecord(
  context: Context,
  options: DeploymentOptions,
  chainId: number,
): Promise<DeploymentRecord> {
  const file = deploymentFile(context, options, chainId);
  if (!hasRecord(context, options, chainId)) {
    const advice = "name one with --deployment or PROCURA_DEPLOYMENT, or run procura deploy or procura devnet";
    throw inputError("DEPLOYMENT_MISSING", `there is no deployment record at ${file}; ${advice}`);
  }
  const { readJsonFile } = await import("@procura/services/internal/files");
  const { parseDeploymentRecord } = await import("@procura/sdk/internal");
  const json = await readJsonFile(file, { stdin: context.io.stdin });
  const record = parseDeploymentRecord(json, `the deployment record ${file}`);
  if (record.chainId === chainId) return record;
  const message = `${file} is the record of ${describeChain(record.chainId)}, but the node is on ${describeChain(chainId)}`;
  throw inputError("CHAIN_MISMATCH", `${message}; change --deployment or --rpc`);
}

/** Connects to the node and loads the deployment on its chain. */
export async function openDeployment(context: Context, options: DeploymentOptions): Promise<Connection> {
  const client = await connect(context, options);
  const record = await readRecord(context, options, client.chain.id);
  const { parseDeployment } = await import("@procura/sdk");
  const deployment = parseDeployment(record);
  if (await client.getCode({ address: deployment.contracts.WalletDelegate })) return { client, deployment, record };
  const message = "the record's WalletDelegate is not on this chain, which may have been restarted";
  throw inputError("DEPLOYMENT_NOT_ON_CHAIN", `${message}; run procura deploy or procura devnet for a new record`);
}
