import type { Deployment, SigningClient } from "@procura/sdk";
import { inputError } from "@procura/sdk/internal/light";
import { type Command, Option } from "commander";
import type { Hex } from "viem";
import type { Context } from "../../context.js";
import { examples } from "../../help.js";
import {
  type DeploymentOptions,
  openDeployment,
  openSponsor,
  openWallet,
  parseHash,
  type SponsorOptions,
  signing,
  sponsorOption,
} from "../../options/index.js";
import { scanProgress } from "../../progress.js";
import { type RevokeAgentOptions, revokeAgent, withAgentOptions } from "./revoke-agent.js";

type RevokeOptions = DeploymentOptions &
  SponsorOptions & { all?: boolean; clearCode?: boolean; save?: string; send?: string };

type Session = { context: Context; deployment: Deployment; wallet: SigningClient; sponsor?: SigningClient };
type Revoked = { delegationHashes: readonly Hex[]; transactionHashes: readonly Hex[] };

const NOTHING: Revoked = { delegationHashes: [], transactionHashes: [] };

export function revokeCommand(program: Command, context: Context): void {
  const save = new Option("--save <file>", "only sign the revocation, for a watchtower or for later");
  const send = new Option("--send <file>", "send a saved revocation; any key with ETH can");
  const command = program
    .command("revoke")
    .description("end budgets for good, and all that was handed on from them")
    .argument("[budgets...]", "their hashes")
    .option("--all", "every budget that you granted")
    .option("--clear-code", "make your account a plain key again, which only pauses what is not revoked")
    .addOption(save.conflicts(["all", "clearCode", "sponsor"]))
    .addOption(send.conflicts(["all", "clearCode", "save"]))
    .addOption(sponsorOption());
  signing(withAgentOptions(command), "owner's or the agent's")
    .addHelpText(
      "after",
      examples(
        'procura revoke "$BUDGET" --signer keystore:owner.json',
        "procura revoke --agent scout --signer keystore:owner.json",
        "procura revoke --all --clear-code --sponsor env:SPONSOR_KEY",
        'procura revoke "$BUDGET" --save revocation.json',
        "procura revoke --send revocation.json",
      ),
    )
    .action((budgets: string[], options: RevokeOptions & RevokeAgentOptions) => {
      if ((options.agent ?? options.nonce) !== undefined) return revokeAgent(context, budgets, options);
      return revoke(context, [...new Set(budgets.map((hash) => parseHash(hash, "a budget")))], options);
    });
}

async function revoke(context: Context, hashes: Hex[], options: RevokeOptions): Promise<void> {
  const { all, clearCode, save, send } = options;
  const choices = [hashes.length > 0, all, send !== undefined].filter(Boolean).length;
  if (choices > 1) throw inputError("USAGE", "give only one of: hashes, --all and --send");
  if (choices === 0 && !clearCode)
    throw inputError("USAGE", "give the budgets' hashes, --agent, --all, --send or --clear-code");

  const connection = await openDeployment(context, options);
  const { deployment } = connection;
  if (send !== undefined) {
    // The revocation is signed already, so one key is enough, whichever option names it.
    const wallet = await openWallet(context, connection, { ...options, signer: options.sponsor ?? options.signer });
    return report(context, await sendSaved({ context, deployment, wallet }, send));
  }
  const [wallet, sponsor] = [
    await openWallet(context, connection, options),
    await openSponsor(context, connection, options),
  ];
  const session = { context, deployment, wallet, sponsor };
  if (save !== undefined) return saveSigned(session, hashes, save);
  const revoked = all ? await revokeAll(session) : hashes.length > 0 ? await revokeNamed(session, hashes) : NOTHING;
  if (clearCode) return clear(session, revoked, Boolean(all));
  report(context, revoked);
}

async function revokeNamed({ context, deployment, wallet, sponsor }: Session, hashes: Hex[]): Promise<Revoked> {
  const { revokeDelegations } = await import("@procura/sdk/delegation");
  context.progress("Sending the revocation");
  const { transactionHash } = await revokeDelegations(wallet, { deployment, delegations: hashes, sponsor });
  return { delegationHashes: hashes, transactionHashes: [transactionHash] };
}

async function revokeAll({ context, deployment, wallet, sponsor }: Session): Promise<Revoked> {
  const { revokeAllDelegations } = await import("@procura/sdk/delegation");
  context.progress(`Revoking every budget of ${wallet.account.address}`);
  return revokeAllDelegations(wallet, { deployment, sponsor, onProgress: scanProgress(context) });
}

async function sendSaved({ context, deployment, wallet }: Session, file: string): Promise<Revoked> {
  const { readRevocationFile } = await import("@procura/services/files");
  const { sendRevocation } = await import("@procura/sdk/delegation");
  const revocation = await readRevocationFile(file, deployment, { stdin: context.io.stdin });
  context.progress("Sending the revocation");
  const { transactionHash } = await sendRevocation(wallet, { deployment, revocation });
  return { delegationHashes: revocation.delegationHashes, transactionHashes: [transactionHash] };
}

async function saveSigned({ context, deployment, wallet }: Session, hashes: Hex[], file: string): Promise<void> {
  const { writeRevocationFile } = await import("@procura/services/files");
  const { signRevocation } = await import("@procura/sdk/delegation");
  const { delegationErrors, withDecodedRevert } = await import("@procura/sdk/internal");
  const { walletDelegateAbi: abi } = await import("@procura/sdk/abis");
  const { simulateContract } = await import("viem/actions");
  // A file that the wrong key signed would fail only in the emergency that it is kept for.
  const call = { abi, address: deployment.contracts.WalletDelegate, functionName: "revokeDelegations" } as const;
  await withDecodedRevert(delegationErrors(wallet), () => simulateContract(wallet, { ...call, args: [hashes, []] }));
  await writeRevocationFile(file, deployment, await signRevocation(wallet, { deployment, delegations: hashes }));
  context.print({ file, delegationHashes: hashes }, `Saved ${file}. Nothing is revoked until someone sends it.`);
}

async function clear({ context, deployment, wallet, sponsor }: Session, revoked: Revoked, all: boolean): Promise<void> {
  const { clearAccountCode } = await import("@procura/sdk/delegation");
  const { address } = wallet.account;
  // Said now, so that it is known even if the clearing fails.
  for (const hash of revoked.delegationHashes) context.progress(`Revoked ${hash}`);
  const { transactionHash } = await clearAccountCode(wallet, { deployment, sponsor });
  const transactionHashes = [...revoked.transactionHashes, ...(transactionHash ? [transactionHash] : [])];
  context.print({ ...revoked, transactionHashes, codeCleared: transactionHash !== undefined }, [
    transactionHash ? `Cleared the code of ${address} in transaction ${transactionHash}.` : `${address} has no code.`,
    ...(all ? [] : ["Budgets that are not revoked are only paused: your next grant resumes them. --all ends them."]),
  ]);
}

function report(context: Context, revoked: Revoked): void {
  const lines = [
    ...revoked.delegationHashes.map((hash) => `Revoked ${hash}`),
    ...revoked.transactionHashes.map((hash) => `Transaction ${hash}`),
  ];
  context.print(revoked, lines.length > 0 ? lines : "There was no budget to revoke.");
}
