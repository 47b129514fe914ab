import { ProcuraError } from "../core/errors.js";
import { hideUrlSecrets } from "../core/text.js";

export type Fetch = typeof globalThis.fetch;

/** A request that can be sent again: its body is in memory. */
export type Outgoing = RequestInit & { url: string; method: string; headers: Headers; body?: Uint8Array<ArrayBuffer> };

export const PAYMENT_HEADER = "payment-signature";
export const SETTLEMENT_HEADER = "payment-response";

const MAX_REDIRECTS = 5;
const CREDENTIAL_HEADERS = ["authorization", "cookie", "proxy-authorization"];

export async function toOutgoing(input: Parameters<Fetch>[0], init?: RequestInit): Promise<Outgoing> {
  const request = new Request(input, init);
  const { url, method, headers, signal, redirect, credentials, cache } = request;
  const body = request.body === null ? undefined : new Uint8Array(await request.arrayBuffer());
  return { ...init, url, method, headers: new Headers(headers), body, signal, redirect, credentials, cache };
}

export function send(fetch: Fetch, { url, ...init }: Outgoing): Promise<Response> {
  return fetch(url, init);
}

/**
 * Sends a request with its payment. `fetch` would carry the header wherever a redirect points, so redirects are
 * followed here: within the origin, and only until the payment is taken.
 */
export async function sendPaid(
  fetch: Fetch,
  first: Outgoing,
  header: string,
): Promise<{ request: Outgoing; response: Response }> {
  let request = first;
  for (let hops = 0; ; hops++) {
    const headers = new Headers(request.headers);
    headers.set(PAYMENT_HEADER, header);
    const response = await send(fetch, { ...request, headers, redirect: "manual" });
    const next = redirectOf(request, response);
    const isPaid = response.headers.has(SETTLEMENT_HEADER);
    if (!next || isPaid || hops === MAX_REDIRECTS || !isSameOrigin(first.url, next.url)) return { request, response };
    discard(response);
    request = next;
  }
}

/** The request that a redirect asks for, by the Fetch standard's rules; undefined if there is none to follow. */
export function redirectOf(request: Outgoing, { status, headers: reply }: Response): Outgoing | undefined {
  const location = reply.get("location");
  if (request.redirect !== "follow" || ![301, 302, 303, 307, 308].includes(status)) return undefined;
  if (location === null || !URL.canParse(location, request.url)) return undefined;
  const { href: url, protocol } = new URL(location, request.url);
  if (protocol !== "https:" && protocol !== "http:") return undefined;

  const headers = new Headers(request.headers);
  if (!isSameOrigin(request.url, url)) for (const name of CREDENTIAL_HEADERS) headers.delete(name);
  const becomesGet = status === 303 ? request.method !== "HEAD" : status < 303 && request.method === "POST";
  if (!becomesGet) return { ...request, url, headers };
  for (const name of ["content-type", "content-length", "content-encoding"]) headers.delete(name);
  return { ...request, url, headers, method: "GET", body: undefined };
}

/** Where to send the payment that `response` asks for. Only the origin that the caller named is ever paid. */
export function payableUrl(request: Outgoing, response: Response): string {
  if (!response.redirected) return request.url;
  if (!isSameOrigin(request.url, response.url)) {
    const message = `the request was redirected to ${hideUrlSecrets(response.url)}, which asks for payment`;
    throw new ProcuraError("PAYMENT_REDIRECTED", `${message}; nothing was signed. Fetch that address to pay it`, {
      details: { url: response.url },
    });
  }
  // A browser hides a redirect that it does not follow. Other methods may change on the way, so they start over.
  return request.method === "GET" ? response.url : request.url;
}

/** Frees the connection. */
export function discard(response: Response): void {
  response.body?.cancel().catch(() => {});
}

function isSameOrigin(a: string, b: string): boolean {
  return new URL(a).origin === new URL(b).origin;
}
