import type { Address, Client, Hex } from "viem";
import type { Deployment } from "../core/deployment.js";
import { inputError } from "../core/errors.js";
import { decodeCaveat, enforcerOf, type Rule } from "./caveats.js";
import { type Caveat, hashDelegation, ROOT_AUTHORITY, type UnsignedDelegation } from "./delegation.js";
import { requireDeployment } from "./manager.js";
import { decodeMetaMaskCaveat, METAMASK, type MetaMaskEnvironment, type MetaMaskRule } from "./metamask.js";
import { getStoredChain } from "./stored-chain.js";

/** The enforcers whose caveats can be read: ours and MetaMask's. */
export type KnownEnforcers = {
  deployment: Deployment;
  /** Where MetaMask's contracts are, if not at their usual addresses. */
  metaMask?: MetaMaskEnvironment;
};

export type KnownRule = Rule | MetaMaskRule;

/** One caveat. It has no `rule` if it cannot be read, and no `caveat` if the manager keeps only its meaning. */
export type Condition = { enforcer: Address; rule?: KnownRule; caveat?: Caveat };

/** One delegation of a chain, whether it came from the manager's store or from a context. */
export type Link = { delegationHash: Hex; delegator: Address; delegate: Address; conditions: Condition[] };

/** Leaf first. `owner` is the account that pays, and is undefined if the links stop short of the root. */
export type Links = { links: [Link, ...Link[]]; owner?: Address };

export function readLinks(known: KnownEnforcers, chain: readonly UnsignedDelegation[]): Links {
  const [leaf, ...parents] = chain.map((delegation) => ({
    delegationHash: hashDelegation(delegation),
    delegator: delegation.delegator,
    delegate: delegation.delegate,
    conditions: delegation.caveats.map((caveat) => readCondition(known, caveat)),
  }));
  if (leaf === undefined) throw inputError("MALFORMED_CONTEXT", "the permission context holds no delegation");
  const top = chain.at(-1);
  const owner = top?.authority.toLowerCase() === ROOT_AUTHORITY ? top.delegator : undefined;
  return { links: [leaf, ...parents], owner };
}

/** A link that is not the parent of the one before it limits nothing, however strict its caveats look. */
export function requireLinked(chain: readonly UnsignedDelegation[]): void {
  const stray = chain.slice(1).findIndex((parent, at) => hashDelegation(parent) !== chain[at]?.authority.toLowerCase());
  if (stray >= 0)
    throw inputError("INVALID_AUTHORITY", `delegation ${stray + 1} is not the parent of the one before it`);
}

export async function getStoredLinks(client: Client, known: KnownEnforcers, delegationHash: Hex): Promise<Links> {
  const { deployment } = known;
  await requireDeployment(client, deployment);
  const chain = await getStoredChain(client, { deployment, delegationHash });
  const links = chain.map(({ inline, hooked, ...parties }) => ({
    ...parties,
    conditions: [
      ...inline.map((rule) => ({ enforcer: enforcerOf(deployment, rule.type), rule })),
      ...hooked.map(({ caveat }) => readCondition(known, caveat)),
    ],
  }));
  return { links: links as Links["links"], owner: chain.at(-1)?.delegator };
}

export function readCondition({ deployment, metaMask = METAMASK }: KnownEnforcers, caveat: Caveat): Condition {
  const rule = decodeCaveat(deployment, caveat) ?? decodeMetaMaskCaveat(metaMask, caveat);
  return { enforcer: caveat.enforcer, rule, caveat };
}

export function rulesIn(conditions: readonly Condition[]): KnownRule[] {
  return conditions.flatMap(({ rule }) => rule ?? []);
}
