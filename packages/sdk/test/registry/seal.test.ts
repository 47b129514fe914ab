import { createDecipheriv, createHmac } from "node:crypto";
import { x25519 } from "@noble/curves/ed25519.js";
import { createAgentKey, openMessage, sealMessage } from "@procura/sdk/registry";
import { hexToBytes } from "viem";
import { describe, expect, it } from "vitest";

const key = createAgentKey("x25519", `0x${"03".repeat(32)}`);
const refusal = (action, code) => expect(action).rejects.toMatchObject({ code });

/** RFC 9180, sections 4.1 and 5.1, without the HPKE library. No output here is longer than one HKDF block. */
function openByHand({ enc, ciphertext }, context) {
  const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
  const hmac = (secret, ...parts) =>
    createHmac("sha256", secret)
      .update(bytes(...parts))
      .digest();
  const labelled = (suite) => ({
    extract: (salt, label, input) => hmac(salt, "HPKE-v1", suite, label, input),
    expand: (secret, label, info, length) =>
      hmac(secret, [0, length], "HPKE-v1", suite, label, info, [1]).subarray(0, length),
  });
  const kem = labelled(bytes("KEM", [0, 0x20]));
  const hpke = labelled(bytes("HPKE", [0, 0x20, 0, 1, 0, 2]));
  const point = x25519.getSharedSecret(hexToBytes(key.privateKey), hexToBytes(enc));
  const parties = bytes(hexToBytes(enc), hexToBytes(key.publicKey));
  const secret = hpke.extract(
    kem.expand(kem.extract("", "eae_prk", point), "shared_secret", parties, 32),
    "secret",
    "",
  );
  const info = hpke.extract("", "info_hash", "procura sealed message v1");
  const schedule = bytes([0], hpke.extract("", "psk_id_hash", ""), info);
  const [aesKey, nonce] = [hpke.expand(secret, "key", schedule, 32), hpke.expand(secret, "base_nonce", schedule, 12)];
  const sealed = hexToBytes(ciphertext);
  const aes = createDecipheriv("aes-256-gcm", aesKey, nonce).setAAD(bytes(context)).setAuthTag(sealed.subarray(-16));
  return bytes(aes.update(sealed.subarray(0, -16)), aes.final()).toString();
}

describe("sealed messages", () => {
  it("follow RFC 9180", async () => {
    const sealed = await sealMessage({ to: key.publicKey, message: "grüß dich", context: "order 7" });
    expect(openByHand(sealed, "order 7")).toBe("grüß dich");
  });

  it.each([0, 1, 70_000])("carry %i bytes through JSON", async (length) => {
    const message = new Uint8Array(length + 2).fill(7).subarray(2);
    const sealed = JSON.parse(JSON.stringify(await sealMessage({ to: key.publicKey, message })));
    expect(Buffer.from(await openMessage({ sealed, key })).equals(message)).toBe(true);
  });

  it("open only unchanged, with the right key and context", async () => {
    const seal = () => sealMessage({ to: key.publicKey, message: "hello", context: "a" });
    const [sealed, other] = [await seal(), await seal()];
    const open = (changes, options = {}) =>
      openMessage({ sealed: { ...sealed, ...changes }, key, context: "a", ...options });
    await refusal(open({}, { context: "b" }), "CANNOT_OPEN");
    await refusal(open({}, { key: createAgentKey("x25519") }), "CANNOT_OPEN");
    await refusal(open({ enc: other.enc }), "CANNOT_OPEN");
    await refusal(open({ ciphertext: "0x00" }), "CANNOT_OPEN");
    await refusal(open({ version: 2 }), "SEALED_MESSAGE_INVALID");
    await refusal(open({ enc: "0x00" }), "HEX_INVALID");
  });

  it("are never sealed to a key of small order, which anyone could open", async () => {
    await refusal(sealMessage({ to: `0x${"00".repeat(32)}`, message: "hello" }), "KEY_INVALID");
  });
});
