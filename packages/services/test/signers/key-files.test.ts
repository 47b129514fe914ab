import { createCipheriv, pbkdf2Sync } from "node:crypto";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { scrypt } from "@noble/hashes/scrypt.js";
import { decryptKeystoreJson, encryptKeystoreJson } from "ethers";
import { hexToBytes, keccak256, toHex } from "viem";
import { privateKeyToAddress } from "viem/accounts";
import { describe, expect, it, vi } from "vitest";
import { openSigner, readKeystore, readSecretFile, writeKeystore, writeSecretFile } from "../../src/signers/index.js";
import { scratchFolder } from "../support/scratch.js";

const privateKey = keccak256(toHex("a key for tests"));
const address = privateKeyToAddress(privateKey);
const quick = { cost: 16 };
// The ligature and the combining accent both change under NFKC.
const password = "ﬁance\u0301";

const newPath = () => join(scratchFolder(), "key.json");

function fileOf(content) {
  const path = newPath();
  writeFileSync(path, content);
  return path;
}

function edit(path, change) {
  const file = JSON.parse(readFileSync(path, "utf8"));
  change(file);
  return fileOf(JSON.stringify(file));
}

async function newKeystore() {
  const path = newPath();
  await writeKeystore(path, privateKey, password, quick);
  return path;
}

describe("keystores", () => {
  it("writes a private file that ethers opens", async () => {
    const path = await newKeystore();
    expect(await decryptKeystoreJson(readFileSync(path, "utf8"), password)).toEqual({ address, privateKey });
    expect(statSync(path).mode & 0o777).toBe(0o600);
  });

  it("opens what ethers wrote, also after Windows saved it again", async () => {
    const json = await encryptKeystoreJson({ address, privateKey }, password, { scrypt: { N: 16 } });
    for (const content of [json, Buffer.from(`\ufeff${json}\r\n`, "utf16le")]) {
      expect((await readKeystore(fileOf(content), password)).address).toBe(address);
    }
  });

  const salt = Buffer.alloc(32, 1);
  it.each([
    ["pbkdf2", { c: 2, prf: "hmac-sha256" }, () => pbkdf2Sync(password, salt, 2, 32, "sha256")],
    ["scrypt", { n: 2 ** 16, r: 1, p: 1 }, () => scrypt(password, salt, { N: 2 ** 16, r: 1, p: 1, dkLen: 32 })],
  ])("opens a %s file with %j, no address and the password as typed", async (kdf, params, derive) => {
    const key = derive();
    const iv = Buffer.alloc(16, 2);
    const ciphertext = createCipheriv("aes-128-ctr", key.subarray(0, 16), iv).update(hexToBytes(privateKey));
    const crypto = {
      kdf,
      kdfparams: { ...params, dklen: 32, salt: toHex(salt) },
      cipher: "aes-128-ctr",
      cipherparams: { iv: toHex(iv) },
      ciphertext: ciphertext.toString("hex").toUpperCase(),
      mac: keccak256(Buffer.concat([key.subarray(16), ciphertext])),
    };
    expect((await readKeystore(fileOf(JSON.stringify({ version: 3, crypto })), password)).address).toBe(address);
  });

  it("never replaces a file, and takes no empty password", async () => {
    const path = fileOf("precious");
    const ask = vi.fn();
    await expect(writeKeystore(path, privateKey, ask)).rejects.toMatchObject({ code: "FILE_EXISTS" });
    expect([readFileSync(path, "utf8"), ask.mock.calls]).toEqual(["precious", []]);
    await expect(writeKeystore(newPath(), privateKey, "")).rejects.toMatchObject({ code: "PASSWORD_MISSING" });
  });

  it("refuses a wrong password", async () => {
    await expect(readKeystore(await newKeystore(), "wrong")).rejects.toMatchObject({ code: "PASSWORD_WRONG" });
  });

  it.each([
    [/or the file is damaged/, (file) => Object.assign(file.crypto, { ciphertext: "00".repeat(32) })],
    [/does not match its address/, (file) => Object.assign(file.crypto.cipherparams, { iv: "00".repeat(16) })],
    [/n × r × p must be at most/, (file) => Object.assign(file.crypto.kdfparams, { n: 2 ** 30 })],
    [/power of two/, (file) => Object.assign(file.crypto.kdfparams, { n: 1000 })],
    [/crypto.mac: expected 32 bytes of hex/, (file) => Object.assign(file.crypto, { mac: "00" })],
    [/version 3 Ethereum keystore/, (file) => Object.assign(file, { version: 4 })],
  ])("refuses an edited file: %s", async (message, change) => {
    await expect(readKeystore(edit(await newKeystore(), change), password)).rejects.toThrow(message);
  });
});

