import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { grantBudget } from "@procura/sdk/delegation";
import { createIdentity, verifySessionDelegation } from "@procura/sdk/identity";
import { createAgentKey, deactivateAgent, getAgent, removeKey, revokeAgent } from "@procura/sdk/registry";
import { writeSecretFile } from "@procura/services/signers";
import { createClient, custom, hexToBytes, pad } from "viem";
import { describe, expect, it } from "vitest";
import { procura, startProcura } from "../../../packages/cli/test/support/cli.js";
import { devnetForCommands } from "../../../packages/cli/test/support/devnet.js";
import { scratchFolder } from "../../../packages/services/test/support/scratch.js";
import { castOn, outcome, usdc } from "./support.js";

const { devnet, env: chainEnv } = await devnetForCommands();
const { client, deployment } = devnet;
const { registry, newOwner, newAgent, grant, status } = castOn(devnet);
const sponsor = await newOwner();
const env = { ...chainEnv, PROCURA_PASSWORD: "correct horse battery staple", SPONSOR_KEY: sponsor.privateKey };
const as = ({ privateKey }) => ({ env: { ...env, PROCURA_PRIVATE_KEY: privateKey } });

const states = (hashes) => Promise.all(hashes.map(async (hash) => (await status(hash)).state));
const isActive = async ({ did }) => (await getAgent(client, { registry, did })).active;

async function hotKey(owner, agent, nonce = 1) {
  const { delegation } = await createIdentity(owner.account, { agent, nonce });
  return outcome(verifySessionDelegation(delegation, { client, sessionNonces: deployment.contracts.SessionNonces }));
}

describe("procura revoke --agent", () => {
  it("ends one agent's budgets, hot keys and registry entry, and reports each", async () => {
    const owner = await newOwner();
    const [scout, other] = [await newAgent(owner), await newAgent(owner, { name: "other" })];
    const [direct, others] = [await grant(owner, scout.wallet), await grant(owner, other.wallet)];
    const handOn = async (from, to, parent) => {
      const terms = { token: devnet.usdc.address, dailyCap: usdc(1), expiresAt: "never" };
      return (await grantBudget(from.wallet, { deployment, agent: to.wallet.address, parent, sponsor, ...terms }))
        .delegationHash;
    };
    const [received, given] = [await handOn(other, scout, others), await handOn(scout, other, direct)];

    const { code, stdout, stderr } = await procura(["revoke", "--agent", "scout"], as(owner));
    expect(code, stderr).toBe(0);
    expect(stdout).toContain(`Registry: ${scout.did} is deactivated`);
    expect(stdout).toContain("Budgets:  2 revoked");
    expect(stdout).toMatch(/Hot keys: those of "scout" with a nonce below \d+ are revoked/);
    expect(await states([direct, received, given, others])).toEqual(["revoked", "revoked", "revoked", "active"]);
    expect([await isActive(scout), await isActive(other)]).toEqual([false, true]);
    const keys = [hotKey(owner, "scout", 5000), hotKey(owner, scout.did, Date.now()), hotKey(owner, "other")];
    expect(await Promise.all(keys)).toEqual(["SESSION_REVOKED", "SESSION_REVOKED", "ok"]);
  });

  it("finds the budgets of keys that the agent no longer lists, unless another agent has them now", async () => {
    const owner = await newOwner();
    const wallets = [await devnet.createWallet(), await devnet.createWallet()];
    const [dropped, moved] = wallets.map(({ privateKey }) => createAgentKey("ecdsa", privateKey));
    const { did } = await newAgent(owner, { moreKeys: [dropped, moved] });
    const budgets = [await grant(owner, wallets[0]), await grant(owner, wallets[1])];
    for (const { publicKey } of [dropped, moved]) await removeKey(owner, { registry, did, key: publicKey });
    await newAgent(owner, { name: "heir", moreKeys: [moved] });
    expect((await procura(["revoke", "--agent", did], as(owner))).code).toBe(0);
    expect(await states(budgets)).toEqual(["revoked", "active"]);
  });

  it("ends what it can, says what it could not, and takes up the rest when run again", async () => {
    const owner = await newOwner();
    const scout = await newAgent(owner);
    const budget = await grant(owner, scout.wallet);
    await devnet.control.setBalance({ address: owner.address, value: 0n });
    const argv = ["revoke", "--agent", scout.did, "--sponsor", "env:SPONSOR_KEY", "--nonce", "7"];
    const first = await procura(argv, as(owner));
    expect(first.code).toBe(1);
    expect(first.stdout).toMatch(/NOT deactivated.*too little ETH[\s\S]*1 revoked[\s\S]*NOT revoked/);
    expect([await states([budget]), await isActive(scout)]).toEqual([["revoked"], true]);

    await devnet.fund(owner.address, { eth: 10n ** 18n });
    const second = await procura([...argv, "--json"], as(owner));
    expect(second).toMatchObject({ code: 0, json: { complete: true, budgets: { delegationHashes: [] } } });
    expect([await hotKey(owner, "scout", 6), await hotKey(owner, "scout", 7)]).toEqual(["SESSION_REVOKED", "ok"]);
    const sent = await client.getTransactionCount(owner);
    expect((await procura(argv, as(owner))).stdout).toContain("was deactivated already");
    expect(await client.getTransactionCount(owner)).toBe(sent);
  });

  it("revokes the owner's own grants even if the search of what the agent handed on fails", async () => {
    const owner = await newOwner();
    const scout = await newAgent(owner);
    const budget = await grant(owner, scout.wallet);
    const asDelegator = pad(scout.wallet.address).toLowerCase();
    async function request(call) {
      const isBelow =
        call.method === "eth_getLogs" && JSON.stringify(call.params[0].topics[2] ?? "").includes(asDelegator);
      if (isBelow) throw new Error("the node gave up");
      return client.request(call);
    }
    const wallet = createClient({
      account: owner.account,
      chain: owner.chain,
      transport: custom({ request }, { retryCount: 0 }),
      pollingInterval: 50,
    });
    const result = await revokeAgent(wallet, { deployment, agent: scout.did });
    expect(result).toMatchObject({ complete: false, budgets: { delegationHashes: [budget] } });
    expect(await states([budget])).toEqual(["revoked"]);
  });

  it("does not report one deactivated agent as ended in the place of its namesake", async () => {
    const owner = await newOwner();
    const twins = [await newAgent(owner), await newAgent(owner)];
    await grant(owner, twins[0].wallet);
    for (const { did } of twins) await deactivateAgent(owner, { registry, did });
    expect((await procura(["revoke", "--agent", "scout"], as(owner))).stderr).toContain("AGENT_AMBIGUOUS");
  });

  it("takes an address, registered or not, and guesses at nothing", async () => {
    const owner = await newOwner();
    const [first, second, loner] = [await newAgent(owner), await newAgent(owner), await devnet.createWallet()];
    const budget = await grant(owner, loner);
    const revoke = (wallet, ...argv) => procura(["revoke", "--agent", ...argv], as(wallet));
    expect((await revoke(owner, "scout")).stderr).toContain("AGENT_AMBIGUOUS");
    expect((await revoke(sponsor, first.did)).stderr).toContain("AGENT_NOT_FOUND");
    expect([(await revoke(owner, "scout", budget)).code, (await revoke(owner, "scout", "--all")).code]).toEqual([2, 2]);

    expect((await revoke(owner, loner.address)).stdout).toContain("Hot keys: NOT touched");
    expect((await revoke(owner, second.wallet.address.toLowerCase())).code).toBe(0);
    expect([await states([budget]), await isActive(first), await isActive(second)]).toEqual([["revoked"], true, false]);
  });
});

