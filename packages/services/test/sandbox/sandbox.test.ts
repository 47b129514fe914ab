import { getDelegationStatus, grantBudget } from "@procura/sdk/delegation";
import { createPayingFetch } from "@procura/sdk/payments";
import { startSandbox } from "@procura/services/sandbox";
import { expect, it, onTestFinished } from "vitest";

it("resets a daily cap although nobody sends a transaction", async () => {
  const { deployment, usdc, apiUrl, control, createWallet, stop } = await startSandbox();
  onTestFinished(stop);
  const [owner, agent] = [await createWallet({ eth: 10n ** 18n, usdc: 10n ** 6n }), await createWallet()];
  const budget = { agent: agent.address, token: usdc.address, dailyCap: 10_000n, expiresAt: "never" };
  const { delegationHash } = await grantBudget(owner, { deployment, ...budget });
  const remaining = async () => (await getDelegationStatus(agent, { deployment, delegationHash })).remainingToday;
  await createPayingFetch(agent, { deployment, delegationHash })(`${apiUrl}/weather`);
  expect(await remaining()).toBe(0n);

  await control.increaseTime({ seconds: 86_400 });
  await expect.poll(remaining, { timeout: 60_000 }).toBe(10_000n);
});
