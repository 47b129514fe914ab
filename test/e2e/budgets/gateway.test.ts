import { executeDelegated, revokeDelegations } from "@procura/sdk/delegation";
import { transferCall } from "@procura/sdk/internal";
import { certificateBudget, fromA1Json, toA1Did } from "@procura/sdk/negotiation";
import {
  type AgentRevocation,
  approveEd25519Keys,
  createAgentKey,
  deactivateAgent,
  registerAgent,
  removeKey,
  revokeAgent,
  walletKey,
} from "@procura/sdk/registry";
import { startDevnet } from "@procura/services/devnet";
import { openPolicy, parsePolicy } from "@procura/services/gateway";
import { openDatabase } from "@procura/services/store";
import { parseEther } from "viem";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import { INTENT, serve } from "../../../packages/services/test/gateway/support.js";
import { castOn, outcome, signerOf, usdc } from "./support.js";

const devnet = await startDevnet();
afterAll(devnet.stop);
const { client, control, deployment } = devnet;
// Noon, so that no daily cap resets within a test.
await control.increaseTime({ seconds: 129_600 - (Number((await client.getBlock()).timestamp) % 86_400) });
await control.mine({ blocks: 1 });

const { registry, newOwner, newAgent, grant, status } = castOn(devnet);
const [owner, sponsor, wallet] = [await newOwner(), await newOwner(), await devnet.createWallet()];
const agent = await newAgent(owner);
await devnet.fund(agent.wallet.address, { eth: parseEther("1") });

const chainTime = async () => Number((await client.getBlock()).timestamp);
const budgetOf = ({ certificate }) => certificateBudget(certificate, deployment);
const sponsored = () => client.getTransactionCount(sponsor);

const documentOf = (rule = {}) => ({
  version: 1,
  rules: [
    { owner: owner.address, capabilities: [INTENT], maxTtlSeconds: 3600, budget: { dailyCap: "2 USDC" }, ...rule },
  ],
});

function spend(delegationHash, amount, from = agent.wallet, payee = sponsor.address) {
  const call = transferCall({ token: devnet.usdc.address, payee, amount: usdc(amount) });
  return outcome(executeDelegated(from, { deployment, delegationHash, ...call }));
}

/** A gateway with a budget of its own. `again` starts another instance, by default with the same settings. */
async function start(rule = {}, parentTerms = {}) {
  const funding = { wallet, sponsor, budget: await grant(owner, wallet, parentTerms) };
  const database = await openDatabase(":memory:");
  onTestFinished(() => database.close());
  const time = { now: await chainTime() };
  const open = (document, changes = {}) =>
    openPolicy(document, { client, deployment, funding, clock: () => time.now, ...changes });
  async function again(policy, store = database) {
    const served = await serve(store, { time, policy: await (policy ?? open(documentOf(rule))) });
    return { ...served, ask: (who = agent, terms = {}) => served.negotiate({ signer: who.signer, ...terms }) };
  }
  const first = await again();
  async function offer(who = agent) {
    return fromA1Json("result", (await first.post("/v1/negotiate", await first.request({ signer: who.signer }))).text);
  }
  return { ...first, offer, funding, open, again };
}

