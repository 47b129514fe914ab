import type { Deployment } from "@procura/sdk";
import { decodeContext } from "@procura/sdk/delegation";
import {
  getStoredChain,
  inputError,
  isTicketContext,
  METAMASK,
  parseAddress,
  parseDelegatedPayload,
} from "@procura/sdk/internal";
import { decodeTicket } from "@procura/sdk/payments";
import { type Address, type Client, isAddressEqual } from "viem";

/**
 * The account that a payment takes its money from, if it is valid. The payload's `delegator` is never read: nobody
 * signs it, and a facilitator may repeat it as the payer.
 */
export async function payerOf(
  client: Client,
  deployment: Deployment,
  payload: Readonly<Record<string, unknown>>,
  offeredManagers: readonly Address[] = [],
): Promise<Address> {
  if ("authorization" in payload) return parseAddress((payload.authorization as { from: string }).from, "the payer");
  const { permissionContext: context, delegationManager } = parseDelegatedPayload(payload, "payload");
  // Only the manager ties a context to the money, and x402 lets a facilitator settle through any that a buyer names.
  const { WalletDelegate, EscrowVault } = deployment.contracts;
  const known = [WalletDelegate, EscrowVault, METAMASK.DelegationManager, ...offeredManagers];
  if (!known.some((manager) => isAddressEqual(manager, delegationManager))) {
    throw inputError(
      "MANAGER_NOT_ACCEPTED",
      `the seller cannot tell who pays through the manager ${delegationManager}`,
    );
  }
  const chain = isTicketContext(context)
    ? await getStoredChain(client, { deployment, delegationHash: decodeTicket(context).delegationHash })
    : decodeContext(context);
  return parseAddress(chain.at(-1)?.delegator ?? "", "the payer");
}
