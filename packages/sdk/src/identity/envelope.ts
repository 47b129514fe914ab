// A signed JSON object, as a2a-secure has it. Messages, checkpoints and log entries are all envelopes.
import { bytesToHex, type Hex, hexToBytes } from "viem";
import { inputError, ProcuraError } from "../core/errors.js";
import { DEFAULT_MAX_BYTES, type JsonOptions, parseExactJson } from "../core/json.js";
import { quote } from "../core/text.js";
import { identityBlock, parseIdentityBlock } from "./block.js";
import {
  canonicalJson,
  canonicalMembers,
  type Exact,
  type ExactObject,
  isObject,
  type JsonObject,
  joinMembers,
  type Member,
  toJson,
} from "./canonical.js";
import { type Claim, type ClaimCache, claimOf } from "./claim.js";
import { nameOf, type SessionDelegation } from "./delegation.js";
import { fromBase64, sha256, sha256Base64, toBase64 } from "./encoding.js";
import type { Identity } from "./identity.js";
import { parseCanonical } from "./parse-canonical.js";

export type Envelope = Readonly<{
  /** The object as it was written, with each number's text. */
  exact: ExactObject;
  /** Whether `exact` is known to hold no `JsonNumber`. */
  plain: boolean;
  /** Every member but the signature, in canonical form. */
  members: readonly Member[];
  /** SHA-256 of those members: what the hot key signs. */
  digest: Uint8Array;
  signature: Exact | undefined;
}>;

export type SealOptions = {
  /** The `merkle_hash` of the message before, if this one is to be chained. */
  previousHash?: string;
  /** The reference servers look for `sig`. */
  signatureKey?: "signature" | "sig";
};

const MAX_DEPTH = 64;

/** What precedes the first message of a chain, and the first entry of a log: 32 zero bytes. */
export const GENESIS_HASH: string = toBase64(new Uint8Array(32));

export function parseEnvelope(text: string, options: JsonOptions = {}): Envelope {
  const { name = "the message", maxBytes = DEFAULT_MAX_BYTES, maxDepth = MAX_DEPTH } = options;
  const canonical = text.length <= maxBytes ? parseCanonical(text, maxDepth) : undefined;
  if (canonical !== undefined) return envelopeOf(canonical.object, canonical.members, true);
  return toEnvelope(parseExactJson(text, { name, maxBytes, maxDepth }), name);
}

export function toEnvelope(value: Exact | undefined, name: string): Envelope {
  if (!isObject(value)) throw inputError("MESSAGE_MALFORMED", `${name} must be a JSON object`);
  return envelopeOf(value as ExactObject, canonicalMembers(value), false);
}

function envelopeOf(exact: ExactObject, all: readonly Member[], plain: boolean): Envelope {
  // Beside `sig`, a member called `signature` is ordinary signed content.
  const signatureKey = Object.hasOwn(exact, "sig") ? "sig" : "signature";
  const members = all.filter((member) => member[0] !== signatureKey);
  return { exact, plain, members, digest: sha256(joinMembers(members)), signature: exact[signatureKey] ?? undefined };
}

/** The sender's name, which older peers put in `sender`. */
export function senderOf({ exact: { from, sender } }: Envelope): string | undefined {
  // Otherwise a policy could be applied under one name while the application reads the other.
  if (from !== undefined && sender !== undefined && from !== sender) {
    throw inputError("MESSAGE_MALFORMED", 'the message names two senders, in "from" and in "sender"');
  }
  const name = from ?? sender;
  return typeof name === "string" ? name : undefined;
}

export function fieldsOf({ exact, plain }: Envelope): JsonObject {
  return (plain ? exact : toJson(exact)) as JsonObject;
}

