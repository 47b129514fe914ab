// `devnet`, and the commands that buy from its API.
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseDeployment } from "@procura/sdk";
import { encodeContext } from "@procura/sdk/delegation";
import { createSellerScheme } from "@procura/sdk/seller";
import { listen } from "@procura/services/http";
import { HTTPFacilitatorClient, x402ResourceServer } from "@x402/core/server";
import { paymentMiddleware } from "@x402/hono";
import { Hono } from "hono";
import { createTestClient, erc20Abi, http, publicActions } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import { scratchFolder } from "../../../services/test/support/scratch.js";
import { launchProcura, procura } from "../support/cli.js";

const home = mkdtempSync(join(tmpdir(), "procura devnet "));
const devnet = launchProcura(["devnet", "--port", "0", "--deployment", join(home, "local.json"), "--json"]);
afterAll(async () => {
  await devnet.stop();
  rmSync(home, { recursive: true });
});
await devnet.waitFor(/envFile/);
const { file, envFile, usdc } = JSON.parse(devnet.output.stdout);
const env = Object.fromEntries(
  [...readFileSync(envFile, "utf8").matchAll(/^export (\w+)='?(.*?)'?$/gm)].map((match) => match.slice(1)),
);
const deployment = parseDeployment(JSON.parse(readFileSync(file, "utf8")));
const node = createTestClient({ mode: "anvil", transport: http(env.PROCURA_RPC_URL) }).extend(publicActions);

const as = (role, argv, options = {}) =>
  procura(argv, { ...options, env: { ...env, PROCURA_PRIVATE_KEY: env[`${role}_KEY`], ...options.env } });
const terms = ["--daily-cap", "10", "--per-payment-cap", "1", "--expires", "30d"];
const granted = (await as("OWNER", ["grant", env.AGENT, ...terms, "--yes", "--json"])).json;
const pay = (url, flags = [], options = {}) =>
  as("AGENT", ["pay", url, ...flags], { env: { PROCURA_BUDGET: granted.delegationHash }, ...options });
const failure = ({ code, json }) => [code, json.error?.code];
const balanceOf = (address) =>
  node.readContract({ address: usdc, abi: erc20Abi, functionName: "balanceOf", args: [address] });

async function serve(fetch) {
  const server = await listen({ fetch }, { graceSeconds: 0 });
  onTestFinished(() => server.close());
  return server.url;
}

