import type { Hex } from "viem";
import * as z from "zod/mini";
import { validate } from "../core/validate.js";
import { compress, type KeyType, keyId } from "./keys.js";

export const CARD_KEY_TYPES = {
  ed25519: { type: "Ed25519VerificationKey2020", purpose: "signing" },
  ecdsa: { type: "EcdsaSecp256k1VerificationKey2019", purpose: "signing" },
  x25519: { type: "X25519KeyAgreementKey2020", purpose: "encryption" },
} as const;

export type CardKey = {
  id: string;
  type: (typeof CARD_KEY_TYPES)[KeyType]["type"];
  /** Without `0x`. */
  publicKeyHex: string;
  purpose: "signing" | "encryption";
};

export type AgentCard = {
  /** The agent's DID. */
  id: string;
  name: string;
  description: string;
  endpoints: { protocol: string; uri: string }[];
  publicKeys: CardKey[];
  capabilities: string[];
} & CardIdentity;

/** A cold wallet's word for a hot key. It is carried here as it is; `@procura/sdk/identity` makes and checks it. */
export type CardIdentity = {
  /** The name that the wallet signed. Defaults to the card's name when there is an `identity`. */
  agent?: string;
  identity?: Record<string, unknown>;
};

/** What a card is made from. An agent from `getAgent` fits, but no chain is needed. */
export type CardSubject = {
  did: string;
  name: string;
  description?: string;
  endpoint?: string;
  capabilities?: readonly string[];
  keys: readonly { type: KeyType; publicKey: Hex; trusted?: boolean }[];
};

/** The plain card. Keys that are not trusted are left out, and so is every private key. */
export function createAgentCard(subject: CardSubject, { agent, identity }: CardIdentity = {}): AgentCard {
  const { did, name, description = "", endpoint = "", capabilities = [], keys } = subject;
  return {
    id: did,
    name,
    description,
    endpoints: endpoint === "" ? [] : [{ protocol: protocolOf(endpoint), uri: endpoint }],
    publicKeys: keys.filter(({ trusted }) => trusted !== false).map(toCardKey),
    capabilities: [...capabilities],
    ...(identity && { agent: agent ?? name, identity }),
  };
}

function toCardKey(key: CardSubject["keys"][number]): CardKey {
  const { type, purpose } = CARD_KEY_TYPES[key.type];
  return { id: keyId(key.publicKey), type, publicKeyHex: compress(key.publicKey).slice(2), purpose };
}

function protocolOf(uri: string): string {
  return /^([a-z][a-z0-9+.-]*):\/\//i.exec(uri)?.[1]?.toLowerCase() ?? "unknown";
}

const MAX_LIST_LENGTH = 1024;
const text = z.string("expected text");
const oneOf = <const Name extends string>(names: Name[]) => z.enum(names, `expected one of ${names.join(", ")}`);
const listOf = <Item extends z.ZodMiniType>(item: Item) =>
  z._default(
    z.array(item, "expected a list").check(z.maxLength(MAX_LIST_LENGTH, `expected at most ${MAX_LIST_LENGTH} items`)),
    [],
  );

const cardKeySchema = z.object({
  id: text,
  type: oneOf(Object.values(CARD_KEY_TYPES).map(({ type }) => type)),
  publicKeyHex: z.pipe(
    text.check(z.regex(/^(0x)?([0-9a-f]{64}|[0-9a-f]{66}|[0-9a-f]{130})$/i, "expected 32, 33 or 65 bytes of hex")),
    z.transform((hex) => hex.toLowerCase().replace(/^0x/, "")),
  ),
  purpose: oneOf(["signing", "encryption"]),
});

// Signing an A2A card drops empty values, so whatever may be empty may be absent.
const agentCardSchema = z.object(
  {
    id: text,
    name: text,
    description: z._default(text, ""),
    endpoints: listOf(z.object({ protocol: text, uri: text })),
    publicKeys: listOf(cardKeySchema),
    capabilities: listOf(text),
    agent: z.optional(text),
    identity: z.optional(z.record(text, z.unknown(), "expected an object")),
  },
  "expected an object",
);

export function parseAgentCard(value: unknown): AgentCard {
  return validate(agentCardSchema, value, "the agent card", "CARD_INVALID");
}
