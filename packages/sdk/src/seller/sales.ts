import type { SettleResponse } from "@x402/core/types";
import type { Hex } from "viem";
import type { Clock } from "../core/clock.js";
import type { Receipt } from "../payments/receipt.js";

/** What the seller remembers of a verified payment. */
export type Sale = {
  /** Of the payment and the request. Only an identical copy continues a sale. */
  fingerprint: Hex;
  payer?: string;
  /** The payload of the request that is being served, while there is one. */
  holder?: object;
  attempts: number;
  /** The handler's JSON response, kept so that a copy is answered without running the handler again. */
  response?: string;
  receipt?: Receipt;
  /** Why the facilitator would not settle it. No copy is served after that. */
  refusal?: string;
  /** Set once the response was released. */
  settlement?: SettleResponse;
};

/** Twice the longest that Procura's buyer lets a payment stand. After this the facilitator is the only guard. */
const RETENTION_SECONDS = 600;
const MAX_SALES = 100_000;
const MAX_KEPT_CHARACTERS = 32 * 1024 * 1024;

/** Recent sales by payment id, bounded in age, number and size. The oldest go first. */
export class Sales {
  readonly #clock: Clock;
  readonly #sales = new Map<Hex, Sale & { expiresAt: number }>();
  #keptCharacters = 0;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  get(paymentId: Hex): Sale | undefined {
    this.#prune();
    return this.#sales.get(paymentId);
  }

  add(paymentId: Hex, sale: Sale): void {
    this.#sales.set(paymentId, { ...sale, expiresAt: this.#clock() + RETENTION_SECONDS });
  }

  /** Replaces a sale's response, unless there is no room for it. */
  keep(sale: Sale, response?: string): void {
    this.#keptCharacters -= sale.response?.length ?? 0;
    sale.response = this.#keptCharacters + (response?.length ?? 0) <= MAX_KEPT_CHARACTERS ? response : undefined;
    this.#keptCharacters += sale.response?.length ?? 0;
  }

  delete(paymentId: Hex): void {
    const sale = this.#sales.get(paymentId);
    if (sale !== undefined) this.keep(sale, undefined);
    this.#sales.delete(paymentId);
  }

  #prune(): void {
    const now = this.#clock();
    for (const [paymentId, { expiresAt }] of this.#sales) {
      if (expiresAt > now && this.#sales.size < MAX_SALES) return;
      this.delete(paymentId);
    }
  }
}
