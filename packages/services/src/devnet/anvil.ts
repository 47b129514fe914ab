import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { createInterface } from "node:readline";
import { ProcuraError } from "@procura/sdk";

export type AnvilOptions = {
  /** Defaults to 31337. */
  chainId?: number;
  /** Defaults to a free port. */
  port?: number;
  /** Seconds between blocks. By default each transaction is mined at once. */
  blockTime?: number;
  /** Defaults to `prague`. */
  hardfork?: string;
  /** Further flags for anvil. */
  flags?: readonly string[];
};

export type Anvil = { rpcUrl: string; chainId: number; stop(): Promise<void> };

// The binary is started directly: ending the npm wrapper would leave it running.
function anvilBinary(): string {
  const wrapper = createRequire(import.meta.url).resolve("@foundry-rs/anvil/package.json");
  const platform = `${process.platform}-${process.arch === "x64" ? "amd64" : process.arch}`;
  const extension = process.platform === "win32" ? ".exe" : "";
  try {
    return createRequire(wrapper).resolve(`@foundry-rs/anvil-${platform}/bin/anvil${extension}`);
  } catch (cause) {
    const message = `anvil is not installed for ${platform}; install again without omitting optional dependencies`;
    throw new ProcuraError("DEVNET_FAILED", message, { kind: "unavailable", cause });
  }
}

/** Starts an empty Prague chain on loopback. It ends with `stop`, or with this process. */
export async function startAnvil(options: AnvilOptions = {}): Promise<Anvil> {
  const { chainId = 31337, port = 0, hardfork = "prague", blockTime, flags = [] } = options;
  const settings = { host: "127.0.0.1", port, "chain-id": chainId, hardfork, "block-time": blockTime };
  const args = Object.entries(settings).flatMap(([name, value]) => (value === undefined ? [] : `--${name}=${value}`));
  const child = spawn(anvilBinary(), [...args, ...flags], { stdio: ["ignore", "pipe", "pipe"] });
  const kill = (): void => void child.kill("SIGKILL");
  process.once("exit", kill);
  const closed = once(child, "close").finally(() => process.off("exit", kill));

  let complaint = "";
  child.stderr.on("data", (chunk: Buffer) => {
    complaint = (complaint + chunk.toString()).slice(-2_000);
  });
  for await (const line of createInterface({ input: child.stdout })) {
    const address = /^Listening on (\S+)/.exec(line)?.[1];
    if (address === undefined) continue;
    // anvil logs every request and blocks once the pipe is full.
    setImmediate(() => child.stdout.resume());
    const stop = async (): Promise<void> => {
      kill();
      await closed;
    };
    return { rpcUrl: `http://${address}`, chainId, stop };
  }
  await closed;
  throw new ProcuraError("DEVNET_FAILED", `anvil did not start: ${complaint.trim()}`, { kind: "unavailable" });
}
