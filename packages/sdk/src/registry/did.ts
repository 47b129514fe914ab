import { base64url } from "jose";
import { type Client, hexToBytes } from "viem";
import { ProcuraError } from "../core/errors.js";
import { chainIdOf, type RegistryParameters } from "./contract.js";
import { uncompress } from "./keys.js";
import { getAgent, type RegisteredAgent, type RegisteredKey } from "./lookup.js";

export type VerificationMethod = {
  id: string;
  type: "JsonWebKey2020";
  controller: string;
  publicKeyJwk: { kty: string; crv: string; x: string; y?: string };
};

export type DidDocument = {
  "@context": string[];
  id: string;
  /** The owner's account, as a `did:pkh`. */
  controller: string;
  verificationMethod: VerificationMethod[];
  authentication: string[];
  assertionMethod: string[];
  keyAgreement: string[];
  service: { id: string; type: string; serviceEndpoint: string }[];
};

/** A W3C DID resolution result, as the `did-resolver` package has it. */
export type DidResolution = {
  didResolutionMetadata: { contentType?: string; error?: "invalidDid" | "notFound"; message?: string };
  didDocument: DidDocument | null;
  didDocumentMetadata: { created?: string; updated?: string; deactivated?: boolean; canonicalId?: string };
};

const RESOLUTION_ERRORS: Record<string, "invalidDid" | "notFound"> = {
  INVALID_DID: "invalidDid",
  AGENT_NOT_FOUND: "notFound",
};

/**
 * Resolves a DID to a document of the agent's trusted keys. An inactive agent's has no keys and no service, so a
 * verifier that overlooks `deactivated` still accepts nothing. A failing node throws; it never reads as `notFound`.
 */
export async function resolveDid(
  client: Client,
  { registry, did }: RegistryParameters & { did: string },
): Promise<DidResolution> {
  try {
    return toResolution(did, await getAgent(client, { registry, did }), await chainIdOf(client));
  } catch (cause) {
    const error = cause instanceof ProcuraError ? RESOLUTION_ERRORS[cause.code] : undefined;
    if (error === undefined) throw cause;
    const { message } = cause as ProcuraError;
    return { didResolutionMetadata: { error, message }, didDocument: null, didDocumentMetadata: {} };
  }
}

/**
 * A plug-in for the `did-resolver` package. It answers for `did:sage` alone: whoever registers a `did:web` or a
 * `did:key` has not shown that it is theirs.
 *
 * @example
 * const resolver = new Resolver(getDidResolver(client, { registry }));
 */
export function getDidResolver(
  client: Client,
  { registry }: RegistryParameters,
): { sage: (did: string) => Promise<DidResolution> } {
  return { sage: (did) => resolveDid(client, { registry, did }) };
}

function toResolution(did: string, agent: RegisteredAgent, chainId: number): DidResolution {
  return {
    didResolutionMetadata: { contentType: "application/did+ld+json" },
    didDocument: toDocument(did, agent, chainId),
    didDocumentMetadata: {
      created: toDateTime(agent.registeredAt),
      updated: toDateTime(agent.updatedAt),
      deactivated: !agent.active,
      ...(did !== agent.did && { canonicalId: agent.did }),
    },
  };
}

function toDocument(did: string, { owner, active, endpoint, ...agent }: RegisteredAgent, chainId: number): DidDocument {
  const keys = agent.keys.filter(({ trusted }) => active && trusted);
  // Declared keys can be made to share their first bytes, and the ids in a document must differ.
  const idOf = (key: RegisteredKey): string =>
    `${did}#${keys.find(({ id }) => id === key.id) === key ? key.id : key.keyHash.slice(2)}`;
  const signing = keys.filter(({ type }) => type !== "x25519").map(idOf);
  const hasService = active && URL.canParse(endpoint);
  return {
    "@context": ["https://www.w3.org/ns/did/v1", "https://w3id.org/security/suites/jws-2020/v1"],
    id: did,
    controller: `did:pkh:eip155:${chainId}:${owner}`,
    verificationMethod: keys.map((key) => ({
      id: idOf(key),
      type: "JsonWebKey2020",
      controller: did,
      publicKeyJwk: toJwk(key),
    })),
    authentication: signing,
    assertionMethod: [...signing],
    keyAgreement: keys.filter(({ type }) => type === "x25519").map(idOf),
    service: hasService ? [{ id: `${did}#agent`, type: "AgentService", serviceEndpoint: endpoint }] : [],
  };
}

function toJwk({ type, publicKey }: RegisteredKey): VerificationMethod["publicKeyJwk"] {
  if (type !== "ecdsa") {
    return { kty: "OKP", crv: type === "ed25519" ? "Ed25519" : "X25519", x: base64url.encode(hexToBytes(publicKey)) };
  }
  const point = uncompress(publicKey);
  const [x, y] = [base64url.encode(point.subarray(1, 33)), base64url.encode(point.subarray(33))];
  return { kty: "EC", crv: "secp256k1", x, y };
}

function toDateTime(seconds: number): string {
  return new Date(seconds * 1000).toISOString().replace(".000", "");
}
