import type { Deployment } from "@procura/sdk";
import type { Clock } from "@procura/sdk/internal/light";
import type { LocalAccount } from "viem";
import type { Logger } from "../http/index.js";
import type { ChainNode } from "./chain/node.js";
import type { Simulator } from "./chain/simulator.js";
import type { Journal } from "./journal/journal.js";
import type { Metrics } from "./metrics.js";
import type { Settings } from "./settings.js";

/** What every part of one running facilitator shares. */
export type Service = {
  settings: Settings;
  deployment: Deployment;
  account: LocalAccount;
  node: ChainNode;
  simulator: Simulator;
  journal: Journal;
  metrics: Metrics;
  logger: Logger;
  clock: Clock;
};
