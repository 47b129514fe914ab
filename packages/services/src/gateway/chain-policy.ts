// A policy file whose rules name owners in SageRegistry, and may attach money to a capability.
import { type Clock, type Deployment, ProcuraError, parseAmount } from "@procura/sdk";
import { hashDelegation } from "@procura/sdk/delegation";
import {
  a1Error,
  budgetExtensions,
  findAgentOfKey,
  holdsEd25519Key,
  inputError,
  requireChain,
  systemClock,
  UNLIMITED,
} from "@procura/sdk/internal";
import type { CapabilityRequest } from "@procura/sdk/negotiation";
import { getAgent, type RegisteredAgent } from "@procura/sdk/registry";
import type { Address, Client } from "viem";
import { admissionOf, encodeAdmission } from "./admission.js";
import { Budgets, type BudgetTerms, budgetEnded, type Funding } from "./budgets.js";
import type { IssuedCertificate } from "./ledger.js";
import type { GatewayPolicy, PolicyDecision } from "./policy.js";
import { matchRule, parseRules, type Rule, termsOf } from "./rules.js";

export type OpenPolicyOptions = {
  client: Client;
  deployment: Deployment;
  /** Needed for rules with a budget, and for as long as a budget that was granted earlier lasts. */
  funding?: Funding;
  /** What errors call the document. */
  name?: string;
  clock?: Clock;
};

type Setting = Required<Pick<OpenPolicyOptions, "client" | "deployment" | "clock">> & { budgets?: Budgets };

/** Each budget costs the gateway gas, so an agent cannot have them without end. */
const BUDGETS_PER_HOUR = 12;

/** `parsePolicy` with a chain, for rules that name an owner or carry a budget. */
export async function openPolicy(document: unknown, options: OpenPolicyOptions): Promise<GatewayPolicy> {
  const { client, deployment, funding, name = "the policy", clock = systemClock } = options;
  const { rules, revokers } = parseRules(document, name);
  await requireChain(client, deployment);
  const budgets = funding && (await Budgets.open(deployment, funding));
  const terms = new Map(rules.map((rule, at) => [rule, readTerms(rule, budgets, `rules[${at}].budget`, name)]));
  const setting = { client, deployment, clock, budgets };
  return {
    revokers,
    decide: (request) => asking(() => decide(setting, terms, request)),
    onAccept: (issued) => asking(() => accept(setting, issued)),
    onAuthorize: (issued) => asking(() => requireRegistered(setting, issued)),
    onRevoke: (issued) => revoke(setting, issued),
    canRevokeBudget: (issued) => canRevoke(setting, issued),
  };
}

function readTerms(
  { budget }: Rule,
  budgets: Budgets | undefined,
  field: string,
  name: string,
): BudgetTerms | undefined {
  if (budget === undefined) return undefined;
  const invalid = (problem: string): ProcuraError =>
    inputError("POLICY_INVALID", `${name} is invalid: ${field}: ${problem}`);
  if (budgets === undefined) throw invalid("the gateway has no budget of its own to hand out; give it one (--budget)");
  const amount = (text: string): bigint => {
    try {
      return parseAmount(text, budgets.token);
    } catch (error) {
      throw invalid((error as Error).message);
    }
  };
  const dailyCap = amount(budget.dailyCap);
  const perPaymentCap = amount(budget.perPaymentCap ?? budget.dailyCap);
  if (perPaymentCap === 0n || dailyCap >= UNLIMITED) throw invalid("a cap is zero or too large");
  if (perPaymentCap > dailyCap) throw invalid("perPaymentCap is above dailyCap");
  return { dailyCap, perPaymentCap, payees: budget.payees };
}

