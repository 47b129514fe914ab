import { createSellerScheme } from "@procura/sdk/seller";
import { HTTPFacilitatorClient, x402ResourceServer } from "@x402/core/server";
import { paymentMiddleware } from "@x402/hono";
import { Hono } from "hono";
import type { Devnet, DevnetWallet } from "../devnet/index.js";
import { USDC_DOMAIN } from "../internal/devnet/index.js";

/** A paid API on the official x402 middleware: a cheap route, a dear one, and one too dear for most budgets. */
export function createShop({ deployment, usdc }: Devnet, facilitatorUrl: string, seller: DevnetWallet): Hono {
  const payTo = seller.address;
  const token = { ...usdc, ...USDC_DOMAIN };
  const scheme = createSellerScheme({ deployment, token });
  const facilitator = new HTTPFacilitatorClient({ url: facilitatorUrl });
  const server = new x402ResourceServer(facilitator).register(scheme.network, scheme);
  const routes = {
    "GET /weather": { accepts: scheme.accepts({ price: "$0.01", payTo }) },
    "GET /forecast": { accepts: scheme.accepts({ price: "$0.25", payTo }) },
    "GET /archive": { accepts: scheme.accepts({ price: "$5", payTo }) },
  };
  // A scheme signs receipts for all its sales or for none, so the route that has them gets its own.
  const signing = createSellerScheme({ deployment, token, receipts: { signer: seller.account } });
  const escrow = { deliverySeconds: 3_600, challengeWindow: 3_600 };
  const report = { accepts: signing.accepts({ price: "$0.05", payTo, escrow }) };
  return new Hono()
    .use("/report", paymentMiddleware(report, new x402ResourceServer(facilitator).register(signing.network, signing)))
    .all("/report", (context) => context.json({ storms: 2, outlook: "calm" }))
    .use(paymentMiddleware(routes, server))
    .get("/weather", (context) => context.json({ sky: "clear", celsius: 21 }))
    .get("/forecast", (context) => context.json({ tomorrow: "rain", celsius: 17 }))
    .get("/archive", (context) => context.json({ years: 40, meanCelsius: 12 }));
}
