import { type Clock, ProcuraError } from "@procura/sdk";
import { type ColdSigner, createIdentity, type Identity, type SessionParameters } from "@procura/sdk/identity";
import { systemClock } from "@procura/sdk/internal";
import { DAY, formatTime, lastSecond } from "@procura/sdk/internal/identity";
import type { Logger } from "../http/index.js";
import type { Database } from "../store/index.js";
import { openNonceStore } from "../store/internal.js";
import { checkTiming, dueKeys, identitiesOf, noValidKey, type RotationTiming, type ScheduledKey } from "./schedule.js";

/** The wallet is asked to sign at each rotation. The nonce never rises by itself: that would end the overlap. */
type SignerKeys = RotationTiming &
  Pick<SessionParameters, "agent" | "profile" | "nonce" | "statement"> & { signer: ColdSigner };

type ScheduleKeys = {
  schedule: readonly ScheduledKey[];
  /** Remembers which keys have been taken, so that a restart takes another. */
  database: Database;
  /** Seconds before the schedule's end from which to warn. Defaults to 7 days. */
  warnBefore?: number;
};

export type RotationOptions = (SignerKeys | ScheduleKeys) & {
  /** Called with each new identity, the first included: the moment to republish the agent's card. */
  onRotate?: (identity: Identity) => unknown;
  /** Gets the warnings. */
  logger?: Pick<Logger, "info" | "warn">;
  clock?: Clock;
};

export type Rotation = {
  /** The identity to sign with now. Pass this function wherever an identity is asked for. */
  current(): Identity;
  /** Rotates if it is time, and gives any warning that is due. A timer calls it every 30 seconds. */
  check(): Promise<void>;
  stop(): void;
};

/** Gives the key that should replace `current`, if one should. */
type KeySource = (current: Identity | undefined, now: number) => Promise<Identity | undefined>;
type Warn = (code: string, message: string) => void;

const CHECK_INTERVAL_MS = 30_000;
const SIGNER_TIMEOUT_MS = 60_000;
const WARNING_INTERVAL = 3600;

/** Takes a new hot key now, and again after each period. */
export async function startRotation(options: RotationOptions): Promise<Rotation> {
  const { onRotate, logger, clock = systemClock } = options;
  const warn = hourly(logger, clock);
  const next = "signer" in options ? fromSigner(options) : await fromSchedule(options, warn, clock);
  let identity = await next(undefined, clock());
  let published: Identity | undefined;
  let checking: Promise<void> | undefined;

  function current(): Identity {
    if (identity !== undefined && clock() <= lastSecond(identity.delegation)) return identity;
    throw noValidKey();
  }

  // Also the retry of a publication that failed.
  async function publish(): Promise<void> {
    const fresh = current();
    if (fresh === published) return;
    await onRotate?.(fresh);
    published = fresh;
    const { hotPubKey, validUntil } = fresh.delegation;
    logger?.info({ hotPubKey, validUntil: formatTime(validUntil) }, "new hot key");
  }

  async function rotate(): Promise<void> {
    try {
      identity = (await next(identity, clock())) ?? identity;
      await publish();
    } catch (error) {
      warn("ROTATION_FAILED", `the hot key was not rotated, and this is tried again: ${(error as Error).message}`);
    }
    checking = undefined;
  }

  await publish();
  const check = (): Promise<void> => (checking ??= rotate());
  const timer = setInterval(check, CHECK_INTERVAL_MS).unref();
  return { current, check, stop: () => clearInterval(timer) };
}

function fromSigner(options: SignerKeys): KeySource {
  const { signer, agent, profile, nonce, statement } = options;
  const { period, overlap } = checkTiming(options);
  return async (current, now) => {
    if (current !== undefined && now < Number(current.delegation.validFrom) + period) return undefined;
    const terms = { agent, profile, nonce, statement, validFrom: now, validUntil: now + period + overlap };
    return withinTimeout(createIdentity(signer, terms));
  };
}

async function fromSchedule(options: ScheduleKeys, warn: Warn, clock: Clock): Promise<KeySource> {
  const { schedule, database, warnBefore = 7 * DAY } = options;
  const identities = identitiesOf(schedule);
  const taken = await openNonceStore(database, { scope: "hot-keys", clock });
  const end = Math.max(...identities.map(({ delegation }) => lastSecond(delegation)));

  return async (current, now) => {
    if (identities.length > 0 && end - now <= warnBefore) {
      warn("SCHEDULE_ENDING", `the schedule of hot keys ends at ${formatTime(end)}; sign a new one`);
    }
    const due = dueKeys(identities, now);
    if (due.length === 0 || (current !== undefined && due.includes(current))) return undefined;
    for (const identity of due) {
      if (await taken.use(identity.delegation.hotPubKey, lastSecond(identity.delegation))) return identity;
    }
    warn("NO_SPARE_KEY", "every key of this period has been taken before, so one is used again");
    return due.at(-1);
  };
}

/** A signer that never answers would otherwise hold up every later try. */
function withinTimeout<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void =>
      reject(new ProcuraError("SIGNER_UNAVAILABLE", "the cold signer did not answer", { kind: "unavailable" }));
    const timer = setTimeout(giveUp, SIGNER_TIMEOUT_MS);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

function hourly(logger: RotationOptions["logger"], clock: Clock): Warn {
  const lastWarned = new Map<string, number>();
  return (code, message) => {
    if (clock() < (lastWarned.get(code) ?? Number.NEGATIVE_INFINITY) + WARNING_INTERVAL) return;
    lastWarned.set(code, clock());
    if (logger === undefined) process.emitWarning(message, { code });
    else logger.warn({ code }, message);
  };
}
