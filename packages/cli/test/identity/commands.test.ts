import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { getMinimumNonce } from "@procura/sdk/identity";
import { startDevnet } from "@procura/services/devnet";
import { Wallet } from "ethers";
import { keccak256, toHex } from "viem";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { scratchFolder } from "../../../services/test/support/scratch.js";
import { procura, startProcura } from "../support/cli.js";

// At its real cost, scrypt would be most of this file's time.
vi.mock("../../../services/src/signers/kdf.js", async (original) => {
  const kdf = await original();
  return { ...kdf, deriveNewKey: (password) => kdf.deriveNewKey(password, { cost: 16 }) };
});

const [alice, bob] = ["alice", "bob"].map((name) => new Wallet(keccak256(toHex(name))));
const env = { PROCURA_PASSWORD: "a password", ALICE: alice.privateKey, BOB: bob.privateKey };

/** In a command line, @name is a file in a scratch folder, and "> @name" saves standard output. */
function workspace() {
  const folder = scratchFolder();
  const argv = (line) => line.split(" ").map((word) => word.replace(/^@(.+)/, (_, name) => join(folder, name)));
  const read = (name) => readFileSync(join(folder, name), "utf8");
  const write = (name, text) => writeFileSync(join(folder, name), text);
  async function run(line: string, code = 0) {
    const [command, file] = line.split(" > @");
    const result = await procura(argv(command), { env });
    expect(result.code, `${line}\n${result.stdout}${result.stderr}`).toBe(code);
    if (file) write(file, result.stdout);
    return result;
  }
  async function serve(line: string) {
    const server = startProcura(argv(`agent serve --port 0 ${line}`), { env });
    return { ...server, url: (await server.waitFor(/listening on (\S+)/))[1] };
  }
  return { run, serve, read, write };
}

/** Another library stands in for the device, and knows only what was printed. */
function signElsewhere(wallet, line: string) {
  const { domain, types, message } = JSON.parse(line);
  const { EIP712Domain, ...rest } = types;
  expect(EIP712Domain.map(({ name }) => name)).toEqual(["name", "version", "chainId", "verifyingContract"]);
  return wallet.signTypedData(domain, rest, message);
}

describe("two agents", () => {
  it("are created, converse, are audited, and one is revoked and renewed", async () => {
    const { run, serve, read, write } = workspace();
    await run("identity create @alice.keys --agent alice --signer env:ALICE --valid-for 2d > @alice.json");
    await run(`identity verify @alice.json --address ${alice.address}`);
    write("peers.json", JSON.stringify({ version: 1, peers: [{ name: "alice", coldAddress: alice.address }] }));
    const server = await serve("--agent bob --signer env:BOB --peers @peers.json --database @bob.db --card @bob.json");
    await run(`identity verify @bob.json --address ${bob.address}`);

    const asAlice = "--keys @alice.keys --database @alice.db";
    const toBob = `${asAlice} --url ${server.url} --address ${bob.address}`;
    await run(`message send bob one ${toBob}`);
    await run(`message send bob two\u202e ${toBob} > @receipt.json`);
    await server.waitFor(/"alice" \(0x\w+\): "two\\u202e"/);
    await run("message verify @receipt.json");

    expect((await run("audit list --database @bob.db --json")).json.conversations).toMatchObject([{ entries: 2 }]);
    await run("audit export alice @bob.log --database @bob.db");
    await run("audit export alice @bob.log --database @bob.db", 2);
    await run("audit export carol @other.log --database @bob.db", 2);
    await run(`audit checkpoint bob ${asAlice} > @checkpoint.json`);
    const both = `--address ${alice.address} --address ${bob.address} --json`;
    expect((await run(`audit verify @bob.log ${both} --checkpoint @checkpoint.json`)).json).toMatchObject({
      received: 2,
    });
    write("changed.log", read("bob.log").replace('"content":"one"', '"content":"won"'));
    expect((await run(`audit verify @changed.log ${both}`, 1)).json).toMatchObject({ entry: 1, fault: "changed" });
    write("cut.log", Buffer.from(`\ufeff${read("bob.log").split("\n")[0]}\r\n\r\n`, "utf16le"));
    expect((await run("audit verify @cut.log")).stdout).toContain("a cut-off tail would not show");
    expect((await run("audit verify @cut.log --checkpoint @receipt.json", 1)).stdout).toContain("entry 2 was cut off");
    await run("audit verify @peers.json", 2);

    await run("identity revoke @alice.json --signer env:BOB", 1);
    await run(`identity revoke @alice.json --signer env:ALICE --notify ${server.url} > @revocation.json`);
    expect((await run(`message send bob three ${toBob}`, 1)).stderr).toContain("session_revoked");
    await run("identity rotate @alice.keys --revoke --signer env:ALICE --valid-for 1d");
    await run(`message send bob four ${toBob}`);
    await run("audit export bob @alice.log --database @alice.db");
    expect((await run(`audit verify @alice.log ${both}`)).json).toMatchObject({ sent: 3 });
    expect((await server.stop()).code).toBe(0);
  });
});

