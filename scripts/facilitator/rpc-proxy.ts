import { listen } from "@procura/services/http";

export type RpcCall = { id: number; method: string; params: unknown[] };

/** Returns `{ result }` or `{ error }` to answer in the node's place, `"down"` for an HTTP 503, or nothing. */
export type Interceptor = (call: RpcCall, forward: () => Promise<object>) => Promise<object | "down" | undefined>;

export type RpcProxy = { url: string; intercept?: Interceptor; close(): Promise<void> };

/** Stands between a facilitator and its node, so that tests and the fault run can make the node misbehave. */
export async function startRpcProxy(nodeUrl: string): Promise<RpcProxy> {
  const relay = async (request: Request): Promise<Response> => {
    const body = await request.text();
    const call = JSON.parse(body) as RpcCall;
    const headers = { "content-type": "application/json" };
    const forward = async (): Promise<object> => (await fetch(nodeUrl, { method: "POST", headers, body })).json();
    const answer = (await proxy.intercept?.(call, forward)) ?? (await forward());
    return answer === "down"
      ? new Response("down", { status: 503 })
      : Response.json({ jsonrpc: "2.0", id: call.id, ...answer });
  };
  const { url, close } = await listen({ fetch: relay }, { graceSeconds: 0 });
  const proxy: RpcProxy = { url, close };
  return proxy;
}
