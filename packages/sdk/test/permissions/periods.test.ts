import fc from "fast-check";
import { expect, it } from "vitest";
import { daysTouched } from "../../src/permissions/plan.js";

const DAY = 86_400;

/** Walks the periods until their times of day repeat. */
function countByWalking(startsAt, periodDuration) {
  let most = 0;
  let start = startsAt;
  do {
    most = Math.max(most, Math.floor((start + periodDuration - 1) / DAY) - Math.floor(start / DAY) + 1);
    start += periodDuration;
  } while ((start - startsAt) % DAY !== 0);
  return most;
}

it("counts exactly the most UTC days that any one period overlaps", () => {
  const times = (max) =>
    fc.tuple(fc.integer({ min: 1, max }), fc.constantFrom(1, 60, 3_600, 43_200, DAY)).map(([n, unit]) => n * unit);
  const property = fc.property(times(20_000), times(100), (startsAt, periodDuration) => {
    expect(daysTouched({ startsAt, periodDuration })).toBe(countByWalking(startsAt, periodDuration));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
