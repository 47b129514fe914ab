import {
  type Address,
  encodeAbiParameters,
  encodeFunctionData,
  encodePacked,
  type Hex,
  parseAbi,
  parseAbiParameters,
  zeroHash,
} from "viem";
import { inputError } from "../core/errors.js";

/** A call that the owner's account makes. */
export type Call = { to: Address; data?: Hex; value?: bigint };

const SINGLE_MODE: Hex = zeroHash;
const BATCH_MODE: Hex = `0x01${"00".repeat(31)}`;

const batchParameters = parseAbiParameters("(address target, uint256 value, bytes callData)[]");
const erc7710Abi = parseAbi(["function redeemDelegations(bytes[] contexts, bytes32[] modes, bytes[] executions)"]);

/** The ERC-7579 form of some calls: single mode for one, batch mode for several. */
export function encodeExecution(calls: readonly Call[]): { mode: Hex; execution: Hex } {
  const executions = calls.map(({ to, value = 0n, data = "0x" }) => ({ target: to, value, callData: data }));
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
