import { setTimeout as sleep } from "node:timers/promises";
import { ProcuraError } from "@procura/sdk";
import { listDelegations } from "@procura/sdk/delegation";
import { createPayingFetch } from "@procura/sdk/payments";
import type { DevnetWallet } from "@procura/services/devnet";
import type { Sandbox } from "@procura/services/sandbox";

const PAUSE_MILLISECONDS = 3_000;
const ROUTES = ["/weather", "/weather", "/forecast"];

/** Buys from the sandbox's API with the newest budget that is in force, until `signal` aborts. */
export async function runAgent(
  { client, deployment, apiUrl }: Sandbox,
  agent: DevnetWallet,
  signal: AbortSignal,
  report: (line: string) => void,
): Promise<void> {
  for (let turn = 0; !signal.aborted; turn++) {
    const route = ROUTES[turn % ROUTES.length];
    try {
      const budgets = await listDelegations(client, { deployment, agent: agent.address });
      const delegationHash = budgets.findLast(({ status }) => status.state === "active")?.delegationHash;
      if (delegationHash !== undefined) {
        const response = await createPayingFetch(agent, { deployment, delegationHash })(apiUrl + route);
        report(`The agent bought ${route}: ${await response.text()}`);
      }
    } catch (error) {
      if (!(error instanceof ProcuraError)) throw error;
      report(`The agent was refused ${route}: ${error.message}`);
    }
    await sleep(PAUSE_MILLISECONDS, undefined, { signal }).catch(() => {});
  }
}
