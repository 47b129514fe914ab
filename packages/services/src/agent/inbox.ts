import { ProcuraError } from "@procura/sdk";
import type { Party, SessionDelegation } from "@procura/sdk/identity";
import type { Json } from "@procura/sdk/internal";
import {
  checkAddressing,
  checkSignature,
  DAY,
  type Envelope,
  fromBase64,
  type JsonObject,
  judgeSchema,
  type LogHead,
  SCHEMA,
  senderOf,
  toBase64,
} from "@procura/sdk/internal/identity";
import type { Hex } from "viem";
import { Conversation } from "./conversations.js";
import { isMarked } from "./marks.js";
import type { Proof } from "./peers.js";
import type { AgentState } from "./state.js";
import { idOf } from "./tables.js";

export type ReceivedMessage = {
  /** An older peer has no `coldAddress`, and one that does not sign has no `hotPubKey` either. */
  sender: Party & { hotPubKey?: Hex };
  /** `content`, or an older peer's `message`. */
  content: Json | undefined;
  /** The whole message, for members such as `trace_id` or a `fetch_ref`'s `url`, which is never fetched here. */
  fields: JsonObject;
  conversation: string;
};

export type Delivery = { reply: Record<string, unknown>; message?: ReceivedMessage };

/** Refusals that tell a sender where the conversation stands, so that it can catch up. */
export const CONFLICTS: readonly string[] = ["MESSAGE_REPLAYED", "CHAIN_BROKEN"];

/** Authenticates a message before anything else is done with it, and logs it. A repeat gets a reply but no delivery. */
export async function receive(
  state: AgentState,
  envelope: Envelope,
  fields: JsonObject,
  bearer: string | undefined,
): Promise<Delivery> {
  const { self, peers, db, clock } = state;
  const { proof, delegation } = await authenticate(state, envelope, bearer);
  const { name, coldAddress, hotPubKey } = proof;
  const reply = { status: "OK", from: self.name, wake: false, version: SCHEMA.current, schema_version: SCHEMA.current };
  const conversation = new Conversation(state, proof);
  const now = clock();
  const idempotencyKey = fields.idempotency_key
    ? { id: idOf(fields.idempotency_key), expiresAt: now + DAY }
    : undefined;
  // Asked early too, since a repeat gets its answer even when it has gone stale.
  if (idempotencyKey && (await isMarked(db, { conversation: conversation.id, now }, idempotencyKey))) {
    await peers.pin(proof);
    return { reply };
  }

  const warning = judgeSchema(fields.schema_version);
  const expiresAt = checkAddressing(fields, self, now, peers.get(name)?.undated) ?? now + DAY;
  // Without a signature a repeat proves nothing: the same words may well be said twice.
  const digest = hotPubKey && { id: toBase64(envelope.digest), expiresAt };
  await peers.pin(proof);
  const checkpoint = async (head?: LogHead): Promise<unknown> =>
    coldAddress && JSON.parse(await conversation.checkpoint(head));
  try {
    // An answer can overtake the receipt for what it answers. This keeps the two in order in the log.
    if (fromBase64(fields.ack)?.length === 32) await conversation.settle(String(fields.ack));
    const head = await conversation.receive({
      message: envelope,
      now,
      signedUnder: delegation,
      digest,
      idempotencyKey,
    });
    if (head === undefined) return { reply };
    const content = Object.hasOwn(fields, "content") ? fields.content : fields.message;
    const mode = fields.type === "fetch_ref" ? "fetch_ref" : undefined;
    return {
      reply: { ...reply, mode, schema_warning: mode ? undefined : warning, checkpoint: await checkpoint(head) },
      message: { sender: { name, coldAddress, hotPubKey }, content, fields, conversation: conversation.id },
    };
  } catch (error) {
    if (!(error instanceof ProcuraError) || !CONFLICTS.includes(error.code)) throw error;
    throw new ProcuraError(error.code, error.message, { details: { checkpoint: await checkpoint() } });
  }
}

async function authenticate(
  state: AgentState,
  envelope: Envelope,
  bearer: string | undefined,
): Promise<{ proof: Proof; delegation?: SessionDelegation }> {
  const claim = envelope.signature === undefined ? undefined : checkSignature(envelope, state.claims);
  const { hotPubKey, delegation } = claim ?? {};
  const proof = { name: senderOf(envelope) ?? "unknown", hotPubKey, coldAddress: delegation?.coldAddress, bearer };
  await state.peers.check(proof);
  if (delegation !== undefined) await state.gate.admit(delegation);
  return { proof, delegation };
}
