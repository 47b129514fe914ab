import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type AnvilOptions, startDevnet } from "@procura/services/devnet";
import { writeDeploymentFile } from "@procura/services/files";
import { afterAll } from "vitest";

/** A devnet for a whole test file, and the environment that points commands at it. Call it at the top of the file. */
export async function devnetForCommands(options?: AnvilOptions) {
  const devnet = await startDevnet(options);
  const folder = mkdtempSync(join(tmpdir(), "procura-devnet-"));
  afterAll(async () => {
    await devnet.stop();
    rmSync(folder, { recursive: true });
  });
  const env = { PROCURA_RPC_URL: devnet.rpcUrl, PROCURA_DEPLOYMENT: join(folder, "localhost.json") };
  await writeDeploymentFile(env.PROCURA_DEPLOYMENT, devnet.record);
  return { devnet, env };
}
