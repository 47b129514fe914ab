import { type Address, bytesToHex, concat, encodePacked, type Hex, hexToBytes, isAddressEqual, keccak256 } from "viem";
import { signMessage } from "viem/accounts";
import { ed25519Signer } from "../core/ed25519.js";
import { inputError } from "../core/errors.js";
import { parseHex } from "../core/hex.js";
import { ed25519Hints } from "./ed25519-hints.js";
import { checkKeyType, createAgentKey, ecdsaAddress, isSameKey, KEY_TYPES, type KeyInput, keyId } from "./keys.js";

/** The contract's `KeyRegistration`. */
export type KeyRegistration = { keyType: number; keyData: Hex; signature: Hex };

type Deployment = { chainId: number; registry: Address };

export type ProveKeyParameters = Deployment & { owner: Address; key: KeyInput };

/** What `key` signs so that `owner` can list it. The same as the contract's `keyChallenge`. */
export function keyChallenge({ owner, key, ...deployment }: ProveKeyParameters): Hex {
  const subject = encodeSubject("SAGE Key Registration:", deployment, key.publicKey);
  const isOwnKey = key.type === "ecdsa" && isAddressEqual(ecdsaAddress(key.publicKey), owner);
  return isOwnKey ? keccak256(subject) : notText(keccak256(concat([subject, owner])));
}

/** Signs a key's challenge, without touching a chain. For owners who send their own transactions, such as multisigs. */
export async function proveKey(parameters: ProveKeyParameters): Promise<KeyRegistration> {
  const key = normalize(parameters.key);
  if (key.type === "x25519") return toRegistration(key, "0x");
  return toRegistration(key, await signChallenge(key, keyChallenge({ ...parameters, key })));
}

/** The argument of `revokeKeyBySignature`. */
export async function signRevocation(deployment: Deployment, input: KeyInput): Promise<KeyRegistration> {
  const key = { ...normalize(input), approved: false };
  if (key.type === "x25519") {
    throw inputError("KEY_CANNOT_SIGN", "an X25519 key cannot sign; its agent's owner can revoke it");
  }
  const challenge = notText(keccak256(encodeSubject("SAGE Key Revocation:", deployment, key.publicKey)));
  return toRegistration(key, await signChallenge(key, challenge));
}

function normalize(key: KeyInput): KeyInput {
  const type = checkKeyType(key.type);
  const publicKey = parseHex(key.publicKey, `the ${type} public key`, type === "ecdsa" ? undefined : 32);
  if (key.privateKey === undefined) return { ...key, publicKey };
  const pair = createAgentKey(type, key.privateKey);
  if (!isSameKey(pair.publicKey, publicKey)) {
    throw inputError("KEY_INVALID", `the private key given for the ${type} key ${keyId(publicKey)} is another key's`);
  }
  return { ...key, publicKey, privateKey: pair.privateKey };
}

function encodeSubject(purpose: string, { chainId, registry }: Deployment, publicKey: Hex): Hex {
  const types = ["string", "uint256", "address", "bytes32"] as const;
  return encodePacked(types, [purpose, BigInt(chainId), registry, keccak256(publicKey)]);
}

/** See `NOT_TEXT` in KeyProofs.sol. */
function notText(hash: Hex): Hex {
  return `0xff${hash.slice(4)}`;
}

async function signChallenge(key: KeyInput, challenge: Hex): Promise<Hex> {
  const signature = parseHex(await sign(key, challenge), "the signature", key.type === "ecdsa" ? 65 : 64);
  // Some hardware wallets end a signature with 0 or 1 where the contract expects 27 or 28.
  if (key.type === "ecdsa") return signature.replace(/00$/, "1b").replace(/01$/, "1c") as Hex;
  if (key.approved) return signature;
  return concat([signature, ed25519Hints({ publicKey: key.publicKey, message: challenge, signature })]);
}

function sign({ type, publicKey, privateKey, sign }: KeyInput, challenge: Hex): Hex | Promise<Hex> {
  if (sign !== undefined) return sign(challenge);
  if (privateKey === undefined) {
    throw inputError("KEY_CANNOT_SIGN", `the ${type} key ${keyId(publicKey)} must sign: give its privateKey or sign`);
  }
  if (type === "ecdsa") return signMessage({ privateKey, message: { raw: challenge } });
  return bytesToHex(ed25519Signer(hexToBytes(privateKey)).sign(hexToBytes(challenge)));
}

function toRegistration({ type, publicKey }: KeyInput, signature: Hex): KeyRegistration {
  return { keyType: KEY_TYPES.indexOf(type), keyData: publicKey, signature };
}
