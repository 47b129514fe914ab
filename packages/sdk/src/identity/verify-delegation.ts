import { type Address, type Client, type Hex, hashTypedData, hexToBytes } from "viem";
import { systemClock } from "../core/clock.js";
import { isEd25519PublicKey } from "../core/ed25519.js";
import { inputError, ProcuraError } from "../core/errors.js";
import { parseHex } from "../core/hex.js";
import { contractAccepts, recoverStrictly } from "../core/signature.js";
import { lastSecond, nameOf, type SessionDelegation, sessionTerms, sessionTypedData } from "./delegation.js";
import { getMinimumNonce } from "./minimum-nonce.js";

/** Who a hot key speaks for. Any wallet can vouch for any name, so an identity is the name *and* the address. */
export type VerifiedAgent = Readonly<{
  /** The signed `agent`. In the Polygon profile, which signs none, it is the cold address. */
  name: string;
  coldAddress: Address;
  hotPubKey: Hex;
  delegation: SessionDelegation;
}>;

export type ChainOptions = {
  /** Lets a contract wallet vouch, through ERC-1271 on this client's chain. */
  client?: Client;
  /** The SessionNonces contract on the client's chain, where owners publish their minimum nonce. */
  sessionNonces?: Address;
};

export type VerifySessionOptions = ChainOptions & {
  /** The wallet that must have signed. By default, whichever the delegation names. */
  coldAddress?: Address;
  /** Defaults to now. */
  at?: number;
  /** Seconds of tolerance at each end of the window. Defaults to 60. */
  skew?: number;
  /** The highest nonce seen so far for this wallet and agent. */
  lastNonce?: bigint;
};

export const DEFAULT_SKEW = 60;

/** Checks signer, time and nonce, and keeps no state. `createIdentityVerifier` also remembers the highest nonce. */
export async function verifySessionDelegation(
  unchecked: SessionDelegation,
  options: VerifySessionOptions = {},
): Promise<VerifiedAgent> {
  const delegation = normalize(unchecked);
  checkColdAddress(delegation, options.coldAddress);
  await checkSigner(delegation, options.client);
  checkWindow(delegation, options.at ?? systemClock(), options.skew ?? DEFAULT_SKEW);
  checkNonce(delegation, options.lastNonce ?? 0n);
  checkNonce(delegation, await publishedMinimum(delegation, options));
  checkHotKey(delegation);
  return agentOf(delegation);
}

/** For a delegation that comes alone. A signature under an unusable key fails by itself. */
export function checkHotKey({ hotPubKey }: SessionDelegation): void {
  if (isEd25519PublicKey(hexToBytes(hotPubKey))) return;
  throw new ProcuraError("HOT_KEY_INVALID", "the delegated key is not a usable Ed25519 public key");
}

/** A checked copy in one spelling, which cannot change after it has been verified. */
export function normalize(delegation: SessionDelegation): SessionDelegation {
  return Object.freeze({ ...sessionTerms(delegation), signature: parseHex(delegation.signature, "signature") });
}

export function agentOf(delegation: SessionDelegation): VerifiedAgent {
  const { coldAddress, hotPubKey } = delegation;
  return { name: nameOf(delegation), coldAddress, hotPubKey, delegation };
}

export function checkColdAddress({ coldAddress }: { coldAddress: Address }, expected: Address | undefined): void {
  if (expected === undefined || expected.toLowerCase() === coldAddress.toLowerCase()) return;
  const message = `the agent's wallet is ${coldAddress}, not the expected ${expected}`;
  throw new ProcuraError("COLD_ADDRESS_MISMATCH", message, { details: { expected, actual: coldAddress } });
}

/** Checks that the named wallet signed, and tells how: a contract, unlike a key, can change its mind. */
export async function checkSigner(delegation: SessionDelegation, client?: Client): Promise<"key" | "contract"> {
  const { coldAddress, signature } = delegation;
  const hash = hashTypedData(sessionTypedData(delegation));
  const signer = await recoverStrictly(hash, signature);
  if (signer === coldAddress) return "key";
  if (client !== undefined && (await contractAccepts(client, coldAddress, hash, signature))) return "contract";
  const hint = client === undefined ? "; a contract wallet can be checked only with a chain to ask" : "";
  if (signer === undefined) {
    const message = `the delegation's signature is not 65 bytes with a low s and a v of 27 or 28${hint}`;
    throw new ProcuraError("SESSION_SIGNATURE_INVALID", message);
  }
  const message = `the delegation was altered, or was not signed by ${coldAddress}${hint}`;
  throw new ProcuraError("COLD_ADDRESS_MISMATCH", message, { details: { expected: coldAddress, actual: signer } });
}

export function checkWindow(delegation: SessionDelegation, now: number, skew: number): void {
  if (!Number.isFinite(now) || !Number.isFinite(skew) || skew < 0) {
    throw inputError("INPUT_INVALID", "the time and the skew must be numbers of seconds, and the skew not negative");
  }
  const { validFrom, validUntil } = delegation;
  const last = lastSecond(delegation);
  const details = { validFrom, validUntil, now };
  // The skew must not open a window that was signed shut.
  if (now - skew > last || validFrom > last || last <= 1) {
    const message = `the delegation expired at ${formatTime(validUntil)}; the agent needs a new one`;
    throw new ProcuraError("SESSION_EXPIRED", message, { details });
  }
  if (now + skew < validFrom) {
    const message = `the delegation is not yet valid: it starts at ${formatTime(validFrom)}; check both clocks`;
    throw new ProcuraError("SESSION_NOT_YET_VALID", message, { details });
  }
}

export function checkNonce({ nonce }: SessionDelegation, minimum: bigint): void {
  if (nonce >= minimum) return;
  const message = `the delegation is revoked: its nonce is ${nonce}, and the wallet has moved on to ${minimum}`;
  throw new ProcuraError("SESSION_REVOKED", message, { details: { nonce, minimum } });
}

export async function publishedMinimum(delegation: SessionDelegation, options: ChainOptions): Promise<bigint> {
  const { client, sessionNonces } = options;
  if (sessionNonces === undefined) return 0n;
  if (client === undefined) throw inputError("INPUT_INVALID", "sessionNonces needs a client to read it with");
  return getMinimumNonce(client, { sessionNonces, coldAddress: delegation.coldAddress, agent: delegation.agent });
}

export function formatTime(seconds: number | bigint): string {
  const date = new Date(Number(seconds) * 1000);
  return Number.isNaN(date.getTime()) ? `Unix time ${seconds}` : date.toISOString().replace(".000", "");
}
