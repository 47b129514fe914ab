import { escrowVaultAbi } from "@procura/sdk/abis";
import { encodeFunctionData, type Hex } from "viem";
import type { Head } from "../chain/node.js";
import { wordAt } from "../chain/words.js";
import { escrowActionStep } from "../payments/escrow-steps.js";
import type { Service } from "../service.js";

/** A receipt that someone else posts can bring the due time forward, and a payout that failed may work later. */
const RECHECK_SECONDS = 300;
const CHECKS_PER_STEP = 100;

/** Queues the payout of each escrow that was opened here and is due. Returns whether it queued any. */
export async function finalizeDueEscrows(service: Service, head: Head): Promise<boolean> {
  const now = Math.max(Math.floor(service.clock()), head.timestamp);
  const escrows = await service.journal.escrows.toCheck(now, CHECKS_PER_STEP);
  return (await Promise.all(escrows.map(({ id }) => check(service, id, now)))).includes(true);
}

async function check({ deployment, simulator, journal }: Service, id: Hex, now: number): Promise<boolean> {
  const to = deployment.contracts.EscrowVault;
  const view = (functionName: "getDefault" | "getEscrow") => ({
    to,
    data: encodeFunctionData({ abi: escrowVaultAbi, functionName, args: [id] }),
  });
  const { outcome, reads, head } = await simulator.trial({ call: view("getDefault"), reads: [view("getEscrow")] });
  // State 0 is an escrow that a lagging node has not seen open, which must not be forgotten.
  const isClosed = !outcome.succeeded && reads[0]?.succeeded && wordAt(reads[0].data, 0) !== 0n;
  if (isClosed) {
    await journal.escrows.forget(id);
    return false;
  }
  const dueAt = outcome.succeeded ? Number(wordAt(outcome.data, 0)) : now + 1;
  const isDue = dueAt <= now;
  await journal.escrows.checkAt(id, isDue ? now + RECHECK_SECONDS : Math.min(dueAt, now + RECHECK_SECONDS));
  if (isDue) {
    const step = escrowActionStep(deployment, id, { action: "finalize" });
    await journal.jobs.addStep(step.id, step.job, head.number);
  }
  return isDue;
}
