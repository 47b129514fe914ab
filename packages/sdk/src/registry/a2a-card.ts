import { base64url } from "jose";
import { bytesToHex, type Hex, hexToBytes, stringToBytes } from "viem";
import * as z from "zod/mini";
import { type Ed25519Signer, ed25519Signer, verifyEd25519 } from "../core/ed25519.js";
import { inputError, ProcuraError } from "../core/errors.js";
import { parseHex, parseHexBytes } from "../core/hex.js";
import { validate } from "../core/validate.js";
import { canonicalizeA2ACard } from "./a2a-canonical.js";
import { type AgentCard, CARD_KEY_TYPES, parseAgentCard } from "./card.js";
import { type AgentKeyPair, keyId } from "./keys.js";

/** The A2A extension whose `params` are the plain agent card. The last part is the format's version. */
export const AGENT_CARD_EXTENSION = "urn:procura:agent-card:v1";

const MAX_SIGNATURES = 16;

/** An A2A 1.0 card as it travels. It has no `securitySchemes`: the official client cannot verify a card with them. */
export type A2ACard = {
  name: string;
  description: string;
  version: string;
  supportedInterfaces: { url: string; protocolBinding: string; protocolVersion: string; tenant?: string }[];
  capabilities: {
    streaming?: boolean;
    pushNotifications?: boolean;
    extendedAgentCard?: boolean;
    extensions?: { uri: string; description?: string; required?: boolean; params?: Record<string, unknown> }[];
  };
  defaultInputModes: string[];
  defaultOutputModes: string[];
  skills: { id: string; name: string; description: string; tags: string[]; examples?: string[] }[];
  provider?: { organization: string; url: string };
  documentationUrl?: string;
  iconUrl?: string;
  signatures?: { protected: string; signature: string }[];
};

export type A2ACardOptions = Partial<Omit<A2ACard, "name" | "description" | "signatures">>;

/** Wraps a plain card in an unsigned A2A card. By default each endpoint speaks JSON-RPC and each capability is a skill. */
export function createA2ACard(card: AgentCard, options: A2ACardOptions = {}): A2ACard {
  const {
    supportedInterfaces = card.endpoints.map(({ uri }) => ({
      url: uri,
      protocolBinding: "JSONRPC",
      protocolVersion: "1.0",
    })),
    capabilities = {},
  } = options;
  if (supportedInterfaces.length === 0) throw inputError("CARD_INVALID", "an A2A card needs an agent with an endpoint");
  // The specification signs a required member that is empty and the official SDK does not, so none is left empty.
  const skills = card.capabilities.length > 0 ? card.capabilities : [card.name];
  const extension = { uri: AGENT_CARD_EXTENSION, params: card };
  return {
    name: card.name,
    description: card.description || card.name,
    version: "1.0.0",
    defaultInputModes: ["text/plain"],
    defaultOutputModes: ["text/plain"],
    skills: skills.map((name) => ({ id: name, name, description: name, tags: [name] })),
    ...options,
    supportedInterfaces,
    capabilities: { ...capabilities, extensions: [extension, ...(capabilities.extensions ?? [])] },
  };
}

/** Adds an EdDSA signature, whose `kid` is the key's id. The result has only the members that are signed. */
export function signA2ACard(card: A2ACard, key: AgentKeyPair | Ed25519Signer): A2ACard {
  const signer = "sign" in key ? key : signerOf(key);
  const payload = canonicalizeA2ACard(card);
  const signed = JSON.parse(payload);
  if ("securitySchemes" in signed) {
    throw inputError("CARD_INVALID", "leave securitySchemes out: the official A2A client would reject the signature");
  }
  const kid = keyId(bytesToHex(signer.publicKey));
  const header = base64url.encode(JSON.stringify({ alg: "EdDSA", typ: "JOSE", kid }));
  const signature = base64url.encode(signer.sign(stringToBytes(`${header}.${base64url.encode(payload)}`)));
  return { ...signed, signatures: [...(card.signatures ?? []), { protected: header, signature }] };
}

