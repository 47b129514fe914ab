/** How both databases return a 64-bit integer: as a `number` where that is exact, else as a `bigint`. */
export function narrowInteger(value: bigint): number | bigint {
  const narrow = Number(value);
  return Number.isSafeInteger(narrow) ? narrow : value;
}