async function decide(
  setting: Setting,
  terms: ReadonlyMap<Rule, BudgetTerms | undefined>,
  request: CapabilityRequest,
): Promise<PolicyDecision> {
  const { client, deployment, budgets, clock } = setting;
  const registry = deployment.contracts.SageRegistry;
  const { rule, agent } = await matchRule([...terms.keys()], request, (owner) =>
    findAgentOfKey(client, { registry, owner, publicKey: request.requesterKey }),
  );
  if (agent === undefined) return termsOf(rule);
  const { agentId } = agent;
  const budgetTerms = terms.get(rule);
  if (!budgets || !budgetTerms)
    return { ...termsOf(rule), prepare: async () => ({ data: encodeAdmission({ agentId }) }) };

  const address = payingAddressOf(agent);
  const secondsLeft = (await budgets.availableUntil()) - clock();
  if (secondsLeft < 1) throw budgetEnded("the gateway's own budget is expired");
  // The rule is known by its capabilities and not by its place, which an edit of the file would change.
  const capabilities = rule.capabilities === "any" ? "any" : [...new Set(rule.capabilities)].sort();
  const sharedBy = JSON.stringify([agentId, capabilities]);
  return {
    ...termsOf(rule),
    maxTtlSeconds: Math.min(rule.maxTtlSeconds, secondsLeft),
    quota: { holder: sharedBy, perHour: BUDGETS_PER_HOUR },
    async prepare({ expiresAt }) {
      const plan = budgets.plan(budgetTerms, { sharedBy, address, expiresAt });
      const extensions = budgetExtensions(deployment, hashDelegation(plan.budget));
      return { extensions, data: encodeAdmission({ agentId, plan }) };
    },
  };
}

/** The owner's own key is passed over: an agent that lists it does not hold it. */
function payingAddresses({ keys, owner }: RegisteredAgent): Address[] {
  const proven = keys.filter(({ verification, trusted }) => verification === "proven" && trusted);
  return proven.flatMap(({ address }) => (address === undefined || address === owner ? [] : [address]));
}

function payingAddressOf(agent: RegisteredAgent): Address {
  const [address] = payingAddresses(agent);
  if (address !== undefined) return address;
  throw a1Error("PolicyViolation", "this capability comes with a budget, and the agent has no ECDSA key of its own");
}

/** The registry may have changed since the offer. */
async function requireRegistered(setting: Setting, issued: IssuedCertificate): Promise<void> {
  if (!(await isRegistered(setting, issued))) throw noLongerRegistered();
}

async function isRegistered({ client, deployment }: Setting, issued: IssuedCertificate): Promise<boolean> {
  const admission = admissionOf(issued);
  if (admission === undefined) return true;
  const agent = await getAgent(client, { registry: deployment.contracts.SageRegistry, agentId: admission.agentId });
  const payer = admission.plan?.budget.delegate;
  const holdsPayer = payer === undefined || payingAddresses(agent).includes(payer);
  return agent.active && holdsPayer && holdsEd25519Key(agent, issued.certificate.delegateKey);
}

function noLongerRegistered(): ProcuraError {
  return a1Error("PolicyViolation", "the agent is no longer active in the registry with the keys that it asked with");
}

/** Hands nothing over: the budget's hash is in the signed certificate, and the chain has the rest. */
async function accept(setting: Setting, issued: IssuedCertificate): Promise<Record<string, never>> {
  await requireRegistered(setting, issued);
  const plan = admissionOf(issued)?.plan;
  if (plan === undefined) return {};
  await setting.budgets?.setUp(plan);
  // An owner who ended the agent while the set-up was on its way has not seen this budget.
  if (await isRegistered(setting, issued)) return {};
  await setting.budgets?.revoke(plan.budget, Number(issued.certificate.expiresAt));
  throw noLongerRegistered();
}

async function revoke(setting: Setting, issued: IssuedCertificate): Promise<void> {
  const plan = admissionOf(issued)?.plan;
  // Nothing is signed before an acceptance begins, so an offer that nobody took costs no gas.
  if (plan === undefined || issued.attemptedAt === undefined) return;
  await setting.budgets?.revoke(plan.budget, Number(issued.certificate.expiresAt));
}

/** The gateway asks this before `accept` and `revoke`, so those never meet a plan without `budgets`. */
function canRevoke({ budgets, deployment }: Setting, issued: IssuedCertificate): boolean {
  const budget = admissionOf(issued)?.plan?.budget;
  if (budget === undefined || budget.delegator !== budgets?.address) return false;
  const expected = Object.entries(budgetExtensions(deployment, hashDelegation(budget)));
  return expected.every(([key, value]) => issued.certificate.extensions[key] === value);
}

/** A failure of the node or of the gateway's wallet is not the requester's fault, and its text is not for it. */
async function asking<T>(step: () => Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (cause) {
    const code = cause instanceof ProcuraError ? cause.code : undefined;
    if (code === "POLICY_VIOLATION" || code === "BUDGET_ENDED") throw cause;
    if (code === "REVOKED_DELEGATION") throw budgetEnded("the budget that it would come from is revoked");
    const message = `the gateway could not use the chain: ${code ?? "the node failed"}`;
    throw new ProcuraError("CHAIN_UNAVAILABLE", message, { kind: "unavailable", cause });
  }
}
