import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { type AddressInfo, isIPv6 } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { ProcuraError } from "@procura/sdk/internal/light";

export type ListenOptions = {
  /** Defaults to 127.0.0.1. */
  host?: string;
  /** Defaults to 0, which takes a free port. */
  port?: number;
  /** How long `close` lets requests finish before it cuts them off. Defaults to 10 seconds. */
  graceSeconds?: number;
};

export type Listener = { url: string; port: number; close(): Promise<void> };

/** Slow senders cannot hold a connection for longer. A slow reply is not affected. */
const TIMEOUTS = { headersTimeout: 10_000, requestTimeout: 30_000, connectionsCheckingInterval: 5_000 };

/** Serves a Hono app, or anything else with a `fetch` method, over HTTP. */
export async function listen(
  app: { fetch: Parameters<typeof getRequestListener>[0] },
  options: ListenOptions = {},
): Promise<Listener> {
  const { port: wanted = 0, graceSeconds = 10 } = options;
  // Node takes an empty host to mean every interface.
  const host = options.host || "127.0.0.1";
  // By default the adapter replaces the global Request and Response, which a library must leave alone.
  const handle = getRequestListener((request, env) => app.fetch(request, env), { overrideGlobalObjects: false });
  const server = createServer(TIMEOUTS, handle);
  try {
    await once(server.listen(wanted, host), "listening");
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === "EADDRINUSE" ? "the port is in use; choose another" : message;
    throw new ProcuraError("LISTEN_FAILED", `cannot listen on ${host}:${wanted}: ${reason}`, {
      kind: "unavailable",
      cause,
    });
  }
  const { port } = server.address() as AddressInfo;
  let closed: Promise<void> | undefined;
  const close = (): Promise<void> => (closed ??= drain(server, graceSeconds));
  return { url: `http://${isIPv6(host) ? `[${host}]` : host}:${port}`, port, close };
}

async function drain(server: Server, graceSeconds: number): Promise<void> {
  // `close` ends only the connections that are idle at that moment.
  const sweep = setInterval(() => server.closeIdleConnections(), 20);
  const cutOff = setTimeout(() => server.closeAllConnections(), graceSeconds * 1000);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(sweep);
  clearTimeout(cutOff);
}
