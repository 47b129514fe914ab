import { type Clock, systemClock } from "../core/clock.js";
import { ProcuraError } from "../core/errors.js";
import { quote } from "../core/text.js";
import type { SessionDelegation } from "./delegation.js";
import type { Party } from "./message.js";
import type { IdentityStore } from "./store.js";
import {
  agentOf,
  type ChainOptions,
  checkNonce,
  checkSigner,
  checkWindow,
  DEFAULT_SKEW,
  publishedMinimum,
  type VerifiedAgent,
} from "./verify-delegation.js";

export type IdentityVerifierOptions = ChainOptions & {
  store: IdentityStore;
  /** Whom to hear at all. It is asked first, so that a stranger costs no chain call and no row. Default: anyone. */
  allow?: (claimed: Required<Party>) => boolean | Promise<boolean>;
  /** Seconds of tolerance at each end of a delegation's window. Defaults to 60. */
  skew?: number;
  /** Seconds for which an answer from the chain is reused. Defaults to 60. */
  chainCacheTime?: number;
  clock?: Clock;
};

/** The checks on a delegation that need a memory. Both take it as `normalize` returns it. */
export type Gate = {
  /** Checks who signed, stores the nonce, and returns the highest nonce known. */
  record(delegation: SessionDelegation): Promise<bigint>;
  /** Records, and then checks the time and the nonce. */
  admit(delegation: SessionDelegation): Promise<VerifiedAgent>;
};

export function createGate(options: IdentityVerifierOptions): Gate {
  const {
    store,
    allow,
    client,
    sessionNonces,
    chainCacheTime = 60,
    skew = DEFAULT_SKEW,
    clock = systemClock,
  } = options;
  // Keyed by the frozen object, which the claim cache hands out again. A signature is never an identifier.
  const trustedUntil = new WeakMap<SessionDelegation, number>();

  async function checkAnew(delegation: SessionDelegation, now: number): Promise<void> {
    const signedBy = await checkSigner(delegation, client);
    const minimum = await publishedMinimum(delegation, options);
    if (minimum > delegation.nonce) await store.raiseNonce(delegation.coldAddress, delegation.agent, minimum);
    const needsChain = signedBy === "contract" || sessionNonces !== undefined;
    trustedUntil.set(delegation, needsChain ? now + chainCacheTime : Number.POSITIVE_INFINITY);
  }

  async function checkAllowed(delegation: SessionDelegation): Promise<void> {
    const { name, coldAddress } = agentOf(delegation);
    if (!(await allow?.({ name, coldAddress }))) throw notAllowed({ name, coldAddress });
  }

  async function record(delegation: SessionDelegation): Promise<bigint> {
    if (allow !== undefined) await checkAllowed(delegation);
    const now = clock();
    if (!(now < (trustedUntil.get(delegation) ?? now))) await checkAnew(delegation, now);
    // Awaited, as to return the promise itself takes two more turns.
    return await store.raiseNonce(delegation.coldAddress, delegation.agent, delegation.nonce);
  }

  async function admit(delegation: SessionDelegation): Promise<VerifiedAgent> {
    // Before the window is checked, or a revocation, which has expired by design, would leave no trace.
    const highest = await record(delegation);
    checkWindow(delegation, clock(), skew);
    checkNonce(delegation, highest);
    return agentOf(delegation);
  }

  return { record, admit };
}

export function notAllowed({ name, coldAddress }: Required<Party>): ProcuraError {
  return new ProcuraError("AGENT_NOT_ALLOWED", `the agent ${quote(name)} of ${coldAddress} is not allowed here`);
}
