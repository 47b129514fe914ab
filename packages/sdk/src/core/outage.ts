import { BaseError, HttpRequestError, TimeoutError } from "viem";

/** Whether the node failed to answer, as opposed to answering no. */
export function isOutage(error: unknown): boolean {
  const isTransportFailure = (link: unknown): boolean =>
    link instanceof HttpRequestError || link instanceof TimeoutError;
  return error instanceof BaseError && error.walk(isTransportFailure) !== null;
}
