import { sha256 as portableSha256 } from "@noble/hashes/sha2.js";
import { concatBytes, randomBytes } from "@noble/hashes/utils.js";

// Looked up and not imported, so that a browser bundle has no Node module in it.
const nodeCrypto = globalThis.process?.getBuiltinModule?.("node:crypto");
const encoder = new TextEncoder();
/** Holds a short message while it is hashed, which spares the collector a buffer for each. */
const scratch = nodeCrypto && Buffer.alloc(16_384);
/** Before padding, the bits of the last character that encode nothing must be zero. */
const BASE64 = /^[A-Za-z0-9+/]*([AQgw]==|[AEIMQUYcgkosw048]=)?$/;

export function utf8(text: string): Uint8Array {
  return encoder.encode(text);
}

/** Text is hashed as UTF-8. */
export function sha256(data: string | Uint8Array): Uint8Array {
  // Through text, because a Buffer from the pool is cheaper than one that OpenSSL's result gets to itself.
  if (nodeCrypto !== undefined) return Buffer.from(nodeCrypto.hash("sha256", data, "binary"), "binary");
  return portableSha256(typeof data === "string" ? utf8(data) : data);
}

/** SHA-256 of `prefix` followed by `text`, in base64. */
export function sha256Base64(prefix: Uint8Array, text: string): string {
  if (nodeCrypto === undefined) return toBase64(portableSha256(concatBytes(prefix, utf8(text))));
  // A UTF-16 unit takes at most three bytes.
  const fits = scratch !== undefined && prefix.length + 3 * text.length <= scratch.length;
  const bytes = fits ? scratch : Buffer.alloc(prefix.length + Buffer.byteLength(text));
  bytes.set(prefix);
  return nodeCrypto.hash("sha256", bytes.subarray(0, prefix.length + bytes.write(text, prefix.length)), "base64");
}

export function toBase64(bytes: Uint8Array): string {
  if (nodeCrypto !== undefined) return (Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes)).toString("base64");
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

/** Decodes standard, padded base64. Any other spelling of the same bytes, and any other value, gives `undefined`. */
export function fromBase64(text: unknown): Uint8Array | undefined {
  if (typeof text !== "string" || text.length % 4 !== 0 || !BASE64.test(text)) return undefined;
  if (nodeCrypto !== undefined) return Buffer.from(text, "base64");
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}

export function randomBase64(size: number): string {
  return toBase64(randomBytes(size));
}
