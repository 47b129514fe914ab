import { createPublicKey } from "node:crypto";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { type Hex, numberToHex, type Signature } from "viem";

const CASTAGNOLI = 0x82f63b78;

/** CRC-32C (RFC 3720), which Cloud KMS puts on what it takes and gives. Node has only the other CRC-32. */
export function crc32c(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? CASTAGNOLI : 0);
  }
  return ~crc >>> 0;
}

/** The uncompressed point in an SPKI PEM, if it holds a secp256k1 key. */
export function publicKeyFromPem(pem: string): Hex | undefined {
  try {
    const { crv, x = "", y = "" } = createPublicKey(pem).export({ format: "jwk" });
    const coordinates = [x, y].map((coordinate) => Buffer.from(coordinate, "base64url").toString("hex"));
    return crv === "secp256k1" ? `0x04${coordinates.join("")}` : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Ethereum's form of a DER signature, if `publicKey` made it: r and s of 32 bytes, the lower of the two valid values
 * of s (EIP-2), and the parity, which DER lacks and recovery finds.
 */
export function signatureFromDer(der: Uint8Array, digest: Uint8Array, publicKey: Hex): Signature | undefined {
  try {
    const parsed = secp256k1.Signature.fromBytes(der, "der");
    const { r } = parsed;
    const s = parsed.hasHighS() ? secp256k1.Point.Fn.neg(parsed.s) : parsed.s;
    const recover = (parity: number): string =>
      new secp256k1.Signature(r, s, parity).recoverPublicKey(digest).toHex(false);
    const yParity = [0, 1].find((parity) => `0x${recover(parity)}` === publicKey);
    if (yParity === undefined) return undefined;
    return { r: numberToHex(r, { size: 32 }), s: numberToHex(s, { size: 32 }), v: BigInt(27 + yParity), yParity };
  } catch {
    return undefined;
  }
}
