import { a1Error, quote, validate } from "@procura/sdk/internal";
import type { CapabilityRequest } from "@procura/sdk/negotiation";
import { z } from "zod";
import type { GatewayPolicy, Grant } from "./policy.js";

const YEAR_SECONDS = 365 * 86_400;

const did = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^did:a1:[0-9a-f]{64}$/, 'expected "did:a1:" and 64 hex digits');

const capability = z
  .string()
  .trim()
  .min(1)
  .refine((name) => !name.includes("*"), 'a name is matched exactly; for every capability write "any" without a list');

/** A list, or the one word that stands for everything. Unlike a union, it reports the item at fault. */
function listOr<Word extends string>(word: Word, item: z.ZodType<string>) {
  return z.preprocess(
    (value) => (value === word ? null : (value ?? undefined)),
    z
      .array(item, `expected a list or "${word}"`)
      .nullable()
      .transform((list) => list ?? word),
  );
}

// Strict, because a misspelt limit must not pass for no limit.
const ruleSchema = z.strictObject({
  requesters: listOr("anyone", did),
  capabilities: listOr("any", capability),
  maxTtlSeconds: z.int().min(1).max(YEAR_SECONDS),
  maxDepth: z.int().min(1).max(255).optional(),
  reusable: z.boolean().optional(),
});

const documentSchema = z.strictObject({
  version: z.literal(1),
  rules: z.array(ruleSchema),
  revokers: z.array(did).optional(),
});

type Rule = z.output<typeof ruleSchema>;

/** The policy that a policy file's content describes. `name` is what errors call it. */
export function parsePolicy(document: unknown, name = "the policy"): GatewayPolicy {
  const { rules, revokers } = validate(documentSchema, document, name, "POLICY_INVALID");
  return { decide: async (request) => decide(rules, request), revokers };
}

/** The certificate allows the intent, so that must be granted as well as the capabilities, and its rule sets the terms. */
function decide(rules: readonly Rule[], request: CapabilityRequest): Grant {
  const requester = request.requesterDid.toLowerCase();
  const applicable = rules.filter(({ requesters }) => requesters === "anyone" || requesters.includes(requester));
  for (const name of request.capabilities) ruleFor(applicable, name);
  const { maxTtlSeconds, maxDepth, reusable } = ruleFor(applicable, request.intent);
  return { maxTtlSeconds, maxDepth, reusable };
}

function ruleFor(rules: readonly Rule[], name: string): Rule {
  const rule = rules.find(({ capabilities }) => capabilities === "any" || capabilities.includes(name));
  if (!rule) throw a1Error("PolicyViolation", `this gateway does not offer ${quote(name)} to this requester`);
  return rule;
}
