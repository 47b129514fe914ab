// One file of each format, as the release that introduced it wrote it. Never edit one: a new version adds a file.
import { readFileSync } from "node:fs";
import { parseDeployment } from "@procura/sdk";
import { verifyAuditLog, verifyCardIdentity } from "@procura/sdk/identity";
import { certificateFingerprint, fromA1Json, toA1Json } from "@procura/sdk/negotiation";
import { decodeTicket, encodeTicket } from "@procura/sdk/payments";
import { createAgentKey, openMessage } from "@procura/sdk/registry";
import { readSchedule, scheduledIdentity } from "@procura/services/agent";
import { readRevocationFile } from "@procura/services/files";
import { parsePolicy } from "@procura/services/gateway";
import { readKeystore, readSecretFile } from "@procura/services/signers";
import { parseWatchConfig, statementToCsv } from "@procura/services/watchtower";
import { bytesToHex, recoverTypedDataAddress } from "viem";
import { describe, expect, it } from "vitest";
import { readJournal } from "../../../packages/cli/src/commands/deploy/journal.js";
import { readConfigFile } from "../../../packages/cli/src/commands/facilitator/config-file.js";
import { readPeers } from "../../../packages/cli/src/commands/identity/options.js";
import { readReceiptFile } from "../../../packages/cli/src/commands/receipt/file.js";
import { receiptTypedData } from "../../../packages/sdk/src/payments/receipt.js";
import { requireExchange } from "../../../packages/sdk/src/payments/verify-receipt.js";
import { NOW, party } from "../../../packages/sdk/test/identity/support.js";
import { toAlert } from "../../../packages/services/src/watchtower/alert.js";

const PASSWORD = "golden";
const SEED = `0x${"11".repeat(32)}`;
const HASH = `0x${"22".repeat(32)}`;
const [alice, bob] = [party("alice"), party("bob")];

const path = (name: string) => `test/e2e/surface/fixtures/${name}`;
const text = (name: string) => readFileSync(path(name), "utf8");
const json = (name: string) => JSON.parse(text(name));

const context = { io: { env: {} } };
const record = json("deployment.json");
const deployment = parseDeployment(record);

describe("still opens", () => {
  it("a deployment record", () => {
    const addresses = Object.entries(record.contracts).map(([name, { address }]) => [name, address]);
    expect(deployment).toMatchObject({ chainId: 31_337, contracts: Object.fromEntries(addresses) });
  });

  it("a deployment's journal", async () => {
    expect(await readJournal(path("deployment.json"), 31_337)).toMatchObject({
      settings: { administrator: alice.coldAddress, salt: SEED },
      transactions: { WalletDelegate: HASH },
    });
  });

  it("a keystore", async () => {
    expect((await readKeystore(path("keystore.json"), PASSWORD)).address).toBe(alice.coldAddress);
  });

  it("a secret file", async () => {
    expect(bytesToHex(await readSecretFile(path("secret.json"), "ed25519", PASSWORD))).toBe(SEED);
  });

  it("a schedule of hot keys", async () => {
    const schedule = await readSchedule(path("schedule.json"), PASSWORD);
    expect(schedule.map(({ signature }) => signature !== undefined)).toEqual([true, false]);
    const { delegation } = scheduledIdentity(schedule, NOW);
    expect(delegation).toMatchObject({ agent: "alice", coldAddress: alice.coldAddress, validFrom: BigInt(NOW) });
  });

  it("a revocation", async () => {
    expect(await readRevocationFile(path("revocation.json"), deployment)).toEqual({
      revoker: alice.coldAddress,
      delegationHashes: [HASH],
      delegations: [],
      signature: json("revocation.json").signature,
    });
  });

  it("a receipt, whose signature and request still hold", async () => {
    const { receipt, request } = await readReceiptFile(path("receipt.json"), deployment, {});
    expect(receipt).toMatchObject({ paymentId: HASH, amount: "10000", seller: bob.coldAddress });
    expect(requireExchange({ deployment, receipt, request, responseBody: "sunny" })).toBe(true);
    const signed = { ...receiptTypedData(deployment, receipt), signature: receipt.signature };
    expect(await recoverTypedDataAddress(signed)).toBe(bob.coldAddress);
  });

  it("a packed ticket", () => {
    const context = text("ticket.txt").trim();
    const ticket = decodeTicket(context);
    const numbers = { amount: 10_000n, deadline: BigInt(NOW), nonce: 7n };
    const addresses = { payee: bob.coldAddress, redeemer: alice.coldAddress, token: record.usdc };
    expect(ticket).toMatchObject({ delegationHash: HASH, resource: SEED, ...numbers, ...addresses });
    expect(encodeTicket(ticket)).toBe(context);
  });

  it("an audit log and its checkpoint", async () => {
    const lines = text("audit.jsonl").trim().split("\n");
    const report = await verifyAuditLog(lines, { checkpoint: text("checkpoint.json") });
    expect(report).toMatchObject({ keeper: alice, peer: bob, sent: 1, received: 1, checkpoint: { signedBy: bob } });
  });

  it("an agent's signed card", async () => {
    expect(await verifyCardIdentity(json("card.json"), { at: NOW })).toMatchObject({ ...alice, signedByHotKey: true });
  });

  it("a sealed message", async () => {
    const opened = await openMessage({ sealed: json("sealed.json"), key: createAgentKey("x25519", SEED) });
    expect(new TextDecoder().decode(opened)).toBe("hello");
  });

  it("a chain of certificates", () => {
    const chain = fromA1Json("chain", text("chain.json"));
    expect(toA1Json("chain", chain)).toBe(text("chain.json").trim());
    expect(certificateFingerprint(chain.certificates[0])).toBe(
      "0xbe40067d6be6676a50640ada03cb8c66bca6bd15a9fcfe8760031334742b9921",
    );
  });

  it("the files that users write", async () => {
    const policy = parsePolicy(json("policy.json"));
    const requesterDid = json("policy.json").rules[0].requesters[0];
    const request = { requesterDid, intent: "search.web", capabilities: ["search.web"], ttlSeconds: 60n };
    expect(await policy.decide(request)).toMatchObject({ maxTtlSeconds: 3600 });
    expect(parseWatchConfig(json("watch.json"))).toMatchObject({
      owners: [alice.coldAddress],
      rules: { paymentRate: { max: 100, periodSeconds: 3600 } },
    });
    expect((await readConfigFile(context, path("facilitator.json"))).settings).toEqual({ batchSize: 20, port: 4021 });
    expect(await readPeers(context, path("peers.json"))).toEqual([{ ...bob, url: "https://bob.example/" }]);
  });
});

describe("still writes the same", () => {
  it("alert, with the same id", () => {
    const finding = { type: "newPayee", subject: bob.coldAddress, message: "a new payee", details: {} };
    const alert = toAlert(deployment, alice.coldAddress, { ...finding, blockNumber: 9, timestamp: NOW });
    return expect(`${JSON.stringify(alert)}\n`).toMatchFileSnapshot("snapshots/alerts.jsonl");
  });

  it("statement in CSV", () => {
    const token = { address: record.usdc, symbol: "USDC", decimals: 6, known: true };
    const totals = { token, payments: 2, spent: 30_000n, held: 10_000n, refunded: 5n };
    const row = { day: "2027-01-15", agent: alice.coldAddress, payee: bob.coldAddress, ...totals };
    const csv = statementToCsv({ by: ["day", "agent", "payee"], rows: [row] });
    return expect(`${JSON.stringify(csv)}\n`).toMatchFileSnapshot("snapshots/statement-csv.txt");
  });
});
