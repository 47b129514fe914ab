import { type Address, type Client, type Hex, isAddressEqual } from "viem";
import { mapFewAtOnce } from "../core/concurrency.js";
import { parseAddress, parseHex } from "../core/hex.js";
import { YEAR_5000 } from "../core/time.js";
import { type Budget, budgetRules } from "./budget.js";
import { encodeCaveat, ruleTypeOf } from "./caveats.js";
import { ANY_DELEGATE, ROOT_AUTHORITY, type UnsignedDelegation } from "./delegation.js";
import { cappedTokens, exposesEth, exposesOtherAssets, tightestWindow } from "./exposure.js";
import {
  type Condition,
  getStoredLinks,
  type KnownEnforcers,
  type Link,
  readCondition,
  readLinks,
  requireLinked,
  rulesIn,
} from "./links.js";
import { ruleSentence } from "./sentences.js";

export type DescriptionWarning = {
  code: keyof typeof WARNINGS | "UNKNOWN_ENFORCER" | "INVALID_TERMS";
  message: string;
};

/** Sentences for people. The wording may change; the warnings' codes do not. */
export type Description = {
  /** Who may act, and from whose account. */
  summary: string;
  /** One for each caveat that could be read, the leaf's first. All of them apply. */
  terms: string[];
  /** What is left unlimited, and what could not be read. */
  warnings: DescriptionWarning[];
};

export type DescribeDelegationParameters = KnownEnforcers & {
  /** The hash of a set-up delegation, a delegation signed or not, or a chain of them with the leaf first. */
  delegation: Hex | UnsignedDelegation | readonly UnsignedDelegation[];
};

export type DescribeBudgetParameters = Budget & Pick<KnownEnforcers, "deployment"> & { agent: Address; parent?: Hex };

const WARNINGS = {
  ANY_DELEGATE: "Anyone who gets hold of it can use it.",
  NO_SPEND_LIMIT: "No amount is capped.",
  ETH_UNLIMITED: "The account's ETH is not capped: all of it can be sent.",
  OTHER_ASSETS_UNLIMITED: "Contracts without a cap can be called: their tokens and NFTs can be moved or approved.",
  NO_EXPIRY: "It never expires: it works until it is revoked.",
  PARENT_NOT_SHOWN: "It hands on another delegation, whose limits also apply and are not shown here.",
} as const;

/** Puts a delegation into plain words. It says what was granted, not whether that is still in force. */
export async function describeDelegation(
  client: Client,
  { delegation, ...known }: DescribeDelegationParameters,
): Promise<Description> {
  const chain = typeof delegation === "string" ? [] : [delegation].flat();
  requireLinked(chain);
  const read =
    typeof delegation === "string" ? await getStoredLinks(client, known, delegation) : readLinks(known, chain);
  return describeChain(client, known, read.links, read.owner);
}

/** Puts into plain words what `grantBudget` would sign, for the owner to read first. */
export async function describeBudget(client: Client, parameters: DescribeBudgetParameters): Promise<Description> {
  const { deployment } = parameters;
  const conditions = budgetRules(parameters).map((rule) =>
    readCondition({ deployment }, encodeCaveat(deployment, rule)),
  );
  const delegate = parseAddress(parameters.agent, "the agent");
  const parent = parseHex(parameters.parent ?? ROOT_AUTHORITY, "the parent's hash", 32);
  if (parent === ROOT_AUTHORITY) {
    return describeConditions(client, { deployment }, { delegate, account: "your account", conditions });
  }
  const { links, owner } = await getStoredLinks(client, { deployment }, parent);
  return describeChain(
    client,
    { deployment },
    [{ delegator: links[0].delegate, delegate, conditions }, ...links],
    owner,
  );
}

async function describeChain(
  client: Client,
  known: KnownEnforcers,
  links: readonly [Omit<Link, "delegationHash">, ...Link[]],
  owner?: Address,
): Promise<Description> {
  const handedOn = links.slice(0, owner ? -1 : undefined).map(({ delegator }) => delegator);
  const through = handedOn.length > 0 ? `, through ${handedOn.reverse().join(", then ")}` : "";
  const description = await describeConditions(client, known, {
    delegate: links[0].delegate,
    account: `${owner ? `the account ${owner}` : "another's account"}${through}`,
    conditions: links.flatMap(({ conditions }) => conditions),
  });
  if (owner === undefined) description.warnings.push({ code: "PARENT_NOT_SHOWN", message: WARNINGS.PARENT_NOT_SHOWN });
  return description;
}

async function describeConditions(
  client: Client,
  known: KnownEnforcers,
  { delegate, account, conditions }: { delegate: Address; account: string; conditions: Condition[] },
): Promise<Description> {
  const rules = rulesIn(conditions);
  const isOpen = isAddressEqual(delegate, ANY_DELEGATE);
  const gaps = [
    ["ANY_DELEGATE", isOpen && !rules.some(({ type }) => type === "redeemers")],
    ["NO_SPEND_LIMIT", cappedTokens(rules).length === 0],
    ["ETH_UNLIMITED", exposesEth(rules)],
    ["OTHER_ASSETS_UNLIMITED", exposesOtherAssets(rules)],
    ["NO_EXPIRY", (tightestWindow(rules).expiresAt ?? YEAR_5000) >= YEAR_5000],
  ] as const;
  const terms = await mapFewAtOnce(rules, (rule) => ruleSentence(client, rule));
  return {
    summary: `${isOpen ? "Anyone" : delegate} may act from ${account}.`,
    terms: [...new Set(terms)],
    warnings: [
      ...conditions.filter(({ rule }) => rule === undefined).map((condition) => unreadable(known, condition)),
      ...gaps.filter(([, holds]) => holds).map(([code]) => ({ code, message: WARNINGS[code] })),
    ],
  };
}

function unreadable({ deployment }: KnownEnforcers, { enforcer }: Condition): DescriptionWarning {
  const type = ruleTypeOf(deployment, enforcer);
  if (type !== undefined) {
    return { code: "INVALID_TERMS", message: `Its ${type} caveat has invalid terms, so it can never be used.` };
  }
  const message = `The caveat of enforcer ${enforcer} is unknown. It may refuse anything or nothing; do not count on it.`;
  return { code: "UNKNOWN_ENFORCER", message };
}
