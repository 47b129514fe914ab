import type { Command } from "commander";
import type { Context } from "../../context.js";
import { approveCommand } from "./approve.js";
import { cardCommands } from "./card.js";
import { lookupCommands, resolveCommand } from "./lookup.js";
import { agentCommands, keyCommands, revocationCommands } from "./manage.js";
import { migrateCommand } from "./migrate.js";
import { registerCommand } from "./register.js";

const SUBCOMMANDS = [lookupCommands, agentCommands, keyCommands, revocationCommands, approveCommand, migrateCommand];

export function registryCommands(program: Command, context: Context): void {
  registerCommand(program, context);
  resolveCommand(program, context);
  cardCommands(program, context);
  const group = program.command("registry").description("look up and manage registered agents and their keys");
  for (const add of SUBCOMMANDS) add(group, context);
}
