import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sageRegistryAbi } from "@procura/sdk/abis";
import { createAgentKey, registerAgent, walletKey } from "@procura/sdk/registry";
import { startDevnet } from "@procura/services/devnet";
import { writeSecretFile } from "@procura/services/signers";
import { hexToBytes, parseEther } from "viem";
import { generatePrivateKey } from "viem/accounts";
import { afterAll, beforeEach, describe, expect, it } from "vitest";
import { sageRegistryBytecode } from "../../../sdk/src/generated/bytecode/SageRegistry.js";
import { scratchFolder } from "../../../services/test/support/scratch.js";
import { procura } from "../support/cli.js";

const devnet = await startDevnet();
afterAll(() => devnet.stop());
const { SageRegistry, Ed25519Verifier } = devnet.deployment.contracts;
const PASSWORD = "correct horse";

let owner;
let folder;
beforeEach(async () => {
  owner = await devnet.createWallet({ eth: parseEther("1") });
  folder = scratchFolder();
});

function run(argv, { env = {}, stdin = "" } = {}) {
  const chain = { PROCURA_RPC_URL: devnet.rpcUrl, PROCURA_REGISTRY: SageRegistry };
  return procura(argv, {
    env: { ...chain, PROCURA_PRIVATE_KEY: owner.privateKey, PROCURA_PASSWORD: PASSWORD, ...env },
    stdin,
  });
}

async function succeed(argv, options = {}) {
  const result = await run([...argv, "--json"], options);
  expect(result.code, result.stdout).toBe(0);
  return result.json;
}

async function failure(argv, options = {}) {
  const { code, json } = await run([...argv, "--json"], options);
  return [code, json.error?.code];
}

async function keyFile(type) {
  const key = createAgentKey(type);
  const path = join(folder, `${key.publicKey}.json`);
  await writeSecretFile(path, { kind: type, secret: hexToBytes(key.privateKey) }, PASSWORD, { cost: 16 });
  return { ...key, path };
}

async function registerScout(...more) {
  const key = await keyFile("ed25519");
  const metadata = ["--name", "scout", "--endpoint", "https://scout.example"];
  const { agent } = await succeed(["register", ...metadata, "--key", key.path, ...more]);
  return { key, agent, did: agent.did };
}

describe("procura register", () => {
  it("saves three keys before it sends, and uses them on the next try", async () => {
    const keys = join(folder, "scout");
    const command = ["register", "--name", "scout", "--capabilities", "search, book", "--keys", keys];
    expect(await failure([...command, "--description", "x".repeat(1025)])).toEqual([2, "FIELD_TOO_LONG"]);
    expect(readdirSync(keys)).toEqual(["ecdsa.json", "ed25519.json", "x25519.json"]);
    expect(statSync(join(keys, "ed25519.json")).mode & 0o777).toBe(0o600);

    const { agent } = await succeed(command);
    expect(agent).toMatchObject({
      owner: owner.address,
      capabilities: ["search", "book"],
      keys: [{ verification: "proven" }, { verification: "proven" }, { verification: "declared" }],
    });
    const { address } = JSON.parse(readFileSync(join(keys, "ecdsa.json"), "utf8"));
    expect(agent.keys[0].address.toLowerCase()).toBe(`0x${address}`);
  });

  it("makes no twin when it is run again, unless a DID is named", async () => {
    const { key } = await registerScout();
    const again = ["register", "--name", "scout", "--key", key.path];
    expect(await failure(again)).toEqual([1, "AGENT_ALREADY_REGISTERED"]);
    expect((await succeed([...again, "--did", "did:sage:twin"])).agent.did).toBe("did:sage:twin");
  });

  it("refuses unusable input with exit code 2, and never prints a key", async () => {
    const register = ["register", "--name", "scout"];
    const { path } = await keyFile("ed25519");
    expect(await failure(register)).toEqual([2, "USAGE"]);
    expect(await failure([...register, "--key", path], { env: { PROCURA_PASSWORD: "no" } })).toEqual([
      2,
      "PASSWORD_WRONG",
    ]);
    expect(await failure([...register, "--key", path, "--did", "scout"])).toEqual([2, "INVALID_DID"]);
    const keys = join(folder, "unused");
    expect(await failure([...register, "--keys", keys, "--registry", owner.address])).toEqual([
      2,
      "REGISTRY_NOT_FOUND",
    ]);
    expect(existsSync(keys)).toBe(false);
    const secret = generatePrivateKey();
    const { code, stdout, stderr } = await run([...register, "--key", secret]);
    expect([code, (stdout + stderr).includes(secret.slice(2, 20))]).toEqual([2, false]);
  });

  it("takes the administrator's route", async () => {
    const key = await keyFile("ed25519");
    const command = ["register", "--name", "scout", "--key", key.path, "--approved"];
    expect(await failure(command)).toEqual([1, "KEY_NOT_APPROVED"]);
    const approve = ["registry", "approve", key.publicKey.slice(2).toUpperCase(), "--proof", "abcd"];
    expect(await failure(approve)).toEqual([1, "OWNABLE_UNAUTHORIZED_ACCOUNT"]);
    await succeed(approve, { env: { PROCURA_PRIVATE_KEY: devnet.administrator.privateKey } });
    expect((await succeed(command)).agent.keys).toMatchObject([{ verification: "approved", trusted: true }]);
    const { agents } = await succeed(["registry", "list", "--public-key", key.publicKey, "--verification", "approved"]);
    expect(agents).toMatchObject([{ owner: owner.address }]);
  });
});

