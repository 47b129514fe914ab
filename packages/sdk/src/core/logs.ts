import { BaseError, HttpRequestError } from "viem";
import { ProcuraError } from "./errors.js";
import { hideUrlSecrets, quote } from "./text.js";

/** Both ends are inclusive. */
export type BlockRange = { fromBlock: bigint; toBlock: bigint };

export type LogPage<Log> = BlockRange & { logs: Log[] };

type FetchLogs<Log> = (range: BlockRange) => Promise<Log[]>;

/** Some nodes cut a long answer short without saying so, the strictest at this many logs. */
const SUSPECT_COUNT = 1_000;
const FIRST_PATIENCE = 2;
/** HTTP statuses that a narrower range cannot cure. */
const HOPELESS_STATUSES = [401, 404, 429];

/**
 * Walks a range of blocks in order, in pages as wide as the node will serve. Nodes cap either blocks or results, and
 * each words its refusal differently, so any refusal halves the page. After a run of good pages it is doubled again,
 * and each time that fails the next run must be twice as long.
 */
export async function* pageLogs<Log>(range: BlockRange, fetchLogs: FetchLogs<Log>): AsyncGenerator<LogPage<Log>> {
  let { fromBlock } = range;
  let width = range.toBlock - fromBlock + 1n;
  let patience = FIRST_PATIENCE;
  let streak = 0;
  let justWidened = false;
  while (fromBlock <= range.toBlock) {
    const toBlock = fromBlock + width > range.toBlock ? range.toBlock : fromBlock + width - 1n;
    const logs = await tryPage({ fromBlock, toBlock }, fetchLogs);
    if (justWidened) patience = logs === undefined ? patience * 2 : FIRST_PATIENCE;
    justWidened = logs !== undefined && ++streak >= patience;
    if (logs === undefined || justWidened) streak = 0;
    if (logs === undefined) {
      width = (toBlock - fromBlock + 1n) / 2n;
      continue;
    }
    yield { fromBlock, toBlock, logs };
    fromBlock = toBlock + 1n;
    if (justWidened) width *= 2n;
  }
}

/** All the logs of `pageLogs`. `onPage` is told each range once it has been read. */
export async function collectLogs<Log>(
  range: BlockRange,
  fetchLogs: FetchLogs<Log>,
  onPage?: (range: BlockRange) => void,
): Promise<Log[]> {
  const pages: Log[][] = [];
  for await (const { logs, ...read } of pageLogs(range, fetchLogs)) {
    pages.push(logs);
    onPage?.(read);
  }
  return pages.flat();
}

/** Undefined if the range should be asked for again in parts. */
async function tryPage<Log>(range: BlockRange, fetchLogs: FetchLogs<Log>): Promise<Log[] | undefined> {
  const canSplit = range.fromBlock < range.toBlock;
  try {
    const logs = await fetchLogs(range);
    return canSplit && logs.length >= SUSPECT_COUNT ? undefined : logs;
  } catch (cause) {
    if (!(cause instanceof BaseError)) throw cause;
    if (canSplit && !cause.walk(isHopeless)) return undefined;
    const reason = quote(hideUrlSecrets(cause.details || cause.shortMessage), 200);
    const message = `the node did not serve the logs from block ${range.fromBlock}: ${reason}; try again, or another node`;
    throw new ProcuraError("LOGS_UNAVAILABLE", message, { kind: "unavailable", details: range, cause });
  }
}

function isHopeless(error: unknown): boolean {
  return error instanceof HttpRequestError && (error.status === undefined || HOPELESS_STATUSES.includes(error.status));
}
