import { inputError, ProcuraError, parseHex, stringifyJson } from "@procura/sdk/internal/light";
import type { AgentPage, RegisteredAgent, RegisteredKey } from "@procura/sdk/registry";
import { type Command, Option } from "commander";
import type { Address, Hex } from "viem";
import type { Context } from "../../context.js";
import { examples } from "../../help.js";
import { parseAddress, parsedOption } from "../../options/index.js";
import { describeAgent, statusOf } from "./format.js";
import { openReader, type ReadOptions, reading } from "./session.js";

type ListOptions = ReadOptions & { owner?: Address; publicKey?: Hex; verification?: RegisteredKey["verification"] };

export function resolveCommand(program: Command, context: Context): void {
  reading(program.command("resolve"))
    .description("print an agent's W3C DID document; exits 1 if the agent is not active")
    .argument("<did>", "the agent's DID")
    .addHelpText("after", examples('procura resolve "$DID"'))
    .action(async (did: string, options: ReadOptions) => {
      const { sdk, client, registry } = await openReader(context, options);
      const resolution = await sdk.resolveDid(client, { registry, did: did.trim() });
      const { error, message = "" } = resolution.didResolutionMetadata;
      if (error === "invalidDid") throw inputError("INVALID_DID", message);
      if (error === "notFound") throw new ProcuraError("AGENT_NOT_FOUND", message);
      context.print(resolution, stringifyJson(resolution.didDocument, 2).split("\n"));
      if (!resolution.didDocumentMetadata.deactivated) return;
      context.progress("The agent is not active, so its document has no keys.");
      context.exitCode = 1;
    });
}

export function lookupCommands(group: Command, context: Context): void {
  reading(group.command("show"))
    .description("print an agent and its keys")
    .argument("<did>", "the agent's DID")
    .addHelpText("after", examples('procura registry show "$DID"'))
    .action(async (did: string, options: ReadOptions) => {
      const { sdk, client, registry } = await openReader(context, options);
      const agent = await sdk.getAgent(client, { registry, did: did.trim() });
      context.print({ agent }, describeAgent(agent));
    });

  reading(group.command("list"))
    .description("list the agents of an owner, or those that list a key")
    .addOption(parsedOption("--owner <address>", "the owner", parseAddress).conflicts(["publicKey", "verification"]))
    .addOption(parsedOption("--public-key <hex>", "the key", parseHex))
    .addOption(
      new Option("--verification <how>", "how they list the key (default: proven)").choices([
        "proven",
        "approved",
        "declared",
      ]),
    )
    .addHelpText("after", examples('procura registry list --owner "$OWNER"'))
    .action(async (options: ListOptions) => {
      const agents = await listAgents(context, options);
      const lines = agents.map((agent) => `${agent.did}  ${statusOf(agent)}  ${agent.name}`);
      context.print({ agents }, agents.length > 0 ? lines : "No agents.");
    });
}

async function listAgents(context: Context, options: ListOptions): Promise<RegisteredAgent[]> {
  const { owner, publicKey, verification } = options;
  if (owner === undefined && publicKey === undefined) throw inputError("USAGE", "give --owner or --public-key");
  const { sdk, client, registry } = await openReader(context, options);
  const pageAt = (offset: number): Promise<AgentPage> =>
    owner === undefined
      ? sdk.getAgentsByKey(client, { registry, publicKey: publicKey as Hex, verification, offset })
      : sdk.getAgentsByOwner(client, { registry, owner, offset });
  const agents: RegisteredAgent[] = [];
  for (let offset: number | undefined = 0; offset !== undefined; ) {
    const page = await pageAt(offset);
    agents.push(...page.agents);
    offset = page.next;
  }
  return agents;
}
