/** The current time in Unix seconds. Passed in, so that tests and replays choose the time. */
export type Clock = () => number;

export const systemClock: Clock = () => Math.floor(Date.now() / 1000);
