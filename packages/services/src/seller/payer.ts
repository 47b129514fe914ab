import type { Deployment } from "@procura/sdk";
import { decodeContext } from "@procura/sdk/delegation";
import { getStoredChain, isTicketContext, parseAddress, parseDelegatedPayload } from "@procura/sdk/internal";
import { decodeTicket } from "@procura/sdk/payments";
import type { Address, Client } from "viem";

/**
 * The account that a payment takes its money from, if it is valid. The payload's `delegator` is never read: nobody
 * signs it, and a facilitator may repeat it as the payer.
 */
export async function payerOf(
  client: Client,
  deployment: Deployment,
  payload: Readonly<Record<string, unknown>>,
): Promise<Address> {
  if ("authorization" in payload) return parseAddress((payload.authorization as { from: string }).from, "the payer");
  const context = parseDelegatedPayload(payload, "payload").permissionContext;
  const chain = isTicketContext(context)
    ? await getStoredChain(client, { deployment, delegationHash: decodeTicket(context).delegationHash })
    : decodeContext(context);
  return parseAddress(chain.at(-1)?.delegator ?? "", "the payer");
}
