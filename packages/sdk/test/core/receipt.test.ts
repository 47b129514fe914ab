import { waitForReceipt } from "@procura/sdk/internal";
import { createClient, custom } from "viem";
import { afterEach, beforeEach, expect, it, vi } from "vitest";

const hash = `0x${"12".repeat(32)}`;
beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A node that stays at one block, and has no receipt for the first `misses` requests. */
function node(misses) {
  let asked = 0;
  const request = async ({ method }) => {
    if (method === "eth_blockNumber") return "0x1";
    if (method === "eth_getTransactionByHash") return { hash, blockNumber: "0x1" };
    return ++asked > misses ? { transactionHash: hash, status: "0x1" } : null;
  };
  return createClient({ transport: custom({ request }) });
}

it("finds a receipt that is served only after its block was announced, and leaves no timer", async () => {
  const waiting = waitForReceipt(node(2), { hash });
  await vi.advanceTimersByTimeAsync(20_000);
  expect(await waiting).toMatchObject({ transactionHash: hash, status: "success" });
  expect(vi.getTimerCount()).toBe(0);
});

it("calls a transaction that is not mined in time pending, never failed", async () => {
  const outcome = waitForReceipt(node(Number.POSITIVE_INFINITY), { hash }).catch((error) => error);
  await vi.advanceTimersByTimeAsync(200_000);
  expect(await outcome).toMatchObject({ code: "TRANSACTION_PENDING", kind: "unavailable", details: { hash } });
});
