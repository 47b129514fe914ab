import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { getAccountCode, getDelegationStatus } from "@procura/sdk/delegation";
import { maxUint128, parseEther, zeroHash } from "viem";
import { beforeEach, describe, expect, it } from "vitest";
import { scratchFolder } from "../../../services/test/support/scratch.js";
import { procura } from "../support/cli.js";
import { devnetForCommands } from "../support/devnet.js";

const { devnet, env } = await devnetForCommands();
const { client, deployment } = devnet;
const sponsor = await devnet.createWallet({ eth: parseEther("10") });
const SPONSORED = ["--sponsor", "env:SPONSOR_KEY"];
const TERMS = ["--daily-cap", "10", "--expires", "30d"];

let owner;
let agent;
beforeEach(async () => {
  [owner, agent] = [await devnet.createWallet({ eth: parseEther("1") }), await devnet.createWallet()];
});

function as(wallet, argv, stdin = "") {
  return procura(argv, {
    env: { ...env, PROCURA_PRIVATE_KEY: wallet.privateKey, SPONSOR_KEY: sponsor.privateKey },
    stdin,
  });
}

async function failure(wallet, argv, stdin) {
  const { code, json } = await as(wallet, [...argv, "--json"], stdin);
  return [code, json.error?.code];
}

async function grant(from = owner, to = agent, flags = TERMS) {
  const { code, stdout, stderr } = await as(from, ["grant", to.address, ...flags, "--yes"]);
  expect(code, stderr).toBe(0);
  return stdout.trim();
}

const statusOf = (delegationHash) => getDelegationStatus(client, { deployment, delegationHash });
const stateOf = async (hash) => (await statusOf(hash)).state;

function recordWith(name, changes) {
  const file = join(scratchFolder(), "record.json");
  const { record } = devnet;
  writeFileSync(
    file,
    JSON.stringify({
      ...record,
      contracts: { ...record.contracts, [name]: { ...record.contracts[name], ...changes } },
    }),
  );
  return ["--deployment", file];
}

async function pointElsewhere(wallet) {
  const authorization = await wallet.signAuthorization({ contractAddress: deployment.contracts.SessionNonces });
  const hash = await sponsor.sendTransaction({ to: sponsor.address, authorizationList: [authorization] });
  await client.waitForTransactionReceipt({ hash });
}

