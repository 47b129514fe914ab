import { parseAmount } from "@procura/sdk";
import { executeDelegated, grantBudget } from "@procura/sdk/delegation";
import { SECONDS_PER_DAY, systemClock, transferCall } from "@procura/sdk/internal";
import { registerAgent } from "@procura/sdk/registry";
import type { DevnetWallet } from "@procura/services/devnet";
import type { Sandbox } from "@procura/services/sandbox";
import { parseEther } from "viem";

const DAILY_SPENDING = ["1.2", "2.1", "1.7", "0.4", "0.3", "2.6", "3.1", "2.2", "3.8", "2.9", "0.8", "0.6", "3.4"];

/** When a chain must start to have room for the history. */
export function historyStart(): number {
  return systemClock() - (DAILY_SPENDING.length + 1) * SECONDS_PER_DAY;
}

/** Gives the page something to show: a registered agent, and a budget that has really been spent from for two weeks. */
export async function writeHistory(sandbox: Sandbox, owner: DevnetWallet, agent: DevnetWallet): Promise<void> {
  const { deployment, usdc, seller } = sandbox;
  const now = systemClock();
  await registerAgent(owner, {
    registry: deployment.contracts.SageRegistry,
    name: "weather-scout",
    description: "A sample agent that buys forecasts.",
    capabilities: ["weather.read"],
  });
  const { delegationHash } = await grantBudget(owner, {
    deployment,
    agent: agent.address,
    token: usdc.address,
    dailyCap: parseAmount("5", usdc),
    expiresAt: now + 30 * SECONDS_PER_DAY,
  });
  // A facilitator works in the present, so the past is paid by direct executions, for which the agent needs gas.
  await sandbox.fund(agent.address, { eth: parseEther("1") });
  for (const [day, text] of DAILY_SPENDING.entries()) {
    await travelTo(sandbox, now - (DAILY_SPENDING.length - day) * SECONDS_PER_DAY);
    const transfer = transferCall({ token: usdc.address, payee: seller.address, amount: parseAmount(text, usdc) });
    await executeDelegated(agent, { deployment, delegationHash, ...transfer });
  }
  await travelTo(sandbox, systemClock());
}

async function travelTo({ control }: Sandbox, time: number): Promise<void> {
  await control.setNextBlockTimestamp({ timestamp: BigInt(time) });
  await control.mine({ blocks: 1 });
}
