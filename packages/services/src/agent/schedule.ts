// Hot keys whose delegations are signed in advance, under one nonce, so that no cold key need be on the server.
import { randomBytes } from "node:crypto";
import {
  type ColdSigner,
  type Identity,
  identityFromSeed,
  type SessionParameters,
  type SessionTerms,
  sessionTerms,
} from "@procura/sdk/identity";
import {
  ed25519Signer,
  inputError,
  ProcuraError,
  parseJson,
  stringifyJson,
  systemClock,
  validate,
} from "@procura/sdk/internal";
import { DAY, lastSecond, minimalCard, parseIdentityBlock, signTerms } from "@procura/sdk/internal/identity";
import { type Address, bytesToHex, type Hex } from "viem";
import { z } from "zod";
import { type EncryptOptions, type Password, readSecretFile, writeSecretFile } from "../signers/index.js";
import { hexField } from "../signers/kdf.js";

/** A hot key and what is signed for it. There is no signature while a hardware wallet has yet to give one. */
export type ScheduledKey = Readonly<{ seed: Uint8Array; terms: SessionTerms; signature?: Hex }>;

export type RotationTiming = {
  /** Seconds from one key to the next. Defaults to 24 hours. */
  period?: number;
  /** Seconds for which a key stays valid after its period. Defaults to an hour. */
  overlap?: number;
};

export type ScheduleParameters = Omit<SessionParameters, "hotPubKey" | "validUntil"> &
  RotationTiming & {
    periods: number;
    /** Further keys in each period, so that a restart gets a new one. Defaults to 1. */
    spares?: number;
  };

export const DEFAULT_OVERLAP = 3600;

const MAX_KEYS = 1000;
const KIND = "hot-keys";

const fileSchema = z.object({
  version: z.literal(1, "this release reads only version 1; upgrade Procura"),
  keys: z.array(z.object({ seed: hexField(32), agent: z.string().optional(), identity: z.unknown() })),
});

export function checkTiming({ period = DAY, overlap = DEFAULT_OVERLAP }: RotationTiming): Required<RotationTiming> {
  if (Number.isSafeInteger(period + overlap) && period >= 1 && overlap >= 0) return { period, overlap };
  throw inputError("SCHEDULE_INVALID", "the period must be a second or more, and the overlap not negative");
}

/** Makes the keys and their terms, for a wallet that signs elsewhere. */
export function planSchedule(coldAddress: Address, parameters: ScheduleParameters): ScheduledKey[] {
  const { periods, spares = 1, validFrom: start = systemClock(), ...terms } = parameters;
  const { period, overlap } = checkTiming(parameters);
  const count = periods * (spares + 1);
  if (![periods - 1, spares].every((value) => Number.isInteger(value) && value >= 0) || count > MAX_KEYS) {
    throw inputError("SCHEDULE_INVALID", `a schedule has 1 to ${MAX_KEYS} keys, spares included, not ${count}`);
  }
  return Array.from({ length: count }, (_, at) => {
    const seed = randomBytes(32);
    const hotPubKey = bytesToHex(ed25519Signer(seed).publicKey);
    const validFrom = Number(start) + Math.floor(at / (spares + 1)) * period;
    const window = { validFrom, validUntil: validFrom + period + overlap };
    return { seed, terms: sessionTerms({ ...terms, ...window, coldAddress, hotPubKey }) };
  });
}

/** Makes the keys, and has the cold wallet sign for each. */
export async function createSchedule(signer: ColdSigner, parameters: ScheduleParameters): Promise<ScheduledKey[]> {
  const keys: ScheduledKey[] = [];
  // One at a time: a remote signer has a quota, and a person a single screen.
  for (const key of planSchedule(signer.address, parameters)) {
    keys.push({ ...key, signature: (await signTerms(signer, key.terms)).signature });
  }
  return keys;
}

/** The signed keys, ready for use. */
export function identitiesOf(schedule: readonly ScheduledKey[]): Identity[] {
  return schedule.flatMap(({ seed, terms, signature }) =>
    signature === undefined ? [] : identityFromSeed(seed, { ...terms, signature }),
  );
}

/** The keys that are valid at `now`: those of the latest period that has begun. */
export function dueKeys(identities: readonly Identity[], now: number): Identity[] {
  const valid = identities.filter(({ delegation }) => delegation.validFrom <= now && now <= lastSecond(delegation));
  const latest = Math.max(...valid.map(({ delegation }) => Number(delegation.validFrom)));
  return valid.filter(({ delegation }) => Number(delegation.validFrom) === latest);
}

export function noValidKey(): ProcuraError {
  const message = "the agent has no hot key that is valid now; have the cold wallet sign new ones";
  return new ProcuraError("NO_VALID_KEY", message, { kind: "unavailable" });
}

/** A key that is valid at the given time, for a program that does not run long enough to rotate. */
export function scheduledIdentity(schedule: readonly ScheduledKey[], at: number = systemClock()): Identity {
  const [identity] = dueKeys(identitiesOf(schedule), at);
  if (identity === undefined) throw noValidKey();
  return identity;
}

/** Writes an encrypted key file. It replaces one only with `overwrite`. */
export function writeSchedule(
  path: string,
  schedule: readonly ScheduledKey[],
  password: Password,
  options: EncryptOptions & { overwrite?: boolean } = {},
): Promise<void> {
  const keys = schedule.map(({ seed, terms, signature = "0x" }) => ({
    seed: bytesToHex(seed),
    ...minimalCard({ ...terms, signature }),
  }));
  const secret = Buffer.from(stringifyJson({ version: 1, keys }));
  return writeSecretFile(path, { kind: KIND, secret }, password, options);
}

export async function readSchedule(path: string, password: Password): Promise<ScheduledKey[]> {
  const secret = Buffer.from(await readSecretFile(path, KIND, password));
  const json = parseJson(secret.toString(), { name: "the key file", maxBytes: secret.length });
  return validate(fileSchema, json, "the key file", "KEY_FILE_INVALID").keys.map(({ seed, agent, identity }) => {
    const { signature, ...terms } = parseIdentityBlock(identity, agent);
    return { seed, terms, ...(signature !== "0x" && { signature }) };
  });
}