describe("procura grant", () => {
  it("shows the terms before it asks, and grants what was typed", async () => {
    const payees = [sponsor.address, devnet.administrator.address];
    const flags = ["--daily-cap", "10.50 USDC", "--per-payment-cap", "$0.01", "--expires", "2099-01-01T00:00Z"];
    const stdin = Object.assign(new PassThrough().end("y\n"), { isTTY: true });
    const { stdout, stderr } = await as(
      owner,
      ["grant", agent.address.toLowerCase(), ...flags, ...payees.flatMap((payee) => ["--payee", payee])],
      stdin,
    );
    expect(stderr).toMatch(/10\.50 USDC.*2099-01-01.*will point to WalletDelegate.*Sign this with/s);
    expect(await statusOf(stdout.trim())).toMatchObject({
      state: "active",
      owner: owner.address,
      delegate: agent.address,
      token: devnet.usdc.address,
      remainingToday: 10_500_000n,
      perPaymentCap: 10_000n,
      expiresAt: Date.UTC(2099, 0, 1) / 1000,
      payees,
    });
  });

  it("counts durations from the chain's clock, and takes ETH", async () => {
    await devnet.control.increaseTime({ seconds: 400 * 86_400 });
    await devnet.control.mine({ blocks: 1 });
    const now = Number((await client.getBlock()).timestamp);
    const status = await statusOf(
      await grant(owner, agent, ["--token", "eth", "--daily-cap", "0.5", "--starts", "1h", "--expires", "2d"]),
    );
    expect(status).toMatchObject({ state: "notStarted", perPaymentCap: parseEther("0.5") });
    expect(status.expiresAt - status.startsAt).toBe(47 * 3600);
    expect(status.startsAt).toBeGreaterThanOrEqual(now + 3600);
  });

  it("hands on a part of a budget, with a sponsor for those without ETH", async () => {
    const [poor, helper] = [await devnet.createWallet(), await devnet.createWallet()];
    const parent = await grant(poor, agent, ["--token", "ETH", ...TERMS, ...SPONSORED]);
    const terms = ["--parent", parent, "--daily-cap", "2", "--expires", "1d", ...SPONSORED];
    const child = await grant(agent, helper, terms);
    expect(await statusOf(child)).toMatchObject({ owner: poor.address, remainingToday: parseEther("2") });

    await as(poor, ["revoke", parent, ...SPONSORED]);
    expect(await stateOf(child)).toBe("revoked");
    expect(await failure(agent, ["grant", helper.address, ...terms, "--yes"])).toEqual([1, "PARENT_ENDED"]);
  });

  it("warns of a budget without a cap or an end, which must be asked for by name", async () => {
    const flags = ["--daily-cap", "unlimited", "--expires", "never"];
    const { json } = await as(owner, ["grant", agent.address, ...flags, "--dry-run", "--json"]);
    expect(json.description.warnings.map(({ code }) => code)).toContain("NO_EXPIRY");
    expect(await client.getTransactionCount(owner)).toBe(0);
    const hash = await grant(owner, agent, flags);
    expect((await statusOf(hash)).remainingToday).toBe(maxUint128);
    expect((await as(owner, ["status", hash])).stdout).toMatch(/Left today +no limit.*Expires +never/s);
  });

  it.each([
    [["--daily-cap", "1,000", "--expires", "1d", "--yes"], "AMOUNT_AMBIGUOUS"],
    [["--daily-cap", "0.0000001", "--expires", "1d", "--yes"], "AMOUNT_TOO_PRECISE"],
    [["--daily-cap", "1 ETH", "--expires", "1d", "--yes"], "AMOUNT_UNIT_MISMATCH"],
    [["--daily-cap", "1", "--expires", "30", "--yes"], "DURATION_INVALID"],
    [["--daily-cap", "1", "--expires", "01/02/2030", "--yes"], "TIME_INVALID"],
    [["--daily-cap", "1", "--expires", "2001-01-01T00:00Z", "--yes"], "BUDGET_INVALID"],
    [["--daily-cap", "1", "--yes"], "USAGE"],
    [["--expires", "1d", "--yes"], "USAGE"],
    [[...TERMS, "--token", "DAI", "--yes"], "HEX_INVALID"],
    [TERMS, "CONFIRMATION_REQUIRED"],
  ])("refuses %j as %s, and sends nothing", async (flags, code) => {
    expect(await failure(owner, ["grant", agent.address, ...flags])).toEqual([2, code]);
    expect(await client.getTransactionCount(owner)).toBe(0);
  });

  it("never points an account to a forged record's contract, nor replaces other code unasked", async () => {
    const command = ["grant", agent.address, ...TERMS, "--yes"];
    const forged = recordWith("WalletDelegate", { address: deployment.contracts.SessionNonces });
    expect(await failure(owner, [...command, ...forged])).toEqual([2, "DEPLOYMENT_UNRECOGNIZED"]);
    expect((await as(owner, [...command, ...forged, "--trust-deployment", "--dry-run"])).code).toBe(0);
    expect(await getAccountCode(client, owner)).toBeUndefined();

    await pointElsewhere(owner);
    expect(await failure(owner, command)).toEqual([1, "ACCOUNT_HAS_OTHER_CODE"]);
    expect(await stateOf(await grant(owner, agent, [...TERMS, "--replace-code"]))).toBe("active");
  });
});

describe("procura status and list", () => {
  it("print what is left, and leave out what has ended", async () => {
    const [kept, ended] = [await grant(), await grant()];
    await as(owner, ["revoke", ended.slice(2).toUpperCase()]);
    expect(await as(agent, ["status", kept])).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/Left today +10\.00 USDC/),
    });
    expect(await as(agent, ["status", ended])).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/State +revoked/),
    });
    expect(await failure(agent, ["status", zeroHash])).toEqual([1, "UNKNOWN_DELEGATION"]);

    const { stdout } = await as(owner, ["list", "--owner", owner.address]);
    expect(stdout).toMatch(
      new RegExp(`^BUDGET.*\\n${kept} +active +10\\.00 USDC.*\\n--all also lists the 1 that ended.\\n$`),
    );
    const { json } = await as(owner, ["list", "--agent", agent.address, "--all", "--json"]);
    expect(json.budgets.map(({ delegationHash }) => delegationHash)).toEqual([kept, ended]);
    expect(await failure(owner, ["list"])).toEqual([2, "USAGE"]);
  });
});

