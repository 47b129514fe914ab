import { type Address, bytesToBigInt, type Hex, isAddressEqual, parseAbi } from "viem";
import { getCode, readContract, signTypedData } from "viem/actions";
import { getChainTime } from "../core/chain.js";
import type { Deployment } from "../core/deployment.js";
import { inputError, ProcuraError } from "../core/errors.js";
import { parseAddress, parseHex } from "../core/hex.js";
import { SECONDS_PER_DAY, startOfDay } from "../core/time.js";
import type { SigningClient } from "../core/transaction.js";
import { budgetRules } from "../delegation/budget.js";
import { decodeCaveat, encodeCaveat } from "../delegation/caveats.js";
import {
  ANY_DELEGATE,
  type Caveat,
  type Delegation,
  decodeContext,
  delegationTypedData,
  encodeContext,
  hashDelegation,
} from "../delegation/delegation.js";
import { encodeRedemption } from "../delegation/execution.js";
import { METAMASK, type MetaMaskEnvironment, metaMaskEnforcer } from "../delegation/metamask.js";
import { walletDelegateAbi } from "../generated/abis/WalletDelegate.js";
import { openBudget, readLimit } from "./budget-funding.js";
import { type Funding, type Order, requireDelegate, simulateSettlement } from "./funding.js";
import { metaMaskCaveats } from "./metamask.js";
import { transferCall } from "./ticket.js";

/** The members of an ERC-7715 response that paying needs. */
export type PermissionGrant = {
  context: Hex;
  delegationManager: Address;
  chainId?: number | Hex;
  permission?: { data?: object };
};

type Parameters = { deployment: Deployment; grant: PermissionGrant; token?: Address; metaMask?: MetaMaskEnvironment };

/** How one manager confines a sub-delegation to a single payment. */
type Dialect = {
  confine(order: Order): Promise<{ delegate: Address; caveats: Caveat[]; deadline: number; blockTag?: "pending" }>;
  wasUsed(delegationHash: Hex, blockNumber: bigint): Promise<boolean>;
};

/** With less of the UTC day left than this, a payment under our manager waits for the next. */
const MIN_WINDOW_SECONDS = 15;

const spentMapAbi = parseAbi(["function spentMap(address manager, bytes32 delegationHash) view returns (uint256)"]);

/** Pays from an ERC-7715 grant: with tickets if it is set up at our manager, else with a sub-delegation a payment. */
export async function openGrant(client: SigningClient, parameters: Parameters): Promise<Funding> {
  const { deployment, grant, metaMask = METAMASK } = parameters;
  const manager = await requireTrusted(client, parameters);
  const chain = decodeContext(parseHex(grant.context, "the grant's context"));
  const [leaf] = chain;
  if (leaf === undefined) throw inputError("MALFORMED_CONTEXT", "the grant's context holds no delegation");
  const isOpen = isAddressEqual(leaf.delegate, ANY_DELEGATE);
  if (!isOpen) requireDelegate(client.account.address, leaf.delegate);

  const isOurs = isAddressEqual(manager, deployment.contracts.WalletDelegate);
  const authority = hashDelegation(leaf);
  if (isOurs && !isOpen) {
    try {
      return await openBudget(client, { ...parameters, delegationHash: authority });
    } catch (error) {
      if (!(error instanceof ProcuraError) || error.code !== "UNKNOWN_DELEGATION") throw error;
    }
  }

  const data: { tokenAddress?: Address; periodAmount?: bigint | Hex } = grant.permission?.data ?? {};
  const rules = chain.flatMap(({ caveats }) => caveats.flatMap((caveat) => decodeCaveat(deployment, caveat) ?? []));
  const { token, perPaymentCap } = await readLimit(client, rules, parameters.token ?? data.tokenAddress);
  const owner = (chain.at(-1) ?? leaf).delegator;
  const dialect = isOurs ? ourDialect(client, deployment) : metaMaskDialect(client, metaMask);

  const sign: Funding["sign"] = async (order) => {
    const { delegate, caveats, deadline, blockTag } = await dialect.confine(order);
    const salt = bytesToBigInt(crypto.getRandomValues(new Uint8Array(16)));
    const unsigned = { delegate, delegator: client.account.address, authority, caveats, salt };
    const typedData = delegationTypedData({ chainId: deployment.chainId, address: manager }, unsigned);
    const delegation: Delegation = { ...unsigned, signature: await signTypedData(client, typedData) };
    const permissionContext = encodeContext([delegation, ...chain]);
    const paymentId = hashDelegation(delegation);
    const account = order.facilitatorAddresses?.[0] ?? client.account.address;
    const settlement = {
      to: manager,
      data: encodeRedemption(permissionContext, [transferCall(order)]),
      account,
      blockTag,
    };
    return {
      paymentId,
      deadline,
      payload: { delegationManager: manager, permissionContext, delegator: owner },
      simulate: () => simulateSettlement(client, { owner, token, amount: order.amount }, settlement),
      hasSettled: (blockNumber) => dialect.wasUsed(paymentId, blockNumber),
    };
  };
  const periodAmount = data.periodAmount === undefined ? undefined : BigInt(data.periodAmount);
  return { manager, owner, token, perPaymentCap: perPaymentCap ?? periodAmount, canEscrow: false, sign };
}

