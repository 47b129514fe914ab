import type { Clock } from "@procura/sdk/internal/light";
import type { Finding } from "../alert.js";

/** Notices a cursor that stands still, so that a dead or stuck node is not taken for a quiet agent. */
export class StallDetector {
  readonly #afterSeconds: number;
  readonly #clock: Clock;
  #last: { block: number; at: number } | undefined;

  constructor(afterSeconds: number, clock: Clock) {
    this.#afterSeconds = afterSeconds;
    this.#clock = clock;
  }

  judge(block: number): Finding | undefined {
    const now = this.#clock();
    if (this.#last?.block !== block) this.#last = { block, at: now };
    const afterSeconds = this.#afterSeconds;
    if (now - this.#last.at < afterSeconds) return undefined;
    const message = `nothing after block ${block} could be read for ${afterSeconds} seconds; check the node`;
    const place = { blockNumber: block, timestamp: this.#last.at };
    return { type: "stalled", subject: String(block), message, ...place, details: { afterSeconds } };
  }
}
