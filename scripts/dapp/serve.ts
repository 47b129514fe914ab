import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseAmount } from "@procura/sdk";
import type { DevnetWallet } from "@procura/services/devnet";
import { type Sandbox, startSandbox } from "@procura/services/sandbox";
import { parseEther } from "viem";
import type { SiteFile } from "../../packages/dapp/src/site.js";
import { runAgent } from "./agent.js";
import { historyStart, writeHistory } from "./history.js";

export type DappOptions = { port: number; withHistory: boolean; report(line: string): void };

export type Dapp = { url: string; sandbox: Sandbox; owner: DevnetWallet; agent: DevnetWallet; stop(): Promise<void> };

/** Builds the page and serves it on loopback, with a sandbox, a demo account and an agent that spends. */
export async function startDapp({ port, withHistory, report }: DappOptions): Promise<Dapp> {
  const { build, preview } = await import("vite");
  const outDir = mkdtempSync(join(tmpdir(), "procura-dapp-"));
  const settings = { root: resolve("packages/dapp"), logLevel: "error", build: { outDir } } as const;
  await build(settings);

  const sandbox = await startSandbox({ flags: withHistory ? [`--timestamp=${historyStart()}`] : [] });
  const owner = await sandbox.createWallet({ eth: parseEther("10"), usdc: parseAmount("1000", sandbox.usdc) });
  const agent = await sandbox.createWallet();
  if (withHistory) await writeHistory(sandbox, owner, agent);

  const site: SiteFile = {
    format: "procura-site",
    version: 1,
    rpcUrl: sandbox.rpcUrl,
    deployment: sandbox.record,
    token: sandbox.usdc.address,
    demo: { privateKey: owner.privateKey, agent: agent.address },
  };
  writeFileSync(join(outDir, "procura.json"), JSON.stringify(site));
  const server = await preview({ ...settings, preview: { host: "127.0.0.1", port } });

  const stopping = new AbortController();
  const spending = runAgent(sandbox, agent, stopping.signal, report);
  const stop = async (): Promise<void> => {
    stopping.abort();
    await spending;
    await server.close();
    await sandbox.stop();
    rmSync(outDir, { recursive: true });
  };
  return { url: server.resolvedUrls?.local[0] ?? "", sandbox, owner, agent, stop };
}
