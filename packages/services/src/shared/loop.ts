import type { Logger } from "../http/index.js";
import { batched } from "./batcher.js";

/** Runs a step again and again, never two at once. A step that throws is logged and tried again. */
export class Loop {
  /** Resolves when a step that began after this call has ended. */
  readonly runNow: () => Promise<void>;
  #timer: NodeJS.Timeout | undefined;
  #dueAt = Number.POSITIVE_INFINITY;
  #isStopped = false;
  #isFailing = false;

  /** `step` may return the milliseconds until the next, which are otherwise `intervalMs`. */
  constructor(name: string, logger: Logger, intervalMs: number, step: () => Promise<unknown>) {
    const attempt = async (): Promise<[]> => {
      if (this.#isStopped) return [];
      try {
        const pause = await step();
        if (this.#isFailing) logger.info({ loop: name }, "working again");
        this.#isFailing = false;
        this.wake(typeof pause === "number" ? pause : intervalMs);
      } catch (err) {
        // One line for an outage, however long it lasts.
        logger[this.#isFailing ? "debug" : "error"]({ loop: name, err }, "a step failed and will be tried again");
        this.#isFailing = true;
        this.wake(intervalMs);
      }
      return [];
    };
    this.runNow = batched<void, void>(attempt, { size: Number.MAX_SAFE_INTEGER });
  }

  /** Has a step begin within `delayMs`. */
  wake(delayMs = 0): void {
    const dueAt = performance.now() + delayMs;
    if (this.#isStopped || dueAt >= this.#dueAt) return;
    clearTimeout(this.#timer);
    this.#dueAt = dueAt;
    this.#timer = setTimeout(() => {
      this.#dueAt = Number.POSITIVE_INFINITY;
      void this.runNow();
    }, delayMs);
  }

  /** Resolves when the running step has ended. */
  stop(): Promise<void> {
    this.#isStopped = true;
    clearTimeout(this.#timer);
    return this.runNow();
  }
}