describe("procura agent serve", () => {
  it("takes a new key at a restart, warns of the schedule's end, and replaces no file but a card", async () => {
    const { run, serve, read } = workspace();
    await run("identity create @bob.keys --agent bob --signer env:BOB --valid-for 1d");
    const flags = "--keys @bob.keys --database @bob.db --card";
    const { stderr } = await (await serve(`${flags} @card.json`)).stop();
    expect(stderr).toContain("SCHEDULE_ENDING");
    const first = read("card.json");
    await (await serve(`${flags} @card.json`)).stop();
    expect(read("card.json")).not.toBe(first);

    const keys = read("bob.keys");
    await run(`agent serve --port 0 ${flags} @bob.keys`, 2);
    expect(read("bob.keys")).toBe(keys);
  });
});

describe("a hardware wallet", () => {
  it("signs printed typed data to create, rotate and revoke, and a wrong answer loses nothing", async () => {
    const { run, read } = workspace();
    const { stdout } = await run(`identity create @keys --agent alice --cold-address ${alice.address}`);
    expect((await run("identity attach @keys")).stdout).toBe(stdout);
    await run("identity card @keys", 1);
    await run(`identity attach @keys ${await signElsewhere(bob, stdout)}`, 1);
    await run(`identity attach @keys ${await signElsewhere(alice, stdout)} > @card.json`);
    await run(`identity verify @card.json --address ${alice.address}`);

    const lines = (await run("identity rotate @keys --typed-data --valid-for 2d --period 1d")).stdout
      .trim()
      .split("\n");
    expect((await run("identity card @keys")).stdout).toBe(read("card.json"));
    const signatures = await Promise.all(lines.map((line) => signElsewhere(alice, line)));
    await run(`identity attach @keys ${signatures[0]}`, 2);
    expect((await run(`identity attach @keys ${signatures.join(" ")}`)).stdout).not.toBe(read("card.json"));

    const revoking = (await run("identity revoke @card.json --typed-data")).stdout;
    await run(`identity revoke @card.json --signature ${await signElsewhere(bob, revoking)}`, 1);
    const { json } = await run(`identity revoke @card.json --signature ${await signElsewhere(alice, revoking)} --json`);
    expect(json.identity.delegation).toMatchObject({ nonce: 2, validUntil: 1 });
  });
});

describe("a minimum nonce on chain", () => {
  it("reaches a verifier that never saw the revocation", async () => {
    const devnet = await startDevnet();
    onTestFinished(() => devnet.stop());
    const { run, write } = workspace();
    write("record.json", JSON.stringify(devnet.record));
    const sessionNonces = devnet.deployment.contracts.SessionNonces;
    const chain = `--rpc ${devnet.rpcUrl} --deployment @record.json`;
    await run("identity create @keys --agent alice --signer env:ALICE --valid-for 1h > @card.json");
    await run(`identity verify @card.json ${chain}`);

    const revoke = `identity revoke @card.json --signer env:ALICE --publish ${chain} --json`;
    expect((await run(revoke, 1)).json).toMatchObject({ agent: "alice", steps: [{ done: false }] });
    await devnet.fund(alice.address, { eth: 10n ** 18n });
    await run(`${revoke} --session-nonces ${bob.address}`, 1);
    await run(revoke);
    expect(await getMinimumNonce(devnet.client, { sessionNonces, coldAddress: alice.address, agent: "alice" })).toBe(
      2n,
    );
    expect((await run(`identity verify @card.json ${chain} --json`, 1)).json.code).toBe("SESSION_REVOKED");
    await run("identity verify @card.json");
  });
});

describe("bad usage", () => {
  it.each([
    ["identity create @keys --signer env:ALICE", "--agent"],
    ["identity create @keys --agent a --signer env:ALICE --valid-for 999d", "1 to 1000 keys"],
    ["identity create @keys --agent a --signer env:ALICE --valid-for 0s", "period"],
    ["identity create @keys --agent a --profile polygon --signer env:ALICE", "signs no agent"],
    ["identity revoke --agent a --signer env:ALICE", "--nonce"],
    ["message send bob hi --agent a --signer env:ALICE", "--peers"],
    ["agent serve --database :memory:", "--keys"],
  ])("%s", async (line, reason) => {
    expect((await workspace().run(line, 2)).stderr).toContain(reason);
  });
});
