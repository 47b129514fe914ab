import { findRevertData } from "@procura/sdk/internal";
import { expect } from "chai";
import fc from "fast-check";
import { decodeAnyRevert } from "../support/chain";
import { checkpoint } from "../support/stage";

/** `FUZZ_FACTOR=50` makes every run fifty times as long; `FUZZ_SEED` makes it another run. */
const FACTOR = Number(process.env.FUZZ_FACTOR ?? 1);
const SEED = Number(process.env.FUZZ_SEED ?? 7702);

/** Runs `check` on random values, each time from the present state of the chain. */
export async function fuzz(context: Mocha.Context, runs: number, arbitrary, check) {
  context.timeout(context.timeout() * FACTOR);
  const reset = await checkpoint();
  const property = fc.asyncProperty(arbitrary, (value) => reset().then(() => check(value)));
  await fc.assert(property, { seed: SEED, numRuns: runs * FACTOR, unbiased: true });
}

/** A choice among values, each as likely as its weight. */
export function weighted(...choices) {
  return fc.oneof(
    ...choices.map(([weight, value]) => ({
      weight,
      arbitrary: value instanceof fc.Arbitrary ? value : fc.constant(value),
    })),
  );
}

/** `{ name: "ok" }`, or the decoded revert. */
export function verdictOf(sent) {
  return sent.then(
    () => ({ name: "ok", args: {} }),
    async (error) => {
      const data = findRevertData(error);
      if (data === undefined) throw error;
      return (await decodeAnyRevert(data)) ?? { name: data, args: {} };
    },
  );
}

/** Counts outcomes, so that a run which never gets past one refusal cannot pass for a test. */
export class Tally {
  private readonly counts = new Map<string, number>();

  add(outcome: string) {
    this.counts.set(outcome, (this.counts.get(outcome) ?? 0) + 1);
  }

  /** The contract may name any of the `reasons` that the model has to refuse, and must succeed if it has none. */
  check(step: string, name: string, reasons: string[]) {
    expect(name, step).to.be.oneOf(reasons.length === 0 ? ["ok"] : reasons);
    this.add(`${step} ${name}`);
  }

  expectReached(outcomes: string[]) {
    if (process.env.FUZZ_FACTOR) console.table(Object.fromEntries([...this.counts].sort()));
    expect(
      outcomes.filter((outcome) => !this.counts.has(outcome)),
      "never reached",
    ).to.deep.equal([]);
  }
}

/** The names of the conditions that hold. */
export function holding(conditions: Record<string, boolean>) {
  return Object.keys(conditions).filter((name) => conditions[name]);
}
