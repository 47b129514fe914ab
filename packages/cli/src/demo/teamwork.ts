import { parseAmount } from "@procura/sdk";
import { getDelegationStatus, grantBudget } from "@procura/sdk/delegation";
import { signingFetch, verifyAuditLog, verifySessionDelegation } from "@procura/sdk/identity";
import { SECONDS_PER_DAY } from "@procura/sdk/internal";
import {
  certificateBudget,
  ed25519Signer,
  type NegotiatedDelegation,
  negotiateDelegation,
} from "@procura/sdk/negotiation";
import { createPayingFetch } from "@procura/sdk/payments";
import { getAgent, revokeAgent } from "@procura/sdk/registry";
import { type ConversationSummary, createAgent, listConversations, readAuditLog } from "@procura/services/agent";
import type { DevnetWallet } from "@procura/services/devnet";
import { createGateway, openPolicy } from "@procura/services/gateway";
import type { Sandbox } from "@procura/services/sandbox";
import { type Hex, parseEther } from "viem";
import { checkBalances } from "./ledger.js";
import type { Narrator } from "./narrator.js";
import { type Member, Stage } from "./stage.js";

type Setting = { narrator: Narrator; sandbox: Sandbox; stage: Stage; owner: DevnetWallet };
type Scene = Setting & { scout: Member; worker: Member; scoutBudget: Hex; searchUrl: string };
type Negotiate = (signer?: Member["signer"]) => Promise<NegotiatedDelegation>;

/** The worker's side of a conversation, and the scout's log of it. */
type Talk = { send(text: string): Promise<string | undefined>; log(): AsyncIterable<string> };

const CAPABILITY = "search.web";

/** Identity and money together: one agent passes part of its budget to another, and the owner ends it in one step. */
export async function tellTeamwork(narrator: Narrator, sandbox: Sandbox): Promise<void> {
  const stage = new Stage(sandbox);
  try {
    const owner = await sandbox.createWallet({ eth: parseEther("1"), usdc: parseAmount("100", sandbox.usdc) });
    const scene = await enlist({ narrator, sandbox, stage, owner });
    const talk = await authenticate(scene);
    const negotiate = await openGateway(scene);
    const budget = await negotiateBudget(scene, negotiate);
    await buy(scene, budget, negotiate);
    await audit(scene, talk);
    await revoke(scene, budget, negotiate);
  } finally {
    await stage.close();
  }
}

async function enlist(setting: Setting): Promise<Scene> {
  const { narrator, sandbox, stage, owner } = setting;
  const { client, deployment, usdc } = sandbox;
  narrator.step("Another owner registers two agents, vouches for their hot keys, and grants one 10 USDC a day");
  const scout = await stage.register(owner, "scout", ["research"]);
  const worker = await stage.register(owner, "worker", [CAPABILITY]);
  for (const { name, did, identity } of [scout, worker]) {
    const entry = await getAgent(client, { registry: deployment.contracts.SageRegistry, did });
    const found = [entry.active, entry.keys.map(({ verification }) => verification)];
    narrator.check(`${name} is ${did}, with two keys proven on chain`, found, [true, ["proven", "proven"]]);
    const { coldAddress } = await verifySessionDelegation(identity.delegation);
    narrator.check("its hot key speaks for the owner's wallet", coldAddress, owner.address);
  }
  const { delegationHash } = await grantBudget(owner, {
    deployment,
    agent: scout.wallet.address,
    token: usdc.address,
    dailyCap: parseAmount("10", usdc),
    expiresAt: Number((await client.getBlock()).timestamp) + 30 * SECONDS_PER_DAY,
  });
  await checkLeft(setting, "scout", delegationHash, "10");
  return { ...setting, scout, worker, scoutBudget: delegationHash, searchUrl: await stage.openSearch() };
}

async function authenticate({ narrator, stage, owner, scout, worker }: Scene): Promise<Talk> {
  narrator.step("The worker authenticates to the scout");
  const coldAddress = owner.address;
  const database = await stage.database();
  const peers = [{ name: worker.name, coldAddress }];
  const url = await stage.serve(await createAgent({ identity: scout.identity, database, peers }));
  const caller = await createAgent({ identity: worker.identity, database: await stage.database() });
  const connection = await caller.connect({ name: scout.name, coldAddress, url });
  const proved = [connection.handshake, connection.peer.coldAddress];
  narrator.check("each proved to the other that the owner vouches for it", proved, ["mutual", coldAddress]);
  const { checkpoint } = await connection.send("I can search the web for you");
  narrator.check("the scout signed for the worker's first message", checkpoint !== undefined, true);
  const [{ id }] = (await listConversations(database)) as [ConversationSummary];
  return { send: async (text) => (await connection.send(text)).checkpoint, log: () => readAuditLog(database, id) };
}

/** The scout's gateway. Its key holds no ETH, so a sponsor sends what it signs. */
async function openGateway({ sandbox, stage, owner, scout, worker, scoutBudget }: Scene): Promise<Negotiate> {
  const { client, deployment } = sandbox;
  const sponsor = await sandbox.createWallet({ eth: parseEther("1") });
  const rule = {
    owner: owner.address,
    capabilities: [CAPABILITY],
    maxTtlSeconds: 3600,
    budget: { dailyCap: "2 USDC" },
  };
  const funding = { wallet: scout.wallet, budget: scoutBudget, sponsor };
  const policy = await openPolicy({ version: 1, rules: [rule] }, { client, deployment, funding });
  const gateway = stage.keep(await createGateway({ signer: scout.signer, policy, database: await stage.database() }));
  const url = await stage.serve(gateway);
  return (signer = worker.signer) => negotiateDelegation({ url, gatewayDid: gateway.did, signer, intent: CAPABILITY });
}

