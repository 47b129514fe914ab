import { BaseError, HttpRequestError, RpcRequestError, TimeoutError } from "viem";

/** EIP-1474's "resource unavailable" and "limit exceeded", and the HTTP status that some providers use as a code. */
const BUSY_CODES = [-32002, -32005, 429];

/** Whether the node failed to answer, as opposed to answering no. */
export function isOutage(error: unknown): boolean {
  const isFailure = (link: unknown): boolean =>
    link instanceof HttpRequestError ||
    link instanceof TimeoutError ||
    (link instanceof RpcRequestError && BUSY_CODES.includes(link.code));
  return error instanceof BaseError && error.walk(isFailure) !== null;
}
