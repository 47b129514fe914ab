import type { Clock } from "@procura/sdk";
import type { A1Signer } from "@procura/sdk/negotiation";
import type { Hex } from "viem";
import type { Logger } from "../http/index.js";
import type { NonceStore } from "../store/internal.js";
import type { ChainRecords } from "./chain-records.js";
import type { Ledger } from "./ledger.js";
import type { GatewayPolicy } from "./policy.js";

/** What every step of the gateway works with. */
export type GatewayContext = {
  signer: A1Signer;
  key: Hex;
  did: string;
  policy: GatewayPolicy;
  ledger: Ledger;
  chains: ChainRecords;
  /** Kept apart, so that a flood of requests cannot stop authorization, nor the reverse. */
  requestNonces: NonceStore;
  proofNonces: NonceStore;
  /** The calls of the policy's `onRevoke` that this instance is waiting for, by fingerprint. */
  releasing: Map<Hex, Promise<void>>;
  clock: Clock;
  logger?: Logger;
};
