import { formatAmount, NATIVE_TOKEN, parseAmount } from "@procura/sdk";
import { type Budget, describeBudget, getAccountCode, grantBudget } from "@procura/sdk/delegation";
import { getSupportedPermissions, requestPermissions } from "@procura/sdk/permissions";
import { type Address, type EIP1193Provider, getAddress, isAddress } from "viem";
import type { Session } from "./connect.js";
import { type Child, facts, h, hint, section } from "./dom.js";
import { confirm, form, type ReadField } from "./form.js";
import { SECONDS_PER_DAY, utc } from "./format.js";

type Terms = Budget & { agent: Address; dailyCap: bigint; expiresAt: number };

type FieldName = "agent" | "daily" | "each" | "days" | "payees";

const MAX_DAYS = 3_650;

export function grantView(session: Session, onGranted: () => void): HTMLElement {
  const { symbol } = session.token;
  const fields = {
    agent: { label: "Agent's address", value: session.demo?.agent, help: session.demo && "This is the demo's agent." },
    daily: { label: `${symbol} a day`, value: "10", numeric: true },
    each: { label: `${symbol} a payment`, optional: true, numeric: true },
    days: { label: "Days until it expires", value: "30", numeric: true },
    payees: { label: "Payees", optional: true, help: "Addresses, separated by spaces. Nobody else can be paid." },
  };
  const grant = async (read: ReadField<FieldName>): Promise<Child> => {
    const terms = await readTerms(session, read);
    const { client, deployment, owner, provider } = session;
    const isDelegated = (await getAccountCode(client, { address: owner })) === deployment.contracts.WalletDelegate;
    // A browser wallet signs no EIP-7702 authorization for a page, but an account that has one needs no other.
    const result = await (provider && !isDelegated
      ? askWallet(session, provider, terms)
      : sign(session, terms, isDelegated));
    if (result) onGranted();
    return result;
  };
  return section("grant", "Grant a budget", form("grant", fields, "Review the terms", grant));
}

async function readTerms({ client, token }: Session, read: ReadField<FieldName>): Promise<Terms> {
  const amount = (text: string): bigint => {
    const value = parseAmount(text, token);
    if (value === 0n) throw new Error("it must be above zero");
    return value;
  };
  const agent = read("agent", readAddress);
  const dailyCap = read("daily", amount);
  const perPaymentCap = read("each", (text) => {
    if (text !== "" && amount(text) > dailyCap) throw new Error("it is above the daily amount");
    return text === "" ? undefined : amount(text);
  });
  const days = read("days", (text) => {
    if (/^[1-9]\d*$/.test(text) && Number(text) <= MAX_DAYS) return Number(text);
    throw new Error(`give a whole number from 1 to ${MAX_DAYS}`);
  });
  const payees = read("payees", (text) => text.match(/[^\s,;]+/g)?.map(readAddress));
  const expiresAt = Number((await client.getBlock()).timestamp) + days * SECONDS_PER_DAY;
  return { agent, token: token.address, dailyCap, perPaymentCap, expiresAt, payees };
}

function readAddress(text: string): Address {
  if (isAddress(text)) return getAddress(text);
  throw new Error("an address is 0x and 40 hex digits, with a right checksum if its case is mixed");
}

async function review(session: Session, terms: Terms, route: string): Promise<boolean> {
  const description = await describeBudget(session.client, { deployment: session.deployment, ...terms });
  const list = h("ul", {}, ...description.terms.map((term) => h("li", {}, term)));
  const warnings = description.warnings.map(({ message }) => h("p", { class: "problem" }, message));
  return confirm(
    "Grant this budget?",
    "Sign and grant",
    h("p", {}, description.summary),
    list,
    ...warnings,
    hint(route),
  );
}

async function sign(session: Session, terms: Terms, isDelegated: boolean): Promise<Child> {
  const { signer, deployment } = session;
  const code = `It also points your account to ${deployment.contracts.WalletDelegate} by EIP-7702, on this chain only.`;
  const route = `One transaction sets it up. ${isDelegated ? "" : code} Your funds stay in your wallet.`;
  if (!(await review(session, terms, route))) return undefined;
  const { delegationHash } = await grantBudget(signer, { deployment, ...terms });
  return h("div", { class: "done" }, "Granted. Give the agent this hash: ", h("code", {}, delegationHash));
}

async function askWallet(session: Session, provider: EIP1193Provider, terms: Terms): Promise<Child> {
  const { deployment, metaMask, owner, token } = session;
  const type = token.address === NATIVE_TOKEN ? "native-token-periodic" : "erc20-token-periodic";
  const support = (await getSupportedPermissions(provider))[type];
  if (!support?.chainIds.includes(deployment.chainId)) {
    throw new Error(
      "This wallet offers no ERC-7715 permission on this chain, and a page cannot ask it for an EIP-7702 " +
        "authorization. Use a wallet with ERC-7715, or the command procura grant.",
    );
  }
  // Dropping a limit in silence would grant more than the owner read.
  if (terms.perPaymentCap !== undefined)
    throw new Error("An ERC-7715 permission has no cap per payment. Leave it empty.");
  if (terms.payees && !support.ruleTypes.includes("payee")) throw new Error("This wallet cannot limit payees.");
  const route = "Your wallet will grant this as an ERC-7715 permission. It may count its day from another hour.";
  if (!(await review(session, terms, route))) return undefined;

  const { agent, dailyCap: periodAmount, expiresAt, payees } = terms;
  const requests = [{ agent, owner, token: token.address, periodAmount, expiresAt, payees }];
  const [granted] = await requestPermissions(provider, { deployment, metaMask, requests });
  if (granted === undefined) return undefined;
  return h(
    "div",
    { class: "done stack" },
    granted.adjusted ? "Granted, on terms that the wallet changed." : "Granted.",
    facts({
      Amount: `${formatAmount(granted.periodAmount, token)} every ${granted.periodDuration / 3600} hours`,
      Expires: granted.expiresAt === undefined ? "never" : utc(granted.expiresAt),
    }),
    h("label", { for: "grant-json" }, "Give the agent this grant"),
    h("textarea", { id: "grant-json", readonly: true, rows: 3 }, JSON.stringify(granted.grant)),
  );
}
