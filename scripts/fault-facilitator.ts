// Pays through real facilitator processes while they are killed and their node misbehaves, then checks that the chain,
// the journal and the replies agree. Runs on SQLite; and on two PostgreSQL instances under .ci/with-postgres.
import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Devnet, startDevnet } from "@procura/services/devnet";
import { openDatabase } from "@procura/services/store";
import type { SettleResponse, VerifyResponse } from "@x402/core/types";
import { type Address, parseEther } from "viem";
import { readArguments } from "./facilitator/arguments.js";
import { audit, type Sale } from "./facilitator/audit.js";
import { causeFaults, type Instance, pick, type Random, seededRandom } from "./facilitator/chaos.js";
import { createPayers, type Payer, PLENTY, payByAuthorization, payByTicket } from "./facilitator/payers.js";
import { startRpcProxy } from "./facilitator/rpc-proxy.js";
import { CLI, compile, inParallel, post, scratchFolder, startProcura } from "./facilitator/servers.js";

const options = readArguments({ payments: 1_000, payers: 20, faults: 12, seed: 402 });
const cli = compile(CLI, { quickStart: true });
const PRICE = 10_000n;
const SETTINGS = {
  confirmations: 2,
  settleTimeoutSeconds: 2,
  replaceAfterSeconds: 2,
  takeoverSeconds: 2,
  reservationSeconds: 3_600,
};
/** Ends a run that has hung. */
const PATIENCE_MS = 1_200_000;

type Order = Omit<Sale, "wasVerified">;
type Ask = <Reply>(path: string, body: string, isFinal: (reply: Reply) => boolean) => Promise<Reply>;

/** One payer more than `--payers` has a budget for half of its tickets, so that refusals are in the mix too. */
async function planOrders(devnet: Devnet, payee: Address, random: Random): Promise<Order[]> {
  const extra = Math.ceil(options.payments / 50);
  const payers = await createPayers(devnet, [BigInt(extra) * PRICE, ...Array(options.payers).fill(PLENTY)]);
  const short = payers.shift() as Payer;
  const orders: Order[] = [];
  for (let at = 0; at < options.payments + 2 * extra; at++) {
    const isAffordable = at < options.payments;
    const payer = isAffordable ? (payers[at % payers.length] as Payer) : short;
    const pay = isAffordable && random() < 0.1 ? payByAuthorization : payByTicket;
    const order = { ...(await pay(devnet, payer, payee, PRICE + BigInt(at))), isAffordable };
    orders.splice(Math.floor(random() * (at + 1)), 0, order);
  }
  return orders;
}

/** Acts as a seller who sends the same payment again until the answer is final. */
async function sell(order: Order, ask: Ask): Promise<Sale> {
  const verdict = await ask<VerifyResponse>(
    "/verify",
    order.body,
    (reply) => reply.invalidReason !== "unexpected_verify_error",
  );
  // Nobody else has this payment, so if it is in progress, it is our own reply that was lost.
  const wasVerified = verdict.isValid || verdict.invalidReason === "payment_in_progress";
  if (!wasVerified) return { ...order, wasVerified, refusal: verdict.invalidMessage };
  const undecided = ["settlement_pending", "unexpected_settle_error"];
  const reply = await ask<SettleResponse>(
    "/settle",
    order.body,
    ({ errorReason }) => !undecided.includes(errorReason ?? ""),
  );
  return {
    ...order,
    wasVerified,
    ...(reply.success ? { transaction: reply.transaction } : { refusal: reply.errorMessage }),
  };
}

async function run(name: string, database: string, instanceCount: number): Promise<boolean> {
  const began = Date.now();
  const devnet = await startDevnet();
  const proxy = await startRpcProxy(devnet.rpcUrl);
  const { address: payee } = await devnet.createWallet();
  const orders = await planOrders(devnet, payee, seededRandom(options.seed));
  await devnet.control.setIntervalMining({ interval: 1 });
  const instances = await inParallel([...Array(instanceCount)], instanceCount, async (): Promise<Instance> => {
    const { privateKey } = await devnet.createWallet({ eth: parseEther("100") });
    const start: Instance["start"] = async () =>
      startProcura(devnet, privateKey, { ...SETTINGS, rpc: proxy.url, database }, await cli);
    return { server: await start(), start };
  });

  let [finished, retries] = [0, 0];
  const balancer = seededRandom(options.seed + 1);
  const ask: Ask = async <Reply>(path: string, body: string, isFinal: (reply: Reply) => boolean) => {
    for (; Date.now() - began < PATIENCE_MS; retries++, await sleep(250)) {
      const { server, isDown } = pick(balancer, instances);
      // A dead server's port may be someone else's by now.
      if (isDown) continue;
      const reply = await post<Reply>(server.url + path, body).catch(() => undefined);
      if (reply !== undefined && isFinal(reply)) return reply;
    }
    throw new Error(`${name}: ${path} gave no final answer for ${body}`);
  };
  const ticker = setInterval(() => console.error(`${name}: ${finished} of ${orders.length} answered`), 15_000);
  const stage = { devnet, proxy, instances, isOver: () => finished === orders.length };
  const [faults, sales] = await Promise.all([
    causeFaults(stage, seededRandom(options.seed + 2), options.faults, () => finished / orders.length),
    inParallel(orders, Math.ceil(options.payments / 8), (order) => sell(order, ask).finally(() => finished++)),
  ]);

  clearInterval(ticker);
  // Whatever is still in the pool gets its chance to pay twice.
  await sleep(3_000);
  const problems = await audit(devnet, payee, (instances[0] as Instance).server.url, sales);
  for (const [fault, count] of Object.entries(faults))
    if (count === 0) problems.push(`the run was too short for ${fault}`);
  await Promise.all([...instances.map(({ server }) => server.kill()), proxy.close(), devnet.stop()]);

  const settled = sales.filter(({ transaction }) => transaction).length;
  const counts = { settled, refused_over_budget: sales.length - settled, ...faults, retries };
  const report = { ...counts, disagreements: problems.length, seconds: Math.round((Date.now() - began) / 1000) };
  const summary = Object.entries(report).map(([label, count]) => `${count} ${label.replaceAll("_", " ")}`);
  console.log(
    options.json ? JSON.stringify({ name, seed: options.seed, ...report }) : `${name}: ${summary.join(", ")}`,
  );
  for (const problem of problems.slice(0, 20)) console.error(problem);
  return problems.length === 0;
}

async function runOnPostgres(location: string): Promise<boolean> {
  const admin = await openDatabase(location);
  const schema = `faults_${randomBytes(8).toString("hex")}`;
  await admin.kysely.schema.createSchema(schema).execute();
  try {
    const url = new URL(location);
    url.searchParams.set("options", `-csearch_path=${schema}`);
    return await run("two instances on PostgreSQL", url.href, 2);
  } finally {
    await admin.kysely.schema.dropSchema(schema).cascade().execute();
    await admin.close();
  }
}

async function main(): Promise<void> {
  const postgres = process.env.PROCURA_TEST_POSTGRES_URL;
  if (!postgres) console.error("PostgreSQL is left out; to include it, run this under .ci/with-postgres.");
  // Side by side, each on a chain of its own: most of a run is spent waiting for blocks.
  const runs = [run("SQLite", join(scratchFolder(), "journal.db"), 1), ...(postgres ? [runOnPostgres(postgres)] : [])];
  process.exit((await Promise.all(runs)).every(Boolean) ? 0 : 1);
}

void main();
