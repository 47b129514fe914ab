import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { balanceOf, createPayer, devnet, PRICE, pay, randomAddress, start, times, useDevnet } from "./support.js";

useDevnet();

const KEY = "key-0123456789abcdef";

describe("limits", () => {
  it("asks for an API key where the relayer's gas is at stake, and not where a buyer must get in", async () => {
    const [facilitator, { body, id }] = [await start({ apiKeys: [KEY] }), await pay(await createPayer())];
    const status = async (...args) => (await facilitator.request(...args)).status;
    for (const headers of [{}, { authorization: `Bearer ${KEY}x` }]) {
      expect(await status("/verify", body, headers)).toBe(401);
      expect(await status("/settle", body, headers)).toBe(401);
      expect(await status("/metrics", undefined, headers)).toBe(401);
    }
    expect(await (await facilitator.request("/settle", body, { "x-api-key": KEY })).json()).toMatchObject({
      success: true,
    });
    for (const path of ["/supported", "/health", "/ready", `/payments/${id}`]) expect(await status(path)).toBe(200);
  });

  it("settles only listed tokens, to listed payees, from the minimum amount", async () => {
    const [payer, payee] = [await createPayer(), randomAddress()];
    const facilitator = await start({ tokens: [devnet.usdc.address], payees: [payee], minAmount: PRICE });
    const reason = async (fields) => (await facilitator.settle(await pay(payer, { payee, ...fields }))).errorReason;
    expect(await reason({ token: randomAddress() })).toBe("token_not_allowed");
    expect(await reason({ payee: randomAddress() })).toBe("payee_not_allowed");
    expect(await reason({ amount: PRICE - 1n })).toBe("amount_too_small");
    expect(await reason({})).toBeUndefined();
  });

  it("refuses a payment that needs more gas than the ceiling", async () => {
    const facilitator = await start({ maxGasPerPayment: 100_000 });
    expect(await facilitator.verify(await pay(await createPayer()))).toMatchObject({
      invalidReason: "gas_ceiling_exceeded",
    });
  });

  it("splits batches to stay within the chain's gas cap", async () => {
    const [payer, payee] = [await createPayer(), randomAddress()];
    const facilitator = await start({ maxTransactionGas: 1_600_000, batchSize: 12, batchDelayMs: 60_000 });
    const replies = await times(12, async () => facilitator.settle(await pay(payer, { payee })));
    const hashes = [...new Set(replies.map(({ transaction }) => transaction))];
    expect(hashes.length).toBeGreaterThan(1);
    expect(hashes.length).toBeLessThan(6);
    for (const hash of hashes)
      expect((await devnet.client.getTransaction({ hash })).gas).toBeLessThanOrEqual(1_600_000n);
    expect(await balanceOf(payee)).toBe(12n * PRICE);
  });

  it("limits a client's rate", async () => {
    const facilitator = await start({ rateLimit: 0.001 });
    expect((await facilitator.request("/supported")).status).toBe(200);
    const response = await facilitator.request("/verify", {});
    expect([response.status, (await response.json()).invalidReason]).toEqual([429, "rate_limited"]);
    expect(Number(response.headers.get("retry-after"))).toBeGreaterThan(0);
    expect((await facilitator.request("/health")).status).toBe(200);
  });
});

