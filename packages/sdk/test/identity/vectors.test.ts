import {
  identityFromSeed,
  sessionTypedData,
  signSessionDelegation,
  verifyMessageSignature,
  verifySessionDelegation,
} from "@procura/sdk/identity";
import { TypedDataEncoder } from "ethers";
import { bytesToHex, hashTypedData, hexToBytes } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { describe, expect, it } from "vitest";
import { parseExactJson } from "../../src/core/json.js";
import { canonicalJson, joinMembers } from "../../src/identity/canonical.js";
import { toBase64 } from "../../src/identity/encoding.js";
import { parseEnvelope } from "../../src/identity/envelope.js";
import { challengeDigest, handshakeProof } from "../../src/identity/handshake.js";
import { judgeSchema } from "../../src/identity/schema.js";
import { outcome, vectors } from "./support.js";

const cold = privateKeyToAccount(vectors.keys.cold_private_key);

function delegationOf(name: string) {
  const { message, signature, signer } = vectors.delegations.find((vector) => vector.name === name);
  return { ...message, profile: name.split(" ")[0], coldAddress: signer, signature };
}

const identity = identityFromSeed(hexToBytes(`0x${vectors.keys.hot_seed}`), delegationOf("base"));

describe("canonical JSON", () => {
  const refused = { '{"a":1,"a":2}': "JSON_DUPLICATE_KEY", '{"n":[NaN,Infinity,1e999]}': "JSON_INVALID" };

  it.each(vectors.canonical_json)("$input", async ({ input, canonical }) => {
    if (refused[input]) expect(await outcome(() => parseExactJson(input))).toBe(refused[input]);
    else expect(canonicalJson(parseExactJson(input))).toBe(canonical);
  });
});

describe("messages", () => {
  it.each(vectors.messages)("$name: same bytes, same hash, same signature", ({ wire, canonical, sha256, sig }) => {
    const { members, digest } = parseEnvelope(wire);
    expect(joinMembers(members)).toBe(canonical);
    expect(bytesToHex(digest)).toBe(`0x${sha256}`);
    expect(toBase64(identity.sign(digest))).toBe(sig);
    expect(verifyMessageSignature(wire).hotPubKey).toBe(`0x${vectors.keys.hot_public_hex}`);
  });

  it("hands over a large integer unrounded", () => {
    expect(verifyMessageSignature(vectors.messages[2].wire).fields.message.big).toBe(2n ** 64n);
  });

  it("tells 1.0 from 1", async () => {
    const altered = vectors.messages[2].wire.replace('"price": 1.0', '"price": 1');
    expect(await outcome(() => verifyMessageSignature(altered))).toBe("MESSAGE_SIGNATURE_INVALID");
  });
});

describe("challenges", () => {
  it("signs one as the reference does, in both forms of AUTH", () => {
    const { nonce_b64, nonce_sig_b64 } = vectors.nonce_signature;
    expect(handshakeProof(identity, challengeDigest(nonce_b64))).toMatchObject({
      signed_nonce: nonce_sig_b64,
      hot_pubkey: vectors.keys.hot_pub_b64,
      identity: { hot_pub_b64: vectors.keys.hot_pub_b64, nonce_sig_b64 },
    });
  });

  it("refuses one that is a message in disguise", async () => {
    expect(await outcome(() => challengeDigest(vectors.challenge_confusion.nonce_b64))).toBe("CHALLENGE_INVALID");
  });
});

describe("delegations", () => {
  it.each(vectors.delegations)("$name: same typed data, same signature", async (vector) => {
    const signed = await signSessionDelegation(cold, { ...vector.message, profile: vector.name.split(" ")[0] });
    const typed = sessionTypedData(signed);
    expect([typed.domain, typed.types]).toEqual([vector.domain, vector.types]);
    expect(TypedDataEncoder.hashDomain(typed.domain)).toBe(vector.domain_separator);
    expect(TypedDataEncoder.from(typed.types).hash(typed.message)).toBe(vector.struct_hash);
    expect(hashTypedData(typed)).toBe(vector.digest);
    expect(signed.signature).toBe(`0x${vector.signature}`);
  });

  const codes = {
    ok: /^ok$/,
    ecrecover_failed: /^SESSION_SIGNATURE_INVALID$/,
    cold_address_mismatch: /^COLD_ADDRESS_MISMATCH$/,
    delegation_not_valid_now: /^SESSION_(EXPIRED|NOT_YET_VALID)$/,
    delegation_nonce_too_low: /^SESSION_REVOKED$/,
  };

  it.each(vectors.delegation_checks)("check: $name", async (check) => {
    const delegation = { ...delegationOf(check.delegation), ...check.change, signature: check.signature };
    const options = { coldAddress: check.expected_address, at: check.now, lastNonce: BigInt(check.last_known_nonce) };
    const reason = check.hardened === "reject" ? "ecrecover_failed" : check.reference.reason.split(":")[0];
    expect(await outcome(verifySessionDelegation(delegation, { ...options, skew: 0 }))).toMatch(codes[reason]);
  });

  it.each(vectors.polygon_window_checks)("$delegation at $now", async ({ delegation, now, reference }) => {
    const result = await outcome(verifySessionDelegation(delegationOf(delegation), { at: now, skew: 0 }));
    expect(result).toMatch(reference ? codes.ok : codes.delegation_not_valid_now);
  });
});

describe("schema versions", () => {
  const captures = vectors.http.filter(({ server }) => server === "v04");
  const range = captures[0].response.schema;

  it.each(captures.filter(({ name }) => name.includes("schema")))("$name", ({ body, status, response }) => {
    const judge = () => judgeSchema(JSON.parse(body).schema_version, range);
    if (status === 200) return expect(judge()).toBe(response.schema_warning);
    const { details, server_schema } = response;
    expect(judge).toThrow(expect.objectContaining({ details: expect.objectContaining({ details, server_schema }) }));
  });
});
