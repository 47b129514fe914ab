import { inputError } from "./errors.js";
import { DEFAULT_MAX_BYTES, type JsonOptions, tooLarge } from "./json.js";

export type BodyOptions = Pick<JsonOptions, "name" | "maxBytes">;

/** Reads the body of a `Request` or `Response`, and stops as soon as it is known to exceed `maxBytes` (1 MiB). */
export async function readBody(message: Request | Response, options: BodyOptions = {}): Promise<Uint8Array> {
  const { name = "the body", maxBytes = DEFAULT_MAX_BYTES } = options;
  const reader = message.body?.getReader();
  if (reader === undefined) return new Uint8Array();
  const chunks: Uint8Array[] = [];
  let size = 0;
  let fits = !(Number(message.headers.get("content-length")) > maxBytes);
  while (fits) {
    const { done, value } = await reader.read();
    if (done) return join(chunks, size);
    chunks.push(value);
    size += value.length;
    fits = size <= maxBytes;
  }
  // Not awaited: cancelling a cloned body settles only once its twin is cancelled too.
  reader.cancel().catch(() => {});
  throw tooLarge(name, maxBytes);
}

/** `readBody`, as UTF-8 text without a byte-order mark. */
export async function readBodyText(message: Request | Response, options: BodyOptions = {}): Promise<string> {
  return decodeUtf8(await readBody(message, options), options.name ?? "the body");
}

export function decodeUtf8(bytes: Uint8Array, name: string): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw inputError("ENCODING_INVALID", `${name} is not valid UTF-8`);
  }
}

function join(chunks: readonly Uint8Array[], size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