describe("a bad request", () => {
  const withField = (body, path, value) => {
    const copy = structuredClone(body);
    const keys = path.split(".");
    keys.slice(0, -1).reduce((parent, key) => parent[key], copy)[keys.at(-1)] = value;
    return copy;
  };

  it("gets a 4xx that names the field", async () => {
    const [facilitator, { body }] = [await start(), await pay(await createPayer())];
    const identifier = (info) => ({ "payment-identifier": { info } });
    const identifierField = "paymentPayload.extensions.payment-identifier.info.id";
    const cases = [
      ["paymentPayload", undefined],
      ["paymentRequirements", []],
      ["paymentRequirements.payTo", "0x12"],
      ["paymentRequirements.amount", 10_000],
      ["paymentRequirements.amount", "9".repeat(78)],
      ["paymentPayload.payload", null],
      ["paymentPayload.payload.delegationManager", undefined],
      ["paymentPayload.payload.permissionContext", "0x0"],
      ["paymentPayload.payload.permissionContext", "0x0123"],
      ["paymentPayload.payload.permissionContext", `0x${"00".repeat(32_769)}`],
      ["paymentPayload.payload.receipt", {}, "paymentPayload.payload.receipt.requestHash"],
      ["paymentPayload.payload.authorization", {}, "paymentPayload.payload.authorization.from"],
      ["paymentPayload.extensions", identifier({ required: true }), identifierField],
      ["paymentPayload.extensions", identifier({ id: "short" }), identifierField],
    ];
    for (const [path, value, field = path] of cases) {
      const response = await facilitator.request("/settle", withField(body, path, value));
      const { errorMessage, extra } = await response.json();
      expect([response.status, extra.field, errorMessage]).toEqual([400, field, expect.stringContaining(field)]);
    }
    const status = async (...args) => (await facilitator.request(...args)).status;
    expect(await status("/verify", "{")).toBe(400);
    expect(await status("/verify", "[".repeat(5_000))).toBe(400);
    expect(await status("/verify", `"${"a".repeat(100_000)}"`)).toBe(413);
    expect(await status("/payments/0x12")).toBe(400);
    expect(await status(`/escrows/0x${"00".repeat(32)}/actions`, { action: "steal" })).toBe(400);
  });

  it("is never a fault of the service, whatever a field holds", async () => {
    const [facilitator, { body }] = [await start(), await pay(await createPayer())];
    const context = body.paymentPayload.payload.permissionContext;
    const pathsOf = (value, prefix) =>
      Object.entries(value).flatMap(([key, child]) => [
        prefix + key,
        ...(typeof child === "object" ? pathsOf(child, `${prefix}${key}.`) : []),
      ]);
    const flipped = fc
      .nat(context.length - 3)
      .map((at) => `${context.slice(0, at + 2)}${context[at + 2] === "1" ? 2 : 1}${context.slice(at + 3)}`);
    const edits = fc.oneof(
      fc.tuple(fc.constantFrom(...pathsOf(body, "")), fc.jsonValue({ maxDepth: 2 })),
      fc.tuple(fc.constant("paymentPayload.payload.permissionContext"), flipped),
    );
    const property = fc.asyncProperty(edits, async ([path, value]) => {
      const response = await facilitator.request("/verify", withField(body, path, value));
      expect(response.status).toBeLessThan(500);
      const { isValid } = await response.json();
      if (path.endsWith("permissionContext")) expect(isValid).toBe(false);
    });
    await fc.assert(property, { seed: 402, numRuns: 150 });
  });

  it("is refused at once when its context repeats one large delegation by pointing at it", async () => {
    const [facilitator, { body }] = [await start(), await pay(await createPayer())];
    const word = (value) => value.toString(16).padStart(64, "0");
    const aliases = (count) => word(count) + word(32 * count).repeat(count);
    const caveat = [0, 96, 96, 0].map(word).join("");
    const delegation = [0, 0, 0, 192, 0, 0].map(word).join("") + aliases(400) + caveat;
    const bomb = `0x${word(32)}${aliases(400)}${delegation}`;
    const response = await facilitator.request(
      "/verify",
      withField(body, "paymentPayload.payload.permissionContext", bomb),
    );
    expect(response.status).toBe(400);
  });
});

describe("start-up", () => {
  it("binds to loopback, and says what it supports", async () => {
    const facilitator = await start({ managers: [devnet.deployment.contracts.EscrowVault] });
    const { WalletDelegate, EscrowVault } = devnet.deployment.contracts;
    const network = `eip155:${devnet.chainId}`;
    const extra = { facilitatorAddresses: [facilitator.relayer], delegationManagers: [WalletDelegate, EscrowVault] };
    expect(facilitator.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    expect(await facilitator.json("/supported")).toEqual({
      kinds: [{ x402Version: 2, scheme: "exact", network, extra }],
      extensions: ["payment-identifier"],
      signers: { [network]: [facilitator.relayer] },
    });
  });

  it.each([
    [{ batchSize: 0 }, /batchSize/],
    [{ batchsize: 5 }, /batchsize/],
    [{ minAmount: 0.5 }, /minAmount/],
    [{ apiKeys: ["short"] }, /apiKeys\[0\]/],
    [{ payees: [] }, /payees/],
    [{ tokens: ["0x12"] }, /tokens\[0\]/],
    [{ maxTransactionGas: 500_000 }, /maxTransactionGas/],
    [{ managers: [`0x${"12".repeat(20)}`] }, /managers, has no code/],
  ])("refuses the setting %j by name", async (settings, message) => {
    await expect(start(settings)).rejects.toMatchObject({
      code: "CONFIG_INVALID",
      message: expect.stringMatching(message),
    });
  });

  it("refuses a node of another chain", async () => {
    await expect(start({ deployment: { ...devnet.deployment, chainId: 8453 } })).rejects.toMatchObject({
      code: "CHAIN_MISMATCH",
    });
  });
});
