import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { getDelegationStatus } from "@procura/sdk/delegation";
import { actOnEscrow } from "@procura/sdk/escrow";
import { writeDeploymentFile } from "@procura/services/files";
import { deployUsdc, mintUsdc } from "@procura/services/internal/devnet";
import { parseEther, stringToHex, toFunctionSelector, toHex } from "viem";
import { beforeAll, describe, expect, it } from "vitest";
import {
  chainTime,
  devnet,
  passOn,
  proxyNode,
  skipTime,
  useDevnet,
} from "../../../services/test/facilitator/support.js";
import { scratchFolder } from "../../../services/test/support/scratch.js";
import {
  amountsOf,
  approveRouter,
  createSpender,
  execute,
  grantLoosely,
  LARGE,
  payByTicket,
  payIntoEscrow,
  SECRET,
  saveRevocation,
  startReceiver,
  tokenCall,
  transferOf,
  typesOf,
  usdc,
} from "../../../services/test/watchtower/support.js";
import { procura, startProcura } from "../support/cli.js";

useDevnet();

/** A scratch folder, and an environment that points commands at the chain. */
async function workplace() {
  const folder = scratchFolder();
  const path = (name) => join(folder, name);
  const env = {
    PROCURA_RPC_URL: devnet.rpcUrl,
    PROCURA_DEPLOYMENT: path("chain.json"),
    PROCURA_DATABASE: path("watch.db"),
  };
  await writeDeploymentFile(env.PROCURA_DEPLOYMENT, devnet.record);
  return { path, env };
}

const linesOf = (text) => text.trimEnd().split("\n");
const alertsIn = (text) => linesOf(text).map((line) => JSON.parse(line));

describe("procura watch", () => {
  async function configure({ owner }, settings) {
    const { path, env } = await workplace();
    const config = { version: 1, owners: [owner.address], rules: LARGE, pollSeconds: 0.05, ...settings };
    writeFileSync(path("watch.json"), `\ufeff${JSON.stringify(config)}`, "utf16le");
    return { path, env: { ...env, PROCURA_WEBHOOK_SECRET: SECRET }, argv: ["watch", "--config", path("watch.json")] };
  }

  it("prints alerts and revokes with a key that is not the owner's", async () => {
    const [payer, relayer] = [await createSpender(), await devnet.createWallet({ eth: parseEther("1") })];
    const { delegationHash } = payer;
    const autoRevoke = [{ file: await saveRevocation(payer.owner, [delegationHash]), on: ["largePayment"] }];
    const { argv, env } = await configure(payer, { autoRevoke });
    const command = startProcura(argv, { env: { ...env, PROCURA_PRIVATE_KEY: relayer.privateKey } });
    await command.waitFor(/Revocations checked and ready: 1/);
    await payByTicket(payer, 2);
    await command.waitFor(/"type":"revoked"/);

    const { code, stdout } = await command.stop();
    expect([code, ...typesOf(alertsIn(stdout))]).toEqual([0, "largePayment", "revoked"]);
    expect((await getDelegationStatus(devnet.client, { deployment: devnet.deployment, delegationHash })).state).toBe(
      "revoked",
    );
  });

  it("with --once appends to a file, and exits 1 while the webhook is behind", async () => {
    const [payer, receiver] = [await createSpender(), await startReceiver()];
    const { argv, env, path } = await configure(payer, { webhook: { url: `${receiver.url}/key-in-the-path` } });
    const run = () => procura([...argv, "--once", "--json", "--output", path("alerts.jsonl")], { env });
    expect(await run()).toMatchObject({ code: 0, json: { undelivered: 0 } });
    await payByTicket(payer, 2);
    await run();
    await payByTicket(payer, 3);
    receiver.answer = () => new Response(null, { status: 500 });

    const behind = await run();
    expect(behind).toMatchObject({ code: 1, json: { undelivered: 1 }, stderr: expect.stringContaining("HTTP 500") });
    expect(behind.stderr).not.toContain("key-in-the-path");
    expect(amountsOf(alertsIn(readFileSync(path("alerts.jsonl"), "utf8")))).toEqual([2, 3]);
  });

  it.each([
    [{ rules: { largePayment: { over: { USDC: "1,000" } } } }, "AMOUNT_AMBIGUOUS"],
    [{ rules: { largePayment: { over: { USDC: "1", usdc: "2" } } } }, "WATCH_CONFIG_INVALID"],
    [{ tokens: [`0x${"12".repeat(20)}`] }, "TOKEN_UNREADABLE"],
  ])("refuses %j", async (settings, code) => {
    const { argv, env } = await configure({ owner: devnet.administrator }, settings);
    expect(await procura(argv, { env })).toMatchObject({ code: 2, stderr: expect.stringContaining(code) });
  });
});

