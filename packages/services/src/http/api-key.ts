import { createHash, timingSafeEqual } from "node:crypto";
import { inputError, ProcuraError } from "@procura/sdk/internal/light";
import type { MiddlewareHandler } from "hono";

/**
 * Admits a request with one of `keys` in `Authorization: Bearer` or `X-API-Key`, and throws `UNAUTHORIZED` for any
 * other. An empty list admits nobody.
 */
export function requireApiKey(keys: readonly string[]): MiddlewareHandler {
  if (!keys.every((key) => /^[!-~]+$/.test(key))) {
    throw inputError("API_KEY_INVALID", "an API key must be printable ASCII without spaces, and not empty");
  }
  const digests = keys.map(digestOf);
  return async (context, next) => {
    const bearer = /^Bearer +(\S+)$/i.exec(context.req.header("authorization") ?? "")?.[1];
    const offered = digestOf(bearer ?? context.req.header("x-api-key") ?? "");
    // Every key is compared, and as a digest, so that the time shows neither which matched nor how long it is.
    if (digests.filter((digest) => timingSafeEqual(digest, offered)).length > 0) return next();
    context.header("WWW-Authenticate", "Bearer");
    throw new ProcuraError("UNAUTHORIZED", "the API key is missing or wrong; send it as Authorization: Bearer KEY");
  };
}

function digestOf(key: string): Buffer {
  return createHash("sha256").update(key).digest();
}
