import fc from "fast-check";
import { zeroAddress, zeroHash } from "viem";
import { describe, expect, it } from "vitest";
import { ProcuraError } from "../../src/core/errors.js";
import { findEscrowMismatch, hashEscrowTerms } from "../../src/payments/escrow-terms.js";
import { hashRequest, parseReceipt } from "../../src/payments/receipt.js";
import { requireExchange } from "../../src/payments/verify-receipt.js";
import * as wire from "../../src/payments/wire.js";

const [A, VAULT] = ["0x1111111111111111111111111111111111111111", "0x2222222222222222222222222222222222222222"];
const offer = { vault: VAULT, deliverySeconds: 60, challengeWindow: 600, arbiter: A };
const terms = { resource: zeroHash, deadline: 1060, challengeWindow: 600, arbiter: A };
const proof = { requestHash: zeroHash, responseHash: zeroHash, signature: "0x01" };

const SAMPLES = [
  [wire.parseOffer, { asset: A, payTo: A, amount: "1" }],
  [wire.parseEscrowOffer, offer],
  [wire.parseEscrowTerms, terms],
  [wire.parseReceiptProof, proof],
  [parseReceipt, { ...proof, paymentId: zeroHash, seller: A, token: A, amount: "1" }],
  [wire.parseDelegatedPayload, { delegationManager: A, permissionContext: "0x00", delegator: A }],
  [wire.parseEscrowActionRequest, { action: "confirm", actor: A, signature: "0x01" }],
];

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

describe("the parsers", () => {
  it("name each member that is missing or of another type", () => {
    for (const [parse, sample] of SAMPLES) {
      expect(errorOf(() => parse(sample, "it"))).toBeUndefined();
      for (const key of Object.keys(sample)) {
        expect(() => parse({ ...sample, [key]: undefined }, "it")).toThrow(`it.${key} is missing`);
        expect(() => parse({ ...sample, [key]: [sample[key]] }, "it")).toThrow(`it.${key} must be`);
      }
    }
  });

  it.each([
    ["amount", { amount: String(2n ** 256n) }],
    ["amount", { amount: "1e6" }],
    ["extra.facilitatorAddresses[1]", { extra: { facilitatorAddresses: [A, "0x"] } }],
    ["extra.delegationManagers", { extra: { delegationManagers: Array(65).fill(A) } }],
    ["extra.escrow.challengeWindow", { extra: { escrow: { ...offer, challengeWindow: wire.MAX_ESCROW_TERM + 1 } } }],
  ])("refuse an offer's %s out of range", (field, changes) => {
    const error = errorOf(() => wire.parseOffer({ ...SAMPLES[0][1], ...changes }, "it"));
    expect(error).toMatchObject({ code: "PAYMENT_MALFORMED", details: { field: `it.${field}` } });
  });

  it("throw nothing but a ProcuraError, whatever a member holds", () => {
    const parsers = [...SAMPLES, [(payload) => wire.identifyPayment(payload, A), SAMPLES[5][1]]];
    const hex = fc
      .uint8Array({ maxLength: 300, size: "max" })
      .map((bytes) => `0x${Buffer.from(bytes).toString("hex")}`);
    const property = fc.property(
      fc.constantFrom(...parsers),
      fc.nat(),
      fc.oneof(fc.jsonValue(), hex),
      ([parse, sample], at, value) => {
        const keys = [...Object.keys(sample), "extra", "escrow", "authorization"];
        const error = errorOf(() => parse({ ...sample, [keys[at % keys.length]]: value }, "it"));
        return error === undefined || error instanceof ProcuraError;
      },
    );
    fc.assert(property, { seed: 402, numRuns: 2000 });
  });
});

describe("findEscrowMismatch", () => {
  const paidWith = (changes = {}) => {
    const signed = { ...terms, ...changes };
    return { offer, terms: signed, ticket: { redeemer: VAULT, resource: hashEscrowTerms(signed), deadline: 1000n } };
  };

  it("passes the offered escrow, and a plain payment for a plain offer", () => {
    expect(findEscrowMismatch(VAULT, paidWith())).toBeUndefined();
    expect(findEscrowMismatch(VAULT, { ticket: { redeemer: zeroAddress } })).toBeUndefined();
  });

  it.each([
    ["deadline", paidWith({ deadline: 1059 })],
    ["challengeWindow", paidWith({ challengeWindow: 601 })],
    ["arbiter", paidWith({ arbiter: zeroAddress })],
    ["signed for", { ...paidWith({ deadline: 1 }), terms }],
    ["vault is not", { ...paidWith(), offer: { ...offer, vault: A } }],
    ["ticket for the vault", { offer }],
    ["offered no escrow", { ticket: paidWith().ticket }],
  ])("finds a fault: %s", (words, payment) => {
    expect(findEscrowMismatch(VAULT, payment)).toContain(words);
  });
});

it("hashes a request by its method, path, query and JSON value, whatever its origin and key order", () => {
  const request = { method: "POST", url: "https://a.example/x?q=1", json: { a: 1, b: { c: [2], d: null } } };
  const hash = hashRequest(request);
  expect(hashRequest({ method: "post", url: "http://b.example/x?q=1", json: { b: { d: null, c: [2] }, a: 1 } })).toBe(
    hash,
  );
  const changes = [{ method: "PUT" }, { url: "https://a.example/x?q=2" }, { json: { a: 1 } }, { json: undefined }];
  for (const change of changes) expect(hashRequest({ ...request, ...change })).not.toBe(hash);
});

it("takes an empty body for the empty object that Express makes of it", () => {
  const request = { method: "POST", url: "https://a.example/" };
  const receipt = { requestHash: hashRequest({ ...request, json: {} }) };
  expect(requireExchange({ receipt, request })).toBe(true);
  expect(() => requireExchange({ receipt, request: { ...request, body: "text" } })).toThrow("another request");
});
