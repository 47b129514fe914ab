import { ed25519, x25519 } from "@noble/curves/ed25519.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { type Address, bytesToHex, type Hex, hashMessage, hexToBytes, recoverPublicKey, size } from "viem";
import { publicKeyToAddress } from "viem/accounts";
import { signMessage } from "viem/actions";
import { inputError } from "../core/errors.js";
import { parseHex } from "../core/hex.js";
import type { SigningClient } from "../core/transaction.js";

/** In the order of the contract's `KeyType`. */
export const KEY_TYPES = ["ed25519", "ecdsa", "x25519"] as const;

/** `ecdsa` is secp256k1. `x25519` is for encryption and cannot sign. */
export type KeyType = (typeof KEY_TYPES)[number];

export type AgentKeyPair = { type: KeyType; publicKey: Hex; privateKey: Hex };

export type AgentKeys = Record<KeyType, AgentKeyPair>;

/** A key to list. A signing key needs `privateKey` or `sign`; an X25519 key needs neither. */
export type KeyInput = {
  type: KeyType;
  publicKey: Hex;
  privateKey?: Hex;
  /** For a key kept elsewhere. Ed25519 signs the 32 bytes as they are, and ECDSA as an EIP-191 message. */
  sign?: (challenge: Hex) => Hex | Promise<Hex>;
  /** Lists an Ed25519 key on the administrator's approval, which costs less than proving it on chain. */
  approved?: boolean;
};

const CURVES = { ed25519, ecdsa: secp256k1, x25519 };

/** The key pair of `privateKey` (for Ed25519, the 32-byte seed), or a random one. ECDSA keys come compressed. */
export function createAgentKey(type: KeyType, privateKey?: Hex): AgentKeyPair {
  const curve = CURVES[checkKeyType(type)];
  const secret =
    privateKey === undefined ? curve.utils.randomSecretKey() : hexToBytes(parseHex(privateKey, "the private key", 32));
  if (type === "ecdsa" && !secp256k1.utils.isValidSecretKey(secret)) {
    throw inputError("KEY_INVALID", "the private key is not in the range of secp256k1");
  }
  return { type, publicKey: bytesToHex(curve.getPublicKey(secret)), privateKey: bytesToHex(secret) };
}

/** One new key of each type. */
export function generateAgentKeys(): AgentKeys {
  return { ecdsa: createAgentKey("ecdsa"), ed25519: createAgentKey("ed25519"), x25519: createAgentKey("x25519") };
}

/** The key of the client's own account. A wallet that hides its public key is asked for one signature to reveal it. */
export async function walletKey(client: SigningClient): Promise<KeyInput> {
  const message = "Show this account's public key to Procura. This grants nothing.";
  const publicKey =
    client.account.publicKey ??
    (await recoverPublicKey({ hash: hashMessage(message), signature: await signMessage(client, { message }) }));
  return { type: "ecdsa", publicKey: compress(publicKey), sign: (raw) => signMessage(client, { message: { raw } }) };
}

export function checkKeyType(type: KeyType): KeyType {
  if (KEY_TYPES.includes(type)) return type;
  throw inputError("KEY_INVALID", `a key's type is one of ${KEY_TYPES.join(", ")}`);
}

/** One spelling for each key, in lower case: an uncompressed ECDSA key is compressed, as the contract does it. */
export function compress(publicKey: Hex): Hex {
  const hex = parseHex(publicKey, "the public key");
  if (size(hex) !== 65) return hex;
  const isOdd = Number.parseInt(hex.slice(-1), 16) % 2 === 1;
  return `0x${isOdd ? "03" : "02"}${hex.slice(4, 68)}`;
}

export function isSameKey(one: Hex, other: Hex): boolean {
  return compress(one) === compress(other);
}

/** How cards, signatures and DID documents name a key: its first 8 bytes, in hex without `0x`. */
export function keyId(publicKey: Hex): string {
  return compress(publicKey).slice(2, 18);
}

/** The 65-byte form of an ECDSA key. */
export function uncompress(publicKey: Hex): Uint8Array {
  try {
    return secp256k1.Point.fromBytes(hexToBytes(publicKey)).toBytes(false);
  } catch (cause) {
    throw inputError("INVALID_KEY_DATA", "an ECDSA public key is a point on secp256k1, of 33 or 65 bytes", cause);
  }
}

export function ecdsaAddress(publicKey: Hex): Address {
  return publicKeyToAddress(bytesToHex(uncompress(publicKey)));
}
