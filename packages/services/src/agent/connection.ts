// The client: finds out what a peer speaks, shakes hands as far as it can, and sends.
import { ProcuraError } from "@procura/sdk";
import type { Party } from "@procura/sdk/identity";
import { inputError, type Json, quote, validate } from "@procura/sdk/internal";
import {
  agentOf,
  canonicalJson,
  challengeDigest,
  checkColdAddress,
  checkHandshakeProof,
  checkSignature,
  chooseSchema,
  handshakeProof,
  messageHeader,
  parseEnvelope,
  randomBase64,
  readCheckpoint,
  readHandshakeProof,
  requireDelegation,
  type SessionDelegation,
  sameAddress,
  seal,
  transcriptDigest,
} from "@procura/sdk/internal/identity";
import { z } from "zod";
import { Conversation } from "./conversations.js";
import { downgradeRefused, type Peer } from "./peers.js";
import { MAX_MESSAGE_DEPTH, MUTUAL_FEATURE, ONE_WAY_FEATURE } from "./routes.js";
import type { AgentState } from "./state.js";
import { type Answer, deliver, type Endpoint, exchange, expectStatus, peerRefused } from "./transport.js";

export type MessageReceipt = {
  conversation: string;
  /** The peer's signed word that it has the message, as `verifyAuditLog` takes it. An older peer gives none. */
  checkpoint?: string;
};

export type Connection = {
  /** Has a `coldAddress` only if the peer proved it. */
  peer: Party;
  /** `one-way` proves this agent to an older peer and not the peer to it; v0.4 has `none`. */
  handshake: "mutual" | "one-way" | "none";
  schema: string;
  /** After `PEER_UNAVAILABLE` the message may have arrived. If so, it enters the log with the next exchange. */
  send(content: Json): Promise<MessageReceipt>;
};

/** Runs the sends of one conversation one after another. */
export type Turns = <T>(conversation: string, work: () => Promise<T>) => Promise<T>;

type Link = { state: AgentState; endpoint: Endpoint; schema: string };

/** How often a send starts again because another process of this agent got its message in first. */
const MAX_ATTEMPTS = 8;

const listingSchema = z.object({
  features: z.array(z.unknown()).default([]),
  schema: z
    .object({ min_supported: z.string(), max_supported: z.string() })
    .default({ min_supported: "1.0", max_supported: "1.0" }),
});

export async function connect(state: AgentState, peer: Peer, turns: Turns, send?: typeof fetch): Promise<Connection> {
  const { name, url, secret } = peer;
  if (url === undefined) throw inputError("PEER_INVALID", `${quote(name)} has no url to reach it at`);
  const endpoint = { url, secret, fetch: send };
  const answer = await exchange(endpoint);
  if (answer.status !== 200) throw peerRefused(answer);
  const { features, schema: range } = validate(
    listingSchema,
    answer.body,
    "the peer's listing",
    "PEER_LISTING_INVALID",
  );
  const schema = chooseSchema(range);
  const link = { state, endpoint, schema };
  const pin = await state.peers.pinOf(name);
  const coldAddress = peer.coldAddress ?? pin.coldAddress;

  if (coldAddress !== undefined && features.includes(MUTUAL_FEATURE)) {
    const proven = { name, coldAddress };
    const { hotPubKey } = await shakeMutually(link, proven);
    await state.peers.pin({ ...proven, hotPubKey }, peer);
    const { id } = new Conversation(state, proven);
    const sendInTurn = (content: Json): Promise<MessageReceipt> => turns(id, () => sendChained(link, proven, content));
    return { peer: proven, handshake: "mutual", schema, send: sendInTurn };
  }
  // The listing is unsigned, so whoever is on the path can make any peer look old.
  if (pin.coldAddress !== undefined) throw downgradeRefused(name);
  if (!peer.unsigned) {
    const message = `${quote(name)} cannot prove a wallet to this agent; give its coldAddress, or list it as unsigned`;
    throw new ProcuraError("PEER_UNPROVEN", message);
  }
  const handshake = features.includes(ONE_WAY_FEATURE) && !features.includes(MUTUAL_FEATURE) ? "one-way" : "none";
  if (handshake === "one-way") await shakeOneWay(link);
  return { peer: { name }, handshake, schema, send: (content) => sendToOlder(link, name, content) };
}

