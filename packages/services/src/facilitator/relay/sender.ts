import type { ProcuraError } from "@procura/sdk/internal/light";
import { chunks } from "../../shared/batcher.js";
import type { Head } from "../chain/node.js";
import { findDone } from "../chain/proof.js";
import type { Outcome } from "../chain/simulator.js";
import { findFault } from "../chain/verdict.js";
import type { Work } from "../journal/jobs.js";
import { MAX_ATTEMPTS } from "../journal/tables.js";
import { refusal } from "../refusal.js";
import type { Service } from "../service.js";
import { broadcast, sign } from "./broadcast.js";
import { marketFees } from "./fees.js";
import { type Pack, pack, type Tried } from "./packing.js";

const MAX_OPEN_TRANSACTIONS = 64;
const JOBS_PER_STEP = 500;
const PARALLEL_SEARCHES = 16;
const RETRY_SECONDS = 1;

type Examined = Work & { gasUsed: number; fault?: ProcuraError };

/** Sends this relayer's queued jobs, and ends those that cannot be done. Returns whether there were any. */
export async function sendDueJobs(service: Service): Promise<boolean> {
  const { journal, node, account, settings } = service;
  const due = await journal.jobs.due(JOBS_PER_STEP);
  if (due.length === 0) return false;
  const open = (await journal.transactions.open()).filter(
    (row) => row.relayer === account.address && row.attempt === 0,
  );
  if (open.length >= MAX_OPEN_TRANSACTIONS) return false;

  const head = await node.head();
  // The chain may have changed since a payment was verified, and a call that reverts would still cost gas.
  const calls = due.map(({ job }) => ({ from: account.address, to: job.to, data: job.data }));
  const outcomes = await service.simulator.runMany(calls, head);
  const examined = await Promise.all(due.map((work, at) => examine(service, work, outcomes[at] as Outcome)));
  const ready: Tried[] = [];
  for (const some of chunks(
    examined.filter(({ fault }) => fault === undefined),
    PARALLEL_SEARCHES,
  )) {
    // A chain of delegations may be redeemable twice, so its trial does not show that nobody has redeemed it.
    const ended = await Promise.all(some.map((work) => work.job.event === undefined && endIfDone(service, work, head)));
    ready.push(...some.filter((_, at) => !ended[at]));
  }
  const maxTransactionGas = Math.min(settings.maxTransactionGas, head.gasLimit);
  const packs = pack(ready, { ...settings, maxTransactionGas });
  await sendPacks(service, packs.slice(0, MAX_OPEN_TRANSACTIONS - open.length), head);
  const faulty = examined.flatMap(({ fault, ...work }) => (fault === undefined ? [] : { work, fault }));
  for (const some of chunks(faulty, PARALLEL_SEARCHES)) {
    await Promise.all(some.map(({ work, fault }) => end(service, work, fault, head)));
  }
  return true;
}

async function examine(service: Service, work: Work, outcome: Outcome): Promise<Examined> {
  let fault = await findFault(service, work.job, outcome);
  if (work.attempts >= MAX_ATTEMPTS) {
    fault ??= refusal(
      "TRANSACTION_FAILED",
      `it passes in simulation, but transaction ${work.transaction_hash} did not do it`,
    );
  }
  return { ...work, gasUsed: outcome.gasUsed, fault };
}

async function sendPacks(service: Service, packs: readonly Pack[], head: Head): Promise<void> {
  const { journal, node, account, metrics, logger } = service;
  if (packs.length === 0) return;
  const [fees, used, journalled] = await Promise.all([
    marketFees(service, head),
    node.nonce(account.address, head.number),
    journal.transactions.lastNonces(),
  ]);
  if (fees.maxFeePerGas < head.baseFee) {
    throw refusal("FEE_CEILING_REACHED", `the base fee of ${head.baseFee} wei is above maxFeePerGas, so payments wait`);
  }
  let nonce = Math.max(used, (journalled.find(({ relayer }) => relayer === account.address)?.nonce ?? -1) + 1);
  for (const { ids, to, data, gas } of packs) {
    const signed = await sign(service, { ...fees, nonce, to, data, gas: BigInt(gas) }, 0);
    // A nonce is taken only by a journalled transaction, which is sent until it is mined. So no gap can open.
    if (!(await journal.transactions.record(signed, ids))) return;
    metrics.transactions.inc({ event: "sent" });
    metrics.batchSize.observe(ids.length);
    logger.info({ transaction: signed.hash, nonce, jobs: ids.length }, "transaction sent");
    await broadcast(service, signed);
    nonce++;
  }
}

/** Ends a job that cannot be done now: as settled if someone has done it, as failed once nobody of ours still can. */
async function end(service: Service, work: Work, fault: ProcuraError, head: Head): Promise<void> {
  const { journal, metrics, logger } = service;
  if (await endIfDone(service, work, head)) return;
  // A job that was taken over is still in the silent relayer's transaction, which may yet be mined.
  const isInFlight = work.transaction_hash !== null && (await journal.transactions.carries(work.job));
  if (isInFlight && head.timestamp <= work.deadline) return journal.jobs.postpone(work.id, RETRY_SECONDS);
  await journal.jobs.fail(work.id, fault);
  metrics.jobs.inc({ kind: work.job.kind, result: "failed" });
  logger.warn({ id: work.id, kind: work.job.kind, code: fault.code, reason: fault.message }, "job failed");
}

/** True if the job was done, or if that is not certain yet and it was put off. */
async function endIfDone(service: Service, work: Work, head: Head): Promise<boolean> {
  const { journal, node, settings, metrics, logger } = service;
  try {
    const search = { fromBlock: work.from_block, toBlock: head.number, logRange: settings.logRange };
    const receipt = await findDone(node, work.job, search);
    if (receipt === undefined) return false;
    if (head.number - receipt.blockNumber + 1 >= settings.confirmations) {
      await journal.jobs.settle(work, receipt);
      metrics.jobs.inc({ kind: work.job.kind, result: "settled" });
      logger.info({ id: work.id, transaction: receipt.hash }, "job was done by another transaction");
      return true;
    }
  } catch (err) {
    logger.warn({ id: work.id, err }, "could not look for another transaction that did a job");
  }
  await journal.jobs.postpone(work.id, RETRY_SECONDS);
  return true;
}
