/** Guards whose removal no test can see, by their text, with the reason. */
export const REDUNDANT: Readonly<Record<string, string>> = {};
