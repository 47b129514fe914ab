// The server's half of the handshake. It yields no session: every later message is verified on its own.
import { ProcuraError } from "@procura/sdk";
import { inputError, parseAddress, quote } from "@procura/sdk/internal";
import {
  agentOf,
  challengeDigest,
  checkHandshakeProof,
  type HandshakeProof,
  type HandshakeSide,
  handshakeProof,
  type JsonObject,
  randomBase64,
  readHandshakeProof,
  transcriptDigest,
} from "@procura/sdk/internal/identity";
import { CHALLENGE_SECONDS } from "./challenges.js";
import { checkSecret, type Proof } from "./peers.js";
import type { AgentState } from "./state.js";
import { idOf } from "./tables.js";

type Reply = Record<string, unknown>;

export const IDENTITY_VERSION = "0.7.0";

/** A SYN that brings a nonce of its own asks for the mutual handshake. */
export async function answerSyn(state: AgentState, body: JsonObject, bearer: string | undefined): Promise<Reply> {
  const reply = { ...header(state, "CHALLENGE"), expires_in: CHALLENGE_SECONDS };
  if (body.syn_nonce_b64 !== undefined) {
    return { ...reply, nonce_b64: state.challenges.issue(initiatorOf(body)), cold_address: state.self.coldAddress };
  }
  const id = olderPeerId(state, nameIn(body), bearer);
  const challenge = { nonce: randomBase64(32), expires_at: state.clock() + CHALLENGE_SECONDS };
  await state.db
    .insertInto("agent_challenges")
    .values({ id, ...challenge })
    .onConflict((row) => row.column("id").doUpdateSet(challenge))
    .execute();
  return { ...reply, nonce_b64: challenge.nonce };
}

export function answerAuth(state: AgentState, body: JsonObject, bearer: string | undefined): Promise<Reply> {
  return (body.syn_nonce_b64 === undefined ? answerOneWay : answerMutual)(state, body, bearer);
}

async function answerMutual(state: AgentState, body: JsonObject, bearer: string | undefined): Promise<Reply> {
  const initiator = initiatorOf(body);
  const transcript = { initiator, responder: { ...state.self, nonce: String(body.nonce_b64) } };
  if (!state.challenges.isOpen(initiator, transcript.responder.nonce)) throw noPendingChallenge();
  const proof = readHandshakeProof(body);
  checkHandshakeProof(proof, transcriptDigest(transcript, "initiator"));
  if (proof.delegation?.coldAddress !== initiator.coldAddress) {
    throw new ProcuraError("COLD_ADDRESS_MISMATCH", "AUTH must carry a delegation from the wallet that SYN named");
  }
  await conclude(state, { name: initiator.name, bearer }, proof, transcript.responder.nonce);
  const ours = handshakeProof(await state.signer(), transcriptDigest(transcript, "responder"));
  return { ...header(state, "CONNECTED"), ...ours };
}

async function answerOneWay(state: AgentState, body: JsonObject, bearer: string | undefined): Promise<Reply> {
  const name = nameIn(body);
  const challenge = await state.db
    .selectFrom("agent_challenges")
    .select("nonce")
    .where("id", "=", olderPeerId(state, name, bearer))
    .where("expires_at", ">=", state.clock())
    .executeTakeFirst();
  if (challenge === undefined) throw noPendingChallenge();
  const proof = readHandshakeProof(body);
  checkHandshakeProof(proof, challengeDigest(challenge.nonce));
  // This signature does not cover the delegation, so anyone could have attached theirs: it cannot introduce a wallet.
  const wallet = state.peers.get(name)?.coldAddress ?? (await state.peers.pinOf(name)).coldAddress;
  await conclude(state, { name, bearer }, { ...proof, delegation: wallet && proof.delegation }, challenge.nonce);
  return header(state, "CONNECTED");
}

/** The key has signed. What remains is whose key it is, and that the nonce is never used again. */
async function conclude(state: AgentState, caller: Proof, signed: HandshakeProof, nonce: string): Promise<void> {
  const { hotPubKey, delegation } = signed;
  if (delegation !== undefined && agentOf(delegation).name !== caller.name) {
    throw new ProcuraError("SENDER_MISMATCH", `the delegation is not for ${quote(caller.name)}`);
  }
  const proof = { ...caller, hotPubKey, coldAddress: delegation?.coldAddress };
  await state.peers.check(proof);
  if (delegation !== undefined) await state.gate.admit(delegation);
  if (!(await state.challenges.answer(nonce))) throw noPendingChallenge();
  await state.peers.pin(proof);
}

/** The one-way handshake names no server, so it can be relayed. Only a peer that is listed for it gets one. */
function olderPeerId({ self, peers }: AgentState, name: string, bearer: string | undefined): string {
  const peer = peers.get(name);
  if (!peer?.undated) {
    throw new ProcuraError("MUTUAL_HANDSHAKE_REQUIRED", `${quote(name)} is not listed as an older peer here`);
  }
  if (peer.secret !== undefined) checkSecret(peer, bearer);
  return idOf(self, name);
}

function initiatorOf(body: JsonObject): HandshakeSide {
  challengeDigest(body.syn_nonce_b64);
  const coldAddress = parseAddress(String(body.cold_address), "cold_address");
  return { name: nameIn(body), coldAddress, nonce: String(body.syn_nonce_b64) };
}

/** The documented AUTH has no `from`: there the name is the one in the delegation. */
function nameIn({ from, client_id, delegation }: JsonObject): string {
  const names = [from, client_id, (delegation as JsonObject | undefined)?.agent];
  return names.find((name) => typeof name === "string") ?? "unknown";
}

function header({ self }: AgentState, status: string): Reply {
  return { status, from: self.name, identity_version: IDENTITY_VERSION };
}

function noPendingChallenge(): ProcuraError {
  return inputError("NO_PENDING_CHALLENGE", "there is no such challenge, or it has expired or been answered; send SYN");
}
