import type { A1Signer } from "@procura/sdk/negotiation";
import { Option } from "commander";
import type { Context } from "../context.js";
import { type PasswordOptions, readPassword } from "./password.js";

export type Ed25519KeyOptions = PasswordOptions & { key: string };

/** Goes with `passwordOption`. `whose` starts "… Ed25519 key file". */
export function ed25519KeyOption(whose: string): Option {
  const description = `${whose} Ed25519 key file, from: procura keys create FILE --type ed25519`;
  return new Option("--key <file>", description).makeOptionMandatory();
}

export async function loadEd25519Key(context: Context, options: Ed25519KeyOptions): Promise<A1Signer> {
  const { readSecretFile } = await import("@procura/services/signers");
  const { ed25519Signer } = await import("@procura/sdk/negotiation");
  return ed25519Signer(await readSecretFile(options.key, "ed25519", () => readPassword(context, options)));
}
