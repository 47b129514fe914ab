import {
  type Address,
  type BaseError,
  type Client,
  concat,
  type Hex,
  isAddressEqual,
  parseAbi,
  recoverAddress,
  size,
  slice,
  toHex,
} from "viem";
import { readContract } from "viem/actions";
import { findRevertData } from "./contract-error.js";
import { ProcuraError } from "./errors.js";

const HALF_ORDER = 0x7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0n;
const ERC1271_MAGIC = "0x1626ba7e";
const erc1271Abi = parseAbi(["function isValidSignature(bytes32 hash, bytes signature) view returns (bytes4)"]);

/** As Signatures.sol decides it: the key first, then ERC-1271. The node is asked only if the key does not match. */
export async function isSignedBy(client: Client, signer: Address, hash: Hex, signature: Hex): Promise<boolean> {
  const key = await recoverStrictly(hash, expand(signature));
  return (key !== undefined && isAddressEqual(key, signer)) || contractAccepts(client, signer, hash, signature);
}

/** The key behind a 65-byte signature with a low `s`; undefined for anything else. */
export async function recoverStrictly(hash: Hex, signature: Hex): Promise<Address | undefined> {
  if (signature.length !== 2 + 65 * 2 || BigInt(`0x${signature.slice(66, 130)}`) > HALF_ORDER) return undefined;
  return recoverAddress({ hash, signature }).catch(() => undefined);
}

// viem's verifyHash is no use here: it falls back on a recovery that takes a high s.
export async function contractAccepts(client: Client, address: Address, hash: Hex, signature: Hex): Promise<boolean> {
  const call = { address, abi: erc1271Abi, functionName: "isValidSignature", args: [hash, signature] } as const;
  try {
    return (await readContract(client, call)) === ERC1271_MAGIC;
  } catch (cause) {
    if (isRefusal(cause)) return false;
    const message = `the wallet ${address} could not be asked about the signature; check the RPC endpoint`;
    throw new ProcuraError("CHAIN_UNAVAILABLE", message, { kind: "unavailable", cause });
  }
}

/** A revert, with data or without, or no code. Errors go by name, as a program can hold two copies of viem. */
function isRefusal(error: unknown): boolean {
  const names = ["ExecutionRevertedError", "ContractFunctionZeroDataError"];
  const named = (error as Partial<BaseError>).walk?.((cause) => names.includes((cause as Error).name));
  return Boolean(named) || findRevertData(error) !== undefined;
}

/** Spells out an ERC-2098 signature. */
function expand(signature: Hex): Hex {
  if (size(signature) !== 64) return signature;
  const parityAndS = BigInt(slice(signature, 32));
  const s = toHex(BigInt.asUintN(255, parityAndS), { size: 32 });
  return concat([slice(signature, 0, 32), s, toHex(27n + (parityAndS >> 255n))]);
}
