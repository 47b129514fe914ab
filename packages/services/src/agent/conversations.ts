// The audit log. An entry and the head after it are written in one transaction, so a crash leaves both or neither.
import { ProcuraError } from "@procura/sdk";
import type { Identity, Party, SessionDelegation } from "@procura/sdk/identity";
import {
  advance,
  canonicalJson,
  checkChain,
  checkNonce,
  type Direction,
  EMPTY_LOG,
  ENTRY_LIMITS,
  type Envelope,
  follows,
  type LogHead,
  linkOf,
  messageReplayed,
  parseEnvelope,
  sealCheckpoint,
  sealEntry,
} from "@procura/sdk/internal/identity";
import type { Kysely } from "kysely";
import { getAddress } from "viem";
import type { Database } from "../store/index.js";
import { addMark, isMarked, type Mark } from "./marks.js";
import type { AgentState } from "./state.js";
import { highestNonce } from "./store.js";
import { idOf, openTables, type Tables } from "./tables.js";

export type ConversationSummary = { id: string; keeper: Required<Party>; peer: Party; entries: number };

/** A message that has been authenticated as of `now`, with what makes it count only once. */
export type Arrival = {
  message: Envelope;
  now: number;
  signedUnder?: SessionDelegation;
  digest?: Mark;
  idempotencyKey?: Mark;
};

type Db = Kysely<Tables>;

const ID_LENGTH = 32;
const PAGE_SIZE = 64;

/** One agent's log of all that it has exchanged with one peer. */
export class Conversation {
  readonly id: string;
  readonly #state: AgentState;
  readonly #peer: Party;

  constructor(state: AgentState, { name, coldAddress: address }: Party) {
    const { self } = state;
    const coldAddress = address && getAddress(address);
    this.id = idOf(self.name, self.coldAddress, name, coldAddress ?? null).slice(0, ID_LENGTH);
    this.#state = state;
    this.#peer = { name, coldAddress };
  }

  async head(db: Db = this.#state.db): Promise<LogHead> {
    const row = await db.selectFrom("agent_conversations").select("head").where("id", "=", this.id).executeTakeFirst();
    return row === undefined ? EMPTY_LOG : JSON.parse(row.head);
  }

  async checkpoint(head?: LogHead): Promise<string> {
    const context = { peer: this.#peer, head: head ?? (await this.head()), at: this.#state.clock() };
    return sealCheckpoint(await this.#state.signer(), context);
  }

  /** Logs a message, unless its idempotency key is known. Throws `MESSAGE_REPLAYED` or `CHAIN_BROKEN`. */
  receive({ message, now, signedUnder, digest, idempotencyKey }: Arrival): Promise<LogHead | undefined> {
    const scope = { conversation: this.id, now };
    return this.#exclusively(async (db, head, identity) => {
      if (signedUnder !== undefined) await checkStillHonoured(db, signedUnder);
      if (idempotencyKey !== undefined && (await isMarked(db, scope, idempotencyKey))) return undefined;
      if (digest !== undefined && (await isMarked(db, scope, digest))) throw messageReplayed();
      if (linkOf(message, this.#peer) !== undefined) checkChain(message, head.received.hash);
      for (const mark of [idempotencyKey, digest]) if (mark !== undefined) await addMark(db, scope, mark);
      return this.#write(db, { head, identity, direction: "received", message });
    });
  }

  /** Logs what an older peer has taken. It is in no chain, and gets no receipt. */
  async logSent(message: Envelope): Promise<void> {
    await this.#exclusively((db, head, identity) => this.#write(db, { head, identity, direction: "sent", message }));
  }

  /** Keeps a message that is about to be sent. It enters the log only through `settle`. */
  async draft(text: string, merkleHash: string): Promise<void> {
    const values = { conversation: this.id, merkle_hash: merkleHash, message: text };
    await this.#state.db.insertInto("agent_drafts").values(values).execute();
  }

  /** The peer has signed that it has the message with this hash. If that is a draft, it is now part of the log. */
  async settle(merkleHash: string): Promise<void> {
    const draft = await this.#state.db
      .selectFrom("agent_drafts")
      .select("message")
      .where("conversation", "=", this.id)
      .where("merkle_hash", "=", merkleHash)
      .executeTakeFirst();
    if (draft === undefined) return;
    const message = parseEnvelope(draft.message, ENTRY_LIMITS);
    await this.#exclusively(async (db, head, identity) => {
      if (!follows(message, head.sent.hash)) return;
      await this.#write(db, { head, identity, direction: "sent", message });
      // The other drafts were rivals for the same place.
      await db.deleteFrom("agent_drafts").where("conversation", "=", this.id).execute();
    });
  }

  async #exclusively<T>(work: (db: Db, head: LogHead, identity: Identity) => Promise<T>): Promise<T> {
    const { database, db, signer } = this.#state;
    const identity = await signer();
    return db.transaction().execute(async (transaction) => {
      await database.lock(transaction, `conversation:${this.id}`);
      await checkStillHonoured(transaction, identity.delegation);
      return work(transaction, await this.head(transaction), identity);
    });
  }

  async #write(
    db: Db,
    entry: { head: LogHead; identity: Identity; direction: Direction; message: Envelope },
  ): Promise<LogHead> {
    const { head, identity, direction, message } = entry;
    const [{ self, clock }, peer] = [this.#state, this.#peer];
    const line = sealEntry(identity, { peer, head, at: clock() }, direction, message);
    const next = advance(head, parseEnvelope(line, ENTRY_LIMITS), direction, linkOf(message, peer));
    await db.insertInto("agent_log").values({ conversation: this.id, n: next.entries.count, line }).execute();
    await db
      .insertInto("agent_conversations")
      .values({ id: this.id, parties: canonicalJson({ keeper: self, peer }), head: canonicalJson(next) })
      .onConflict((row) => row.column("id").doUpdateSet({ head: canonicalJson(next) }))
      .execute();
    return next;
  }
}

/** Checked again under the log's lock: a nonce that fell from one entry to the next would fail every later audit. */
async function checkStillHonoured(db: Db, delegation: SessionDelegation): Promise<void> {
  checkNonce(delegation, await highestNonce(db, delegation));
}

/** Every conversation that has a log in this database. */
export async function listConversations(database: Database): Promise<ConversationSummary[]> {
  const db = await openTables(database);
  const rows = await db.selectFrom("agent_conversations").selectAll().orderBy("id").execute();
  return rows.map(({ id, parties, head }) => ({ id, ...JSON.parse(parties), entries: JSON.parse(head).entries.count }));
}

/** A conversation's log, line by line, as `verifyAuditLog` takes it. */
export async function* readAuditLog(database: Database, conversation: string): AsyncGenerator<string> {
  const db = await openTables(database);
  for (let after = 0; ; ) {
    const page = await db
      .selectFrom("agent_log")
      .select(["n", "line"])
      .where("conversation", "=", conversation)
      .where("n", ">", after)
      .orderBy("n")
      .limit(PAGE_SIZE)
      .execute();
    if (after === 0 && page.length === 0) {
      throw new ProcuraError("CONVERSATION_NOT_FOUND", `${database.name} has no such conversation`, { kind: "input" });
    }
    for (const { n, line } of page) {
      after = n;
      yield line;
    }
    if (page.length < PAGE_SIZE) return;
  }
}
