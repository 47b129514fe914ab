import { ed25519 } from "@noble/curves/ed25519.js";
import { bytesToNumberLE, concatBytes, equalBytes, hexToBytes } from "@noble/curves/utils.js";
import { sha512 } from "@noble/hashes/sha2.js";
import { inputError } from "./errors.js";

/** Checks signatures under one key. Keep it: making one costs about as much as a check. */
export type Ed25519Verifier = (message: Uint8Array, signature: Uint8Array) => boolean;

export type Ed25519Signer = { publicKey: Uint8Array; sign(message: Uint8Array): Uint8Array };

const FIELD_ORDER = 2n ** 255n - 19n;
const GROUP_ORDER = 2n ** 252n + 27742317777372353535851937790883648493n;
const ORDER_8_Y = 0x7a03ac9277fdc74ec6cc392cfa53202a0f67100d760b3cba4fd84d3d706a17c7n;
/** The y-coordinates of the eight points of small order. Anyone can sign for such a key. */
const SMALL_ORDER_Y = [0n, 1n, FIELD_ORDER - 1n, ORDER_8_Y, FIELD_ORDER - ORDER_8_Y];
const SUSPECT_TOP_BYTES = [...SMALL_ORDER_Y, FIELD_ORDER].map((y) => Number(y >> 248n));
/** RFC 8410: what precedes the seed in a PKCS #8 private key. */
const PKCS8_PREFIX = "302e020100300506032b657004220420";

/** Looked up and not imported, so that a browser bundle has no Node module in it. */
function nodeCrypto(): typeof import("node:crypto") | undefined {
  return globalThis.process?.getBuiltinModule?.("node:crypto");
}

/**
 * Strict Ed25519 (RFC 8032 without the cofactor): the key and R must be canonical and not of small order, and s below
 * the group order. Malformed input is `false`, never an error. Node and browsers give the same verdicts.
 */
export function ed25519Verifier(publicKey: Uint8Array): Ed25519Verifier {
  if (publicKey.length !== 32 || !isStrictEncoding(publicKey)) return () => false;
  const equationHolds = nativeEquation(publicKey) ?? portableEquation(Uint8Array.from(publicKey));
  return (message, signature) =>
    signature.length === 64 && isStrictSignature(signature) && equationHolds(message, signature);
}

/** One check with `ed25519Verifier`. */
export function verifyEd25519(publicKey: Uint8Array, message: Uint8Array, signature: Uint8Array): boolean {
  return ed25519Verifier(publicKey)(message, signature);
}

/** Whether the bytes are a point on the curve that `ed25519Verifier` takes as a key. */
export function isEd25519PublicKey(bytes: Uint8Array): boolean {
  return bytes.length === 32 && isStrictEncoding(bytes) && ed25519.utils.isValidPublicKey(bytes, false);
}

/** The key pair of a 32-byte seed. The seed cannot be read back from the result. */
export function ed25519Signer(seed: Uint8Array): Ed25519Signer {
  if (seed.length !== 32) throw inputError("KEY_INVALID", `an Ed25519 seed has 32 bytes, not ${seed.length}`);
  const crypto = nodeCrypto();
  if (crypto === undefined) {
    const secret = Uint8Array.from(seed);
    return { publicKey: ed25519.getPublicKey(secret), sign: (message) => ed25519.sign(message, secret) };
  }
  const der = Buffer.from(concatBytes(hexToBytes(PKCS8_PREFIX), seed).buffer);
  const key = crypto.createPrivateKey({ key: der, format: "der", type: "pkcs8" });
  const publicKey = Uint8Array.from(Buffer.from(key.export({ format: "jwk" }).x ?? "", "base64url"));
  return { publicKey, sign: (message) => Uint8Array.from(crypto.sign(null, message, key)) };
}

/** The top bytes of R and s settle nearly every case, which spares a server two big numbers per signature. */
function isStrictSignature(signature: Uint8Array): boolean {
  const [topOfY, topOfS] = [(signature[31] ?? 0) & 0x7f, signature[63] ?? 0];
  return (
    (!SUSPECT_TOP_BYTES.includes(topOfY) || isStrictEncoding(signature.subarray(0, 32))) &&
    (topOfS < 0x10 || bytesToNumberLE(signature.subarray(32)) < GROUP_ORDER)
  );
}

function isStrictEncoding(point: Uint8Array): boolean {
  const y = BigInt.asUintN(255, bytesToNumberLE(point));
  return y < FIELD_ORDER && !SMALL_ORDER_Y.includes(y);
}

function nativeEquation(publicKey: Uint8Array): Ed25519Verifier | undefined {
  const crypto = nodeCrypto();
  if (crypto === undefined) return undefined;
  const x = Buffer.from(publicKey).toString("base64url");
  const key = crypto.createPublicKey({ key: { kty: "OKP", crv: "Ed25519", x }, format: "jwk" });
  return (message, signature) => crypto.verify(null, message, key, signature);
}

/** noble's own `verify` multiplies by the cofactor, and so accepts some signatures that OpenSSL refuses. */
function portableEquation(publicKey: Uint8Array): Ed25519Verifier {
  if (!isEd25519PublicKey(publicKey)) return () => false;
  const key = ed25519.Point.fromBytes(publicKey);
  return (message, signature) => {
    const r = signature.subarray(0, 32);
    const s = bytesToNumberLE(signature.subarray(32));
    const k = bytesToNumberLE(sha512(concatBytes(r, publicKey, message))) % GROUP_ORDER;
    return equalBytes(ed25519.Point.BASE.multiplyUnsafe(s).subtract(key.multiplyUnsafe(k)).toBytes(), r);
  };
}
