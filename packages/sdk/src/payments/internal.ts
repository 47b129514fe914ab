export * from "./escrow-terms.js";
export * as fields from "./fields.js";
export * from "./nonces.js";
export { hashReceipt, hashRequest, hashResponse, parseReceipt, receiptTypedData } from "./receipt.js";
export { isTicketContext, ticketTypedData, transferCall } from "./ticket.js";
export { requireExchange } from "./verify-receipt.js";
export * from "./wire.js";
