import type { Hex } from "viem";
import type { CertificateChain } from "./chain.js";
import { parseA1Did, toA1Did } from "./did.js";
import { digest, exactHex, le, raw, str, toU64 } from "./digest.js";
import { type A1Signer, checkSignature, keyOf, signDigest } from "./signature.js";
import { checkFresh } from "./time.js";

/** A signed order to one gateway to end a certificate. It needs no nonce: a second delivery changes nothing. */
export type Revocation = {
  revokerDid: string;
  fingerprint: Hex;
  timestamp: bigint;
  signature: Hex;
  /** A chain that holds the certificate, when the gateway did not issue it and so has never seen it. */
  chain?: CertificateChain;
};

export async function createRevocation(parameters: {
  signer: A1Signer;
  gatewayDid: string;
  fingerprint: Hex;
  chain?: CertificateChain;
  now: number;
}): Promise<Revocation> {
  const { signer, gatewayDid, chain, now } = parameters;
  const fingerprint = exactHex(parameters.fingerprint, 32, "the fingerprint");
  const unsigned = { revokerDid: toA1Did(keyOf(signer)), fingerprint, timestamp: toU64(now), chain };
  return { ...unsigned, signature: await signDigest(signer, hashRevocation(unsigned, gatewayDid)) };
}

/** Returns the key that signed. Whether that key may revoke is the gateway's to decide. */
export function verifyRevocation(revocation: Revocation, gatewayDid: string, now: number): Hex {
  const revokerKey = parseA1Did(revocation.revokerDid);
  const signed = hashRevocation(revocation, gatewayDid);
  checkSignature("the revocation for this gateway", revokerKey, signed, revocation.signature);
  checkFresh("the revocation", revocation.timestamp, now);
  return revokerKey;
}

function hashRevocation(revocation: Omit<Revocation, "signature">, gatewayDid: string): Hex {
  return digest("procura::a1::revoke::v1", [
    ...str(revocation.revokerDid),
    raw(parseA1Did(gatewayDid), 32),
    raw(revocation.fingerprint, 32),
    le(revocation.timestamp),
  ]);
}
