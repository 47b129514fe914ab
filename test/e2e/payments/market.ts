// A facilitator, and shops built from the stock middleware and our scheme, all over real HTTP.
import { createSellerScheme } from "@procura/sdk/seller";
import { startFacilitator } from "@procura/services/facilitator";
import { USDC_DOMAIN } from "@procura/services/internal/devnet";
import { HTTPFacilitatorClient } from "@x402/core/server";
import { paymentMiddleware, x402ResourceServer } from "@x402/hono";
import { Hono } from "hono";
import { parseEther } from "viem";

export async function openFacilitator(world, settings = {}) {
  const { rpcUrl, deployment, createWallet } = world.devnet;
  const { account } = await createWallet({ eth: parseEther("10") });
  const quick = { batchDelayMs: 0, pollIntervalMs: 25 };
  const facilitator = await startFacilitator({
    rpcUrl,
    account,
    deployment,
    database: ":memory:",
    ...quick,
    ...settings,
  });
  world.onEnd(() => facilitator.close());
  return facilitator;
}

/** Sells every path for a cent. `receipts: true` signs with the seller's key. */
export async function openShop(world, facilitatorUrl, options = {}) {
  const { offer, receipts, extensions, register, handler = (c, run) => c.json({ run }) } = options;
  const seller = options.seller ?? (await world.devnet.createWallet());
  const scheme = createSellerScheme({
    deployment: world.deployment,
    token: { ...world.devnet.usdc, ...USDC_DOMAIN },
    receipts: receipts ? { signer: seller.account, ...receipts } : undefined,
  });
  const facilitator = new HTTPFacilitatorClient({ url: facilitatorUrl });
  const server = new x402ResourceServer(facilitator).register(scheme.network, scheme);
  register?.(server);
  const accepts = scheme.accepts({ price: "$0.01", payTo: seller.address, ...offer });

  const shop = { seller, runs: 0, headers: [] };
  const app = new Hono()
    .use((c, next) => {
      if (c.req.header("payment-signature")) shop.headers.push(c.req.header("payment-signature"));
      return next();
    })
    .use(paymentMiddleware({ accepts, extensions }, server))
    .all("*", (c) => handler(c, ++shop.runs));
  return Object.assign(shop, { url: await world.serve(app.fetch) });
}

/** Forwards to `target`. `alter(reply, path)` may replace a reply, or lose it by returning nothing. */
export function openProxy(world, target, alter, rewrite = (path) => path) {
  return world.serve(async (request, { incoming }) => {
    const { method, headers } = request;
    const body = method === "POST" ? await request.arrayBuffer() : undefined;
    const reply = await alter(await fetch(target + rewrite(incoming.url), { method, headers, body }), incoming.url);
    if (reply === undefined) incoming.socket.destroy();
    return reply ?? new Response();
  });
}

/** For `openProxy`: loses the first reply that `matches`. */
export function loseOnce(matches) {
  let isLost = false;
  return (reply, path) => {
    if (isLost || !matches(reply, path)) return reply;
    isLost = true;
    return undefined;
  };
}
