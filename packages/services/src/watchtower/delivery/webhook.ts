import { createHmac } from "node:crypto";
import { type Clock, inputError } from "@procura/sdk/internal/light";
import type { Logger } from "../../http/index.js";
import type { Letter, Outbox } from "../store/outbox.js";

export type Webhook = { url: string; key: Uint8Array; clock: Clock; logger: Logger; signal: AbortSignal };

const TIMEOUT_MS = 10_000;
const FIRST_PAUSE_SECONDS = 15;
const LONGEST_PAUSE_SECONDS = 900;
const MIN_KEY_BYTES = 24;

/** Reads a secret in the form of Standard Webhooks: `whsec_`, which may be left out, and base64. */
export function parseWebhookSecret(secret: string | undefined): Uint8Array {
  const base64 = /^(?:whsec_)?([A-Za-z0-9+/]+={0,2})$/.exec(secret?.trim() ?? "")?.[1];
  const key = Buffer.from(base64 ?? "", "base64");
  if (key.length >= MIN_KEY_BYTES) return key;
  const problem = secret ? `must be the base64 of at least ${MIN_KEY_BYTES} bytes` : "is missing";
  const advice = "set PROCURA_WEBHOOK_SECRET to the output of: openssl rand -base64 32";
  throw inputError("WEBHOOK_SECRET_INVALID", `the webhook's secret ${problem}; ${advice}`);
}

/** Posts the alerts that are due. None is ever given up. */
export async function drainToWebhook(outbox: Outbox, webhook: Webhook): Promise<void> {
  const { clock, logger, signal } = webhook;
  const began = clock();
  for (let due = await outbox.listDue(began); due.length > 0; due = await outbox.listDue(began)) {
    for (const letter of due) {
      if (signal.aborted) return;
      // The retry is booked before the request, so a crash during it needs no recovery.
      const pause = Math.min(FIRST_PAUSE_SECONDS * 2 ** letter.attempts, LONGEST_PAUSE_SECONDS);
      if (!(await outbox.claim(letter, clock() + pause))) continue;
      const failure = await post(webhook, letter);
      if (failure === undefined) await outbox.remove(letter);
      else logger.warn({ id: letter.id, failure, retryInSeconds: pause }, "the webhook did not take an alert");
    }
  }
}

/** Says why it failed, if it did. */
async function post({ url, key, clock }: Webhook, { id, body }: Letter): Promise<string | undefined> {
  const timestamp = String(clock());
  const signature = createHmac("sha256", key).update(`${id}.${timestamp}.${body}`).digest("base64");
  const headers = {
    "content-type": "application/json",
    "webhook-id": id,
    "webhook-timestamp": timestamp,
    "webhook-signature": `v1,${signature}`,
  };
  try {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const response = await fetch(url, { method: "POST", headers, body, redirect: "manual", signal });
    await response.body?.cancel();
    return response.ok ? undefined : `HTTP ${response.status}`;
  } catch (error) {
    const { name, cause } = error as { name: string; cause?: { code?: string } };
    return cause?.code ?? name;
  }
}
