export { decodeTicket, encodeTicket, getPaymentId, signTicket, type Ticket } from "./ticket.js";