describe("procura statement", () => {
  let payer, sub, seller, days;
  const cafe = `0x${"00".repeat(19)}42`;
  const today = async () => new Date((await chainTime()) * 1000).toISOString().slice(0, 10);

  async function statement(flags, { owner } = payer, more = {}) {
    const { env } = await workplace();
    return procura(["statement", "--owner", owner.address, ...flags], { env: { ...env, ...more } });
  }

  beforeAll(async () => {
    const { deployment } = devnet;
    [payer, seller] = [await createSpender(), await devnet.createWallet({ eth: parseEther("1") })];
    sub = await passOn(payer, usdc(10));
    await payByTicket(payer, 0.1, { payee: cafe });
    await execute(payer, transferOf(0.2, cafe));
    const refunded = await payIntoEscrow(payer, 4, seller.address);
    const released = await payIntoEscrow(payer, 2, seller.address);
    await payIntoEscrow(payer, 1, seller.address);
    days = [await today()];
    await skipTime(86_400);
    days.push(await today());
    await actOnEscrow(seller, { deployment, paymentId: refunded, action: "refund" });
    await actOnEscrow(payer.owner, { deployment, paymentId: released, action: "confirm" });
    await payByTicket(sub, 0.000001, { payee: cafe });
    const { pull } = await approveRouter(payer.owner);
    await execute(await grantLoosely(payer), pull(5, seller.address));
  });

  it("adds up by day, agent and payee to what left the wallet", async () => {
    const { json, stderr } = await statement(["--json"]);
    const rows = json.rows.map((row) => [
      row.day,
      row.agent,
      row.payee,
      row.payments,
      row.spent,
      row.held,
      row.refunded,
    ]);
    expect(rows.sort()).toEqual(
      [
        [days[0], payer.agent.address, cafe, 2, "300000", "0", "0"],
        [days[0], payer.agent.address, seller.address, 2, "3000000", "1000000", "4000000"],
        [days[1], payer.agent.address, seller.address, 1, "5000000", "0", "0"],
        [days[1], sub.agent.address, cafe, 1, "1", "0", "0"],
      ].sort(),
    );
    const { data } = await devnet.client.call(tokenCall("balanceOf", [payer.owner.address]));
    expect(json.totals).toMatchObject([
      { token: { ...devnet.usdc, known: true }, spent: String(usdc(1_000) - BigInt(data)) },
    ]);
    expect(stderr).toContain("Calls that were not transfers: 1");
  });

  it("prints a table, also through a node that caps ranges", async () => {
    const proxy = await proxyNode();
    proxy.intercept = async ({ method, params }) =>
      method === "eth_getLogs" && params[0].toBlock - params[0].fromBlock >= 4
        ? { error: { code: -32602, message: "range" } }
        : undefined;
    expect(linesOf((await statement(["--by", "day"], payer, { PROCURA_RPC_URL: proxy.url })).stdout)).toEqual([
      "DAY         PAYMENTS  SPENT     HELD  REFUNDED  TOKEN",
      `${days[0]}  4         3.30      1.00  4.00      USDC`,
      `${days[1]}  2         5.000001  0.00  0.00      USDC`,
      "total       6         8.300001  1.00  4.00      USDC",
    ]);
  });

  it("fails rather than show a known token in the wrong unit", async () => {
    const proxy = await proxyNode();
    proxy.intercept = async ({ method, params }) =>
      method === "eth_call" && params[0].data === toFunctionSelector("decimals()")
        ? { error: { code: -32000, message: "the node is busy" } }
        : undefined;
    expect(await statement([], payer, { PROCURA_RPC_URL: proxy.url })).toMatchObject({
      stdout: "",
      stderr: expect.stringContaining("TOKEN_UNREADABLE"),
    });
  });

  it("keeps to a period and an agent, and knows of a refund after the period", async () => {
    const totalOf = async (...flags) => (await statement([...flags, "--json"])).json.totals[0];
    expect(await totalOf("--to", days[0])).toMatchObject({ spent: "3300000", refunded: "4000000" });
    expect(await totalOf("--from", days[1], "--to", days[1])).toMatchObject({ spent: "5000001" });
    expect(await totalOf("--agent", sub.agent.address)).toMatchObject({ spent: "1" });
    expect((await statement(["--to", "2001-01-01"])).stdout).toBe("No payments.\n");
  });

  it("writes CSV to a file by its ending, and replaces none", async () => {
    const file = join(scratchFolder(), "spending.CSV");
    const flags = ["--by", "payee", "--agent", sub.agent.address, "--output", file];
    await statement(flags);
    expect(await statement([...flags, "--decimal-comma"])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("FILE_EXISTS"),
    });
    expect(readFileSync(file, "utf8").split("\r\n").slice(1)).toEqual([
      `${cafe},${devnet.usdc.address},"USDC",yes,1,0.000001,0.00,0.00`,
      "",
    ]);
  });

  it("keeps a token's symbol as text, and apart from the real USDC", async () => {
    const token = await deployUsdc(devnet.administrator);
    const victim = await createSpender({ token });
    await mintUsdc(devnet.administrator, { usdc: token, to: victim.owner.address, amount: usdc(1) });
    await payByTicket(victim, 1, { token });
    expect((await statement([], victim)).stdout).toContain(`${token} (calls itself "USDC")`);

    // FiatToken keeps its symbol in slot 5, followed by twice its length.
    const symbol = "=A1\u001b[2J\u202e";
    const value = stringToHex(symbol, { size: 31 }) + toHex(Buffer.byteLength(symbol) * 2, { size: 1 }).slice(2);
    await devnet.control.setStorageAt({ address: token, index: 5, value });
    const inert = "=A1\\u001b[2J\\u202e";
    expect((await statement([], victim)).stdout).toContain(`(calls itself "${inert}")`);
    expect((await statement(["--format", "csv"], victim)).stdout).toContain(`,"'${inert}",no,1,1.00,`);
  });

  it.each([
    [["--from", "01/02/2030"], "year-month-day"],
    [["--from", "2030-02-30"], "not a real time"],
    [["--from", "2030-01-02", "--to", "2030-01-01"], "ends before it begins"],
    [["--by", "week"], "day, agent and payee"],
    [["--decimal-comma"], "needs --format csv"],
  ])("refuses %j", async (flags, words) => {
    expect(await statement(flags)).toMatchObject({ code: 2, stderr: expect.stringContaining(words) });
  });
});
