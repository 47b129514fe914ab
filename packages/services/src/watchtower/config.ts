import { resolve } from "node:path";
import { inputError, parseAddress, SECONDS_PER_DAY, validate } from "@procura/sdk/internal/light";
import type { Address } from "viem";
import { z } from "zod";

export const RULE_NAMES = [
  "largePayment",
  "paymentRate",
  "budgetNearlySpent",
  "newPayee",
  "expiry",
  "codeChanged",
  "otherCall",
] as const;

export type RuleName = (typeof RULE_NAMES)[number];

/** A rule that is left out is off. */
export type Rules = {
  /** Decimal amounts by token: `USDC`, `ETH` or an address. */
  largePayment?: { over: Record<string, string> };
  paymentRate?: { max: number; periodSeconds: number };
  budgetNearlySpent?: { percent: number };
  newPayee?: { known: Address[] };
  expiry?: { withinSeconds: number };
  codeChanged?: object;
  otherCall?: object;
  /** Not in `RULE_NAMES`: it is about the watchtower itself, and sets off no revocation. */
  stalled?: { afterSeconds: number };
};

export type WatchConfig = {
  /** Watchtowers with different names can share a database. */
  name: string;
  owners: Address[];
  rules: Rules;
  /** Further tokens whose Transfer logs are believed. */
  tokens: string[];
  webhook?: { url: string };
  autoRevoke: { file: string; on: RuleName[] }[];
  /** These two count when an owner is first watched. */
  fromBlock?: number;
  alertFromBlock?: number;
  confirmations: number;
  pollSeconds: number;
};

const MAX_OWNERS = 100;
const MAX_TOKENS = 100;
const YEAR_SECONDS = 366 * SECONDS_PER_DAY;
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

const address = z.string().transform((text, context) => {
  try {
    return parseAddress(text, "the address");
  } catch (error) {
    context.addIssue((error as Error).message);
    return z.NEVER;
  }
});

const amount = z.union([z.string(), z.int().transform(String)], 'expected an amount in quotes, such as "2.50"');

const webhookUrl = z
  .string()
  .trim()
  .refine(isWebhookUrl, "expected an https URL (or http on loopback) without a user name or password");

// Strict, because a misspelt rule must not pass for a rule that is off.
const rulesSchema = z.strictObject({
  largePayment: z
    .strictObject({ over: z.record(z.string(), amount).refine(fitsTokenLimit, `expected 1 to ${MAX_TOKENS} tokens`) })
    .optional(),
  paymentRate: z
    .strictObject({ max: z.int().min(1).max(100_000), periodSeconds: z.int().min(1).max(YEAR_SECONDS) })
    .optional(),
  budgetNearlySpent: z.strictObject({ percent: z.int().min(1).max(100) }).optional(),
  newPayee: z.strictObject({ known: z.array(address).default([]) }).optional(),
  expiry: z.strictObject({ withinSeconds: z.int().min(1).max(YEAR_SECONDS) }).optional(),
  codeChanged: z.strictObject({}).optional(),
  otherCall: z.strictObject({}).optional(),
  stalled: z.strictObject({ afterSeconds: z.int().min(1).max(YEAR_SECONDS) }).optional(),
});

const documentSchema = z.strictObject({
  version: z.literal(1, "this release reads only version 1"),
  name: z
    .string()
    .trim()
    .regex(/^[\w-]{1,64}$/, "expected 1 to 64 letters, digits, _ and -")
    .default("default"),
  owners: z.array(address).min(1).max(MAX_OWNERS),
  rules: rulesSchema.refine((rules) => Object.keys(rules).length > 0, "expected at least one rule"),
  tokens: z.array(z.string()).max(MAX_TOKENS).default([]),
  webhook: z.strictObject({ url: webhookUrl }).optional(),
  autoRevoke: z
    .array(z.strictObject({ file: z.string().trim().min(1), on: z.array(z.enum(RULE_NAMES)).min(1) }))
    .max(1_000)
    .default([]),
  fromBlock: z.int().min(0).optional(),
  alertFromBlock: z.int().min(0).optional(),
  confirmations: z.int().min(0).max(100).default(0),
  pollSeconds: z.number().min(0.05).max(3_600).default(4),
});

/** Checks a configuration file's content. `name` is what errors call it, and its paths start from `folder`. */
export function parseWatchConfig(
  document: unknown,
  { name = "the configuration", folder = "." }: { name?: string; folder?: string } = {},
): WatchConfig {
  const { version: _, ...config } = validate(documentSchema, document, name, "WATCH_CONFIG_INVALID");
  const idle = config.autoRevoke.flatMap(({ on }) => on).find((rule) => config.rules[rule] === undefined);
  if (idle !== undefined) {
    throw inputError("WATCH_CONFIG_INVALID", `${name} is invalid: autoRevoke waits for ${idle}, which is not in rules`);
  }
  const autoRevoke = config.autoRevoke.map(({ file, on }) => ({ file: resolve(folder, file), on }));
  return { ...config, owners: [...new Set(config.owners)], autoRevoke };
}

function fitsTokenLimit(amounts: object): boolean {
  const { length } = Object.keys(amounts);
  return length >= 1 && length <= MAX_TOKENS;
}

function isWebhookUrl(text: string): boolean {
  if (!URL.canParse(text)) return false;
  const { protocol, hostname, username, password } = new URL(text);
  return username + password === "" && (protocol === "https:" || (protocol === "http:" && LOOPBACK.test(hostname)));
}
