import type { Deployment } from "@procura/sdk";
import { ANY_DELEGATE, type Delegation, decodeCaveat, decodeContext, hashDelegation } from "@procura/sdk/delegation";
import { type DelegatedPayload, encodeRedemption, fields, type Offer, transferCall } from "@procura/sdk/internal";
import { type Address, type Hex, isAddressEqual, maxUint128 } from "viem";
import { DELEGATION_EXECUTED, logPattern, transferPattern } from "../chain/proof.js";
import type { Limit, Payment } from "../job.js";
import type { Service } from "../service.js";
import { PAYLOAD } from "./request.js";

export type Chain = readonly [Delegation, ...Delegation[]];

const MAX_CHAIN_LENGTH = 10;
const MAX_CAVEATS = 32;

/** Reads a chain of delegations, leaf first. */
export function readChain(context: Hex): Chain {
  try {
    // Checked first: entries of an ABI list can share their data, so a short context could take long to decode.
    if (hasModestShape(context)) return decodeContext(context) as Chain;
  } catch {
    // Refused below.
  }
  const expected = `a ticket, or 1 to ${MAX_CHAIN_LENGTH} delegations of at most ${MAX_CAVEATS} caveats`;
  throw fields.malformed(context, `${PAYLOAD}.permissionContext`, expected);
}

/** Whether the lists are short, and their byte strings together no longer than the context. */
function hasModestShape(context: Hex): boolean {
  const at = (offset: number): number => Number(BigInt(`0x${context.slice(2 + 2 * offset, 66 + 2 * offset)}`));
  const member = (struct: number, index: number): number => struct + at(struct + 32 * index);
  const items = (list: number, max: number): number[] => {
    if (at(list) > max) throw new RangeError("the list is too long");
    return Array.from({ length: at(list) }, (_, index) => member(list + 32, index));
  };
  const strings = items(at(0), MAX_CHAIN_LENGTH).flatMap((delegation) => [
    member(delegation, 5),
    ...items(member(delegation, 3), MAX_CAVEATS).flatMap((caveat) => [member(caveat, 1), member(caveat, 2)]),
  ]);
  return strings.length > 0 && strings.reduce((sum, string) => sum + at(string), 0) <= context.length / 2;
}

/** The manager checks the signatures, in the trial. The payer is the root's delegator, whoever the payload names. */
export async function resolveContext(
  service: Service,
  offer: Offer,
  { delegationManager, permissionContext }: DelegatedPayload,
  chain: Chain,
): Promise<Payment> {
  const { deployment } = service;
  const payer = (chain.at(-1) as Delegation).delegator;
  const isOurs = isAddressEqual(delegationManager, deployment.contracts.WalletDelegate);
  const { delegate } = chain[0];
  return {
    payer,
    limits: isOurs ? chain.flatMap((link) => inlineLimit(deployment, link, offer.token) ?? []) : [],
    redeemer: isAddressEqual(delegate, ANY_DELEGATE) ? await offeredRelayer(service, offer) : delegate,
    job: {
      kind: "context",
      to: delegationManager,
      data: encodeRedemption(permissionContext, [transferCall(offer)]),
      redemption: isOurs ? logPattern(delegationManager, [DELEGATION_EXECUTED, hashDelegation(chain[0])]) : undefined,
      transfer: transferPattern(offer.token, payer, offer.payee, offer.amount),
      opaque: true,
    },
  };
}

/** A buyer limits an open delegation to the relayers in the offer, which may be older than this instance. */
async function offeredRelayer({ account, journal }: Service, { facilitatorAddresses }: Offer): Promise<Address> {
  if (facilitatorAddresses === undefined || facilitatorAddresses.includes(account.address)) return account.address;
  return (await journal.relayers.live()).find((relayer) => facilitatorAddresses.includes(relayer)) ?? account.address;
}

/** The spend limit that PolicyCompiler takes in line, whose counter tickets share. */
function inlineLimit(deployment: Deployment, delegation: Delegation, token: Address): Limit | undefined {
  for (const caveat of delegation.caveats) {
    const rule = decodeCaveat(deployment, caveat);
    if (rule?.type !== "spendLimit" || rule.dailyCap > maxUint128) continue;
    return rule.token === token ? { delegationHash: hashDelegation(delegation), dailyCap: rule.dailyCap } : undefined;
  }
  return undefined;
}
