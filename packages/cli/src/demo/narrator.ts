import { isDeepStrictEqual } from "node:util";
import { ProcuraError } from "@procura/sdk";

export type Step = { title: string; checks: string[] };

/** Tells the demo step by step. A line is told only once it has been checked; a wrong outcome ends the demo. */
export class Narrator {
  readonly steps: Step[] = [];
  readonly #say: (line: string) => void;

  constructor(say: (line: string) => void) {
    this.#say = say;
  }

  step(title: string): void {
    if (this.steps.length > 0) this.#say("");
    this.steps.push({ title, checks: [] });
    this.#say(`${this.steps.length}. ${title}`);
  }

  check<T>(claim: string, actual: T, expected: T): void {
    if (!isDeepStrictEqual(actual, expected)) {
      const message = `the demo expected that ${claim}, but found ${String(actual)} instead of ${String(expected)}`;
      throw new ProcuraError("DEMO_FAILED", message);
    }
    this.steps.at(-1)?.checks.push(claim);
    this.#say(`   ok  ${claim}`);
  }

  /** Checks that `attempt` is refused with `code`, and tells the reason. */
  async checkRefused(what: string, code: string, attempt: Promise<unknown>): Promise<void> {
    const error: unknown = await attempt.then(
      () => new ProcuraError("success", "no reason"),
      (reason: unknown) => reason,
    );
    if (!(error instanceof ProcuraError)) throw error;
    this.check(`${what} is refused: ${error.message}`, error.code, code);
  }
}
