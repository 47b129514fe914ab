import type { Address, Client, Hex } from "viem";
import { type Denomination, formatAmount, formatDecimal } from "../core/amount.js";
import { decodeRevert, type Revert, revertToError } from "../core/contract-error.js";
import { ProcuraError } from "../core/errors.js";
import { formatTime } from "../core/time.js";
import { getDenomination } from "../core/token.js";
import type { RevertDecoder } from "../core/transaction.js";
import { contractErrorsAbi } from "../generated/errors.js";

type Args = Revert["args"];

const SENTENCES: Readonly<Record<string, (args: Args) => string>> = {
  RevokedDelegation: ({ delegationHash }) => `delegation ${delegationHash} was revoked; ask its owner for a new one`,
  UnknownDelegation: ({ delegationHash }) =>
    `delegation ${delegationHash} is not set up on this chain; check the hash and the deployment`,
  AccountNotDelegated: ({ account }) =>
    `account ${account} does not run WalletDelegate; its owner must authorize it with EIP-7702`,
  DelegationExpired: ({ notAfter }) => `the delegation expired at ${formatTime(notAfter as bigint)}; ask for a new one`,
  DelegationNotYetValid: ({ notBefore }) => `the delegation starts at ${formatTime(notBefore as bigint)}`,
  TargetNotAllowed: ({ target }) => `the delegation does not allow calls to ${target}`,
  MethodNotAllowed: ({ selector }) => `the delegation does not allow the method ${selector}`,
  RecipientNotAllowed: ({ recipient }) => `${recipient} is not one of the delegation's allowed payees`,
  TokenCallNotAllowed: ({ token }) => `under a spend limit, token ${token} may only be transferred, never approved`,
  WrongNonce: ({ named, next }) => `the redemption names nonce ${named}, but the next is ${next}`,
  NotDelegate: ({ actual, expected }) => `the delegation was granted to ${expected}, not to ${actual}`,
  InvalidSignature: ({ signer }) => `the signature is not ${signer}'s for these values, this chain and this manager`,
  NotAllowedToRevoke: ({ revoker }) => `${revoker} is neither the delegate nor a delegator of this delegation`,
  ForbiddenTarget: ({ target }) =>
    `a delegate may not call ${target}: it is the account itself, one of Procura's contracts or zero`,
  TargetHasNoCode: ({ target }) => `the call has data, but there is no contract at ${target} on this chain`,
  EnforcerHasNoCode: ({ enforcer }) => `there is no enforcer at ${enforcer} on this chain, so it would limit nothing`,
  TokenReturnedFalse: ({ token }) => `token ${token} refused by returning false; check the owner's balance`,
  MalformedTransfer: () => "the call starts like a token transfer, but is cut short, too long or has a dirty address",
  ChainTooLong: ({ limit }) => `a chain of delegations can have at most ${limit} links`,
  TicketExpired: ({ deadline }) => `the ticket expired at ${formatTime(deadline as bigint)}; sign a new one`,
  TicketAlreadySettled: ({ paymentId }) => `payment ${paymentId} has settled already; a ticket pays once`,
};

/** What MetaMask's manager refuses a redemption with. Its enforcers revert with strings. */
const METAMASK_SENTENCES: Readonly<Record<string, string>> = {
  CannotUseADisabledDelegation: "the delegation was revoked in its owner's wallet; ask for a new one",
  InvalidDelegate: "the delegation was granted to someone else",
  InvalidAuthority: "a delegation of the context does not follow from the next",
  InvalidEOASignature: "a delegation's signature is not its delegator's for this chain and this manager",
  InvalidERC1271Signature: "a delegator's account does not accept its signature for this chain and this manager",
  EnforcedPause: "MetaMask's delegation manager is paused",
};

const knownErrorsAbi = [
  ...contractErrorsAbi,
  ...Object.keys(METAMASK_SENTENCES).map((name) => ({ type: "error", name, inputs: [] }) as const),
];

const AMOUNT_SENTENCES: Readonly<Record<string, (args: Args, token: Denomination) => string>> = {
  DailyCapExceeded: ({ amount, spentToday, dailyCap }, token) =>
    `daily limit reached: ${formatDecimal(spentToday as bigint, token.decimals)} of ` +
    `${formatAmount(dailyCap as bigint, token)} spent and ${formatAmount(amount as bigint, token)} asked, ` +
    "resets 00:00 UTC",
  PerTxCapExceeded: ({ amount, perTxCap }, token) =>
    `${formatAmount(amount as bigint, token)} is over the limit of ${formatAmount(perTxCap as bigint, token)} a payment`,
};

/** Decodes what the delegation and payment contracts revert with. `client` is asked for a token's decimals. */
export function delegationErrors(client: Client): RevertDecoder {
  return async (data: Hex) => {
    const revert = decodeRevert(knownErrorsAbi, data);
    if (revert === undefined) {
      const reason = data === "0x" ? "without a reason" : `with the unknown error ${data.slice(0, 10)}`;
      return new ProcuraError("CALL_REVERTED", `the call reverted ${reason}`, { details: { data } });
    }
    const withAmounts = AMOUNT_SENTENCES[revert.name];
    const sentence = withAmounts
      ? withAmounts(revert.args, await getDenomination(client, revert.args.token as Address))
      : (SENTENCES[revert.name]?.(revert.args) ?? METAMASK_SENTENCES[revert.name]);
    return revertToError(revert, () => sentence);
  };
}
