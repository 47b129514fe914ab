import { inputError, quote } from "@procura/sdk/internal/light";
import type { ConversationSummary } from "@procura/services/agent";
import type { Database } from "@procura/services/store";
import type { Command } from "commander";
import type { Address } from "viem";
import type { Context } from "../../context.js";
import { examples } from "../../help.js";
import {
  type DatabaseOptions,
  databaseOption,
  parseAddress,
  type RpcOptions,
  withDatabase,
} from "../../options/index.js";
import { type AgentOptions, loadAgent, loadClient, optionalRpcOption, withAgent } from "./options.js";
import { describeParty, printVerdict, type Verdict } from "./output.js";

type VerifyOptions = RpcOptions & { address?: Address[]; checkpoint?: string };

const WHICH = "the peer's name, or the conversation's id";

export function auditCommands(audit: Command, context: Context): void {
  const addAddress = (text: string, known: Address[] = []): Address[] => [...known, parseAddress(text, "--address")];
  audit
    .command("verify")
    .description("verify a log, and name the first entry that was changed, dropped or reordered")
    .argument("<log>", "the exported log, or - for standard input")
    .option("--address <address>", "a wallet that must be party to it; give it once for each", addAddress)
    .option("--checkpoint <file>", "a checkpoint or receipt from either party, which exposes a cut-off tail")
    .addOption(optionalRpcOption())
    .addHelpText(
      "after",
      examples("procura audit verify bob.log --address 0x… --address 0x… --checkpoint receipt.json"),
    )
    .action((file: string, options: VerifyOptions) => printVerdict(context, () => verify(context, file, options)));

  audit
    .command("list")
    .description("list the conversations in the database")
    .addOption(databaseOption())
    .addHelpText("after", examples("procura audit list"))
    .action((options: DatabaseOptions) => withDatabase(context, options, (database) => list(context, database)));

  audit
    .command("export")
    .description("write a conversation's log to a file")
    .argument("<conversation>", WHICH)
    .argument("<file>", "where to write it; an existing file is never replaced")
    .addOption(databaseOption())
    .addHelpText("after", examples("procura audit export bob bob.log"))
    .action((which: string, file: string, options: DatabaseOptions) =>
      withDatabase(context, options, (database) => exportLog(context, database, which, file)),
    );

  withAgent(audit.command("checkpoint"))
    .description("sign and print how far a conversation has come")
    .argument("<conversation>", WHICH)
    .addHelpText("after", examples("procura audit checkpoint bob --keys alice.keys > checkpoint.json"))
    .action((which: string, options: AgentOptions) =>
      withDatabase(context, options, (database) => signCheckpoint(context, database, which, options)),
    );
}

async function verify(context: Context, file: string, options: VerifyOptions): Promise<Verdict> {
  const { readLines, readTextFile } = await import("@procura/services/internal/files");
  const { verifyAuditLog } = await import("@procura/sdk/identity");
  const { ENTRY_LIMITS, formatTime } = await import("@procura/sdk/internal/identity");
  const { stdin } = context.io;
  // A log is ASCII, so an invalid byte is a change to one entry, and the verdict should name it.
  const log = readLines(file, { stdin, maxBytes: ENTRY_LIMITS.maxBytes, replaceInvalid: true });
  const report = await verifyAuditLog(log, {
    coldAddresses: options.address,
    checkpoint: options.checkpoint === undefined ? undefined : await readTextFile(options.checkpoint, { stdin }),
    client: await loadClient(context, options),
  });
  const { keeper, peer, entries, sent, received, unproven, checkpoint } = report;
  const reached =
    checkpoint && `reached; ${describeParty(checkpoint.signedBy)} signed it at ${formatTime(checkpoint.at)}`;
  const lines = [
    `keeper:     ${describeParty(keeper)}`,
    `peer:       ${describeParty(peer)}`,
    `entries:    ${entries} (${sent} sent, ${received} received)`,
    ...(unproven > 0 ? [`unproven:   ${unproven} received, which rest on the keeper's word`] : []),
    `checkpoint: ${reached ?? "none was given, so a cut-off tail would not show"}`,
  ];
  return { value: report, lines };
}

async function list(context: Context, database: Database): Promise<void> {
  const { listConversations } = await import("@procura/services/agent");
  const conversations = await listConversations(database);
  const lines = conversations.map(
    ({ id, keeper, peer, entries }) =>
      `${id}  ${describeParty(keeper)} with ${describeParty(peer)}: ${entries} entries`,
  );
  context.print({ conversations }, lines.length > 0 ? lines : `${database.name} has no conversations`);
}

async function exportLog(context: Context, database: Database, which: string, file: string): Promise<void> {
  const { readAuditLog } = await import("@procura/services/agent");
  const { writeFileAtomically } = await import("@procura/services/internal/files");
  const { id } = await findConversation(database, which);
  let entries = 0;
  async function* lines(): AsyncGenerator<string> {
    for await (const line of readAuditLog(database, id)) {
      entries++;
      yield `${line}\n`;
    }
  }
  await writeFileAtomically(file, lines());
  context.print({ conversation: id, file, entries }, `Wrote ${entries} entries to ${file}`);
}

async function signCheckpoint(
  context: Context,
  database: Database,
  which: string,
  options: AgentOptions,
): Promise<void> {
  const agent = await loadAgent(context, options, database);
  const isOurs = ({ keeper }: ConversationSummary): boolean => describeParty(keeper) === describeParty(agent);
  const checkpoint = await agent.checkpoint((await findConversation(database, which, isOurs)).peer);
  context.print(JSON.parse(checkpoint), checkpoint);
}

async function findConversation(
  database: Database,
  which: string,
  among: (conversation: ConversationSummary) => boolean = () => true,
): Promise<ConversationSummary> {
  const { listConversations } = await import("@procura/services/agent");
  const all = (await listConversations(database)).filter(among);
  // Ids first: a stranger can call itself by another conversation's id.
  const byId = all.filter(({ id }) => id === which);
  const [found, ...others] = byId.length > 0 ? byId : all.filter(({ peer }) => peer.name === which);
  if (found !== undefined && others.length === 0) return found;
  const problem = `${database.name} has ${found === undefined ? "no" : "more than one"} conversation with ${quote(which)}`;
  throw inputError("CONVERSATION_NOT_FOUND", `${problem}; \`procura audit list\` shows the ids`);
}
