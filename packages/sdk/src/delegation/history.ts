import type { Client } from "viem";
import { getBlock } from "viem/actions";
import type { Deployment } from "../core/deployment.js";
import { inputError } from "../core/errors.js";
import { type BlockRange, collectLogs } from "../core/logs.js";
import { requireDeployment } from "./manager.js";

export type HistoryParameters = {
  deployment: Deployment;
  /** Leaves out what happened before this block. Defaults to the deployment's first. */
  fromBlock?: bigint;
  /** Called after each page of logs, with the last block read and the last that will be. */
  onProgress?: (progress: { block: bigint; lastBlock: bigint }) => void;
};

/** The chain up to one block, so that everything read through it agrees. */
export type History = {
  head: { number: bigint; timestamp: bigint };
  scan<Log>(fetchLogs: (range: BlockRange) => Promise<Log[]>): Promise<Log[]>;
};

export async function openHistory(client: Client, parameters: HistoryParameters): Promise<History> {
  const { deployment, fromBlock = deployment.fromBlock, onProgress } = parameters;
  if (typeof fromBlock !== "bigint" || fromBlock < 0n) {
    throw inputError("INPUT_INVALID", "fromBlock must be a block number, as a bigint");
  }
  await requireDeployment(client, deployment);
  const head = await getBlock(client);
  const range = { fromBlock, toBlock: head.number };
  const onPage = ({ toBlock }: BlockRange): void => onProgress?.({ block: toBlock, lastBlock: head.number });
  return { head, scan: (fetchLogs) => collectLogs(range, fetchLogs, onPage) };
}
