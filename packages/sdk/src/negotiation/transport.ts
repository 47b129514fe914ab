import { z } from "zod";
import { readBodyText } from "../core/body.js";
import { inputError, ProcuraError } from "../core/errors.js";
import { parseJson } from "../core/json.js";
import { quote } from "../core/text.js";
import { GATEWAY_ROUTES } from "./routes.js";
import { MAX_MESSAGE_BYTES } from "./wire.js";

export type GatewayConnection = {
  /** The gateway's base URL: HTTPS, or HTTP on loopback. */
  url: string;
  fetch?: typeof fetch;
  /** For each HTTP request. Defaults to 30 s, and to 180 s for an acceptance or a revocation. */
  timeoutSeconds?: number;
};

export type Reply = { status: number; text: string };

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/** With a budget, the gateway answers these only when its transactions are mined. */
const SLOW_ROUTES: readonly string[] = [GATEWAY_ROUTES.accept, GATEWAY_ROUTES.revoke];

const errorBody = z.object({ error: z.string(), error_code: z.string().regex(/^[A-Z0-9_]{1,64}$/) });

/** One request to a gateway: a POST if there is a body, and otherwise a GET. */
export async function send(connection: GatewayConnection, path: string, body?: string): Promise<Reply> {
  const { fetch: request = fetch, timeoutSeconds = SLOW_ROUTES.includes(path) ? 180 : 30 } = connection;
  const url = baseUrl(connection.url) + path;
  try {
    const response = await request(url, {
      ...(body !== undefined && { method: "POST", headers: { "content-type": "application/json" }, body }),
      // A request names no audience, so a redirect would hand a valid one to another gateway.
      redirect: "error",
      signal: AbortSignal.timeout(timeoutSeconds * 1000),
    });
    return { status: response.status, text: await readBodyText(response, { maxBytes: MAX_MESSAGE_BYTES }) };
  } catch (cause) {
    throw new ProcuraError("GATEWAY_UNAVAILABLE", `no usable answer from ${url}: ${describe(cause)}`, {
      kind: "unavailable",
      cause,
    });
  }
}

export function isMissingRoute({ status }: Reply): boolean {
  return status === 404 || status === 405;
}

/** Reads a successful reply, or throws the gateway's refusal under the gateway's code. */
export function readReply<Value>(reply: Reply, read: (text: string) => Value): Value {
  if (reply.status !== 200) throw refusal(reply);
  try {
    return read(reply.text);
  } catch (cause) {
    throw new ProcuraError("GATEWAY_REPLY_INVALID", `the gateway's reply is not A1's: ${describe(cause)}`, { cause });
  }
}

function refusal({ status, text }: Reply): ProcuraError {
  const kind = status === 429 || status >= 500 ? "unavailable" : "refused";
  const fallback = kind === "unavailable" ? "GATEWAY_UNAVAILABLE" : "GATEWAY_REFUSED";
  const { error, error_code } = readErrorBody(text) ?? { error: text, error_code: fallback };
  return new ProcuraError(error_code, `the gateway answered ${status}: ${quote(error, 300)}`, {
    kind,
    details: { status },
  });
}

function readErrorBody(text: string): z.output<typeof errorBody> | undefined {
  try {
    return errorBody.parse(parseJson(text));
  } catch {
    return undefined;
  }
}

function baseUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || url.username || url.password || url.search || url.hash) {
    throw inputError(
      "GATEWAY_URL_INVALID",
      "the gateway's URL must be absolute, with no credentials, query or fragment",
    );
  }
  if (url.protocol !== "https:" && !(url.protocol === "http:" && LOOPBACK.test(url.hostname))) {
    throw inputError("GATEWAY_URL_INVALID", "the gateway's URL must use https; plain http is for loopback only");
  }
  return url.origin + url.pathname.replace(/\/$/, "");
}

function describe(error: unknown): string {
  if (error instanceof ProcuraError) return error.message;
  const innermost = error instanceof Error && error.cause instanceof Error ? error.cause : error;
  return quote(innermost instanceof Error ? innermost.message : String(innermost));
}
