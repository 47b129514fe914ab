// What the keeper of a conversation's log signs: an entry for each message, and checkpoints.
import type { Address } from "viem";
import { z } from "zod";
import { inputError } from "../core/errors.js";
import { validate } from "../core/validate.js";
import { nameOf } from "./delegation.js";
import { toBase64 } from "./encoding.js";
import { type Envelope, fieldsOf, GENESIS_HASH, seal } from "./envelope.js";
import type { Identity } from "./identity.js";
import type { Party } from "./message.js";

/** How far a hash chain has come. */
export type ChainHead = Readonly<{ count: number; hash: string }>;
export type Direction = "sent" | "received";

/** The state of a log: its own chain of entries, and the chain of messages in each direction. */
export type LogHead = Readonly<Record<"entries" | Direction, ChainHead>>;

export const AUDIT_VERSION = 1;

/** A message may be 1 MiB and 64 levels deep, and its canonical form six times as long. */
export const ENTRY_LIMITS = { maxBytes: 8 * 1024 * 1024, maxDepth: 65 } as const;

const START: ChainHead = { count: 0, hash: GENESIS_HASH };
export const EMPTY_LOG: LogHead = { entries: START, sent: START, received: START };

const headSchema = z.object({ count: z.int().min(0), hash: z.string() });
const recordSchema = z.object({
  ts: z.number(),
  peer: z.string(),
  peer_address: z.custom<Address>((value) => /^0x[0-9a-f]{40}$/i.test(String(value))).optional(),
});
const entrySchema = recordSchema.extend({
  type: z.literal("audit_entry"),
  n: z.int().min(1),
  previous: z.string(),
  direction: z.enum(["sent", "received"]),
});
const checkpointSchema = recordSchema.extend({
  type: z.literal("checkpoint"),
  entries: headSchema,
  sent: headSchema,
  received: headSchema,
});

export type Entry = z.infer<typeof entrySchema>;
export type Checkpoint = z.infer<typeof checkpointSchema>;

type Context = { peer: Party; head: LogHead; at: number };

/** The line that follows `head` in the log. */
export function sealEntry(identity: Identity, context: Context, direction: Direction, message: Envelope): string {
  const { count, hash } = context.head.entries;
  const entry = { type: "audit_entry", n: count + 1, previous: hash, direction, message: message.exact };
  return seal(identity, { ...recordHeader(identity, context), ...entry });
}

/** A statement of how far the conversation had come. Either party's exposes a log that stops earlier. */
export function sealCheckpoint(identity: Identity, context: Context): string {
  return seal(identity, { ...recordHeader(identity, context), type: "checkpoint", ...context.head });
}

/** The head after an entry. A message without a `merkle_hash` moves only the chain of entries. */
export function advance(head: LogHead, entry: Envelope, direction: Direction, merkleHash?: string): LogHead {
  const entries = { count: head.entries.count + 1, hash: toBase64(entry.digest) };
  if (merkleHash === undefined) return { ...head, entries };
  return { ...head, entries, [direction]: { count: head[direction].count + 1, hash: merkleHash } };
}

/** The message's link in its chain. Only messages between two wallets' agents are chained. */
export function linkOf({ exact }: Envelope, peer: Party): string | undefined {
  return peer.coldAddress !== undefined && typeof exact.merkle_hash === "string" ? exact.merkle_hash : undefined;
}

export function readEntry(envelope: Envelope): Entry {
  return readRecord(entrySchema, envelope, "the entry");
}

export function readCheckpoint(envelope: Envelope): Checkpoint {
  return readRecord(checkpointSchema, envelope, "the checkpoint");
}

function readRecord<Schema extends z.ZodType>(schema: Schema, envelope: Envelope, name: string): z.infer<Schema> {
  const fields = fieldsOf({ ...envelope, exact: { ...envelope.exact, message: null } });
  const record = validate(schema, fields, name, "AUDIT_RECORD_MALFORMED");
  if (fields.version === AUDIT_VERSION) return record;
  throw inputError(
    "VERSION_UNSUPPORTED",
    `${name} is not in format version ${AUDIT_VERSION}; a newer Procura may read it`,
  );
}

function recordHeader({ delegation }: Identity, { peer, at }: Context): Record<string, unknown> {
  return { version: AUDIT_VERSION, from: nameOf(delegation), peer: peer.name, peer_address: peer.coldAddress, ts: at };
}