async function shakeMutually({ state, endpoint }: Link, peer: Required<Party>): Promise<SessionDelegation> {
  const initiator = { ...state.self, nonce: randomBase64(32) };
  const hello = { from: initiator.name, cold_address: initiator.coldAddress, syn_nonce_b64: initiator.nonce };
  const challenge = expectStatus(await exchange(endpoint, canonicalJson({ type: "SYN", ...hello })), "CHALLENGE");
  challengeDigest(challenge.nonce_b64);
  if (challenge.from !== peer.name || !sameAddress(challenge.cold_address, peer.coldAddress)) {
    const found = `${quote(String(challenge.from))} of ${quote(String(challenge.cold_address))}`;
    throw new ProcuraError(
      "PEER_MISMATCH",
      `the agent there is ${found}, not ${quote(peer.name)} of ${peer.coldAddress}`,
    );
  }
  // The transcript names the peer that is meant, so the signature is of no use to any other.
  const transcript = { initiator, responder: { ...peer, nonce: String(challenge.nonce_b64) } };
  const ours = handshakeProof(await state.signer(), transcriptDigest(transcript, "initiator"));
  const auth = canonicalJson({ type: "AUTH", ...hello, nonce_b64: challenge.nonce_b64, ...ours });
  const theirs = readHandshakeProof(expectStatus(await exchange(endpoint, auth), "CONNECTED"));
  checkHandshakeProof(theirs, transcriptDigest(transcript, "responder"));
  return admitPeer(state, requireDelegation(theirs), peer);
}

async function shakeOneWay({ state, endpoint }: Link): Promise<void> {
  const from = state.self.name;
  const challenge = expectStatus(await exchange(endpoint, canonicalJson({ type: "SYN", from })), "CHALLENGE");
  const proof = handshakeProof(await state.signer(), challengeDigest(challenge.nonce_b64));
  expectStatus(await exchange(endpoint, canonicalJson({ type: "AUTH", from, ...proof })), "CONNECTED");
}

async function sendChained(
  { state, endpoint, schema }: Link,
  peer: Required<Party>,
  content: Json,
): Promise<MessageReceipt> {
  const conversation = new Conversation(state, peer);
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const [{ sent, received }, identity] = [await conversation.head(), await state.signer()];
    const fields = {
      ...messageHeader(identity, peer, state.clock()),
      schema_version: schema,
      ack: received.hash,
      content,
    };
    const text = seal(identity, fields, { previousHash: sent.hash });
    const merkleHash = String(parseEnvelope(text, { maxDepth: MAX_MESSAGE_DEPTH }).exact.merkle_hash);
    await conversation.draft(text, merkleHash);

    const { checkpoint, lastReceived } = await readReceipt(state, peer, await deliver(endpoint, text));
    await conversation.settle(lastReceived);
    if (lastReceived === merkleHash) return { conversation: conversation.id, checkpoint };
    // The peer has another message in this place: one of ours whose receipt was lost, or that is still on its way.
    if ((await conversation.head()).sent.hash === sent.hash) break;
  }
  const message = `${quote(peer.name)} and this agent disagree on their last message; one has lost or restored its log`;
  throw new ProcuraError("CHAIN_BROKEN", message);
}

async function readReceipt(
  state: AgentState,
  peer: Required<Party>,
  answer: Answer,
): Promise<{ checkpoint: string; lastReceived: string }> {
  if (answer.body.checkpoint === undefined) throw peerRefused(answer);
  const checkpoint = canonicalJson(answer.body.checkpoint);
  const envelope = parseEnvelope(checkpoint, { name: "the peer's checkpoint" });
  await admitPeer(state, requireDelegation(checkSignature(envelope, state.claims)), peer);
  return { checkpoint, lastReceived: readCheckpoint(envelope).received.hash };
}

async function admitPeer(
  state: AgentState,
  delegation: SessionDelegation,
  peer: Required<Party>,
): Promise<SessionDelegation> {
  checkColdAddress(delegation, peer.coldAddress);
  const { name } = agentOf(delegation);
  if (name !== peer.name) throw new ProcuraError("PEER_MISMATCH", `${quote(name)} signed, not ${quote(peer.name)}`);
  await state.gate.admit(delegation);
  return delegation;
}

/** In the members that v0.4 reads, and signed all the same: a server that does not check ignores the rest. */
async function sendToOlder({ state, endpoint, schema }: Link, name: string, message: Json): Promise<MessageReceipt> {
  const identity = await state.signer();
  const { id, from, ...header } = messageHeader(identity, { name }, state.clock());
  const fields = { ...header, schema_version: schema, sender: from, idempotency_key: id, message, wake: true };
  const text = seal(identity, fields, { signatureKey: "sig" });
  const envelope = parseEnvelope(text, { maxDepth: MAX_MESSAGE_DEPTH });
  expectStatus(await deliver(endpoint, text), "OK");
  const conversation = new Conversation(state, { name });
  await conversation.logSent(envelope);
  return { conversation: conversation.id };
}