async function negotiateBudget(scene: Scene, negotiate: Negotiate): Promise<Hex> {
  const { narrator, sandbox, owner, worker } = scene;
  const { client, deployment } = sandbox;
  narrator.step(`The worker negotiates ${CAPABILITY} for an hour, with 2 USDC a day of the scout's budget`);
  const { certificate } = await negotiate();
  const delegationHash = certificateBudget(certificate, deployment);
  const status = await getDelegationStatus(client, { deployment, delegationHash });
  const parties = [status.owner, status.delegate];
  narrator.check("the certificate names a budget of the owner's for the worker's key", parties, [
    owner.address,
    worker.wallet.address,
  ]);
  narrator.check("it expires with the certificate", status.expiresAt, Number(certificate.issuedAt) + 3600);
  await checkLeft(scene, "worker", delegationHash, "2");
  const stranger = ed25519Signer(crypto.getRandomValues(new Uint8Array(32)));
  await narrator.checkRefused("a key that is not registered", "POLICY_VIOLATION", negotiate(stranger));
  return delegationHash;
}

async function buy(scene: Scene, budget: Hex, negotiate: Negotiate): Promise<void> {
  const { narrator, sandbox, stage, owner, scout, worker, scoutBudget, searchUrl } = scene;
  narrator.step("The worker buys two searches at 0.75 USDC from an API that asks who is paying");
  const pay = stage.buyer(worker, budget);
  const { name, did } = worker;
  const expected = { name, did, coldAddress: owner.address, capabilities: [CAPABILITY], payer: owner.address };
  narrator.check(`the API names its caller: ${name}, ${did}`, await (await pay(searchUrl)).json(), expected);
  narrator.check("the second search is served too", (await pay(searchUrl)).status, 200);
  await checkBalances(narrator, sandbox, { "the owner": [owner, "98.50"] });
  await checkLeft(scene, "scout", scoutBudget, "8.50");

  const second = certificateBudget((await negotiate()).certificate, sandbox.deployment);
  const third = stage.buyer(worker, second)(searchUrl);
  await narrator.checkRefused("a third, even under a new certificate,", "DAILY_CAP_EXCEEDED", third);
  const sent = await Promise.all([scout, worker].map(({ wallet }) => sandbox.client.getTransactionCount(wallet)));
  narrator.check("neither agent sent a transaction", sent, [0, 0]);
}

async function audit({ narrator, owner }: Scene, talk: Talk): Promise<void> {
  narrator.step("The worker reports back, and the scout's audit log verifies");
  const options = { coldAddresses: [owner.address], checkpoint: await talk.send("Two searches cost 1.50 USDC") };
  const { received, unproven } = await verifyAuditLog(talk.log(), options);
  narrator.check("it holds both messages, each signed under the owner's wallet", [received, unproven], [2, 0]);
  const lines: string[] = [];
  for await (const line of talk.log()) lines.push(line);
  await narrator.checkRefused(
    "a copy without its last entry",
    "AUDIT_FAILED",
    verifyAuditLog(lines.slice(0, -1), options),
  );
}

async function revoke(scene: Scene, budget: Hex, negotiate: Negotiate): Promise<void> {
  const { narrator, sandbox, owner, scout, worker, scoutBudget, searchUrl } = scene;
  const { client, deployment, apiUrl } = sandbox;
  narrator.step("The owner revokes the scout in one step, and both agents are refused");
  const callAsScout = (): Promise<Response> => signingFetch({ identity: scout.identity })(searchUrl);
  narrator.check("until now the API knew the scout, and asked it to pay", (await callAsScout()).status, 402);
  const { complete, budgets } = await revokeAgent(owner, { deployment, agent: scout.did });
  narrator.check("its budget is revoked", [complete, budgets.delegationHashes], [true, [scoutBudget]]);
  const { active } = await getAgent(client, { registry: deployment.contracts.SageRegistry, did: scout.did });
  narrator.check("its registry entry is inactive", active, false);
  narrator.check("the API refuses its hot key", (await callAsScout()).headers.get("procura-error"), "SESSION_REVOKED");

  for (const [{ name, wallet }, delegationHash] of [
    [scout, scoutBudget],
    [worker, budget],
  ] as const) {
    const purchase = createPayingFetch(wallet, { deployment, delegationHash })(`${apiUrl}/weather`);
    await narrator.checkRefused(`the ${name}'s next purchase`, "REVOKED_DELEGATION", purchase);
  }
  await narrator.checkRefused("the worker's next negotiation", "BUDGET_ENDED", negotiate());
  await checkBalances(narrator, sandbox, { "the owner still": [owner, "98.50"] });
}

async function checkLeft(
  { narrator, sandbox }: Setting,
  who: string,
  delegationHash: Hex,
  amount: string,
): Promise<void> {
  const { client, deployment, usdc } = sandbox;
  const { remainingToday } = await getDelegationStatus(client, { deployment, delegationHash });
  narrator.check(`the ${who} has ${amount} USDC left to spend today`, remainingToday, parseAmount(amount, usdc));
}
