export * from "./escrow-terms.js";
export * as fields from "./fields.js";
export * from "./nonces.js";
export { hashReceipt, hashRequest, hashResponse, receiptTypedData } from "./receipt.js";
export { isTicketContext, ticketTypedData, transferCall } from "./ticket.js";
export * from "./wire.js";
