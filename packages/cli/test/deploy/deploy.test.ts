import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { deployContracts, planDeployment } from "@procura/sdk/deploy";
import { listen } from "@procura/services/http";
import { startAnvil } from "@procura/services/internal/devnet";
import { createTestClient, http, keccak256, parseEther, publicActions, walletActions, zeroHash } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { describe, expect, it, onTestFinished } from "vitest";
import { scratchFolder } from "../../../services/test/support/scratch.js";
import { procura, startProcura } from "../support/cli.js";

const key = generatePrivateKey();
const account = privateKeyToAccount(key);
const plan = planDeployment({ administrator: account.address });

async function startChain(options = {}) {
  const anvil = await startAnvil(options);
  onTestFinished(() => anvil.stop());
  const node = createTestClient({
    mode: "anvil",
    account,
    transport: http(anvil.rpcUrl),
    pollingInterval: 25,
    cacheTime: 0,
  })
    .extend(publicActions)
    .extend(walletActions);
  await node.setBalance({ address: account.address, value: parseEther("1") });
  const folder = scratchFolder();
  const file = join(folder, "record.json");
  const env = { PROCURA_RPC_URL: anvil.rpcUrl, PROCURA_DEPLOYMENT: file, PROCURA_PRIVATE_KEY: key };
  return {
    node,
    folder,
    file,
    env,
    deploy: (...flags) => procura(["deploy", "--json", ...flags], { env }),
    record: () => JSON.parse(readFileSync(file, "utf8")),
    sent: () => node.getTransactionCount({ address: account.address, blockTag: "pending" }),
  };
}

/** A node in front of `url` that answers some requests itself. */
async function standBefore(url, answer) {
  const fetchReply = async (request) => {
    const call = await request.json();
    const own = answer(call);
    if (own) return Response.json({ jsonrpc: "2.0", id: call.id, ...own });
    const headers = { "content-type": "application/json" };
    return Response.json(await (await fetch(url, { method: "POST", headers, body: JSON.stringify(call) })).json());
  };
  const proxy = await listen({ fetch: fetchReply }, { graceSeconds: 0 });
  onTestFinished(() => proxy.close());
  return proxy.url;
}

const isHistorical = ({ method, params }) => method === "eth_getCode" && params[1] !== "latest";
const failure = ({ code, json }) => [code, json.error?.code];

function terminal(answer) {
  return Object.assign(new PassThrough().end(answer), { isTTY: true });
}

