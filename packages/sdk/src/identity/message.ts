import type { Address, Hex } from "viem";
import { systemClock } from "../core/clock.js";
import { ProcuraError } from "../core/errors.js";
import type { Json } from "../core/json.js";
import { quote } from "../core/text.js";
import type { JsonObject } from "./canonical.js";
import { claimOf } from "./claim.js";
import { nameOf } from "./delegation.js";
import { randomBase64 } from "./encoding.js";
import { checkSignedBy, fieldsOf, hotKeyOf, parseEnvelope, seal } from "./envelope.js";
import type { Identity } from "./identity.js";
import { SCHEMA } from "./schema.js";

/** One end of a conversation. Only a peer that no wallet vouches for lacks an address. */
export type Party = Readonly<{ name: string; coldAddress?: Address }>;

export type MessageParameters = {
  to: Party;
  content: Json;
  /** The `merkle_hash` of the last message to this recipient, or `GENESIS_HASH` for the first. */
  previousHash: string;
  /** Defaults to now. */
  at?: number;
};

export type SignedMessage = { hotPubKey: Hex; fields: JsonObject };

/** How far, in seconds and either way, the time on a message or a request may be from the receiver's. */
export const FRESHNESS = 300;

/** Signed like messages, and never to be taken for one. */
const RECORD_TYPES: readonly unknown[] = ["checkpoint", "audit_entry"];

/** Signs a chained message, and returns the text to send. */
export function signMessage(identity: Identity, parameters: MessageParameters): string {
  const { to, content, previousHash, at = systemClock() } = parameters;
  return seal(identity, { ...messageHeader(identity, to, at), content }, { previousHash });
}

/** Checks that the key named in a message signed it, and nothing else: not whose key that is, nor when. */
export function verifyMessageSignature(text: string): SignedMessage {
  const envelope = parseEnvelope(text);
  const hotPubKey = hotKeyOf(envelope);
  checkSignedBy(envelope, claimOf(hotPubKey));
  return { hotPubKey, fields: fieldsOf(envelope) };
}

/** The members that tie a message to one sender, one recipient and one moment. */
export function messageHeader(identity: Identity, to: Party, ts: number): Record<string, unknown> {
  const from = nameOf(identity.delegation);
  return { schema_version: SCHEMA.current, id: randomBase64(12), from, to: to.name, to_address: to.coldAddress, ts };
}

/**
 * Checks that a message is meant for `recipient` and is recent, and returns when it will be too old to replay.
 * `lenient` excuses a member that is missing, never one that is wrong.
 */
export function checkAddressing(
  fields: Readonly<Record<string, unknown>>,
  recipient: Party,
  now: number,
  lenient = false,
): number | undefined {
  const { to, to_address: address, ts, type } = fields;
  if (RECORD_TYPES.includes(type)) throw new ProcuraError("MESSAGE_MISDIRECTED", `a ${type} is not a message`);
  if (!lenient && (to === undefined || ts === undefined)) {
    throw new ProcuraError("MESSAGE_UNDATED", 'the message must sign its recipient as "to" and its time as "ts"');
  }
  const otherWallet = address !== undefined && !sameAddress(address, recipient.coldAddress);
  if ((to !== undefined && to !== recipient.name) || otherWallet) {
    const message = `the message is not meant for ${quote(recipient.name)} of the wallet ${recipient.coldAddress}`;
    throw new ProcuraError("MESSAGE_MISDIRECTED", message);
  }
  return ts === undefined ? undefined : checkFreshness(ts, now, "MESSAGE_STALE");
}

/** Returns the first second at which `time` is no longer fresh. */
export function checkFreshness(time: unknown, now: number, code: string): number {
  if (typeof time === "number" && Math.abs(time - now) <= FRESHNESS) return Math.ceil(time) + FRESHNESS + 1;
  throw new ProcuraError(code, `the signed time is not within ${FRESHNESS} s of the receiver's; check both clocks`);
}

export function sameAddress(left: unknown, right: Address | undefined): boolean {
  return typeof left === "string" ? left.toLowerCase() === right?.toLowerCase() : left === right;
}
