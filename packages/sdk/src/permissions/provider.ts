import { BaseError, numberToHex, RpcRequestError } from "viem";
import { inputError, ProcuraError } from "../core/errors.js";
import { quote } from "../core/text.js";
import type { SigningClient } from "../core/transaction.js";
import {
  grantRequested,
  listGranted,
  type PermissionsProviderOptions,
  revokeGranted,
  type WalletSession,
} from "./wallet.js";
import { ERC20_PERIODIC, NATIVE_PERIODIC } from "./wire.js";

/** An EIP-1193 provider. Its account and chain never change, so it emits no events. */
export type PermissionsProvider = {
  request(request: { method: string; params?: unknown }): Promise<unknown>;
  on(event: string, listener: (...args: never[]) => void): PermissionsProvider;
  removeListener(event: string, listener: (...args: never[]) => void): PermissionsProvider;
};

/** Passed on to the node. Nothing that signs or sends is among them, so `approve` cannot be bypassed. */
const READ_METHOD =
  /^(eth_(blockNumber|call|estimateGas|feeHistory|gasPrice|maxPriorityFeePerGas|get(Balance|Code|Logs|StorageAt|BlockBy(Hash|Number)|Transaction(ByHash|Count|Receipt)))|net_version)$/;

/** EIP-1193's numbers. Any other fault of the request is `INVALID_PARAMS`. */
const RPC_CODES: Readonly<Record<string, number>> = {
  PERMISSION_REJECTED: 4001,
  ACCOUNT_UNKNOWN: 4100,
  PERMISSION_UNKNOWN: 4100,
  UNKNOWN_DELEGATION: 4100,
  METHOD_UNSUPPORTED: 4200,
  CHAIN_MISMATCH: 4901,
  WALLET_BUSY: -32002,
};
const INVALID_PARAMS = -32602;
/** Not "internal error", which viem would send again, and so prompt the owner again. */
const FAILED = -32003;

const MAX_WAITING = 16;

/** Makes a local account a wallet that grants ERC-7715 permissions through WalletDelegate. */
export function createPermissionsProvider(
  client: SigningClient,
  options: PermissionsProviderOptions,
): PermissionsProvider {
  if (typeof options.approve !== "function") throw inputError("INPUT_INVALID", "approve must be a function");
  const session = { ...options, client, origin: options.origin ?? "" };
  const inTurn = createQueue();

  const answer = async (method: string, params: unknown): Promise<unknown> => {
    switch (method) {
      case "eth_accounts":
      case "eth_requestAccounts":
        return [client.account.address];
      case "eth_chainId":
        return numberToHex(options.deployment.chainId);
      case "wallet_getSupportedExecutionPermissions":
        return describeSupport(session);
      case "wallet_getGrantedExecutionPermissions":
        return listGranted(session);
      case "wallet_requestExecutionPermissions":
        return inTurn(() => grantRequested(session, params));
      case "wallet_revokeExecutionPermission":
        return inTurn(() => revokeGranted(session, params));
      default:
        if (typeof method === "string" && READ_METHOD.test(method)) return client.request({ method, params } as never);
        throw inputError("METHOD_UNSUPPORTED", `this wallet does not answer ${quote(String(method))}`);
    }
  };
  const provider: PermissionsProvider = {
    request: ({ method, params }) => answer(method, params).catch((error) => Promise.reject(toRpcError(error))),
    on: () => provider,
    removeListener: () => provider,
  };
  return provider;
}

function describeSupport({ deployment, metaMask }: WalletSession): unknown {
  const ruleTypes = ["expiry", "payee", ...(metaMask?.caveatEnforcers.RedeemerEnforcer ? ["redeemer"] : [])];
  const support = { chainIds: [numberToHex(deployment.chainId)], ruleTypes };
  return { [ERC20_PERIODIC]: support, [NATIVE_PERIODIC]: support };
}

/** Requests take turns, because they share the account's nonce and the owner's attention. */
function createQueue(): <T>(task: () => Promise<T>) => Promise<T> {
  let last: Promise<unknown> = Promise.resolve();
  let waiting = 0;
  return (task) => {
    if (waiting >= MAX_WAITING) throw new ProcuraError("WALLET_BUSY", `${MAX_WAITING} requests are waiting already`);
    waiting++;
    const result = last.then(task).finally(() => waiting--);
    last = result.catch(() => {});
    return result;
  };
}

/** The error goes to the dapp, so it has no `cause`: viem's errors carry the node's URL, and with it an API key. */
function toRpcError(error: unknown): Error {
  const rpcError = (code: number, message: string, data?: unknown): Error =>
    Object.assign(new Error(message), { code, data });
  if (error instanceof ProcuraError) {
    const code = RPC_CODES[error.code] ?? (error.kind === "input" ? INVALID_PARAMS : FAILED);
    return rpcError(code, error.message, { code: error.code });
  }
  if (!(error instanceof BaseError)) return rpcError(FAILED, "the wallet failed to handle the request");
  const fromNode = error.walk((link) => link instanceof RpcRequestError);
  if (fromNode instanceof RpcRequestError) return rpcError(fromNode.code, fromNode.details, fromNode.data);
  return rpcError(FAILED, error.shortMessage);
}
