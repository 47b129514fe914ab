// Seeded data, the reference verifiers, and the means to build signatures that no honest signer would make.
import { createHash, createPublicKey, verify } from "node:crypto";
import { ED25519_TORSION_SUBGROUP, ed25519 } from "@noble/curves/ed25519.js";
import { bytesToNumberLE, numberToBytesLE } from "@noble/curves/utils.js";
import { concat, encodePacked, hexToBigInt, hexToBytes, slice, toHex } from "viem";
import { ed25519Hints } from "../../../packages/sdk/src/registry/ed25519-hints.js";

export const { Point } = ed25519;
export const { p: P, n: L } = Point.CURVE();
export const SMALL_ORDER_POINTS = ED25519_TORSION_SUBGROUP.map((hex) => Point.fromHex(hex));

export const range = (length) => Array.from({ length }, (_, index) => index);
export const seededBytes = (seed, length) => createHash("shake256", { outputLength: length }).update(seed).digest();
export const seededScalar = (seed) => bytesToNumberLE(seededBytes(seed, 64)) % L;
export const littleEndian = (value) => toHex(numberToBytesLE(value, 32));
export const encode = (point) => toHex(point.toBytes());

export function nobleVerifies({ publicKey, message, signature }, { zip215 = false } = {}) {
  return ed25519.verify(hexToBytes(signature), hexToBytes(message), hexToBytes(publicKey), { zip215 });
}

export function nodeVerifies({ publicKey, message, signature }) {
  const x = Buffer.from(hexToBytes(publicKey)).toString("base64url");
  const key = createPublicKey({ format: "jwk", key: { kty: "OKP", crv: "Ed25519", x } });
  return verify(null, hexToBytes(message), key, hexToBytes(signature));
}

export const withHints = (signed) => ({ ...signed, hints: ed25519Hints(signed) });

/** A standard signature, with the SDK's hints. */
export function honest(seed, messageLength = 32) {
  const secretKey = seededBytes(`key ${seed}`, 32);
  const message = seededBytes(`message ${seed}`, messageLength);
  const signature = toHex(ed25519.sign(message, secretKey));
  return withHints({ publicKey: toHex(ed25519.getPublicKey(secretKey)), message: toHex(message), signature });
}

/** k = SHA-512(R || A || message) modulo L. */
export function challengeOf({ publicKey, message, signature }) {
  const hashed = hexToBytes(concat([slice(signature, 0, 32), publicKey, message]));
  return bytesToNumberLE(createHash("sha512").update(hashed).digest()) % L;
}

/** A signature from any two encodings, whose s is `respond(k)` modulo L. */
export function crafted({ publicKey, commitment, message = "0x01", respond }) {
  const s = Point.Fn.create(respond(challengeOf({ publicKey, message, signature: commitment })));
  return { publicKey, message, signature: concat([commitment, littleEndian(s)]) };
}

export const responseOf = ({ signature }) => bytesToNumberLE(hexToBytes(slice(signature, 32)));

export function withResponse(attempt, s) {
  return { ...attempt, signature: concat([slice(attempt.signature, 0, 32), littleEndian(s)]) };
}

export const packHints = ({ xA, xR, u }) => encodePacked(["uint256", "uint256", "uint128"], [xA, xR, u]);

/** The attempt with some of its hints replaced by `change(hints)`. */
export function rehinted(attempt, change) {
  const [xA, xR, u] = [0, 32, 64].map((start) => hexToBigInt(slice(attempt.hints, start, Math.min(start + 32, 80))));
  return { ...attempt, hints: packHints({ xA, xR, u, ...change({ xA, xR, u }) }) };
}

export function isAcceptableMultiplier(u, k) {
  const v = (u * k) % L;
  return u > 0n && u < 2n ** 128n && (v < 2n ** 128n || L - v < 2n ** 128n);
}

/** Many multipliers that fit k: the denominators of the convergents of k / L, and their small multiples. */
export function acceptableMultipliers(k) {
  const denominators = [0n, 1n];
  for (let [a, b] = [L, k]; b > 0n; [a, b] = [b, a % b]) {
    denominators.push((a / b) * denominators.at(-1) + denominators.at(-2));
  }
  const multiples = denominators.flatMap((denominator) => range(8).map((index) => denominator * BigInt(index + 1)));
  return [...new Set(multiples)].filter((u) => isAcceptableMultiplier(u, k));
}
