import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { Agent, request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import type { Devnet } from "@procura/services/devnet";
import { build } from "esbuild";
import type { Hex } from "viem";

export type Usage = { peakMb: number; cpuMs: number };
export type Server = { url: string; usage(): Promise<Usage>; kill(): Promise<void> };

const agent = new Agent({ keepAlive: true, maxFreeSockets: 2_000, timeout: 4_000 });

export const CLI = join(__dirname, "../../packages/cli/src/main.ts");
const folders: string[] = [];
process.once("exit", () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});
process.once("SIGINT", () => process.exit(130)).once("SIGTERM", () => process.exit(143));

/** A folder that is removed when this process ends. */
export function scratchFolder(parent = tmpdir()): string {
  const folder = mkdtempSync(join(parent, "procura-facilitator-"));
  folders.push(folder);
  return folder;
}

/**
 * Compiles a script as a release is compiled: our code is joined, and the services' dependencies are loaded from their
 * packages. `quickStart` joins all that can be, for a process that is restarted often.
 */
export async function compile(script: string, { quickStart = false } = {}): Promise<string> {
  const services = join(__dirname, "../../packages/services");
  // From here the packages that stay outside can be found.
  const outfile = join(scratchFolder(join(services, "node_modules")), "server.mjs");
  const { dependencies } = JSON.parse(readFileSync(join(services, "package.json"), "utf8"));
  const external = quickStart
    ? ["libsql", "secp256k1", "pg", "pino", "@google-cloud/kms"]
    : ["viem", ...Object.keys(dependencies).filter((name) => !name.startsWith("@procura/"))];
  const banner = {
    js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
  };
  const define = { "import.meta.url": JSON.stringify(pathToFileURL(script)) };
  await build({
    entryPoints: [script],
    outfile,
    bundle: true,
    platform: "node",
    format: "esm",
    external,
    banner,
    define,
  });
  return outfile;
}

/** Runs `procura facilitator` as an operator would, in a process of its own. */
export function startProcura(devnet: Devnet, privateKey: Hex, settings: object, cli: string): Promise<Server> {
  const folder = scratchFolder();
  const [deployment, config] = [join(folder, "deployment.json"), join(folder, "facilitator.json")];
  writeFileSync(deployment, JSON.stringify(devnet.record));
  const defaults = { rpc: devnet.rpcUrl, deployment, database: join(folder, "journal.db"), port: 0 };
  writeFileSync(config, JSON.stringify({ ...defaults, ...settings }), { mode: 0o600 });
  return start(cli, ["facilitator", "--config", config], privateKey);
}

export async function startStock(devnet: Devnet, privateKey: Hex): Promise<Server> {
  return start(await compile(join(__dirname, "stock-server.ts")), [devnet.rpcUrl, String(devnet.chainId)], privateKey);
}

/** Lighter than `fetch`, so that the load generator takes little of the machine. */
export function post<Reply>(url: string, body: string): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const headers = { "content-type": "application/json" };
    request(url, { method: "POST", headers, agent }, (response) =>
      text(response).then(JSON.parse).then(resolve, reject),
    )
      .on("error", reject)
      .end(body);
  });
}

/** Runs `work` on every item, `concurrency` at a time. */
export async function inParallel<T, R>(
  items: readonly T[],
  concurrency: number,
  work: (item: T) => Promise<R>,
): Promise<R[]> {
  const results: R[] = [];
  const queue = items.entries();
  const worker = async (): Promise<void> => {
    for (const [at, item] of queue) results[at] = await work(item);
  };
  await Promise.all(Array.from({ length: concurrency }, worker));
  return results;
}

async function start(script: string, args: string[], privateKey: Hex): Promise<Server> {
  const child = fork(script, args, {
    execArgv: ["--import", join(__dirname, "probe.mjs")],
    // Nothing of the caller's own configuration gets through.
    env: { PATH: process.env.PATH, PROCURA_PRIVATE_KEY: privateKey },
    stdio: ["ignore", "pipe", "pipe", "ipc"],
  });
  const exited = once(child, "exit");
  let complaint = "";
  child.stderr?.on("data", (chunk: Buffer) => {
    complaint = (complaint + chunk.toString()).slice(-2_000);
  });
  const usage = async (): Promise<Usage> => {
    child.send("usage");
    return (await once(child, "message"))[0];
  };
  const kill = async (): Promise<void> => {
    if (!child.kill("SIGKILL")) throw new Error(`${script} had ended by itself: ${complaint}`);
    await exited;
  };
  for await (const line of createInterface({ input: child.stdout as NodeJS.ReadableStream })) {
    const url = /listening on (\S+)/.exec(line)?.[1];
    if (url !== undefined) return { url, usage, kill };
  }
  throw new Error(`${script} did not start: ${complaint}`);
}
