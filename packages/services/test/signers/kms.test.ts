import { generateKeyPairSync } from "node:crypto";
import { googleAuthLibrary } from "google-gax";
import { createWalletClient, hexToBytes, http, keccak256, parseEther, publicActions, toHex } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { startAnvil } from "../../src/devnet/anvil.js";
import { openSigner } from "../../src/signers/index.js";
import { crc32c } from "../../src/signers/kms-encoding.js";
import { checksum, failure, KEY_VERSION, kmsState, startKms } from "./kms-server.js";

const PRIVATE_KEY = keccak256(toHex("a key for tests"));
const local = privateKeyToAccount(PRIVATE_KEY);
const hash = keccak256("0x");
const target = "0x00000000000000000000000000000000000000aa";
const p256 = generateKeyPairSync("ec", { namedCurve: "P-256" }).publicKey.export({ type: "spki", format: "pem" });

/** The first of keccak(0), keccak(1), … that passes. */
async function search(passes) {
  for (let counter = 0; ; counter++) if (await passes(keccak256(toHex(counter)))) return keccak256(toHex(counter));
}

const shortR = await search(async (hash) => /^0x00[0-7]/.test(await local.sign({ hash })));
const shortS = await search(async (hash) => /^0x.{64}00[0-7]/.test(await local.sign({ hash })));
const keysStartingWith = await Promise.all(
  ["0x0404", "0x0400"].map((start) => search((key) => privateKeyToAccount(key).publicKey.startsWith(start))),
);

it("computes the CRC-32C of RFC 3720", () => {
  expect([crc32c(new Uint8Array(32)), crc32c(new Uint8Array(32).fill(0xff))]).toEqual([0x8a9136aa, 0x62a8ab43]);
});

