import type { Signer } from "@procura/services/signers";
import { Option } from "commander";
import type { Context } from "../context.js";
import { type PasswordOptions, readPassword } from "./password.js";

export type SignerOptions = PasswordOptions & { signer?: string };

const DEFAULT_SIGNER = "env:PROCURA_PRIVATE_KEY";

/** Goes with `passwordOption`. `whose` completes "where the … key is". */
export function signerOption(whose = "signing"): Option {
  const forms = "env:VARIABLE, keystore:FILE or gcp-kms:KEY_VERSION";
  return new Option(
    "--signer <source>",
    `where the ${whose} key is: ${forms} (default: PROCURA_SIGNER, or ${DEFAULT_SIGNER})`,
  );
}

/** For a second key, pass its own option's value as `signer`. */
export async function loadSigner(context: Context, options: SignerOptions): Promise<Signer> {
  const { env } = context.io;
  const source = options.signer ?? (env.PROCURA_SIGNER || DEFAULT_SIGNER);
  const { openSigner } = await import("@procura/services/signers");
  return openSigner(source, { env, password: () => readPassword(context, options, `Password for ${source}`) });
}
