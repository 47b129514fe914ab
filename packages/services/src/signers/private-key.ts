import { inputError, parseHex } from "@procura/sdk/internal/light";
import type { PrivateKeyAccount } from "viem";
import { privateKeyToAccount } from "viem/accounts";

/** A viem account from a secp256k1 key in hex. No error holds the key. */
export function accountFromKey(text: string, name: string): PrivateKeyAccount {
  const key = parseHex(text, name, 32);
  try {
    return privateKeyToAccount(key);
  } catch {
    // The library's message spells the key out, so it is not kept as the cause.
    throw inputError("KEY_INVALID", `${name} is not a secp256k1 key: it is zero or not below the curve's order`);
  }
}
