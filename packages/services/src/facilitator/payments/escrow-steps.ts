import type { Deployment } from "@procura/sdk";
import { escrowVaultAbi, intentReceiptHubAbi, x402FacilitatorAbi } from "@procura/sdk/abis";
import { ESCROW_ACTIONS, type EscrowActionRequest, type ReceiptProof } from "@procura/sdk/internal";
import { encodeFunctionData, getAbiItem, type Hex, stringToHex, toEventSelector } from "viem";
import { logPattern } from "../chain/proof.js";
import { join, keccak, word, words } from "../chain/words.js";
import type { Job, LogPattern } from "../job.js";

/** A job that follows the opening of an escrow. Each step can be taken once, so its name gives it an id. */
export type EscrowStep = { id: Hex; job: Job };

const RECEIPT_POSTED = toEventSelector(getAbiItem({ abi: intentReceiptHubAbi, name: "ReceiptPosted" }));
const ESCROW_CHALLENGED = toEventSelector(getAbiItem({ abi: escrowVaultAbi, name: "EscrowChallenged" }));
const ESCROW_CLOSED = toEventSelector(getAbiItem({ abi: escrowVaultAbi, name: "EscrowClosed" }));

const [RELEASED, REFUNDED] = [word(3), word(4)];
const OUTCOMES = {
  confirm: RELEASED,
  awardSeller: RELEASED,
  refund: REFUNDED,
  awardBuyer: REFUNDED,
  finalize: undefined,
};

export function escrowStepId(paymentId: Hex, name: EscrowActionRequest["action"] | "receipt"): Hex {
  return keccak(join(paymentId, stringToHex(name)));
}

export function escrowReceiptStep({ contracts }: Deployment, paymentId: Hex, receipt: ReceiptProof): EscrowStep {
  const args = [paymentId, receipt] as const;
  const data = encodeFunctionData({ abi: x402FacilitatorAbi, functionName: "postEscrowReceipt", args });
  const hashes = words(receipt.requestHash, receipt.responseHash);
  const event = logPattern(contracts.IntentReceiptHub, [RECEIPT_POSTED, paymentId], hashes);
  const job: Job = { kind: "escrow-step", to: contracts.X402Facilitator, data, event };
  return { id: escrowStepId(paymentId, "receipt"), job };
}

export function escrowActionStep({ contracts }: Deployment, paymentId: Hex, request: EscrowActionRequest): EscrowStep {
  const { action } = request;
  const to = contracts.EscrowVault;
  const event: LogPattern =
    action === "challenge"
      ? logPattern(to, [ESCROW_CHALLENGED, paymentId])
      : logPattern(to, [ESCROW_CLOSED, paymentId], OUTCOMES[action]);
  const job: Job = { kind: "escrow-step", to, data: encodeAction(paymentId, request), event };
  return { id: escrowStepId(paymentId, action), job };
}

function encodeAction(paymentId: Hex, request: EscrowActionRequest): Hex {
  const abi = escrowVaultAbi;
  if (request.action === "finalize") return encodeFunctionData({ abi, functionName: "finalize", args: [paymentId] });
  const args = [paymentId, ESCROW_ACTIONS.indexOf(request.action), request.actor, request.signature] as const;
  return encodeFunctionData({ abi, functionName: "actBySignature", args });
}
