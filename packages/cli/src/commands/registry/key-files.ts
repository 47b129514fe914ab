// Agents' keys, from the files that `procura keys` writes and from signers.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { inputError, quote } from "@procura/sdk/internal/light";
import type { KeyInput, KeyType } from "@procura/sdk/registry";
import type { LocalAccount } from "viem";
import type { Context } from "../../context.js";
import { loadSigner, type PasswordOptions, readNewPassword, readPassword } from "../../options/index.js";

export const KEY_SOURCE = "a key file, or an ECDSA signer as env:VARIABLE or gcp-kms:KEY_VERSION";

const FOLDER_TYPES = ["ecdsa", "ed25519", "x25519"] as const;

/** Opens keys for one command, which asks for their password at most once. */
export class KeyFiles {
  readonly #context: Context;
  readonly #options: PasswordOptions;
  #password: Promise<string> | undefined;

  constructor(context: Context, { passwordFile }: PasswordOptions) {
    this.#context = context;
    this.#options = { passwordFile };
  }

  async openAll(sources: readonly string[]): Promise<KeyInput[]> {
    const keys: KeyInput[] = [];
    for (const source of sources) keys.push(await this.open(source));
    return keys;
  }

  async open(source: string): Promise<KeyInput> {
    if (!/^(env|keystore|gcp-kms):/.test(source)) return this.#openFile(source);
    return keyOfSigner(await loadSigner(this.#context, { ...this.#options, signer: source }));
  }

  async #openFile(path: string): Promise<KeyInput> {
    // A "no such file" error would print it, and it may be a private key.
    if (/^(0x)?[0-9a-f]{64,}$/i.test(path.trim())) throw inputError("USAGE", "give a key's file, not the key itself");
    const { createAgentKey } = await import("@procura/sdk/registry");
    const { readKeystore, readSecretFile } = await import("@procura/services/signers");
    const password = (): Promise<string> =>
      (this.#password ??= readPassword(this.#context, this.#options, "Password for the agent's keys"));
    const type = await typeOfFile(path);
    if (type === "ecdsa") return keyOfSigner(await readKeystore(path, password));
    return createAgentKey(type, `0x${Buffer.from(await readSecretFile(path, type, password)).toString("hex")}`);
  }

  /** One key of each type. Those that the folder lacks are made and saved, before any of them is used. */
  async openFolder(folder: string): Promise<KeyInput[]> {
    const pathOf = (type: KeyType): string => join(folder, `${type}.json`);
    const found = new Map<KeyType, KeyInput>();
    // Existing files come first, so that a wrong password never encrypts a new one.
    for (const type of FOLDER_TYPES) if (existsSync(pathOf(type))) found.set(type, await this.#openFile(pathOf(type)));
    const keys: KeyInput[] = [];
    for (const type of FOLDER_TYPES) keys.push(found.get(type) ?? (await this.#create(type, pathOf(type))));
    return keys;
  }

  async #create(type: KeyType, path: string): Promise<KeyInput> {
    const { createAgentKey } = await import("@procura/sdk/registry");
    const { writeKeystore, writeSecretFile } = await import("@procura/services/signers");
    const password = (): Promise<string> => (this.#password ??= readNewPassword(this.#context, this.#options));
    const key = createAgentKey(type);
    if (type === "ecdsa") await writeKeystore(path, key.privateKey, password);
    else await writeSecretFile(path, { kind: type, secret: Buffer.from(key.privateKey.slice(2), "hex") }, password);
    this.#context.progress(`Saved a new ${type} key in ${path}`);
    return key;
  }
}

function keyOfSigner(signer: LocalAccount): KeyInput {
  return { type: "ecdsa", publicKey: signer.publicKey, sign: (raw) => signer.signMessage({ message: { raw } }) };
}

/** A secret file names its kind, and an Ethereum keystore has none. */
async function typeOfFile(path: string): Promise<KeyType> {
  if (path === "-") throw inputError("USAGE", "a key file cannot come from standard input");
  const { readJsonFile } = await import("@procura/services/internal/files");
  const { kind } = ((await readJsonFile(path)) ?? {}) as { kind?: unknown };
  if (kind === undefined) return "ecdsa";
  if (kind === "ed25519" || kind === "x25519") return kind;
  throw inputError("KEY_FILE_INVALID", `${quote(path)} holds no Ethereum, Ed25519 or X25519 key`);
}

/** Marks an Ed25519 key for the administrator's route, if `--approved` was given. */
export function withApproval(key: KeyInput, approved: boolean | undefined): KeyInput {
  return approved && key.type === "ed25519" ? { ...key, approved } : key;
}
