export type { SellerToken } from "./prices.js";
export type { ReceiptSettings } from "./receipts.js";
export { createSellerScheme, type RouteOffer, type SellerParameters, type SellerScheme } from "./scheme.js";
