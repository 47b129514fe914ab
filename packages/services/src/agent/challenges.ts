// Anyone can send a SYN, so a challenge is not stored: it carries its own deadline, and a tag that shows it is ours.
import { createHmac, randomBytes, timingSafeEqual } from "node:crypto";
import { type Clock, ProcuraError } from "@procura/sdk";
import type { Party } from "@procura/sdk/identity";
import { canonicalJson, DAY, fromBase64, type HandshakeSide } from "@procura/sdk/internal/identity";
import type { Database } from "../store/index.js";
import { openNonceStore } from "../store/internal.js";
import { idOf, openTables } from "./tables.js";

export type Challenges = {
  /** A nonce for this initiator's mutual handshake. */
  issue(initiator: HandshakeSide): string;
  /** Whether a process of this agent issued the nonce to this initiator, and its time has not run out. */
  isOpen(initiator: HandshakeSide, nonce: string): boolean;
  /** Uses up the nonce of a handshake of either form. True for one caller only. */
  answer(nonce: string): Promise<boolean>;
};

export const CHALLENGE_SECONDS = 60;

/** A nonce is a deadline, random bytes and a tag over both. */
const DEADLINE_BYTES = 5;
const UNTAGGED_BYTES = 16;
const NONCE_BYTES = 32;
/** For the process that issued a challenge, if its clock is ahead. */
const CLOCK_SKEW = 60;

export async function openChallenges(database: Database, self: Required<Party>, clock: Clock): Promise<Challenges> {
  const key = await sharedKey(database, idOf(self));
  const recent = await openNonceStore(database, { scope: "challenges", clock });
  const lastDay = await openNonceStore(database, { scope: "handshakes", clock });

  function tagged(untagged: Uint8Array, initiator: HandshakeSide): Buffer {
    const tag = createHmac("sha256", key).update(untagged).update(canonicalJson(initiator)).digest();
    return Buffer.concat([untagged, tag], NONCE_BYTES);
  }

  return {
    issue(initiator) {
      const untagged = randomBytes(UNTAGGED_BYTES);
      untagged.writeUIntBE(Math.floor(clock()) + CHALLENGE_SECONDS, 0, DEADLINE_BYTES);
      return tagged(untagged, initiator).toString("base64");
    },
    isOpen(initiator, nonce) {
      const bytes = Buffer.from(fromBase64(nonce) ?? []);
      if (bytes.length !== NONCE_BYTES || bytes.readUIntBE(0, DEADLINE_BYTES) < clock()) return false;
      return timingSafeEqual(bytes, tagged(bytes.subarray(0, UNTAGGED_BYTES), initiator));
    },
    async answer(nonce) {
      if (!(await recent.use(nonce, clock() + CHALLENGE_SECONDS + CLOCK_SKEW))) return false;
      // One busy peer can fill a day's record. That must not shut out the rest, and need not: `recent` holds the nonce
      // for as long as its challenge is open.
      return lastDay.use(nonce, clock() + DAY).catch((error: unknown) => {
        if (error instanceof ProcuraError && error.code === "NONCE_STORE_FULL") return true;
        throw error;
      });
    },
  };
}

/** Kept in the database, so that AUTH may reach another process than SYN did. */
async function sharedKey(database: Database, id: string): Promise<string> {
  const db = await openTables(database);
  await db
    .insertInto("agent_challenge_keys")
    .values({ id, secret: randomBytes(32).toString("hex") })
    .onConflict((row) => row.column("id").doNothing())
    .execute();
  const row = await db.selectFrom("agent_challenge_keys").selectAll().where("id", "=", id).executeTakeFirstOrThrow();
  return row.secret;
}
