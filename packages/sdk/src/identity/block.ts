// The `identity` block: how a delegation travels in cards, messages and headers.
import type { Address, Hex } from "viem";
import { z } from "zod";
import { inputError } from "../core/errors.js";
import { parseHex } from "../core/hex.js";
import { validate } from "../core/validate.js";
import type { SessionDelegation } from "./delegation.js";
import { normalize } from "./verify-delegation.js";

/** The block in an agent card. An integer beyond 2^53 is decimal text, as a signed card's numbers are doubles. */
export type IdentityBlock = {
  hot_pub_key: string;
  cold_address: Address;
  delegation: {
    signature: Hex;
    validFrom: number | string;
    validUntil: number | string;
    nonce: number | string;
    /** Absent in the Polygon profile, which is how the two are told apart. */
    statement?: string;
  };
};

/** Room for a multisig with 30 signers. */
const MAX_SIGNATURE_BYTES = 2048;

const uintSchema = z
  .union([z.int(), z.bigint(), z.string().regex(/^\s*\d{1,78}\s*$/, "expected a whole number")], {
    error: "expected a whole number",
  })
  .transform(BigInt);

const blockSchema = z.object({
  hot_pub_key: z.string(),
  cold_address: z.string(),
  delegation: z.object({
    signature: z.string().max(2 + 2 * MAX_SIGNATURE_BYTES),
    validFrom: uintSchema,
    validUntil: uintSchema,
    nonce: uintSchema,
    statement: z.string().nullish(),
  }),
});

/** The `identity` block for an agent card. The signed name is not in it: put `delegation.agent` beside it. */
export function identityBlock(delegation: SessionDelegation): IdentityBlock {
  const { profile, hotPubKey, coldAddress, signature, validFrom, validUntil, nonce, statement } = delegation;
  const window = { validFrom: toWire(validFrom), validUntil: toWire(validUntil), nonce: toWire(nonce) };
  return {
    hot_pub_key: hotPubKey.slice(2),
    cold_address: coldAddress,
    delegation: { signature, ...window, ...(profile === "base" && { statement }) },
  };
}

/** Reads a block, without verifying it. `agent` is the name that was found beside it. */
export function parseIdentityBlock(value: unknown, agent: unknown): SessionDelegation {
  const block = validate(blockSchema, value, "the identity block", "IDENTITY_MALFORMED");
  const { signature, statement, ...window } = block.delegation;
  const named = typeof statement === "string";
  if (named && typeof agent !== "string") {
    throw inputError("IDENTITY_MALFORMED", "the agent's name, which the wallet signed, is not beside its identity");
  }
  return normalize({
    ...window,
    profile: named ? "base" : "polygon",
    agent: named ? String(agent) : "",
    statement: statement ?? "",
    coldAddress: parseHex(block.cold_address, "cold_address", 20),
    hotPubKey: parseHex(block.hot_pub_key, "hot_pub_key", 32),
    signature: parseHex(signature, "the delegation's signature"),
  });
}

/** The smallest card: what carries a delegation or a revocation on its own. */
export function minimalCard(delegation: SessionDelegation): { agent?: string; identity: IdentityBlock } {
  return { ...(delegation.profile === "base" && { agent: delegation.agent }), identity: identityBlock(delegation) };
}

function toWire(value: bigint): number | string {
  return value <= Number.MAX_SAFE_INTEGER ? Number(value) : String(value);
}
