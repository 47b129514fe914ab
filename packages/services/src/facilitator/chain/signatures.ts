import secp256k1 from "secp256k1";
import { type Address, encodeFunctionData, type Hex, parseAbi } from "viem";
import type { Simulator } from "./simulator.js";
import { keccak, toBuffer } from "./words.js";

const HALF_ORDER = Buffer.from("7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0", "hex");
const ERC1271_MAGIC = "0x1626ba7e".padEnd(66, "0");
const erc1271Abi = parseAbi(["function isValidSignature(bytes32 digest, bytes signature) view returns (bytes4)"]);

/** As in Signatures.sol: 64 bytes (ERC-2098) or 65, with a low `s`. */
export function isByKey(signer: Address, digest: Hex, signature: Hex): boolean {
  const bytes = toBuffer(signature);
  if (bytes.length !== 64 && bytes.length !== 65) return false;
  const parity = bytes.length === 65 ? bytes.readUInt8(64) - 27 : bytes.readUInt8(32) >> 7;
  if (bytes.length === 64) bytes.writeUInt8(bytes.readUInt8(32) & 0x7f, 32);
  if ((parity !== 0 && parity !== 1) || bytes.subarray(32, 64).compare(HALF_ORDER) > 0) return false;
  try {
    const publicKey = secp256k1.ecdsaRecover(bytes.subarray(0, 64), parity, toBuffer(digest), false);
    return keccak(publicKey.subarray(1)).slice(-40) === signer.slice(2).toLowerCase();
  } catch {
    return false;
  }
}

/** How `signer` vouches for a digest, if it does. Only a contract's answer takes a call to the node. */
export async function checkSignature(
  simulator: Simulator,
  { signer, digest, signature }: { signer: Address; digest: Hex; signature: Hex },
): Promise<"key" | "contract" | undefined> {
  if (isByKey(signer, digest, signature)) return "key";
  const data = encodeFunctionData({ abi: erc1271Abi, args: [digest, signature] });
  return (await simulator.read({ to: signer, data }))?.startsWith(ERC1271_MAGIC) ? "contract" : undefined;
}
