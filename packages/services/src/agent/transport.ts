import { setTimeout as sleep } from "node:timers/promises";
import { ProcuraError } from "@procura/sdk";
import { parseJson, quote, readBodyText } from "@procura/sdk/internal";
import { isObject, type JsonObject } from "@procura/sdk/internal/identity";

export type Endpoint = { url: string; secret?: string; fetch?: typeof fetch };
export type Answer = { status: number; body: JsonObject };

const TIMEOUT_MS = 15_000;
const MAX_ANSWER_BYTES = 64 * 1024;
const RETRY_PAUSES_MS = [250, 1000];

/** A GET, or a POST of `body`. Nothing is believed yet of what comes back. */
export async function exchange(endpoint: Endpoint, body?: string): Promise<Answer> {
  const { url, secret, fetch: send = fetch } = endpoint;
  const headers = { "content-type": "application/json", ...(secret && { authorization: `Bearer ${secret}` }) };
  const post = body === undefined ? {} : { method: "POST", headers, body };
  try {
    const response = await send(url, { ...post, redirect: "error", signal: AbortSignal.timeout(TIMEOUT_MS) });
    const json = parseJson(await readBodyText(response, { maxBytes: MAX_ANSWER_BYTES }), { name: "the answer" });
    return { status: response.status, body: isObject(json) ? (json as JsonObject) : {} };
  } catch (cause) {
    const message = `${new URL(url).origin} gave no usable answer (${(cause as Error).message}); is an agent there?`;
    throw new ProcuraError("PEER_UNAVAILABLE", message, { kind: "unavailable", cause });
  }
}

/** Posts the same bytes up to three times while no answer comes. Only for what a peer takes at most once. */
export async function deliver(endpoint: Endpoint, body: string): Promise<Answer> {
  for (const pause of RETRY_PAUSES_MS) {
    const answer = await exchange(endpoint, body).catch(() => undefined);
    if (answer !== undefined) return answer;
    await sleep(pause);
  }
  return exchange(endpoint, body);
}

/** The body of an answer that has the expected `status` member. */
export function expectStatus(answer: Answer, expected: string): JsonObject {
  if (answer.status === 200 && answer.body.status === expected) return answer.body;
  throw peerRefused(answer);
}

export function peerRefused({ status, body }: Answer): ProcuraError {
  const [code, reason] = [body.error, body.message].map((text) => (typeof text === "string" ? text : undefined));
  const message = `the peer answered ${status} ${quote(code ?? "no error")}${reason ? `: ${quote(reason, 300)}` : ""}`;
  const kind = status === 429 || status >= 500 ? "unavailable" : "refused";
  return new ProcuraError("PEER_REFUSED", message, { kind, details: { status, code } });
}
