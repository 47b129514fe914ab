import { type Client, keccak256, stringToBytes } from "viem";
import type { Purchase } from "./buyer.js";
import type { Setback } from "./delivery.js";
import type { Outgoing } from "./outgoing.js";
import { readState } from "./payment.js";

/** `url` is where the payment goes. After a redirect that is not the caller's, and may differ each time. */
export type Sendable = { purchase: Purchase; header: string; url: string; earlier?: Setback };

const MAX_ENTRIES = 1000;
/** For how long past its deadline a settled payment may still fetch its response. */
const CLAIM_SECONDS = 600;

/** Payments that have bought nothing yet and still might. A caller who repeats a request must not pay for it twice. */
export class Undecided {
  readonly #client: Client;
  readonly #entries: { key: string; sendable: Sendable }[] = [];

  constructor(client: Client) {
    this.#client = client;
  }

  put(request: Outgoing, sendable: Sendable): void {
    if (this.#entries.push({ key: keyOf(request), sendable }) > MAX_ENTRIES) this.#entries.shift();
  }

  /** Removes and returns a payment that was made for the same request, if one is still of use. */
  async take(request: Outgoing): Promise<Sendable | undefined> {
    if (this.#entries.length === 0) return undefined;
    const key = keyOf(request);
    const at = this.#entries.findIndex((entry) => entry.key === key);
    const [entry] = at < 0 ? [] : this.#entries.splice(at, 1);
    if (entry === undefined) return undefined;
    const { state, overdue } = await readState(this.#client, entry.sendable.purchase);
    return state === "expired" || overdue > CLAIM_SECONDS ? this.take(request) : entry.sendable;
  }
}

function keyOf({ method, url, headers, body = new Uint8Array() }: Outgoing): string {
  // A form gets a random boundary each time that it is encoded.
  const boundary = /^multipart\/.*;\s*boundary="?([^";]+)/i.exec(headers.get("content-type") ?? "")?.[1];
  const content = boundary ? stringToBytes(new TextDecoder("latin1").decode(body).replaceAll(boundary, "")) : body;
  return `${method} ${url} ${keccak256(content)}`;
}