describe("secret files", () => {
  const seed = { kind: "ed25519", secret: hexToBytes(privateKey) };

  it("keeps a secret private, and replaces it only on request", async () => {
    const path = newPath();
    await writeSecretFile(path, seed, password, quick);
    expect(readFileSync(path, "utf8")).not.toContain(privateKey.slice(2));
    expect(statSync(path).mode & 0o777).toBe(0o600);
    const next = { kind: "ed25519", secret: Uint8Array.of(1) };
    await expect(writeSecretFile(path, next, password, quick)).rejects.toMatchObject({ code: "FILE_EXISTS" });
    expect(await readSecretFile(path, "ed25519", password.normalize("NFKC"))).toEqual(seed.secret);
    await writeSecretFile(path, next, password, { ...quick, overwrite: true });
    expect(await readSecretFile(path, "ed25519", password)).toEqual(next.secret);
  });

  it("refuses a wrong password, another kind, a relabelled file and a later version", async () => {
    const path = newPath();
    await writeSecretFile(path, seed, password, quick);
    const changed = (fields) => edit(path, (file) => Object.assign(file, fields));
    await expect(readSecretFile(path, "ed25519", "wrong")).rejects.toMatchObject({ code: "PASSWORD_WRONG" });
    await expect(readSecretFile(path, "x25519", password)).rejects.toThrow(/kind "ed25519", not "x25519"/);
    await expect(readSecretFile(changed({ kind: "x25519" }), "x25519", password)).rejects.toThrow(/damaged/);
    await expect(readSecretFile(changed({ version: 2 }), "ed25519", password)).rejects.toThrow(/upgrade Procura/);
  });

  it("opens a stored file of version 1", async () => {
    const path = join(import.meta.dirname, "fixtures", "secret-v1.json");
    expect(await readSecretFile(path, "ed25519", "test")).toEqual(new Uint8Array(32).fill(7));
  });
});

it("names the mistake when one kind of key file is given for the other", async () => {
  const secret = join(import.meta.dirname, "fixtures", "secret-v1.json");
  await expect(readKeystore(secret, "test")).rejects.toThrow(/secret of kind "ed25519", and an Ethereum keystore is/);
  await expect(readSecretFile(await newKeystore(), "ed25519", password)).rejects.toThrow(/is an Ethereum keystore/);
});

describe("openSigner", () => {
  it("opens a key from the environment, in any hex form, and a keystore", async () => {
    const path = await newKeystore();
    const env = { KEY: `${privateKey.slice(2).toUpperCase()}\r\n`, PROCURA_PASSWORD: password };
    for (const description of ["env:KEY", `keystore:${path}`, path]) {
      expect((await openSigner(description, { env })).address).toBe(address);
    }
    await expect(openSigner(path, { env: {} })).rejects.toMatchObject({ code: "PASSWORD_MISSING" });
  });

  it.each([
    [privateKey, "SIGNER_INVALID"],
    [`env:${privateKey.slice(2)}`, "SIGNER_INVALID"],
    [`key:${privateKey}0`, "SIGNER_INVALID"],
    [privateKey.slice(0, -1), "FILE_NOT_FOUND"],
    ["env:UNSET", "SIGNER_MISSING"],
    ["env:SHORT", "HEX_INVALID"],
    ["env:LARGE", "KEY_INVALID"],
  ])("refuses description %# and shows no key", async (description, code) => {
    const env = { SHORT: privateKey.slice(0, -2), LARGE: "f".repeat(64) };
    const error = await openSigner(description, { env }).catch((thrown) => thrown);
    expect(error).toMatchObject({ code, kind: "input" });
    expect(inspect(error)).not.toMatch(/[0-9a-f]{40}/);
  });
});
