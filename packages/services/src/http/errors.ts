import { type ErrorKind, ProcuraError } from "@procura/sdk/internal/light";
import type { ErrorHandler } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import type { Logger } from "./logger.js";

const STATUS_BY_KIND: Readonly<Record<ErrorKind, ContentfulStatusCode>> = {
  input: 400,
  refused: 403,
  unavailable: 503,
};
const STATUS_BY_CODE: Readonly<Record<string, ContentfulStatusCode>> = {
  UNAUTHORIZED: 401,
  INPUT_TOO_LARGE: 413,
  RATE_LIMITED: 429,
};

/** The HTTP status for an error, for routes whose protocol has its own error bodies. */
export function statusOf(error: unknown): ContentfulStatusCode {
  return error instanceof ProcuraError ? (STATUS_BY_CODE[error.code] ?? STATUS_BY_KIND[error.kind]) : 500;
}

/** For `app.onError`: replies `{error: {code, message, field?}}`. A fault of the service is logged, not described. */
export function errorHandler(logger?: Logger): ErrorHandler {
  return (error, context) => {
    // Hono's own middleware throws errors that carry their reply.
    if ("getResponse" in error) return error.getResponse();
    const status = statusOf(error);
    if (error instanceof ProcuraError && status < 500) {
      return context.json({ error: { code: error.code, message: error.message, field: error.details.field } }, status);
    }
    logger?.error({ err: error, method: context.req.method, path: context.req.path }, "request failed");
    const code = error instanceof ProcuraError ? error.code : "INTERNAL_ERROR";
    return context.json({ error: { code, message: "the service could not answer; try again later" } }, status);
  };
}
