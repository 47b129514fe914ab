import { existsSync } from "node:fs";
import type { DeploymentRecord } from "@procura/sdk";
import {
  checkDeployment,
  type DeploymentEstimate,
  deployContracts,
  estimateDeployment,
  planDeployment,
} from "@procura/sdk/deploy";
import { byContract, CONTRACT_NAMES, inputError } from "@procura/sdk/internal";
import { writeDeploymentFile } from "@procura/services/files";
import type { Signer } from "@procura/services/signers";
import { zeroHash } from "viem";
import type { Context } from "../../context.js";
import { table } from "../../format.js";
import {
  confirm,
  connect,
  deploymentFile,
  describeChain,
  loadSigner,
  NETWORKS,
  type NodeClient,
  readRecord,
  withAccount,
} from "../../options/index.js";
import type { DeployOptions } from "./index.js";
import { type Journal, readJournal, removeJournal, writeJournal } from "./journal.js";
import {
  formatEther,
  isMainnet,
  isSimulated,
  requireEip7702,
  requireFunds,
  requireNetwork,
  waitForPending,
} from "./preflight.js";

type Run = { context: Context; client: NodeClient; file: string; options: DeployOptions };
type Settings = DeploymentRecord["settings"];

export async function runDeploy(context: Context, options: DeployOptions): Promise<void> {
  const client = await connect(context, options);
  requireNetwork(client, options.network);
  const run = { context, client, options, file: deploymentFile(context, options, client.chain.id) };
  if (options.check) return check(run);
  if (run.file === "-") throw inputError("FILE_UNWRITABLE", 'cannot write the record to "-"; name a file');
  await requireEip7702(client);

  const signer = await loadSigner(context, options);
  const [previous, interrupted] = [await readPrevious(run), await readJournal(run.file, client.chain.id)];
  const earlier = (interrupted ?? previous)?.settings;
  const settings = {
    administrator: options.administrator ?? earlier?.administrator ?? signer.address,
    salt: options.salt ?? earlier?.salt ?? zeroHash,
  };
  if (previous && (await isUpToDate(run, previous, settings))) {
    if (!options.dryRun) await removeJournal(run.file);
    return printRecord(run, previous, [], `Nothing to do: ${run.file} matches the chain.`);
  }

  const estimate = await preflight(run, signer, settings);
  if (options.dryRun) return printPlan(run, settings, estimate);
  if (isMainnet(client.chain.id) && estimate.missing.length > 0) {
    await confirm(context, options, `Spend real ETH on ${describeChain(client.chain.id)}?`);
  }
  const recorded = byContract((name) => previous?.contracts[name].transaction ?? undefined);
  const journal = { chainId: client.chain.id, settings, transactions: { ...recorded, ...interrupted?.transactions } };
  const record = { ...(await deploy(run, signer, journal, estimate)), usdc: previous?.usdc };
  await save(run, record);
  printRecord(run, record, estimate.missing, `Deployed ${estimate.missing.length} contracts and wrote ${run.file}.`);
}

async function check({ context, client, options, file }: Run): Promise<void> {
  const record = await readRecord(context, options, client.chain.id);
  const { problems, warnings } = await checkDeployment(client, { record });
  const matches = problems.length === 0;
  context.print({ file, matches, problems, warnings }, [
    ...problems.map(({ message }) => `problem: ${message}`),
    ...warnings.map(({ message }) => `warning: ${message}`),
    `${file} ${matches ? "matches" : "does not match"} ${describeChain(record.chainId)}.`,
  ]);
  if (!matches) context.exitCode = 1;
}

/** The record that is there. That of a local chain counts for nothing once the chain has been restarted. */
async function readPrevious({ context, client, options, file }: Run): Promise<DeploymentRecord | undefined> {
  if (!existsSync(file)) return undefined;
  const record = await readRecord(context, options, client.chain.id);
  if (record.chainId !== NETWORKS.localhost) return record;
  return (await client.getCode({ address: record.contracts.SageRegistry.address })) ? record : undefined;
}

/** People's grants depend on the record of a public chain, so it is never replaced by that of other contracts. */
async function isUpToDate({ client, file }: Run, record: DeploymentRecord, settings: Settings): Promise<boolean> {
  if (planDeployment(settings).every(({ name, address }) => record.contracts[name].address === address)) {
    const { problems } = await checkDeployment(client, { record });
    return problems.length === 0;
  }
  if (record.chainId === NETWORKS.localhost) return false;
  const message = `${file} records other contracts, of another release, salt or administrator, and was left as it is`;
  throw inputError("DEPLOYMENT_EXISTS", `${message}; move it, or name another file with --deployment`);
}

async function preflight(
  { context, client, options }: Run,
  { address }: Signer,
  settings: Settings,
): Promise<DeploymentEstimate> {
  if (!options.dryRun) await waitForPending(context, client, address);
  const [estimate, balance] = await Promise.all([estimateDeployment(client, settings), client.getBalance({ address })]);
  const { missing, needsFactory, gas, cost, maxCost } = estimate;
  const summary = table([
    ["Chain", `${describeChain(client.chain.id)}, with EIP-7702`],
    ["Deployer", `${address}, with ${formatEther(balance)}`],
    ["Administrator", settings.administrator],
    [
      "To deploy",
      `${missing.length} of ${CONTRACT_NAMES.length} contracts${needsFactory ? ", and the CREATE2 factory" : ""}`,
    ],
    ["Cost", `about ${formatEther(cost)} for ${gas} gas, and at most ${formatEther(maxCost)}`],
  ]);
  for (const line of summary) context.progress(line);
  requireFunds(address, balance, estimate);
  return estimate;
}

async function deploy(
  { context, client, file }: Run,
  signer: Signer,
  journal: Journal,
  { missing }: DeploymentEstimate,
): Promise<DeploymentRecord> {
  // Finds out that the folder cannot be written to before any gas is spent.
  await writeJournal(file, journal);
  return deployContracts(await withAccount(client, signer), {
    ...journal.settings,
    transactions: journal.transactions,
    async onSent({ name, transaction }) {
      journal.transactions[name] = transaction;
      await writeJournal(file, journal);
      context.progress(`[${missing.indexOf(name) + 1}/${missing.length}] ${name}: sent ${transaction}`);
      context.io.signal.throwIfAborted();
    },
  });
}

async function save({ context, client, file }: Run, record: DeploymentRecord): Promise<void> {
  await writeDeploymentFile(file, record);
  await removeJournal(file);
  if (Object.values(record.contracts).some(({ block }) => block === null)) {
    const advice = "Remove the record and run again on an archive node to find the real one.";
    context.progress(`warning: the node cannot say when some contracts were created, so fromBlock is 0. ${advice}`);
  }
  if (await isSimulated(client)) {
    context.progress(`warning: this node only simulates ${describeChain(record.chainId)}; do not commit ${file}`);
  }
}

function printPlan({ context }: Run, settings: Settings, estimate: DeploymentEstimate): void {
  const steps = planDeployment(settings);
  const contracts = Object.fromEntries(steps.map(({ name, address }) => [name, address]));
  const rows = steps.map(({ name, address }) => [name, address, estimate.missing.includes(name) ? "missing" : "there"]);
  context.print({ dryRun: true, settings, contracts, ...estimate }, [...table(rows), "Dry run: nothing was sent."]);
}

function printRecord({ context, file }: Run, record: DeploymentRecord, deployed: string[], verdict: string): void {
  const rows = CONTRACT_NAMES.map((name) => [name, record.contracts[name].address]);
  context.print({ file, deployed, record }, [...table(rows), verdict]);
}