describe("procura revoke", () => {
  it("only pauses by clearing the code, and ends everything with --all", async () => {
    const first = await grant();
    expect((await as(owner, ["revoke", "--clear-code"])).stdout).toMatch(/only paused/);
    expect(await stateOf(first)).toBe("detached");
    const second = await grant();
    const { json } = await as(owner, ["revoke", "--all", "--clear-code", ...SPONSORED, "--json"]);
    expect(json).toMatchObject({ delegationHashes: [first, second], codeCleared: true });
    expect([await stateOf(first), await stateOf(second), await getAccountCode(client, owner)]).toEqual([
      "revoked",
      "revoked",
      undefined,
    ]);
    expect((await as(owner, ["revoke", "--all"])).stdout).toBe("There was no budget to revoke.\n");
  });

  it("saves a revocation that anyone can send later, but not one that would fail", async () => {
    const hash = await grant();
    const file = join(scratchFolder(), "revocation.json");
    expect((await failure(sponsor, ["revoke", hash, "--save", file]))[0]).toBe(1);
    expect((await as(owner, ["revoke", hash, "--save", file])).code).toBe(0);
    expect(await failure(owner, ["revoke", hash, "--save", file])).toEqual([2, "FILE_EXISTS"]);
    expect([await stateOf(hash), statSync(file).mode & 0o777]).toEqual(["active", 0o600]);

    const saved = JSON.parse(readFileSync(file, "utf8"));
    expect(saved).toMatchObject({ format: "procura-revocation", version: 1, chainId: 31337, delegationHashes: [hash] });
    for (const change of [{ chainId: 8453 }, { manager: owner.address }, { version: 2 }, { delegationHashes: [] }]) {
      expect(await failure(sponsor, ["revoke", "--send", "-"], JSON.stringify({ ...saved, ...change }))).toEqual([
        2,
        "REVOCATION_INVALID",
      ]);
    }
    expect((await as(sponsor, ["revoke", "--send", file])).code).toBe(0);
    expect(await stateOf(hash)).toBe("revoked");
  });

  it("refuses a stranger, and a command that names nothing or too much", async () => {
    const hash = await grant();
    expect((await failure(sponsor, ["revoke", hash]))[0]).toBe(1);
    expect(await failure(owner, ["revoke"])).toEqual([2, "USAGE"]);
    expect(await failure(owner, ["revoke", hash, "--all"])).toEqual([2, "USAGE"]);
    expect(await stateOf(hash)).toBe("active");
  });

  it("says that a key without ETH needs some, or a sponsor", async () => {
    const { code, json } = await as(agent, ["revoke", await grant(), "--json"]);
    expect([code, json.error.code]).toEqual([1, "NO_GAS"]);
  });
});

describe("procura doctor", () => {
  const examine = async (...flags) => {
    const { code, json } = await as(owner, ["doctor", "--json", ...flags]);
    return [code, json.checks.map(({ name, result }) => `${name} ${result}`).join(", ")];
  };

  it("reports the account's code and balances", async () => {
    expect(await examine()).toEqual([0, "node ok, EIP-7702 ok, deployment ok, account ok, gas ok, funds warning"]);
    await devnet.fund(agent.address, { usdc: 1n });
    await pointElsewhere(agent);
    expect((await examine("--account", agent.address))[1]).toMatch(/account warning, gas warning, funds ok$/);
    expect((await procura(["doctor"], { env })).stdout).toMatch(/skipped +account/);
  });

  it("fails on a record that the chain contradicts, and on a URL that is none", async () => {
    expect(await examine(...recordWith("EscrowVault", { codeHash: zeroHash }))).toEqual([
      1,
      expect.stringContaining("deployment failed"),
    ]);
    expect(await examine("--rpc", "localhost:8545")).toEqual([1, "node failed"]);
  });
});
