import type { SessionTerms } from "@procura/sdk/identity";
import { inputError, ProcuraError, parseHex, systemClock } from "@procura/sdk/internal/light";
import type { ScheduledKey, ScheduleParameters } from "@procura/services/agent";
import type { Command } from "commander";
import type { Address } from "viem";
import type { Context } from "../../context.js";
import { examples } from "../../help.js";
import {
  integerBetween,
  loadSigner,
  type PasswordOptions,
  parseAddress,
  parseDuration,
  parsedOption,
  parseTime,
  passwordOption,
  type RpcOptions,
  readNewPassword,
  readPassword,
  type SignerOptions,
} from "../../options/index.js";
import { loadClient, type NameOptions, optionalRpcOption, requireName, withColdSigner, withName } from "./options.js";
import { printCard, printTypedData } from "./output.js";

type Timing = { validFrom?: number; validFor?: number; period?: number; overlap?: number; spares?: number };
type CreateOptions = SignerOptions & NameOptions & Timing & { statement?: string; coldAddress?: Address };
type RotateOptions = SignerOptions & Timing & { revoke?: boolean; typedData?: boolean };

const DAY = 86_400;

export function keyFileCommands(identity: Command, context: Context): void {
  withTiming(withName(withColdSigner(identity.command("create"))))
    .description("make an agent's hot keys, have the cold wallet vouch for them, and print its card")
    .argument("<file>", "where to write the encrypted keys; an existing file is never replaced")
    .option("--statement <text>", "what the wallet declares")
    .addOption(
      parsedOption("--cold-address <address>", "print typed data for this wallet to sign", parseAddress).conflicts(
        "signer",
      ),
    )
    .addHelpText(
      "after",
      examples(
        "procura identity create alice.keys --agent alice --signer keystore:owner.json > card.json",
        "procura identity create alice.keys --agent alice --cold-address 0x… > to-sign.json",
      ),
    )
    .action((file: string, options: CreateOptions) => create(context, file, options));

  identity
    .command("attach")
    .description("take back a hardware wallet's signatures; given none, print what it has to sign")
    .argument("<file>", "the key file")
    .argument("[signatures...]", "one for each line of typed data, in order")
    .addOption(passwordOption())
    .addOption(optionalRpcOption())
    .addHelpText("after", examples("procura identity attach alice.keys 0x… > card.json"))
    .action((file: string, signatures: string[], options: PasswordOptions) =>
      attach(context, file, signatures, options),
    );

  withTiming(withColdSigner(identity.command("rotate")))
    .description("replace the keys in a key file with new ones")
    .argument("<file>", "the key file")
    .option("--revoke", "raise the nonce, which ends the old keys wherever a new one is seen")
    .option("--typed-data", "print typed data for a hardware wallet; the old keys stay until `attach`")
    .addHelpText("after", examples("procura identity rotate alice.keys --revoke --signer keystore:owner.json"))
    .action((file: string, options: RotateOptions) => rotate(context, file, options));

  identity
    .command("card")
    .description("print the plain card for a key that is valid now")
    .argument("<file>", "the key file")
    .addOption(passwordOption())
    .addHelpText("after", examples("procura identity card alice.keys > card.json"))
    .action(async (file: string, options: PasswordOptions) => {
      const { scheduledIdentity } = await import("@procura/services/agent");
      await printCard(context, scheduledIdentity((await openKeyFile(context, file, options)).keys).delegation);
    });
}

function withTiming(command: Command): Command {
  const duration = (flags: string, text: string): Command =>
    command.addOption(parsedOption(flags, text, parseDuration));
  duration("--valid-for <duration>", "how far ahead to sign (default: 30d)");
  duration("--period <duration>", "from one key to the next (default: 24h; for a hardware wallet, all of --valid-for)");
  return duration("--overlap <duration>", "how long a key outlasts its period (default: 1h)")
    .addOption(parsedOption("--valid-from <time>", "when the first key starts (default: now)", parseTime))
    .addOption(
      parsedOption(
        "--spares <n>",
        "keys for restarts in each period (default: 1; hardware wallet: 0)",
        integerBetween(0),
      ),
    );
}

async function create(context: Context, file: string, options: CreateOptions): Promise<void> {
  requireName(options);
  const { writeSchedule } = await import("@procura/services/agent");
  const { agent, profile, nonce, statement, coldAddress } = options;
  const keys = await makeKeys(context, options, { agent, profile, nonce, statement, coldAddress }, !!coldAddress);
  await writeSchedule(file, keys, () => readNewPassword(context, options));
  await report(context, file, keys);
}

