// What every gas scenario shares. Keys, times and nonces are fixed, so each run gives the same figures.
import { deployUsdc, mintUsdc } from "@procura/services/internal/devnet";
import { expect } from "chai";
import hre from "hardhat";
import { erc20Abi, keccak256, size, toHex } from "viem";
import { chain, deploy, fundedPerson, receiptOf } from "../support/chain";
import { pointCode } from "../support/procura";

export const PRICE = 10_000n;
export const DAILY_CAP = 100_000_000n;
export const PER_TX_CAP = 1_000_000n;
/** Noon on a day later than any other test visits, so that no scenario crosses midnight. */
export const START = Date.UTC(2090, 0, 1, 12) / 1000;
export const END = START + 30 * 86_400;
export const TRANSFER_SELECTOR = "0xa9059cbb";

/** Stands for a random number of this many bytes, whose calldata costs more than a small one's. */
export function randomLike(label: string, bytes: number) {
  return BigInt(keccak256(toHex(label))) >> BigInt(256 - 8 * bytes);
}

/** Runs `scenarios` from `START`, and leaves the chain as it was. */
export async function isolated(scenarios) {
  const snapshot = await hre.network.provider.send("evm_snapshot");
  try {
    await hre.network.provider.send("evm_mine", [toHex(START)]);
    return await scenarios();
  } finally {
    await hre.network.provider.send("evm_revert", [snapshot]);
  }
}

/** A token, a seller who already holds some, and a relayer. */
export async function createWorld(kind: "plain" | "fiat") {
  const [issuer, relayer, seller] = await Promise.all(
    ["issuer", "relayer", "seller"].map((role) => fundedPerson(`gas ${role}`)),
  );
  const plain = kind === "plain" ? await deploy(issuer, "AuthorizedToken") : undefined;
  const token = plain?.address ?? (await deployUsdc(issuer));
  const mint = (to) =>
    plain ? plain.write.mint([to, 10n * DAILY_CAP]) : mintUsdc(issuer, { usdc: token, to, amount: 10n * DAILY_CAP });
  const balanceOf = (who) =>
    chain.readContract({ address: token, abi: erc20Abi, functionName: "balanceOf", args: [who] });
  await mint(seller.address);

  /** An owner who holds tokens and, if `accountCode` is given, points to it; and its agent. */
  async function createPayer(label: string, accountCode?) {
    const [owner, agent] = await Promise.all(["owner", "agent"].map((role) => fundedPerson(`gas ${role} ${label}`)));
    await mint(owner.address);
    if (accountCode) await pointCode(owner, accountCode);
    return { owner, agent };
  }

  /** Sends a transaction and checks that each of `payers` paid `PRICE`, once for each time that it is listed. */
  async function measure(payers, send) {
    const accounts = [seller.address, ...new Set(payers.map(({ owner }) => owner.address))];
    const before = await Promise.all(accounts.map(balanceOf));
    const receipt = await receiptOf(send());
    const after = await Promise.all(accounts.map(balanceOf));
    const paymentsBy = (account) => payers.filter(({ owner }) => owner.address === account).length;
    const expected = accounts.map((account, at) => BigInt(at === 0 ? payers.length : -paymentsBy(account)) * PRICE);
    expect(after.map((balance, at) => balance - before[at])).to.deep.equal(expected);

    const { input } = await chain.getTransaction({ hash: receipt.transactionHash });
    const payments = Math.max(payers.length, 1);
    return { gas: Math.ceil(Number(receipt.gasUsed) / payments), calldataBytes: Math.ceil(size(input) / payments) };
  }

  return { token, issuer, relayer, seller, createPayer, measure };
}

/** Measures the first use and then a steady one. */
export async function firstAndSteady(use) {
  return { first: await use(), steady: await use() };
}

export async function inTurn(count: number, make) {
  const made = [];
  for (let index = 0; index < count; index++) made.push(await make(index));
  return made;
}
