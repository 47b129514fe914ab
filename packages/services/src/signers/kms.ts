import { setTimeout as sleep } from "node:timers/promises";
import type { KeyManagementServiceClient } from "@google-cloud/kms";
import { inputError, ProcuraError, parseHexBytes, terminalSafe } from "@procura/sdk/internal/light";
import type { Hash, Hex, Signature } from "viem";
import { accountFromHashSigner, type Signer } from "./hash-account.js";
import { crc32c, publicKeyFromPem, signatureFromDer } from "./kms-encoding.js";

/** For Google's client: credentials, endpoint and transport. By default it uses Application Default Credentials. */
export type KmsOptions = ConstructorParameters<typeof KeyManagementServiceClient>[0];

type Key = { client: KeyManagementServiceClient; name: string };

const KEY_VERSION =
  /^projects\/[\w.:-]+\/locations\/[\w-]+\/keyRings\/[\w-]+\/cryptoKeys\/[\w-]+\/cryptoKeyVersions\/\d+$/;
const ALGORITHM = "EC_SIGN_SECP256K1_SHA256";
/** Covers the library's own retries of one call. */
const TIMEOUT_MS = 10_000;
const ATTEMPTS = 3;
const PAUSE_MS = 50;
/** gRPC's INVALID_ARGUMENT, NOT_FOUND, PERMISSION_DENIED, FAILED_PRECONDITION and UNAUTHENTICATED; then REST's. */
const LASTING_FAILURES = [3, 5, 7, 9, 16, 400, 401, 403, 404];

/** A viem account whose key stays in Google Cloud KMS. The key is checked now, and every signature when it arrives. */
export async function openKmsSigner(keyVersion: string, options?: KmsOptions): Promise<Signer> {
  if (!KEY_VERSION.test(keyVersion)) {
    const form = "projects/P/locations/L/keyRings/R/cryptoKeys/K/cryptoKeyVersions/N";
    throw inputError("SIGNER_INVALID", `a Cloud KMS signer names one version of a key: ${form}`);
  }
  // The library is large, and most programs never need it.
  const { KeyManagementServiceClient } = await import("@google-cloud/kms");
  const key = { client: new KeyManagementServiceClient(options), name: keyVersion };
  // Left to the first call, a failure here would be an unhandled rejection inside the library.
  await ask(key, () => key.client.initialize());
  try {
    const publicKey = await ask(key, () => fetchPublicKey(key));
    return accountFromHashSigner("gcp-kms", publicKey, (hash) => ask(key, () => signHash(key, hash, publicKey)));
  } catch (error) {
    await key.client.close();
    throw error;
  }
}

async function fetchPublicKey({ client, name }: Key): Promise<Hex> {
  const [reply] = await client.getPublicKey({ name }, { timeout: TIMEOUT_MS });
  const pem = reply.pem ?? "";
  if (reply.name !== name) throw corrupted("it is for another key");
  if (!checksumMatches(Buffer.from(pem), reply.pemCrc32c)) throw corrupted("the public key fails its checksum");
  if (reply.algorithm !== ALGORITHM) {
    throw inputError("KMS_KEY_UNSUITABLE", `${name} is a key for ${reply.algorithm}; Ethereum needs ${ALGORITHM}`);
  }
  const publicKey = publicKeyFromPem(pem);
  if (publicKey === undefined) throw corrupted("the public key is not on secp256k1");
  return publicKey;
}

async function signHash({ client, name }: Key, hash: Hash, publicKey: Hex): Promise<Signature> {
  const digest = parseHexBytes(hash, "the hash to sign", 32);
  // KMS signs whatever 32 bytes are in this field, so a Keccak digest can stand for a SHA-256 one.
  const request = { name, digest: { sha256: digest }, digestCrc32c: { value: crc32c(digest) } };
  const [reply] = await client.asymmetricSign(request, { timeout: TIMEOUT_MS });
  const der = Buffer.from(reply.signature ?? "");
  if (reply.name !== name) throw corrupted("it is for another key");
  if (!reply.verifiedDigestCrc32c) throw corrupted("the digest's checksum did not arrive");
  if (!checksumMatches(der, reply.signatureCrc32c)) throw corrupted("the signature fails its checksum");
  const signature = signatureFromDer(der, digest, publicKey);
  if (signature === undefined) throw corrupted("the signature is not this key's, over this digest");
  return signature;
}

/** A checksum is a 64-bit field, which the library gives as decimal text. */
function checksumMatches(bytes: Uint8Array, checksum: { value?: unknown } | null | undefined): boolean {
  return String(checksum?.value) === String(crc32c(bytes));
}

function corrupted(reason: string): ProcuraError {
  return new ProcuraError("KMS_REPLY_INVALID", `Cloud KMS's reply was refused: ${reason}`, { kind: "unavailable" });
}

/** Asks again after a damaged reply or an outage. Over REST, the library retries nothing itself. */
async function ask<T>({ name }: Key, call: () => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await call();
    } catch (error) {
      const failure = error instanceof ProcuraError ? error : callFailed(name, error);
      if (failure.kind !== "unavailable" || attempt === ATTEMPTS) throw failure;
    }
    await sleep(attempt * PAUSE_MS);
  }
}

/** No `cause`: the library's error can hold the request, with its access token. */
function callFailed(name: string, error: unknown): ProcuraError {
  const { code = 0, message = String(error) } = error as { code?: number; message?: string };
  const reason = terminalSafe(message.slice(0, 500));
  return LASTING_FAILURES.includes(code)
    ? new ProcuraError("KMS_REFUSED", `Cloud KMS refused to use ${name}; check its state and your access: ${reason}`)
    : new ProcuraError("KMS_UNAVAILABLE", `cannot use ${name} in Cloud KMS: ${reason}`, { kind: "unavailable" });
}
