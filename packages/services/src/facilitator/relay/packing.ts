import { type Address, type Hex, size } from "viem";
import { groupBy } from "../../shared/batcher.js";
import type { Work } from "../journal/jobs.js";
import { encodeBatchSettle, isBatchable } from "../payments/ticket-encoding.js";
import type { Settings } from "../settings.js";

/** A job with the gas that it used in its trial, as a transaction of its own. */
export type Tried = Pick<Work, "id" | "token" | "job" | "attempts"> & { gasUsed: number };

export type Pack = { ids: Hex[]; to: Address; data: Hex; gas: number };

type Limits = Pick<Settings, "batchSize" | "maxGasPerPayment" | "maxTransactionGas">;

/** X402Facilitator's `ITEM_GAS`. */
export const ITEM_GAS = 500_000;
/** What `batchSettle` must have left before an item, and what an item can cost when it burns all that it is given. */
const ITEM_WORST_CASE = ITEM_GAS + 30_000;
/** For the check before the last item, and for one item that burns its gas though nothing said it might. */
const BATCH_HEADROOM = 2 * ITEM_WORST_CASE;
/** Nodes keep no transaction of more than 128 KiB in their pools. */
const MAX_BATCH_BYTES = 100_000;

/** Makes transactions of jobs: batches of tickets where that is possible, and one for each other job. */
export function pack(jobs: readonly Tried[], limits: Limits): Pack[] {
  // A token's batches are its own, so a hostile token holds up no other.
  const groups = groupBy(jobs, (tried) => (canShare(tried, limits) ? tried.token : tried.id));
  return [...groups.values()].flatMap((group) => split(group, limits)).map((batch) => toPack(batch, limits));
}

function canShare({ job, gasUsed }: Tried, { maxGasPerPayment }: Limits): boolean {
  // In a batch, the contract's allowance would stand in for a lower ceiling.
  const escapesCeiling = job.opaque && maxGasPerPayment < ITEM_GAS;
  return isBatchable(job) && withMargin(gasUsed) <= ITEM_GAS && !escapesCeiling;
}

function split(group: readonly Tried[], { batchSize, maxTransactionGas }: Limits): Tried[][] {
  const batches: Tried[][] = [];
  let [gas, bytes] = [0, 0];
  for (const tried of group) {
    const last = batches.at(-1);
    gas += allowance(tried);
    bytes += bytesInBatch(tried);
    const fits = gas + BATCH_HEADROOM <= maxTransactionGas && bytes <= MAX_BATCH_BYTES;
    if (last !== undefined && last.length < batchSize && fits) {
      last.push(tried);
    } else {
      batches.push([tried]);
      [gas, bytes] = [allowance(tried), bytesInBatch(tried)];
    }
  }
  return batches;
}

/** An item and its offset. */
function bytesInBatch({ job }: Tried): number {
  return size(job.data) + 32;
}

/** A trial pays for cold storage and a transaction's base cost, so an honest item of a batch uses less. */
function allowance({ job, attempts, gasUsed }: Tried): number {
  return job.opaque || attempts > 0 ? ITEM_WORST_CASE : gasUsed;
}

function toPack(batch: readonly Tried[], { maxGasPerPayment }: Limits): Pack {
  const ids = batch.map(({ id }) => id);
  const { job, gasUsed } = batch[0] as Tried;
  if (batch.length === 1)
    return { ids, to: job.to, data: job.data, gas: Math.min(withMargin(gasUsed), maxGasPerPayment) };
  const gas = batch.reduce((sum, tried) => sum + allowance(tried), BATCH_HEADROOM);
  return { ids, to: job.to, data: encodeBatchSettle(batch.map((tried) => tried.job.data)), gas };
}

/** For refunds, for the 64th that each call keeps back, and for storage that an earlier trial had filled. */
function withMargin(gasUsed: number): number {
  return Math.ceil(1.3 * gasUsed) + 80_000;
}
