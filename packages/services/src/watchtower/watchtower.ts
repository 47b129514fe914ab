import { type Deployment, ProcuraError } from "@procura/sdk";
import {
  type Clock,
  inputError,
  requireDeployment,
  type SigningClient,
  systemClock,
  USDC,
} from "@procura/sdk/internal";
import { type Address, type Client, getAddress } from "viem";
import { getBlock } from "viem/actions";
import { createLogger, type Logger } from "../http/index.js";
import { Loop } from "../shared/loop.js";
import type { Database } from "../store/index.js";
import type { Alert, Block } from "./alert.js";
import type { WatchConfig } from "./config.js";
import { drainToHandler } from "./delivery/lines.js";
import { drainToWebhook, parseWebhookSecret } from "./delivery/webhook.js";
import { Follower } from "./follower.js";
import { type ArmedRevocation, isCalledFor, loadRevocations } from "./revocations.js";
import { Revoker } from "./revoker.js";
import { StallDetector } from "./rules/stall.js";
import { Chains } from "./spending/chains.js";
import { Store } from "./store/store.js";
import { loadTokens } from "./tokens.js";

export type WatchtowerOptions = {
  client: Client;
  deployment: Deployment;
  database: Database;
  config: WatchConfig;
  /** Gets each alert at least once, in order. If it throws, it gets that alert again. */
  onAlert(alert: Alert): unknown;
  /** Needed with `config.webhook`. */
  webhookSecret?: string;
  /** Pays the gas of `config.autoRevoke`. Its key must send nothing else, as its pending transactions are replaced. */
  relayer?: SigningClient;
  /** What `USDC` stands for. Defaults to Circle's on this chain. */
  usdc?: Address;
  logger?: Logger;
  clock?: Clock;
};

/** What is left after a round: alerts that the webhook has not taken, and revocations that are not in effect. */
export type Round = { blockNumber: number; undelivered: number; unrevoked: number };

export type Watchtower = {
  /** Reads up to the present, revokes and delivers; instead of `start`. It throws if the chain cannot be read. */
  runOnce(): Promise<Round>;
  /** Keeps doing so until `close`. Failures are logged and tried again. */
  start(): void;
  /** Resolves when the work in hand has ended. It leaves the database open. */
  close(): Promise<void>;
};

/** A reorg during a read is routine, so it is tried again at once. */
const TRIES_PER_POLL = 3;

