// How a certificate names the on-chain budget that comes with it.
import type { Hex } from "viem";
import type { Deployment } from "../core/deployment.js";
import { ProcuraError } from "../core/errors.js";
import { parseHex } from "../core/hex.js";
import type { DelegationCert } from "./certificate.js";
import type { Extensions } from "./extensions.js";

export const BUDGET_EXTENSION = "procura.budget";
const MANAGER_EXTENSION = "procura.budget.manager";

export function budgetExtensions(deployment: Deployment, delegationHash: Hex): Extensions {
  return { [BUDGET_EXTENSION]: delegationHash, [MANAGER_EXTENSION]: managerId(deployment) };
}

/**
 * The `delegationHash` to pay with, from the signed extensions of a certificate that you have verified, as
 * `negotiateDelegation` does. Throws `NO_BUDGET` if it carries none for this deployment.
 */
export function certificateBudget({ extensions }: DelegationCert, deployment: Deployment): Hex {
  const hash = extensions[BUDGET_EXTENSION];
  if (typeof hash !== "string") throw new ProcuraError("NO_BUDGET", "the certificate comes with no budget");
  if (extensions[MANAGER_EXTENSION] !== managerId(deployment)) {
    throw new ProcuraError("NO_BUDGET", "the certificate's budget is on another chain or deployment than this one");
  }
  return parseHex(hash, "the certificate's budget", 32);
}

/** As CAIP-10 writes an account. */
function managerId({ chainId, contracts }: Deployment): string {
  return `eip155:${chainId}:${contracts.WalletDelegate.toLowerCase()}`;
}
