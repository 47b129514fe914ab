import { grantBudget } from "@procura/sdk/delegation";
import { createPayingFetch } from "@procura/sdk/payments";
import { startDevnet } from "@procura/services/devnet";
import { listen } from "@procura/services/http";
import { erc20Abi, parseEther } from "viem";
import { afterAll, beforeAll } from "vitest";

export const CENT = 10_000n;
export const HOUR = 3600;
export const DAY = 24 * HOUR;

/** One chain for the file, with a sponsor who pays for the set-ups. The members exist once the tests run. */
export function useWorld() {
  const stops = [];
  const world = {
    devnet: undefined,
    deployment: undefined,
    sponsor: undefined,
    onEnd: (stop) => stops.push(stop),
    now: async () => Number((await world.devnet.client.getBlock({ blockTag: "pending" })).timestamp),

    async jumpTo(timestamp) {
      await world.devnet.control.setNextBlockTimestamp({ timestamp: BigInt(timestamp) });
      await world.devnet.control.mine({ blocks: 1 });
    },

    balanceOf: ({ address }) =>
      world.devnet.client.readContract({
        address: world.devnet.usdc.address,
        abi: erc20Abi,
        functionName: "balanceOf",
        args: [address],
      }),

    /** An agent with no ETH and no tokens, and a budget of 1.00 a day and 0.10 a payment. */
    async createAgent({ usdc = 1000n * CENT, ...budget } = {}) {
      const { devnet, deployment, sponsor } = world;
      const [owner, agent] = [await devnet.createWallet({ usdc }), await devnet.createWallet()];
      const { delegationHash, delegation } = await grantBudget(owner, {
        deployment,
        sponsor,
        agent: agent.address,
        token: devnet.usdc.address,
        dailyCap: 100n * CENT,
        perPaymentCap: 10n * CENT,
        expiresAt: "never",
        ...budget,
      });
      const payingFetch = (options = {}) =>
        createPayingFetch(agent, { deployment, delegationHash, resendDelays: [1, 1], ...options });
      return { owner, agent, delegationHash, delegation, payingFetch };
    },

    /** Serves `handler(request, { incoming })` on loopback and returns its origin. */
    async serve(handler) {
      const { url, close } = await listen({ fetch: handler }, { graceSeconds: 0 });
      stops.push(close);
      return url;
    },
  };

  beforeAll(async () => {
    const devnet = await startDevnet();
    stops.push(() => devnet.stop());
    const sponsor = await devnet.createWallet({ eth: parseEther("10") });
    Object.assign(world, { devnet, sponsor, deployment: devnet.deployment });
    // Early in a day, so that no test meets a reset of the budget by chance.
    await world.jumpTo((Math.floor((await world.now()) / DAY) + 1) * DAY + HOUR);
  });
  afterAll(async () => {
    for (const stop of stops.reverse()) await stop();
  });
  return world;
}

/** The error that a promise rejects with. */
export function failureOf(promise) {
  return promise.then(
    () => Promise.reject(new Error("it was expected to fail")),
    (error) => error,
  );
}
