// Runs Procura's facilitator (tickets) and the stock @x402/evm one (EIP-3009), one after the other, on one chain.
import { availableParallelism, cpus } from "node:os";
import { type Devnet, startDevnet } from "@procura/services/devnet";
import type { SettleResponse, VerifyResponse } from "@x402/core/types";
import { erc20Abi, type Hex, parseEther } from "viem";
import { readArguments } from "./facilitator/arguments.js";
import {
  createPayers,
  type Payer,
  PLENTY,
  type Purchase,
  payByAuthorization,
  payByTicket,
} from "./facilitator/payers.js";
import { CLI, compile, inParallel, post, type Server, startProcura, startStock } from "./facilitator/servers.js";

const options = readArguments({ payments: 1_000, payers: 20, concurrency: 500, scale: 10 });
const BLOCK_SECONDS = 2;
const BLOCK_GAS = 60_000_000;
const PRICE = 10_000n;

type Contender = { name: string; pay: typeof payByTicket; start(privateKey: Hex): Promise<Server> };
type Phase = { per_second: number; p50_ms: number; p99_ms: number; failed: number };
type Result = {
  payments: number;
  verify: Phase;
  settle: Phase;
  gas_per_payment: number;
  ms_per_payment: number;
  cpu_ms_per_payment: number;
  peak_mb: number;
};

const round = (value: number, digits = 0): number => Number(value.toFixed(digits));

async function runPhase<Reply>(url: string, purchases: Purchase[], isGood: (reply: Reply) => boolean) {
  const latencies: number[] = [];
  const began = performance.now();
  const replies = await inParallel(purchases, options.concurrency, async ({ body }) => {
    const sent = performance.now();
    const reply = await post<Reply>(url, body).catch(() => undefined);
    latencies.push(performance.now() - sent);
    return reply !== undefined && isGood(reply) ? [reply] : [];
  });
  const ms = performance.now() - began;
  const good = replies.flat();
  latencies.sort((a, b) => a - b);
  const percentile = (share: number): number => round(latencies[Math.ceil(share * latencies.length) - 1] as number);
  const failed = purchases.length - good.length;
  const phase: Phase = {
    per_second: round((1000 * good.length) / ms, 1),
    p50_ms: percentile(0.5),
    p99_ms: percentile(0.99),
    failed,
  };
  return { phase, good, ms };
}

async function verifyAndSettle({ url }: Server, purchases: Purchase[]) {
  const verified = await runPhase<VerifyResponse>(`${url}/verify`, purchases, (reply) => reply.isValid);
  const settled = await runPhase<SettleResponse>(`${url}/settle`, purchases, (reply) => reply.success);
  return { verified, settled };
}

async function measure(devnet: Devnet, payers: Payer[], contender: Contender, payments: number): Promise<Result> {
  console.error(`${contender.name}: ${payments} payments`);
  const [relayer, { address: payee }] = [
    await devnet.createWallet({ eth: parseEther("1000") }),
    await devnet.createWallet(),
  ];
  const sign = (count: number): Promise<Purchase[]> =>
    inParallel([...Array(count).keys()], 1, (at) =>
      contender.pay(devnet, payers[at % payers.length] as Payer, payee, PRICE),
    );
  const balance = (): Promise<bigint> =>
    devnet.client.readContract({
      address: devnet.usdc.address,
      abi: erc20Abi,
      functionName: "balanceOf",
      args: [payee],
    });
  const [warmUp, purchases] = [await sign(Math.max(options.concurrency, payers.length)), await sign(payments)];

  const server = await contender.start(relayer.privateKey);
  try {
    // Opens every connection and writes every payer's storage once.
    await verifyAndSettle(server, warmUp);
    const [before, balanceBefore] = [await server.usage(), await balance()];
    const { verified, settled } = await verifyAndSettle(server, purchases);
    const after = await server.usage();
    const paid = settled.good.length;
    if ((await balance()) - balanceBefore < BigInt(paid) * PRICE)
      throw new Error(`${contender.name} reported more than it paid`);
    const hashes = [...new Set(settled.good.map(({ transaction }) => transaction as Hex))];
    const gas = await inParallel(
      hashes,
      8,
      async (hash) => (await devnet.client.getTransactionReceipt({ hash })).gasUsed,
    );
    return {
      payments,
      verify: verified.phase,
      settle: settled.phase,
      gas_per_payment: round(Number(gas.reduce((sum, used) => sum + used, 0n)) / paid),
      ms_per_payment: round((verified.ms + settled.ms) / payments, 2),
      cpu_ms_per_payment: round((after.cpuMs - before.cpuMs) / payments, 2),
      peak_mb: round(after.peakMb),
    };
  } finally {
    await server.kill();
  }
}

