import type { SessionDelegation } from "@procura/sdk/identity";
import { inputError } from "@procura/sdk/internal";
import { canonicalJson, minimalCard } from "@procura/sdk/internal/identity";
import { deliver, expectStatus } from "./transport.js";

/** Shows a revocation to the agent at `url`, which from then on refuses every delegation with a lower nonce. */
export async function sendSessionRevocation(
  url: string,
  revocation: SessionDelegation,
  options: { fetch?: typeof fetch } = {},
): Promise<void> {
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
    throw inputError("PEER_INVALID", "an agent's URL must start with http:// or https://");
  }
  const endpoint = { ...options, url: `${url.replace(/\/$/, "")}/revocations` };
  expectStatus(await deliver(endpoint, canonicalJson(minimalCard(revocation))), "OK");
}
