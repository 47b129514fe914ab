import { createCipheriv, randomBytes, randomUUID, timingSafeEqual } from "node:crypto";
import { keccak_256 } from "@noble/hashes/sha3.js";
import { inputError, parseHex, quote, stringifyJson, validate } from "@procura/sdk/internal/light";
import type { Address, Hex, PrivateKeyAccount } from "viem";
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
  pbkdf2Params,
  resolvePassword,
  scryptParams,
  wrongPassword,
} from "./kdf.js";
import { accountFromKey } from "./private-key.js";
import { SECRET_FORMAT } from "./secret-file.js";

const CIPHER = "aes-128-ctr";

const encrypted = {
  cipher: z.literal(CIPHER),
  cipherparams: z.object({ iv: hexField(16) }),
  ciphertext: hexField(32),
  mac: hexField(32),
};

const keystore = z.preprocess(
  // ethers and some older wallets write "Crypto".
  (file) => (typeof file === "object" && file !== null && "Crypto" in file ? { crypto: file.Crypto, ...file } : file),
  z.object({
    version: z.literal(3, "expected a version 3 Ethereum keystore"),
    address: hexField(20).optional(),
    crypto: z.discriminatedUnion("kdf", [
      z.object({ ...encrypted, kdf: z.literal("scrypt"), kdfparams: scryptParams }),
      z.object({ ...encrypted, kdf: z.literal("pbkdf2"), kdfparams: pbkdf2Params }),
    ]),
  }),
);

/** Encrypts a key into a new Web3 Secret Storage v3 file that only its owner may read. It never replaces a file. */
export async function writeKeystore(
  path: string,
  privateKey: Hex,
  password: Password,
  options: EncryptOptions = {},
): Promise<Address> {
  const { address } = accountFromKey(privateKey, "the private key");
  await refuseExisting(path);
  const { key, kdfparams } = await deriveNewKey(password, options);
  const iv = randomBytes(16);
  const ciphertext = applyCipher(key, iv, Buffer.from(parseHex(privateKey, "the private key").slice(2), "hex"));
  const crypto = {
    cipher: CIPHER,
    cipherparams: { iv: iv.toString("hex") },
    ciphertext: ciphertext.toString("hex"),
    kdf: "scrypt",
    kdfparams,
    mac: macOf(key, ciphertext).toString("hex"),
  };
  const file = { version: 3, id: randomUUID(), address: address.slice(2).toLowerCase(), crypto };
  await writeFileAtomically(path, `${stringifyJson(file, 2)}\n`);
  return address;
}

/** Opens a Web3 Secret Storage v3 file, with scrypt or PBKDF2, as a viem account. */
export async function readKeystore(path: string, password: Password): Promise<PrivateKeyAccount> {
  const name = `the keystore ${nameOf(path)}`;
  const json = await readJsonFile(path);
  const { format, kind } = Object(json) as { format?: unknown; kind?: unknown };
  if (format === SECRET_FORMAT) {
    const held = `a secret of kind ${quote(String(kind))}`;
    throw inputError("KEY_FILE_INVALID", `${nameOf(path)} holds ${held}, and an Ethereum keystore is needed`);
  }
  const { address, crypto } = validate(keystore, json, name, "KEY_FILE_INVALID");
  const text = await resolvePassword(password);
  // ethers normalizes a password, and geth takes it as typed.
  for (const candidate of new Set([text.normalize("NFKC"), text])) {
    const key = await deriveKey(candidate, crypto.kdfparams);
    if (!timingSafeEqual(macOf(key, crypto.ciphertext), crypto.mac)) continue;
    const account = accountFromKey(applyCipher(key, crypto.cipherparams.iv, crypto.ciphertext).toString("hex"), name);
    // The format's MAC leaves out the IV, so a damaged one shows only here.
    if (address === undefined || account.address.toLowerCase() === `0x${address.toString("hex")}`) return account;
    throw inputError("KEY_FILE_INVALID", `${name} is damaged: its key does not match its address`);
  }
  throw wrongPassword(name, text);
}

/** In counter mode, encrypting and decrypting are the same. */
function applyCipher(key: Buffer, iv: Buffer, data: Buffer): Buffer {
  return createCipheriv(CIPHER, key.subarray(0, 16), iv).update(data);
}

function macOf(key: Buffer, ciphertext: Buffer): Buffer {
  return Buffer.from(keccak_256(Buffer.concat([key.subarray(16, 32), ciphertext])));
}