describe("procura deploy", () => {
  it.each([
    ["sepolia", 11155111, []],
    ["baseSepolia", 84532, []],
    ["base", 8453, ["--yes"]],
  ])("puts the contracts at the same addresses on %s, once", async (network, chainId, flags) => {
    const { node, folder, env, sent } = await startChain({ chainId });
    const before = process.cwd();
    process.chdir(folder);
    onTestFinished(() => process.chdir(before));
    await node.mine({ blocks: 7 });
    const deploy = () =>
      procura(["deploy", "--network", network, ...flags], { env: { ...env, PROCURA_DEPLOYMENT: "" } });

    const first = await deploy();
    expect(first.code, first.stderr).toBe(0);
    expect(first.stderr).toMatch(/Cost +about [\d.]+ ETH.*\[14\/14\] SessionNonces.*do not commit/s);
    expect(readdirSync("deployments")).toEqual([`${network}.json`]);
    const file = `deployments/${network}.json`;
    const record = JSON.parse(readFileSync(file, "utf8"));
    expect(record).toMatchObject({ format: "procura-deployment", version: 1, chainId, fromBlock: 8 });
    expect(record.settings).toEqual({ administrator: account.address, salt: zeroHash });
    expect(record.compiler.settings).toMatchObject({ evmVersion: "prague", viaIR: true });
    for (const [at, { name, address }] of plan.entries()) {
      const [transaction] = (await node.getBlock({ blockNumber: BigInt(8 + at) })).transactions;
      const codeHash = keccak256(await node.getCode({ address }));
      expect(record.contracts[name]).toEqual({ address, transaction, block: 8 + at, codeHash });
    }

    const written = statSync(file).ino;
    expect((await deploy()).stdout).toMatch(/Nothing to do/);
    expect([await sent(), statSync(file).ino]).toEqual([plan.length, written]);
  });

  it("prices a dry run a little above the real gas, and sends and writes nothing", async () => {
    const { node, folder, deploy, sent } = await startChain();
    const { json: estimate } = await deploy("--dry-run");
    expect(estimate.missing).toEqual(plan.map(({ name }) => name));
    expect([await sent(), readdirSync(folder)]).toEqual([0, []]);

    let used = 0n;
    for (const { transaction: hash } of Object.values((await deploy()).json.record.contracts)) {
      used += (await node.getTransactionReceipt({ hash })).gasUsed;
    }
    expect(Number(estimate.gas) / Number(used)).toSatisfy((ratio) => ratio >= 1 && ratio < 1.15);
  });

  it("adds what a rollup charges for posting the transactions", async () => {
    const { node, deploy } = await startChain();
    const before = (await deploy("--dry-run")).json;
    // A price oracle that answers 255 to everything.
    await node.setCode({ address: "0x420000000000000000000000000000000000000F", bytecode: "0x60ff5f5260205ff3" });
    expect(BigInt((await deploy("--dry-run")).json.cost) - BigInt(before.cost)).toBe(255n * BigInt(plan.length));
  });

  it("sends nothing to the wrong chain, without funds, or to a mainnet without consent", async () => {
    const { node, folder, env, deploy, sent } = await startChain({ chainId: 8453 });
    expect(failure(await deploy())).toEqual([2, "CHAIN_MISMATCH"]);
    expect((await deploy("--network", "base-sepolia")).json.error.message).toMatch(/on base .*not on baseSepolia/);
    expect(failure(await deploy("--network", "mainnet"))).toEqual([2, "NETWORK_UNKNOWN"]);
    expect(failure(await deploy("--network", "base"))).toEqual([2, "CONFIRMATION_REQUIRED"]);
    const atTerminal = (answer) => procura(["deploy", "--network", "8453", "--json"], { env, stdin: terminal(answer) });
    expect(failure(await atTerminal("\n"))).toEqual([1, "DECLINED"]);
    await node.setBalance({ address: account.address, value: 1000n });
    expect(failure(await deploy("--network", "base", "--yes"))).toEqual([1, "NO_GAS"]);
    expect([await sent(), readdirSync(folder)]).toEqual([0, []]);

    await node.setBalance({ address: account.address, value: parseEther("1") });
    expect((await atTerminal("yes\n")).json.deployed).toHaveLength(plan.length);
  });

  it("refuses a chain without EIP-7702, also if its node ignores the authorization", async () => {
    const { env, deploy, sent } = await startChain({ hardfork: "cancun" });
    expect(failure(await deploy())).toEqual([1, "EIP7702_UNSUPPORTED"]);
    const ignoring = await standBefore(env.PROCURA_RPC_URL, ({ params }) => void delete params?.[0]?.authorizationList);
    expect(failure(await deploy("--rpc", ignoring))).toEqual([1, "EIP7702_UNSUPPORTED"]);
    expect(await sent()).toBe(0);
  });

  it("resumes with the same settings, waits for what is pending, and needs no old state", async () => {
    const { node, file, env, record, sent } = await startChain();
    const administrator = privateKeyToAccount(generatePrivateKey()).address;
    await node.mine({ blocks: 3 });
    await node.setAutomine(false);
    // The first run is cut off from the node, as if its process had ended.
    let isCut = false;
    const line = await standBefore(env.PROCURA_RPC_URL, () => isCut && { error: { code: -32000, message: "cut" } });
    const first = startProcura(["deploy", "--administrator", administrator, "--rpc", line], { env });
    await first.waitFor(/\[1\/14\]/);
    isCut = true;
    expect((await first.stop()).stderr).toMatch(/INTERRUPTED/);
    expect([existsSync(file), existsSync(`${file}.pending`)]).toEqual([false, true]);

    const pruned = await standBefore(env.PROCURA_RPC_URL, (call) =>
      isHistorical(call) && BigInt(call.params[1]) <= 4n
        ? { error: { code: -32000, message: "missing trie node" } }
        : undefined,
    );
    const second = startProcura(["deploy", "--rpc", pruned], { env });
    await second.waitFor(/Waiting for the pending/);
    await node.mine({ blocks: 1 });
    await node.setAutomine(true);
    expect((await second.finished).code).toBe(0);
    expect(record()).toMatchObject({ fromBlock: 4, settings: { administrator } });
    expect([await sent(), existsSync(`${file}.pending`)]).toEqual([plan.length, false]);
  });

  it("finds the blocks of contracts that were there before, and says 0 if the node cannot", async () => {
    const { node, folder, env, deploy } = await startChain();
    await node.mine({ blocks: 37 });
    const original = await deployContracts(node, { administrator: account.address });
    await node.mine({ blocks: 100 });
    expect((await deploy()).json).toMatchObject({ deployed: [], record: { ...original, fromBlock: 38 } });

    const answers = [{ error: { code: -32000, message: "missing trie node" } }, { result: "0x" }];
    for (const [at, answer] of answers.entries()) {
      const pruned = await standBefore(env.PROCURA_RPC_URL, (call) => (isHistorical(call) ? answer : undefined));
      const { json, stderr } = await deploy("--rpc", pruned, "--deployment", join(folder, `${at}.json`));
      expect(json.record).toMatchObject({ fromBlock: 0, contracts: { WalletDelegate: { block: null } } });
      expect(stderr).toMatch(/archive node/);
    }
  });

  it("creates a missing factory, but gives its sender nothing if the node will refuse it", async () => {
    const { env, deploy, sent } = await startChain({ flags: ["--disable-default-create2-deployer"] });
    const error = { code: -32000, message: "only replay-protected (EIP-155) transactions allowed over RPC" };
    const isKeyless = ({ method, params }) => method === "eth_sendRawTransaction" && params[0].startsWith("0xf8a580");
    const strict = await standBefore(env.PROCURA_RPC_URL, (call) => isKeyless(call) && { error });
    expect([failure(await deploy("--rpc", strict)), await sent()]).toEqual([[1, "FACTORY_UNAVAILABLE"], 0]);
    expect((await deploy()).json.deployed).toHaveLength(plan.length);
  });

  it("takes a contract that someone else creates first", async () => {
    const { node } = await startChain();
    const rival = privateKeyToAccount(generatePrivateKey());
    await node.setBalance({ address: rival.address, value: parseEther("1") });
    let transaction;
    const slow = node.extend((client) => ({
      async prepareTransactionRequest(request) {
        transaction ??= await node.sendTransaction({ account: rival, to: plan[0].to, data: plan[0].data });
        return publicActions(client).prepareTransactionRequest(request);
      },
    }));
    const { contracts } = await deployContracts(slow, { administrator: account.address });
    expect(contracts.ProcuraDeployer).toMatchObject({ transaction, block: 1 });
  });

  it("checks a record against the chain, and never replaces one of other contracts", async () => {
    const { file, deploy: deployWith, record } = await startChain({ chainId: 84532 });
    const deploy = (...flags) => deployWith("--network", "baseSepolia", ...flags);
    await deploy();
    const good = record();
    expect((await deploy("--check")).json).toMatchObject({ matches: true, problems: [], warnings: [] });
    expect(failure(await deploy("--salt", "11".repeat(32)))).toEqual([2, "DEPLOYMENT_EXISTS"]);
    expect(record()).toEqual(good);

    const bad = record();
    bad.fromBlock = 2;
    bad.contracts.WalletDelegate.codeHash = zeroHash;
    bad.contracts.EscrowVault.address = account.address;
    bad.contracts.SageRegistry.block += 1;
    bad.contracts.SessionNonces.transaction = zeroHash;
    writeFileSync(file, JSON.stringify(bad));
    const { code, json } = await deploy("--check");
    const named = (findings) => findings.map((finding) => `${finding.contract} ${finding.code}`);
    expect([code, named(json.problems), named(json.warnings)]).toEqual([
      1,
      [
        "ProcuraDeployer BEFORE_FROM_BLOCK",
        "WalletDelegate OTHER_CODE",
        "EscrowVault NO_CODE",
        "SageRegistry OTHER_BLOCK",
      ],
      ["EscrowVault OTHER_RELEASE", "SessionNonces CREATION_UNKNOWN"],
    ]);
  });
});
