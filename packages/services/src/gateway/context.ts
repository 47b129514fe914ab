import type { Clock } from "@procura/sdk";
import type { A1Signer } from "@procura/sdk/negotiation";
import type { Hex } from "viem";
import type { Logger } from "../http/index.js";
import type { NonceStore } from "../store/internal.js";
import type { Ledger } from "./ledger.js";
import type { GatewayPolicy } from "./policy.js";

/** What every step of the gateway works with. */
export type GatewayContext = {
  signer: A1Signer;
  key: Hex;
  did: string;
  policy: GatewayPolicy;
  ledger: Ledger;
  /** Kept apart, so that a flood of requests cannot stop authorization, nor the reverse. */
  requestNonces: NonceStore;
  spentNonces: NonceStore;
  clock: Clock;
  logger?: Logger;
};
