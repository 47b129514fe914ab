import { randomBytes } from "node:crypto";
import { inputError, parseHexBytes } from "@procura/sdk/internal/light";
import { type Command, Option } from "commander";
import type { Context } from "../context.js";
import { examples } from "../help.js";
import {
  askHidden,
  loadSigner,
  type PasswordOptions,
  passwordOption,
  readNewPassword,
  readPassword,
  type SignerOptions,
  signerOption,
} from "../options/index.js";

const SEED_TYPES = ["ed25519", "x25519"] as const;

type SeedType = (typeof SEED_TYPES)[number];
type SaveOptions = PasswordOptions & { type: "ethereum" | SeedType };
type ImportOptions = SaveOptions & { fromEnv?: string };

export function keysCommands(program: Command, context: Context): void {
  const keys = program.command("keys").description("create, import and inspect encrypted keys");
  const saving = (name: string): Command =>
    keys
      .command(name)
      .argument("<file>", "where to write it; an existing file is never replaced")
      .addOption(
        new Option("--type <type>", "the kind of key").choices(["ethereum", ...SEED_TYPES]).default("ethereum"),
      )
      .addOption(passwordOption());

  saving("create")
    .description("make a random key and save it encrypted")
    .addHelpText("after", examples("procura keys create agent.json", "procura keys create hot.json --type ed25519"))
    .action((file: string, options: SaveOptions) => save(context, file, randomBytes(32), options));

  saving("import")
    .description("encrypt a key that you have, given as hex on standard input or in the environment")
    .option("--from-env <variable>", "the name of the variable that holds the key")
    .addHelpText(
      "after",
      examples("procura keys import agent.json --from-env AGENT_KEY", "procura keys import agent.json < key.txt"),
    )
    .action(async (file: string, options: ImportOptions) =>
      save(context, file, await readKey(context, options), options),
    );

  keys
    .command("address")
    .description("open a signer and print its address")
    .addOption(signerOption())
    .addOption(passwordOption())
    .addHelpText("after", examples("procura keys address --signer keystore:agent.json"))
    .action(async (options: SignerOptions) => {
      const { address } = await loadSigner(context, options);
      context.print({ address }, address);
    });

  keys
    .command("public")
    .description("open an Ed25519 or X25519 key file and print its public key")
    .argument("<file>", "the key file")
    .addOption(new Option("--type <type>", "the kind of key").choices(SEED_TYPES).default("ed25519"))
    .addOption(passwordOption())
    .addHelpText("after", examples("procura keys public hot.json"))
    .action(async (file: string, options: PasswordOptions & { type: SeedType }) => {
      const { readSecretFile } = await import("@procura/services/signers");
      const seed = await readSecretFile(file, options.type, () => readPassword(context, options));
      const publicKey = await publicKeyOf(options.type, seed);
      context.print({ type: options.type, publicKey }, publicKey);
    });
}

async function readKey(context: Context, { fromEnv, passwordFile }: ImportOptions): Promise<Uint8Array> {
  const { env, stdin } = context.io;
  if (fromEnv !== undefined) {
    // The name is not repeated: with a stray $, it is the key.
    if (!env[fromEnv])
      throw inputError("SIGNER_MISSING", "--from-env must name a variable that is set; leave out the $");
    return parseHexBytes(env[fromEnv], fromEnv, 32);
  }
  if (passwordFile === "-") throw inputError("USAGE", "standard input cannot carry both the key and the password");
  const { readTextFile } = await import("@procura/services/internal/files");
  const text = await (stdin.isTTY ? askHidden(context, "Private key") : readTextFile("-", { stdin, maxBytes: 4096 }));
  return parseHexBytes(text, "the key on standard input", 32);
}

async function save(context: Context, file: string, secret: Uint8Array, options: SaveOptions): Promise<void> {
  const { type } = options;
  if (/^(0x)?[0-9a-f]{64}$/i.test(file)) throw inputError("USAGE", "the argument is the file to write, never the key");
  const { writeKeystore, writeSecretFile } = await import("@procura/services/signers");
  const password = (): Promise<string> => readNewPassword(context, options);
  if (type === "ethereum") {
    const address = await writeKeystore(file, toHex(secret), password);
    context.print({ file, type, address }, address);
  } else {
    await writeSecretFile(file, { kind: type, secret }, password);
    const publicKey = await publicKeyOf(type, secret);
    context.print({ file, type, publicKey }, publicKey);
  }
  context.progress(`Saved ${file}. Back up the file and its password: the key cannot be recovered without both.`);
}

async function publicKeyOf(type: SeedType, seed: Uint8Array): Promise<string> {
  const curves = await import("@noble/curves/ed25519.js");
  return toHex(curves[type].getPublicKey(seed));
}

function toHex(bytes: Uint8Array): `0x${string}` {
  return `0x${Buffer.from(bytes).toString("hex")}`;
}
