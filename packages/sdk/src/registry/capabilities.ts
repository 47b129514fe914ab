/** The contract keeps capabilities as one text. A list is written as a JSON array, and text as it is. */
export function encodeCapabilities(capabilities: readonly string[] | string): string {
  if (typeof capabilities === "string") return capabilities;
  return capabilities.length === 0 ? "" : JSON.stringify(capabilities);
}

/** Reads a JSON array of names, a JSON object whose keys are names, or names between commas. Never fails. */
export function decodeCapabilities(text: string): string[] {
  return [...new Set(namesIn(text))].filter((name): name is string => typeof name === "string" && name !== "");
}

function namesIn(text: string): unknown[] {
  const value = tryParse(text);
  if (Array.isArray(value)) return value;
  if (typeof value !== "object" || value === null) return text.split(",").map((name) => name.trim());
  return Object.entries(value).flatMap(([name, enabled]) => (enabled ? [name] : []));
}

function tryParse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
