// One fixed profile of HTTP message signatures (RFC 9421), with the body bound by Content-Digest (RFC 9530).
import { readBody } from "../core/body.js";
import { ProcuraError } from "../core/errors.js";
import { parseJson } from "../core/json.js";
import { minimalCard, parseIdentityBlock } from "./block.js";
import { canonicalJson, isObject } from "./canonical.js";
import { type Claim, type ClaimCache, claimOf } from "./claim.js";
import type { SessionDelegation } from "./delegation.js";
import { fromBase64, randomBase64, sha256, toBase64, utf8 } from "./encoding.js";
import { requireDelegation } from "./envelope.js";
import type { Identity } from "./identity.js";

/** A covered component: its identifier as Signature-Input spells it, and its value. */
type Component = readonly [identifier: string, value: string];
type Proof = { delegation: SessionDelegation; created: number; nonce: string };

const IDENTITY_HEADER = "procura-identity";
const MAX_IDENTITY_LENGTH = 16_384;

/** Signed whenever they are present, so none can be added, changed or removed on the way. */
const BOUND_HEADERS = /^(content-(digest|type)|authorization|(x-)?payment(-.+)?|(procura|a2a|x-a2a|x-a1)-.+)$/;
const SIGNATURE_INPUT = /^procura=\([^)]*\)(;created=(\d{1,15});nonce="([\w+/=-]{16,64})";alg="ed25519")$/;

/** A copy of the request that carries the agent's delegation and signature. */
export async function signRequest(identity: Identity, request: Request, now: number): Promise<Request> {
  const body = request.body === null ? undefined : new Uint8Array(await request.arrayBuffer());
  const headers = new Headers(request.headers);
  headers.set("content-digest", contentDigest(body));
  attach(identity, headers, requestComponents(request, new URL(request.url).origin), now);
  // Followed, a redirect would hand another server a signature that the first may not have used up.
  return new Request(request, { headers, body, redirect: request.redirect === "error" ? "error" : "manual" });
}

/** A copy of the response, signed as the answer to `request`. An event stream's body is left unsigned. */
export async function signResponse(
  identity: Identity,
  response: Response,
  request: Request,
  now: number,
): Promise<Response> {
  const { status, statusText } = response;
  const headers = new Headers(response.headers);
  // Some servers add a type to an answer that has none, which would break the signature.
  if (!headers.has("content-type")) headers.set("content-type", "application/octet-stream");
  if (isEventStream(headers)) {
    attach(identity, headers, responseComponents(response, request), now);
    return new Response(response.body, { status, statusText, headers });
  }
  const hasBody = response.body !== null && request.method !== "HEAD";
  const body = hasBody ? new Uint8Array(await response.arrayBuffer()) : undefined;
  headers.set("content-digest", contentDigest(body));
  attach(identity, headers, responseComponents(response, request), now);
  return new Response(body, { status, statusText, headers });
}

export function checkRequestSignature(request: Request, origin: string, claims: ClaimCache): Proof {
  return check("request", request.headers, requestComponents(request, new URL(origin).origin), claims);
}

export function checkResponseSignature(
  response: Response,
  request: Request,
  claims: ClaimCache,
): Proof & { streamed: boolean } {
  const proof = check("response", response.headers, responseComponents(response, request), claims);
  return { ...proof, streamed: isEventStream(response.headers) };
}

export async function checkContent(message: Request | Response, maxBytes: number | undefined): Promise<void> {
  if (message.headers.get("content-digest") === contentDigest(await readBody(message.clone(), { maxBytes }))) return;
  throw new ProcuraError("CONTENT_DIGEST_MISMATCH", "the body is not the one that was signed");
}

function attach(identity: Identity, headers: Headers, derived: Component[], now: number): void {
  headers.set(IDENTITY_HEADER, toBase64(utf8(canonicalJson(minimalCard(identity.delegation)))));
  const parameters = `;created=${Math.floor(now)};nonce="${randomBase64(18)}";alg="ed25519"`;
  const { input, base } = signatureBase(headers, derived, parameters);
  headers.set("signature-input", input);
  headers.set("signature", `procura=:${toBase64(identity.sign(base))}:`);
}

function check(what: string, headers: Headers, derived: Component[], claims: ClaimCache): Proof {
  const [card, input, signed] = [IDENTITY_HEADER, "signature-input", "signature"].map((name) => headers.get(name));
  if (!card || !input || !signed) {
    throw new ProcuraError("SIGNATURE_REQUIRED", `the ${what} is not signed with an agent's identity`);
  }
  const claim = claims(card, () => readClaim(card));
  const [, parameters = "", created, nonce = ""] = SIGNATURE_INPUT.exec(input) ?? [];
  // The list of components is rebuilt and never read, so a signer cannot choose to cover less.
  const expected = signatureBase(headers, derived, parameters);
  const signature = fromBase64(/^procura=:(.*):$/.exec(signed)?.[1]);
  if (created && input === expected.input && signature && claim.verifies(expected.base, signature)) {
    return { delegation: requireDelegation(claim), created: Number(created), nonce };
  }
  const message = `the ${what} was altered, or was signed for something else than ${derived[1]?.[1]}`;
  throw new ProcuraError("HTTP_SIGNATURE_INVALID", message);
}

function signatureBase(
  headers: Headers,
  derived: Component[],
  parameters: string,
): { input: string; base: Uint8Array } {
  // Headers iterate in lower case and in order of name.
  const bound = [...headers].filter(([name]) => BOUND_HEADERS.test(name));
  const components = [...derived, ...bound.map(([name, value]): Component => [`"${name}"`, value])];
  const list = `(${components.map(([identifier]) => identifier).join(" ")})${parameters}`;
  const lines = [...components, ['"@signature-params"', list]].map((component) => component.join(": "));
  return { input: `procura=${list}`, base: utf8(lines.join("\n")) };
}

function requestComponents({ method, url }: Request, origin: string): Component[] {
  const { pathname, search } = new URL(url);
  return [
    ['"@method"', method],
    ['"@target-uri"', origin + pathname + search],
  ];
}

function responseComponents({ status }: Response, { headers }: Request): Component[] {
  return [
    ['"@status"', String(status)],
    ['"signature";req', headers.get("signature") ?? ""],
  ];
}

function readClaim(header: string): Claim {
  const bytes = header.length <= MAX_IDENTITY_LENGTH ? fromBase64(header) : undefined;
  const name = "the Procura-Identity header";
  const card = bytes && parseJson(new TextDecoder().decode(bytes), { name, maxDepth: 4 });
  if (!isObject(card)) {
    const message = `${name} must be a JSON object in at most ${MAX_IDENTITY_LENGTH} characters of base64`;
    throw new ProcuraError("IDENTITY_MALFORMED", message, { kind: "input" });
  }
  const { identity, agent } = card as Record<string, unknown>;
  const delegation = parseIdentityBlock(identity, agent);
  return claimOf(delegation.hotPubKey, delegation);
}

function contentDigest(body: Uint8Array = new Uint8Array()): string {
  return `sha-256=:${toBase64(sha256(body))}:`;
}

function isEventStream(headers: Headers): boolean {
  return /^text\/event-stream\b/i.test(headers.get("content-type") ?? "");
}
