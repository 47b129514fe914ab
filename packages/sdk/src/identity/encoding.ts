import { sha256 as portableSha256 } from "@noble/hashes/sha2.js";
import { concatBytes, randomBytes } from "@noble/hashes/utils.js";

// Looked up and not imported, so that a browser bundle has no Node module in it.
const nodeCrypto = globalThis.process?.getBuiltinModule?.("node:crypto");
const encoder = new TextEncoder();

export function utf8(text: string): Uint8Array {
  return encoder.encode(text);
}

/** SHA-256 of the parts laid end to end, with text as UTF-8. */
export function sha256(...parts: (string | Uint8Array)[]): Uint8Array {
  if (nodeCrypto === undefined) {
    return portableSha256(concatBytes(...parts.map((part) => (typeof part === "string" ? utf8(part) : part))));
  }
  const hash = nodeCrypto.createHash("sha256");
  for (const part of parts) hash.update(part);
  return hash.digest();
}

export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (const byte of bytes) binary += String.fromCharCode(byte);
  return btoa(binary);
}

/** Decodes standard, padded base64. Any other spelling of the same bytes, and any other value, gives `undefined`. */
export function fromBase64(text: unknown): Uint8Array | undefined {
  if (typeof text !== "string" || text.length % 4 !== 0 || !/^[A-Za-z0-9+/]*={0,2}$/.test(text)) return undefined;
  const binary = atob(text);
  if (btoa(binary) !== text) return undefined;
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

export function randomBase64(size: number): string {
  return toBase64(randomBytes(size));
}
