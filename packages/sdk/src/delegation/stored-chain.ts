import type { Address, Client, ContractFunctionReturnType, Hex } from "viem";
import { readContract } from "viem/actions";
import type { Deployment } from "../core/deployment.js";
import { parseHex } from "../core/hex.js";
import { withDecodedRevert } from "../core/transaction.js";
import { walletDelegateAbi } from "../generated/abis/WalletDelegate.js";
import { decodeCaveat, type Rule } from "./caveats.js";
import { type Caveat, ROOT_AUTHORITY } from "./delegation.js";
import { delegationErrors } from "./errors.js";

type Policy = ContractFunctionReturnType<typeof walletDelegateAbi, "view", "getPolicy">;

/** A set-up delegation as the manager holds it. None of this ever changes, so it can be cached. */
export type StoredLink = {
  delegationHash: Hex;
  delegator: Address;
  delegate: Address;
  /** The rules that the manager evaluates itself. It keeps their counters. */
  inline: Rule[];
  /** The caveats whose enforcers it calls, each with its rule if the enforcer is a built-in one. */
  hooked: { caveat: Caveat; rule?: Rule }[];
};

export type ReadParameters = { deployment: Deployment; delegationHash: Hex; blockNumber?: bigint };

/** A set-up delegation and all above it, leaf first. */
export async function getStoredChain(
  client: Client,
  parameters: ReadParameters,
): Promise<[StoredLink, ...StoredLink[]]> {
  const { deployment, blockNumber } = parameters;
  const delegationHash = parseHex(parameters.delegationHash, "the delegation's hash", 32);
  const address = deployment.contracts.WalletDelegate;
  const policy = await withDecodedRevert(delegationErrors(client), () =>
    readContract(client, {
      address,
      abi: walletDelegateAbi,
      functionName: "getPolicy",
      args: [delegationHash],
      blockNumber,
    }),
  );
  const { delegator, delegate, authority } = policy;
  const hooked = policy.hooked.map((caveat) => ({ caveat, rule: decodeCaveat(deployment, caveat) }));
  const link = { delegationHash, delegator, delegate, inline: inlineRules(policy), hooked };
  if (authority === ROOT_AUTHORITY) return [link];
  return [link, ...(await getStoredChain(client, { ...parameters, delegationHash: authority }))];
}

export function rulesOf({ inline, hooked }: StoredLink): Rule[] {
  return [...inline, ...hooked.flatMap(({ rule }) => rule ?? [])];
}

function inlineRules(policy: Policy): Rule[] {
  const { token, dailyCap, perTxCap, notBefore, notAfter, startNonce, targets, methods, recipients } = policy;
  const candidates: [boolean, Rule][] = [
    [dailyCap !== 0n, { type: "spendLimit", token, dailyCap, perTxCap }],
    [notAfter !== 0n, { type: "timeWindow", notBefore: Number(notBefore), notAfter: Number(notAfter) }],
    [targets.length > 0, { type: "allowedTargets", targets }],
    [methods.length > 0, { type: "allowedMethods", selectors: methods }],
    [policy.hasNonce, { type: "nonce", startNonce }],
    [recipients.length > 0, { type: "allowedRecipients", recipients }],
  ];
  return candidates.filter(([isPresent]) => isPresent).map(([, rule]) => rule);
}
