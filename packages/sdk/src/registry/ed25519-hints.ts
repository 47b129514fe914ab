import { ed25519 } from "@noble/curves/ed25519.js";
import { bytesToNumberLE, concatBytes } from "@noble/curves/utils.js";
import { sha512 } from "@noble/hashes/sha2.js";
import { encodePacked, type Hex, hexToBytes, isHex } from "viem";
import { inputError } from "../core/errors.js";

export type Ed25519HintsParameters = {
  /** 32 bytes. */
  publicKey: Hex;
  message: Hex;
  /** 64 bytes: R, then s. */
  signature: Hex;
};

const FIELDS = {
  publicKey: { code: "INVALID_PUBLIC_KEY", label: "Ed25519 public key", size: 32 },
  message: { code: "INVALID_MESSAGE", label: "signed message", size: undefined },
  signature: { code: "INVALID_SIGNATURE", label: "Ed25519 signature", size: 64 },
} as const;

type Field = (typeof FIELDS)[keyof typeof FIELDS];

/**
 * The `hints` argument of `Ed25519Verifier.verify`: the x coordinates of A and R, and a multiplier that halves the
 * verifier's work. They come from public values alone. This does not verify the signature.
 */
export function ed25519Hints({ publicKey, message, signature }: Ed25519HintsParameters): Hex {
  const a = readBytes(publicKey, FIELDS.publicKey);
  const r = readBytes(signature, FIELDS.signature).subarray(0, 32);
  const digest = sha512(concatBytes(r, a, readBytes(message, FIELDS.message)));
  const k = ed25519.Point.Fn.create(bytesToNumberLE(digest));
  return encodePacked(
    ["uint256", "uint256", "uint128"],
    [xCoordinate(a, FIELDS.publicKey), xCoordinate(r, FIELDS.signature), shortMultiplier(k)],
  );
}

/**
 * A u with 0 < u ≤ 2^126 such that uk is within 2^126 of a multiple of the group order L. Euclid's algorithm on L and k
 * keeps `remainder ≡ factor · k (mod L)` and `|factor| ≤ L / previous remainder`, so it is enough to stop halfway.
 */
function shortMultiplier(k: bigint): bigint {
  let previous = { remainder: ed25519.Point.Fn.ORDER, factor: 0n };
  let current = { remainder: k, factor: 1n };
  while (current.remainder >= 1n << 126n) {
    const quotient = previous.remainder / current.remainder;
    const remainder = previous.remainder - quotient * current.remainder;
    [previous, current] = [current, { remainder, factor: previous.factor - quotient * current.factor }];
  }
  return current.factor < 0n ? -current.factor : current.factor;
}

function readBytes(value: Hex, { code, label, size }: Field): Uint8Array {
  if (!isHex(value) || value.length % 2 !== 0) {
    throw inputError(code, `The ${label} must be 0x followed by an even number of hex digits.`);
  }
  const bytes = hexToBytes(value);
  if (size !== undefined && bytes.length !== size) {
    throw inputError(code, `The ${label} must be ${size} bytes long, not ${bytes.length}.`);
  }
  return bytes;
}

function xCoordinate(encoding: Uint8Array, { code, label }: Field): bigint {
  try {
    return ed25519.Point.fromBytes(encoding, false).x;
  } catch (cause) {
    throw inputError(code, `The ${label} does not hold the canonical encoding of a point on the curve.`, cause);
  }
}
