import type { Deployment } from "@procura/sdk";
import { getAccountCode } from "@procura/sdk/internal";
import {
  type Address,
  BaseError,
  type Client,
  getAddress,
  HttpRequestError,
  isAddressEqual,
  type SignedAuthorization,
  TimeoutError,
  zeroAddress,
} from "viem";
import { getBlock, getTransactionCount } from "viem/actions";
import { recoverAuthorizationAddress } from "viem/utils";
import type { Logger } from "../../http/index.js";
import { type Block, type Finding, seenAt } from "../alert.js";
import type { AccountState } from "../store/ledger.js";

export type AccountSource = { client: Client; deployment: Deployment; owner: Address; logger: Logger };

/** `nonce` is the account's after the change. */
type Change = Pick<Finding, "blockNumber" | "timestamp" | "transactionHash"> & { nonce: number; code: Address | null };

/** With more transactions than this since the last look, the blocks in between are not searched. */
const MAX_NONCES_TRACED = 64;

export async function readAccount({ client, owner: address }: AccountSource, block: number): Promise<AccountState> {
  const at = { address, blockNumber: BigInt(block) };
  const [nonce, code] = await Promise.all([getTransactionCount(client, at), getAccountCode(client, at)]);
  return { block, nonce, code: code ?? null };
}

/**
 * The changes of an account's code between two looks. They emit no event, but each uses up a nonce; so the blocks in
 * which the nonce rose are found by bisection, and their authorizations read. That also shows a change that was undone.
 */
export async function judgeAccount(
  source: AccountSource,
  before: AccountState,
  now: AccountState,
  head: Block,
): Promise<Finding[]> {
  const changes = [...(await traceIfPossible(source, before, now)), { ...now, ...seenAt(head) }];
  let from = before.code;
  return changes.flatMap(({ nonce, code: to, blockNumber, timestamp, transactionHash }: Change): Finding[] => {
    if (to === from) return [];
    const message = `the code of ${source.owner} changed from ${nameOf(source, from)} to ${nameOf(source, to)}`;
    const details = { from, to };
    from = to;
    // A checkpoint from before this look holds the account as it was, however late its block.
    const place = { blockNumber, timestamp, transactionHash, repeatsUntil: Number(head.timestamp) };
    return [{ type: "codeChanged", subject: `${nonce}:${to}`, message, ...place, details }];
  });
}

async function traceIfPossible(source: AccountSource, before: AccountState, now: AccountState): Promise<Change[]> {
  const giveUp = (err?: unknown): [] => {
    const fields = { owner: source.owner, fromBlock: before.block, toBlock: now.block, err };
    source.logger.warn(fields, "these blocks were not searched for a change of code that was undone");
    return [];
  };
  if (now.nonce - before.nonce > MAX_NONCES_TRACED) return giveUp();
  return trace(source, before, now).catch((error) => {
    // Only an archive node keeps old state. An outage is worth waiting for, and that is not.
    if (!(error instanceof BaseError) || error.walk(isOutage)) throw error;
    return giveUp(error);
  });
}

type Look = Pick<AccountState, "block" | "nonce">;

async function trace(source: AccountSource, low: Look, high: Look): Promise<Change[]> {
  if (high.nonce <= low.nonce || high.block <= low.block) return [];
  if (high.block === low.block + 1) return changesInBlock(source, high.block, low.nonce);
  const block = Math.floor((low.block + high.block) / 2);
  const nonce = await getTransactionCount(source.client, { address: source.owner, blockNumber: BigInt(block) });
  return [...(await trace(source, low, { block, nonce })), ...(await trace(source, { block, nonce }, high))];
}

/** Follows the account's nonce through the block, since an authorization with another nonce is ignored. */
async function changesInBlock(source: AccountSource, blockNumber: number, firstNonce: number): Promise<Change[]> {
  const block = await getBlock(source.client, { blockNumber: BigInt(blockNumber), includeTransactions: true });
  const changes: Change[] = [];
  let nonce = firstNonce;
  for (const transaction of block.transactions) {
    if (isAddressEqual(transaction.from, source.owner)) nonce = transaction.nonce + 1;
    for (const authorization of transaction.authorizationList ?? []) {
      if (authorization.nonce !== nonce || !(await isOwners(source, authorization))) continue;
      const code = authorization.address === zeroAddress ? null : getAddress(authorization.address);
      changes.push({ nonce: ++nonce, code, ...seenAt(block), transactionHash: transaction.hash });
    }
  }
  return changes;
}

async function isOwners({ deployment, owner }: AccountSource, authorization: SignedAuthorization): Promise<boolean> {
  if (![0, deployment.chainId].includes(authorization.chainId)) return false;
  const signer = await recoverAuthorizationAddress({ authorization }).catch(() => zeroAddress);
  return isAddressEqual(signer, owner);
}

function isOutage(error: unknown): boolean {
  if (!(error instanceof HttpRequestError)) return error instanceof TimeoutError;
  return error.status === undefined || error.status === 429 || error.status >= 500;
}

function nameOf({ deployment }: AccountSource, code: Address | null): string {
  if (code === null) return "none";
  return isAddressEqual(code, deployment.contracts.WalletDelegate) ? "WalletDelegate" : code;
}
