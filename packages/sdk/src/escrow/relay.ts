import type { Hex } from "viem";
import { readBodyText } from "../core/body.js";
import { inputError, ProcuraError } from "../core/errors.js";
import { parseHex } from "../core/hex.js";
import { quote } from "../core/text.js";
import { parseEscrowActionRequest } from "../payments/wire.js";
import type { SignedEscrowAction } from "./actions.js";

export type RelayEscrowActionParameters = (SignedEscrowAction | { paymentId: Hex; action: "finalize" }) & {
  facilitatorUrl: string;
  fetch?: typeof fetch;
  /** Defaults to a time-out of two minutes. */
  signal?: AbortSignal;
};

type Reply = { transaction?: unknown; error?: { code?: unknown; message?: unknown } } | null;

const TIMEOUT_MS = 120_000;
const MAX_REPLY_BYTES = 16_384;

/** Has a facilitator send an action and pay its gas. The hash is the facilitator's word; `getEscrow` is the chain's. */
export async function relayEscrowAction(parameters: RelayEscrowActionParameters): Promise<{ transactionHash: Hex }> {
  const { facilitatorUrl, fetch = globalThis.fetch, signal = AbortSignal.timeout(TIMEOUT_MS) } = parameters;
  if (!URL.canParse(facilitatorUrl) || !/^https?:$/.test(new URL(facilitatorUrl).protocol)) {
    throw inputError("INPUT_INVALID", "the facilitator's URL must start with http:// or https://");
  }
  const paymentId = parseHex(parameters.paymentId, "paymentId", 32);
  const body = JSON.stringify(parseEscrowActionRequest(parameters, "parameters"));
  const unavailable = (problem: string, cause?: unknown): ProcuraError =>
    new ProcuraError("FACILITATOR_UNAVAILABLE", `the facilitator ${problem}; read the escrow, then try again`, {
      kind: "unavailable",
      cause,
    });

  let status: number;
  let reply: Reply;
  try {
    const url = `${facilitatorUrl.replace(/\/+$/, "")}/escrows/${paymentId}/actions`;
    const response = await fetch(url, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body,
      signal,
    });
    status = response.status;
    reply = JSON.parse(await readBodyText(response, { maxBytes: MAX_REPLY_BYTES }));
  } catch (cause) {
    throw unavailable("gave no readable reply", cause);
  }
  const { transaction, error } = reply ?? {};
  if (status === 200 && /^0x[0-9a-f]{64}$/i.test(String(transaction))) return { transactionHash: transaction as Hex };
  const isRefusal = status >= 400 && status < 500 && /^[A-Z_]{1,64}$/.test(String(error?.code));
  if (!isRefusal) throw unavailable(`answered with HTTP ${status}`);
  const message = `the facilitator refused: ${quote(String(error?.message), 300)}`;
  throw new ProcuraError(String(error?.code), message, { kind: status === 429 ? "unavailable" : "refused" });
}
