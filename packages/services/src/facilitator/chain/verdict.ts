import { escrowErrors } from "@procura/sdk/internal";
import type { ProcuraError } from "@procura/sdk/internal/light";
import type { Hex } from "viem";
import type { Job } from "../job.js";
import { refusal } from "../refusal.js";
import type { Service } from "../service.js";
import { isDone } from "./proof.js";
import type { Outcome } from "./simulator.js";

const MAX_REVERT_LENGTH = 2 + 2 * 1024;
const MAX_MESSAGE_LENGTH = 400;

/** Tokens and other managers revert with text, or with errors of their own. */
const CODES_BY_TEXT: readonly [RegExp, string][] = [
  [/authorization is used/i, "NONCE_ALREADY_USED"],
  [/exceeds balance|insufficient.?balance|0xe450d38c|(allowance|amount)-exceeded/i, "INSUFFICIENT_FUNDS"],
  [/invalid.?signature/i, "INVALID_SIGNATURE"],
  [/authorization is expired/i, "PAYMENT_EXPIRED"],
  [/authorization is not yet valid/i, "PAYMENT_NOT_YET_VALID"],
];

/** Why a trial shows that a job cannot be done; undefined if it can. */
export async function findFault(service: Service, job: Job, outcome: Outcome): Promise<ProcuraError | undefined> {
  if (outcome.succeeded) {
    if (outcome.logs === undefined || isDone(job, outcome.logs)) return undefined;
    return refusal("TRANSFER_MISSING", "the call succeeds, but the token logs no transfer of the amount to the payee");
  }
  const { maxGasPerPayment } = service.settings;
  // Each nested call leaves its caller a 64th of the gas.
  if (outcome.gasUsed > 0.9 * maxGasPerPayment) {
    return refusal("GAS_CEILING_EXCEEDED", `it needs more than this facilitator's ceiling of ${maxGasPerPayment} gas`);
  }
  const error = await escrowErrors(service.node.client)(outcome.data.slice(0, MAX_REVERT_LENGTH) as Hex);
  const known = CODES_BY_TEXT.find(([text]) => error.code === "CALL_REVERTED" && text.test(error.message));
  // A stranger's contract chose this text, and PostgreSQL stores no NUL.
  return refusal(known?.[1] ?? error.code, error.message.slice(0, MAX_MESSAGE_LENGTH).replace(/[^ -~]/g, "?"));
}