describe("a negotiated budget", () => {
  it("is for the agent's proven key, on the rule's terms, and expires with the certificate", async () => {
    const { ask } = await start({ budget: { dailyCap: "2", perPaymentCap: "$0.50", payees: [sponsor.address] } });
    const result = await ask(agent, { ttlSeconds: 600 });
    expect(await status(budgetOf(result))).toMatchObject({
      state: "active",
      owner: owner.address,
      delegate: agent.wallet.address,
      expiresAt: Number(result.certificate.issuedAt) + 600,
      remainingToday: usdc(2),
      perPaymentCap: usdc(0.5),
      payees: [sponsor.address],
    });
    expect(await client.getTransactionCount(wallet)).toBe(0);
    expect(() => certificateBudget(result.certificate, { ...deployment, chainId: 1 })).toThrow(/another chain/);
  });

  it("has one daily cap, over new certificates, other keys, revocations and a lost database", async () => {
    const otherKey = createAgentKey("ed25519");
    const twoKeyed = await newAgent(owner, { moreKeys: [otherKey] });
    await devnet.fund(twoKeyed.wallet.address, { eth: parseEther("1") });
    const { ask, revoke, again } = await start();
    const [first, second] = await Promise.all([ask(twoKeyed), ask({ signer: signerOf(otherKey) })]);
    expect(await spend(budgetOf(first), 1.5, twoKeyed.wallet)).toBe("ok");
    expect(await spend(budgetOf(second), 1, twoKeyed.wallet)).toBe("DAILY_CAP_EXCEEDED");

    expect(await revoke(twoKeyed, first.fingerprint)).toBe("ok");
    const empty = await openDatabase(":memory:");
    onTestFinished(() => empty.close());
    const third = budgetOf(await (await again(undefined, empty)).ask(twoKeyed));
    expect(await spend(third, 0.51, twoKeyed.wallet)).toBe("DAILY_CAP_EXCEEDED");
    expect(await spend(third, 0.5, twoKeyed.wallet)).toBe("ok");
    expect((await status(budgetOf(await ask()))).remainingToday).toBe(usdc(2));
  });

  it("gives no more after a lost acceptance reply", async () => {
    const { ask, gateway } = await start();
    const loseReply = async (url, init) => {
      const response = await fetch(url, init);
      return String(url).endsWith("/accept") ? Promise.reject(new TypeError("fetch failed")) : response;
    };
    expect(await outcome(ask(agent, { fetch: loseReply }))).toBe("GATEWAY_UNAVAILABLE");
    const [orphan] = await gateway.liveCertificates(toA1Did(agent.key.publicKey));
    expect(await spend(budgetOf(await ask()), 2)).toBe("ok");
    expect(await spend(budgetOf(orphan), 0.01)).toBe("DAILY_CAP_EXCEEDED");
  });

  it("costs no gas until it is accepted, and is offered to one agent twelve times an hour", async () => {
    const { offer, ask, gateway, time } = await start();
    const before = await sponsored();
    for (let count = 0; count < 12; count++) await offer();
    await expect(ask()).rejects.toThrow(/12 offers/);
    time.now += 3600;
    await gateway.sweep();
    expect(await outcome(status(budgetOf(await offer())))).toBe("UNKNOWN_DELEGATION");
    expect(await sponsored()).toBe(before);
  });

  it("lasts no longer than the gateway's own, and is refused once that is revoked", async () => {
    const expiresAt = (await chainTime()) + 1000;
    const { ask, offer, accept, funding } = await start({}, { expiresAt });
    expect((await ask()).certificate.expiresAt).toBe(BigInt(expiresAt));
    const open = await offer();
    await revokeDelegations(owner, { deployment, delegations: [funding.budget] });
    expect([await accept(open, agent), await outcome(ask())]).toEqual(["BUDGET_ENDED", "BUDGET_ENDED"]);
  });
});

describe("revoking the certificate", () => {
  it("revokes its budget on chain, and no other", async () => {
    const { ask, revoke } = await start();
    const [first, second] = [await ask(), await ask()];
    expect(await revoke(agent, first.fingerprint)).toBe("ok");
    expect([await spend(budgetOf(first), 1), await spend(budgetOf(second), 1)]).toEqual(["REVOKED_DELEGATION", "ok"]);
  });

  it("is reported as incomplete until it has reached the chain", async () => {
    const { ask, offer, accept, revoke, gateway } = await start();
    const [result, open] = [await ask(), await offer()];
    await control.setBalance({ address: sponsor.address, value: 0n });
    const outcomes = [await accept(open, agent), await revoke(agent, result.fingerprint)];
    await control.setBalance({ address: sponsor.address, value: parseEther("10") });
    expect(outcomes).toEqual(["CHAIN_UNAVAILABLE", "REVOCATION_INCOMPLETE"]);
    await gateway.sweep();
    expect((await status(budgetOf(result))).state).toBe("revoked");
    expect(await accept(open, agent)).toBe(200);
  });

  it("stops a set-up that it overtakes", async () => {
    const { open, again, offer } = await start();
    const offered = await offer();
    const policy = await open(documentOf());
    const onAccept = (issued) => racing.gateway.revoke(issued.fingerprint).then(() => policy.onAccept(issued));
    const racing = await again({ ...policy, onAccept });
    expect(await racing.accept(offered, agent)).toBe("BUDGET_ENDED");
    expect(await spend(budgetOf(offered), 1)).toBe("UNKNOWN_DELEGATION");
  });

  it("is never claimed by a gateway that lacks the budget's settings", async () => {
    const { ask, again, open } = await start();
    const noRules = { version: 1, rules: [] };
    const bare = await again(parsePolicy(noRules));
    const result = await ask();
    expect(await bare.revoke(agent, result.fingerprint)).toBe("REVOCATION_INCOMPLETE");

    const otherKey = { wallet: agent.wallet, budget: await grant(owner, agent.wallet) };
    for (const policy of [
      parsePolicy(noRules),
      await open(noRules, { funding: undefined }),
      await open(noRules, { funding: otherKey }),
    ]) {
      expect(await outcome(again(policy))).toBe("BUDGET_SETTINGS_MISSING");
    }
    await (await again(open(noRules))).gateway.sweep();
    expect((await status(budgetOf(result))).state).toBe("revoked");
    expect(await outcome(again(parsePolicy(noRules)))).toBe("ok");
  });
});