/** Checks the configuration against the chain, revocations included, and fixes where alerts begin for a new owner. */
export async function openWatchtower(options: WatchtowerOptions): Promise<Watchtower> {
  const { client, deployment, config, relayer, logger = createLogger(), clock = systemClock } = options;
  const stopping = new AbortController();
  const { signal } = stopping;
  const webhook = config.webhook && {
    ...config.webhook,
    key: parseWebhookSecret(options.webhookSecret),
    clock,
    logger,
    signal,
  };
  requireRelayer(options);
  await requireDeployment(client, deployment);

  const usdc = options.usdc ?? USDC[deployment.chainId]?.address;
  const tokens = await loadTokens(client, config, usdc && getAddress(usdc));
  const source = { client, deployment, chains: new Chains(client, deployment), tokens: tokens.addresses };
  const revocations = await loadRevocations(source, config);
  const store = await openStore(options, revocations);
  const revoker = relayer && new Revoker({ source, store, relayer, revocations, clock, logger, signal });
  await revoker?.check();

  let reactions: Loop[] = [];
  let polls: Loop[] = [];
  const onWrite = (): void => {
    for (const loop of reactions) loop.wake();
  };
  const guarded = revocations.flatMap(({ delegationHashes }) => delegationHashes);
  const following = { source, judge: { rules: config.rules, tokens }, store, config, guarded, logger, signal, onWrite };
  const firstHead = await getHead(options);
  const followers: Follower[] = [];
  for (const owner of config.owners) followers.push(await Follower.open(following, owner, firstHead));

  const revoke = async (): Promise<number> => (await revoker?.step()) ?? 0;
  const handOver = (): Promise<void> => drainToHandler(store.outbox("lines"), options.onAlert);
  const post = async (): Promise<void> => webhook && drainToWebhook(store.outbox("webhook"), webhook);

  return {
    async runOnce() {
      const reads = [];
      for (const follower of followers) reads.push(...(await Promise.allSettled([follow(options, follower)])));
      // What was found is acted on even if a read failed.
      const [revoked] = await Promise.allSettled([revoke()]);
      // Both must have ended before either throws, since the caller may then close the database.
      for (const delivery of await Promise.allSettled([handOver(), post()])) unwrap(delivery);
      const blockNumber = Math.min(...reads.map(unwrap));
      return {
        blockNumber,
        undelivered: webhook ? await store.outbox("webhook").count() : 0,
        unrevoked: unwrap(revoked),
      };
    },
    start() {
      if (polls.length > 0) return;
      // Each has its own loop, so that a slow webhook or one owner's long history delays nothing else.
      const loop = (name: string, step: () => Promise<unknown>): Loop =>
        new Loop(name, logger, config.pollSeconds * 1_000, async () => void (await step()));
      reactions = [loop("revoke", revoke), loop("alerts", handOver), loop("webhook", post)];
      polls = followers.map((follower) => loop(follower.owner, () => follow(options, follower)));
      const { stalled } = config.rules;
      if (stalled)
        polls.push(
          ...config.owners.map((owner) =>
            loop("stall", stallCheck(store, owner, new StallDetector(stalled.afterSeconds, clock))),
          ),
        );
      for (const each of [...reactions, ...polls]) each.wake();
    },
    async close() {
      stopping.abort();
      await Promise.all([...polls, ...reactions].map((loop) => loop.stop()));
    },
  };
}

function requireRelayer({ config, relayer }: WatchtowerOptions): void {
  if (config.autoRevoke.length === 0) return;
  if (relayer === undefined) throw inputError("RELAYER_INVALID", "autoRevoke needs a relayer, to pay the gas");
  if (config.owners.includes(getAddress(relayer.account.address))) {
    const advice = "give the watchtower a key of its own, with a little ETH";
    throw inputError("RELAYER_INVALID", `the relayer's key is that of the owner ${relayer.account.address}; ${advice}`);
  }
}

function openStore(
  { database, deployment, config }: WatchtowerOptions,
  revocations: ArmedRevocation[],
): Promise<Store> {
  return Store.open(database, {
    name: config.name,
    deployment,
    channels: config.webhook ? ["lines", "webhook"] : ["lines"],
    revocationsFor: (owner, finding) =>
      revocations.filter((one) => isCalledFor(one, owner, finding)).map(({ id }) => id),
  });
}

function stallCheck(store: Store, owner: Address, detector: StallDetector): () => Promise<void> {
  return async () => {
    const finding = detector.judge((await store.ledger(owner).getCheckpoint()).block);
    if (finding !== undefined) await store.write(owner, (_, raise) => raise(finding));
  };
}

/** Returns the block that was reached. */
async function follow(options: WatchtowerOptions, follower: Follower): Promise<number> {
  for (let tries = 1; ; tries++) {
    const head = await getHead(options);
    try {
      await follower.advance(head);
      return Number(head.number);
    } catch (error) {
      if (tries === TRIES_PER_POLL || !(error instanceof ProcuraError && error.code === "CHAIN_REORGANIZED"))
        throw error;
    }
  }
}

async function getHead({ client, config }: WatchtowerOptions): Promise<Block> {
  const latest = await getBlock(client);
  if (config.confirmations === 0) return latest;
  return getBlock(client, { blockNumber: BigInt(Math.max(0, Number(latest.number) - config.confirmations)) });
}

function unwrap<T>(result: PromiseSettledResult<T>): T {
  if (result.status === "rejected") throw result.reason;
  return result.value;
}