describe.each(["REST", "gRPC"])("Cloud KMS over %s", (transport) => {
  let server;
  let state;
  let signer;
  const open = (name = KEY_VERSION, options = {}) =>
    openSigner(`gcp-kms:${name}`, { kms: { ...server.options, ...options } });

  beforeEach(() => {
    state = kmsState(hexToBytes(PRIVATE_KEY));
  });
  beforeAll(async () => {
    state = kmsState(hexToBytes(PRIVATE_KEY));
    server = await startKms(transport, () => state);
    signer = await open();
  });
  afterAll(() => server.close());

  it.each([false, true])("signs everything as a local key does (high s from KMS: %s)", async (highS) => {
    state.highS = highS;
    const fees = { chainId: 8453, to: target, maxFeePerGas: 2n };
    const types = { Ticket: [{ name: "amount", type: "uint256" }] };
    const signAll = (account) =>
      Promise.all([
        account.signMessage({ message: "héllo" }),
        account.signTypedData({ domain: { chainId: 1 }, types, primaryType: "Ticket", message: { amount: 1n } }),
        account.signAuthorization({ address: target, chainId: 8453, nonce: 0 }),
        account.signAuthorization({ contractAddress: target, chainId: 0, nonce: 7 }),
        account.signTransaction({ chainId: 8453, to: target, gasPrice: 1n }),
        account.signTransaction(fees),
        account.signTransaction({ ...fees, r: "0x01", s: "0x01", yParity: 0 }),
        account.signTransaction({ ...fees, type: "eip4844", blobVersionedHashes: [`0x01${hash.slice(4)}`] }),
      ]);
    expect(await signAll(signer)).toEqual(await signAll(local));
  });

  it("sends the Keccak digest as it is, pads a short r or s, and finds both parities", async () => {
    const hashes = [shortR, shortS, ...["0x01", "0x02", "0x03", "0x04"].map((seed) => keccak256(seed))];
    const parities = new Set();
    for (const hash of hashes) {
      const signature = await signer.sign({ hash });
      expect(signature).toBe(await local.sign({ hash }));
      parities.add(signature.slice(-2));
    }
    expect(state.signRequests).toEqual(hashes);
    expect(parities).toEqual(new Set(["1b", "1c"]));
  });

  it.each(keysStartingWith)("reads a public key whose x starts with 04 or 00 (%#)", async (key) => {
    state.privateKey = hexToBytes(key);
    const { address, publicKey } = privateKeyToAccount(key);
    expect(await open()).toMatchObject({ address, publicKey });
  });

  it.each([
    [
      "a P-256 key",
      { pem: p256, pemCrc32c: checksum(p256), algorithm: "EC_SIGN_P256_SHA256" },
      /needs EC_SIGN_SECP256K1/,
    ],
    ["a mislabelled P-256 key", { pem: p256, pemCrc32c: checksum(p256) }, /not on secp256k1/],
    ["a wrong checksum", { pemCrc32c: { value: "1" } }, /fails its checksum/],
    ["no checksum", { pemCrc32c: undefined }, /fails its checksum/],
    ["another key's name", { name: `${KEY_VERSION}0` }, /another key/],
  ])("refuses %s at start-up", async (_, change, message) => {
    state.publicKeyReply = (reply) => ({ ...reply, ...change });
    await expect(open()).rejects.toThrow(message);
  });

  it.each([
    ["an unverified digest", { verifiedDigestCrc32c: false }, /checksum did not arrive/],
    ["a wrong checksum", { signatureCrc32c: { value: "1" } }, /fails its checksum/],
    ["no checksum", { signatureCrc32c: undefined }, /fails its checksum/],
    ["another key's name", { name: `${KEY_VERSION}0` }, /another key/],
    ["bytes that are not DER", { signature: Buffer.of(1), signatureCrc32c: checksum([1]) }, /not this key's/],
  ])("refuses a signature with %s", async (_, change, message) => {
    state.signReply = (reply) => ({ ...reply, ...change });
    const error = { code: "KMS_REPLY_INVALID", message: expect.stringMatching(message) };
    await expect(signer.sign({ hash })).rejects.toMatchObject(error);
    expect(state.signRequests).toHaveLength(3);
  });

  it("refuses a signature made by another key", async () => {
    state.privateKey = hexToBytes(hash);
    await expect(signer.sign({ hash })).rejects.toThrow(/not this key's/);
  });

  it("gets past an outage and a damaged reply", async () => {
    state.signReply = (reply) => {
      if (state.signRequests.length === 1) throw failure("UNAVAILABLE");
      return state.signRequests.length === 2 ? { ...reply, signature: Buffer.of(1) } : reply;
    };
    expect(await signer.sign({ hash })).toBe(await local.sign({ hash }));
  });

  it.each([
    ["PERMISSION_DENIED", { code: "KMS_REFUSED", kind: "refused" }],
    ["INTERNAL", { code: "KMS_UNAVAILABLE", kind: "unavailable" }],
  ])("names %s", async (status, error) => {
    state.signReply = () => {
      throw failure(status);
    };
    await expect(signer.sign({ hash })).rejects.toMatchObject(error);
  });

  it("names an unknown key, a name without a version, and credentials that do not fit", async () => {
    await expect(open(`${KEY_VERSION}0`)).rejects.toMatchObject({ code: "KMS_REFUSED" });
    await expect(open(KEY_VERSION.replace("/cryptoKeyVersions/1", ""))).rejects.toMatchObject({
      code: "SIGNER_INVALID",
    });
    const authClient = new googleAuthLibrary.PassThroughClient({ universeDomain: "elsewhere.invalid" });
    await expect(open(KEY_VERSION, { authClient })).rejects.toThrow(/cannot use .* universe/);
  });

  it.runIf(transport === "gRPC")("sets its own EIP-7702 code with a type-4 transaction", async () => {
    const anvil = await startAnvil();
    onTestFinished(() => anvil.stop());
    state.highS = true;
    const client = createWalletClient({ account: signer, transport: http(anvil.rpcUrl), pollingInterval: 20 }).extend(
      publicActions,
    );
    await client.request({ method: "anvil_setBalance", params: [local.address, toHex(parseEther("1"))] });
    const authorization = await client.signAuthorization({ contractAddress: target, executor: "self" });
    const sent = await client.sendTransaction({ to: target, authorizationList: [authorization], chain: null });
    const receipt = await client.waitForTransactionReceipt({ hash: sent });
    expect(receipt).toMatchObject({ type: "eip7702", status: "success", from: local.address.toLowerCase() });
    expect(await client.getCode({ address: local.address })).toBe(`0xef0100${target.slice(2)}`);
  });
});
