import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { escrowVaultAbi } from "@procura/sdk/abis";
import {
  encodeCaveat,
  executeDelegated,
  setupDelegation,
  signDelegation,
  signRevocation,
} from "@procura/sdk/delegation";
import { hashEscrowTerms, toVaultTerms } from "@procura/sdk/internal";
import {
  concat,
  createPublicClient,
  encodeFunctionData,
  erc20Abi,
  http,
  parseEther,
  parseUnits,
  zeroAddress,
  zeroHash,
} from "viem";
import { onTestFinished } from "vitest";
import { writeRevocationFile } from "../../src/files/index.js";
import { createLogger, listen } from "../../src/http/index.js";
import { openDatabase } from "../../src/store/index.js";
import { openWatchtower, parseWatchConfig } from "../../src/watchtower/index.js";
import { chainTime, createPayer, devnet, mined, pay, randomAddress, redeem } from "../facilitator/support.js";
import { scratchFolder } from "../support/scratch.js";

export const SECRET = `whsec_${randomBytes(32).toString("base64")}`;

export const usdc = (amount) => parseUnits(String(amount), 6);

export const LARGE = { largePayment: { over: { USDC: "1" } } };

/** An owner with 1,000 USDC, and an agent that has gas and may spend 100 a day. */
export async function createSpender(budget = {}) {
  const payer = await createPayer({ usdc: usdc(1_000), dailyCap: usdc(100), ...budget });
  await devnet.fund(payer.agent.address, { eth: parseEther("1") });
  return payer;
}

export const spendLimit = (dailyCap, token = devnet.usdc.address) =>
  encodeCaveat(devnet.deployment, { type: "spendLimit", token, dailyCap, perTxCap: dailyCap });

/** A further delegation of the same owner, which may call any contract. */
export async function grantLoosely({ owner, agent }, caveats = [spendLimit(usdc(100))]) {
  const { deployment } = devnet;
  const delegation = await signDelegation(owner, { deployment, delegate: agent.address, caveats });
  return { owner, agent, ...(await setupDelegation(owner, { deployment, delegation })) };
}

export async function payByTicket(payer, amount, fields = {}) {
  const payment = await pay(payer, { amount: usdc(amount), ...fields });
  return { ...payment, ...(await redeem(payment)) };
}

export const tokenCall = (functionName, args, to = devnet.usdc.address) => ({
  to,
  data: encodeFunctionData({ abi: erc20Abi, functionName, args }),
});

export const transferOf = (amount, payee = randomAddress()) => tokenCall("transfer", [payee, usdc(amount)]);

export const execute = ({ agent, delegationHash }, call) =>
  executeDelegated(agent, { deployment: devnet.deployment, delegationHash, ...call });

export async function payIntoEscrow(payer, amount, payee, fields = {}) {
  const address = devnet.deployment.contracts.EscrowVault;
  const terms = {
    resource: zeroHash,
    deadline: (await chainTime()) + 3_600,
    challengeWindow: 60,
    arbiter: zeroAddress,
  };
  const { ticket, id } = await pay(payer, {
    amount: usdc(amount),
    payee,
    redeemer: address,
    resource: hashEscrowTerms(terms),
    ...fields,
  });
  const args = [ticket.delegationHash, ticket, toVaultTerms(terms)];
  await mined(devnet.administrator.writeContract({ address, abi: escrowVaultAbi, functionName: "open", args }));
  return id;
}

export async function contractWith(...code) {
  const address = randomAddress();
  await devnet.control.setCode({ address, bytecode: concat(code) });
  return address;
}

/** A contract that the owner has approved. It passes what follows its selector on to USDC, and fails if that does. */
export async function approveRouter(owner) {
  const router = await contractWith("0x600436038060045f375f5f825f5f73", devnet.usdc.address, "0x5af1155f5f3e00");
  await mined(owner.sendTransaction(tokenCall("approve", [router, usdc(1_000)])));
  const pull = (amount, payee) => ({
    to: router,
    data: concat(["0x12345678", tokenCall("transferFrom", [owner.address, payee, usdc(amount)]).data]),
  });
  return { router, pull };
}

export async function saveRevocation(signer, delegations, changes = {}) {
  const file = join(scratchFolder(), "revocation.json");
  const { deployment } = devnet;
  await writeRevocationFile(file, deployment, {
    ...(await signRevocation(signer, { deployment, delegations })),
    ...changes,
  });
  return file;
}

/** Returns a function that takes back all the blocks mined since. */
export async function forkPoint() {
  const id = await devnet.control.snapshot();
  return () => devnet.control.revert({ id });
}

export const clientOf = ({ url }) =>
  createPublicClient({
    chain: devnet.chain,
    transport: http(url, { retryCount: 0 }),
    pollingInterval: 25,
    cacheTime: 0,
  });

/** A watchtower for one owner, closed when the test ends. `next` runs a round and returns that round's alerts. */
export async function watch({ owner }, settings, options = {}) {
  const config = parseWatchConfig({ version: 1, owners: [owner.address], pollSeconds: 0.05, ...settings });
  const database = options.database ?? (await openDatabase(":memory:"));
  if (!options.database) onTestFinished(() => database.close());
  const [alerts, logs] = [[], []];
  const watchtower = await openWatchtower({
    client: devnet.client,
    deployment: devnet.deployment,
    usdc: devnet.usdc.address,
    webhookSecret: SECRET,
    onAlert: (alert) => alerts.push(alert),
    logger: createLogger({ destination: { write: (line) => logs.push(JSON.parse(line)) } }),
    ...options,
    config,
    database,
  });
  onTestFinished(() => watchtower.close());
  const next = async () => {
    const seen = alerts.length;
    await watchtower.runOnce();
    return alerts.slice(seen);
  };
  return { ...watchtower, alerts, logs, next };
}

/** A webhook's other end. `answer` may be replaced. */
export async function startReceiver() {
  const receiver = { requests: [], answer: () => new Response(null, { status: 204 }) };
  const fetch = async (request) => {
    const entry = {
      path: new URL(request.url).pathname,
      headers: Object.fromEntries(request.headers),
      body: await request.text(),
    };
    receiver.requests.push(entry);
    return receiver.answer(entry);
  };
  const { url, close } = await listen({ fetch }, { graceSeconds: 0 });
  onTestFinished(close);
  return Object.assign(receiver, { url });
}

export const amountsOf = (alerts) => alerts.map(({ details }) => Number(details.amount) / 1e6);
export const typesOf = (alerts) => alerts.map(({ type }) => type);
export const idsOf = (alerts) => alerts.map(({ id }) => id);