describe("procura pay", () => {
  it("prints the body alone, and what it paid on standard error", async () => {
    const before = await balanceOf(env.SELLER);
    const { code, stdout, stderr } = await pay(`${env.API_URL}/weather`, ["--max-amount", "$0.01"]);
    expect([code, JSON.parse(stdout).sky], stderr).toEqual([0, "clear"]);
    expect(stderr).toContain(`Paid 0.01 USDC to ${env.SELLER}`);
    expect((await balanceOf(env.SELLER)) - before).toBe(10_000n);
  });

  it("pays from a wallet's grant", async () => {
    const context = encodeContext([{ ...granted.delegation, salt: BigInt(granted.delegation.salt) }]);
    const stdin = JSON.stringify([{ context, delegationManager: deployment.contracts.WalletDelegate }]);
    const { json } = await pay(`${env.API_URL}/weather`, ["--grant", "-", "--max-amount", "0.01", "--json"], { stdin });
    expect(json).toMatchObject({ status: 200, payment: { amount: "10000", payer: env.OWNER } });
  });

  it("pays nothing over a limit, or for what it could not save", async () => {
    const before = await balanceOf(env.OWNER);
    const output = join(scratchFolder(), "out.json");
    expect((await pay(`${env.API_URL}/forecast`, ["--max-amount", "0.24", "-o", output])).code).toBe(1);
    expect((await pay(`${env.API_URL}/archive`)).stderr).toMatch(/5\.00.*1\.00 USDC/);
    expect((await pay(`${env.API_URL}/weather`, ["--receipt", output])).stderr).toMatch(/receipt/);
    expect(existsSync(output)).toBe(false);
    writeFileSync(output, "mine");
    expect(failure(await pay(`${env.API_URL}/weather`, ["-o", output, "--json"]))).toEqual([2, "FILE_EXISTS"]);
    expect([readFileSync(output, "utf8"), await balanceOf(env.OWNER)]).toEqual(["mine", before]);
  });

  it("sends curl's method, headers and body, however their files were saved", async () => {
    const url = await serve(async (request) =>
      Response.json([
        request.method,
        ...["content-type", "x-a", "x-b"].map((name) => request.headers.get(name)),
        await request.text(),
      ]),
    );
    const headers = join(scratchFolder(), "headers.txt");
    writeFileSync(headers, "\ufeffX-A: 1\r\n\r\nX-B: a: b\r\n");
    const stdin = Buffer.from('\ufeff{"é":1}\r\n', "utf16le");
    const echo = async (...flags) => JSON.parse((await pay(url, flags, { stdin })).stdout);
    expect(await echo("-H", `@${headers}`, "-d", "@-")).toEqual(["POST", "application/json", "1", "a: b", '{"é":1}']);
    expect(await echo("-X", "put", "--data-binary", "a=1")).toEqual([
      "PUT",
      "application/x-www-form-urlencoded",
      null,
      null,
      "a=1",
    ]);

    for (const flags of [
      ["-H", "secret"],
      ["-H", "X: secret\r\nY: 2"],
      ["-X", "GET", "-d", "1"],
    ]) {
      const result = await pay(url, [...flags, "--json"]);
      expect(failure(result)).toEqual([2, "REQUEST_INVALID"]);
      expect(result.stdout).not.toContain("secret");
    }
    expect(failure(await pay("api.example/x", ["--json"]))).toEqual([2, "REQUEST_INVALID"]);
  });

  it("keeps escape sequences from a terminal, and bytes exact elsewhere", async () => {
    const url = await serve(
      ({ url }) => new Response(url.endsWith("bytes") ? new Uint8Array([255, 0]) : "a\u001b[2J\n\tb"),
    );
    expect((await pay(url)).stdout).toBe("a\u001b[2J\n\tb");
    expect((await pay(url, ["-i"], { isTTY: true })).stdout).toMatch(/^HTTP 200\n.*\n\na\\u001b\[2J\n\tb\n$/s);
    expect((await pay(`${url}/bytes`, ["--json"])).json.bodyBase64).toBe("/wA=");
  });

  it("says that a payment may still settle when it is interrupted", async () => {
    const url = await serve((request) => {
      if (!request.headers.has("payment-signature")) return fetch(`${env.API_URL}/weather`);
      paying.stop();
      return new Promise(() => {});
    });
    const paying = launchProcura(["pay", url, "--budget", granted.delegationHash, "--signer", "env:AGENT_KEY"], {
      env,
    });
    expect((await paying.finished).stderr).toMatch(/can settle until 20.*second payment \[PAYMENT_PENDING\]/);
  });

  it("exits 1 on an HTTP error, and on a server that never answers", async () => {
    expect(await pay(`${env.API_URL}/nothing`)).toMatchObject({ code: 1, stderr: expect.stringContaining("HTTP 404") });
    const silent = await serve(() => new Promise(() => {}));
    expect(failure(await pay(silent, ["--timeout", "1s", "--json"]))).toEqual([1, "REQUEST_FAILED"]);
  });
});

describe("procura receipt verify", () => {
  it("proves the request and the response, and notices a change to any part", async () => {
    const folder = scratchFolder();
    const [receipt, output] = [join(folder, "receipt.json"), join(folder, "report.json")];
    const bought = await pay(`${env.API_URL}/report?city=Oslo`, [
      "-d",
      '{"days":3}',
      "-o",
      output,
      "--receipt",
      receipt,
    ]);
    expect([bought.code, bought.stdout], bought.stderr).toEqual([0, ""]);
    const { stdout } = await procura(["receipt", "verify", receipt, "--response", output], { env });
    expect(stdout).toMatch(
      /valid.*0\.05 USDC.*POST \/report\?city=Oslo, with its body.*Response +matches.*On chain +since/s,
    );

    const saved = JSON.parse(readFileSync(receipt, "utf8"));
    const verify = async (contents, ...flags) =>
      failure(await procura(["receipt", "verify", "-", "--json", ...flags], { env, stdin: JSON.stringify(contents) }));
    expect(await verify(saved.receipt)).toEqual([0, undefined]);
    expect(await verify(saved, "--response", receipt)).toEqual([1, "RECEIPT_INVALID"]);
    expect(await verify({ ...saved, request: { ...saved.request, body: '{"days":4}' } })).toEqual([
      1,
      "RECEIPT_INVALID",
    ]);
    expect(await verify({ ...saved.receipt, amount: "1" })).toEqual([1, "RECEIPT_INVALID"]);
    expect(await verify({ ...saved, chainId: 8453 })).toEqual([2, "CHAIN_MISMATCH"]);
    expect(await verify({ ...saved, version: 2 })).toEqual([2, "RECEIPT_FILE_INVALID"]);
  });
});

describe("procura escrow", () => {
  async function buy(url = `${env.API_URL}/report`, flags = ["--escrow"]) {
    const { json } = await pay(url, [...flags, "--json"]);
    expect(json.error).toBeUndefined();
    return json.payment.paymentId;
  }

  async function escrow(role, ...argv) {
    const { json } = await as(role, ["escrow", ...argv, "--json"]);
    return json.escrow?.state ?? json.error.code;
  }

  it("lets the buyer confirm through the facilitator, and the seller refund through a sponsor", async () => {
    const first = await buy();
    expect((await as("OWNER", ["escrow", "show", first])).stdout).toMatch(/held.*0\.05 USDC.*can be released from/s);
    expect(await escrow("SPONSOR", "confirm", first)).toBe("NOT_ESCROW_PARTY");
    expect(await escrow("AGENT", "confirm", first, "--facilitator", env.FACILITATOR_URL)).toBe("released");

    const before = await balanceOf(env.OWNER);
    expect(await escrow("SELLER", "refund", await buy(), "--sponsor", "env:SPONSOR_KEY")).toBe("refunded");
    expect(await balanceOf(env.OWNER)).toBe(before);
  });

  it.each([
    ["buyer", "refunded"],
    ["seller", "released"],
  ])("lets an accepted arbiter decide a challenge for the %s", async (winner, state) => {
    const receipts = { signer: privateKeyToAccount(env.SELLER_KEY) };
    const scheme = createSellerScheme({ deployment, token: { address: usdc, symbol: "USDC", decimals: 6 }, receipts });
    const server = new x402ResourceServer(new HTTPFacilitatorClient({ url: env.FACILITATOR_URL }));
    const offer = { deliverySeconds: 3600, challengeWindow: 3600, arbiter: env.SPONSOR };
    const accepts = scheme.accepts({ price: "$0.01", payTo: env.SELLER, escrow: offer });
    const shop = new Hono()
      .use(paymentMiddleware({ accepts }, server.register(scheme.network, scheme)))
      .get("/", (c) => c.text("goods"));

    const payment = await buy(await serve(shop.fetch), ["--arbiter", env.SPONSOR]);
    expect(await escrow("OWNER", "challenge", payment)).toBe("challenged");
    expect(await escrow("SPONSOR", "decide", payment, winner)).toBe(state);
  });

  it("finalizes only what is due", async () => {
    const payment = await buy();
    expect(await escrow("SPONSOR", "finalize", payment)).toBe("ESCROW_NOT_DUE");
    await node.increaseTime({ seconds: 3700 });
    await node.mine({ blocks: 1 });
    // The facilitator finalizes too, and may be quicker.
    expect(["released", "TRANSACTION_REVERTED", "ESCROW_NOT_OPEN"]).toContain(
      await escrow("SPONSOR", "finalize", payment),
    );
    expect(await escrow("SPONSOR", "show", payment)).toBe("released");
  });
});

describe("procura devnet", () => {
  it("never replaces the record of another chain", async () => {
    const other = join(scratchFolder(), "base.json");
    writeFileSync(other, JSON.stringify({ ...JSON.parse(readFileSync(file, "utf8")), chainId: 8453 }));
    expect(failure(await procura(["devnet", "--port", "0", "--deployment", other, "--json"]))).toEqual([
      2,
      "CHAIN_MISMATCH",
    ]);
  });

  it("keeps the keys out of its output, and takes its files with it", async () => {
    expect(statSync(envFile).mode & 0o777).toBe(0o600);
    const { code, stdout, stderr } = await devnet.stop();
    expect(stdout + stderr).not.toContain(env.OWNER_KEY.slice(2));
    expect([code, existsSync(file), existsSync(envFile)]).toEqual([0, false, false]);
  });
});
