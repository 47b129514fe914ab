// npx hardhat run scripts/verify.ts --network sepolia. Publishes the source of a deployment on the chain's explorer.
// With PROCURA_DRY_RUN=1 it contacts nobody: it compiles what would be submitted, and compares that with the record.
import hre from "hardhat";
import type { CompilerInput, CompilerOutput } from "hardhat/types";
import { type DeploymentStep, planDeployment } from "../packages/sdk/src/deploy/index.js";
import { parseDeploymentRecord } from "../packages/sdk/src/internal/index.js";
import { readJsonFile } from "../packages/services/src/internal/files/index.js";
import { isOn, recordFile, requireFreshBytecode } from "./hardhat/deploy";

async function submit({ name, address, constructorArguments }: DeploymentStep): Promise<void> {
  const { sourceName } = await hre.artifacts.readArtifact(name);
  await hre.run("verify:verify", { address, constructorArguments, contract: `${sourceName}:${name}` });
}

async function rehearse({ name, address }: DeploymentStep): Promise<void> {
  const { sourceName, bytecode } = await hre.artifacts.readArtifact(name);
  const input: CompilerInput = await hre.run("verify:etherscan-get-minimal-input", { sourceName });
  input.settings.outputSelection = { [sourceName]: { [name]: ["evm.bytecode.object"] } };
  const output: CompilerOutput = JSON.parse(require("solc").compile(JSON.stringify(input)));
  if (`0x${output.contracts?.[sourceName]?.[name]?.evm.bytecode.object}` !== bytecode) {
    throw new Error(`the sources of ${name} compile to other code when they are submitted alone`);
  }
  console.log(`${name}: ${Object.keys(input.sources).length} source files compile to the creation code of ${address}`);
}

async function main(): Promise<void> {
  await requireFreshBytecode(hre);
  const file = recordFile(hre, process.env);
  const record = parseDeploymentRecord(await readJsonFile(file), file);
  const steps = planDeployment(record.settings);
  const foreign = steps.find(({ name, address }) => record.contracts[name].address !== address);
  if (foreign) throw new Error(`${foreign.name} in ${file} is not built from this source; check out its release`);
  const verify = isOn(process.env, "PROCURA_DRY_RUN") ? rehearse : submit;
  for (const step of steps) await verify(step);
}

main().catch((error: Error) => {
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
});
