import { x402FacilitatorAbi } from "@procura/sdk/abis";
import { CONTRACT_NAMES, ticketTypedData } from "@procura/sdk/internal";
import fc from "fast-check";
import {
  bytesToHex,
  encodeFunctionData,
  hashTypedData,
  parseSignature,
  serializeCompactSignature,
  serializeSignature,
  signatureToCompactSignature,
  toHex,
} from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { describe, expect, it } from "vitest";
import { isDone, logPattern, transferPattern } from "../../src/facilitator/chain/proof.js";
import { isByKey } from "../../src/facilitator/chain/signatures.js";
import {
  encodeBatchSettle,
  encodeSettleDelegated,
  ticketHasher,
} from "../../src/facilitator/payments/ticket-encoding.js";
import { replacementFees } from "../../src/facilitator/relay/fees.js";
import { ITEM_GAS, pack } from "../../src/facilitator/relay/packing.js";

const seeded = { seed: 402, numRuns: 40 };
const hex = (minLength, maxLength = minLength) =>
  fc.uint8Array({ minLength, maxLength }).map((bytes) => bytesToHex(bytes));
const uint = fc.bigInt(0n, 2n ** 256n - 1n);
const address = (byte) => `0x${byte.repeat(20)}`;
const tickets = fc.record({
  ...{ delegationHash: hex(32), token: hex(20), payee: hex(20), amount: uint, deadline: uint },
  ...{ resource: hex(32), redeemer: hex(20), nonce: uint, signature: hex(1, 130) },
});

it("encodes and hashes tickets as viem does", () => {
  const deployment = {
    chainId: 8453,
    contracts: Object.fromEntries(CONTRACT_NAMES.map((name) => [name, address("12")])),
  };
  const encode = (functionName, ...args) => encodeFunctionData({ abi: x402FacilitatorAbi, functionName, args });
  const property = fc.property(fc.array(tickets, { minLength: 1, maxLength: 4 }), (batch) => {
    const [ticket] = batch;
    expect(ticketHasher(deployment)(ticket)).toBe(hashTypedData(ticketTypedData(deployment, ticket)));
    expect(encodeSettleDelegated(ticket)).toBe(encode("settleDelegated", ticket.delegationHash, ticket));
    const items = batch.map((item) => ({ delegationHash: item.delegationHash, ticket: item }));
    expect(encodeBatchSettle(batch.map(encodeSettleDelegated))).toBe(encode("batchSettle", items));
  });
  fc.assert(property, seeded);
});

it("takes the signatures that the contracts take: 64 or 65 bytes, with a low s", async () => {
  const ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;
  const account = privateKeyToAccount(`0x${"11".repeat(32)}`);
  const property = fc.asyncProperty(hex(32), hex(0, 70), async (hash, noise) => {
    const signature = await account.sign({ hash });
    const { r, s, yParity } = parseSignature(signature);
    const compact = serializeCompactSignature(signatureToCompactSignature({ r, s, yParity }));
    const highS = serializeSignature({ r, s: toHex(ORDER - BigInt(s), { size: 32 }), yParity: 1 - yParity });
    const verdicts = [signature, compact, highS, `${signature.slice(0, -2)}0${yParity}`, noise];
    expect(verdicts.map((form) => isByKey(account.address, hash, form))).toEqual([true, true, false, false, false]);
    expect(isByKey(address("12"), hash, signature)).toBe(false);
  });
  await fc.assert(property, seeded);
});

describe("the proof of a payment", () => {
  const [manager, token, payer, payee] = ["aa", "bb", "cc", "dd"].map(address);
  const transfer = transferPattern(token, payer, payee, 5n);
  const event = (id) => logPattern(manager, ["0x01", id], "0x");
  const job = (kind, id) => ({ kind, event: event(id), transfer });

  it("needs the token's own log of the whole amount", () => {
    expect(isDone(job("ticket", "0x0a"), [transfer, event("0x0a")])).toBe(true);
    for (const wrong of [transferPattern(manager, payer, payee, 5n), transferPattern(token, payer, payee, 4n)]) {
      expect(isDone(job("ticket", "0x0a"), [wrong, event("0x0a")])).toBe(false);
      expect(isDone({ kind: "context", transfer }, [wrong])).toBe(false);
    }
  });

  it("never credits one transfer to two payments", () => {
    const asTickets = [transfer, event("0x0a"), event("0x0b")];
    expect(["0x0a", "0x0b"].map((id) => isDone(job("ticket", id), asTickets))).toEqual([true, false]);
    const asAuthorizations = [event("0x0a"), event("0x0b"), transfer];
    expect(["0x0a", "0x0b"].map((id) => isDone(job("authorization", id), asAuthorizations))).toEqual([false, true]);
  });
});

it("packs each job once, within the caps, with room for every opaque item to burn its gas", () => {
  const data = encodeSettleDelegated(fc.sample(tickets, { seed: 1, numRuns: 1 })[0]);
  const items = fc.record({
    opaque: fc.boolean(),
    gasUsed: fc.integer({ min: 60_000, max: 900_000 }),
    token: fc.constantFrom("a", "b"),
  });
  const limits = fc.record({
    batchSize: fc.integer({ min: 1, max: 60 }),
    maxTransactionGas: fc.integer({ min: 1e6, max: 2 ** 24 }),
  });
  const property = fc.property(fc.array(items, { maxLength: 150, size: "max" }), limits, (list, caps) => {
    const jobs = list.map(({ opaque, ...rest }, id) => ({
      id,
      ...rest,
      attempts: 0,
      job: { kind: "ticket", data, opaque },
    }));
    const packs = pack(jobs, { ...caps, maxGasPerPayment: 1_000_000 });
    expect(packs.flatMap(({ ids }) => ids).sort((a, b) => a - b)).toEqual(jobs.map(({ id }) => id));
    for (const { ids, gas } of packs) {
      const needed = ids.reduce((sum, id) => sum + (list[id].opaque ? ITEM_GAS : list[id].gasUsed), ITEM_GAS);
      expect(gas).toBeGreaterThan(ids.length > 1 ? needed : list[ids[0]].gasUsed);
      expect(gas).toBeLessThanOrEqual(caps.maxTransactionGas);
      expect(ids.length).toBeLessThanOrEqual(caps.batchSize);
      expect(new Set(ids.map((id) => list[id].token)).size).toBe(1);
    }
  });
  fc.assert(property, seeded);
});

it("raises both fees by a quarter or to the market, and stops short of the ceiling", () => {
  const fees = (maxFeePerGas, maxPriorityFeePerGas) => ({ maxFeePerGas, maxPriorityFeePerGas });
  expect(replacementFees(fees(100n, 8n), fees(50n, 1n), 1_000n)).toEqual(fees(126n, 11n));
  expect(replacementFees(fees(100n, 0n), fees(5_000n, 40n), 1_000n)).toEqual(fees(1_000n, 40n));
  expect(replacementFees(fees(950n, 8n), fees(5_000n, 40n), 1_000n)).toBeUndefined();
});
