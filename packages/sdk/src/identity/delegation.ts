// Session delegations: a cold wallet's EIP-712 statement that an Ed25519 hot key speaks for one of its agents.
import {
  type Address,
  getAddress,
  type Hex,
  type LocalAccount,
  maxUint256,
  type TypedDataDefinition,
  zeroAddress,
  zeroHash,
} from "viem";
import { systemClock } from "../core/clock.js";
import { inputError } from "../core/errors.js";
import { parseHex } from "../core/hex.js";

/** `base` is `A2A-Secure` on chain 8453. `polygon` is the older `A2A Identity` on chain 137. */
export type SessionProfile = "base" | "polygon";

/** What the cold wallet signs. The Polygon profile signs no `agent` and no `statement`, so there both are empty. */
export type SessionTerms = Readonly<{
  profile: SessionProfile;
  coldAddress: Address;
  agent: string;
  hotPubKey: Hex;
  validFrom: bigint;
  /** Inclusive. Zero never expires in the Base profile, and has expired in the Polygon profile. */
  validUntil: bigint;
  /** A delegation revokes those of the same wallet and agent that have a lower nonce. */
  nonce: bigint;
  statement: string;
}>;

export type SessionDelegation = SessionTerms & Readonly<{ signature: Hex }>;

/** A viem local account, or anything else that signs typed data: a KMS key, a remote service. */
export type ColdSigner = Pick<LocalAccount, "address" | "signTypedData">;

export type SessionParameters = {
  hotPubKey: Hex;
  /** Required in the Base profile. */
  agent?: string;
  /** Defaults to `base`. */
  profile?: SessionProfile;
  /** Defaults to now. */
  validFrom?: number | bigint;
  /** Defaults to 24 hours after `validFrom`. */
  validUntil?: number | bigint;
  /** Defaults to 1. */
  nonce?: number | bigint;
  statement?: string;
};

/** `nonce` is the new minimum: every delegation below it ends. */
export type RevocationParameters = Pick<SessionParameters, "agent" | "profile"> & { nonce: number | bigint };

export const DAY = 86_400;
export const MAX_AGENT_LENGTH = 256;
export const MAX_STATEMENT_LENGTH = 1024;

const DEFAULT_STATEMENT = "I authorize this key for agent messaging";
const REVOKING_STATEMENT = "I revoke every key of this agent that has a lower nonce";

const DOMAINS = {
  base: { name: "A2A-Secure", version: "1", chainId: 8453, verifyingContract: zeroAddress },
  polygon: { name: "A2A Identity", version: "1", chainId: 137, verifyingContract: zeroAddress },
} as const;

const KEY_FIELDS = [
  { name: "hotPubKey", type: "bytes32" },
  { name: "validFrom", type: "uint256" },
  { name: "validUntil", type: "uint256" },
  { name: "nonce", type: "uint256" },
];

/** Checks the parameters and fills in their defaults. */
export function sessionTerms(parameters: SessionParameters & { coldAddress: Address }): SessionTerms {
  const { profile = "base", agent = "", statement = profile === "base" ? DEFAULT_STATEMENT : "" } = parameters;
  checkText(profile, agent, statement);
  const validFrom = toUint256(parameters.validFrom ?? systemClock(), "validFrom");
  return {
    profile,
    coldAddress: getAddress(parseHex(parameters.coldAddress, "coldAddress", 20)),
    agent,
    hotPubKey: parseHex(parameters.hotPubKey, "hotPubKey", 32),
    validFrom,
    validUntil: toUint256(parameters.validUntil ?? validFrom + BigInt(DAY), "validUntil"),
    nonce: toUint256(parameters.nonce ?? 1, "nonce"),
    statement,
  };
}

/** The terms of a revocation: a delegation to no key that expired in 1970, and so only raises the nonce. */
export function revocationTerms(parameters: RevocationParameters & { coldAddress: Address }): SessionTerms {
  const { coldAddress, profile, agent, nonce } = parameters;
  const nothing = { hotPubKey: zeroHash, validFrom: 0, validUntil: 1 };
  const statement = profile === "polygon" ? "" : REVOKING_STATEMENT;
  return sessionTerms({ ...nothing, coldAddress, profile, agent, nonce, statement });
}

/** The EIP-712 data for a wallet to sign. `{ ...terms, signature }` is then the delegation. */
export function sessionTypedData(terms: SessionTerms): TypedDataDefinition {
  const { profile, agent, hotPubKey, validFrom, validUntil, nonce, statement } = terms;
  const key = { hotPubKey, validFrom, validUntil, nonce };
  const named = [{ name: "agent", type: "string" }, ...KEY_FIELDS, { name: "statement", type: "string" }];
  return {
    domain: DOMAINS[profile],
    types: { SessionDelegation: profile === "base" ? named : KEY_FIELDS },
    primaryType: "SessionDelegation",
    message: profile === "base" ? { agent, ...key, statement } : key,
  };
}

export async function signTerms(signer: ColdSigner, terms: SessionTerms): Promise<SessionDelegation> {
  return { ...terms, signature: await signer.signTypedData(sessionTypedData(terms)) };
}

/** Has the cold wallet vouch for a hot key. */
export async function signSessionDelegation(
  signer: ColdSigner,
  parameters: SessionParameters,
): Promise<SessionDelegation> {
  return signTerms(signer, sessionTerms({ ...parameters, coldAddress: signer.address }));
}

/** Signs a revocation. It takes effect at each verifier that is shown it; see also `publishMinimumNonce`. */
export async function signSessionRevocation(
  signer: ColdSigner,
  parameters: RevocationParameters,
): Promise<SessionDelegation> {
  return signTerms(signer, revocationTerms({ ...parameters, coldAddress: signer.address }));
}

/** What an agent is called on the wire. A wallet that signed no name has vouched only for its address. */
export function nameOf({ profile, agent, coldAddress }: SessionTerms): string {
  return profile === "base" ? agent : coldAddress;
}

/** The last second of a delegation's life, which is infinite if it never expires. */
export function lastSecond({ profile, validUntil }: SessionTerms): number {
  return profile === "base" && validUntil === 0n ? Number.POSITIVE_INFINITY : Number(validUntil);
}

function checkText(profile: SessionProfile, agent: string, statement: string): void {
  if (profile === "polygon") {
    if (agent === "" && statement === "") return;
    throw inputError("SESSION_TERMS_INVALID", "the Polygon profile signs no agent and no statement; leave both out");
  }
  if (profile !== "base") throw inputError("SESSION_TERMS_INVALID", 'the profile must be "base" or "polygon"');
  const texts = [
    ["agent", agent, MAX_AGENT_LENGTH],
    ["statement", statement, MAX_STATEMENT_LENGTH],
  ] as const;
  for (const [name, text, limit] of texts) {
    // A lone surrogate is hashed as U+FFFD, so one signature would cover several names.
    if (text.length > 0 && text.length <= limit && !/\p{Cs}/u.test(text)) continue;
    throw inputError("SESSION_TERMS_INVALID", `${name} must be well-formed text of 1 to ${limit} characters`);
  }
}

function toUint256(value: number | bigint, name: string): bigint {
  if ((typeof value === "bigint" || Number.isSafeInteger(value)) && value >= 0 && value <= maxUint256) {
    return BigInt(value);
  }
  throw inputError("SESSION_TERMS_INVALID", `${name} must be a whole number from 0 to 2^256 - 1`);
}