/** Adds the identity block and the signature to `fields`, and returns the canonical text. */
export function seal(identity: Identity, fields: Readonly<Record<string, unknown>>, options: SealOptions = {}): string {
  const { previousHash, signatureKey = "signature" } = options;
  const payload: Record<string, unknown> = { ...fields, identity: messageBlock(identity.delegation) };
  if (previousHash !== undefined) payload.merkle_hash = chainHash(previousHash, canonicalMembers(payload));
  return canonicalJson({ ...payload, [signatureKey]: toBase64(identity.sign(sha256(canonicalJson(payload)))) });
}

/** `merkle_hash`: SHA-256 of the previous hash's 32 bytes and the message without its own hash and signature. */
export function chainHash(previousHash: string, members: readonly Member[]): string {
  const previous = fromBase64(previousHash);
  if (previous?.length !== 32) throw inputError("INPUT_INVALID", "the previous hash must be 32 bytes in base64");
  return sha256Base64(previous, joinMembers(members, "merkle_hash"));
}

export function follows(envelope: Envelope, previousHash: string): boolean {
  return envelope.exact.merkle_hash === chainHash(previousHash, envelope.members);
}

/** Checks the hot key's signature, and returns who the envelope says that the key speaks for. */
export function checkSignature(envelope: Envelope, cache: ClaimCache = (_, read) => read()): Claim {
  const from = senderOf(envelope);
  const block = envelope.members.find(([key]) => key === "identity")?.[1];
  const claim = cache(`${block}${JSON.stringify(from)}`, () => readClaim(envelope, from));
  checkSignedBy(envelope, claim);
  return claim;
}

export function checkSignedBy({ digest, signature }: Envelope, { hotPubKey, verifies }: Claim): void {
  if (signature === undefined) throw new ProcuraError("SIGNATURE_REQUIRED", "the message is not signed");
  const bytes = fromBase64(signature);
  if (bytes !== undefined && verifies(digest, bytes)) return;
  const message = `the message was altered, or was not signed by ${hotPubKey}`;
  throw new ProcuraError("MESSAGE_SIGNATURE_INVALID", message);
}

export function hotKeyOf({ exact: { identity } }: Envelope): Hex {
  const key = isObject(identity) ? (identity as ExactObject).hot_pub_b64 : undefined;
  if (key !== undefined) return keyFromBase64(key);
  throw new ProcuraError("SIGNATURE_REQUIRED", "the message is not signed: it names no key in identity.hot_pub_b64");
}

export function requireDelegation({ delegation }: Pick<Claim, "delegation">): SessionDelegation {
  if (delegation !== undefined) return delegation;
  throw new ProcuraError("DELEGATION_REQUIRED", "the message is signed, but no wallet vouches for its key");
}

export function keyToBase64(hotPubKey: Hex): string {
  return toBase64(hexToBytes(hotPubKey));
}

export function keyFromBase64(text: unknown): Hex {
  const bytes = fromBase64(text);
  if (bytes === undefined) throw new ProcuraError("BAD_HOT_PUB_B64", "the hot key is not in standard base64");
  if (bytes.length === 32) return bytesToHex(bytes);
  throw new ProcuraError("HOT_PUBKEY_WRONG_LENGTH", `the hot key has ${bytes.length} bytes, not 32`);
}

/** A message spells the hot key in base64, where a card has it in hex. */
function messageBlock(delegation: SessionDelegation): Record<string, unknown> {
  return { ...identityBlock(delegation), hot_pub_key: undefined, hot_pub_b64: keyToBase64(delegation.hotPubKey) };
}

function readClaim(envelope: Envelope, from: string | undefined): Claim {
  const hotPubKey = hotKeyOf(envelope);
  const block = toJson(envelope.exact.identity ?? null) as JsonObject;
  if (block.delegation === undefined) return claimOf(hotPubKey);
  const delegation = parseIdentityBlock({ ...block, hot_pub_key: hotPubKey }, from);
  if (from !== nameOf(delegation)) {
    const message = `a Polygon delegation vouches for no name, so its sender is its address, not ${quote(from ?? "")}`;
    throw new ProcuraError("SENDER_MISMATCH", message);
  }
  return claimOf(hotPubKey, delegation);
}
