// Measures message verification against bare Ed25519, and how an audit grows with its log. `--json` prints only JSON.
import { createPublicKey, verify } from "node:crypto";
import { closeSync, mkdtempSync, openSync, rmSync, statSync, writeSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import {
  createIdentity,
  createIdentityVerifier,
  GENESIS_HASH,
  type Identity,
  type IdentityStore,
  memoryIdentityStore,
  signMessage,
  verifyAuditLog,
} from "@procura/sdk/identity";
import { advance, agentOf, EMPTY_LOG, linkOf, parseEnvelope, sealEntry } from "@procura/sdk/internal/identity";
import { openIdentityStore } from "@procura/services/agent";
import { readLines } from "@procura/services/internal/files";
import { openDatabase } from "@procura/services/store";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";

const TARGET_RATIO = 0.6;
const CONTENT_BYTES = 1024;
const BATCH = 200;
const WARM_UP_ROUNDS = 25;
const ROUNDS = 40;
const DURABLE_MESSAGES = 2000;
const AUDIT_SAMPLES = 10;

const now = Math.floor(Date.now() / 1000);
const clock = (): number => now;

type Pair = Record<"alice" | "bob", Identity>;
type Sample = { entries: number; cpu_seconds: number; heap_mb: number };

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

async function cpuTimeOf(work: () => unknown): Promise<number> {
  const start = cpuSeconds();
  await work();
  return cpuSeconds() - start;
}

function round(value: number, digits = 0): number {
  return Number(value.toFixed(digits));
}

/** Returns a function that signs the next messages of a chain, and hands back the work of verifying them in full. */
function conversation({ alice, bob }: Pair, store: IdentityStore): (count: number) => () => Promise<void> {
  const verifier = createIdentityVerifier({ store, clock });
  const recipient = agentOf(bob.delegation);
  const content = "All work and no play. ".repeat(CONTENT_BYTES).slice(0, CONTENT_BYTES);
  let hash = GENESIS_HASH;
  return (count) => {
    const messages = Array.from({ length: count }, () => {
      const previousHash = hash;
      // Through bytes, as from a socket: a string built by concatenation would be flattened on the clock.
      const text = Buffer.from(signMessage(alice, { to: recipient, content, previousHash, at: now })).toString();
      hash = JSON.parse(text).merkle_hash;
      return { text, previousHash };
    });
    return async () => {
      for (const { text, previousHash } of messages) await verifier.verifyMessage(text, { recipient, previousHash });
    };
  };
}

function bareVerification({ publicKey, sign }: Identity): () => void {
  const x = Buffer.from(publicKey).toString("base64url");
  const key = createPublicKey({ key: { kty: "OKP", crv: "Ed25519", x }, format: "jwk" });
  const messages = Array.from({ length: BATCH }, (_, at) => Buffer.alloc(CONTENT_BYTES, at));
  const signed = messages.map((message) => ({ message, signature: sign(message) }));
  return () => {
    if (!signed.every(({ message, signature }) => verify(null, message, key, signature)))
      throw new Error("bad signature");
  };
}

/** The two sides take turns and are timed in CPU seconds, so that other load on the machine falls on both alike. */
async function measureVerification(pair: Pair): Promise<{ bare: number; ours: number }> {
  const [bare, next] = [bareVerification(pair.alice), conversation(pair, memoryIdentityStore())];
  const seconds = { bare: 0, ours: 0 };
  // All are signed first, so that neither side pays for collecting the signer's garbage.
  const batches = Array.from({ length: WARM_UP_ROUNDS + ROUNDS }, () => next(BATCH));
  for (const [turn, ours] of batches.entries()) {
    const times = { bare: await cpuTimeOf(bare), ours: await cpuTimeOf(ours) };
    if (turn < WARM_UP_ROUNDS) continue;
    seconds.bare += times.bare;
    seconds.ours += times.ours;
  }
  return { bare: (BATCH * ROUNDS) / seconds.bare, ours: (BATCH * ROUNDS) / seconds.ours };
}

/** By the wall clock, since waiting for the disk is what it costs. */
async function measureDurable(pair: Pair, location: string): Promise<number> {
  const database = await openDatabase(location);
  try {
    const next = conversation(pair, await openIdentityStore(database, { clock }));
    await next(BATCH)();
    const work = next(DURABLE_MESSAGES);
    const start = performance.now();
    await work();
    return DURABLE_MESSAGES / ((performance.now() - start) / 1000);
  } finally {
    await database.close();
  }
}

function writeLog({ alice, bob }: Pair, path: string, entries: number): void {
  const file = openSync(path, "wx");
  const context = { peer: agentOf(bob.delegation), head: EMPTY_LOG, at: now };
  for (let content = 0; content < entries; content++) {
    const [direction, from, to] = content % 2 ? (["received", bob, alice] as const) : (["sent", alice, bob] as const);
    const previousHash = context.head[direction].hash;
    const message = parseEnvelope(signMessage(from, { to: agentOf(to.delegation), content, previousHash, at: now }));
    const line = sealEntry(alice, context, direction, message);
    context.head = advance(context.head, parseEnvelope(line), direction, linkOf(message, context.peer));
    writeSync(file, `${line}\n`);
  }
  closeSync(file);
}

/** Samples the time so far, and the memory that survives a collection, at each tenth of the log. */
async function measureAudit(path: string, entries: number): Promise<Sample[]> {
  setFlagsFromString("--expose-gc");
  const collectGarbage: () => void = runInNewContext("gc");
  const samples: Sample[] = [];
  const start = cpuSeconds();
  async function* sampled(): AsyncGenerator<string> {
    let count = 0;
    for await (const line of readLines(path)) {
      yield line;
      if (++count % Math.ceil(entries / AUDIT_SAMPLES) !== 0) continue;
      collectGarbage();
      const heap = process.memoryUsage().heapUsed / 2 ** 20;
      samples.push({ entries: count, cpu_seconds: round(cpuSeconds() - start, 2), heap_mb: round(heap, 1) });
    }
  }
  const report = await verifyAuditLog(sampled());
  if (report.entries !== entries) throw new Error(`the audit counted ${report.entries} entries`);
  return samples;
}

async function main(folder: string): Promise<void> {
  const { values } = parseArgs({
    options: { json: { type: "boolean" }, entries: { type: "string", default: "100000" } },
  });
  const entries = Number(values.entries);
  if (!Number.isSafeInteger(entries) || entries < AUDIT_SAMPLES) throw new Error("--entries must be 10 or more");
  const say = (line: string): unknown => values.json || console.log(line);
  const identity = (agent: string): Promise<Identity> =>
    createIdentity(privateKeyToAccount(generatePrivateKey()), { agent, validFrom: now });
  const pair = { alice: await identity("alice"), bob: await identity("bob") };

  const machine = `${cpus()[0]?.model}, Node ${process.versions.node}`;
  const { bare, ours } = await measureVerification(pair);
  say(`${machine}\n\nVerifications a second, with 1 KB of content`);
  say(`  node:crypto Ed25519 alone  ${round(bare)}`);
  say(`  message, memory store      ${round(ours)}  (ratio ${round(ours / bare, 2)}, target ${TARGET_RATIO})`);
  const durable = await measureDurable(pair, join(folder, "store.db"));
  say(`  message, SQLite store      ${round(durable)}`);

  const log = join(folder, "audit.log");
  writeLog(pair, log, entries);
  const megabytes = round(statSync(log).size / 2 ** 20);
  say(`\nAudit of ${entries} entries (${megabytes} MiB)`);
  const samples = await measureAudit(log, entries);
  for (const sample of samples)
    say(`  ${sample.entries} entries: ${sample.cpu_seconds} s, ${sample.heap_mb} MiB of heap`);

  const rates = { bare_per_second: round(bare), memory_per_second: round(ours), durable_per_second: round(durable) };
  const result = { machine, verify_ratio: round(ours / bare, 3), ...rates, audit: { entries, megabytes, samples } };
  if (values.json) console.log(JSON.stringify(result));
  if (ours / bare < TARGET_RATIO) process.exitCode = 1;
}

const folder = mkdtempSync(join(tmpdir(), "procura-bench-"));
main(folder).finally(() => rmSync(folder, { recursive: true, force: true }));
