import { createHash } from "node:crypto";
import { ProcuraError } from "@procura/sdk";
import { walletDelegateAbi } from "@procura/sdk/abis";
import type { SignedRevocation } from "@procura/sdk/delegation";
import {
  delegationErrors,
  formatAmount,
  inputError,
  mapFewAtOnce,
  type SigningClient,
  withDecodedRevert,
} from "@procura/sdk/internal";
import { type Address, encodeFunctionData, type Hex } from "viem";
import { call, estimateFeesPerGas, estimateGas, getBalance } from "viem/actions";
import { readRevocationFile } from "../files/index.js";
import type { Finding } from "./alert.js";
import type { RuleName, WatchConfig } from "./config.js";
import { isRevoked } from "./rules/delegations.js";
import type { ActivitySource } from "./spending/activity.js";
import { rootOf } from "./spending/chains.js";

/** A revocation that was signed in advance, and when to send it. */
export type ArmedRevocation = {
  id: string;
  file: string;
  on: readonly RuleName[];
  /** The watched accounts that pay for its delegations. */
  owners: readonly Address[];
  delegationHashes: readonly Hex[];
  /** The owners' grants that its delegations are, or are below. */
  rootHashes: readonly Hex[];
  transaction: { to: Address; data: Hex };
};

/** A first try offers this many times the going fee, and the relayer must be able to pay that. */
export const FIRST_FEE_FACTOR = 2n;

const ETH = { symbol: "ETH", decimals: 18 };

/** Reads the revocations, and refuses any that the contract would refuse or that no alert could set off. */
export function loadRevocations(source: ActivitySource, config: WatchConfig): Promise<ArmedRevocation[]> {
  return mapFewAtOnce(config.autoRevoke, async ({ file, on }) => {
    const signed = await readRevocationFile(file, source.deployment);
    const { delegationHashes } = signed;
    const transaction = { to: source.deployment.contracts.WalletDelegate, data: encodeRevocation(signed) };
    await simulate(source, { file, transaction });

    const chains = await mapFewAtOnce(delegationHashes, (hash) => source.chains.get(hash));
    const owners = [...new Set(chains.map((chain) => rootOf(chain).delegator))];
    const stranger = owners.find((owner) => !config.owners.includes(owner));
    if (stranger !== undefined) {
      throw inputError(
        "REVOCATION_INVALID",
        `${file} revokes a delegation of ${stranger}, which is not among the owners`,
      );
    }
    const id = createHash("sha256")
      .update([...delegationHashes].sort().join())
      .digest("hex");
    const rootHashes = chains.map((chain) => rootOf(chain).delegationHash);
    return { id, file, on, owners, delegationHashes, rootHashes, transaction };
  });
}

/** A finding that cannot be traced to a delegation sets off every revocation that it could be about. */
export function isCalledFor(
  revocation: ArmedRevocation,
  owner: Address,
  { type, lineage, rootHash }: Finding,
): boolean {
  if (!revocation.on.some((rule) => rule === type) || !revocation.owners.includes(owner)) return false;
  if (lineage !== undefined) return lineage.some((hash) => revocation.delegationHashes.includes(hash));
  return rootHash === undefined || revocation.rootHashes.includes(rootHash);
}

export async function hasTakenEffect(source: ActivitySource, { delegationHashes }: ArmedRevocation): Promise<boolean> {
  return (await mapFewAtOnce(delegationHashes, (hash) => isRevoked(source, hash))).every(Boolean);
}

/** Throws unless the revocation would work now, and the relayer can pay for it. */
export async function requireSendable(
  source: ActivitySource,
  { account: { address } }: SigningClient,
  revocation: ArmedRevocation,
): Promise<void> {
  const { client } = source;
  await simulate(source, revocation);
  const gas = await gasFor(source, revocation);
  const cost = gas * (await estimateFeesPerGas(client, { chain: client.chain })).maxFeePerGas * FIRST_FEE_FACTOR;
  const balance = await getBalance(client, { address });
  if (balance >= cost) return;
  const lack = `has ${formatAmount(balance, ETH)}, and needs ${formatAmount(cost, ETH)} to send ${revocation.file}`;
  throw new ProcuraError("RELAYER_UNFUNDED", `the relayer ${address} ${lack}; send it some ETH`);
}

/** Not on the pending block: behind a stuck try of its own, a revocation has nothing to do and would get too little. */
export async function gasFor({ client }: ActivitySource, { transaction }: ArmedRevocation): Promise<bigint> {
  return ((await estimateGas(client, { ...transaction, blockTag: "latest" })) * 5n) / 4n;
}

async function simulate(
  { client }: ActivitySource,
  { file, transaction }: Pick<ArmedRevocation, "file" | "transaction">,
): Promise<void> {
  const explain = async (data: Hex): Promise<ProcuraError> => {
    const { message } = await delegationErrors(client)(data);
    return inputError("REVOCATION_INVALID", `the contract would refuse ${file}: ${message}`);
  };
  await withDecodedRevert(explain, () => call(client, { ...transaction, batch: false }));
}

function encodeRevocation({ delegationHashes, delegations, revoker, signature }: SignedRevocation): Hex {
  const args = [delegationHashes, delegations, revoker, signature] as const;
  return encodeFunctionData({ abi: walletDelegateAbi, functionName: "revokeBySignature", args });
}
