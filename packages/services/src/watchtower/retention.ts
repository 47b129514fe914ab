import { mapFewAtOnce, SECONDS_PER_DAY } from "@procura/sdk/internal";
import type { Hex } from "viem";
import type { Block } from "./alert.js";
import type { Rules } from "./config.js";
import { expiryOf, isRevoked } from "./rules/delegations.js";
import type { ActivitySource } from "./spending/activity.js";
import { ifSetUp } from "./spending/chains.js";
import type { Ledger } from "./store/ledger.js";
import type { Pruning } from "./store/prune.js";

/** A block that is both this old and this deep is taken to be final. */
const FINAL_AFTER_SECONDS = 7 * SECONDS_PER_DAY;
const FINAL_AFTER_BLOCKS = 64;

/** What can be dropped now; undefined until that is another day's worth, as it takes a request for each delegation. */
export async function planPruning(
  source: ActivitySource,
  rules: Rules,
  ledger: Ledger,
  head: Block,
): Promise<Pruning | undefined> {
  const now = Number(head.timestamp);
  const floor = await ledger.findCheckpoint(Number(head.number) - FINAL_AFTER_BLOCKS, now - FINAL_AFTER_SECONDS);
  if (floor === undefined || floor.time < (await ledger.getFloorTime()) + SECONDS_PER_DAY) return undefined;
  const delegations = await mapFewAtOnce(await ledger.listDelegations(), async (hash) => ({
    hash,
    hasEnded: await hasEnded(source, hash, now),
  }));
  return { floor, now, delegations, periodSeconds: rules.paymentRate?.periodSeconds ?? 0 };
}

/** One whose set-up a reorg took back counts too, since a new set-up would be noticed. */
async function hasEnded(source: ActivitySource, hash: Hex, now: number): Promise<boolean> {
  const chain = await source.chains.find(hash);
  if (chain === undefined || (expiryOf(chain) ?? now) < now) return true;
  return (await ifSetUp(isRevoked(source, hash))) ?? true;
}
