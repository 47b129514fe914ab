import { type Address, type Client, erc20Abi, type Hex, parseAbi, size } from "viem";
import { getBalance, getBlockNumber, readContract } from "viem/actions";
import { formatAmount } from "../core/amount.js";
import { requireChain } from "../core/chain.js";
import { inputError, ProcuraError } from "../core/errors.js";
import { parseHex } from "../core/hex.js";
import { getDenomination, NATIVE_TOKEN } from "../core/token.js";
import { type Attempt, type Culprit, findCulprit, simulate } from "./blame.js";
import { type Delegation, decodeContext, encodeContext } from "./delegation.js";
import { delegationErrors } from "./errors.js";
import { encodeExecuteDelegated } from "./execute.js";
import { type Call, encodeRedemption, transfersIn } from "./execution.js";
import { requireList } from "./input.js";
import { getStoredLinks, type KnownEnforcers, type Links, readLinks } from "./links.js";
import { requireManager } from "./manager.js";
import { ruleSentence } from "./sentences.js";

export type ExplainExecutionParameters = KnownEnforcers & {
  /** The hash of a set-up delegation, a permission context, or a chain of signed delegations with the leaf first. */
  delegation: Hex | readonly Delegation[];
  /** By hash there can be one. */
  calls: readonly Call[];
  /** Who would send it. Defaults to the delegate. */
  redeemer?: Address;
  /** The manager of a context, if it is not the deployment's. */
  manager?: Address;
};

export type Refusal = {
  allowed: false;
  /** The code that the execution itself would throw, or `INSUFFICIENT_FUNDS`. */
  code: string;
  message: string;
  /** The numbers behind the message. */
  details: Readonly<Record<string, unknown>>;
  /** The delegation at fault, if one is. `index` counts from the leaf, which is 0. */
  link?: { index: number; delegationHash: Hex; delegator: Address };
  /** The caveat at fault, if one is. It has no `description` if its enforcer is unknown. */
  caveat?: { enforcer: Address; description?: string };
};

export type Explanation = { allowed: true } | Refusal;

type Reason = Pick<Refusal, "code" | "message" | "details">;

const periodEnforcerAbi = parseAbi([
  "function getAvailableAmount(bytes32 delegationHash, address manager, bytes terms) view returns (uint256, bool, uint256)",
]);

/** Simulates an execution on the latest block, and says what would refuse it first. It needs no key and no ETH. */
export async function explainExecution(client: Client, parameters: ExplainExecutionParameters): Promise<Explanation> {
  const { deployment, calls, manager = deployment.contracts.WalletDelegate } = parameters;
  await requireChain(client, deployment);
  await requireManager(client, manager);
  const { links, owner, data } = await prepare(client, parameters);
  const blockNumber = await getBlockNumber(client, { cacheTime: 0 });
  const attempt = { links, calls, account: parameters.redeemer ?? links[0].delegate, to: manager, data, blockNumber };
  const revertData = await simulate(client, attempt);
  if (revertData === undefined) return { allowed: true };

  const error = await delegationErrors(client)(revertData);
  const culprit = await findCulprit(client, deployment, attempt, { error, revertData });
  const { link, condition } = culprit;
  const blamesCall =
    condition === undefined && owner !== undefined && /^(CALL_REVERTED|TOKEN_RETURNED_FALSE)$/.test(error.code);
  const better = blamesCall
    ? await findShortfall(client, attempt, owner)
    : await readPeriod(client, attempt, culprit, error);
  const { code, message, details } = better ?? error;
  return {
    allowed: false,
    code,
    message,
    details,
    link: link && { index: links.indexOf(link), delegationHash: link.delegationHash, delegator: link.delegator },
    caveat: condition && {
      enforcer: condition.enforcer,
      description: condition.rule && (await ruleSentence(client, condition.rule)),
    },
  };
}

async function prepare(client: Client, parameters: ExplainExecutionParameters): Promise<Links & { data: Hex }> {
  const { delegation, calls, manager } = parameters;
  const given = typeof delegation === "string" ? parseHex(delegation, "the delegation") : encodeContext(delegation);
  if (size(given) !== 32)
    return { ...readLinks(parameters, decodeContext(given)), data: encodeRedemption(given, calls) };

  const [call, ...others] = requireList(calls, "calls", "MALFORMED_EXECUTION");
  if (call === undefined || others.length > 0 || manager !== undefined) {
    throw inputError(
      "MALFORMED_EXECUTION",
      "a hash takes exactly one call and no manager; pass the signed chain instead",
    );
  }
  return { ...(await getStoredLinks(client, parameters, given)), data: encodeExecuteDelegated(given, call) };
}

/** Each token words a short balance in its own way, and few give the numbers. */
async function findShortfall(
  client: Client,
  { calls, blockNumber }: Attempt,
  owner: Address,
): Promise<Reason | undefined> {
  const totals = new Map<Address, bigint>();
  for (const { token, amount } of calls.flatMap((call) => transfersIn(call, owner))) {
    totals.set(token, (totals.get(token) ?? 0n) + amount);
  }
  for (const [token, amount] of totals) {
    const read = { address: token, abi: erc20Abi, functionName: "balanceOf", args: [owner], blockNumber } as const;
    const balance = await (token === NATIVE_TOKEN
      ? getBalance(client, { address: owner, blockNumber })
      : readContract(client, read).catch(() => amount));
    if (balance >= amount) continue;
    const unit = await getDenomination(client, token);
    const message = `${owner} holds ${formatAmount(balance, unit)}, and ${formatAmount(amount, unit)} is asked`;
    return new ProcuraError("INSUFFICIENT_FUNDS", message, { details: { owner, token, balance, amount } });
  }
  return undefined;
}

/** MetaMask's period enforcers refuse with a bare string, but can be asked what is left. */
async function readPeriod(
  client: Client,
  { to: manager, blockNumber }: Attempt,
  { link, condition }: Culprit,
  { code, message, details }: Reason,
): Promise<Reason | undefined> {
  if (link === undefined || condition?.rule?.type !== "periodLimit" || condition.caveat === undefined) return undefined;
  const [available] = await readContract(client, {
    address: condition.enforcer,
    abi: periodEnforcerAbi,
    functionName: "getAvailableAmount",
    args: [link.delegationHash, manager, condition.caveat.terms],
    blockNumber,
  }).catch(() => []);
  if (available === undefined) return undefined;
  const { token, amount: periodAmount } = condition.rule;
  const unit = await getDenomination(client, token);
  const left = `${formatAmount(available, unit)} of ${formatAmount(periodAmount, unit)} is available in this period`;
  return { code, message: `${message}; ${left}`, details: { ...details, token, available, periodAmount } };
}
