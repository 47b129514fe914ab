export const SECONDS_PER_DAY = 86_400;

/** A time beyond this was given in milliseconds by mistake, and as an expiry would never come. */
export const YEAR_5000 = 95_617_584_000;
const LAST_FOUR_DIGIT_YEAR = 253_402_300_799;

/** Writes Unix seconds as `2027-01-31 12:00:00 UTC`. A caveat can hold times that no calendar has. */
export function formatTime(seconds: number | bigint): string {
  if (seconds > LAST_FOUR_DIGIT_YEAR) return "after the year 9999";
  return `${new Date(Number(seconds) * 1000).toISOString().slice(0, 19).replace("T", " ")} UTC`;
}

/** Writes a length of time in the largest unit that divides it, as it reads after "every": `day`, `36 hours`. */
export function formatDuration(seconds: number): string {
  const units = Object.entries({ day: SECONDS_PER_DAY, hour: 3_600, minute: 60 });
  const [unit, length] = units.find(([, candidate]) => seconds % candidate === 0) ?? ["second", 1];
  return seconds === length ? unit : `${seconds / length} ${unit}s`;
}

export function isTime(value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value < YEAR_5000;
}

/** The first second of a time's UTC day, which is the day of a budget. */
export function startOfDay(seconds: number): number {
  return seconds - (seconds % SECONDS_PER_DAY);
}
