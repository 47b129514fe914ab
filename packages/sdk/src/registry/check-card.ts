import { type Address, type Client, type Hex, isAddressEqual } from "viem";
import { inputError, ProcuraError } from "../core/errors.js";
import { quote } from "../core/text.js";
import { canonicalizeA2ACard } from "./a2a-canonical.js";
import { type A2ACard, AGENT_CARD_EXTENSION, embeddedCard, verifyA2ACard } from "./a2a-card.js";
import { type AgentCard, CARD_KEY_TYPES, type CardKey, createAgentCard, parseAgentCard } from "./card.js";
import type { RegistryParameters } from "./contract.js";
import { isSameKey } from "./keys.js";
import { findAgent, type RegisteredAgent } from "./lookup.js";

export type CardProblem = {
  code:
    | "AGENT_NOT_FOUND"
    | "AGENT_INACTIVE"
    | "OWNER_DIFFERS"
    | "FIELD_DIFFERS"
    | "KEY_NOT_LISTED"
    | "KEY_NOT_TRUSTED"
    | "NOT_SIGNED";
  message: string;
};

export type CheckAgentCardParameters = RegistryParameters & {
  card: unknown;
  /** Whose agent it must be. Anyone can register an agent under any name, so give this when you know it. */
  owner?: Address;
};

export type CardCheck = {
  valid: boolean;
  problems: CardProblem[];
  /** The plain card that was checked, without anything that the input added to it. */
  card: AgentCard;
  /** What the registry has under the card's DID. */
  agent?: RegisteredAgent;
};

/**
 * Compares a plain or an A2A card with the registry: an active agent with this DID, text and endpoint, which lists
 * and trusts each key on the card. An A2A card must also be signed by one of the agent's trusted keys.
 */
export async function checkAgentCard(
  client: Client,
  { registry, card: input, owner }: CheckAgentCardParameters,
): Promise<CardCheck> {
  const { card, a2aCard } = readEitherCard(input);
  const agent = await findAgent(client, { registry, did: card.id });
  if (agent === undefined) {
    const message = `${quote(card.id)} is not registered`;
    return { valid: false, problems: [{ code: "AGENT_NOT_FOUND", message }], card };
  }
  const problems = [
    ...statusProblems(agent),
    ...ownerProblems(agent, owner),
    ...fieldProblems(card, agent, a2aCard),
    ...card.publicKeys.flatMap((key) => keyProblems(key, agent)),
    ...(a2aCard ? signatureProblems(input, agent) : []),
  ];
  return { valid: problems.length === 0, problems, card, agent };
}

function readEitherCard(input: unknown): { card: AgentCard; a2aCard?: Partial<A2ACard> } {
  // Any member that an A2A client acts on makes it an A2A card, so that one cannot pass as a plain card unsigned.
  const a2aMembers = ["supportedInterfaces", "supported_interfaces", "url", "signatures"];
  const isA2A = typeof input === "object" && input !== null && a2aMembers.some((name) => name in input);
  if (!isA2A) return { card: parseAgentCard(input) };
  const a2aCard: Partial<A2ACard> = JSON.parse(canonicalizeA2ACard(input));
  const card = embeddedCard(a2aCard);
  if (card === undefined) throw inputError("CARD_INVALID", `the A2A card has no ${AGENT_CARD_EXTENSION} extension`);
  return { card, a2aCard };
}

function statusProblems({ active, deactivated }: RegisteredAgent): CardProblem[] {
  if (active) return [];
  const message = deactivated ? "the owner has deactivated the agent" : "one of the agent's keys is revoked";
  return [{ code: "AGENT_INACTIVE", message }];
}

function ownerProblems({ owner }: RegisteredAgent, expected: Address = owner): CardProblem[] {
  if (isAddressEqual(owner, expected)) return [];
  return [{ code: "OWNER_DIFFERS", message: `the agent belongs to ${owner}, not to ${expected}` }];
}

function fieldProblems(card: AgentCard, agent: RegisteredAgent, a2aCard?: Partial<A2ACard>): CardProblem[] {
  const expected = createAgentCard(agent);
  const fields: [name: string, onCard: unknown, onChain: unknown][] = [
    ["name", card.name, expected.name],
    ["description", card.description, expected.description],
    ["endpoints", card.endpoints, expected.endpoints],
    ["capabilities", card.capabilities.toSorted(), expected.capabilities.toSorted()],
  ];
  if (a2aCard !== undefined) {
    const preferred = a2aCard.supportedInterfaces?.[0]?.url ?? "";
    fields.push(["A2A name", a2aCard.name ?? "", agent.name]);
    fields.push(["first interface's origin", originOf(preferred), originOf(agent.endpoint)]);
  }
  return fields.flatMap(([name, ...values]) => {
    const [onCard, onChain] = values.map((value) => (typeof value === "string" ? value : JSON.stringify(value)));
    if (onCard === onChain) return [];
    const message = `${name}: the card has ${quote(onCard as string)} and the registry ${quote(onChain as string)}`;
    return { code: "FIELD_DIFFERS", message };
  });
}

function originOf(uri: string): string {
  if (!URL.canParse(uri)) return uri;
  const { protocol, host } = new URL(uri);
  return host === "" ? uri : `${protocol}//${host}`;
}

function keyProblems({ id, type, purpose, publicKeyHex }: CardKey, { keys }: RegisteredAgent): CardProblem[] {
  const listed = keys.find((key) => {
    const role = CARD_KEY_TYPES[key.type];
    return role.type === type && role.purpose === purpose && isSameKey(key.publicKey, `0x${publicKeyHex}`);
  });
  if (listed === undefined) {
    return [{ code: "KEY_NOT_LISTED", message: `the registry does not list key ${quote(id)} as a ${purpose} ${type}` }];
  }
  if (listed.trusted) return [];
  const reason = listed.revoked ? "is revoked" : "did not sign for this owner";
  return [{ code: "KEY_NOT_TRUSTED", message: `key ${quote(id)} ${reason}` }];
}

function signatureProblems(card: unknown, { keys }: RegisteredAgent): CardProblem[] {
  const publicKeys: Hex[] = keys.filter((key) => key.type === "ed25519" && key.trusted).map((key) => key.publicKey);
  try {
    verifyA2ACard(card, { publicKeys });
    return [];
  } catch (error) {
    if (!(error instanceof ProcuraError) || error.code !== "CARD_SIGNATURE_INVALID") throw error;
    return [{ code: "NOT_SIGNED", message: "none of the agent's trusted keys signed the card as it now stands" }];
  }
}
