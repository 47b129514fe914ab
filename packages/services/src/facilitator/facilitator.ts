import type { Deployment } from "@procura/sdk";
import { type Clock, inputError, systemClock } from "@procura/sdk/internal/light";
import { type Address, getAddress, type Hex, type LocalAccount } from "viem";
import { createLogger, type Logger, listen } from "../http/index.js";
import { type Database, openDatabase } from "../store/index.js";
import { ChainNode } from "./chain/node.js";
import { Simulator } from "./chain/simulator.js";
import { openJournal } from "./journal/journal.js";
import { createMetrics } from "./metrics.js";
import { Relay } from "./relay/relay.js";
import { createRoutes } from "./routes.js";
import type { Service } from "./service.js";
import { type FacilitatorSettings, parseFacilitatorSettings, type Settings } from "./settings.js";

export type FacilitatorOptions = FacilitatorSettings & {
  /** The JSON-RPC URL of a node of the deployment's chain. */
  rpcUrl: string;
  /** The relayer, which pays for gas. Nothing else may send transactions with its key. */
  account: LocalAccount;
  deployment: Deployment;
  /** The journal: a SQLite file, `:memory:` or a `postgres://` URL; or an open database, which is left open. */
  database: string | Database;
  /** Defaults to none. */
  logger?: Logger;
  clock?: Clock;
};

export type Facilitator = {
  url: string;
  relayer: Address;
  /** Requests that still wait get `settlement_pending`. What is under way is finished at the next start. */
  close(): Promise<void>;
};

/** Starts an x402 facilitator, on a free loopback port unless `host` and `port` say otherwise. */
export async function startFacilitator(options: FacilitatorOptions): Promise<Facilitator> {
  const { rpcUrl, account, deployment, database: location, logger: given, clock = systemClock, ...rest } = options;
  const settings = parseFacilitatorSettings(rest);
  const logger = given ?? createLogger({ level: "silent" });
  if (account?.type !== "local")
    throw inputError("CONFIG_INVALID", "account must be a viem account that signs locally");
  if (!/^https?:\/\//i.test(rpcUrl)) throw inputError("RPC_URL_INVALID", "rpcUrl must start with http:// or https://");

  const node = new ChainNode(rpcUrl);
  await requireContracts(node, deployment, settings);
  const simulator = new Simulator(node, clock, settings.maxGasPerPayment);
  await simulator.detectSupport();
  if (!simulator.isSequential) logger.warn("the node has no eth_simulateV1; verification is slower and sees no logs");

  const database = typeof location === "string" ? await openDatabase(location) : location;
  const release = async (): Promise<void> => (typeof location === "string" ? database.close() : undefined);
  try {
    const relayer = { ...account, address: getAddress(account.address) };
    const journal = await openJournal(database, { deployment, relayer: relayer.address, settings, clock });
    const metrics = createMetrics();
    return await serve(
      { settings, deployment, account: relayer, node, simulator, journal, metrics, logger, clock },
      release,
    );
  } catch (error) {
    await release();
    throw error;
  }
}

async function serve(service: Service, release: () => Promise<void>): Promise<Facilitator> {
  const { settings, journal, account, logger } = service;
  const relay = new Relay(service);
  await journal.relayers.heartbeat();
  const listener = await listen(createRoutes(service, relay), settings);
  relay.start();
  logger.info({ url: listener.url, relayer: account.address }, "facilitator started");

  const isLoopback = /^(localhost|127\.|::1$)/.test(settings.host);
  if (!isLoopback && settings.apiKeys === undefined && settings.payees === undefined) {
    logger.warn("whoever reaches this address can spend the relayer's ETH on gas; set apiKeys or payees");
  }

  let closed: Promise<void> | undefined;
  const close = async (): Promise<void> => {
    // Most payments that are under way need only one more block.
    const patience = setTimeout(() => relay.drain(), 5_000);
    await listener.close();
    clearTimeout(patience);
    relay.drain();
    await relay.stop();
    await release();
  };
  return { url: listener.url, relayer: account.address, close: () => (closed ??= close()) };
}

async function requireContracts(
  node: ChainNode,
  { chainId, contracts }: Deployment,
  settings: Settings,
): Promise<void> {
  const actual = Number(await node.request<Hex>("eth_chainId"));
  if (actual !== chainId) {
    throw inputError("CHAIN_MISMATCH", `the node is on chain ${actual}, but the deployment is on ${chainId}`);
  }
  const needed = {
    "the deployment": [contracts.WalletDelegate, contracts.X402Facilitator],
    managers: settings.managers,
    tokens: settings.tokens ?? [],
  };
  for (const [name, addresses] of Object.entries(needed)) {
    for (const address of addresses) {
      if ((await node.request<Hex>("eth_getCode", address, "latest")) !== "0x") continue;
      throw inputError("CONFIG_INVALID", `${address}, named in ${name}, has no code on chain ${chainId}`);
    }
  }
}
