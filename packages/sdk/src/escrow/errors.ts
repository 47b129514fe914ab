import type { Client } from "viem";
import { ProcuraError } from "../core/errors.js";
import { formatTime } from "../core/time.js";
import type { RevertDecoder } from "../core/transaction.js";
import { delegationErrors } from "../delegation/errors.js";
import { ESCROW_ACTIONS } from "../payments/wire.js";

const PARTIES = [
  "the owner, or its unrevoked agent while no challenge stands and no refund is due",
  "the owner or its unrevoked agent",
  "the seller",
  "the arbiter",
  "the arbiter",
];

const SENTENCES: Readonly<Record<string, (details: ProcuraError["details"]) => string>> = {
  ESCROW_NOT_OPEN: ({ paymentId }) => `payment ${paymentId} has no escrow, or it was paid out`,
  ESCROW_NOT_DUE: ({ dueAt }) => `the escrow cannot be finalized before ${formatTime(dueAt as bigint)}`,
  NOT_ESCROW_PARTY: ({ actor, action }) =>
    `${ESCROW_ACTIONS[action as number]} is for ${PARTIES[action as number]}, not for ${actor}`,
  CHALLENGE_NOT_OPEN: () => "a challenge needs a timely receipt whose window is open, and can be made once",
  ARBITRATION_NOT_OPEN: () => "the escrow is not challenged, or the time to decide has run out",
  INVALID_ACTION_SIGNATURE: ({ actor }) => `the signature is not ${actor}'s for this action, payment and chain`,
  INVALID_RECEIPT_SIGNATURE: ({ seller }) => `the receipt is not signed by the seller, ${seller}`,
  ESCROW_DEADLINE_PASSED: ({ deadline }) => `the escrow's receipt was due by ${formatTime(deadline as bigint)}`,
  ESCROW_WAS_REFUNDED: ({ paymentId }) => `payment ${paymentId} went back to its owner, so it takes no receipt`,
  RECEIPT_ALREADY_POSTED: ({ paymentId }) => `payment ${paymentId} has a receipt already`,
};

/** Decodes what the vault, the receipt hub and the manager revert with. */
export function escrowErrors(client: Client): RevertDecoder {
  return async (data) => {
    const error = await delegationErrors(client)(data);
    const sentence = SENTENCES[error.code]?.(error.details);
    return sentence === undefined ? error : new ProcuraError(error.code, sentence, { details: error.details });
  };
}