export type VerifiedA2ACard = {
  /** Only what is signed, so a member that was empty is absent. Read this, never the input. */
  a2aCard: Partial<A2ACard>;
  /** The plain card in the extension, if there is one. */
  agentCard?: AgentCard;
  /** Each key with a good signature: at least one. */
  signers: Hex[];
};

const signaturesSchema = z.object({
  signatures: z.nullish(
    z
      .array(z.object({ protected: z.string(), signature: z.string() }))
      .check(z.maxLength(MAX_SIGNATURES, `expected at most ${MAX_SIGNATURES}`)),
  ),
});

/**
 * Verifies a card's signatures under `publicKeys` (Ed25519), or else under the keys in the card itself. The latter
 * shows only that the card is in one piece: `checkAgentCard` says whose it is. A `jku` is never fetched.
 */
export function verifyA2ACard(card: unknown, options: { publicKeys?: readonly Hex[] } = {}): VerifiedA2ACard {
  const { signatures } = validate(signaturesSchema, card, "the A2A card", "CARD_INVALID");
  const payload = canonicalizeA2ACard(card);
  const a2aCard: Partial<A2ACard> = JSON.parse(payload);
  const agentCard = embeddedCard(a2aCard);
  const candidates = options.publicKeys?.map((key) => parseHex(key, "an Ed25519 key", 32)) ?? signingKeys(agentCard);
  const encodedPayload = base64url.encode(payload);
  const signers = (signatures ?? []).flatMap((entry) => signerOfEntry(entry, encodedPayload, candidates) ?? []);
  if (signers.length === 0) {
    const reason = signatures?.length ? "was changed after signing, or signed by an unknown key" : "is not signed";
    throw new ProcuraError("CARD_SIGNATURE_INVALID", `the A2A card ${reason}`);
  }
  return { a2aCard, ...(agentCard && { agentCard }), signers: [...new Set(signers)] };
}

/** The plain card that an A2A card claims to carry. Nothing is verified. */
export function embeddedCard(signedMembers: Partial<A2ACard>): AgentCard | undefined {
  const ours = signedMembers.capabilities?.extensions?.filter(({ uri }) => uri === AGENT_CARD_EXTENSION) ?? [];
  if (ours.length > 1) throw inputError("CARD_INVALID", `the A2A card has ${AGENT_CARD_EXTENSION} more than once`);
  return ours[0] && parseAgentCard(ours[0].params);
}

function signerOf({ type, privateKey }: AgentKeyPair): Ed25519Signer {
  if (type !== "ed25519") throw inputError("KEY_CANNOT_SIGN", `an A2A card is signed with ed25519, not ${type}`);
  return ed25519Signer(parseHexBytes(privateKey, "the private key", 32));
}

function signingKeys(card: AgentCard | undefined): Hex[] {
  const keys = card?.publicKeys.filter(({ type }) => type === CARD_KEY_TYPES.ed25519.type) ?? [];
  return keys.map(({ publicKeyHex }): Hex => `0x${publicKeyHex}`);
}

/** `kid` is a key's id, alone or as the fragment of a DID URL. One key is tried, which bounds the work. */
function signerOfEntry(
  entry: { protected: string; signature: string },
  encodedPayload: string,
  candidates: readonly Hex[],
): Hex | undefined {
  try {
    const { alg, typ, kid, crit } = JSON.parse(new TextDecoder().decode(base64url.decode(entry.protected)));
    const key = candidates.find((candidate) => keyId(candidate) === kid.split("#").at(-1));
    if (alg !== "EdDSA" || !typ || crit !== undefined || key === undefined) return undefined;
    const message = stringToBytes(`${entry.protected}.${encodedPayload}`);
    return verifyEd25519(hexToBytes(key), message, base64url.decode(entry.signature)) ? key : undefined;
  } catch {
    // An entry that cannot be read is not a signature of ours, and another may be.
    return undefined;
  }
}
