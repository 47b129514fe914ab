import { base64url } from "jose";
import { type Hex, hexToBytes } from "viem";
import { verifyEd25519 } from "../core/ed25519.js";
import { inputError, ProcuraError } from "../core/errors.js";
import { canonicalizeA2ACard } from "../registry/a2a-canonical.js";
import { verifyA2ACard } from "../registry/a2a-card.js";
import { minimalCard, parseIdentityBlock } from "./block.js";
import { canonicalJson, isObject } from "./canonical.js";
import type { SessionDelegation } from "./delegation.js";
import { utf8 } from "./encoding.js";
import { type VerifiedAgent, type VerifySessionOptions, verifySessionDelegation } from "./verify-delegation.js";

export type VerifiedCard = VerifiedAgent & {
  /** Whether the hot key signed the whole card. If not, the wallet's word does not reach its endpoints or skills. */
  signedByHotKey: boolean;
};

type Fields = Record<string, unknown>;

const MAX_ENTRIES = 16;

/**
 * Verifies the `identity` block of a plain card, or of an A2A card's extension, and keeps no state. An A2A card that
 * has signatures must still be as it was signed.
 */
export async function verifyCardIdentity(card: unknown, options: VerifySessionOptions = {}): Promise<VerifiedCard> {
  const agent = await verifySessionDelegation(cardDelegation(card), options);
  const signatures = listOf((card as Fields).signatures);
  const signedByHotKey = signatures.length > 0 && isSignedBy(card, signatures, agent.hotPubKey);
  // Throws unless one of the card's other keys signed it.
  if (signatures.length > 0 && !signedByHotKey) verifyA2ACard(card);
  return { ...agent, signedByHotKey };
}

/** The delegation that a card carries, unverified. */
export function cardDelegation(card: unknown): SessionDelegation {
  if (!isObject(card)) throw inputError("IDENTITY_MALFORMED", "an agent card must be a JSON object");
  const extensions = isObject(card.capabilities) ? listOf(card.capabilities.extensions) : [];
  const holders = [...extensions.map(({ params }) => params).filter(isObject), card].filter(({ identity }) => identity);
  const name = holders[0]?.agent ?? holders[0]?.name ?? card.agent ?? card.name;
  const [first, ...copies] = holders.map(({ identity, agent }) => parseIdentityBlock(identity, agent ?? name));
  if (first === undefined) {
    throw inputError("IDENTITY_MALFORMED", 'the card has no "identity" block, at its top or in an extension');
  }
  // Whoever reads the card next may take any of the copies for the one that was verified.
  if (copies.some((copy) => canonicalJson(minimalCard(copy)) !== canonicalJson(minimalCard(first)))) {
    throw new ProcuraError("CARD_AMBIGUOUS", "the card has two identity blocks that differ");
  }
  return first;
}

/** `kid` is ignored: the wallet has said which key counts. */
function isSignedBy(card: unknown, signatures: Fields[], key: Hex): boolean {
  const payload = base64url.encode(canonicalizeA2ACard(card));
  return signatures.some(({ protected: header, signature }) => {
    const wellFormed = typeof signature === "string" && /^[\w-]{86}$/.test(signature);
    return wellFormed && verifyEd25519(hexToBytes(key), utf8(`${header}.${payload}`), base64url.decode(signature));
  });
}

function listOf(value: unknown): Fields[] {
  if (!Array.isArray(value)) return [];
  if (value.length <= MAX_ENTRIES) return value.filter(isObject);
  throw inputError("IDENTITY_MALFORMED", `a card may have at most ${MAX_ENTRIES} extensions and as many signatures`);
}
