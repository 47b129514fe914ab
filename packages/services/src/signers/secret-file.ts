import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import { inputError, quote, stringifyJson, validate } from "@procura/sdk/internal/light";
import { z } from "zod";
import { nameOf } from "../files/errors.js";
import { readJsonFile } from "../files/read.js";
import { refuseExisting, writeFileAtomically } from "../files/write.js";
import {
  deriveKey,
  deriveNewKey,
  type EncryptOptions,
  hexField,
  type Password,
  resolvePassword,
  scryptParams,
  wrongPassword,
} from "./kdf.js";

/** `kind` says what the bytes are for: `ed25519` and `x25519` are 32-byte seeds, and a feature may name its own. */
export type Secret = { kind: string; secret: Uint8Array };

export const SECRET_FORMAT = "procura-secret";
const CIPHER = "aes-256-gcm";
const MAX_SECRET_BYTES = 8 * 1024 * 1024;

const secretFile = z.object({
  format: z.literal(SECRET_FORMAT, `expected "${SECRET_FORMAT}"`),
  version: z.literal(1, "this release reads only version 1; upgrade Procura"),
  kind: z.string(),
  kdf: z.literal("scrypt"),
  kdfparams: scryptParams,
  cipher: z.literal(CIPHER),
  iv: hexField(12),
  ciphertext: hexField(),
  tag: hexField(16),
});

/** Encrypts a secret of up to 8 MiB into a file that only its owner may read. It replaces one only with `overwrite`. */
export async function writeSecretFile(
  path: string,
  { kind, secret }: Secret,
  password: Password,
  options: EncryptOptions & { overwrite?: boolean } = {},
): Promise<void> {
  if (secret.length === 0 || secret.length > MAX_SECRET_BYTES) {
    throw inputError("KEY_INVALID", `a secret has 1 to ${MAX_SECRET_BYTES} bytes, not ${secret.length}`);
  }
  const { overwrite = false } = options;
  if (!overwrite) await refuseExisting(path);
  const { key, kdfparams } = await deriveNewKey(password, options);
  const iv = randomBytes(12);
  const cipher = createCipheriv(CIPHER, key, iv).setAAD(associatedData(kind));
  const ciphertext = Buffer.concat([cipher.update(secret), cipher.final()]).toString("hex");
  const header = { format: SECRET_FORMAT, version: 1, kind, kdf: "scrypt", kdfparams, cipher: CIPHER };
  const file = { ...header, iv: iv.toString("hex"), ciphertext, tag: cipher.getAuthTag().toString("hex") };
  await writeFileAtomically(path, `${stringifyJson(file, 2)}\n`, { overwrite });
}

/** Decrypts a secret file, which must hold the given kind of secret. */
export async function readSecretFile(path: string, kind: string, password: Password): Promise<Uint8Array> {
  const name = `the secret file ${nameOf(path)}`;
  // Hex doubles the size, and UTF-16 would double it again.
  const json = await readJsonFile(path, { maxBytes: 5 * MAX_SECRET_BYTES });
  if ("crypto" in Object(json) || "Crypto" in Object(json)) {
    throw inputError(
      "KEY_FILE_INVALID",
      `${nameOf(path)} is an Ethereum keystore, and a secret of kind "${kind}" is needed`,
    );
  }
  const file = validate(secretFile, json, name, "KEY_FILE_INVALID");
  if (file.kind !== kind) {
    throw inputError("KEY_FILE_INVALID", `${name} holds a secret of kind ${quote(file.kind)}, not "${kind}"`);
  }
  const text = await resolvePassword(password);
  const key = await deriveKey(text.normalize("NFKC"), file.kdfparams);
  const decipher = createDecipheriv(CIPHER, key.subarray(0, 32), file.iv)
    .setAAD(associatedData(kind))
    .setAuthTag(file.tag);
  try {
    return Uint8Array.from(Buffer.concat([decipher.update(file.ciphertext), decipher.final()]));
  } catch {
    throw wrongPassword(name, text);
  }
}

/** Binds the kind to the secret, so that a relabelled file cannot put one key to two uses. */
function associatedData(kind: string): Buffer {
  return Buffer.from(`${SECRET_FORMAT}:1:${kind}`);
}
