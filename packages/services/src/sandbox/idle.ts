import { getChainTime } from "@procura/sdk/internal";
import type { Devnet } from "../devnet/index.js";

const CHECK_INTERVAL_MS = 2_000;
const MAX_IDLE_SECONDS = 60;

/**
 * Adds an empty block to a chain that has had none for a minute, until the result is called. Views take their time from
 * the last block, so without one a budget would neither reset at midnight nor read as expired.
 */
export function mineWhenIdle({ client, control }: Devnet): () => Promise<void> {
  const mineIfIdle = async (): Promise<void> => {
    const [now, { timestamp }] = await Promise.all([getChainTime(client), client.getBlock()]);
    if (now - Number(timestamp) >= MAX_IDLE_SECONDS) await control.mine({ blocks: 1 });
  };
  // A check that fails is made again, and whoever uses the chain hears of its outage anyway.
  const timer = setInterval(() => mineIfIdle().catch(() => {}), CHECK_INTERVAL_MS);
  return async () => clearInterval(timer);
}
