import type { IncomingMessage } from "node:http";
import {
  decodeUtf8,
  inputError,
  type Json,
  type JsonOptions,
  ProcuraError,
  parseJson,
  readBody,
  tooLarge,
} from "@procura/sdk/internal/light";
import type { Context } from "hono";

/** `maxBytes` defaults to 64 KiB, and `maxDepth` to 64. */
export type BodyLimits = Pick<JsonOptions, "maxBytes" | "maxDepth">;

const NAME = "the request body";
const MAX_BODY_BYTES = 64 * 1024;

/** Reads a request's body as UTF-8. One that is too large is refused without being read to its end. */
export async function textBody(context: Context, { maxBytes = MAX_BODY_BYTES }: BodyLimits = {}): Promise<string> {
  try {
    return decodeUtf8(await bodyBytes(context, maxBytes), NAME);
  } catch (error) {
    throw error instanceof ProcuraError ? error : inputError("BODY_INCOMPLETE", `${NAME} was cut off`, error);
  }
}

/** Reads a request's body as strict JSON. */
export async function jsonBody(context: Context, limits: BodyLimits = {}): Promise<Json> {
  return parseJson(await textBody(context, limits), { ...limits, name: NAME });
}

async function bodyBytes(context: Context, maxBytes: number): Promise<Uint8Array> {
  // Node's parser holds a sender to the length that it declared, so such a body needs no web stream to count it.
  const declared = (context.env?.incoming as IncomingMessage | undefined)?.headers["content-length"];
  if (declared === undefined) return readBody(context.req.raw, { name: NAME, maxBytes });
  if (Number(declared) > maxBytes) throw tooLarge(NAME, maxBytes);
  return new Uint8Array(await context.req.arrayBuffer());
}
