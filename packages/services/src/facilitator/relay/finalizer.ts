import { escrowVaultAbi } from "@procura/sdk/abis";
import { encodeFunctionData, type Hex } from "viem";
import type { Head } from "../chain/node.js";
import type { Outcome } from "../chain/simulator.js";
import { wordAt } from "../chain/words.js";
import { NEVER } from "../journal/tables.js";
import { escrowActionStep } from "../payments/escrow-steps.js";
import type { Service } from "../service.js";

/** A receipt that someone else posts can bring the due time forward, and a payout that failed may work later. */
const RECHECK_SECONDS = 300;
const CHECKS_PER_STEP = 100;

/** IEscrowVault's `Released` and `Refunded`. */
const CLOSED_STATES = [3n, 4n];

/** Queues the payout of each escrow that was opened here and is due. Returns whether it queued any. */
export async function finalizeDueEscrows(service: Service, { timestamp }: Head): Promise<boolean> {
  const { deployment, node, simulator, journal, clock } = service;
  const now = Math.max(Math.floor(clock()), timestamp);
  const escrows = await journal.escrows.toCheck(now, CHECKS_PER_STEP);
  if (escrows.length === 0) return false;
  // Read after the journal, so that it holds the receipt that asked for a check.
  const head = await node.head();
  const view = (functionName: "getDefault" | "getEscrow"): Promise<Outcome[]> => {
    const encode = (id: Hex): Hex => encodeFunctionData({ abi: escrowVaultAbi, functionName, args: [id] });
    return simulator.runMany(
      escrows.map(({ id }) => ({ to: deployment.contracts.EscrowVault, data: encode(id) })),
      head,
    );
  };
  const [states, dueTimes] = (await Promise.all([view("getEscrow"), view("getDefault")])).map((outcomes) =>
    outcomes.map(({ succeeded, data }) => (succeeded ? wordAt(data, 0) : undefined)),
  );

  let hasQueued = false;
  for (const [at, escrow] of escrows.entries()) {
    const { id } = escrow;
    if (CLOSED_STATES.includes(states?.[at] ?? 0n)) {
      await journal.escrows.forget(id);
      continue;
    }
    // A node that is behind has no due time for an escrow that has just opened.
    const dueAt = Number(dueTimes?.[at] ?? now + 1);
    await journal.escrows.checkAt(escrow, Math.min(dueAt > now ? dueAt : NEVER, now + RECHECK_SECONDS));
    if (dueAt > now) continue;
    const step = escrowActionStep(deployment, id, { action: "finalize" });
    if (await journal.jobs.addStep(step.id, step.job, head.number)) hasQueued = true;
  }
  return hasQueued;
}
