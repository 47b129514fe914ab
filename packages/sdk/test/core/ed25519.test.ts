import { ED25519_TORSION_SUBGROUP, ed25519 } from "@noble/curves/ed25519.js";
import { bytesToNumberLE, concatBytes, hexToBytes, numberToBytesLE } from "@noble/curves/utils.js";
import { sha512 } from "@noble/hashes/sha2.js";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { ed25519Signer, isEd25519PublicKey, verifyEd25519 } from "../../src/core/ed25519.js";

const { BASE, Fn, Fp, ZERO } = ed25519.Point;
const torsion = ED25519_TORSION_SUBGROUP.map((hex) => ed25519.Point.fromHex(hex));
const order8 = torsion.find((point) => !point.double().double().is0());

// RFC 8032, section 7.1, test 2.
const seed = hexToBytes("4ccd089b28ff96da9db6c346ec114e0f5b8a319f35aba624da8cf6ed4fb8a6fb");
const publicKey = hexToBytes("3d4017c3e843895a92b70aa74d1b7ebc9c982ccf2ec4968cc0cd55f12af4660c");
const message = Uint8Array.of(0x72);
const signature = hexToBytes(
  "92a009a9f0d4cab8720e820b5f642540a2b27b5416503f8fb3762223ebdb69da085ac1e43e15996e458f3613d0f11d8c387b2eaeb4302aeeb00d291612bb0c00",
);

/** Signs with chosen points, which may differ from secret·B and nonce·B by a point of small order. */
function craft(key, secret, commitment, nonce, text) {
  const k = Fn.create(bytesToNumberLE(sha512(concatBytes(commitment.toBytes(), key.toBytes(), text))));
  return { k, signature: concatBytes(commitment.toBytes(), numberToBytesLE(Fn.create(nonce + k * secret), 32)) };
}

describe.each(["node:crypto", "noble"])("Ed25519 on %s", (path) => {
  beforeEach(() => {
    if (path === "noble") vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
  });
  afterEach(() => vi.restoreAllMocks());

  it("matches RFC 8032", () => {
    const signer = ed25519Signer(seed);
    expect([signer.publicKey, signer.sign(message)]).toEqual([publicKey, signature]);
    expect(isEd25519PublicKey(publicKey)).toBe(true);
    expect(verifyEd25519(publicKey, message, signature)).toBe(true);
    expect(verifyEd25519(publicKey, Uint8Array.of(0x73), signature)).toBe(false);
  });

  it("refuses wrong lengths", () => {
    expect(verifyEd25519(publicKey.subarray(1), message, signature)).toBe(false);
    expect(verifyEd25519(publicKey, message, signature.subarray(1))).toBe(false);
    expect(() => ed25519Signer(seed.subarray(1))).toThrow(/32 bytes, not 31/);
  });

  it("refuses s + L", () => {
    const s = numberToBytesLE(bytesToNumberLE(signature.subarray(32)) + Fn.ORDER, 32);
    expect(verifyEd25519(publicKey, message, concatBytes(signature.subarray(0, 32), s))).toBe(false);
  });

  it("refuses keys of small order, not canonical or off the curve", () => {
    const others = [Fp.ORDER + 1n, 2n ** 255n + 1n, Fp.ORDER + 3n, 2n].map((y) => numberToBytesLE(y, 32));
    // R = B and s = 1 satisfy the equation whenever k·A is zero.
    const forgery = concatBytes(BASE.toBytes(), numberToBytesLE(1n, 32));
    for (const key of [...torsion.map((point) => point.toBytes()), ...others]) {
      expect(isEd25519PublicKey(key)).toBe(false);
      for (let byte = 0; byte < 32; byte++) expect(verifyEd25519(key, Uint8Array.of(byte), forgery)).toBe(false);
    }
  });

  it("refuses an R of small order, and one that holds only with the cofactor", () => {
    const key = BASE.multiply(5n);
    const verdict = (r, nonce) => verifyEd25519(key.toBytes(), message, craft(key, 5n, r, nonce, message).signature);
    expect([verdict(BASE, 1n), verdict(ZERO, 0n), verdict(BASE.add(order8), 1n)]).toEqual([true, false, false]);
  });

  it("judges a key of mixed order without the cofactor", () => {
    const key = BASE.multiply(5n).add(order8);
    for (let byte = 0; byte < 24; byte++) {
      const crafted = craft(key, 5n, BASE, 1n, Uint8Array.of(byte));
      expect(verifyEd25519(key.toBytes(), Uint8Array.of(byte), crafted.signature)).toBe(crafted.k % 8n === 0n);
    }
  });
});
