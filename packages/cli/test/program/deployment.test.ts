import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeDeploymentFile } from "@procura/services/files";
import { describe, expect, it, onTestFinished } from "vitest";
import { scratchFolder } from "../../../services/test/support/scratch.js";
import { procura } from "../support/cli.js";
import { devnetForCommands } from "../support/devnet.js";

const { devnet, env } = await devnetForCommands();
const { record } = devnet;
const LIST = ["registry", "list", "--owner", devnet.administrator.address, "--json"];

function withRecord(contents) {
  const file = join(scratchFolder(), "record.json");
  writeFileSync(file, Buffer.isBuffer(contents) ? contents : JSON.stringify(contents));
  return procura([...LIST, "--deployment", file], { env });
}

function withContract(name, changes) {
  return { ...record, contracts: { ...record.contracts, [name]: { ...record.contracts[name], ...changes } } };
}

describe("--deployment", () => {
  it("defaults to PROCURA_DEPLOYMENT, and then to the record of the node's chain in ./deployments", async () => {
    expect((await procura(LIST, { env })).json).toEqual({ agents: [] });

    const before = process.cwd();
    process.chdir(scratchFolder());
    onTestFinished(() => process.chdir(before));
    const bare = { env: { PROCURA_RPC_URL: devnet.rpcUrl } };
    expect((await procura(LIST, bare)).json.error.code).toBe("DEPLOYMENT_MISSING");
    await writeDeploymentFile("deployments/localhost.json", record);
    expect((await procura(LIST, bare)).json).toEqual({ agents: [] });
  });

  it("reads a record as Windows saves it, with hex in any case", async () => {
    const address = record.contracts.SageRegistry.address.slice(2).toUpperCase();
    const text = JSON.stringify(withContract("SageRegistry", { address }), null, 2).replaceAll("\n", "\r\n");
    expect((await withRecord(Buffer.from(`\ufeff${text}`, "utf16le"))).json).toEqual({ agents: [] });
  });

  it.each([
    [{ ...record, chainId: 8453 }, "CHAIN_MISMATCH", /of base \(chain 8453\), but the node is on localhost/],
    [{ ...record, version: 2 }, "DEPLOYMENT_INVALID", /upgrade Procura/],
    [[], "DEPLOYMENT_INVALID", /expected a JSON object/],
    [withContract("EscrowVault", { address: "0x12" }), "DEPLOYMENT_INVALID", /EscrowVault.address: it must have 40/],
    [withContract("WalletDelegate", { address: devnet.administrator.address }), "DEPLOYMENT_NOT_ON_CHAIN", /restarted/],
  ])("refuses an unusable record by name (%#)", async (contents, code, message) => {
    const result = await withRecord(contents);
    expect([result.code, result.json.error.code]).toEqual([2, code]);
    expect(result.json.error.message).toMatch(message);
  });
});