function summarize(stock: Result, procura: Result, scaled?: Result) {
  const ratio = (a: number, b: number): number => round(a / b, 2);
  return {
    verify_ratio: ratio(procura.verify.per_second, stock.verify.per_second),
    settle_ratio: ratio(procura.settle.per_second, stock.settle.per_second),
    gas_ratio: ratio(procura.gas_per_payment, stock.gas_per_payment),
    peak_mb: Math.max(procura.peak_mb, scaled?.peak_mb ?? 0),
    scaled_memory_ratio: scaled && ratio(scaled.peak_mb, procura.peak_mb),
    scaled_time_ratio: scaled && ratio(scaled.ms_per_payment, procura.ms_per_payment),
  };
}

function printTable(columns: Record<string, Result | undefined>): void {
  const rows: Record<string, (result: Result) => number> = {
    payments: (result) => result.payments,
    "verifications a second": ({ verify }) => verify.per_second,
    "verify p50, ms": ({ verify }) => verify.p50_ms,
    "verify p99, ms": ({ verify }) => verify.p99_ms,
    "settlements a second": ({ settle }) => settle.per_second,
    "settle p50, ms": ({ settle }) => settle.p50_ms,
    "settle p99, ms": ({ settle }) => settle.p99_ms,
    "failed requests": ({ verify, settle }) => verify.failed + settle.failed,
    "gas per payment": (result) => result.gas_per_payment,
    "time per payment, ms": (result) => result.ms_per_payment,
    "CPU per payment, ms": (result) => result.cpu_ms_per_payment,
    "peak memory, MB": (result) => result.peak_mb,
  };
  const cells = (read: (result: Result) => number): object =>
    Object.fromEntries(Object.entries(columns).flatMap(([name, result]) => (result ? [[name, read(result)]] : [])));
  console.table(Object.fromEntries(Object.entries(rows).map(([label, read]) => [label, cells(read)])));
}

async function main(): Promise<void> {
  const devnet = await startDevnet({ flags: [`--gas-limit=${BLOCK_GAS}`] });
  try {
    const payers = await createPayers(devnet, Array(options.payers).fill(PLENTY));
    await devnet.control.setIntervalMining({ interval: BLOCK_SECONDS });
    const cli = await compile(CLI);
    // Every payment is verified before any is settled, so reservations must outlast the first phase.
    const start = (key: Hex): Promise<Server> => startProcura(devnet, key, { reservationSeconds: 3_600 }, cli);
    const ours = { name: "procura", pay: payByTicket, start };
    const theirs = { name: "stock", pay: payByAuthorization, start: (key: Hex) => startStock(devnet, key) };
    const { payments, scale, json, ...load } = options;
    const stock = await measure(devnet, payers, theirs, payments);
    const procura = await measure(devnet, payers, ours, payments);
    const scaled = scale > 1 ? await measure(devnet, payers, ours, payments * scale) : undefined;

    const summary = summarize(stock, procura, scaled);
    const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}`;
    if (json) return console.log(JSON.stringify({ ...summary, stock, procura, scaled, ...load, machine }, null, 2));
    printTable({ stock, procura, [`procura x${scale}`]: scaled });
    for (const [name, value] of Object.entries(summary)) if (value !== undefined) console.log(`${name}: ${value}`);
    console.log(`${load.payers} payers, ${load.concurrency} requests at once, ${BLOCK_SECONDS} s blocks; ${machine}`);
  } finally {
    await devnet.stop();
  }
}

void main();
