import { inputError } from "@procura/sdk/internal/light";
import type { Signer } from "./hash-account.js";
import type { Password } from "./kdf.js";
import { readKeystore } from "./keystore.js";
import { type KmsOptions, openKmsSigner } from "./kms.js";
import { accountFromKey } from "./private-key.js";

export type SignerOptions = {
  /** Defaults to this process's environment. */
  env?: Readonly<Record<string, string | undefined>>;
  /** For a keystore. Defaults to PROCURA_PASSWORD. */
  password?: Password;
  kms?: KmsOptions;
};

const FORMS = "env:VARIABLE, keystore:FILE or gcp-kms:projects/…/cryptoKeyVersions/N";

/** Opens `env:VARIABLE`, `keystore:FILE` (or just the file's path) or `gcp-kms:KEY_VERSION_NAME`. */
export async function openSigner(description: string, options: SignerOptions = {}): Promise<Signer> {
  const { env = process.env, password = () => passwordFrom(env) } = options;
  // A single letter before a colon is a Windows drive.
  const [, scheme = "keystore", target = ""] = /^(?:([a-z][a-z-]+):)?(.*)$/s.exec(description.trim()) ?? [];
  if (/^(0x)?[0-9a-f]{64}$/i.test(target)) {
    throw inputError("SIGNER_INVALID", `a signer says where its key is, and is never the key itself: use ${FORMS}`);
  }
  if (scheme === "env" && /^[a-z_]\w*$/i.test(target)) return signerFromEnvironment(env, target);
  if (scheme === "keystore" && target !== "") return readKeystore(target, password);
  if (scheme === "gcp-kms") return openKmsSigner(target, options.kms);
  throw inputError("SIGNER_INVALID", `a signer must be ${FORMS}`);
}

function signerFromEnvironment(env: NonNullable<SignerOptions["env"]>, variable: string): Signer {
  const key = env[variable];
  if (key) return accountFromKey(key, variable);
  throw inputError("SIGNER_MISSING", `${variable} is not set; put a private key there, or name a signer as ${FORMS}`);
}

function passwordFrom(env: NonNullable<SignerOptions["env"]>): string {
  if (env.PROCURA_PASSWORD !== undefined) return env.PROCURA_PASSWORD;
  throw inputError("PASSWORD_MISSING", "the keystore needs a password; set PROCURA_PASSWORD");
}
