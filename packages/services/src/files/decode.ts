import { inputError } from "@procura/sdk/internal/light";

/** Decodes UTF-8 or UTF-16 of either byte order, drops a byte-order mark, and ends every line with `\n`. */
export function decodeText(bytes: Uint8Array, name: string): string {
  const encoding = detectEncoding(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const line = new TextDecoder(encoding)
      .decode(bytes)
      .split("\ufffd", 1)
      .join()
      .split(/\r\n?|\n/).length;
    const problem = `${name} is not valid ${encoding.toUpperCase()} on line ${line}`;
    throw inputError("ENCODING_INVALID", `${problem}; save it as UTF-8`);
  }
  if (text.includes("\0")) throw inputError("ENCODING_INVALID", `${name} is binary or UTF-32; save it as UTF-8 text`);
  // Some tools put a second mark before one that they took for text.
  return text.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n");
}

/** Without a mark, UTF-16 shows in the zero half of each ASCII character; UTF-8 text has no zero bytes. */
export function detectEncoding(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes[0] === 0) return "utf-16be";
  return bytes[1] === 0 ? "utf-16le" : "utf-8";
}