async function rotate(context: Context, file: string, options: RotateOptions): Promise<void> {
  const { keys: before, save } = await openKeyFile(context, file, options);
  const { terms } = before.at(-1) as ScheduledKey;
  const nonce = terms.nonce + (options.revoke ? 1n : 0n);
  const keys = await makeKeys(context, options, { ...terms, nonce }, options.typedData === true);
  await save(options.typedData ? [...before.filter(({ signature }) => signature), ...keys] : keys);
  await report(context, file, keys);
  if (!options.revoke) context.progress("The old keys stay valid until they expire; --revoke would end them.");
  context.progress("A running agent takes the new keys when it is restarted.");
}

async function attach(
  context: Context,
  file: string,
  signatures: readonly string[],
  options: PasswordOptions & RpcOptions,
): Promise<void> {
  const { verifySessionDelegation } = await import("@procura/sdk/identity");
  const { keys, save } = await openKeyFile(context, file, options);
  const waiting = keys.filter(({ signature }) => signature === undefined);
  if (waiting.length === 0) throw inputError("USAGE", `no key in ${file} is waiting for a signature`);
  if (signatures.length === 0) return report(context, file, waiting);
  if (signatures.length !== waiting.length) {
    throw inputError("USAGE", `${file} needs ${waiting.length} signatures, not ${signatures.length}`);
  }
  const client = await loadClient(context, options);
  const signed = waiting.map((key, at) => ({
    ...key,
    signature: parseHex(signatures[at] ?? "", `signature ${at + 1}`),
  }));
  for (const [at, { terms, signature }] of signed.entries()) {
    await verifySessionDelegation({ ...terms, signature }, { at: Number(terms.validFrom), client }).catch(
      ({ code, kind, message }: ProcuraError) => {
        throw new ProcuraError(code, `signature ${at + 1}: ${message}`, { kind });
      },
    );
  }
  await save(signed);
  await report(context, file, signed);
}

/** For a hardware wallet the keys come back unsigned, and by default there is just one: a person signs for each. */
async function makeKeys(
  context: Context,
  options: SignerOptions & Timing,
  terms: Partial<SessionTerms>,
  hardware: boolean,
): Promise<ScheduledKey[]> {
  const { createSchedule, planSchedule } = await import("@procura/services/agent");
  const { checkColdAddress } = await import("@procura/sdk/internal/identity");
  const { validFrom = systemClock(), validFor = 30 * DAY, overlap, spares = hardware ? 0 : 1 } = options;
  const { period = hardware ? validFor : Math.min(DAY, validFor) } = options;
  const { coldAddress, agent, profile, nonce, statement } = terms;
  const timing = { validFrom, period, overlap, spares, periods: Math.ceil(validFor / period) };
  const parameters: ScheduleParameters = { agent, profile, nonce, statement, ...timing };
  if (hardware && coldAddress !== undefined) return planSchedule(coldAddress, parameters);
  const signer = await loadSigner(context, options);
  checkColdAddress({ coldAddress: signer.address }, coldAddress);
  return createSchedule(signer, parameters);
}

async function openKeyFile(
  context: Context,
  file: string,
  options: PasswordOptions,
): Promise<{ keys: ScheduledKey[]; save(keys: readonly ScheduledKey[]): Promise<void> }> {
  const { readSchedule, writeSchedule } = await import("@procura/services/agent");
  let asked: Promise<string> | undefined;
  const password = (): Promise<string> => (asked ??= readPassword(context, options, `Password for ${file}`));
  return {
    keys: await readSchedule(file, password),
    save: (keys) => writeSchedule(file, keys, password, { overwrite: true }),
  };
}

async function report(context: Context, file: string, keys: readonly ScheduledKey[]): Promise<void> {
  const { formatTime } = await import("@procura/sdk/internal/identity");
  const [{ terms, signature }, last] = [keys[0], keys.at(-1)] as [ScheduledKey, ScheduledKey];
  if (signature === undefined) {
    await printTypedData(
      context,
      keys.map((key) => key.terms),
    );
    context.progress(
      `Sign each line with ${terms.coldAddress}, then run: procura identity attach ${file} SIGNATURE...`,
    );
  } else {
    await printCard(context, { ...terms, signature });
    const count = keys.length === 1 ? "one hot key" : `${keys.length} hot keys`;
    context.progress(
      `Saved ${count} in ${file}, with nonce ${terms.nonce}, until ${formatTime(last.terms.validUntil)}.`,
    );
  }
}
