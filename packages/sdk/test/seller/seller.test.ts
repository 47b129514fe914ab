import { findDefaultAsset } from "@x402/evm";
import { zeroAddress } from "viem";
import { describe, expect, it } from "vitest";
import { createSellerScheme } from "../../src/seller/index.js";
import { Sales } from "../../src/seller/sales.js";

const payTo = "0x1111111111111111111111111111111111111111";
const onChain = (chainId, token) =>
  createSellerScheme({ deployment: { chainId, contracts: { EscrowVault: payTo } }, token });
const scheme = onChain(8453);
const withCode = (code) => expect.objectContaining({ code });

describe("prices", () => {
  it.each([
    ["$0.01", "10000"],
    ["0.000001 USDC", "1"],
    ["$9007199254.740993", "9007199254740993"],
    [0.000001, "1"],
    [1.1, "1100000"],
  ])("%s is %s units", async (price, amount) => {
    expect((await scheme.parsePrice(price, scheme.network)).amount).toBe(amount);
  });

  it.each([
    ["$0.0000001", "AMOUNT_TOO_PRECISE"],
    ["$0.0100001", "AMOUNT_TOO_PRECISE"],
    [1e-7, "AMOUNT_TOO_PRECISE"],
    [0.1 + 0.2, "AMOUNT_TOO_PRECISE"],
    ["$0", "AMOUNT_INVALID"],
    ["-1", "AMOUNT_INVALID"],
    ["1,000", "AMOUNT_AMBIGUOUS"],
    ["1 DAI", "AMOUNT_UNIT_MISMATCH"],
    [{ asset: payTo, amount: "0.5" }, "PAYMENT_MALFORMED"],
  ])("%s is refused at start-up as %s, never rounded", async (price, code) => {
    expect(() => scheme.accepts({ price, payTo })).toThrow(withCode(code));
    await expect(scheme.parsePrice(price, scheme.network)).rejects.toMatchObject({ code });
  });

  it.each([8453, 84532])("default to the USDC that x402 knows on chain %i", async (chainId) => {
    const { asset, extra } = await onChain(chainId).parsePrice("$1", `eip155:${chainId}`);
    expect(findDefaultAsset(asset, `eip155:${chainId}`)).toMatchObject({ decimals: 6, ...extra });
  });
});

it("refuses by name a route that could not be paid", async () => {
  const plain = onChain(1337, { address: payTo, symbol: "TOK", decimals: 18 });
  expect(plain.accepts({ price: "1", payTo }).map(({ extra }) => extra.assetTransferMethod)).toEqual(["erc7710"]);
  expect(() => plain.accepts({ price: "1", payTo, methods: ["eip3009"] })).toThrow(withCode("TOKEN_REQUIRED"));
  expect(() => createSellerScheme({ deployment: { chainId: 8453 }, receipts: {} })).toThrow("receipts.signer");
  expect(() => onChain(1337)).toThrow(withCode("TOKEN_REQUIRED"));
  expect(() => scheme.accepts({ price: "1", payTo: zeroAddress })).toThrow(withCode("ADDRESS_INVALID"));
  expect(() => scheme.accepts({ price: "1", payTo, methods: [] })).toThrow(withCode("INPUT_INVALID"));
  expect(() => scheme.accepts({ price: "1", payTo, escrow: { deliverySeconds: 1 } })).toThrow("escrow.challengeWindow");
  await expect(scheme.parsePrice("1", "eip155:1")).rejects.toMatchObject({ code: "CHAIN_MISMATCH" });
});

it.each([{ symbol: "TOK" }, { symbol: "TOK", decimals: 6n }, { symbol: "TOK", decimals: -1 }, { decimals: 6 }])(
  "refuses a token that would misprice its routes, case %#",
  (token) => {
    expect(() => onChain(1337, { address: payTo, ...token })).toThrow(withCode("INPUT_INVALID"));
  },
);

it.each([{ methods: "erc7710" }, { methods: ["erc-7710"] }, { maxTimeoutSeconds: "60" }, { price: null }])(
  "refuses the route %j at start-up",
  (changes) => {
    expect(() => scheme.accepts({ price: "1", payTo, ...changes })).toThrow(expect.objectContaining({ kind: "input" }));
  },
);

it("offers the addresses that it checked, however they were typed", async () => {
  const typed = ` ${payTo.slice(2)}\n`;
  expect(scheme.accepts({ price: "1", payTo: typed })[0].payTo).toBe(payTo);
  expect((await scheme.parsePrice({ asset: typed, amount: "1" }, scheme.network)).asset).toBe(payTo);
});

describe("the memory of sales", () => {
  it("keeps no more than 32 Mi characters of responses, and frees them after ten minutes", () => {
    let now = 0;
    const sales = new Sales(() => now);
    const isKept = (id) => {
      sales.add(id, {});
      sales.keep(sales.get(id), "x".repeat(20 * 2 ** 20));
      return sales.get(id).response !== undefined;
    };
    expect([isKept("0x1"), isKept("0x2")]).toEqual([true, false]);
    now = 600;
    expect([sales.get("0x1"), isKept("0x3")]).toEqual([undefined, true]);
  });

  it("drops the oldest beyond 100,000", () => {
    const sales = new Sales(() => 0);
    for (let id = 0; id <= 100_000; id++) sales.add(id, {});
    expect([sales.get(0), sales.get(100_000)]).toEqual([undefined, expect.anything()]);
  });
});
