import { inputError } from "@procura/sdk/internal/light";
import { Option } from "commander";
import type { Context } from "../context.js";
import { askHidden } from "./prompt.js";

export type PasswordOptions = { passwordFile?: string };

export function passwordOption(): Option {
  const description = "a file whose first line is the key file's password (default: PROCURA_PASSWORD, or a prompt)";
  return new Option("--password-file <file>", description);
}

/** The password of an existing key file: from `--password-file`, the environment or a hidden prompt. */
export async function readPassword(context: Context, options: PasswordOptions, prompt = "Password"): Promise<string> {
  return (await suppliedPassword(context, options)) ?? askHidden(context, prompt);
}

/** The password for a new key file. A prompt asks twice, because a typing error would lose the key. */
export async function readNewPassword(context: Context, options: PasswordOptions): Promise<string> {
  const supplied = await suppliedPassword(context, options);
  if (supplied !== undefined) return supplied;
  const password = await askHidden(context, "New password");
  if (password === (await askHidden(context, "The same again"))) return password;
  throw inputError("PASSWORD_MISMATCH", "the two passwords differ, so nothing was written");
}

async function suppliedPassword({ io }: Context, { passwordFile }: PasswordOptions): Promise<string | undefined> {
  if (passwordFile !== undefined) {
    const { readTextFile } = await import("@procura/services/internal/files");
    const [password] = (await readTextFile(passwordFile, { stdin: io.stdin, maxBytes: 4096 })).split("\n");
    if (password) return password;
    throw inputError("PASSWORD_MISSING", "the first line of --password-file is empty");
  }
  if (io.env.PROCURA_PASSWORD !== undefined || io.stdin.isTTY) return io.env.PROCURA_PASSWORD;
  throw inputError(
    "PASSWORD_MISSING",
    "a password is needed: set PROCURA_PASSWORD, use --password-file, or run in a terminal",
  );
}
