import { parseAddress, validate } from "@procura/sdk/internal/light";
import type { Address } from "viem";
import { z } from "zod";

const address = z.string().transform((text, context): Address => {
  try {
    return parseAddress(text, "it").toLowerCase() as Address;
  } catch {
    context.addIssue({ code: "custom", message: "expected an address, with a right checksum if its case is mixed" });
    return z.NEVER;
  }
});

const amount = z
  .union([z.bigint().min(0n), z.int().min(0), z.string().regex(/^\d{1,78}$/, "expected digits only")], {
    error: "expected a whole number of the smallest unit",
  })
  .transform((value) => BigInt(value));

const DAY = 86_400;
const seconds = (fallback: number, max = DAY): z.ZodDefault<z.ZodNumber> =>
  z.number().positive().max(max).default(fallback);

const fields = z.strictObject({
  host: z.string().min(1).default("127.0.0.1"),
  port: z.int().min(0).max(65_535).default(0),

  apiKeys: z
    .array(z.string().regex(/^[!-~]{16,}$/, "expected 16 or more visible ASCII characters"))
    .min(1)
    .optional(),
  tokens: z.array(address).min(1).optional(),
  payees: z.array(address).min(1).optional(),
  managers: z.array(address).max(63).default([]),
  minAmount: amount.default(1n),
  maxGasPerPayment: z.int().min(100_000).default(1_000_000),
  rateLimit: z.number().positive().optional(),
  trustedProxies: z.int().min(0).max(16).default(0),

  batchSize: z.int().min(1).max(500).default(100),
  batchDelayMs: z.int().min(0).max(60_000).default(50),
  maxTransactionGas: z
    .int()
    .min(100_000)
    .default(2 ** 24),
  maxFeePerGas: amount.pipe(z.bigint().positive()).default(200_000_000_000n),
  lowBalance: amount.default(10_000_000_000_000_000n),
  confirmations: z.int().min(1).max(1_000).default(1),
  logRange: z.int().min(1).default(1_000),
  pollIntervalMs: z.int().min(10).max(60_000).default(200),

  settleTimeoutSeconds: seconds(30),
  reservationSeconds: seconds(120),
  coolDownSeconds: seconds(300),
  replaceAfterSeconds: seconds(30),
  takeoverSeconds: seconds(30),
  retentionSeconds: seconds(7 * DAY, 3_650 * DAY),
});

const schema = fields.refine(({ maxGasPerPayment, maxTransactionGas }) => maxGasPerPayment <= maxTransactionGas, {
  path: ["maxTransactionGas"],
  message: "expected at least maxGasPerPayment",
});

/** What an operator can set. docs/operator.md gives the meaning and the default of each. */
export type FacilitatorSettings = z.input<typeof schema>;

/** The settings with their defaults filled in. Addresses are in lower case. */
export type Settings = z.output<typeof schema>;

/** Checks settings that come from outside the program. The error names `name` and the setting at fault. */
export function parseFacilitatorSettings(value: unknown, name = "the facilitator's configuration"): Settings {
  return validate(schema, value, name, "CONFIG_INVALID");
}
