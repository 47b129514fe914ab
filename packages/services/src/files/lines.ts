import { DEFAULT_MAX_BYTES, inputError, tooLarge } from "@procura/sdk/internal/light";
import { detectEncoding } from "./decode.js";
import { nameOf } from "./errors.js";
import { type ReadOptions, readChunks } from "./read.js";

export type LineOptions = ReadOptions & {
  /** Reads an invalid byte as U+FFFD, for a caller that must say which line was damaged. */
  replaceInvalid?: boolean;
};

/**
 * Reads a text file of any length line by line, in constant memory and in the encodings of `readTextFile`. Here
 * `maxBytes` limits one line. Lines come without their ends, and empty ones are kept so that callers can count.
 */
export async function* readLines(path: string, options: LineOptions = {}): AsyncGenerator<string> {
  const { maxBytes = DEFAULT_MAX_BYTES, replaceInvalid = false } = options;
  let count = 0;
  const checked = (line: string): string => {
    if (Buffer.byteLength(line) > maxBytes) throw tooLarge(`line ${count + 1} of ${nameOf(path)}`, maxBytes);
    return line;
  };
  let rest = "";
  for await (const text of decodeChunks(readChunks(path, options), nameOf(path), !replaceInvalid)) {
    // A final \r waits for the next chunk, which may start with its \n.
    const lines = (rest + text).split(/\r\n|\r(?!$)|\n/);
    rest = lines.pop() ?? "";
    for (const line of lines) {
      yield checked(line);
      count++;
    }
    checked(rest.replace(/\r$/, ""));
  }
  if (rest !== "") yield rest.replace(/\r$/, "");
}

async function* decodeChunks(chunks: AsyncIterable<Uint8Array>, name: string, fatal: boolean): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let waiting = Buffer.alloc(0);
  const decode = (stream: boolean): string => {
    decoder ??= new TextDecoder(detectEncoding(waiting), { fatal });
    try {
      return decoder.decode(waiting, { stream });
    } catch {
      throw inputError("ENCODING_INVALID", `${name} is not valid ${decoder.encoding.toUpperCase()}; save it as UTF-8`);
    } finally {
      waiting = Buffer.alloc(0);
    }
  };
  for await (const chunk of chunks) {
    waiting = Buffer.concat([waiting, chunk]);
    // It takes two bytes to tell the encoding.
    if (waiting.length >= 2) yield decode(true);
  }
  yield decode(false);
}
