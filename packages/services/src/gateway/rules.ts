import { a1Error, inputError, parseAddress, quote, validate } from "@procura/sdk/internal";
import type { CapabilityRequest } from "@procura/sdk/negotiation";
import type { RegisteredAgent } from "@procura/sdk/registry";
import type { Address } from "viem";
import { z } from "zod";
import { admissionOf } from "./admission.js";
import type { IssuedCertificate } from "./ledger.js";
import type { GatewayPolicy, PolicyDecision } from "./policy.js";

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

const address = z.string().transform((text, context) => {
  try {
    return parseAddress(text, "the address");
  } catch (error) {
    context.addIssue((error as Error).message);
    return z.NEVER;
  }
});

const amount = z.string('expected text such as "2 USDC"');

const budgetSchema = z.strictObject({
  dailyCap: amount,
  perPaymentCap: amount.optional(),
  payees: z.array(address).min(1).max(255).optional(),
});

// Strict, because a misspelt limit must not pass for no limit.
const ruleSchema = z
  .strictObject({
    requesters: listOr("anyone", did).optional(),
    owner: address.optional(),
    capabilities: listOr("any", capability),
    maxTtlSeconds: z.int().min(1).max(YEAR_SECONDS),
    maxDepth: z.int().min(1).max(255).optional(),
    reusable: z.boolean().optional(),
    budget: budgetSchema.optional(),
  })
  .refine((rule) => rule.requesters !== undefined || rule.owner !== undefined, { path: ["requesters"] })
  .refine((rule) => rule.budget === undefined || rule.owner !== undefined, {
    path: ["budget"],
    message: 'a budget goes only to registered agents, so the rule needs an "owner"',
  });

const documentSchema = z.strictObject({
  version: z.literal(1),
  rules: z.array(ruleSchema),
  revokers: z.array(did).optional(),
});

export type Rule = z.output<typeof ruleSchema>;

/** `agent` is there if the rule names an owner. */
type Match = { rule: Rule; agent?: RegisteredAgent };
type FindAgent = (owner: Address) => Promise<RegisteredAgent | undefined>;

export function parseRules(document: unknown, name: string): z.output<typeof documentSchema> {
  return validate(documentSchema, document, name, "POLICY_INVALID");
}

/** The policy that a policy file's content describes, if it needs no chain. `name` is what errors call it. */
export function parsePolicy(document: unknown, name = "the policy"): GatewayPolicy {
  const { rules, revokers } = parseRules(document, name);
  if (rules.some(({ owner }) => owner !== undefined)) {
    throw inputError("POLICY_NEEDS_CHAIN", `${name} names an owner, whose agents are on a chain; use openPolicy`);
  }
  const nobody: FindAgent = async () => undefined;
  return {
    decide: async (request) => termsOf((await matchRule(rules, request, nobody)).rule),
    onAccept: (issued) => refuseRegistered(issued).then(() => ({})),
    onAuthorize: refuseRegistered,
    revokers,
  };
}

/** Such a certificate holds only while its agent is active, which a policy without a chain cannot tell. */
async function refuseRegistered(issued: IssuedCertificate): Promise<void> {
  if (admissionOf(issued) === undefined) return;
  throw a1Error(
    "PolicyViolation",
    "the certificate is a registered agent's, and the gateway no longer reads the registry",
  );
}

export function termsOf({ maxTtlSeconds, maxDepth, reusable }: Rule): PolicyDecision {
  return { maxTtlSeconds, maxDepth, reusable };
}

/** The certificate allows the intent, so that must be granted as well as the capabilities, and its rule sets the terms. */
export async function matchRule(rules: readonly Rule[], request: CapabilityRequest, find: FindAgent): Promise<Match> {
  const requester = request.requesterDid.toLowerCase();
  const applicable = rules.filter(
    ({ requesters = "anyone" }) => requesters === "anyone" || requesters.includes(requester),
  );
  const agents = new Map<Address, RegisteredAgent | undefined>();

  async function matchFor(name: string): Promise<Match> {
    for (const rule of applicable) {
      const { owner, capabilities } = rule;
      if (capabilities !== "any" && !capabilities.includes(name)) continue;
      if (owner === undefined) return { rule };
      if (!agents.has(owner)) agents.set(owner, await find(owner));
      const agent = agents.get(owner);
      if (agent !== undefined) return { rule, agent };
    }
    throw a1Error("PolicyViolation", `this gateway does not offer ${quote(name)} to this requester`);
  }

  for (const name of request.capabilities) await matchFor(name);
  return matchFor(request.intent);
}
