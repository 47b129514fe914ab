/** The UTC day of a time, as `2027-01-31`: the day of a budget. */
export function dayOf(seconds: number): string {
  return new Date(seconds * 1000).toISOString().slice(0, 10);
}
