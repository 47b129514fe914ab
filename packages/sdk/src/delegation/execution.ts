import {
  type Address,
  decodeFunctionData,
  encodeAbiParameters,
  encodeFunctionData,
  encodePacked,
  erc20Abi,
  type Hex,
  isAddressEqual,
  maxUint256,
  parseAbi,
  parseAbiParameters,
  zeroHash,
} from "viem";
import { inputError } from "../core/errors.js";
import { parseAddress, parseHex } from "../core/hex.js";
import { NATIVE_TOKEN } from "../core/token.js";
import { requireList } from "./input.js";

/** A call that the owner's account makes. */
export type Call = { to: Address; data?: Hex; value?: bigint };

export type Transfer = { token: Address; payee: Address; amount: bigint };

const SINGLE_MODE: Hex = zeroHash;
const BATCH_MODE: Hex = `0x01${"00".repeat(31)}`;

const batchParameters = parseAbiParameters("(address target, uint256 value, bytes callData)[]");
const erc7710Abi = parseAbi(["function redeemDelegations(bytes[] contexts, bytes32[] modes, bytes[] executions)"]);

/** Checks a call and fills in its defaults. Unchecked, hex of odd length would be padded into other data. */
export function readCall({ to, data = "0x", value = 0n }: Call): Required<Call> {
  if (typeof value !== "bigint" || value < 0n || value > maxUint256) {
    throw inputError("MALFORMED_EXECUTION", "a call's value must be a bigint of wei, zero or more");
  }
  return { to: parseAddress(to, "a call's target"), data: parseHex(data, "a call's data"), value };
}

/** The ERC-7579 form of some calls: single mode for one, batch mode for several. */
export function encodeExecution(calls: readonly Call[]): { mode: Hex; execution: Hex } {
  const executions = requireList(calls, "calls", "MALFORMED_EXECUTION")
    .map(readCall)
    .map(({ to, value, data }) => ({ target: to, value, callData: data }));
  const [first] = executions;
  if (first === undefined) throw inputError("MALFORMED_EXECUTION", "there must be at least one call");
  if (executions.length > 1) return { mode: BATCH_MODE, execution: encodeAbiParameters(batchParameters, [executions]) };
  const execution = encodePacked(["address", "uint256", "bytes"], [first.target, first.value, first.callData]);
  return { mode: SINGLE_MODE, execution };
}

/** The calldata that redeems one context on any ERC-7710 manager. */
export function encodeRedemption(context: Hex, calls: readonly Call[]): Hex {
  const { mode, execution } = encodeExecution(calls);
  return encodeFunctionData({ abi: erc7710Abi, args: [[context], [mode], [execution]] });
}

/** What a call says that it sends from `owner`: its ETH, and its token transfer if it is one. */
export function transfersIn(call: Call, owner: Address): Transfer[] {
  const { to: target, value, data } = readCall(call);
  const transfers = [{ token: NATIVE_TOKEN, payee: target, amount: value }, ...tokenTransfer(target, data, owner)];
  return transfers.filter(({ amount }) => amount > 0n);
}

function tokenTransfer(token: Address, data: Hex, owner: Address): Transfer[] {
  try {
    const { functionName, args } = decodeFunctionData({ abi: erc20Abi, data });
    if (functionName === "transfer") return [{ token, payee: args[0], amount: args[1] }];
    const isOwn = functionName === "transferFrom" && isAddressEqual(args[0], owner);
    return isOwn ? [{ token, payee: args[1], amount: args[2] }] : [];
  } catch {
    return [];
  }
}