/** Under an unknown manager the caveats could mean anything, and a missing one lets every simulation pass. */
async function requireTrusted(
  client: SigningClient,
  { deployment, grant, metaMask = METAMASK }: Parameters,
): Promise<Address> {
  if (grant.chainId !== undefined && Number(grant.chainId) !== deployment.chainId) {
    const message = `the grant is for chain ${Number(grant.chainId)}, but the deployment is on ${deployment.chainId}`;
    throw inputError("CHAIN_MISMATCH", message);
  }
  const manager = parseAddress(grant.delegationManager, "the grant's delegationManager");
  if (![deployment.contracts.WalletDelegate, metaMask.DelegationManager].some((it) => isAddressEqual(it, manager))) {
    throw inputError("MANAGER_NOT_TRUSTED", `the grant's manager ${manager} is neither Procura's nor MetaMask's`);
  }
  if (!(await getCode(client, { address: manager }))) {
    throw inputError("NOT_DEPLOYED", `the grant's manager ${manager} is not deployed on this chain`);
  }
  return manager;
}

/** A daily cap equal to the price allows the price once, provided that the window lies within one UTC day. */
function ourDialect(client: SigningClient, deployment: Deployment): Dialect {
  return {
    async confine({ token, payee, amount, lifetime, facilitatorAddresses = [] }) {
      const now = await getChainTime(client);
      const startsAt = startOfDay(now + MIN_WINDOW_SECONDS);
      if (startsAt > now) await new Promise((resolve) => setTimeout(resolve, (startsAt - now + 1) * 1000));
      const deadline = Math.min(Math.max(now, startsAt) + lifetime, startsAt + SECONDS_PER_DAY - 1);
      const rules = budgetRules({ token, dailyCap: amount, startsAt, expiresAt: deadline, payees: [payee] });
      const [only = ANY_DELEGATE] = facilitatorAddresses.length === 1 ? facilitatorAddresses : [];
      // The last block may still be yesterday's.
      return {
        delegate: only,
        caveats: rules.map((rule) => encodeCaveat(deployment, rule)),
        deadline,
        blockTag: "pending",
      };
    },
    async wasUsed(delegationHash, blockNumber) {
      const [, , executions] = await readContract(client, {
        address: deployment.contracts.WalletDelegate,
        abi: walletDelegateAbi,
        functionName: "getUsage",
        args: [delegationHash],
        blockNumber,
      });
      return executions > 0n;
    },
  };
}

function metaMaskDialect(client: SigningClient, environment: MetaMaskEnvironment): Dialect {
  return {
    async confine(order) {
      const deadline = (await getChainTime(client)) + order.lifetime;
      return { delegate: ANY_DELEGATE, caveats: metaMaskCaveats(environment, order, deadline), deadline };
    },
    async wasUsed(delegationHash, blockNumber) {
      const address = metaMaskEnforcer(environment, "ERC20TransferAmountEnforcer");
      const args = [environment.DelegationManager, delegationHash] as const;
      const read = { address, abi: spentMapAbi, functionName: "spentMap", args, blockNumber } as const;
      return (await readContract(client, read)) > 0n;
    },
  };
}
