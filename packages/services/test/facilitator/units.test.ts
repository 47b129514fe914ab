import { DelegationManager } from "@metamask/delegation-abis";
import { x402FacilitatorAbi } from "@procura/sdk/abis";
import { CONTRACT_NAMES, ticketTypedData } from "@procura/sdk/internal";
import fc from "fast-check";
import {
  bytesToHex,
  encodeFunctionData,
  getAbiItem,
  hashTypedData,
  parseSignature,
  serializeCompactSignature,
  serializeSignature,
  signatureToCompactSignature,
  size,
  toEventSelector,
  toHex,
} from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { describe, expect, it } from "vitest";
import {
  AUTHORIZATION_USED,
  DELEGATION_EXECUTED,
  isDone,
  logPattern,
  REDEEMED_DELEGATION,
  TICKET_SETTLED,
  transferPattern,
} from "../../src/facilitator/chain/proof.js";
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
  const [manager, otherManager, token, payer, payee] = ["aa", "ab", "bb", "cc", "dd"].map(address);
  const [transfer, dust] = [5n, 1n].map((amount) => transferPattern(token, payer, payee, amount));
  const [settled, settledToo] = ["0x0a", "0x0b"].map((id) => logPattern(manager, [TICKET_SETTLED, id], "0x"));
  const [used, usedToo] = ["0x0a", "0x0b"].map((id) => logPattern(token, [AUTHORIZATION_USED, payer, id]));
  const executed = logPattern(manager, [DELEGATION_EXECUTED, "0x0a"]);
  const redeemed = logPattern(otherManager, [REDEEMED_DELEGATION, payer]);
  const jobs = {
    ticket: { event: settled },
    secondTicket: { event: settledToo },
    authorization: { event: used },
    secondAuthorization: { event: usedToo },
    chain: { to: manager, redemption: executed },
    foreignChain: { to: otherManager },
  };
  const provedBy = (logs) => Object.keys(jobs).filter((name) => isDone({ ...jobs[name], transfer }, logs));

  it.each([
    ["a ticket", [transfer, settled], ["ticket"]],
    ["two tickets", [transfer, settled, transfer, settledToo], ["ticket", "secondTicket"]],
    ["an authorization, then a ticket", [used, transfer, transfer, settled], ["ticket", "authorization"]],
    ["a chain", [transfer, executed], ["chain"]],
    ["another manager's chain", [transfer, redeemed], ["foreignChain"]],
    ["a manager that logs nothing", [transfer], ["foreignChain"]],
    ["another token's transfer", [transferPattern(manager, payer, payee, 5n), settled], []],
    ["too small a transfer", [dust, settled, dust, executed, used, dust], []],
    ["two tickets with one transfer", [transfer, settled, settledToo], ["ticket"]],
    ["two authorizations with one transfer", [used, usedToo, transfer], ["secondAuthorization"]],
    ["a cheap twin of an authorization", [used, dust, transfer, settled], ["ticket"]],
    ["an authorization, then a cheap ticket", [used, transfer, dust, settled], ["authorization"]],
    ["an authorization in a ticket's place", [used, transfer, settled], ["authorization"]],
    ["an authorization in a chain's place", [used, transfer, executed, redeemed], ["authorization"]],
    ["a ticket in a chain's place", [transfer, settled, redeemed], ["ticket"]],
    ["a chain in a ticket's place", [transfer, redeemed, settled], ["foreignChain"]],
    ["one manager's chain in the other's place", [transfer, executed, redeemed], ["chain"]],
  ])("reads the logs of %s", (_, logs, proved) => {
    expect(provedBy(logs)).toEqual(proved);
  });

  it("knows the event of MetaMask's manager", () => {
    const event = getAbiItem({ abi: DelegationManager, name: "RedeemedDelegation" });
    expect(REDEEMED_DELEGATION).toBe(toEventSelector(event));
  });

  it("never proves more payments than there are transfers", () => {
    const log = fc.constantFrom(transfer, dust, settled, settledToo, used, usedToo, executed, redeemed);
    const property = fc.property(fc.array(log, { maxLength: 8 }), (logs) => {
      expect(provedBy(logs).length).toBeLessThanOrEqual(logs.filter((each) => each === transfer).length);
    });
    fc.assert(property, { ...seeded, numRuns: 2_000 });
  });
});

it("keeps a batch of long signatures within what a node's pool takes", () => {
  const data = encodeSettleDelegated({ ...fc.sample(tickets, seeded)[0], signature: `0x${"01".repeat(2_048)}` });
  const jobs = Array.from({ length: 100 }, (_, id) => ({ id, gasUsed: 90_000, job: { kind: "ticket", data } }));
  const packs = pack(jobs, { batchSize: 100, maxTransactionGas: 2 ** 24, maxGasPerPayment: 1_000_000 });
  expect(packs.map(({ ids }) => ids.length)).toEqual([41, 41, 18]);
  expect(size(packs[0].data)).toBeLessThan(100_000);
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
