import type { Address } from "viem";
import { h } from "./dom.js";

export const SECONDS_PER_DAY = 86_400;

/** Only for tables. Wherever something is decided the whole address is shown, since lookalikes are cheap to make. */
export function shortAddress(address: Address): HTMLElement {
  return h("code", { title: address }, `${address.slice(0, 8)}…${address.slice(-6)}`);
}

export function utc(seconds: number): string {
  const date = new Date(seconds * 1000);
  return Number.isNaN(date.getTime()) ? "never" : `${date.toISOString().slice(0, -8).replace("T", " ")} UTC`;
}
