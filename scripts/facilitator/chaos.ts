import { setTimeout as sleep } from "node:timers/promises";
import type { Devnet } from "@procura/services/devnet";
import type { RpcProxy } from "./rpc-proxy.js";
import type { Server } from "./servers.js";

export type Random = () => number;

/** One facilitator, which comes back with the same key and journal after each kill. */
export type Instance = { server: Server; isDown?: boolean; start(): Promise<Server> };

export type Stage = { devnet: Devnet; proxy: RpcProxy; instances: Instance[]; isOver(): boolean };

export type Tally = { kills: number; outages: number; dropped_transactions: number; reorgs: number };

type Fault = (stage: Stage, random: Random, tally: Tally) => Promise<void>;

/** Mulberry32. The seed fixes the payments and the faults; how they interleave is up to the machine. */
export function seededRandom(seed: number): Random {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

export function pick<T>(random: Random, items: readonly T[]): T {
  return items[Math.floor(random() * items.length)] as T;
}

async function killAndRestart(instance: Instance, random: Random, tally: Tally): Promise<void> {
  instance.isDown = true;
  await instance.server.kill();
  tally.kills++;
  await sleep(1_500 * random());
  Object.assign(instance, { server: await instance.start(), isDown: false });
}

/** Resolves when the next transaction reaches the proxy, which swallows it or passes it on; or when the run is over. */
async function nextSend({ proxy, isOver }: Stage, swallow: boolean): Promise<void> {
  let seen = false;
  proxy.intercept = async ({ method }, forward) => {
    if (method !== "eth_sendRawTransaction") return undefined;
    const answer = swallow ? "down" : await forward();
    seen = true;
    return answer;
  };
  while (!seen && !isOver()) await sleep(1);
  proxy.intercept = undefined;
}

async function outage({ proxy }: Stage, random: Random, tally: Tally, losesReplies: boolean): Promise<void> {
  proxy.intercept = async (_call, forward) => {
    if (losesReplies) await forward();
    return "down";
  };
  tally.outages++;
  await sleep(500 + 1_500 * random());
  proxy.intercept = undefined;
}

const FAULTS: readonly Fault[] = [
  async function killAtAnyMoment({ instances }, random, tally) {
    await sleep(1_000 * random());
    await killAndRestart(pick(random, instances), random, tally);
  },
  async function dropPooledTransactions(stage, _random, tally) {
    const { control } = stage.devnet;
    while (!stage.isOver()) {
      await nextSend(stage, false);
      const pooled = Object.values((await control.getTxpoolContent()).pending).flatMap((byNonce) =>
        Object.values(byNonce),
      );
      for (const { hash } of pooled) await control.dropTransaction({ hash });
      tally.dropped_transactions += pooled.length;
      if (pooled.length > 0) return;
    }
  },
  (stage, random, tally) => outage(stage, random, tally, false),
  async function replaceTheLastBlock({ devnet }, _random, tally) {
    await devnet.client.request({ method: "anvil_reorg", params: [1, []] } as never);
    tally.reorgs++;
  },
  async function killAroundASend(stage, random, tally) {
    await nextSend(stage, random() < 0.5);
    await killAndRestart(pick(random, stage.instances), random, tally);
  },
  async function loseRepliesAfterASend(stage, random, tally) {
    await nextSend(stage, false);
    await outage(stage, random, tally, true);
  },
];

/** Causes `count` faults, spread over the run: `progress` goes from 0 to 1. */
export async function causeFaults(stage: Stage, random: Random, count: number, progress: () => number): Promise<Tally> {
  const tally: Tally = { kills: 0, outages: 0, dropped_transactions: 0, reorgs: 0 };
  const moments = Array.from({ length: count }, () => 0.8 * random()).sort((a, b) => a - b);
  for (const [at, moment] of moments.entries()) {
    while (progress() < moment && !stage.isOver()) await sleep(10);
    if (stage.isOver()) break;
    await (FAULTS[at % FAULTS.length] as Fault)(stage, random, tally);
  }
  return tally;
}
