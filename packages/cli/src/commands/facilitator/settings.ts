import { inputError, quote } from "@procura/sdk/internal/light";
import type { FacilitatorSettings } from "@procura/services/facilitator";
import { Option } from "commander";
import type { Context } from "../../context.js";
import { type Parser, parseBigInteger } from "../../options/index.js";

type Name = keyof FacilitatorSettings;
type Form = keyof typeof PARSERS;

const ENV_PREFIX = "PROCURA_FACILITATOR_";

const PARSERS = {
  text: (text) => text.trim(),
  list: (text) => text.split(/[\s,]+/).filter(Boolean),
  amount: parseBigInteger,
  number: (text, name) => {
    if (/^\d{1,15}(\.\d{1,6})?$/.test(text.trim())) return Number(text);
    throw inputError("NUMBER_INVALID", `${name} ${quote(text)} must be a plain number, with no unit or separator`);
  },
} satisfies Record<string, Parser<unknown>>;

/** A setting without a description has no flag, because arguments are visible to every user of the machine. */
const SETTINGS: Readonly<Record<Name, [Form, string?]>> = {
  host: ["text", "the address to listen on (default: 127.0.0.1)"],
  port: ["number", "the port; 0 takes a free one (default: 4020)"],
  apiKeys: ["list"],
  tokens: ["list", "the only tokens to settle, separated by commas (default: any)"],
  payees: ["list", "the only payees to pay (default: any)"],
  managers: ["list", "ERC-7710 managers to redeem through, besides WalletDelegate"],
  minAmount: ["amount", "the least payment, in a token's smallest unit (default: 1)"],
  maxGasPerPayment: ["number", "the most gas that one payment may use (default: 1000000)"],
  rateLimit: ["number", "requests a second per client (default: no limit)"],
  trustedProxies: ["number", "how many proxies add to X-Forwarded-For (default: 0)"],
  batchSize: ["number", "the most tickets in a transaction (default: 100)"],
  batchDelayMs: ["number", "how long a ticket waits for others (default: 50)"],
  maxTransactionGas: ["number", "the chain's gas cap for a transaction (default: 16777216)"],
  maxFeePerGas: ["amount", "the fee ceiling, in wei (default: 200 gwei)"],
  lowBalance: ["amount", "the relayer is reported below this, in wei (default: 0.01 ETH)"],
  confirmations: ["number", "blocks until a payment counts as settled, its own included (default: 1)"],
  logRange: ["number", "the most blocks in one eth_getLogs (default: 1000)"],
  pollIntervalMs: ["number", "how often to look for a sent transaction (default: 200)"],
  settleTimeoutSeconds: ["number", "when /settle answers settlement_pending (default: 30)"],
  reservationSeconds: ["number", "how long a verified payment holds its budget (default: 120)"],
  coolDownSeconds: ["number", "how long a payer waits after a payment failed on chain (default: 300)"],
  replaceAfterSeconds: ["number", "when a transaction counts as stuck (default: 30)"],
  takeoverSeconds: ["number", "when a silent instance's work is taken over (default: 30)"],
  retentionSeconds: ["number", "how long an ended payment is kept (default: 604800)"],
};

const NAMES = Object.keys(SETTINGS) as Name[];
const flagOf = (name: Name): string => `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
const variableOf = (name: Name): string => ENV_PREFIX + name.replace(/[A-Z]/g, "_$&").toUpperCase();

export function settingOptions(): Option[] {
  return NAMES.flatMap((name) => {
    const [form, description] = SETTINGS[name];
    if (description === undefined) return [];
    // A list that is given twice is both lists: to keep only the last would drop a payee without a word.
    const collect = (text: string, earlier?: string): string =>
      form === "list" && earlier ? `${earlier},${text}` : text;
    return new Option(`${flagOf(name)} <${form}>`, description).argParser(collect);
  });
}

/** The settings that flags and environment variables give. A flag wins. */
export function givenSettings(context: Context, flags: Partial<Record<Name, string>>): Record<string, unknown> {
  const { env } = context.io;
  const known = NAMES.map(variableOf);
  for (const variable of Object.keys(env).filter((key) => key.startsWith(ENV_PREFIX) && !known.includes(key))) {
    context.progress(`${variable} is no setting of the facilitator, and is ignored.`);
  }
  const entries = NAMES.flatMap((name) => {
    const source = flags[name] === undefined ? variableOf(name) : flagOf(name);
    // An empty variable is not taken as unset: an empty list of keys or payees must not open the service to all.
    const text = flags[name] ?? env[source];
    return text === undefined ? [] : [[name, PARSERS[SETTINGS[name][0]](text, source)]];
  });
  return Object.fromEntries(entries);
}
