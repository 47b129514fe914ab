// ethers shares no code with viem, so it is the second opinion on every hash and encoding.
import { decodeCaveat, decodeContext, encodeCaveat, encodeContext, hashDelegation } from "@procura/sdk/delegation";
import { CONTRACT_NAMES, delegationTypedData, encodeRedemption } from "@procura/sdk/internal";
import { AbiCoder, getAddress, hexlify, Interface, solidityPacked, TypedDataEncoder, toBeHex, ZeroHash } from "ethers";
import fc from "fast-check";
import { hashTypedData } from "viem";
import { expect, it } from "vitest";

const coder = AbiCoder.defaultAbiCoder();
const contracts = Object.fromEntries(CONTRACT_NAMES.map((name, at) => [name, getAddress(toBeHex(0xabc000 + at, 20))]));
const deployment = { chainId: 8453, fromBlock: 0n, contracts };
const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 50 });

const bytes = (minLength, maxLength = minLength) => fc.uint8Array({ minLength, maxLength }).map((one) => hexlify(one));
const address = bytes(20).map((one) => getAddress(one));
const uint = fc.bigInt(0n, 2n ** 256n - 1n);
const delegation = fc.record({
  delegate: address,
  delegator: address,
  authority: bytes(32),
  caveats: fc.array(fc.record({ enforcer: address, terms: bytes(0, 100), args: bytes(0, 40) }), { maxLength: 3 }),
  salt: uint,
  signature: bytes(0, 65),
});

const fields = (text) => text.split(",").map((field) => ({ type: field.split(" ")[0], name: field.split(" ")[1] }));
const types = {
  Delegation: fields("address delegate,address delegator,bytes32 authority,Caveat[] caveats,uint256 salt"),
  Caveat: fields("address enforcer,bytes terms"),
};

it("hashes a delegation and its digest as ethers does", () => {
  const domain = {
    name: "DelegationManager",
    version: "1",
    chainId: 8453,
    verifyingContract: contracts.WalletDelegate,
  };
  check(delegation, (one) => {
    expect(hashDelegation(one)).toBe(TypedDataEncoder.hashStruct("Delegation", types, one));
    const typedData = delegationTypedData({ chainId: 8453, address: contracts.WalletDelegate }, one);
    expect(hashTypedData(typedData)).toBe(TypedDataEncoder.hash(domain, types, one));
  });
});

it("encodes a context as ethers does, and reads it back", () => {
  const type =
    "(address delegate,address delegator,bytes32 authority,(address enforcer,bytes terms,bytes args)[] caveats,uint256 salt,bytes signature)[]";
  check(fc.array(delegation, { maxLength: 3 }), (chain) => {
    expect(encodeContext(chain)).toBe(coder.encode([type], [chain]));
    expect(decodeContext(encodeContext(chain))).toEqual(chain);
  });
});

it("encodes single and batch redemptions as ethers does", () => {
  const manager = new Interface(["function redeemDelegations(bytes[], bytes32[], bytes[])"]);
  const call = fc.record({ to: address, value: uint, data: bytes(0, 70) });
  check(fc.array(call, { minLength: 1, maxLength: 3 }), (calls) => {
    const rows = calls.map(({ to, value, data }) => [to, value, data]);
    const [mode, execution] =
      calls.length === 1
        ? [ZeroHash, solidityPacked(["address", "uint256", "bytes"], rows[0])]
        : [toBeHex(1n << 248n, 32), coder.encode(["(address,uint256,bytes)[]"], [rows])];
    expect(encodeRedemption("0x1234", calls)).toBe(
      manager.encodeFunctionData("redeemDelegations", [["0x1234"], [mode], [execution]]),
    );
  });
});

const { SageRegistry: A, SessionNonces: B } = contracts;

it.each([
  ["SpendLimit", { type: "spendLimit", token: A, dailyCap: 2n ** 200n, perTxCap: 1n }, "address,uint256,uint256"],
  ["TimeWindow", { type: "timeWindow", notBefore: 5, notAfter: 5 }, "uint64,uint64"],
  ["AllowedTargets", { type: "allowedTargets", targets: [A, B] }, "address[]"],
  ["AllowedMethods", { type: "allowedMethods", selectors: ["0xa9059cbb", "0x00000000"] }, "bytes4[]"],
  ["Nonce", { type: "nonce", startNonce: 7n }, "uint256"],
  ["AllowedRecipients", { type: "allowedRecipients", recipients: [B] }, "address[]"],
])("encodes the terms of %s as ethers does, and reads only that form back", (name, rule, layout) => {
  const caveat = encodeCaveat(deployment, rule);
  const terms = coder.encode(layout.split(","), Object.values(rule).slice(1));
  expect(caveat).toEqual({ enforcer: contracts[`${name}Enforcer`], terms, args: "0x" });
  expect(decodeCaveat(deployment, caveat)).toEqual(rule);
  expect(decodeCaveat(deployment, { ...caveat, terms: `${terms}00` })).toBeUndefined();
  expect(decodeCaveat(deployment, { ...caveat, terms: terms.slice(0, -2) })).toBeUndefined();
  expect(decodeCaveat(deployment, { ...caveat, enforcer: A })).toBeUndefined();
});

it.each([
  [{ type: "spendLimit", token: A, dailyCap: 0n, perTxCap: 0n }, "the caps must be above zero"],
  [{ type: "spendLimit", token: A, dailyCap: 1n, perTxCap: 2n }, "the per-payment cap is above the daily cap"],
  [{ type: "spendLimit", token: "0x12", dailyCap: 1n, perTxCap: 1n }, "is invalid"],
  [{ type: "timeWindow", notBefore: 2, notAfter: 1 }, "the window closes before it opens"],
  [{ type: "allowedTargets", targets: [] }, "no targets are listed, and an empty list would allow nothing"],
  [{ type: "allowedMethods", selectors: ["0xa9"] }, "does not match expected size"],
  [{ type: "allowedMethods", selectors: ["burn"] }, "must be hex"],
  [{ type: "allowedMethods", selectors: ["0xa9059cb"] }, "even number"],
  [{ type: "timeWindow", notBefore: 0, notAfter: 1_800_000_000_000 }, "not milliseconds"],
  [{ type: "timeWindow", notBefore: 0, notAfter: new Date(1_800_000_000_000) }, "not milliseconds"],
  [{ type: "timeWindow", notBefore: 0, notAfter: 1_800_000_000_000n }, "not milliseconds"],
  [{ type: "spendLimit", token: A, dailyCap: 10, perTxCap: 1 }, "bigint"],
  [{ type: "spendlimit" }, "is not a rule"],
])("refuses bad terms, case %#", (rule, problem) => {
  expect(() => encodeCaveat(deployment, rule)).toThrow(
    expect.objectContaining({ code: "CAVEAT_INVALID", message: expect.stringContaining(problem) }),
  );
});

it.each(["0x", "0x1234", "nonsense", `0x${toBeHex(32, 32).slice(2)}${"ff".repeat(32)}`])(
  "refuses the context %s by name",
  (context) => {
    expect(() => decodeContext(context)).toThrow(expect.objectContaining({ code: "MALFORMED_CONTEXT" }));
  },
);
