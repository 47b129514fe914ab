import { pbkdf2, randomBytes, scrypt } from "node:crypto";
import { promisify } from "node:util";
import { scryptAsync } from "@noble/hashes/scrypt.js";
import { inputError, type ProcuraError } from "@procura/sdk/internal/light";
import { z } from "zod";

/** A password, or a function that is asked for it only once the file is known to be usable. */
export type Password = string | (() => string | Promise<string>);

export type EncryptOptions = {
  /** scrypt's N, a power of two. Defaults to 2^17, which takes 128 MiB. Lower it only in tests. */
  cost?: number;
};

/** Hex in either case, with or without `0x`, of `size` bytes if that is given. */
export function hexField(size?: number): z.ZodType<Buffer, string> {
  const fits = (hex: string): boolean => (size === undefined ? hex.length % 2 === 0 : hex.length === size * 2);
  return z
    .string()
    .overwrite((hex) => hex.trim().replace(/^0x/i, ""))
    .refine(
      (hex) => fits(hex) && !/[^0-9a-f]/i.test(hex),
      `expected ${size === undefined ? "" : `${size} bytes of `}hex`,
    )
    .transform((hex) => Buffer.from(hex, "hex"));
}

// The limits keep a crafted file from taking more than 1 GiB or some seconds.
const MAX_SCRYPT_WORK = 2 ** 23;
const MAX_PBKDF2_ROUNDS = 10_000_000;
const shared = { salt: hexField(), dklen: z.int().min(32).max(64) };

export const scryptParams = z
  .object({ ...shared, n: z.int().min(2), r: z.int().min(1).max(64), p: z.int().min(1).max(64) })
  .refine(({ n }) => Number.isInteger(Math.log2(n)), "n must be a power of two")
  .refine(({ n, r, p }) => n * r * p <= MAX_SCRYPT_WORK, `n × r × p must be at most ${MAX_SCRYPT_WORK}`);

export const pbkdf2Params = z.object({
  ...shared,
  c: z.int().min(1).max(MAX_PBKDF2_ROUNDS),
  prf: z.literal("hmac-sha256"),
});

type KdfParams = z.output<typeof scryptParams | typeof pbkdf2Params>;

export async function resolvePassword(password: Password): Promise<string> {
  return typeof password === "string" ? password : password();
}

export function wrongPassword(name: string, password: string): ProcuraError {
  const hint = password === password.trim() ? "" : "; note that it starts or ends with white space, which counts";
  return inputError("PASSWORD_WRONG", `the password does not open ${name}, or the file is damaged${hint}`);
}

/** A key for a new file, with the parameters to store. NFKC makes a password the same on every keyboard. */
export async function deriveNewKey(
  password: Password,
  { cost = 2 ** 17 }: EncryptOptions,
): Promise<{ key: Buffer; kdfparams: z.input<typeof scryptParams> }> {
  const text = await resolvePassword(password);
  if (text === "") throw inputError("PASSWORD_MISSING", "the password is empty; choose one that protects the key");
  const kdfparams = { salt: randomBytes(32).toString("hex"), dklen: 32, n: cost, r: 8, p: 1 };
  return { key: await deriveKey(text.normalize("NFKC"), scryptParams.parse(kdfparams)), kdfparams };
}

export async function deriveKey(password: string, params: KdfParams): Promise<Buffer> {
  const { salt, dklen } = params;
  if ("c" in params) return promisify(pbkdf2)(password, salt, params.c, dklen, "sha256");
  const options = { N: params.n, r: params.r, p: params.p, maxmem: 256 * MAX_SCRYPT_WORK };
  // OpenSSL demands N < 2^(16r), which keystores in use and the specification's own example do not meet.
  if (options.N >= 2 ** (16 * options.r))
    return Buffer.from(await scryptAsync(password, salt, { ...options, dkLen: dklen }));
  return new Promise((resolve, reject) => {
    scrypt(password, salt, dklen, options, (error, key) => (error ? reject(error) : resolve(key)));
  });
}