describe("procura gateway --budget", () => {
  async function keyFile({ key }) {
    const path = join(scratchFolder(), "key.json");
    const secret = hexToBytes(key.privateKey);
    await writeSecretFile(path, { kind: "ed25519", secret }, env.PROCURA_PASSWORD, { cost: 16 });
    return path;
  }

  it("hands out budgets, and does not start again without the means to revoke them", async () => {
    const owner = await newOwner();
    const [scout, worker] = [await newAgent(owner), await newAgent(owner, { name: "worker" })];
    const folder = scratchFolder();
    const rule = {
      owner: owner.address,
      capabilities: ["search.web"],
      maxTtlSeconds: 3600,
      budget: { dailyCap: "2 USDC" },
    };
    writeFileSync(join(folder, "policy.json"), JSON.stringify({ version: 1, rules: [rule] }));
    const bare = ["gateway", "--key", await keyFile(scout), "--port", "0", "--database", join(folder, "gateway.db")];
    const funded = [...bare, "--policy", join(folder, "policy.json"), "--budget", await grant(owner, scout.wallet)];
    expect((await procura(funded, as(scout.wallet))).stderr).toContain("NO_GAS");

    async function asWorker(...argv) {
      const gateway = startProcura([...funded, "--sponsor", "env:SPONSOR_KEY"], as(scout.wallet));
      const [url] = await gateway.waitFor(/http:\/\/127\.0\.0\.1:\d+/);
      const { stdout } = await procura(["negotiate", ...argv, "--key", await keyFile(worker), "--gateway", url], {
        env,
      });
      await gateway.stop();
      return stdout;
    }
    const { budget, fingerprint_hex: fingerprint } = JSON.parse(await asWorker("request", "search.web"));
    expect(await status(budget)).toMatchObject({ state: "active", delegate: worker.wallet.address });
    expect((await procura(bare, { env })).stderr).toContain("BUDGET_SETTINGS_MISSING");
    await asWorker("revoke", fingerprint);
    expect(await states([budget])).toEqual(["revoked"]);
  });
});