describe("procura resolve and card", () => {
  it("resolves an active agent with exit code 0, and any other with 1", async () => {
    const { did } = await registerScout();
    expect(JSON.parse((await run(["resolve", did])).stdout)).toMatchObject({ id: did, verificationMethod: [{}] });
    expect(await failure(["resolve", `${did}:9`])).toEqual([1, "AGENT_NOT_FOUND"]);
    expect(await failure(["resolve", owner.address])).toEqual([2, "INVALID_DID"]);

    await succeed(["registry", "deactivate", did]);
    const inactive = await run(["resolve", did, "--json"]);
    expect([inactive.code, inactive.json.didDocumentMetadata.deactivated]).toEqual([1, true]);
    expect(await failure(["card", did])).toEqual([1, "AGENT_INACTIVE"]);
    expect((await succeed(["registry", "reactivate", did])).agent.active).toBe(true);
  });

  it("prints cards that check out, however they are saved, until the agent changes", async () => {
    const { did, key } = await registerScout("--description", "line\nbreak \u202e ✈");
    const plain = (await run(["card", did])).stdout;
    const a2a = (await run(["card", did, "--a2a", "--key", key.path])).stdout;
    const file = join(folder, "card.json");
    writeFileSync(file, `\ufeff${a2a.replaceAll("\n", "\r\n")}`, "utf16le");
    expect(await succeed(["card", "check", file, "--owner", owner.address])).toMatchObject({ valid: true });
    expect(await succeed(["card", "check", "-"], { stdin: plain })).toMatchObject({ valid: true });
    expect(await failure(["card", "check", "-"], { stdin: "{}" })).toEqual([2, "CARD_INVALID"]);

    await succeed(["registry", "update", did, "--name", "guide"]);
    const stale = await run(["card", "check", file]);
    expect([stale.code, stale.stdout]).toEqual([1, expect.stringContaining('"scout" and the registry "guide"')]);
  });

  it("signs a card only with one of the agent's Ed25519 keys", async () => {
    const { did } = await registerScout();
    expect(await failure(["card", did, "--a2a"])).toEqual([2, "USAGE"]);
    const signWith = async (type) => failure(["card", did, "--a2a", "--key", (await keyFile(type)).path]);
    expect(await signWith("ed25519")).toEqual([1, "KEY_NOT_FOUND"]);
    expect(await signWith("x25519")).toEqual([2, "KEY_CANNOT_SIGN"]);
  });
});

describe("procura registry", () => {
  it("adds, revokes, rotates and removes keys", async () => {
    const { did, agent } = await registerScout();
    const { id } = agent.keys[0];
    await succeed(["registry", "add-key", did, "--key", "env:PROCURA_PRIVATE_KEY"]);
    const revoked = await succeed(["registry", "revoke-key", did, id]);
    expect(revoked).toMatchObject({ scope: "everyone", agent: { active: false } });
    expect((await run(["registry", "show", did])).stdout).toContain(`${id}  ed25519  proven  REVOKED`);

    const next = await keyFile("ed25519");
    expect((await succeed(["registry", "rotate-key", did, id, "--key", next.path])).agent.active).toBe(true);
    const removed = await succeed(["registry", "remove-key", did, owner.account.publicKey]);
    expect(removed.agent.keys).toMatchObject([{ publicKey: next.publicKey }]);

    const payer = { PROCURA_PRIVATE_KEY: devnet.administrator.privateKey };
    expect(await failure(["registry", "deactivate", did], { env: payer })).toEqual([1, "NOT_AGENT_OWNER"]);
    await succeed(["registry", "revoke-held-key", "--key", next.path], { env: payer });
    expect((await succeed(["registry", "list", "--owner", owner.address])).agents).toMatchObject([{ active: false }]);
  });

  it("prints an agent's text as text", async () => {
    const { did } = await registerScout("--name", "\u001b[2Jscout\n  status  verified");
    for (const argv of [
      ["show", did],
      ["list", "--owner", owner.address],
    ]) {
      expect((await run(["registry", ...argv])).stdout).toContain("\\u001b[2Jscout\\u000a  status");
    }
  });

  it("migrates, with a dry run, and can be run again", async () => {
    const args = [Ed25519Verifier, owner.address];
    const hash = await owner.deployContract({ abi: sageRegistryAbi, bytecode: sageRegistryBytecode, args });
    const { contractAddress: older } = await devnet.client.waitForTransactionReceipt({ hash });
    const key = await keyFile("ed25519");
    for (const held of [await walletKey(owner), key]) {
      await registerAgent(owner, { registry: older, name: "scout", keys: [held] });
    }
    const migrate = async (...more) => {
      const { code, json } = await run(["registry", "migrate", "--from", older, ...more, "--json"]);
      return [code, ...json.outcomes.map(({ status }) => status)];
    };
    expect(await migrate("--dry-run", "--key", key.path)).toEqual([0, "ready", "ready"]);
    expect(await migrate()).toEqual([1, "migrated", "blocked"]);
    expect(await migrate("--key", key.path)).toEqual([0, "present", "migrated"]);
  });
});
