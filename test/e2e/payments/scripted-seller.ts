// A seller whose replies a test dictates, for the faults that an honest one never shows.
import { decodeTicket } from "@procura/sdk/payments";
import {
  decodePaymentSignatureHeader,
  encodePaymentRequiredHeader,
  encodePaymentResponseHeader,
} from "@x402/core/http";
import { CENT } from "./world";

export const PAYEE = "0x1111111111111111111111111111111111111111";
export const STRANGER = "0x2222222222222222222222222222222222222222";
export const TRANSACTION = `0x${"ab".repeat(32)}`;

export function offerOf({ devnet }, { extra, ...changes } = {}) {
  return {
    scheme: "exact",
    network: `eip155:${devnet.chainId}`,
    asset: devnet.usdc.address,
    amount: String(CENT),
    payTo: PAYEE,
    maxTimeoutSeconds: 60,
    extra: { assetTransferMethod: "erc7710", ...extra },
    ...changes,
  };
}

export function reply(status, settlement, { body = "goods", headers = {} } = {}) {
  const header = encodePaymentResponseHeader({ transaction: TRANSACTION, network: "eip155:1", ...settlement });
  return new Response(body, { status, headers: { "payment-response": header, ...headers } });
}

export const served = () => reply(200, { success: true });
export const pending = () => reply(402, { success: false, errorReason: "settlement_pending" });

/** `answers` are used in turn for paid requests, and the last for all the rest. */
export async function scriptedSeller(world, { accepts = [offerOf(world)], extensions, answers = [served] } = {}) {
  const paid = [];
  const url = await world.serve(async (request, { incoming }) => {
    const ask = (error) => {
      const required = { x402Version: 2, error, resource: { url: request.url }, accepts, extensions };
      return new Response("{}", {
        status: 402,
        headers: { "payment-required": encodePaymentRequiredHeader(required) },
      });
    };
    const header = request.headers.get("payment-signature");
    if (header === null) return ask();
    const payment = decodePaymentSignatureHeader(header);
    const context = payment.payload.permissionContext;
    const ticket = context.startsWith("0x01") ? decodeTicket(context) : undefined;
    const seen = { header, payment, context, ticket, request, body: await request.text() };
    paid.push(seen);
    const hangUp = () => {
      incoming.socket.destroy();
      return new Response();
    };
    return (answers[paid.length - 1] ?? answers.at(-1))({ ...seen, ask, hangUp });
  });
  return { url, paid };
}
