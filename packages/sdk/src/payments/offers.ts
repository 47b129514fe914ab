import type { PaymentRequirements } from "@x402/core/types";
import { type Address, isAddressEqual, zeroAddress } from "viem";
import { formatAmount } from "../core/amount.js";
import { inputError, ProcuraError } from "../core/errors.js";
import { quote } from "../core/text.js";
import { SECONDS_PER_DAY } from "../core/time.js";
import { readAddresses } from "../delegation/input.js";
import type { Funding } from "./funding.js";
import { type EscrowOffer, type Offer, parseOffer } from "./wire.js";

/** The escrow terms that a buyer accepts. */
export type EscrowBounds = {
  /** The longest that the seller may take. Defaults to a day. */
  maxDeliverySeconds?: number;
  /** The least time to challenge a receipt. Defaults to an hour. */
  minChallengeWindow?: number;
  /** Who may decide a challenge. Defaults to none, since a seller could name itself. No arbiter is always accepted. */
  arbiters?: readonly Address[];
};

/** What an offer has to meet. */
export type Demands = {
  network: string;
  vault: Address;
  funding: Funding;
  maxAmount: bigint;
  requireReceipt: boolean;
  escrow?: Required<EscrowBounds>;
};

/** `progress` counts the checks that passed. Of several refusals, the one that got furthest says the most. */
type Verdict = { offer: Offer; refusal?: undefined } | { refusal: ProcuraError; progress: number };

type Check = (offer: Offer, demands: Demands) => ProcuraError | false | undefined;

const MAX_OFFERS = 64;

const refuse = (code: string, message: string, details: Record<string, unknown> = {}): ProcuraError =>
  new ProcuraError(code, `${message}; nothing was signed`, { details });

const CHECKS: readonly Check[] = [
  ({ token }, { funding: { token: ours } }) =>
    !isAddressEqual(token, ours.address) &&
    refuse("TOKEN_NOT_ACCEPTED", `the seller asks for token ${token}, and the budget is in ${ours.symbol}`, { token }),
  ({ delegationManagers }, { funding: { manager } }) =>
    delegationManagers?.every((listed) => !isAddressEqual(listed, manager)) &&
    refuse("MANAGER_NOT_ACCEPTED", `the seller does not take the manager ${manager}`, { delegationManagers }),
  ({ amount, payee }) =>
    (amount === 0n || payee === zeroAddress) && refuse("OFFER_INVALID", "the offer pays nothing, or address zero"),
  ({ escrow }, demands) => (escrow ? checkEscrow(escrow, demands) : undefined),
  ({ escrow }, demands) => demands.escrow && !escrow && refuse("ESCROW_NOT_OFFERED", "the seller offers no escrow"),
  ({ receipt }, { requireReceipt }) =>
    requireReceipt && !receipt && refuse("RECEIPT_NOT_OFFERED", "the seller offers no receipt"),
  ({ amount }, { maxAmount, funding: { token } }) =>
    amount > maxAmount &&
    refuse(
      "PRICE_ABOVE_CEILING",
      `the price of ${formatAmount(amount, token)} is over the limit of ${formatAmount(maxAmount, token)} a payment`,
      { amount, maxAmount },
    ),
];

/** A bound that is not a number would compare as false, and so accept any terms. */
export function readEscrowBounds(given: true | EscrowBounds): Required<EscrowBounds> {
  const { maxDeliverySeconds = SECONDS_PER_DAY, minChallengeWindow = 3600, arbiters } = given === true ? {} : given;
  for (const [name, value] of Object.entries({ maxDeliverySeconds, minChallengeWindow })) {
    if (typeof value !== "number" || !(value >= 0)) {
      throw inputError("INPUT_INVALID", `escrow.${name} must be a number of seconds`);
    }
  }
  const trusted = readAddresses(arbiters, "escrow.arbiter", "INPUT_INVALID") ?? [];
  return { maxDeliverySeconds, minChallengeWindow, arbiters: trusted };
}

/** The offer in `requirements`, or the reason why it is not paid. */
export function acceptOffer(requirements: PaymentRequirements, demands: Demands): Offer {
  const verdict = judge(requirements, demands);
  if (verdict.refusal) throw verdict.refusal;
  return verdict.offer;
}

/** The cheapest acceptable offer, and of equals the first. If there is none, the one that came closest. */
export function bestOffer(accepts: PaymentRequirements[], demands: Demands): PaymentRequirements | undefined {
  const rank = (verdict: Verdict): bigint =>
    verdict.refusal ? demands.maxAmount + BigInt(CHECKS.length + 1 - verdict.progress) : verdict.offer.amount;
  return accepts
    .slice(0, MAX_OFFERS)
    .map((requirements) => ({ requirements, rank: rank(judge(requirements, demands)) }))
    .sort((a, b) => Number(a.rank - b.rank))[0]?.requirements;
}

function judge(requirements: PaymentRequirements, demands: Demands): Verdict {
  const { scheme, network, extra } = requirements;
  if (network !== demands.network) {
    const message = `the seller asks for network ${quote(String(network))}, and the budget is on ${demands.network}`;
    return { refusal: refuse("NETWORK_NOT_ACCEPTED", message, { network }), progress: -3 };
  }
  const isKnownFlow = [undefined, null, "authorization", "upfront"].includes(extra?.paymentFlow as string);
  if (scheme !== "exact" || extra?.assetTransferMethod !== "erc7710" || !isKnownFlow) {
    const message = "the seller does not offer the exact scheme with erc7710, which a delegated budget needs";
    return { refusal: refuse("METHOD_NOT_OFFERED", message), progress: -2 };
  }
  let offer: Offer;
  try {
    offer = parseOffer(requirements, "offer");
  } catch (error) {
    const { message, details } = error as ProcuraError;
    return { refusal: refuse("OFFER_INVALID", `the seller's ${message}`, details), progress: -1 };
  }
  for (const [progress, check] of CHECKS.entries()) {
    const refusal = check(offer, demands);
    if (refusal) return { refusal, progress };
  }
  return { offer };
}

function checkEscrow(offer: EscrowOffer, { vault, funding, escrow: bounds }: Demands): ProcuraError | undefined {
  const refuseTerms = (problem: string): ProcuraError => refuse("ESCROW_NOT_ACCEPTED", problem, offer);
  if (!funding.canEscrow) return refuseTerms("escrow needs a budget that is set up at Procura's manager");
  if (!isAddressEqual(offer.vault, vault)) return refuseTerms(`the escrow is in ${offer.vault}, not in ${vault}`);
  // A buyer who would pay outright loses nothing by any terms.
  if (bounds === undefined) return undefined;

  const { maxDeliverySeconds, minChallengeWindow, arbiters } = bounds;
  if (offer.deliverySeconds > maxDeliverySeconds) {
    return refuseTerms(`the seller takes ${offer.deliverySeconds} s to deliver, and the most is ${maxDeliverySeconds}`);
  }
  if (offer.challengeWindow < minChallengeWindow) {
    return refuseTerms(`the challenge window is ${offer.challengeWindow} s, and the least is ${minChallengeWindow}`);
  }
  const isTrusted = [zeroAddress, ...arbiters].some((arbiter) => isAddressEqual(arbiter, offer.arbiter));
  return isTrusted ? undefined : refuseTerms(`the arbiter ${offer.arbiter} is not one of escrow.arbiters`);
}
