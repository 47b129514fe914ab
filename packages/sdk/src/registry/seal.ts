import { Aes256Gcm, CipherSuite, DhkemX25519HkdfSha256, HkdfSha256 } from "@hpke/core";
import { bytesToHex, type Hex, stringToBytes } from "viem";
import * as z from "zod/mini";
import { inputError, ProcuraError } from "../core/errors.js";
import { parseHex, parseHexBytes } from "../core/hex.js";
import { validate } from "../core/validate.js";
import { type AgentKeyPair, createAgentKey } from "./keys.js";
import type { RegisteredAgent } from "./lookup.js";

const INFO = "procura sealed message v1";

/** Version 1 is HPKE's base mode (RFC 9180) with DHKEM(X25519, HKDF-SHA256), HKDF-SHA256 and AES-256-GCM. */
export type SealedMessage = {
  version: 1;
  /** The X25519 public key that it is sealed to. */
  recipient: Hex;
  enc: Hex;
  ciphertext: Hex;
};

export type SealMessageParameters = {
  /** An active agent, whose newest trusted X25519 key is used, or an X25519 public key. */
  to: RegisteredAgent | Hex;
  message: Uint8Array | string;
  /** Text that is authenticated but not sent. Opening needs the same. */
  context?: string;
};

/** Encrypts a message that only the recipient can read. It does not say who sent it: sign the message for that. */
export async function sealMessage({ to, message, context = "" }: SealMessageParameters): Promise<SealedMessage> {
  const recipient = typeof to === "string" ? parseHex(to, "the X25519 key", 32) : encryptionKeyOf(to);
  const plaintext = typeof message === "string" ? stringToBytes(message) : message;
  const suite = cipherSuite();
  const recipientPublicKey = await suite.kem.deserializePublicKey(parseHexBytes(recipient, "the X25519 key"));
  const sender = await suite.createSenderContext({ recipientPublicKey, info: stringToBytes(INFO) }).catch((cause) => {
    throw inputError("KEY_INVALID", "nothing can be sealed to this X25519 key, which is of small order", cause);
  });
  const ciphertext = await sender.seal(plaintext, stringToBytes(context));
  return { version: 1, recipient, enc: toHex(sender.enc), ciphertext: toHex(ciphertext) };
}

export type OpenMessageParameters = {
  /** A `SealedMessage`, such as parsed JSON. */
  sealed: unknown;
  key: AgentKeyPair;
  context?: string;
};

const sealedSchema = z.object({
  version: z.literal(1, "expected 1; a later version needs a newer Procura"),
  recipient: z.string(),
  enc: z.string(),
  ciphertext: z.string(),
});

export async function openMessage({ sealed, key, context = "" }: OpenMessageParameters): Promise<Uint8Array> {
  const fields = validate(sealedSchema, sealed, "the sealed message", "SEALED_MESSAGE_INVALID");
  const enc = parseHexBytes(fields.enc, "enc", 32);
  const ciphertext = parseHexBytes(fields.ciphertext, "ciphertext");
  const { publicKey, privateKey } = createAgentKey("x25519", key.privateKey);
  if (parseHex(fields.recipient, "recipient", 32) !== publicKey) {
    throw new ProcuraError("CANNOT_OPEN", "the message is sealed to another key");
  }
  const suite = cipherSuite();
  const recipientKey = await suite.kem.deserializePrivateKey(parseHexBytes(privateKey, "the private key"));
  try {
    const info = stringToBytes(INFO);
    return new Uint8Array(await suite.open({ recipientKey, enc, info }, ciphertext, stringToBytes(context)));
  } catch (cause) {
    throw new ProcuraError("CANNOT_OPEN", "the message was changed, or sealed with another context", { cause });
  }
}

function encryptionKeyOf({ did, active, keys }: RegisteredAgent): Hex {
  if (!active) throw new ProcuraError("AGENT_INACTIVE", `${did} is not active, so its keys may be in other hands`);
  const usable = keys.filter(({ type, trusted }) => type === "x25519" && trusted);
  const newest = usable.toSorted((one, other) => one.registeredAt - other.registeredAt).at(-1);
  if (newest === undefined) throw new ProcuraError("KEY_NOT_FOUND", `${did} lists no X25519 key`);
  return newest.publicKey;
}

function cipherSuite(): CipherSuite {
  return new CipherSuite({ kem: new DhkemX25519HkdfSha256(), kdf: new HkdfSha256(), aead: new Aes256Gcm() });
}

function toHex(buffer: ArrayBuffer): Hex {
  return bytesToHex(new Uint8Array(buffer));
}
