import type { Address, Client, Hex } from "viem";
import { formatAmount } from "../core/amount.js";
import { formatDuration, formatTime } from "../core/time.js";
import { getDenomination, NATIVE_TOKEN } from "../core/token.js";
import { TRANSFER_SELECTOR, UNLIMITED } from "./budget.js";
import { PLAIN_TRANSFER } from "./caveats.js";
import type { KnownRule } from "./links.js";

type Limit = Extract<KnownRule, { token: Address }>;

const METHOD_NAMES: Readonly<Record<Hex, string>> = {
  [TRANSFER_SELECTOR]: "transfer",
  "0x23b872dd": "transferFrom",
  "0x095ea7b3": "approve",
  "0xa22cb465": "setApprovalForAll",
};

/** One rule as a sentence. `client` is asked for a token's symbol and decimals. */
export async function ruleSentence(client: Client, rule: KnownRule): Promise<string> {
  switch (rule.type) {
    case "spendLimit":
    case "periodLimit":
    case "totalLimit":
      return limitSentence(client, rule);
    case "timeWindow": {
      const from = rule.notBefore > 0 ? ` from ${formatTime(rule.notBefore)}` : "";
      return `Works${from} ${rule.notAfter < Number.MAX_SAFE_INTEGER ? `until ${formatTime(rule.notAfter)}` : "with no end"}.`;
    }
    case "allowedTargets":
      return `Can call only ${either(rule.targets)}.`;
    case "allowedMethods":
      return `Can use only ${either(rule.selectors.map((one) => (one === PLAIN_TRANSFER ? "plain ETH transfers" : methodName(one))))}.`;
    case "selectors":
      return `Can use only ${either(rule.selectors.map(methodName))}.`;
    case "allowedRecipients":
      return `Can pay only ${either(rule.recipients)}.`;
    case "nonce":
      return `Numbers its executions from ${rule.startNonce}, which limits nothing.`;
    case "valueLimit":
      if (rule.amount === 0n) return "Can send no ETH.";
      return `Can send at most ${formatAmount(rule.amount, await getDenomination(client, NATIVE_TOKEN))} a call.`;
    case "callLimit":
      return `Can be used ${rule.count === 1n ? "once" : `at most ${rule.count} times`}.`;
    case "redeemers":
      return `Can be redeemed only by ${either(rule.addresses)}.`;
    case "exactCalldata":
      return rule.data === "0x" ? "Can use only plain ETH transfers." : `Can call only with the data ${rule.data}.`;
    case "pinnedCalldata":
      return `Can call only with ${rule.data} at byte ${rule.offset} of the data.`;
    case "revocationNonce":
      return "Ends when its delegator raises the nonce at MetaMask's nonce enforcer.";
  }
}

async function limitSentence(client: Client, rule: Limit): Promise<string> {
  const token = await getDenomination(client, rule.token);
  // Any token can call itself USDC, so its address is part of the sentence.
  const where = rule.token === NATIVE_TOKEN ? "" : ` (token ${rule.token})`;
  const upTo = (amount: bigint): string => `Can spend up to ${formatAmount(amount, token)}${where}`;
  if (rule.type === "totalLimit") return `${upTo(rule.amount)} in all.`;
  if (rule.type === "periodLimit") {
    return `${upTo(rule.amount)} every ${formatDuration(rule.duration)}, counted from ${formatTime(rule.start)}.`;
  }
  const each = rule.perTxCap < rule.dailyCap ? `, at most ${formatAmount(rule.perTxCap, token)} a payment` : "";
  if (rule.dailyCap >= UNLIMITED) return `Can spend any amount of ${token.symbol}${where}${each}.`;
  return `${upTo(rule.dailyCap)} a day${each}. The day ends at 00:00 UTC, so twice that can be spent around midnight.`;
}

function methodName(selector: Hex): string {
  return METHOD_NAMES[selector] ?? `the method ${selector}`;
}

function either(items: readonly string[]): string {
  return new Intl.ListFormat("en-GB", { type: "disjunction" }).format(items);
}
