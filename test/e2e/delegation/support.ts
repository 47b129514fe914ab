import {
  encodeCaveat,
  executeDelegated,
  getDelegationStatus,
  grantBudget,
  setupDelegation,
  signDelegation,
} from "@procura/sdk/delegation";
import { transferCall } from "@procura/sdk/internal";
import { createWalletClient, custom, getAddress, parseEther } from "viem";
import { expect } from "vitest";
import { CENT, DAY, HOUR, useWorld } from "../payments/world";

export { CENT, DAY, failureOf, HOUR } from "../payments/world";

export const ETH = parseEther("1");
export const SELLER = getAddress("0x00000000000000000000000000000000005e11e4");
export const OTHER = getAddress("0x000000000000000000000000000000000007e4e4");

export const refusal = (action, code, message = "") =>
  expect(action).rejects.toMatchObject({ code, message: expect.stringContaining(message) });

/** The payment tests' chain, with what the delegation tests do again and again. */
export function useDelegationWorld() {
  const world = useWorld();
  return Object.assign(world, {
    usdc: () => world.devnet.usdc.address,
    transfer: (amount, payee = SELLER) => transferCall({ token: world.usdc(), payee, amount }),
    mined: async (sent) => world.devnet.client.waitForTransactionReceipt({ hash: await sent }),
    newOwner: () => world.devnet.createWallet({ eth: 10n * ETH, usdc: 1000n * CENT }),
    newAgent: () => world.devnet.createWallet({ eth: ETH }),
    midnight: async () => Math.floor((await world.now()) / DAY) * DAY,
    nextDay: async () => world.jumpTo((await world.midnight()) + DAY + HOUR),
    caveats: (...rules) => rules.map((rule) => (rule.enforcer ? rule : encodeCaveat(world.deployment, rule))),
    limit: (dailyCap, perTxCap = dailyCap) => ({ type: "spendLimit", token: world.usdc(), dailyCap, perTxCap }),

    /** 1.00 USDC a day, for ever. */
    budget: (agent, changes = {}) => ({
      deployment: world.deployment,
      agent: agent.address,
      token: world.usdc(),
      dailyCap: 100n * CENT,
      expiresAt: "never",
      ...changes,
    }),

    /** A set-up budget, from a new owner to a new agent unless they are given. */
    async grant({ owner = undefined, agent = undefined, ...changes } = {}) {
      const parties = { owner: owner ?? (await world.newOwner()), agent: agent ?? (await world.newAgent()) };
      return { ...parties, ...(await grantBudget(parties.owner, world.budget(parties.agent, changes))) };
    },

    sign: (from, to, rules, parent = undefined) =>
      signDelegation(from, {
        deployment: world.deployment,
        delegate: to.address,
        caveats: world.caveats(...rules),
        parent,
      }),

    setUp: (delegation) => setupDelegation(world.sponsor, { deployment: world.deployment, delegation }),

    execute: ({ agent, delegationHash }, call) =>
      executeDelegated(agent, { deployment: world.deployment, delegationHash, ...call }),

    pay: (grant, amount, payee = SELLER) => world.execute(grant, world.transfer(amount, payee)),

    status: ({ delegationHash }) =>
      getDelegationStatus(world.devnet.client, { deployment: world.deployment, delegationHash }),

    /** A client whose requests go through `handle(request, pass)` on their way to the chain. */
    intercept(account, handle) {
      const pass = (request) => world.devnet.client.request(request);
      const transport = custom({ request: (request) => handle(request, pass) }, { retryCount: 0 });
      return createWalletClient({ account, chain: world.devnet.chain, transport, pollingInterval: 25, cacheTime: 0 });
    },
  });
}
