import type { Context } from "./context.js";

const PAGES_PER_LINE = 20;

/** For the `onProgress` of a scan of logs. A short scan says nothing. */
export function scanProgress(context: Context): (progress: { block: bigint; lastBlock: bigint }) => void {
  let pages = 0;
  return ({ block, lastBlock }) => {
    if (++pages % PAGES_PER_LINE === 0) context.progress(`Read the logs up to block ${block} of ${lastBlock}`);
  };
}
