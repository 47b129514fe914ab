import type { Address } from "viem";

/** The contracts that ProcuraDeployer creates, in the order of its `Part` enum. */
export const PARTS = [
  "SpendLimitEnforcer",
  "TimeWindowEnforcer",
  "AllowedTargetsEnforcer",
  "AllowedMethodsEnforcer",
  "NonceEnforcer",
  "AllowedRecipientsEnforcer",
  "WalletDelegate",
  "IntentReceiptHub",
  "EscrowVault",
  "X402Facilitator",
] as const;

export const CONTRACT_NAMES = [
  "ProcuraDeployer",
  ...PARTS,
  "Ed25519Verifier",
  "SageRegistry",
  "SessionNonces",
] as const;

export type ContractName = (typeof CONTRACT_NAMES)[number];

/** Where Procura's contracts are on one chain. */
export type Deployment = {
  chainId: number;
  /** No contract has an event before this block. */
  fromBlock: bigint;
  contracts: Readonly<Record<ContractName, Address>>;
};
