import { SECONDS_PER_DAY } from "@procura/sdk/internal/light";
import { type Sandbox, startSandbox } from "@procura/services/sandbox";
import { Narrator, type Step } from "./narrator.js";
import { tellPayments } from "./payments.js";
import { tellTeamwork } from "./teamwork.js";

const LONGEST_RUN_SECONDS = 60;

/** Runs the demo on a chain of its own, and returns what it checked. */
export async function runDemo(say: (line: string) => void): Promise<Step[]> {
  const narrator = new Narrator(say);
  narrator.step("A local chain, the contracts, USDC, a facilitator and a paid API start on loopback");
  const sandbox = await startSandbox();
  try {
    await skipMidnight(sandbox);
    narrator.check(
      `${sandbox.apiUrl}/weather asks for payment`,
      (await fetch(`${sandbox.apiUrl}/weather`)).status,
      402,
    );
    await tellPayments(narrator, sandbox);
    await skipMidnight(sandbox);
    await tellTeamwork(narrator, sandbox);
    return narrator.steps;
  } finally {
    await sandbox.stop();
  }
}

/** Budgets reset at midnight UTC, which would spoil the story's sums. */
async function skipMidnight({ client, control }: Sandbox): Promise<void> {
  const untilMidnight = SECONDS_PER_DAY - (Number((await client.getBlock()).timestamp) % SECONDS_PER_DAY);
  if (untilMidnight < LONGEST_RUN_SECONDS) await control.increaseTime({ seconds: untilMidnight });
}
