import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import { parseWebhookSecret } from "../../src/watchtower/delivery/webhook.js";
import { openAlertFile, parseWatchConfig, statementToCsv } from "../../src/watchtower/index.js";
import { scratchFolder } from "../support/scratch.js";

const ADDRESS = "0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02913";

describe("the configuration", () => {
  const base = { version: 1, owners: [ADDRESS], rules: { codeChanged: {} } };

  it("takes an address in any spelling, and paths from its own folder", () => {
    const owners = [ADDRESS.toLowerCase(), ` ${ADDRESS.slice(2).toUpperCase()} `];
    const config = parseWatchConfig(
      { ...base, owners, autoRevoke: [{ file: "r.json", on: ["codeChanged"] }] },
      { folder: "/etc" },
    );
    expect(config).toMatchObject({ owners: [ADDRESS], autoRevoke: [{ file: "/etc/r.json" }], confirmations: 0 });
  });

  it.each([
    [{ version: 2 }, "only version 1"],
    [{ owners: [] }, "owners"],
    [{ owners: [ADDRESS.replace("fCD", "fcD")] }, "owners[0]: the address fails its EIP-55 checksum"],
    [{ rules: {} }, "at least one rule"],
    [{ rules: { largePayments: {} } }, "largePayments"],
    [{ rules: { largePayment: { over: { USDC: 0.1 } } } }, "in quotes"],
    [{ rules: { budgetNearlySpent: { percent: 0.8 } } }, "rules.budgetNearlySpent.percent"],
    [{ webhook: { url: "http://example.com/hook" } }, "https"],
    [{ webhook: { url: "https://user:password@example.com" } }, "without a user name"],
    [{ autoRevoke: [{ file: "r.json", on: ["newPayee"] }] }, "newPayee, which is not in rules"],
  ])("refuses %j", (change, words) => {
    const refusal = { code: "WATCH_CONFIG_INVALID", message: expect.stringContaining(words) };
    expect(() => parseWatchConfig({ ...base, ...change })).toThrow(expect.objectContaining(refusal));
  });

  it.each([undefined, "", "c2hvcnQ=", "a passphrase that is long but is not base64"])(
    "refuses the secret %j",
    (secret) => {
      expect(() => parseWebhookSecret(secret)).toThrow(expect.objectContaining({ code: "WEBHOOK_SECRET_INVALID" }));
    },
  );
});

it("the alert file survives a torn line and rotation", async () => {
  const path = join(scratchFolder(), "alerts.jsonl");
  writeFileSync(path, '{"id":"a"}\n{"id');
  const append = await openAlertFile(path);
  await append({ id: "b" });
  renameSync(path, `${path}.1`);
  await append({ id: "c" });
  expect([`${path}.1`, path].map((file) => readFileSync(file, "utf8"))).toEqual([
    '{"id":"a"}\n{"id\n{"id":"b"}\n',
    '{"id":"c"}\n',
  ]);
  await expect(openAlertFile(join(path, "below-a-file"))).rejects.toMatchObject({ code: "FILE_UNWRITABLE" });
});

describe("a statement's CSV", () => {
  const csvOf = (symbol, options) => {
    const token = { address: ADDRESS, symbol, decimals: 18, known: false };
    const row = {
      day: "2030-01-31",
      token,
      payments: 2,
      spent: 12_345_678_901_234_567_890_123n,
      held: 1n,
      refunded: 0n,
    };
    return statementToCsv({ by: ["day"], rows: [row] }, options);
  };

  it("has a byte-order mark, CRLF and exact amounts", () => {
    const header = "\ufeffday,token,symbol,known_token,payments,spent,held,refunded\r\n";
    expect(csvOf("É")).toBe(
      `${header}2030-01-31,${ADDRESS},"É",no,2,12345.678901234567890123,0.000000000000000001,0.00\r\n`,
    );
    const [row] = parse(csvOf("É", { decimalComma: true }), { bom: true, columns: true, delimiter: ";" });
    expect(row).toMatchObject({ symbol: "É", spent: "12345,678901234567890123" });
  });

  it.each([
    ["=1+1", "'=1+1"],
    ["+1", "'+1"],
    ["-1", "'-1"],
    ["@SUM(A1)", "'@SUM(A1)"],
    [" =1", "' =1"],
    ["＝1", "'＝1"],
    ["1E5", "'1E5"],
    ["\t=1", "'\\u0009=1"],
    ["a\r\n=1", "a\\u000d\\u000a=1"],
    ['a",=1,"', `a",'=1,'"`],
    ["a;=1", "a;'=1"],
  ])("keeps the symbol %j as text", (symbol, cell) => {
    expect(parse(csvOf(symbol), { bom: true, columns: true })).toMatchObject([{ symbol: cell, payments: "2" }]);
  });
});
