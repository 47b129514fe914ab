import type { IncomingMessage } from "node:http";
import { isIP, isIPv6 } from "node:net";
import { type Clock, ProcuraError } from "@procura/sdk/internal/light";
import type { Context, MiddlewareHandler } from "hono";

export type RateLimitOptions = {
  /** The lasting rate for one client. It may be a fraction. */
  perSecond: number;
  /** How many requests a client may make at once. Defaults to one second's worth. */
  burst?: number;
  /** How many clients are remembered, 10,000 by default. The one that was seen longest ago gives way. */
  maxClients?: number;
  /** How many reverse proxies stand in front, each adding to X-Forwarded-For. By default the header is ignored. */
  trustedProxies?: number;
  /** Tells clients apart. Defaults to the IP address, or for IPv6 its /64 network. */
  clientOf?: (context: Context) => string;
  clock?: Clock;
};

type Bucket = { tokens: number; updatedAt: number };

/** A token bucket for each client. Over the limit it sets Retry-After and throws `RATE_LIMITED`. */
export function rateLimit(options: RateLimitOptions): MiddlewareHandler {
  const { perSecond, burst = Math.max(1, perSecond), maxClients = 10_000, trustedProxies = 0 } = options;
  const { clock = () => performance.now() / 1000, clientOf = (context) => clientNetwork(context, trustedProxies) } =
    options;
  // A Map keeps insertion order, so its first key is the client that was seen longest ago.
  const buckets = new Map<string, Bucket>();
  return async (context, next) => {
    const client = clientOf(context);
    const now = clock();
    const last = buckets.get(client) ?? { tokens: burst, updatedAt: now };
    const tokens = Math.min(burst, last.tokens + Math.max(0, now - last.updatedAt) * perSecond);
    buckets.delete(client);
    buckets.set(client, { tokens: tokens >= 1 ? tokens - 1 : tokens, updatedAt: now });
    if (buckets.size > maxClients) buckets.delete(buckets.keys().next().value as string);
    if (tokens >= 1) return next();
    const retryAfter = Math.ceil((1 - tokens) / perSecond);
    context.header("Retry-After", String(retryAfter));
    throw new ProcuraError("RATE_LIMITED", `too many requests; try again in ${retryAfter} s`, {
      details: { retryAfter },
    });
  };
}

function clientNetwork(context: Context, trustedProxies: number): string {
  // Entries further left were written by the client.
  const forwarded =
    trustedProxies > 0 ? context.req.header("x-forwarded-for")?.split(",").at(-trustedProxies)?.trim() : "";
  const peer = (context.env?.incoming as IncomingMessage | undefined)?.socket.remoteAddress;
  const address = (forwarded && isIP(forwarded) ? forwarded : (peer ?? "unknown")).replace(/^::ffff:(?=\d+\.)/i, "");
  return isIPv6(address) ? ipv6Network(address) : address;
}

/** One subscriber gets a whole /64, and could otherwise take a new address for every request. */
function ipv6Network(address: string): string {
  const [head = [], tail = []] = address.split("::").map((half) => half.split(":").filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16))
    .join(":");
}
