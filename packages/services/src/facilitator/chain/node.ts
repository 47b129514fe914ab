import { ProcuraError } from "@procura/sdk/internal/light";
import { type Address, type Client, createClient, type Hex, http, RpcRequestError, toHex } from "viem";
import { batched } from "../../shared/batcher.js";

export type Log = { address: Address; topics: Hex[]; data: Hex };
export type Head = { number: number; hash: Hex; timestamp: number; baseFee: bigint; gasLimit: number };
export type Receipt = {
  hash: Hex;
  to: Address | null;
  blockNumber: number;
  succeeded: boolean;
  gasUsed: number;
  logs: Log[];
};

type RpcBlock = Record<"number" | "hash" | "timestamp" | "baseFeePerGas" | "gasLimit", Hex>;
type RpcReceipt = Record<"blockNumber" | "status" | "gasUsed", Hex> & Pick<Receipt, "to" | "logs">;

const TIMEOUT_MS = 15_000;

/** The chain's node. Whatever goes wrong with a request becomes `RPC_UNAVAILABLE`; the loops do the retrying. */
export class ChainNode {
  readonly client: Client;
  /** The latest block, as of some moment after this call. */
  readonly head: () => Promise<Head>;

  constructor(url: string) {
    // The one retry is for a kept-alive connection that the node has just closed.
    const transport = http(url, { retryCount: 1, retryDelay: 50, timeout: TIMEOUT_MS });
    this.client = createClient({ transport, ccipRead: false });
    const readHead = async (callers: unknown[]): Promise<Head[]> => Array(callers.length).fill(await this.#readHead());
    this.head = batched<void, Head>(readHead, { size: Number.MAX_SAFE_INTEGER });
  }

  async request<Result>(method: string, ...params: unknown[]): Promise<Result> {
    try {
      return (await this.client.request({ method, params } as never)) as Result;
    } catch (error) {
      throw unavailable(method, error);
    }
  }

  async nonce(address: Address, blockNumber: number): Promise<number> {
    return Number(await this.request<Hex>("eth_getTransactionCount", address, toHex(blockNumber)));
  }

  async receipt(hash: Hex): Promise<Receipt | undefined> {
    const receipt = await this.request<RpcReceipt | null>("eth_getTransactionReceipt", hash);
    if (receipt === null) return undefined;
    const { to, blockNumber, status, gasUsed, logs } = receipt;
    return { hash, to, blockNumber: Number(blockNumber), succeeded: status === "0x1", gasUsed: Number(gasUsed), logs };
  }

  async #readHead(): Promise<Head> {
    const block = await this.request<RpcBlock>("eth_getBlockByNumber", "latest", false);
    return {
      number: Number(block.number),
      hash: block.hash,
      timestamp: Number(block.timestamp),
      baseFee: BigInt(block.baseFeePerGas),
      gasLimit: Number(block.gasLimit),
    };
  }
}

/** Has no `cause`, because viem's error holds the URL and the whole request. `details.answer` is the node's own. */
export function unavailable(method: string, error: unknown): ProcuraError {
  const { details, message, walk } = error as Partial<RpcRequestError>;
  const answer = walk?.call(error, (link) => link instanceof RpcRequestError)?.cause;
  const reason = String(details ?? message).slice(0, 200);
  return new ProcuraError("RPC_UNAVAILABLE", `the node failed at ${method}: ${reason}`, {
    kind: "unavailable",
    details: { answer },
  });
}

/** The JSON-RPC error with which the node answered; undefined if it did not answer. */
export function answerOf(error: unknown): { code: number; message: string; data?: unknown } | undefined {
  return error instanceof ProcuraError ? (error.details.answer as ReturnType<typeof answerOf>) : undefined;
}