describe("a rule that names an owner", () => {
  it("refuses another owner's agent, a declared key, and an agent without an ECDSA key of its own", async () => {
    const { ask } = await start();
    const [declared, keyless] = [createAgentKey("ed25519"), createAgentKey("ed25519")];
    await newAgent(owner, { moreKeys: [{ type: "x25519", publicKey: declared.publicKey }] });
    await registerAgent(owner, { registry, name: "keyless", keys: [keyless, await walletKey(owner)] });
    for (const who of [await newAgent(sponsor), { signer: signerOf(declared) }]) {
      await expect(ask(who)).rejects.toThrow(/does not offer/);
    }
    await expect(ask({ signer: signerOf(keyless) })).rejects.toThrow(/no ECDSA key of its own/);
  });

  it("takes an approved key only with its holder's signature", async () => {
    const { ask } = await start();
    const [held, borrowed] = [createAgentKey("ed25519"), createAgentKey("ed25519")];
    await approveEd25519Keys(devnet.administrator, { registry, publicKeys: [held.publicKey, borrowed.publicKey] });
    const forged = {
      type: "ed25519",
      publicKey: borrowed.publicKey,
      approved: true,
      sign: () => `0x${"11".repeat(64)}`,
    };
    await newAgent(owner, { moreKeys: [{ ...held, approved: true }, forged] });
    expect(await outcome(ask({ signer: signerOf(held) }))).toBe("ok");
    expect(await outcome(ask({ signer: signerOf(borrowed) }))).toBe("POLICY_VIOLATION");
  });

  it("looks at the registry again on acceptance and on each use", async () => {
    const leaver = await newAgent(owner);
    const { ask, offer, accept, use } = await start({ budget: undefined, reusable: true });
    const [result, open] = [await ask(leaver), await offer(leaver)];
    expect(() => budgetOf(result)).toThrow(/no budget/);
    expect(await use(result.chain, leaver)).toBe("ok");
    await deactivateAgent(owner, { registry, did: leaver.did });
    const outcomes = [await use(result.chain, leaver), await accept(open, leaver), await outcome(ask(leaver))];
    expect(outcomes).toEqual(Array(3).fill("POLICY_VIOLATION"));
  });

  it("sets up nothing for a key that was removed after the offer", async () => {
    const leaver = await newAgent(owner);
    const { offer, accept } = await start();
    const open = await offer(leaver);
    await removeKey(owner, {
      registry,
      did: leaver.did,
      key: createAgentKey("ecdsa", leaver.wallet.privateKey).publicKey,
    });
    expect(await accept(open, leaver)).toBe("POLICY_VIOLATION");
  });

  it("leaves no budget to an agent that is ended while its set-up is on the way", async () => {
    const leaver = await newAgent(owner);
    const { offer, again, open, funding } = await start();
    const offered = await offer(leaver);
    let ending: Promise<AgentRevocation> | undefined;
    async function signTypedData(data) {
      ending ??= revokeAgent(owner, { deployment, agent: leaver.did });
      await ending;
      return wallet.account.signTypedData(data);
    }
    const slowWallet = { ...wallet, account: { ...wallet.account, signTypedData } };
    const slow = await again(open(documentOf(), { funding: { ...funding, wallet: slowWallet } }));
    expect(await slow.accept(offered, leaver)).toBe("POLICY_VIOLATION");
    expect(await ending).toMatchObject({ complete: true });
    expect((await status(budgetOf(offered))).state).toBe("revoked");
  });

  it("is not lifted by a restart with a policy that reads no chain", async () => {
    const { ask, offer, again } = await start({ budget: undefined, reusable: true });
    const [result, open] = [await ask(), await offer()];
    const { use, accept } = await again(parsePolicy({ version: 1, rules: [] }));
    expect([await use(result.chain, agent), await accept(open, agent)]).toEqual(Array(2).fill("POLICY_VIOLATION"));
  });

  it("is checked at start-up", async () => {
    const { open, funding } = await start();
    const faults = [
      [{ owner: undefined, requesters: "anyone" }, /needs an "owner"/],
      [{ owner: "0x12" }, /rules\[0\]\.owner/],
      [{ budget: { dailyCap: 2 } }, /expected text/],
      [{ budget: { dailyCap: "2 ETH" } }, /rules\[0\]\.budget: the amount/],
      [{ budget: { dailyCap: "0" } }, /rules\[0\]\.budget/],
      [{ budget: { dailyCap: "1", perPaymentCap: "2" } }, /above dailyCap/],
      [{ budget: { dailyCap: "1", perPayment: "1" } }, /perPayment/],
    ];
    for (const [rule, message] of faults) await expect(open(documentOf(rule))).rejects.toThrow(message);
    await expect(open(documentOf(), { funding: undefined })).rejects.toThrow(/no budget of its own/);
    expect(await outcome(open(documentOf(), { funding: { ...funding, wallet: sponsor } }))).toBe("NOT_DELEGATE");
    expect(() => parsePolicy(documentOf())).toThrow(/use openPolicy/);
  });
});
