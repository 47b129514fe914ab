import { x402FacilitatorAbi } from "@procura/sdk/abis";
import { encodeCaveat, grantBudget, setupDelegation, signDelegation } from "@procura/sdk/delegation";
import { encodeTicket, getPaymentId, signTicket } from "@procura/sdk/payments";
import { erc20Abi, parseEther, zeroAddress, zeroHash } from "viem";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { startRpcProxy } from "../../../../scripts/facilitator/rpc-proxy.js";
import { type Devnet, startDevnet } from "../../src/devnet/index.js";
import { startFacilitator } from "../../src/facilitator/index.js";
import { createLogger } from "../../src/http/index.js";

export const PRICE = 10_000n;

/** The chain of the test file that called `useDevnet`. */
export let devnet: Devnet;

export function useDevnet() {
  beforeAll(async () => {
    devnet = await startDevnet();
    // An hour into a day, so that no budget resets in the middle of a test.
    await skipTime(90_000 - ((await chainTime()) % 86_400));
  });
  afterAll(() => devnet.stop());
}

export const randomAddress = () => privateKeyToAddress(generatePrivateKey());

export const balanceOf = (address) =>
  devnet.client.readContract({
    address: devnet.usdc.address,
    abi: erc20Abi,
    functionName: "balanceOf",
    args: [address],
  });

export const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 25 });

export const times = (count, make) => Promise.all(Array.from({ length: count }, (_, at) => make(at)));

/** A facilitator with its own relayer, closed when the test ends. */
export async function start(options = {}) {
  const account = options.account ?? (await devnet.createWallet({ eth: parseEther("10") })).account;
  const { rpcUrl, deployment } = devnet;
  const quick = { database: ":memory:", batchDelayMs: 5, pollIntervalMs: 25 };
  const logs = [];
  const logger = createLogger({ destination: { write: (line) => logs.push(JSON.parse(line)) } });
  const facilitator = await startFacilitator({ rpcUrl, deployment, account, logger, ...quick, ...options });
  onTestFinished(() => facilitator.close());
  const request = (path, body, headers = {}) =>
    fetch(facilitator.url + path, {
      method: body === undefined ? "GET" : "POST",
      headers,
      body: typeof body === "object" ? JSON.stringify(body) : body,
    });
  const json = async (path, body) => (await request(path, body)).json();
  return {
    ...facilitator,
    account,
    logs,
    request,
    json,
    verify: (payment) => json("/verify", payment.body),
    settle: (payment) => json("/settle", payment.body),
    lookUp: (payment) => json(`/payments/${payment.id}`),
    metrics: async () => (await request("/metrics")).text(),
  };
}

/** An owner and an agent with a budget. */
export async function createPayer({ usdc = 1_000n * PRICE, dailyCap = 100n * PRICE, ...budget } = {}) {
  const owner = await devnet.createWallet({ eth: parseEther("1"), usdc });
  const agent = await devnet.createWallet();
  const { deployment } = devnet;
  const terms = { deployment, agent: agent.address, token: devnet.usdc.address, dailyCap, expiresAt: "never" };
  return { owner, agent, ...(await grantBudget(owner, { ...terms, ...budget })) };
}

export function requirementsFor({ token, payee, amount }, extra = {}) {
  const network = `eip155:${devnet.chainId}`;
  return {
    scheme: "exact",
    network,
    asset: token,
    payTo: payee,
    amount: String(amount),
    maxTimeoutSeconds: 300,
    extra,
  };
}

export function bodyOf(paymentRequirements, payload) {
  return {
    x402Version: 2,
    paymentRequirements,
    paymentPayload: { x402Version: 2, accepted: { ...paymentRequirements }, payload },
  };
}

export async function chainTime() {
  return Math.max(Number((await devnet.client.getBlock()).timestamp), Math.floor(Date.now() / 1000));
}

let nextNonce = 0n;

/** A ticket, with the body of `/verify` and `/settle` for it. */
export async function pay({ owner, agent, delegationHash }, fields = {}) {
  const { deployment } = devnet;
  const defaults = { token: devnet.usdc.address, amount: PRICE, resource: zeroHash, redeemer: zeroAddress };
  const own = {
    payee: fields.payee ?? randomAddress(),
    nonce: nextNonce++,
    deadline: BigInt((await chainTime()) + 600),
  };
  const ticket = await signTicket(agent, { deployment, delegationHash, ...defaults, ...own, ...fields });
  const payload = {
    delegationManager: deployment.contracts.WalletDelegate,
    permissionContext: encodeTicket(ticket),
    delegator: owner.address,
  };
  const body = bodyOf(requirementsFor(ticket, { assetTransferMethod: "erc7710" }), payload);
  return { ticket, payee: ticket.payee, id: getPaymentId(ticket), body };
}

export async function mined(hash) {
  return devnet.client.waitForTransactionReceipt({ hash: await hash });
}

/** Stops mining until the returned function is called, or the test ends. */
export async function pauseMining() {
  await devnet.control.setAutomine(false);
  const resume = async () => {
    await devnet.control.setAutomine(true);
    await devnet.control.mine({ blocks: 1 });
  };
  onTestFinished(resume);
  return resume;
}

export async function skipTime(seconds) {
  await devnet.control.setNextBlockTimestamp({ timestamp: BigInt((await chainTime()) + seconds) });
  await devnet.control.mine({ blocks: 1 });
}

/** The payer's agent passes its authority on to a new agent, under a daily cap and any further caveats. */
export async function passOn(payer, dailyCap, ...others) {
  const { deployment } = devnet;
  const agent = await devnet.createWallet();
  const limit = { type: "spendLimit", token: devnet.usdc.address, dailyCap, perTxCap: dailyCap };
  const caveats = [encodeCaveat(deployment, limit), ...others];
  const terms = { deployment, delegate: agent.address, parent: payer.delegationHash, caveats };
  const delegation = await signDelegation(payer.agent, terms);
  return { owner: payer.owner, agent, ...(await setupDelegation(payer.owner, { deployment, delegation })) };
}

/** Settles a ticket as a third party, past the facilitator. */
export function redeem({ ticket }) {
  const contract = { address: devnet.deployment.contracts.X402Facilitator, abi: x402FacilitatorAbi };
  const args = [ticket.delegationHash, ticket];
  return mined(devnet.administrator.writeContract({ ...contract, functionName: "settleDelegated", args }));
}

export async function proxyNode() {
  const proxy = await startRpcProxy(devnet.rpcUrl);
  onTestFinished(() => proxy.close());
  return proxy;
}

/** Waits until the node holds the transaction that the journal names for a payment, and returns it. */
export async function pooled(facilitator, payment) {
  let transaction;
  await eventually(async () => {
    const { transaction: hash } = await facilitator.lookUp(payment);
    transaction = hash && (await devnet.client.getTransaction({ hash }).catch(() => undefined));
    return transaction;
  }).toBeDefined();
  return transaction;
}

export const statusOf = (facilitator, payment) => async () => (await facilitator.lookUp(payment)).status;

export const sentBy = ({ relayer }) => devnet.client.getTransactionCount({ address: relayer });

/** Code that answers every call with `answer << shift`, but reverts where gas has a price: on chain. */
export const twoFaced = (answer, shift = "e0") => `0x3a60125763${answer}60${shift}1b5f5260205ff35b5f5ffd`;

export const TWO_FACED_SIGNER = twoFaced("1626ba7e");
