import type { Address } from "viem";
import { systemClock } from "../core/clock.js";
import { ProcuraError } from "../core/errors.js";
import type { JsonObject } from "./canonical.js";
import { createClaimCache } from "./claim.js";
import { DAY, type SessionDelegation } from "./delegation.js";
import { toBase64 } from "./encoding.js";
import { checkSignature, type Envelope, fieldsOf, follows, parseEnvelope, requireDelegation } from "./envelope.js";
import { createGate, type IdentityVerifierOptions } from "./gate.js";
import { checkAddressing, checkFreshness, type Party } from "./message.js";
import { checkContent, checkRequestSignature, checkResponseSignature } from "./request-signature.js";
import { checkColdAddress, checkHotKey, normalize, type VerifiedAgent } from "./verify-delegation.js";

export type VerifyMessageOptions = {
  /** The agent that the message must be addressed to. */
  recipient: Party;
  /** The `merkle_hash` that the message must follow. Left out, the chain is not checked. */
  previousHash?: string;
  /** Takes a message without `to` or `ts`, which can then be replayed elsewhere, or here after 24 hours. */
  undated?: boolean;
};

export type VerifyRequestOptions = {
  /** This server as its callers address it, such as `https://api.example`. The Host header is never trusted. */
  origin: string;
  /** Defaults to 1 MiB. */
  maxBodyBytes?: number;
};

/** Each method throws a `ProcuraError` that names the check that failed. */
export type IdentityVerifier = {
  verifyDelegation(delegation: SessionDelegation, expected?: { coldAddress?: Address }): Promise<VerifiedAgent>;
  /** Records the nonce of a delegation whatever its window, and returns the highest now known. */
  recordRevocation(revocation: SessionDelegation): Promise<bigint>;
  /** Accepts a message once. */
  verifyMessage(text: string, options: VerifyMessageOptions): Promise<{ sender: VerifiedAgent; fields: JsonObject }>;
  /** Accepts a request from `signingFetch` once. Its body can still be read afterwards. */
  verifyRequest(request: Request, options: VerifyRequestOptions): Promise<VerifiedAgent>;
  /** Checks that `identityMiddleware` signed this answer to this very request. */
  verifyResponse(response: Response, request: Request, options?: { maxBodyBytes?: number }): Promise<VerifiedAgent>;
};

/** Verifies agents, and remembers their highest nonces and what they have already sent. */
export function createIdentityVerifier(options: IdentityVerifierOptions): IdentityVerifier {
  const { store, clock = systemClock } = options;
  const claims = createClaimCache();
  const { admit, record } = createGate(options);

  return {
    async verifyDelegation(delegation, { coldAddress } = {}) {
      checkColdAddress(delegation, coldAddress);
      const agent = await admit(normalize(delegation));
      checkHotKey(agent.delegation);
      return agent;
    },
    recordRevocation: async (revocation) => record(normalize(revocation)),

    async verifyMessage(text, { recipient, previousHash, undated }) {
      const envelope = parseEnvelope(text);
      const sender = await admit(requireDelegation(checkSignature(envelope, claims)));
      const fields = fieldsOf(envelope);
      const now = clock();
      const expiresAt = checkAddressing(fields, recipient, now, undated);
      if (previousHash !== undefined) checkChain(envelope, previousHash);
      const id = `message:${toBase64(envelope.digest)}`;
      // One without a time of its own is remembered for a day.
      if (await store.useOnce(id, expiresAt ?? now + DAY, now)) return { sender, fields };
      throw messageReplayed();
    },

    async verifyRequest(request, { origin, maxBodyBytes }) {
      const { delegation, created, nonce } = checkRequestSignature(request, origin, claims);
      await checkContent(request, maxBodyBytes);
      const agent = await admit(delegation);
      // Last, so that a slow body cannot outlive the memory of the first use.
      const now = clock();
      const expiresAt = checkFreshness(created, now, "REQUEST_STALE");
      if (await store.useOnce(`request:${agent.hotPubKey}:${nonce}`, expiresAt, now)) return agent;
      throw new ProcuraError("REQUEST_REPLAYED", "this signed request has been received before; sign it again");
    },

    async verifyResponse(response, request, { maxBodyBytes } = {}) {
      const { delegation, streamed } = checkResponseSignature(response, request, claims);
      if (!streamed) await checkContent(response, maxBodyBytes);
      return admit(delegation);
    },
  };
}

export function messageReplayed(): ProcuraError {
  return new ProcuraError("MESSAGE_REPLAYED", "this message has been received before");
}

export function checkChain(envelope: Envelope, previousHash: string): void {
  if (follows(envelope, previousHash)) return;
  const message = "the message's merkle_hash does not follow from the last message received from its sender";
  throw new ProcuraError("CHAIN_BROKEN", message, { details: { previousHash } });
}
