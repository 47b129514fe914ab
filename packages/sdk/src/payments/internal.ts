export * from "./nonces.js";
export { isTicketContext, ticketTypedData, transferCall } from "./ticket.js";
