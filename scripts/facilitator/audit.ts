import type { Devnet } from "@procura/services/devnet";
import { type Address, erc20Abi } from "viem";
import type { Purchase } from "./payers.js";
import { inParallel } from "./servers.js";

/** What the seller was told in the end. Each payment of a run has an amount of its own, which names its transfers. */
export type Sale = Purchase & { isAffordable: boolean; wasVerified: boolean; transaction?: string; refusal?: string };

type Journalled = { status?: string; transaction?: string };

/** Compares the replies with the token's logs and the journal. Returns one line for each disagreement. */
export async function audit(devnet: Devnet, payee: Address, url: string, sales: readonly Sale[]): Promise<string[]> {
  const token = { address: devnet.usdc.address, abi: erc20Abi } as const;
  const logs = await devnet.client.getContractEvents({
    ...token,
    eventName: "Transfer",
    args: { to: payee },
    fromBlock: 0n,
  });
  const problems = await inParallel(sales, 16, async (sale) => {
    const journalled = (await (await fetch(`${url}/payments/${sale.id}`)).json()) as Journalled;
    const transfers = logs.filter(({ args }) => args.value === sale.amount).map((log) => log.transactionHash);
    const problem = findProblem(sale, transfers, journalled);
    return problem === undefined ? [] : `${sale.id}: ${problem}`;
  });
  const told = sales.reduce((sum, { transaction, amount }) => sum + (transaction ? amount : 0n), 0n);
  const balance = await devnet.client.readContract({ ...token, functionName: "balanceOf", args: [payee] });
  return [...problems.flat(), ...(balance === told ? [] : [`the seller was told of ${told} and holds ${balance}`])];
}

function findProblem(
  sale: Sale,
  transfers: readonly string[],
  { status, transaction }: Journalled,
): string | undefined {
  if (transfers.length > 1) return `doubled, in ${transfers.join(" and ")}`;
  if (sale.transaction !== transfers[0])
    return `the reply has ${sale.transaction ?? sale.refusal}, the chain ${transfers[0]}`;
  if (sale.transaction !== undefined) {
    return status === "settled" && transaction === sale.transaction
      ? undefined
      : `paid, but journalled as ${status} in ${transaction}`;
  }
  if (sale.isAffordable || sale.wasVerified) return `lost: ${sale.refusal}`;
  return status === undefined ? undefined : `refused, but journalled as ${status}`;
}
