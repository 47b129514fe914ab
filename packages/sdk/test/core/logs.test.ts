import { collectLogs } from "@procura/sdk/internal";
import fc from "fast-check";
import { HttpRequestError, RpcRequestError } from "viem";
import { expect, it } from "vitest";

const url = "https://node.example/v2/secret-key";
const refusal = (message) => new RpcRequestError({ body: {}, url, error: { code: -32602, message } });

/** A node with one log for each entry of `blocks`. */
function node(blocks, { maxBlocks = 2n ** 64n, maxResults = Number.POSITIVE_INFINITY, cutsAt = undefined } = {}) {
  const fetchLogs = async ({ fromBlock, toBlock }) => {
    fetchLogs.requests++;
    if (toBlock - fromBlock >= maxBlocks) throw refusal("block range is too wide");
    const logs = blocks.filter((block) => block >= fromBlock && block <= toBlock);
    if (logs.length > maxResults) throw refusal("query returned too many results");
    return logs.slice(0, cutsAt);
  };
  fetchLogs.requests = 0;
  return fetchLogs;
}

it("returns every log once and in order, whatever the node caps", async () => {
  const blocks = fc.uniqueArray(fc.bigInt(0n, 500n)).map((list) => list.sort((a, b) => Number(a - b)));
  const caps = fc.record({ maxBlocks: fc.bigInt(1n, 600n), maxResults: fc.integer({ min: 1, max: 5 }) });
  const property = fc.asyncProperty(blocks, caps, fc.bigInt(0n, 501n), async (all, limits, fromBlock) => {
    const logs = await collectLogs({ fromBlock, toBlock: 500n }, node(all, limits));
    expect(logs).toEqual(all.filter((block) => block >= fromBlock));
  });
  await fc.assert(property, { seed: 1 });
});

it("asks once if the node has no cap, and wastes few requests on one that has", async () => {
  const range = { fromBlock: 1n, toBlock: 10_000_000n };
  const [open, capped] = [node([]), node([], { maxBlocks: 10_000n })];
  await collectLogs(range, open);
  await collectLogs(range, capped);
  expect(open.requests).toBe(1);
  expect(capped.requests).toBeLessThan(1_100);
});

it("widens again after a crowded stretch", async () => {
  const crowded = node([0n, 1n, 2n, 3n], { maxResults: 1 });
  await collectLogs({ fromBlock: 0n, toBlock: 1_000_000n }, crowded);
  expect(crowded.requests).toBeLessThan(100);
});

it("loses nothing to a node that cuts its answer in silence", async () => {
  const blocks = Array.from({ length: 2_500 }, (_, at) => BigInt(at));
  expect(await collectLogs({ fromBlock: 0n, toBlock: 2_499n }, node(blocks, { cutsAt: 1_000 }))).toEqual(blocks);
});

it("names the node's reason, and not its key, when even one block is refused", async () => {
  const error = await collectLogs({ fromBlock: 5n, toBlock: 99n }, () =>
    Promise.reject(refusal(`pruned, see ${url}`)),
  ).catch((thrown) => thrown);
  expect(error).toMatchObject({ code: "LOGS_UNAVAILABLE", kind: "unavailable" });
  expect(error.message).toContain('from block 5: "pruned, see https://node.example/…"');
});

it.each([undefined, 401, 429])("gives up at once on HTTP status %s", async (status) => {
  let requests = 0;
  const fetchLogs = async () => {
    requests++;
    throw new HttpRequestError({ url, status });
  };
  await expect(collectLogs({ fromBlock: 0n, toBlock: 1_000n }, fetchLogs)).rejects.toMatchObject({
    code: "LOGS_UNAVAILABLE",
  });
  expect(requests).toBe(1);
});
