// What one escrow should do, written from its rules. Each operation returns every reason to refuse it, and takes
// effect if there is none.
import { holding } from "./runs";

const ARBITRATION = 14 * 86_400;

export class EscrowModel {
  paidTo?: "seller" | "owner";
  private receiptAt?: number;
  private challengedAt?: number;

  constructor(readonly terms: { deadline: number; window: number; hasArbiter: boolean }) {}

  private get isDelivered() {
    return this.receiptAt !== undefined && this.receiptAt <= this.terms.deadline;
  }

  /** The last second of the present phase. */
  get waitsUntil() {
    if (this.challengedAt !== undefined) return this.challengedAt + ARBITRATION;
    return this.isDelivered ? this.receiptAt + this.terms.window : this.terms.deadline;
  }

  private get isChallengeable() {
    return this.isDelivered && this.challengedAt === undefined;
  }

  postReceipt(time: number) {
    const reasons = holding({
      ReceiptAlreadyPosted: this.receiptAt !== undefined,
      EscrowWasRefunded: this.paidTo === "owner",
      EscrowDeadlinePassed: !this.paidTo && this.challengedAt === undefined && time > this.terms.deadline,
    });
    if (reasons.length === 0) this.receiptAt = time;
    return reasons;
  }

  finalize(time: number) {
    if (this.paidTo) return ["EscrowNotOpen"];
    if (time <= this.waitsUntil) return ["EscrowNotDue"];
    this.paidTo = this.isChallengeable ? "seller" : "owner";
    return [];
  }

  act(time: number, action: string, actor: string, agentIsRevoked: boolean) {
    if (this.paidTo) return ["EscrowNotOpen"];
    const buyers = agentIsRevoked ? ["owner"] : ["owner", "agent"];
    const arbiters = this.terms.hasArbiter ? ["arbiter"] : [];
    const inTime = time <= this.waitsUntil;
    const ownerHasClaim = this.challengedAt !== undefined || (!this.isDelivered && !inTime);
    const parties = {
      Confirm: ownerHasClaim ? ["owner"] : buyers,
      Challenge: buyers,
      Refund: ["seller"],
      AwardSeller: arbiters,
      AwardBuyer: arbiters,
    };
    const reasons = holding({
      NotEscrowParty: !parties[action].includes(actor),
      ChallengeNotOpen: action === "Challenge" && !(this.isChallengeable && inTime),
      ArbitrationNotOpen: action.startsWith("Award") && !(this.challengedAt !== undefined && inTime),
    });
    if (reasons.length > 0) return reasons;
    if (action === "Challenge") this.challengedAt = time;
    else this.paidTo = ["Confirm", "AwardSeller"].includes(action) ? "seller" : "owner";
    return [];
  }
}
