import type { Deployment } from "@procura/sdk";
import { inputError, parseReceipt, requireExchange, stringifyJson, validate } from "@procura/sdk/internal";
import type { Receipt } from "@procura/sdk/payments";
import { type ReadOptions, readJsonFile, writeFileAtomically } from "@procura/services/internal/files";
import { z } from "zod";

export type SavedRequest = { url: string; method: string; body?: string };

const FORMAT = "procura-receipt";

const receiptFile = z.object({
  format: z.literal(FORMAT, `expected "${FORMAT}"`),
  version: z.literal(1, "this release reads only version 1; upgrade Procura"),
  chainId: z.int(),
  receipt: z.unknown(),
  request: z.object({ url: z.url(), method: z.string(), body: z.string().optional() }).optional(),
});

/** Saves a receipt with as much of the request as the seller signed for. Headers are never saved. */
export async function writeReceiptFile(
  path: string,
  deployment: Deployment,
  receipt: Receipt,
  sent: Request,
): Promise<void> {
  const request = coveredPart(deployment, receipt, { url: sent.url, method: sent.method, body: await sent.text() });
  const file = { format: FORMAT, version: 1, chainId: deployment.chainId, receipt, request };
  await writeFileAtomically(path, `${stringifyJson(file, 2)}\n`, { overwrite: true });
}

function coveredPart(deployment: Deployment, receipt: Receipt, request: SavedRequest): SavedRequest | undefined {
  try {
    return requireExchange({ deployment, receipt, request }) ? request : { ...request, body: undefined };
  } catch {
    // After a redirect, the receipt is for another path.
    return undefined;
  }
}

/** Reads what `pay --receipt` saved, or a receipt alone, as the SDK gives it. */
export async function readReceiptFile(
  path: string,
  { chainId }: Deployment,
  options: ReadOptions,
): Promise<{ receipt: Receipt; request?: SavedRequest }> {
  const json = await readJsonFile(path, options);
  if (typeof json !== "object" || json === null || !("format" in json))
    return { receipt: parseReceipt(json, "receipt") };
  const file = validate(receiptFile, json, `the receipt ${path}`, "RECEIPT_FILE_INVALID");
  if (file.chainId !== chainId) {
    throw inputError("CHAIN_MISMATCH", `${path} is a receipt of chain ${file.chainId}, but the node is on ${chainId}`);
  }
  return { receipt: parseReceipt(file.receipt, "receipt"), request: file.request };
}
