import type { Identity } from "@procura/sdk/identity";
import { stringifyJson } from "@procura/sdk/internal/light";
import type { ReceivedMessage } from "@procura/services/agent";
import type { Database } from "@procura/services/store";
import type { Command } from "commander";
import type { Context } from "../../context.js";
import { examples } from "../../help.js";
import { type ServerOptions, withDatabase, withServerOptions } from "../../options/index.js";
import {
  type AgentOptions,
  type ChainCheckOptions,
  loadChain,
  loadKeys,
  optionalRpcOption,
  peersOption,
  readPeers,
  withAgent,
  withSessionNonces,
} from "./options.js";
import { describeParty } from "./output.js";

type ServeOptions = AgentOptions &
  ChainCheckOptions &
  ServerOptions & { peers?: string; strangers?: boolean; card?: string };

export function serveCommand(agent: Command, context: Context): void {
  withServerOptions(withSessionNonces(withAgent(agent.command("serve"))), 8090)
    .description("take authenticated messages, log them, rotate the hot key and publish the cards")
    .addOption(peersOption())
    .option("--strangers", "also hear any agent that a wallet vouches for")
    .option("--card <file>", "write the plain card here at each rotation, for another server to publish")
    .addOption(optionalRpcOption())
    .addHelpText(
      "after",
      examples(
        "procura agent serve --keys bob.keys --peers peers.json",
        "procura agent serve --agent bob --signer gcp-kms:projects/… --strangers",
      ),
    )
    .action((options: ServeOptions) => withDatabase(context, options, (database) => serve(context, database, options)));
}

async function serve(context: Context, database: Database, options: ServeOptions): Promise<void> {
  const { createAgent, startRotation } = await import("@procura/services/agent");
  const { createLogger, listen } = await import("@procura/services/http");
  const { strangers, host, port, publicUrl, rateLimit: perSecond, trustedProxies } = options;
  const peers = await readPeers(context, options.peers);
  if (peers.length === 0 && !strangers) context.progress("With no --peers and no --strangers, nobody will be heard.");
  const chain = await loadChain(context, options);
  const logger = createLogger({ destination: context.io.stderr });
  const onRotate = (identity: Identity): Promise<void> => publishCard(identity, options);
  const rotation = await startRotation({ ...(await loadKeys(context, options, database)), onRotate, logger });
  try {
    const agent = await createAgent({
      identity: rotation.current,
      database,
      peers,
      strangers,
      logger,
      ...chain,
      url: (): string => publicUrl ?? listener.url,
      rateLimit: { perSecond, trustedProxies },
      onMessage: (message) => show(context, message),
    });
    const listener = await listen(agent, { host, port });
    const { name, coldAddress } = agent;
    context.print(
      { url: listener.url, name, coldAddress },
      `Agent ${describeParty(agent)} listening on ${listener.url}`,
    );
    await context.untilStopped();
    await listener.close();
  } finally {
    rotation.stop();
  }
}

/** Under `--json`, standard output has had its one value. */
function show(context: Context, { sender, content }: ReceivedMessage): void {
  const line = `${describeParty(sender)}: ${stringifyJson(content)}`;
  if (context.json) context.progress(line);
  else context.print({}, line);
}

async function publishCard({ delegation }: Identity, { card: file, publicUrl }: ServeOptions): Promise<void> {
  if (file === undefined) return;
  const { cardDelegation, minimalCard } = await import("@procura/sdk/internal/identity");
  const { readJsonFile, writeFileAtomically } = await import("@procura/services/internal/files");
  // Only a card is ever replaced, so a slip such as `--card bob.keys` loses nothing.
  const overwrite = await readJsonFile(file)
    .then(cardDelegation)
    .then(Boolean, () => false);
  const card = { ...minimalCard(delegation), a2a_endpoint: publicUrl };
  await writeFileAtomically(file, `${stringifyJson(card, 2)}\n`, { overwrite, mode: 0o644 });
}
