// The money behind certificates. A budget is three delegations deep:
//
//   the gateway's own budget -> an allowance for one agent under one rule -> one certificate's budget
//
// The allowance is from the gateway's key to itself, and its hash follows from the agent and the rule. So the chain
// counts all of an agent's certificates against one daily cap, whatever the gateway has stored or forgotten.
import { type Deployment, getToken, ProcuraError, type SigningClient, type Token } from "@procura/sdk";
import { walletDelegateAbi } from "@procura/sdk/abis";
import {
  type Budget,
  type Delegation,
  encodeCaveat,
  getDelegationStatus,
  hashDelegation,
  type Rule,
  revokeDelegations,
  setupDelegation,
} from "@procura/sdk/delegation";
import { budgetRules, getChainTime, getStoredChain, inputError, randomSalt, signWithSalt } from "@procura/sdk/internal";
import { type Address, type Hex, hexToBigInt, isAddressEqual, keccak256, slice, stringToBytes } from "viem";
import { readContract } from "viem/actions";

/** What a gateway hands budgets out of. */
export type Funding = {
  /** The gateway agent's ECDSA key. */
  wallet: SigningClient;
  /** The hash of the budget that was granted to that key. */
  budget: Hex;
  /** Sends the transactions and pays their gas. Without one, `wallet` needs ETH. */
  sponsor?: SigningClient;
};

export type BudgetTerms = Pick<Budget, "perPaymentCap" | "payees"> & { dailyCap: bigint };

/** Both delegations, unsigned. */
export type BudgetPlan = { allowance: Delegation; budget: Delegation };

type Recipient = {
  /** Budgets with the same value share one daily cap. */
  sharedBy: string;
  address: Address;
  expiresAt: number;
};

export class Budgets {
  readonly token: Token;
  readonly #deployment: Deployment;
  readonly #funding: Funding;
  #lastSend: Promise<unknown> = Promise.resolve();

  private constructor(deployment: Deployment, funding: Funding, token: Token) {
    this.#deployment = deployment;
    this.#funding = funding;
    this.token = token;
  }

  /** A budget that has ended is taken too, so that the gateway can still finish its revocations. */
  static async open(deployment: Deployment, funding: Funding): Promise<Budgets> {
    const { wallet, budget: delegationHash } = funding;
    const { delegate, token } = await getDelegationStatus(wallet, { deployment, delegationHash });
    if (!isAddressEqual(delegate, wallet.account.address)) {
      throw inputError("NOT_DELEGATE", `the gateway's budget is for ${delegate}, not ${wallet.account.address}`);
    }
    if (token === undefined) throw inputError("TOKEN_REQUIRED", "the gateway's budget has no spend limit in a token");
    return new Budgets(deployment, funding, await getToken(wallet, { address: token }));
  }

  get address(): Address {
    return this.#funding.wallet.account.address;
  }

  /** The last second of the gateway's own budget. Throws if there is nothing to hand out now. */
  async availableUntil(): Promise<number> {
    const { wallet, budget: delegationHash } = this.#funding;
    const { state, expiresAt } = await getDelegationStatus(wallet, { deployment: this.#deployment, delegationHash });
    if (state === "active") return expiresAt ?? Number.POSITIVE_INFINITY;
    throw budgetEnded(`the gateway's own budget is ${state === "notStarted" ? "not started" : state}`);
  }

  plan(terms: BudgetTerms, { sharedBy, address, expiresAt }: Recipient): BudgetPlan {
    const token = this.token.address;
    const shared = budgetRules({ token, dailyCap: terms.dailyCap, expiresAt: "never" });
    const salt = hexToBigInt(slice(keccak256(stringToBytes(sharedBy)), 0, 16));
    const allowance = this.#draft(this.address, this.#funding.budget, shared, salt);
    const own = budgetRules({ ...terms, token, expiresAt });
    return { allowance, budget: this.#draft(address, hashDelegation(allowance), own, randomSalt()) };
  }

  /** Signs a plan and sets it up. Safe to repeat. */
  setUp({ allowance, budget }: BudgetPlan): Promise<void> {
    const { wallet, sponsor = wallet } = this.#funding;
    const deployment = this.#deployment;
    return this.#inTurn(async () => {
      for (const draft of [allowance, budget]) {
        if (await this.#isSetUp(draft)) continue;
        const delegation = await signWithSalt(wallet, { ...draft, deployment, parent: draft.authority }, draft.salt);
        await setupDelegation(sponsor, { deployment, delegation });
      }
    });
  }

  /** Ends a budget, and is safe to repeat. It goes whole, so that a set-up which is still on its way fails. */
  revoke(budget: Delegation, expiresAt: number): Promise<void> {
    const { wallet, sponsor } = this.#funding;
    const deployment = this.#deployment;
    return this.#inTurn(async () => {
      const [revoked] = await readContract(wallet, {
        address: deployment.contracts.WalletDelegate,
        abi: walletDelegateAbi,
        functionName: "getUsage",
        args: [hashDelegation(budget)],
      });
      if (revoked || (await getChainTime(wallet)) > expiresAt) return;
      await revokeDelegations(wallet, { deployment, delegations: [budget], sponsor });
    });
  }

  #draft(delegate: Address, authority: Hex, rules: readonly Rule[], salt: bigint): Delegation {
    const caveats = rules.map((rule) => encodeCaveat(this.#deployment, rule));
    return { delegate, delegator: this.address, authority, caveats, salt, signature: "0x" };
  }

  async #isSetUp(delegation: Delegation): Promise<boolean> {
    const delegationHash = hashDelegation(delegation);
    try {
      await getStoredChain(this.#funding.wallet, { deployment: this.#deployment, delegationHash });
      return true;
    } catch (error) {
      if (error instanceof ProcuraError && error.code === "UNKNOWN_DELEGATION") return false;
      throw error;
    }
  }

  /** The transactions share one account's nonce. */
  #inTurn(send: () => Promise<void>): Promise<void> {
    const turn = this.#lastSend.then(send);
    this.#lastSend = turn.catch(() => {});
    return turn;
  }
}

export function budgetEnded(reason: string): ProcuraError {
  return new ProcuraError("BUDGET_ENDED", `no budget can be granted: ${reason}`);
}
