import { createHash } from "node:crypto";
import type { Deployment } from "@procura/sdk";
import type { Address, Hex } from "viem";
import type { RuleName } from "./config.js";

export type Alert = {
  version: 1;
  /** The same for the same finding: after a restart, a reorg or the loss of the database, and in every instance. */
  id: string;
  type: RuleName | "stalled" | "revoked" | "revocationFailed";
  chainId: number;
  owner: Address;
  /** For people, and may be reworded. */
  message: string;
  /** The block in which it was seen, and that block's time. */
  blockNumber: number;
  timestamp: number;
  delegationHash?: Hex;
  transactionHash?: Hex;
  /** By `type`. Amounts are decimal text, in the token's smallest unit. */
  details: Record<string, string | number | null | readonly string[]>;
};

/** What a rule found. */
export type Finding = Omit<Alert, "version" | "id" | "chainId" | "owner"> & {
  /** Findings of one type and owner with the same subject are one alert. */
  subject: string;
  /** The delegation at fault and all above it. */
  lineage?: readonly Hex[];
  /** Without a lineage, it could be any delegation under this grant; without this either, any of the owner's. */
  rootHash?: Hex;
  /** The last time at which a later block can give the same finding, if any can. It is remembered until then. */
  repeatsUntil?: number;
};

export function toAlert({ chainId, contracts }: Deployment, owner: Address, finding: Finding): Alert {
  const { subject, lineage: _, rootHash: __, repeatsUntil: ___, type, ...rest } = finding;
  const name = [chainId, contracts.WalletDelegate, owner, type, subject].join("|").toLowerCase();
  const id = createHash("sha256").update(name).digest("hex").slice(0, 32);
  return { version: 1, id, type, chainId, owner, ...rest };
}

export type Block = { number: bigint; hash: Hex; timestamp: bigint };

export function seenAt(block: Block): Pick<Finding, "blockNumber" | "timestamp"> {
  return { blockNumber: Number(block.number), timestamp: Number(block.timestamp) };
}
