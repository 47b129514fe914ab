import { parseEther } from "viem";
import { type AnvilOptions, type Devnet, type DevnetWallet, startDevnet } from "../devnet/index.js";
import { startFacilitator } from "../facilitator/index.js";
import { listen } from "../http/index.js";
import { mineWhenIdle } from "./idle.js";
import { createShop } from "./shop.js";

export type Sandbox = Devnet & {
  facilitatorUrl: string;
  /**
   * Sells sample data: `/weather` for $0.01, `/forecast` for $0.25 and `/archive` for $5; and `/report` for $0.05, with
   * a receipt and the offer of escrow.
   */
  apiUrl: string;
  /** Who the API pays. */
  seller: DevnetWallet;
};

/** Starts all that a buyer needs, on loopback: a devnet, a facilitator and a paid API. `stop` ends the three. */
export async function startSandbox(options: AnvilOptions = {}): Promise<Sandbox> {
  const devnet = await startDevnet(options);
  const stoppers = [devnet.stop];
  const stop = async (): Promise<void> => {
    while (stoppers.length > 0) await stoppers.pop()?.();
  };
  try {
    const { rpcUrl, deployment } = devnet;
    if (options.blockTime === undefined) stoppers.push(mineWhenIdle(devnet));
    const { account } = await devnet.createWallet({ eth: parseEther("100") });
    const facilitator = await startFacilitator({ rpcUrl, deployment, account, database: ":memory:" });
    stoppers.push(facilitator.close);
    const seller = await devnet.createWallet();
    const api = await listen(createShop(devnet, facilitator.url, seller));
    stoppers.push(api.close);
    return { ...devnet, facilitatorUrl: facilitator.url, apiUrl: api.url, seller, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
