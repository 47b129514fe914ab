import { formatAmount, parseAmount } from "@procura/sdk";
import type { Devnet } from "@procura/services/devnet";
import { type Address, erc20Abi } from "viem";
import type { Narrator } from "./narrator.js";

/** Checks, against the chain, that each named account holds this much USDC. */
export async function checkBalances(
  narrator: Narrator,
  { client, usdc }: Devnet,
  expected: Record<string, readonly [account: { address: Address }, amount: string]>,
): Promise<void> {
  for (const [name, [{ address }, text]] of Object.entries(expected)) {
    const amount = parseAmount(text, usdc);
    const held = await client.readContract({ ...usdc, abi: erc20Abi, functionName: "balanceOf", args: [address] });
    narrator.check(`${name} holds ${formatAmount(amount, usdc)}`, held, amount);
  }
}
